import { formatLocale } from 'd3-format';
import { remembering } from '../cached.js';

export type Write = (value: number) => string;

const english = formatLocale({ decimal: '.', thousands: ',', grouping: [3], currency: ['$', ''] });
const formatOf = remembering(english.format);
const SUFFIXES: Record<string, string> = { k: 'K', G: 'B' };

export const isAmericanEnglish = (locale: string | undefined): boolean => /^en(?:-US)?$/i.test(locale ?? '');

/** Beyond these, a double has too few digits left for the two ways of rounding to be sure to agree. */
export const isOrdinary = (value: number): boolean => Object.is(value, 0) || (value >= 1e-6 && value < 1e12);

function specifierOf(options: Intl.NumberFormatOptions): string | undefined {
  const { style, notation, signDisplay, maximumSignificantDigits: digits } = options;
  const { minimumFractionDigits: least, maximumFractionDigits: most = 3 } = options;
  if (signDisplay || (least && least < most)) return undefined;
  if (!digits) return `,.${most}${least ? '' : '~'}f`;
  if (notation === 'compact') return `.${digits}~s`;
  return `,.${digits}~${style === 'percent' ? 'p' : 'r'}`;
}

/**
 * Writes ordinary numbers as `Intl.NumberFormat` does in American English; undefined for options that d3-format lacks.
 * A page's first use of `Intl` takes tens of ms, which the first picture would have to wait for.
 */
export function englishFormat(options: Intl.NumberFormatOptions): Write | undefined {
  const specifier = specifierOf(options);
  if (!specifier) return undefined;
  const write = formatOf(specifier);
  // Intl rounds 1.005 up as it is written, though the nearest double is a little less.
  const rounded: Write = (value) => write(value * (1 + Number.EPSILON));
  if (options.notation !== 'compact') return rounded;
  const plain = englishFormat({ ...options, notation: 'standard' })!;
  return (value) => (value < 1 ? plain(value) : rounded(value).replace(/[kG]/, (prefix) => SUFFIXES[prefix]));
}
