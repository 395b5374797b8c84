import { toNumber } from '../../data/numbers.js';
import { DEFAULT_NAMES, groupFields, type Datum, type ReadOptions } from '../../data/options.js';
import { rowPacker } from '../../data/packed-rows.js';
import { DataError, quote, type ProblemLog } from '../../data/problems.js';
import type { Records } from '../../data/records.js';
import { looseName } from '../../data/schema.js';
import { repeat, type Task } from '../../task.js';
import { CellReader } from './cells.js';

/** In order of preference: a comma inside cells is far likelier than any of the others. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_ROWS = 60;

const filled = (cells: string[]): number => cells.reduce((count, cell) => count + (cell ? 1 : 0), 0);

function sampleRows(text: string, delimiter: string): string[][] {
  const reader = new CellReader(text.slice(0, 2 ** 18), delimiter);
  const rows: string[][] = [];
  for (let cells = reader.next(); cells && rows.length < SAMPLE_ROWS; cells = reader.next())
    if (filled(cells)) rows.push(cells);
  return rows;
}

/** The commonest number and how often it occurs; the larger wins a tie. */
function mode(numbers: number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** Counts the cells of a row that are column names which the options or the defaults look for. */
function nameCounter(options: ReadOptions): (cells: string[]) => number {
  const { idField, parentField, pathField, labelField, valueField, groupBy } = options;
  const fields = [idField, parentField, pathField, labelField, valueField, ...groupFields(groupBy), 'source', 'target'];
  const names = [...fields, ...Object.values(DEFAULT_NAMES).flat()].filter((name) => typeof name === 'string');
  const known = new Set(names.filter(Boolean).map(looseName));
  return (cells) => cells.filter((cell) => known.has(looseName(cell))).length;
}

/** The delimiter that lays bare a header, or else splits the most rows alike; none if the text is one column. */
function detectDelimiter(text: string, countNames: (cells: string[]) => number): string {
  const lines = sampleRows(text, '');
  let best = { delimiter: '', score: lines.length && countNames(lines[0]) ? SAMPLE_ROWS + lines.length : 0 };
  for (const delimiter of DELIMITERS) {
    const rows = sampleRows(text, delimiter);
    const split = rows.filter((cells) => cells.length > 1);
    const names = Math.max(0, ...split.map(countNames));
    const [, alike] = mode(split.map((cells) => cells.length));
    const score = names * SAMPLE_ROWS + alike;
    if (score > best.score && (names || alike * 2 >= rows.length)) best = { delimiter, score };
  }
  return best.delimiter;
}

/** How many rows that are not blank come before the header. */
function countTitleRows(rows: string[][], countNames: (cells: string[]) => number): number {
  const [usual] = mode(rows.map(filled).filter((count) => count > 1));
  const isWide = (cells: string[]): boolean => filled(cells) >= usual;
  const firstWide = rows.findIndex(isWide);
  // A title such as "Name: report" may hold a known name, but a header holds more, or is at least as wide.
  let header = firstWide;
  let best = 0;
  rows.slice(0, firstWide + 8).forEach((cells, index) => {
    const score =
      countNames(cells) && filled(cells) > Math.min(1, usual - 1) ? countNames(cells) + (isWide(cells) ? 0.5 : 0) : 0;
    if (score > best && !(best > 1 && isWide(rows[header]) && score < 2.5)) {
      header = index;
      best = score;
    }
  });
  return Math.max(0, header);
}

/** Column names that are distinct; a column without a name is given one only if it holds something. */
function nameColumns(header: string[], rows: string[][], log: ProblemLog): string[] {
  const seen = new Map<string, number>();
  return header.map((cell, index) => {
    if (!cell) return rows.some((cells) => cells[index]) ? `column ${index + 1}` : '';
    const count = (seen.get(looseName(cell)) ?? 0) + 1;
    seen.set(looseName(cell), count);
    if (count === 2)
      log.warn(
        'repeated-column',
        `Several columns are named ${quote(cell)}. The first has that name, and the second is ${quote(cell + ' 2')}.`,
      );
    return count > 1 ? `${cell} ${count}` : cell;
  });
}

/** Whether a row has only words, and those only above columns of numbers, with other columns left empty. */
function isUnitsRow(cells: string[], below: string[][]): boolean {
  const isNumber = (cell = ''): boolean => [toNumber(cell, '.'), toNumber(cell, ',')].some(Number.isFinite);
  const isUnit = (cell: string, column: number): boolean =>
    !isNumber(cell) && below.every((row) => !row[column] || isNumber(row[column]));
  const leavesText = cells.some((cell, column) => !cell && below.every((row) => row[column] && !isNumber(row[column])));
  return below.length > 1 && leavesText && cells.every((cell, column) => !cell || isUnit(cell, column));
}

function chosenDelimiter(option: string | undefined): string | undefined {
  if (option === '\\t' || option === 'tab') return '\t';
  if (option && option.length > 1)
    throw new DataError('invalid-option', `delimiter must be one character or "tab", not ${quote(option)}.`);
  return option || undefined;
}

export function* parseTable(source: string, options: ReadOptions, log: ProblemLog): Task<Records> {
  const declared = /^\s*"?sep=([^\r\n"])"?[^\r\n]*(?:\r\n|\r|\n)/i.exec(source.slice(0, 200));
  const text = declared ? source.slice(declared[0].length) : source;
  const countNames = nameCounter(options);
  const delimiter = chosenDelimiter(options.delimiter) ?? declared?.[1] ?? detectDelimiter(text, countNames);
  const sample = sampleRows(text, delimiter);
  if (!sample.length) return { value: [] };

  const isPathList =
    !delimiter && !sample.some(countNames) && sample.filter(([cell]) => /[\\/]/.test(cell)).length * 2 > sample.length;
  let titles = isPathList ? -1 : countTitleRows(sample, countNames);
  const header = isPathList ? ['path'] : sample[titles];
  if (sample.length === 1 && !isPathList && !countNames(header)) {
    throw new DataError(
      'no-rows',
      `The text ${quote(header.join(delimiter))} is neither JSON nor a table with rows under a header.`,
    );
  }
  const columns = nameColumns(header, sample.slice(titles + 1), log);
  const toRow = rowPacker(text, columns);
  const reader = new CellReader(text, delimiter, declared ? 2 : 1);
  const rows: Datum[] = [];
  const lines: number[] = [];
  const readRow = (): boolean => {
    const start = reader.offset;
    const cells = reader.next();
    if (!cells) return false;
    if (!cells.some(Boolean) || titles-- >= 0) return true;
    // Files joined end to end repeat their header.
    if (cells[0] === header[0] && header.length > 1 && header.every((cell, i) => cell === cells[i])) return true;
    const row = reader.rowLine;
    if (!rows.length && isUnitsRow(cells, sample.slice(sample.indexOf(header) + 2))) {
      log.warn('units-row', `Line ${row} holds units and no data, and was left out.`, row);
      return true;
    }
    if (cells.length > columns.length && filled(cells.slice(columns.length))) log.fault('extra-cells', () => ({ row }));
    lines.push(row);
    rows.push(toRow(cells, start, reader.offset));
    return true;
  };
  yield* repeat(readRow, () => reader.offset / text.length);
  const line = reader.openQuoteLine;
  if (line)
    log.warn(
      'open-quote',
      `A quote on line ${line} is never closed, and was read as text. Close it, or double it inside a quoted cell.`,
      line,
    );
  return { value: rows, lines, columns: columns.filter(Boolean), delimiter };
}
