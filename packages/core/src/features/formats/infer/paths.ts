import { isNumber } from '../../../data/numbers.js';
import { quote } from '../../../data/problems.js';
import { ARROWS } from '../steps.js';
import { CHANCE, type Candidate } from './candidate.js';
import { labelColumn } from './label.js';
import { holdsNames, shareOf, type Inference } from './table.js';

/** These stand in ordinary names too. */
const MARKS = ['/', '\\', '|', ':', '.', ' - '];

const CLOSING_TAG = /<\/\w+>/;

const stepsOf = (cell: unknown, separator: string): string[] =>
  String(cell)
    .split(separator)
    .map((step) => step.trim())
    .filter(Boolean);

/** The separator by which the cells are paths that share their first steps. */
function separatorOf(cells: unknown[]): string | undefined {
  if (cells.some((cell) => CLOSING_TAG.test(String(cell)))) return undefined;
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
  const candidates: Candidate[] = [];
  for (const column of free.filter(({ kind, filled }) => kind === 'text' && filled > 0.6)) {
    const { name, cells } = column;
    const separator = options.pathSeparator || separatorOf(cells);
    if (!separator || !holdsNames(column) || !cells.some((cell) => String(cell).includes(separator))) continue;
    const paths = cells.map((cell) => stepsOf(cell, separator));
    const listed = new Set(paths.map((steps) => steps.join('\n')));
    const listsParents = paths.some((steps) => listed.has(steps.slice(0, -1).join('\n')));
    const isFolders = /[\\/]/.test(separator) && (listsParents || paths.some((steps) => steps.length > 2));
    // Rows that have names of their own hang under their paths, where several share one.
    const label = column.distinct < cells.length ? labelColumn(table, column) : undefined;
    const leaves = label && label !== column ? { labelField: label.name, hangsUnderPath: true } : {};
    const isSure = ARROWS.includes(separator) || isFolders || !!options.pathSeparator;
    // Among other names, a slash or a dash is more likely part of one.
    const chance = isSure ? 0 : !readsAsList && free.filter(holdsNames).length <= 2 ? CHANCE.some : CHANCE.even;
    candidates.push({
      kind: 'paths',
      options: { pathField: name, pathSeparator: separator, ...leaves },
      evidence: { chance, fit: isSure ? 1 : shareOf(paths, (steps) => steps.length > 1) },
      reason: `${quote(name)} could be a path, with ${quote(separator)} between its steps.`,
    });
    yield undefined;
  }
  return candidates;
};
