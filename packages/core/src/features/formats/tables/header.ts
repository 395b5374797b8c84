import { isMissing, isNumber, isWord } from '../../../data/numbers.js';
import { DEFAULT_NAMES, namedColumns, type ReadOptions } from '../../../data/options.js';
import { DataError, quote, type ProblemLog } from '../../../data/problems.js';
import type { Omission } from '../../../data/records.js';
import { looseName } from '../../../data/schema.js';

/** A row of a table, and the line or the row of a sheet that it starts on. */
export interface GridRow {
  cells: readonly unknown[];
  line: number;
}

export type NameCounter = (cells: readonly unknown[]) => number;

export const SAMPLE_ROWS = 60;

export const isFilled = (cell: unknown): boolean => cell != null && cell !== '';
export const countFilled = (cells: readonly unknown[]): number => cells.filter(isFilled).length;

/** The commonest number and how often it occurs; the larger wins a tie. */
export function mode(numbers: number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** Counts the cells of a row that are column names which the options or the defaults look for. */
export function nameCounter(options: ReadOptions): NameCounter {
  const known = new Set([...namedColumns(options), ...Object.values(DEFAULT_NAMES).flat()].map(looseName));
  return (cells) => cells.filter((cell) => typeof cell === 'string' && known.has(looseName(cell))).length;
}

/** The columns in which the rows have numbers and nothing else. */
function numberColumns(rows: GridRow[], width: number): number[] {
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const cells = rows.map((row) => row.cells[column]).filter((cell) => !isMissing(cell));
    return cells.length > 0 && cells.every(isNumber);
  });
}

/** The place of the header among the rows: the first that is as wide as most, unless a later one is plainly better. */
function headerIndex(rows: GridRow[], countNames: NameCounter): number {
  // A narrow summary above the table may have more rows than the table.
  const widths = rows.map(({ cells }) => countFilled(cells)).filter((count) => count > 1);
  const [commonest] = mode(widths);
  const wide = widths.filter((width) => width > commonest * 2);
  const usual = wide.length > 2 && widths.indexOf(wide[0]) >= widths.lastIndexOf(commonest) ? mode(wide)[0] : commonest;
  const isWide = (index: number): boolean => countFilled(rows[index].cells) >= usual;
  const firstWide = rows.findIndex((_, index) => isWide(index));
  // One known name can be a cell of data, such as "title". In a header, words stand over the numbers.
  const isPlausible = (index: number, names: number): boolean => {
    const { cells } = rows[index];
    if (index <= firstWide || names > 1) return true;
    return numberColumns(rows.slice(index + 1), cells.length).some((column) => isWord(cells[column]));
  };
  // A title such as "Name: report" may hold a known name, but a header holds more, or is at least as wide.
  let header = firstWide;
  let best = 0;
  rows.slice(0, firstWide + 8).forEach(({ cells }, index) => {
    const names = countNames(cells);
    if (!names || countFilled(cells) <= Math.min(1, usual - 1) || !isPlausible(index, names)) return;
    const score = names + (isWide(index) ? 0.5 : 0);
    const isSettled = best > 1 && isWide(header) && score < 2.5;
    if (score <= best || isSettled) return;
    header = index;
    best = score;
  });
  // A pivot table's header may leave the corner empty, and is then narrower than its rows.
  const isData = !best && header > 0 && rows[header].cells.some(isNumber);
  const isHeader = ({ cells }: GridRow): boolean =>
    countFilled(cells) >= Math.max(2, usual - 1) && !cells.some(isNumber);
  const above = isData ? rows.slice(0, header).findLastIndex(isHeader) : -1;
  return above < 0 ? header : above;
}

/** Whether the first row is like those below it. A year over a column of numbers is a name. */
function isDataRow({ cells }: GridRow, below: GridRow[]): boolean {
  const numeric = numberColumns(below, cells.length);
  if (numeric.some((column) => isWord(cells[column]))) return false;
  if (numeric.length)
    return numeric.some((column) => isNumber(cells[column]) && !/^(?:19|20)\d\d$/.test(`${cells[column]}`));
  // No column is named by a code of the kind that it holds, such as "A00" over "A01".
  const formOf = (cell: unknown): string => String(cell).replace(/\d+/g, '0').replace(/[A-Z]/g, 'A');
  if (
    below.length > 3 &&
    /^A{1,2}0$/.test(formOf(cells[0])) &&
    below.every((row) => formOf(row.cells[0]) === formOf(cells[0]))
  )
    return true;
  // No name of a column comes back as a cell, unless the whole header does.
  const others = below.filter((row) => row.cells.some((cell, column) => cell !== cells[column]));
  const comesBack = (cell: unknown): boolean => isFilled(cell) && others.some((row) => row.cells.includes(cell));
  return cells.length > 1 && (comesBack(cells[0]) || (cells.length === 2 && comesBack(cells[1])));
}

