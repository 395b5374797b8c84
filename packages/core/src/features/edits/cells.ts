import { isoDate, toNumber } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { isDatum } from '../../data/schema.js';

/** A copy of a datum with some cells over it. Dots in a name reach into objects, as they do when it is read. */
export function withCells(datum: Datum, cells: Datum): Datum {
  return Object.entries(cells).reduce((result, [name, cell]) => {
    const [outer, ...rest] = name.split('.');
    const reachesIn = rest.length > 0 && !Object.hasOwn(result, name) && isDatum(result[outer]);
    return {
      ...result,
      ...(reachesIn ? { [outer]: withCells(result[outer], { [rest.join('.')]: cell }) } : { [name]: cell }),
    };
  }, plainDatum(datum));
}

/** A number as text that cannot be read as thousands. */
export const numberText = (number: number, decimal: string): string =>
  String(number)
    .replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0')
    .replace('.', decimal);

/** How many decimals a number needs. */
export const decimalsIn = (number: number): number => /\.(\d*)/.exec(String(number))?.[1].length ?? 0;

/** A number with the currency, the grouping and at least the decimals of a cell, such as "$1,200.50". */
function writtenLike(old: string, number: number, decimal: string): string {
  const [, before = '', digits = '', after = ''] = /^(\D*)(\d(?:.*\d)?)(\D*)$/.exec(old.replace(/^[-−]/, '')) ?? [];
  const [whole, fraction = ''] = digits.split(decimal);
  const [group = ''] = /\D/.exec(whole) ?? [];
  const size = Math.abs(after.includes('%') ? Number((number * 100).toPrecision(15)) : number);
  const parts = size.toFixed(Math.min(100, Math.max(fraction.length, decimalsIn(size)))).split('.');
  const text = parts.with(0, parts[0].replace(/\B(?=(?:\d{3})+$)/g, group)).join(decimal);
  return `${number < 0 ? '-' : ''}${before}${text}${after}`;
}

/** A number for a cell: as text in the same form, if the cell that it replaces was text. */
export function numberLike(old: unknown, number: number, decimal: string): string | number {
  const rounded = Number(number.toPrecision(15));
  if (typeof old !== 'string') return rounded;
  const alike = writtenLike(old, rounded, decimal);
  // Three decimals could be taken for thousands.
  const isSafe = toNumber(alike, decimal) === rounded && alike.split(decimal)[1]?.match(/^\d*/)![0].length !== 3;
  return isSafe ? alike : numberText(rounded, decimal);
}

/** The cells of a datum with no object among them: `{a: {b: 1}}` has the cell "a.b". */
export function flatCells(datum: Datum, prefix = '', open: Datum[] = [datum]): [name: string, cell: unknown][] {
  return Object.entries(datum).flatMap(([name, cell]): [string, unknown][] => {
    if (cell instanceof Date) return [[prefix + name, isoDate(cell)]];
    if (isDatum(cell)) return open.includes(cell) ? [] : flatCells(cell, `${prefix}${name}.`, [...open, cell]);
    return [[prefix + name, Array.isArray(cell) ? JSON.stringify(cell) : cell]];
  });
}

/**
 * The cells that give a datum another label. Of several, as in "first,last", those stay that the label still starts or
 * ends with. The others get a word each if that comes out even, and otherwise the first of them gets all.
 */
export function labelCells(keys: string[], datum: Datum, label: string): Datum {
  const textOf = (key: string): string => String(datum[key] ?? '').trim();
  const filled = keys.filter(textOf);
  // In nested objects, each level may have its own one of the fields.
  const open = keys.every((key) => key in datum) || !filled.length ? [...keys] : filled;
  let rest = ` ${label.trim()} `;
  while (open.length > 1 && textOf(open[0]) && rest.startsWith(` ${textOf(open[0])} `))
    rest = rest.slice(textOf(open.shift()!).length + 1);
  while (open.length > 1 && textOf(open.at(-1)!) && rest.endsWith(` ${textOf(open.at(-1)!)} `))
    rest = rest.slice(0, -textOf(open.pop()!).length - 1);
  const words = rest.trim().split(/\s+/);
  const parts = words.length === open.length ? words : [rest.trim()];
  return Object.fromEntries(open.map((key, index) => [key, parts[index] ?? '']));
}
