import { formatLocale, type FormatLocaleObject } from 'd3-format';
import { lazily } from '../cached.js';
import { englishFormat, isAmericanEnglish, isOrdinary, type Write } from './english-numbers.js';
import { sharedFormats } from './intl.js';
import { hasAtMostDecimals } from './numbers.js';
import { quote, type ProblemLog } from './problems.js';

/** A d3-format specifier, a currency code such as `EUR`, `bytes`, `kibibytes` (sizes that are counted in 1,024 bytes), `milliseconds`, or a function. */
export type ValueFormat = string | ((value: number) => string);

/** How the numbers of a colour field are written if `color-format` does not say. */
export interface NumberStyle {
  isPercent?: boolean;
  /** They lie on both sides of 0, so a plus sign is written too. */
  isSigned?: boolean;
}

export interface Formats {
  value(value: number): string;
  /** A value in few characters, such as "1.38B". A specifier or a function of the page's is left as it is. */
  short(value: number): string;
  /** A count, or any number that is not a value. */
  number(value: number): string;
  /** A fraction, as a percentage. Less than all is never written as 100%. */
  share(fraction: number): string;
  /** A number of the colour field. */
  color(value: number, style: NumberStyle): string;
  /** Marks a number, as it is written, as a mean. */
  mean(text: string): string;
}

export interface FormatOptions {
  valueFormat?: ValueFormat;
  colorFormat?: ValueFormat;
  locale?: string;
  /** How many decimals the values of the data need, up to 2. Unless a format says otherwise, all values get as many. */
  decimals?: number;
  /** With the place `{value}`. */
  meanWords?: string;
}

export const MEAN_WORDS = 'mean {value}';

const CURRENCY = /^[A-Z]{3}$/;
/** A language that has no short form for thousands must keep all their digits. */
const COMPACT = {
  notation: 'compact',
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
} as const;
/** From here on, three digits would round a share to 100%. */
const ALMOST_ALL = 0.99949;
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];

const intlFormats = sharedFormats(Intl.NumberFormat);

function intlFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Write {
  const format = lazily(() => intlFormats(locale, options));
  return (value) => format().format(value);
}

function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Write {
  const general = intlFormat(locale, options);
  const quick = isAmericanEnglish(locale) && englishFormat(options);
  return quick ? (value) => (isOrdinary(value) ? quick : general)(value) : general;
}

function bytesFormat(locale: string | undefined, scale: number): Write {
  const write = numberFormat(locale, { maximumSignificantDigits: 3 });
  return (value) => {
    const bytes = value * scale;
    let unit = 0;
    while (Math.abs(bytes) >= 999.5 * 1000 ** unit && unit < BYTE_UNITS.length - 1) unit++;
    return `${write(bytes / 1000 ** unit)} ${BYTE_UNITS[unit]}`;
  };
}

function durationFormat(locale: string | undefined): Write {
  const write = numberFormat(locale, { maximumSignificantDigits: 3 });
  return (ms) => (Math.abs(ms) < 999.5 ? `${write(ms)} ms` : `${write(ms / 1000)} s`);
}

/** d3-format with the separators of a language. Without one, they are those of English. */
function d3Locale(locale: string | undefined): FormatLocaleObject {
  const sample = numberFormat(locale || 'en', { numberingSystem: 'latn' })(1234567.5);
  const [, thousands = ',', group = '234', decimal = '.'] = /^\d+(\D)(\d+)\D567(\D)5$/.exec(sample) ?? [];
  // Indian numbers go in pairs above a thousand. d3 repeats the list, so it is spelt out.
  const grouping = group.length === 2 ? [3, ...Array<number>(12).fill(2)] : [3];
  return formatLocale({ decimal, thousands, grouping, currency: ['$', ''] });
}

const currencyOf = (option: ValueFormat | undefined): Intl.NumberFormatOptions | undefined =>
  typeof option === 'string' && CURRENCY.test(option) ? { style: 'currency', currency: option } : undefined;

/** An amount that the currency's own decimals would make 0 gets three digits. */
function moneyFormat(locale: string | undefined, currency: Intl.NumberFormatOptions): Write {
  const usual = intlFormat(locale, { ...currency, trailingZeroDisplay: 'stripIfInteger' });
  const small = intlFormat(locale, { ...currency, maximumSignificantDigits: 3 });
  const looksLikeZero = (value: number): boolean => Math.abs(value) < 1 && usual(Math.abs(value)) === usual(0);
  return (value) => (value && looksLikeZero(value) ? small : usual)(value);
}

/** Undefined if the option is not set, or after a warning. */
function chosenFormat(
  attribute: string,
  option: ValueFormat | undefined,
  locale: string | undefined,
  log: ProblemLog,
): Write | undefined {
  if (typeof option === 'function') return (value) => String(option(value));
  if (option === 'bytes' || option === 'kibibytes') return bytesFormat(locale, option === 'bytes' ? 1 : 1024);
  if (option === 'milliseconds') return durationFormat(locale);
  const currency = currencyOf(option);
  if (currency) return moneyFormat(locale, currency);
  try {
    return option ? d3Locale(locale).format(option) : undefined;
  } catch {
    log.warn(
      'invalid-option',
      `${attribute} must be "bytes", "kibibytes", "milliseconds", a currency code such as "EUR" or a d3-format specifier such as ",.1f", not ${quote(option)}.`,
    );
    return undefined;
  }
}

export function makeFormats(options: FormatOptions, log: ProblemLog): Formats {
  const { valueFormat, colorFormat, locale, decimals = 0, meanWords = MEAN_WORDS } = options;
  /** Two decimals, or three digits for a fraction that those would round. */
  const numbers = (style: Intl.NumberFormatOptions, least = 0): Write => {
    const plain = numberFormat(locale, { ...style, minimumFractionDigits: least, maximumFractionDigits: 2 });
    const small = numberFormat(locale, { ...style, maximumSignificantDigits: 3 });
    return (value) => (Math.abs(value) < 1 && !hasAtMostDecimals(value, 2) ? small : plain)(value);
  };
  const number = numbers({});
  const signed = numbers({ signDisplay: 'exceptZero' });
  const percent = numberFormat(locale, { style: 'percent', maximumSignificantDigits: 3 });
  const signedPercent = numberFormat(locale, {
    style: 'percent',
    maximumSignificantDigits: 3,
    signDisplay: 'exceptZero',
  });
  const currency = currencyOf(valueFormat);
  const value = chosenFormat('value-format', valueFormat, locale, log);
  const color = chosenFormat('color-format', colorFormat, locale, log);
  return {
    value: value ?? numbers({}, decimals),
    short: currency ? intlFormat(locale, { ...currency, ...COMPACT }) : (value ?? numberFormat(locale, COMPACT)),
    number,
    share: (fraction) => (fraction >= ALMOST_ALL && fraction < 1 - 1e-12 ? `>${percent(0.999)}` : percent(fraction)),
    mean: (text) => meanWords.replace('{value}', () => text),
    color(amount, { isPercent, isSigned }) {
      if (color) return color(amount);
      if (isPercent) return (isSigned ? signedPercent : percent)(amount);
      return (isSigned ? signed : number)(+amount.toPrecision(Math.abs(amount) < 1000 ? 3 : 15));
    },
  };
}
