import { sharedFormats } from './intl.js';

const dateFormats = sharedFormats(Intl.DateTimeFormat);

/** A date for people, with its time only if it has one. Midnight in UTC is that day, as `new Date('2024-03-01')` means it. */
export function shortDate(date: Date, locale: string | undefined): string {
  if (Number.isNaN(+date)) return '';
  const isUtcDay = +date % 86_400_000 === 0;
  const isDay = isUtcDay || +new Date(date).setHours(0, 0, 0, 0) === +date;
  const options: Intl.DateTimeFormatOptions = {
    dateStyle: 'medium',
    timeStyle: isDay ? undefined : 'short',
    timeZone: isUtcDay ? 'UTC' : undefined,
  };
  return dateFormats(locale, options).format(date);
}
