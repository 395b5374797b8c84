import { isWord } from '../../../data/numbers.js';
import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { isCell, isDatum } from '../../../data/schema.js';
import { nameCounter } from '../tables/header.js';
import { tableOf, type Converter } from './converter.js';

/** The cells of each column, if all have the same rows: as lists, or as objects by the index of the frame. */
function columnsOf(contents: unknown[]): unknown[][] | undefined {
  if (contents.every(Array.isArray))
    return contents.every(({ length }) => length === contents[0].length) ? contents : undefined;
  if (!contents.every(isDatum)) return undefined;
  const index = Object.keys(contents[0]);
  const isAlike = (column: Datum): boolean =>
    Object.keys(column).length === index.length && index.every((key) => key in column);
  return contents.every(isAlike) ? contents.map((column) => index.map((key) => column[key])) : undefined;
}

/** An index of names, or of lists of them, comes before the other columns. One of numbers only counts the rows. */
function frameOf(columns: unknown[], rows: unknown[][], index: unknown[]): Records {
  const steps = index.map((entry) => [entry].flat());
  const isNamed = index.length === rows.length && steps.flat().some((step) => typeof step === 'string' && isWord(step));
  if (!isNamed) return { format: 'pandas', ...tableOf(columns, rows) };
  const names = steps[0].map((_, level) => (steps[0].length > 1 ? `level_${level}` : 'index'));
  return {
    format: 'pandas',
    ...tableOf(
      [...names, ...columns],
      rows.map((cells, row) => [...steps[row], ...cells]),
    ),
  };
}

/** A data frame, with `orient` "split", "columns" or "list". "records" is a plain list, and "index" is keyed by name. */
export const pandas: Converter = (value, options) => {
  if (!isDatum(value)) return undefined;
  if (Array.isArray(value.columns) && Array.isArray(value.data) && value.data.every(Array.isArray))
    return frameOf(value.columns, value.data, Array.isArray(value.index) ? value.index : []);
  const names = Object.keys(value);
  const contents = Object.values(value);
  const columns = names.length > 1 && !('children' in value) ? columnsOf(contents) : undefined;
  if (!columns?.[0].length || !columns.every((cells) => cells.every(isCell))) return undefined;
  // Groups of equal size look the same. But a frame has columns of different kinds, known names, or a numbered index.
  const kinds = columns.map((cells) => new Set(cells.filter((cell) => cell != null).map((cell) => typeof cell)));
  const isMixed = kinds.every(({ size }) => size <= 1) && new Set(kinds.flatMap((kind) => [...kind])).size > 1;
  const isNumbered = isDatum(contents[0]) && Object.keys(contents[0]).every((key, index) => key === String(index));
  if (!isMixed && !isNumbered && !nameCounter(options)(names)) return undefined;
  const rows = columns[0].map((_, row) => columns.map((cells) => cells[row]));
  return frameOf(names, rows, isDatum(contents[0]) ? Object.keys(contents[0]) : []);
};
