import { cached } from '../../../cached.js';
import { ProblemLog } from '../../../data/problems.js';
import { isCell, isDatum } from '../../../data/schema.js';
import { runToEnd } from '../../../task.js';
import { readGrid } from '../tables/grid.js';
import type { Converter } from './converter.js';

/** A table as a list of rows, of which the first is the header. */
export const listOfLists: Converter = (value, options) => {
  if (!Array.isArray(value) || !value.length || !value.every(Array.isArray)) return undefined;
  if (value[0].length && value[0].every((cell: unknown) => !isCell(cell))) return undefined;
  const grid = value.map((cells, index) => ({ cells, line: index + 1 }));
  const records = runToEnd(readGrid(grid, options, new ProblemLog()));
  // In an array, a row goes by its index.
  return { ...records, lines: records.lines?.map((line) => line - 1) };
};

export const listOfPaths: Converter = (value) =>
  Array.isArray(value) && value.every((entry) => typeof entry === 'string')
    ? { value: value.map((path) => ({ path })) }
    : undefined;

const usedUp = new WeakMap<object, unknown[]>();

/** A set or an iterator. One such as `map.values()` gives its items only once, so they are kept for the next read. */
export const iterable: Converter = (value) => {
  if (!isDatum(value) || !(Symbol.iterator in value)) return undefined;
  const items = (): unknown[] => [...(value as Iterable<unknown>)];
  return { value: 'next' in value ? cached(usedUp, value, items) : items() };
};
