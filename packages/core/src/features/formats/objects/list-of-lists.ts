import { ProblemLog } from '../../../data/problems.js';
import { runToEnd } from '../../../task.js';
import { readGrid } from '../tables/grid.js';
import type { Converter } from './converter.js';

/** A table as a list of rows, of which the first is the header. */
export const listOfLists: Converter = (value, options) => {
  if (!Array.isArray(value) || !value.length || !value.every(Array.isArray)) return undefined;
  const grid = value.map((cells, index) => ({ cells, line: index + 1 }));
  const records = runToEnd(readGrid(grid, options, new ProblemLog()));
  // In an array, a row goes by its index.
  return { ...records, lines: records.lines?.map((line) => line - 1) };
};
