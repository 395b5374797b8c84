import { isNumber } from '../../../data/numbers.js';
import type { ReadContext } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { CHANCE, type Candidate } from '../candidate.js';
import { ARROWS } from '../steps.js';
import { labelColumn } from './label.js';
import { holdsCodes, holdsNames, holdsText, shareOf, type Inference, type SampledColumn, type Table } from './table.js';

/** These stand in ordinary names too. */
const MARKS = [';', '/', '\\', '|', ':', '.', ' - ', '-'];

const CLOSING_TAG = /<\/\w+>/;

const stepsOf = (cell: unknown, separator: string): string[] =>
  String(cell)
    .split(separator)
    .map((step) => step.trim())
    .filter(Boolean);

/** In lists of tags or names, an entry may stand anywhere. In lineages, it has the same ancestors each time. */
function areLineages(paths: string[][]): boolean {
  const places = new Set(paths.flatMap((steps) => steps.map((_, end) => steps.slice(0, end + 1).join(';'))));
  // An empty rank such as "s__" comes under many names.
  const names = [...places]
    .map((place) => place.slice(place.lastIndexOf(';') + 1))
    .filter((name) => !name.endsWith('__'));
  return new Set(names).size >= names.length * 0.8 && paths.some(({ length }) => length > 2);
}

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
    // Between digits, a mark is part of a fraction, a time or a date.
    const splitsNumber = ([first, second]: string[]): boolean =>
      /(?:^|\s)\d+$/.test(first) && /^\d+(?:\s|$)/.test(second);
    if (MARKS.includes(separator) && shareOf(long, splitsNumber) > 0.5) return false;
    if (separator === ';' && !areLineages(long)) return false;
    // A dot is mostly part of a name, unless the names are long and all alike.
    if (separator === '.' && (long.some((steps) => /\s/.test(steps.join())) || tops.size * 2 > paths.length))
      return false;
    // So is a hyphen, unless it stands in every name, between words.
    if (separator === '-' && (long.length < paths.length || tops.size * 3 > paths.length || /\d/.test(cells.join())))
      return false;
    return tops.size < paths.length || (ARROWS.includes(separator) && long.length === paths.length);
  });
}

/** Whether paths with slashes are those of files: deep, with their folders listed, or the only names and all in folders. */
function areFolders(paths: string[][], areOnlyNames: boolean): boolean {
  const listed = new Set(paths.map((steps) => steps.join('\n')));
  const tops = paths.map(([top]) => top);
  const sharesTops = new Set(tops).size > 1 && tops.every((top) => tops.indexOf(top) < tops.lastIndexOf(top));
  const isListing = paths.some((steps) => steps.length > 2 || listed.has(steps.slice(0, -1).join('\n')));
  return isListing || (areOnlyNames && sharesTops && listed.size === paths.length);
}

/** What becomes of rows that share a path. Those with names hang under it. Samples count wherever their lineage ends. */
function optionsForShared(table: Table, column: SampledColumn, isLineage: boolean): ReadContext {
  const label = labelColumn(table, column);
  if (label && label !== column && !(isLineage && holdsCodes(label)))
    return { labelField: label.name, hangsUnderPath: true };
  return isLineage ? { parentValue: 'add' } : {};
}

/** A column of paths, such as `src/a.ts`, `Food > Fruit` or `Plants; Trees; Oak`. */
export const inferPaths: Inference = function* (table) {
  const { options, free, readsAsList } = table;
  const named = free.filter(holdsNames).length;
  const candidates: Candidate[] = [];
  for (const column of free.filter((each) => holdsText(each) && each.filled > 0.6)) {
    const { name, cells, distinct } = column;
    const separator = options.pathSeparator || separatorOf(cells);
    if (!separator || !cells.some((cell) => String(cell).includes(separator))) continue;
    const paths = cells.map((cell) => stepsOf(cell, separator));
    // A lineage is longer than other names.
    const isLineage = separator === ';' || (separator === '|' && !holdsNames(column) && areLineages(paths));
    if (!isLineage && !holdsNames(column)) continue;
    const isFolders = /[\\/]/.test(separator) && areFolders(paths, named === 1);
    const isSure = ARROWS.includes(separator) || isFolders || isLineage || !!options.pathSeparator;
    // Among other names, a slash or a dash is more likely part of one.
    const chance = isSure
      ? 0
      : separator === '-'
        ? CHANCE.high
        : !readsAsList && named <= 2
          ? CHANCE.some
          : CHANCE.even;
    const shared = distinct < cells.length && optionsForShared(table, column, isLineage);
    candidates.push({
      kind: 'paths',
      options: { pathField: name, pathSeparator: separator, ...shared },
      evidence: { chance, fit: isSure ? 1 : shareOf(paths, (steps) => steps.length > 1) },
      reason: `${quote(name)} could be a path, with ${quote(separator)} between its steps.`,
    });
    yield undefined;
  }
  return candidates;
};
