import { isoDate } from '../data/numbers.js';
import type { Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { isDatum } from '../data/schema.js';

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

/** A number for a cell: as text, if the cell that it replaces was text. */
export function numberLike(old: unknown, number: number, decimal: string): string | number {
  const rounded = Number(number.toPrecision(15));
  return typeof old === 'string' ? numberText(rounded, decimal) : rounded;
}

/** The cells of a datum with no object among them: `{a: {b: 1}}` has the cell "a.b". */
export function flatCells(datum: Datum, prefix = '', open: Datum[] = [datum]): [name: string, cell: unknown][] {
  return Object.entries(datum).flatMap(([name, cell]): [string, unknown][] => {
    if (cell instanceof Date) return [[prefix + name, isoDate(cell)]];
    if (isDatum(cell)) return open.includes(cell) ? [] : flatCells(cell, `${prefix}${name}.`, [...open, cell]);
    return [[prefix + name, Array.isArray(cell) ? JSON.stringify(cell) : cell]];
  });
}
