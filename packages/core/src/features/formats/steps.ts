import { normalize } from '../../model/key-index.js';
import { namesTotal } from '../../read/totals/words.js';

// The cells of a table as steps on the way to a node.

export const stepOf = (cell: unknown): string => (cell == null ? '' : normalize(String(cell).trim()));

/** Whether a column names each group only in its first row, as merged cells and pivot tables do. */
export function isWrittenOnce(cells: string[]): boolean {
  const repeats = cells.some((cell, row) => cell && cell === cells[row - 1] && !namesTotal(cell));
  const named = cells.filter((cell) => cell && !namesTotal(cell));
  // A column whose names come back, and that has only a few gaps, merely lacks those cells.
  const isSparse = named.length < cells.length * 0.8 || new Set(named).size === named.length;
  return !!cells[0] && cells.includes('') && !repeats && isSparse;
}

/** These mean a path and little else. */
export const ARROWS = ['->', '>>', '>', '→', '»', '›', '::'];

/** The arrow that most of the cells have between their steps. */
export const arrowIn = (cells: unknown[]): string | undefined =>
  ARROWS.find(
    (arrow) => cells.filter((cell) => typeof cell === 'string' && cell.includes(arrow)).length * 2 >= cells.length,
  );
