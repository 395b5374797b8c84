import { lazily, remembering } from '../../cached.js';
import { firstResult } from '../../first-result.js';
import { fold } from '../../model/search.js';

/** When a period starts, as far as its name says. Months and days count from 1. */
export interface Time {
  year?: number;
  month?: number;
  day?: number;
  /** In ms after midnight. */
  clock?: number;
}

/** Reads a name that is written in one way. Undefined for any other. */
type Notation = (text: string) => Time | undefined;

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'fi', 'pl', 'cs', 'tr', 'ru'];
/** A year of two digits from here on is in the 20th century. */
const LAST_CENTURY = 60;

const YEAR = String.raw`(?:fy ?)?'?(?<year>\d{4}|\d\d)`;
const FULL_YEAR = String.raw`(?:fy ?)?(?<year>[12]\d{3})`;
const GAP = '[-/., _]*';
const CLOCK = String.raw`(?:[t ,]+(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>[\d.]+))? ?(?<half>[ap]m)?(?:z|[-+][\d:]+)?)?`;
const QUARTER = '(?:(?:q|t|k|qtr|quarter) ?(?<quarter>[1-4])|[hs](?<semester>[12]))';
const MONTH_NAME = String.raw`(?<name>\p{L}{3,})`;

const monthNames = remembering((language: string): string[] => {
  const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => fold(format.format(Date.UTC(2001, month))));
});

/** Parts that a pattern lacks or that do not match stay undefined. */
function notation(pattern: string, language = 'en'): Notation {
  const expression = new RegExp(`^(?:${pattern})$`, 'u');
  return (text) => {
    const parts: Record<string, string | undefined> | undefined = expression.exec(text)?.groups;
    if (!parts) return undefined;
    const { year, name, quarter, semester, day, hour, minute = 0, second = 0, half } = parts;
    const numbered = parts.month ?? (quarter ? +quarter * 3 - 2 : semester && +semester * 6 - 5);
    const month = name ? monthNames(language).findIndex((each) => each.startsWith(name)) + 1 : numbered && +numbered;
    if (month === 0 || Number(month) > 12 || Number(day) > 31) return undefined;
    const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
    return {
      year: year ? +year + (year.length > 2 ? 0 : +year < LAST_CENTURY ? 2000 : 1900) : undefined,
      month: month || undefined,
      day: day ? +day : undefined,
      clock: hour ? ((hours * 60 + +minute) * 60 + +second) * 1000 : undefined,
    };
  };
}

const anyOf =
  (...notations: Notation[]): Notation =>
  (text) =>
    firstResult(notations, (each) => each(text));

const MONTH_FIRST = lazily(() => notation(String.raw`(?<month>\d\d?)[-/](?<day>\d\d?)[-/]${YEAR}${CLOCK}`));
const DAY_FIRST = lazily(() => notation(String.raw`(?<day>\d\d?)[-/.] ?(?<month>\d\d?)[-/.] ?${YEAR}${CLOCK}`));

/** The ways to write periods. One of them must read all the periods of a table, which tells 3/4/2024 from 13/4/2024. */
const NOTATIONS = lazily((): Notation[] => [
  notation(FULL_YEAR),
  notation(String.raw`${FULL_YEAR}[-/.]?(?<month>\d\d)[-/.]?(?<day>\d\d)${CLOCK}`),
  notation(String.raw`${FULL_YEAR}[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${CLOCK}`),
  notation(String.raw`${FULL_YEAR}[-/.m ]?(?<month>\d\d?)`),
  notation(String.raw`(?<month>\d\d?)[-/.]${FULL_YEAR}`),
  // A fiscal year, such as 2019/20 or FY19.
  notation(String.raw`(?=fy|\d{4})${YEAR}(?:[-/–]\d{2,4})?`),
  MONTH_FIRST(),
  DAY_FIRST(),
  anyOf(
    notation(`${YEAR}${GAP}${QUARTER}`),
    notation(`${QUARTER}(?:${GAP}${YEAR})?`),
    notation(`(?<quarter>[1-4])[qt]${GAP}${YEAR}`),
  ),
  ...LANGUAGES.map((language) =>
    anyOf(
      notation(`${MONTH_NAME}${GAP}(?:${YEAR})?`, language),
      notation(`${FULL_YEAR}${GAP}${MONTH_NAME}\\.?`, language),
      notation(String.raw`(?<day>\d\d?)${GAP}${MONTH_NAME}${GAP}${YEAR}`, language),
      notation(String.raw`${MONTH_NAME}${GAP}(?<day>\d\d?)[, ]+${FULL_YEAR}`, language),
    ),
  ),
]);

function readAll(names: readonly string[], read: Notation): Time[] | undefined {
  const times: Time[] = [];
  for (const name of names) {
    const time = read(fold(name));
    if (!time) return undefined;
    times.push(time);
  }
  return times;
}

/** The times of some names. Undefined unless all are written in one way. */
export const timesOf = (names: readonly string[]): Time[] | undefined =>
  firstResult(NOTATIONS(), (read) => readAll(names, read));

/** Whether dates such as 3/4/2024 could have the day first as well as the month. They are read with the month first. */
export const areAmbiguous = (names: readonly string[]): boolean =>
  !!readAll(names, MONTH_FIRST()) && !!readAll(names, DAY_FIRST());

/** Whether a name on its own is surely a year, a quarter, a date or an English month. */
export const isTime = (name: string): boolean =>
  NOTATIONS()
    .slice(0, 1 - LANGUAGES.length)
    .some((read) => read(fold(name.trim())));
