import { cached } from '../../../cached.js';
import { isMissing } from '../../../data/numbers.js';
import type { Datum } from '../../../data/options.js';
import { namesTotal } from '../../../read/totals/words.js';
import { isWrittenOnce, stepOf } from '../steps.js';
import { NAMED } from './names.js';
import { holdsCodes, isOpaque, type SampledColumn, type Table } from './table.js';

/** Rows from the start, since an empty cell goes by the one above, and how many are spread over the rest. */
const HEAD = 3000;
const SPREAD = 2000;

/** A column as a level of groups. */
export interface Level {
  column: SampledColumn;
  /** By row of the sample: the number of its group from 1, or 0 for none. */
  groups: Int32Array;
  distinct: number;
}

export function levelsOf({ rows, options, columns: all }: Table, columns: SampledColumn[]): Level[] {
  const head = rows.slice(0, HEAD);
  const sample: Datum[] = [...head];
  for (let row = HEAD; row < rows.length; row += Math.ceil(rows.length / SPREAD)) sample.push(rows[row]);
  return columns.map((column) => {
    const cells = sample.map(column.get).map((cell) => (isMissing(cell) ? '' : stepOf(cell)));
    // A group that is written once stands before what it holds. A remark comes after.
    const gaps = head.filter((_, row) => !cells[row]);
    const holdsMore = all
      .slice(all.indexOf(column) + 1)
      .some(({ kind, get }) => kind === 'text' && gaps.some((row) => !isMissing(get(row))));
    const repeatsAbove =
      holdsMore &&
      !NAMED.aside(column.name) &&
      options.emptyCells !== 'blank' &&
      isWrittenOnce(head.map((row) => stepOf(column.get(row))));
    const numbers = new Map<string, number>();
    let distinct = 0;
    const groups = new Int32Array(cells.length);
    cells.forEach((cell, row) => {
      if (cell) groups[row] = cached(numbers, cell, () => (namesTotal(cell) ? 0 : ++distinct));
      else if (repeatsAbove && row < head.length) groups[row] = groups[row - 1];
    });
    return { column, groups, distinct };
  });
}

/**
 * How an inner level lies in an outer one: `exactly` if each of its groups lies in one of the outer's. If a few do not, as
 * two towns may share a name: `strictly` while more come back in the same one, or else `loosely`.
 * Undefined if it does not divide the outer, or that has holes.
 */
export function nesting(outer: Level, inner: Level): 'exactly' | 'strictly' | 'loosely' | undefined {
  const homes = new Int32Array(inner.distinct + 1);
  const [repeated, strays] = [new Set<number>(), new Set<number>()];
  const count = { rows: 0, holes: 0, homes: 0 };
  inner.groups.forEach((group, row) => {
    if (!group) return;
    const home = outer.groups[row];
    count.rows++;
    if (!home) count.holes++;
    else if (homes[group]) (homes[group] === home ? repeated : strays).add(group);
    else {
      homes[group] = home;
      count.homes++;
    }
  });
  const divides = count.homes > new Set(homes).size - 1;
  if (!divides || strays.size > count.homes / 10 || count.holes > count.rows * 0.3) return undefined;
  if (!strays.size) return 'exactly';
  return strays.size > repeated.size ? 'loosely' : 'strictly';
}

/** How many leaves some levels have. */
export function countLeaves(levels: Level[]): number {
  const leaves = new Int32Array(levels[0].groups.length);
  let count = 0;
  for (const { groups, distinct } of levels) {
    const numbers = new Map<number, number>([[0, 0]]);
    groups.forEach((group, row) => {
      leaves[row] = cached(numbers, leaves[row] * (distinct + 1) + group, () => numbers.size);
    });
    count = numbers.size - 1;
  }
  return count;
}

/** Whether nearly every row is a leaf of its own. Rows that are totals or end early have no group at the last level. */
export const identifiesRows = (levels: Level[]): boolean =>
  countLeaves(levels) >= levels.at(-1)!.groups.filter(Boolean).length * 0.9;

/** Gender or a quarter divides rows, but is seldom what a table is about. */
export const isAside = ({ column: { name } }: Level): boolean => NAMED.aside(name) || NAMED.period(name);
/** In a longer table, a column in which nearly every row differs would only add a step to each. */
export const gathersRows = ({ groups, distinct }: Level, share = 0.97): boolean =>
  distinct < 20 || distinct < groups.filter(Boolean).length * share;
export const byDistinct = (a: Level, b: Level): number => a.distinct - b.distinct;

/** Of the columns that tell the same things apart, a name makes a better leaf than a remark or a code. */
export function leafRank(level: Level): number {
  const { column } = level;
  if (NAMED.label(column.name)) return 0;
  if (isOpaque(column.cells[0])) return 4;
  return NAMED.id(column.name) || holdsCodes(column) ? 3 : isAside(level) ? 2 : 1;
}
