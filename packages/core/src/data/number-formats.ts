import { lazily } from '../cached.js';
import { englishFormat, isAmericanEnglish, isOrdinary, type Write } from './english-numbers.js';
import { sharedFormats } from './intl.js';
import { hasAtMostDecimals } from './numbers.js';
import type { ProblemLog } from './problems.js';

/** A d3-format specifier, a currency code such as `EUR`, `bytes`, `kibibytes` (sizes that are counted in 1,024 bytes), `milliseconds`, the options of `Intl.NumberFormat` or their JSON, or a function. */
export type ValueFormat = string | Intl.NumberFormatOptions | ((value: number) => string);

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
  /** A fraction, as a percentage with its sign. */
  change(fraction: number): string;
  /** A number of the colour field. */
  color(value: number, style: NumberStyle): string;
  /** Marks a number, as it is written, as a mean. */
  mean(text: string): string;
}

/** A format that the page has chosen, or that the unit of the data calls for. */
export interface ChosenFormat {
  write: Write;
  /** Default: the same. */
  short?: Write;
}

export interface FormatOptions {
  valueFormat?: ValueFormat;
  colorFormat?: ValueFormat;
  /** Those two have no effect without it. */
  chosenFormat?(
    attribute: string,
    option: ValueFormat,
    locale: string | undefined,
    log: ProblemLog,
  ): ChosenFormat | undefined;
  locale?: string;
  /** How many decimals the values of the data need, up to 2. Unless a format says otherwise, all values get as many. */
  decimals?: number;
  /** With the place `{value}`. */
  meanWords?: string;
}

export const MEAN_WORDS = 'mean {value}';

/** A language that has no short form for thousands must keep all their digits. */
export const COMPACT = {
  notation: 'compact',
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
} as const;
/** From here on, three digits would round a share to 100%. */
const ALMOST_ALL = 0.99949;

const intlFormats = sharedFormats(Intl.NumberFormat);

export function intlFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Write {
  const format = lazily(() => intlFormats(locale, options));
  return (value) => format().format(value);
}

export function numberFormat(locale: string | undefined, options: Intl.NumberFormatOptions): Write {
  const general = intlFormat(locale, options);
  const quick = isAmericanEnglish(locale) && englishFormat(options);
  return quick ? (value) => (isOrdinary(value) ? quick : general)(value) : general;
}

export function makeFormats(options: FormatOptions, log: ProblemLog): Formats {
  const { valueFormat, colorFormat, chosenFormat, locale, decimals = 0, meanWords = MEAN_WORDS } = options;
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
  const value = valueFormat ? chosenFormat?.('value-format', valueFormat, locale, log) : undefined;
  const color = colorFormat && chosenFormat?.('color-format', colorFormat, locale, log)?.write;

  return {
    value: value?.write ?? numbers({}, decimals),
    short: value?.short ?? value?.write ?? numberFormat(locale, COMPACT),
    number,
    share: (fraction) => (fraction >= ALMOST_ALL && fraction < 1 - 1e-12 ? `>${percent(0.999)}` : percent(fraction)),
    change: signedPercent,
    mean: (text) => meanWords.replace('{value}', () => text),
    color(amount, { isPercent, isSigned }) {
      if (color) return color(amount);
      if (isPercent) return (isSigned ? signedPercent : percent)(amount);
      return (isSigned ? signed : number)(+amount.toPrecision(Math.abs(amount) < 1000 ? 3 : 15));
    },
  };
}
