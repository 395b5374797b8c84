import { format as d3Format } from 'd3-format';
import { quote, type ProblemLog } from './problems.js';

/** A d3-format specifier, `bytes`, or a function. */
export type ValueFormat = string | ((value: number) => string);

export interface Formats {
  value(value: number): string;
  /** A count, or any number that is not a value. */
  number(value: number): string;
  /** A fraction, as a percentage. */
  share(fraction: number): string;
}

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];

function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) => {
    try {
      format ??= new Intl.NumberFormat(locale || undefined, options);
    } catch {
      // A page's `lang` can be anything.
      format = new Intl.NumberFormat(undefined, options);
    }
    return format.format(value);
  };
}

export function makeFormats(
  valueFormat: ValueFormat | undefined,
  locale: string | undefined,
  log: ProblemLog,
): Formats {
  const plain = numberFormat(locale, { maximumFractionDigits: 2 });
  const short = numberFormat(locale, { maximumSignificantDigits: 3 });
  const percent = numberFormat(locale, { style: 'percent', maximumSignificantDigits: 3 });
  const number = (value: number): string => (Math.abs(value) < 1 ? short : plain)(value);
  let value = number;
  if (typeof valueFormat === 'function') value = (amount) => String(valueFormat(amount));
  else if (valueFormat === 'bytes') {
    value = (bytes) => {
      let unit = 0;
      while (bytes >= 999.5 * 1000 ** unit && unit < UNITS.length - 1) unit++;
      return `${short(bytes / 1000 ** unit)} ${UNITS[unit]}`;
    };
  } else if (valueFormat) {
    try {
      value = d3Format(valueFormat);
    } catch {
      log.warn(
        'invalid-option',
        `value-format must be "bytes" or a d3-format specifier such as ",.1f", not ${quote(valueFormat)}.`,
      );
    }
  }
  return { value, number, share: percent };
}
