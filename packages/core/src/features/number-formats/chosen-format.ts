import { formatLocale, type FormatLocaleObject } from 'd3-format';
import type { Write } from '../../data/english-numbers.js';
import { COMPACT, intlFormat, numberFormat, type ChosenFormat, type ValueFormat } from '../../data/number-formats.js';
import { quote, type ProblemLog } from '../../data/problems.js';

const CURRENCY = /^[A-Z]{3}$/;
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];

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

/** An amount that the currency's own decimals would make 0 gets three digits. */
function moneyFormat(locale: string | undefined, currency: Intl.NumberFormatOptions): Write {
  const usual = intlFormat(locale, { ...currency, trailingZeroDisplay: 'stripIfInteger' });
  const small = intlFormat(locale, { ...currency, maximumSignificantDigits: 3 });
  const looksLikeZero = (value: number): boolean => Math.abs(value) < 1 && usual(Math.abs(value)) === usual(0);
  return (value) => (value && looksLikeZero(value) ? small : usual)(value);
}

/** The options of `Intl.NumberFormat`, or their JSON. */
function optionsFormat(
  attribute: string,
  option: object | string,
  locale: string | undefined,
  log: ProblemLog,
): ChosenFormat | undefined {
  try {
    const write = intlFormat(locale, typeof option === 'string' ? JSON.parse(option) : option);
    // Bad options throw here, and not while the chart is drawn.
    write(0);
    return { write };
  } catch (error) {
    log.warn('invalid-option', `${attribute} has no valid options of Intl.NumberFormat: ${(error as Error).message}`);
    return undefined;
  }
}

/** What `value-format` or `color-format` says. Undefined after a warning. */
export function chosenFormat(
  attribute: string,
  option: ValueFormat,
  locale: string | undefined,
  log: ProblemLog,
): ChosenFormat | undefined {
  if (typeof option === 'function') return { write: (value) => String(option(value)) };
  if (typeof option === 'object' || /^\s*\{\s*["}]/.test(option)) return optionsFormat(attribute, option, locale, log);
  if (option === 'bytes' || option === 'kibibytes')
    return { write: bytesFormat(locale, option === 'bytes' ? 1 : 1024) };
  if (option === 'milliseconds') return { write: durationFormat(locale) };
  if (CURRENCY.test(option)) {
    const currency = { style: 'currency', currency: option } as const;
    return { write: moneyFormat(locale, currency), short: intlFormat(locale, { ...currency, ...COMPACT }) };
  }
  try {
    return { write: d3Locale(locale).format(option) };
  } catch {
    log.warn(
      'invalid-option',
      `${attribute} must be "bytes", "kibibytes", "milliseconds", a currency code such as "EUR" or a d3-format specifier such as ",.1f", not ${quote(option)}.`,
    );
    return undefined;
  }
}
