import { isNumber } from '../../data/numbers.js';
import { quote } from '../../data/problems.js';
import { holdsNames, labelColumn } from './label.js';
import type { Guess, Inference } from './table.js';

/** These mean a path and little else. */
const ARROWS = ['->', '>>', '>', '→', '»', '›', '::'];
/** These stand in ordinary names too. */
const MARKS = ['/', '\\', '|', ':', '.', ' - '];

const stepsOf = (cell: unknown, separator: string): string[] =>
  String(cell)
    .split(separator)
    .map((step) => step.trim())
    .filter(Boolean);

/** The arrow that most of the cells have between their steps. */
export const arrowIn = (cells: unknown[]): string | undefined =>
  ARROWS.find(
    (arrow) => cells.filter((cell) => typeof cell === 'string' && cell.includes(arrow)).length * 2 >= cells.length,
  );

/** The separator by which the cells are paths that share their first steps. */
function separatorOf(cells: unknown[]): string | undefined {
  return [...ARROWS, ...MARKS].find((separator) => {
    const paths = [...new Set(cells)].map((cell) => stepsOf(cell, separator));
    const long = paths.filter((steps) => steps.length > 1);
    const tops = new Set(paths.map(([top]) => top));
    const groups = new Set(long.map(([top]) => top));
    const inGroups = paths.filter(([top]) => groups.has(top));
    if (inGroups.length * 2 < paths.length || long.some((steps) => steps.every(isNumber))) return false;
    // A dot is mostly part of a name, unless the names are long and all alike.
    if (separator === '.' && (long.some((steps) => /\s/.test(steps.join())) || tops.size * 2 > paths.length))
      return false;
    return tops.size < paths.length || (ARROWS.includes(separator) && long.length === paths.length);
  });
}

/** A column of paths, such as `src/a.ts` or `Food > Fruit`. */
export const inferPaths: Inference = function* (table) {
  const { options, free, readsAsList } = table;
  const guesses: Guess[] = [];
  for (const column of free.filter(({ kind, filled }) => kind === 'text' && filled > 0.6)) {
    const { name, cells } = column;
    const separator = options.pathSeparator || separatorOf(cells);
    if (!separator || !holdsNames(column) || !cells.some((cell) => String(cell).includes(separator))) continue;
    const paths = cells.map((cell) => stepsOf(cell, separator));
    const listed = new Set(paths.map((steps) => steps.join('\n')));
    const listsParents = paths.some((steps) => listed.has(steps.slice(0, -1).join('\n')));
    const isFolders = /[\\/]/.test(separator) && (listsParents || paths.some((steps) => steps.length > 2));
    // Rows that have names of their own hang under their paths, where several share one.
    const label = column.distinct < cells.length ? labelColumn(table, [column]) : undefined;
    const leaves = label && label !== column ? { labelField: label.name, hangsUnderPath: true } : {};
    guesses.push({
      shape: 'paths',
      options: { pathField: name, pathSeparator: separator, ...leaves },
      isProven:
        ARROWS.includes(separator) ||
        isFolders ||
        !!options.pathSeparator ||
        (!readsAsList && free.filter(holdsNames).length <= 2),
      reason: `${quote(name)} could be a path, with ${quote(separator)} between its steps.`,
    });
    yield undefined;
  }
  return guesses;
};
