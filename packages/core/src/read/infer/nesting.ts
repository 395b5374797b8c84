import { cached } from '../../cached.js';
import { isMissing } from '../../data/numbers.js';
import type { Datum, ReadOptions } from '../../data/options.js';
import { listOf } from '../../data/problems.js';
import { isWrittenOnce } from '../shapes/grouped-rows.js';
import { stepOf } from '../shapes/path-rows.js';
import { holdsNames } from './label.js';
import { NAMED } from './names.js';
import type { Guess, Inference, SampledColumn, Table } from './table.js';
import { namesTotal } from './totals/words.js';

/** Rows from the start, since an empty cell goes by the one above, and how many are spread over the rest. */
const HEAD = 3000;
const SPREAD = 2000;
/** Two towns may share a name. */
const MOST_STRAYS = 0.1;
const MOST_COLUMNS = 30;

interface Level {
  name: string;
  /** By row of the sample. */
  cells: string[];
  distinct: number;
}

/** Whether each group of the inner column lies in one group of the outer. */
function nests(outer: Level, inner: Level): boolean {
  const homes = new Map<string, string>();
  const strays = new Set<string>();
  inner.cells.forEach((cell, row) => {
    if (!cell || !outer.cells[row]) return;
    if (cached(homes, cell, () => outer.cells[row]) !== outer.cells[row]) strays.add(cell);
  });
  const groups = new Set(homes.values()).size;
  return homes.size > groups && strays.size <= homes.size * MOST_STRAYS;
}

function levelsOf({ rows, options }: Table, columns: SampledColumn[]): Level[] {
  const head = rows.slice(0, HEAD);
  const stride = Math.ceil(rows.length / SPREAD);
  const spread = rows.filter((_, index) => index >= HEAD && index % stride === 0);
  return columns.map(({ name, get }) => {
    const textOf = (row: Datum): string => {
      const text = isMissing(get(row)) ? '' : stepOf(get(row));
      return namesTotal(text) ? '' : text;
    };
    const cells = head.map(textOf);
    const raw = head.map((row) => stepOf(get(row)));
    if (options.emptyCells !== 'blank' && isWrittenOnce(raw))
      for (let row = 1; row < cells.length; row++) if (!raw[row]) cells[row] = cells[row - 1];
    cells.push(...spread.map(textOf));
    return { name, cells, distinct: new Set(cells.filter(Boolean)).size };
  });
}

/** Every chain of columns that cannot be made longer at its end, the longest first, and then the leftmost. */
function chainsOf(levels: Level[]): Level[][] {
  const chains = new Map<Level, Level[]>();
  for (const inner of levels.toSorted((a, b) => a.distinct - b.distinct)) {
    const outers = levels
      .filter((outer) => chains.has(outer) && nests(outer, inner))
      .map((outer) => chains.get(outer)!);
    const longest = outers.reduce((best, chain) => (chain.length > best.length ? chain : best), []);
    chains.set(inner, [...longest, inner]);
  }
  // Of the columns that tell all rows apart, a name makes a better leaf than a code.
  const leafRank = (chain: Level[]): number => {
    const { name } = chain.at(-1)!;
    return NAMED.label(name) ? 0 : NAMED.id(name) ? 2 : 1;
  };
  return levels.map((level) => chains.get(level)!).sort((a, b) => b.length - a.length || leafRank(a) - leafRank(b));
}

const asGroupBy = (names: string[]): ReadOptions['groupBy'] =>
  names.some((name) => name.includes(',')) ? names : names.join();

/** Columns of which each divides the one before, such as region, country and town. */
export const inferNesting: Inference = function* (table) {
  const { columns, free, options, readsAsList } = table;
  // A column can both group and colour, where the rows would otherwise be refused.
  const isUsable = (column: SampledColumn): boolean =>
    free.includes(column) || (!readsAsList && column.name === options.colorField);
  const texts = columns.filter((column) => isUsable(column) && holdsNames(column)).slice(0, MOST_COLUMNS);
  const all = levelsOf(table, texts);
  yield undefined;
  // A column that says the same in every row, such as a currency, is a root only if there is no other structure.
  const varying = all.filter(({ distinct }) => distinct > 1);
  const [best] = [chainsOf(varying)[0], chainsOf(all)[0]].filter((chain) => chain?.length > 1);
  const guess = (chain: Level[], isProven: boolean): Guess => {
    const names = chain.map(({ name }) => name);
    return {
      shape: 'groups',
      options: { groupBy: asGroupBy(names) },
      isProven,
      reason: `The rows could be grouped by ${listOf(names)}.`,
    };
  };
  if (best) {
    const leaf = best.at(-1)!;
    const others = varying.filter((level) => !best.includes(level) && nests(level, leaf));
    return [guess(best, !readsAsList), ...others.map((level) => guess([level, leaf], false))];
  }
  if (readsAsList || !all.length) return [];
  // One column of names beside numbers is a list. Columns that cross, such as region and product, can go either way round.
  const hasNumbers = columns.some(({ kind }) => kind === 'number');
  const isOneToOne = all.every(
    ({ distinct }) =>
      distinct === all[0].distinct &&
      distinct === new Set(all[0].cells.map((_, row) => all.map(({ cells }) => cells[row]).join())).size,
  );
  if (all.length === 1 || isOneToOne) return hasNumbers ? [guess(chainsOf(all)[0], true)] : [];
  const crossing = all.toSorted((a, b) => a.distinct - b.distinct).slice(0, 2);
  return [guess(crossing, false), guess(crossing.toReversed(), false)];
};
