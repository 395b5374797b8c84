import type { ReadOptions } from '../../../data/options.js';
import { DataError, quote } from '../../../data/problems.js';
import { CellReader } from './cells.js';
import { countFilled, mode, SAMPLE_ROWS, type GridRow, type NameCounter } from './header.js';

/** In order of preference: a comma inside cells is far likelier than any of the others. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 2 ** 18;

/** The first rows that are not blank, from a line on. */
export function sampleRows(reader: CellReader, fromLine = 0): GridRow[] {
  const rows: GridRow[] = [];
  for (let cells = reader.next(); cells && rows.length < SAMPLE_ROWS; cells = reader.next())
    if (reader.rowLine >= fromLine && countFilled(cells)) rows.push({ cells, line: reader.rowLine });
  return rows;
}

/** The delimiter that lays bare a header, or else splits the most rows alike; none if the text is one column. */
export function detectDelimiter(text: string, countNames: NameCounter, fromLine = 0): string {
  const rowsBy = (delimiter: string): (readonly unknown[])[] =>
    sampleRows(new CellReader(text.slice(0, SAMPLE_CHARACTERS), delimiter), fromLine).map(({ cells }) => cells);
  const lines = rowsBy('');
  let best = { delimiter: '', score: lines.length && countNames(lines[0]) ? SAMPLE_ROWS + lines.length : 0 };
  for (const delimiter of DELIMITERS) {
    const rows = rowsBy(delimiter);
    const split = rows.filter((cells) => cells.length > 1);
    const names = Math.max(0, ...split.map(countNames));
    const [, alike] = mode(split.map((cells) => cells.length));
    const score = names * SAMPLE_ROWS + alike;
    if (score > best.score && (names || alike * 2 >= rows.length)) best = { delimiter, score };
  }
  return best.delimiter;
}

export function chosenDelimiter({ delimiter }: ReadOptions): string | undefined {
  if (delimiter === '\\t' || delimiter === 'tab') return '\t';
  if (delimiter && delimiter.length > 1)
    throw new DataError('invalid-option', `delimiter must be one character or "tab", not ${quote(delimiter)}.`);
  return delimiter || undefined;
}
