export type Write = (value: number) => string;

const SUFFIXES = ['', 'K', 'M', 'B', 'T'];

export const isAmericanEnglish = (locale: string | undefined): boolean => /^en(?:-US)?$/i.test(locale ?? '');

/** Beyond these, a double has too few digits left for the two ways of rounding to be sure to agree. */
export const isOrdinary = (value: number): boolean => Object.is(value, 0) || (value >= 1e-6 && value < 1e12);

const grouped = (text: string): string => text.replace(/^\d{4,}/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));

/**
 * Writes ordinary numbers as `Intl.NumberFormat` does in American English; undefined for options that need more.
 * A page's first use of `Intl` takes tens of ms, which the first picture would have to wait for.
 */
export function englishFormat(options: Intl.NumberFormatOptions): Write | undefined {
  const { style, notation, signDisplay, maximumSignificantDigits: digits } = options;
  const { minimumFractionDigits: least, maximumFractionDigits: most = 3 } = options;
  if (signDisplay || (least && least < most)) return undefined;
  return (value) => {
    // Intl rounds 1.005 up as it is written, though the nearest double is a little less.
    const nudged = value * (1 + Number.EPSILON);
    if (!digits) return grouped(least ? nudged.toFixed(most) : String(+nudged.toFixed(most)));
    const [mantissa, exponent] = nudged.toExponential(digits - 1).split('e');
    const shifted = (places: number): string => grouped(String(+`${mantissa}e${+exponent + places}`));
    const thousands = notation === 'compact' ? Math.max(0, Math.floor(+exponent / 3)) : 0;
    return style === 'percent' ? `${shifted(2)}%` : shifted(-3 * thousands) + SUFFIXES[thousands];
  };
}