/** Whether a column's name is not from the file. */
export const isMadeUp = (name: string): boolean => /^column \d+$/.test(name);

/** Column names that are distinct; a column without a name is given one only if it holds something. */
function nameColumns(header: readonly unknown[], below: GridRow[], log: ProblemLog): string[] {
  const seen = new Map<string, number>();
  return Array.from(header, (cell, index) => {
    const name = String(cell ?? '').trim();
    if (!name) return below.some(({ cells }) => isFilled(cells[index])) ? `column ${index + 1}` : '';
    const count = (seen.get(looseName(name)) ?? 0) + 1;
    seen.set(looseName(name), count);
    if (count === 2) {
      const message = `Several columns are named ${quote(name)}. The first has that name, and the second is ${quote(name + ' 2')}.`;
      log.warn('repeated-column', message);
    }
    return count > 1 ? `${name} ${count}` : name;
  });
}

/** Whether a row has only words, and those only above columns of numbers, with other columns left empty. */
function isUnitsRow({ cells }: GridRow, below: GridRow[]): boolean {
  const numeric = numberColumns(below, cells.length);
  const isText = (column: number): boolean =>
    below.every((row) => isFilled(row.cells[column]) && !isNumber(row.cells[column]));
  const leavesText = cells.some((cell, column) => !isFilled(cell) && isText(column));
  const hasOnlyUnits = cells.every((cell, column) => !isFilled(cell) || (!isNumber(cell) && numeric.includes(column)));
  return below.length > 1 && leavesText && hasOnlyUnits;
}

function chosenLine({ headerRow }: ReadOptions): number | undefined {
  if (headerRow == null) return undefined;
  const line = Number(headerRow);
  if (Number.isInteger(line) && line >= 0) return line;
  throw new DataError(
    'invalid-option',
    `header-row must be a line number from 1, or 0 for none, not ${quote(headerRow)}.`,
  );
}

export interface Header {
  /** Empty for a column that is left out. */
  columns: string[];
  isHeadless: boolean;
  /** The rows above the header that are as wide as it, and so may be data. */
  leftOut: Omission;
  /** Whether a row is data, and not a title, units, or the header once more. */
  isData(cells: readonly unknown[], line: number): boolean;
  /** Whether the first cell of a row is enough to show that it is. */
  startsData(cell: string, line: number): boolean;
}

/** The line from which rows are sampled for `findHeader`. */
export const firstSampledLine = (options: ReadOptions): number => chosenLine(options) ?? 0;

/** Finds the header from the first rows that are not blank. */
export function findHeader(sample: GridRow[], options: ReadOptions, log: ProblemLog): Header {
  const countNames = nameCounter(options);
  const chosen = chosenLine(options);
  if (chosen && sample[0]?.line !== chosen)
    throw new DataError('invalid-option', `header-row is ${chosen}, but no row starts on that line.`);
  const index = chosen === undefined ? headerIndex(sample, countNames) : 0;
  const first = sample[index];
  const mayGuess = chosen === undefined && !options.withoutInference && !countNames(first.cells);
  const hasHeader = chosen !== 0 && !(mayGuess && isDataRow(first, sample.slice(index + 1)));
  const below = sample.slice(hasHeader ? index + 1 : index);
  const names = hasHeader ? first.cells : new Array(Math.max(...below.map(({ cells }) => cells.length)));

  let firstDataLine = hasHeader ? first.line + 1 : first.line;
  // In a statement without a header, the rows with only a name that stand above the first amount are headings too.
  const isHeading = ({ cells }: GridRow): boolean =>
    countFilled(cells) === 1 && isWord(cells[0]) && !String(cells[0]).startsWith('#');
  if (!hasHeader && below.slice(0, -1).some(isHeading) && names.length > 1)
    firstDataLine = sample[sample.slice(0, index).findLastIndex((row) => !isHeading(row)) + 1].line;
  if (hasHeader && below.length && isUnitsRow(below[0], below.slice(1))) {
    const { line } = below[0];
    log.warn('units-row', `Line ${line} holds units and no data, and was left out.`, line);
    firstDataLine = line + 1;
  }
  // Files joined end to end repeat their header.
  const isRepeat = (cells: readonly unknown[]): boolean =>
    cells[0] === names[0] && hasHeader && names.length > 1 && names.every((name, column) => name === cells[column]);
  return {
    columns: nameColumns(names, below, log),
    isHeadless: !hasHeader,
    leftOut: {
      count: sample.slice(0, index).filter(({ cells }) => countFilled(cells) >= Math.max(3, countFilled(first.cells)))
        .length,
      things: `rows above the header on line ${first.line}`,
      advice: 'If the table starts there, set header-row.',
    },
    isData: (cells, line) => line >= firstDataLine && cells.some(isFilled) && !isRepeat(cells),
    startsData: (cell, line) => line >= firstDataLine && cell !== '' && cell !== names[0],
  };
}
