import type { ReadContext } from './options.js';

export const INTEGER = /^\d+$/;
const MISSING = /^(?:|[-–—]|n\/?a|#n\/a|null|none|nil|\\n)$/i;
const CURRENCY =
  /\b(?:US|AU?|CA?|NZ|HK|R|S)\$|\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|BRL|kr\.?|Fr\.|zł|Kč)(?![a-z])/giu;
const FORM = /^([-+]?) ?([\d.,' ]*\d[.,]?)(e[-+]?\d+)? ?(-?)$/i;
const GROUPED = /^\d{1,3}(?:([.,' ])\d{2,3}(?:\1\d{2,3})*)?$/;
/** One mark before exactly three digits: a thousand and more, or a fraction. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

interface Numeral {
  /** Digits with their marks. */
  digits: string;
  exponent: number;
  negative: boolean;
}

function parseNumeral(cell: string): Numeral | undefined {
  if (cell.length > 400) return undefined;
  let text = cell
    .normalize('NFKC')
    .replace(/[\u200b-\u200f\u061c]|^'/g, '')
    .replace(CURRENCY, '')
    .replace(/[−–]/g, '-')
    .replace(/[’ʼ`]/g, "'")
    .trim();
  const percent = /^%|%\)?$/.test(text);
  if (percent) text = text.replace('%', '').trim();
  const bracketed = text.startsWith('(') && text.endsWith(')');
  const parts = FORM.exec(bracketed ? text.slice(1, -1).trim() : text);
  if (!parts) return undefined;
  const exponent = Number(parts[3]?.slice(1) ?? 0) - (percent ? 2 : 0);
  return { digits: parts[2].trim(), exponent, negative: bracketed || parts[1] === '-' || parts[4] === '-' };
}

function valueOf({ digits, exponent, negative }: Numeral, decimal: string): number {
  const [whole, fraction = '', extra] = digits.split(decimal);
  const wellGrouped = /^\d*$/.test(whole) || (GROUPED.test(whole) && /^[1-9].*\d{3}$/.test(whole));
  if (extra !== undefined || !wellGrouped || !/^\d*$/.test(fraction)) return NaN;
  return Number(`${negative ? '-' : ''}${whole.replace(/\D/g, '')}.${fraction}0e${exponent}`);
}

export function isMissing(cell: unknown): boolean {
  return cell == null || (typeof cell === 'string' && cell.length < 12 && MISSING.test(cell.trim()));
}

const PLAIN: Record<string, RegExp> = { '.': /^-?\d+(?:\.\d+)?$/, ',': /^-?\d+$/ };

/** A cell as a number: undefined if it is missing, NaN if it is unreadable. */
export function toNumber(cell: unknown, decimal: string): number | undefined {
  if (typeof cell === 'number') return cell;
  if (typeof cell === 'bigint') return Number(cell);
  if (typeof cell === 'string' && PLAIN[decimal].test(cell)) return +cell;
  if (isMissing(cell)) return undefined;
  // ECharts keeps the size first in a list of values.
  if (Array.isArray(cell) && typeof cell[0] === 'number') return cell[0];
  const numeral = typeof cell === 'string' ? parseNumeral(cell) : undefined;
  return numeral ? valueOf(numeral, decimal) : NaN;
}

/** Whether a cell holds something that is no number with either decimal mark. */
export const isWord = (cell: unknown): boolean =>
  Number.isNaN(toNumber(cell, '.')) && Number.isNaN(toNumber(cell, ','));

/** Whether a cell holds a number with one decimal mark or the other. */
export const isNumber = (cell: unknown): boolean => !isMissing(cell) && !isWord(cell);

/** Whether a number can be written with so many decimals, allowing for floating-point error. */
export function hasAtMostDecimals(number: number, decimals: number): boolean {
  const scaled = number * 10 ** decimals;
  return Math.abs(scaled - Math.round(scaled)) <= Math.abs(scaled) * 1e-13;
}

/** A date as text, with its time only if it has one. */
export const isoDate = (date: Date): string => date.toJSON()?.replace(/T00:00:00.000Z$|\.000Z$|Z$/, '') ?? '';

/** Decides the decimal mark of a column from all its cells. */
export class DecimalVote {
  readonly #options: ReadContext;
  #dots = 0;
  #commas = 0;
  #doubt?: { cell: string; index: number };

  constructor(options: ReadContext) {
    this.#options = options;
  }

  add(cell: unknown, index = 0): void {
    if (typeof cell !== 'string' || !cell || PLAIN[','].test(cell)) return;
    const numeral = PLAIN['.'].test(cell)
      ? { digits: cell.replace('-', ''), exponent: 0, negative: false }
      : parseNumeral(cell);
    if (!numeral) return;
    const { digits } = numeral;
    if (AMBIGUOUS.test(digits) && !/\de/i.test(cell)) this.#doubt ??= { cell, index };
    else if (/^[\d' ]*\.\d*$/.test(digits)) this.#dots++;
    else if (/^[\d' ]*,\d*$/.test(digits)) this.#commas++;
    else if (/[.,]/.test(digits)) {
      if (!Number.isNaN(valueOf(numeral, '.'))) this.#dots++;
      else if (!Number.isNaN(valueOf(numeral, ','))) this.#commas++;
    }
  }

  get decimal(): string {
    const { decimal, foundDelimiter } = this.#options;
    if (decimal) return decimal;
    if (this.#dots || this.#commas) return this.#commas > this.#dots ? ',' : '.';
    // Spreadsheets write semicolons where the comma is the decimal mark.
    return foundDelimiter === ';' ? ',' : '.';
  }

  /** The first cell that could be read two ways, if nothing in the column or the options settles it. */
  get doubt(): { cell: string; index: number } | undefined {
    return this.#options.decimal || this.#dots || this.#commas ? undefined : this.#doubt;
  }

  /** Explains the doubt, given where its cell stands. */
  explain(place: string): string {
    const { cell } = this.#doubt!;
    const other = this.decimal === '.' ? ',' : '.';
    return (
      `"${cell}"${place} could be ${toNumber(cell, this.decimal)} or ${toNumber(cell, other)}, and was read as the first. ` +
      `Set decimal="${this.decimal}" to confirm, or decimal="${other}" for the second.`
    );
  }
}

export function chooseDecimal(cells: Iterable<unknown>, options: ReadContext): string {
  const vote = new DecimalVote(options);
  for (const cell of cells) vote.add(cell);
  return vote.decimal;
}
