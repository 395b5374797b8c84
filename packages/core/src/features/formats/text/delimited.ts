import { isNumber } from '../../../data/numbers.js';
import { DEFAULT_NAMES, groupFields, type Datum, type ReadOptions } from '../../../data/options.js';
import { DataError, quote } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import { Schema } from '../../../data/schema.js';
import { checkCells, checkNodes, checkRows } from '../../../read/limits.js';
import { repeat, type Task } from '../../../task.js';
import { EXTRA_CELLS } from '../faults.js';
import { shareOf } from '../infer/table.js';
import { CellReader } from '../tables/cells.js';
import { chosenDelimiter, detectDelimiter, sampleRows } from '../tables/delimiter.js';
import { countFilled, findHeader, firstSampledLine, mode, nameCounter, type GridRow } from '../tables/header.js';
import { indentedColumn, withLevels, withStaircase } from '../tables/indents.js';
import { rowPacker } from '../tables/row-packer.js';
import { CERTAINTY, haveOtherColumns, type Format, type TextInput } from './format.js';

/** Sentences and code have commas too, but they do not line up, and no column is named by so many words. */
function isProse(columns: string[], sample: GridRow[], data: GridRow[]): boolean {
  // Neither has a column of numbers.
  const holdsNumbers = (column: number): boolean =>
    shareOf(data, ({ cells }) => isNumber(cells[column]) && cells.length <= columns.length) >= 0.9;
  if (data.length > 2 && columns.length > 1 && columns.some((_, column) => holdsNumbers(column))) return false;
  const alike = sample.filter(({ cells }) => cells.length === columns.length);
  const isSentence = (cell: unknown): boolean => /^(?:\S+\s+){6}|\p{Ll}{3}[.!?]$/u.test(String(cell));
  // A row may leave out its last cells, if the rows agree on that.
  const [width, usual] = mode(data.map(({ cells }) => cells.length));
  const linesUp =
    alike.length * 2 > (data.length > 2 ? data.length + 1 : sample.length) ||
    (width > 1 && usual === data.length && usual * 2 >= sample.length - 1);
  return !linesUp || sample.every(({ cells }) => cells.some(isSentence));
}

/** Whether every row is a node, so that too many can be refused before they are all in memory. */
function hasNodePerRow(columns: string[], options: ReadOptions): boolean {
  const namesParents = options.parentField || (!options.pathField && new Schema([], columns).has(DEFAULT_NAMES.parent));
  return !!namesParents && !groupFields(options.groupBy).length && !options.graph;
}

function* parseDelimited({ text: source, head, options, log }: TextInput): Task<Records> {
  const declared = /^\s*"?sep=([^\r\n"])"?[^\r\n]*(?:\r\n|\r|\n)/i.exec(source.slice(0, 200));
  const text = declared ? source.slice(declared[0].length) : source;
  const countNames = nameCounter(options);
  const delimiter =
    chosenDelimiter(options) ?? declared?.[1] ?? detectDelimiter(text, countNames, firstSampledLine(options));
  const newReader = (): CellReader => new CellReader(text, delimiter, declared ? 2 : 1);
  const sample = sampleRows(newReader(), firstSampledLine(options));
  if (!sample.length && !options.headerRow) return { value: [] };
  if (sample.length === 1 && options.headerRow == null && !countNames(sample[0].cells)) {
    const message = `The text ${quote(sample[0].cells.join(delimiter))} is neither JSON nor a table with rows under a header.`;
    throw new DataError('no-rows', message);
  }

  const { columns, isHeadless, isData, startsData, leftOut } = findHeader(sample, options, log);
  // Lines without a delimiter are a column only under a plain name.
  const isColumn = /^\p{L}[\p{L}\p{N} _()-]*$/u.test(columns[0]) && !isHeadless && !haveOtherColumns(head);
  const data = sample.filter(({ cells, line }) => isData(cells, line));
  const isTable = !isProse(columns, sample, data) && (!!delimiter || isColumn);
  const indented = delimiter && !options.withoutInference ? indentedColumn(newReader(), isData) : undefined;
  const indents: number[] = [];
  const checkCount = hasNodePerRow(columns, options) ? checkNodes : checkRows;
  const toRow = rowPacker(text, columns);
  const reader = newReader();
  const rows: Datum[] = [];
  const lines: number[] = [];
  const textColumns = new Set<string>();
  const mayKeepText = text.includes('="');
  const readRow = (): boolean => {
    if (!reader.advance()) return false;
    const row = reader.rowLine;
    if (!startsData(reader.cell(0), row) && !isData(reader.cells(), row)) return true;
    if (reader.cellCount > columns.length && countFilled(reader.cells().slice(columns.length)))
      log.fault(EXTRA_CELLS, () => ({ row }));
    lines.push(row);
    checkCount(lines.length, options);
    checkCells(lines.length * columns.length, options);
    rows.push(toRow(reader));
    for (let column = 0; mayKeepText && column < Math.min(reader.cellCount, columns.length); column++)
      if (reader.isKeptAsText(column)) textColumns.add(columns[column]);
    if (indented !== undefined) indents.push(reader.indentOf(indented));
    return true;
  };
  yield* repeat(readRow, () => reader.offset / text.length);
  const line = reader.openQuoteLine;
  if (line) {
    const message = `A quote on line ${line} is never closed, and was read as text. Close it, or double it inside a quoted cell.`;
    log.warn('open-quote', message, line);
  }
  const start = sample[0].cells.join(delimiter);
  const records = {
    value: rows,
    lines,
    columns: columns.filter(Boolean),
    delimiter,
    textColumns: textColumns.size ? [...textColumns] : undefined,
    isHeadless,
    leftOut: [leftOut],
    start,
    isProse: !isTable,
  };
  return options.withoutInference ? records : withStaircase(withLevels(records, indents));
}

/** Cells between commas or another delimiter. Any text can be cut up so, but is drawn only if it lines up as a table. */
export const delimited: Format = (input) => ({
  name: 'csv',
  certainty: CERTAINTY.possible,
  records: parseDelimited(input),
});
