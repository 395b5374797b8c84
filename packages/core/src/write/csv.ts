import { chooseDecimal } from '../data/numbers.js';
import type { Tree } from '../model/tree.js';
import { FORMULA } from '../read/tables/cells.js';
import { flatCells, numberText } from './cells.js';
import { withPlainNumbers, type ExportedRows } from './export-rows.js';

const PLAIN_NUMBER = /^[-+]?\d[\d.,]*(?:e[-+]?\d+)?%?$/i;

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text, and the reader takes that off again. */
const asText = (text: string): string => (FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text);

/** The rows as RFC 4180 has them. A table that came with semicolons keeps those, since they go with its decimal mark. */
export function asCsv(tree: Tree, exported: ExportedRows): string {
  const delimiter = tree.origin.delimiter === ';' ? ';' : ',';
  const options = { decimal: tree.fields.options.decimal, foundDelimiter: delimiter };
  const rows = withPlainNumbers(tree, exported.rows, options).map((row) => new Map(flatCells(row)));
  const names = new Set<string>();
  for (const row of rows) for (const name of row.keys()) names.add(name);
  const columns = [...names].map((name) => ({
    name,
    decimal: chooseDecimal(
      rows.map((row) => row.get(name)),
      options,
    ),
  }));
  const textOf = (cell: unknown, decimal: string): string => {
    if (typeof cell === 'number') return Number.isFinite(cell) ? numberText(cell, decimal) : '';
    return cell == null || typeof cell === 'function' ? '' : asText(String(cell).trim());
  };
  const lineOf = (texts: string[]): string =>
    `${texts.map((text) => (/[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(delimiter)}\r\n`;
  const lines = rows.map((row) => lineOf(columns.map(({ name, decimal }) => textOf(row.get(name), decimal))));
  return rows.length ? lineOf([...names].map(asText)) + lines.join('') : '';
}
