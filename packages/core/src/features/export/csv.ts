import { chooseDecimal, isNumber } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import type { Tree } from '../../model/tree.js';
import { FORMULA } from '../formats/tables/cells.js';
import { flatCells, numberText } from '../edits/cells.js';
import { readsBack, withPlainNumbers, type ExportedRows } from './export-rows.js';

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text, and the reader takes that off again. */
const asText = (text: string): string => (FORMULA.test(text) && !isSignedAmount(text) ? `'${text}` : text);

const isSignedAmount = (text: string): boolean => /^[-+]/.test(text) && isNumber(text);

/** Text that a spreadsheet would make a number or a date of. */
const DIGITS = /^[-+]?\d[\d.,:/ e-]*$/i;

/** The rows as RFC 4180 has them. A table that came with semicolons keeps those, since they go with its decimal mark. */
function csvOf(tree: Tree, data: Datum[], order: string[]): string {
  const delimiter = tree.origin.delimiter === ';' ? ';' : ',';
  const options = { decimal: tree.fields.options.decimal, foundDelimiter: delimiter };
  const rows = withPlainNumbers(tree, data, options).map((row) => new Map(flatCells(row)));
  const used = new Set<string>();
  for (const row of rows) for (const name of row.keys()) used.add(name);
  const names = new Set([...order.filter((name) => used.has(name)), ...used]);
  const columns = [...names].map((name) => ({
    name,
    isText: !!tree.origin.textColumns?.includes(name),
    decimal: chooseDecimal(
      rows.map((row) => row.get(name)),
      options,
    ),
  }));
  const textOf = (cell: unknown, { decimal, isText }: (typeof columns)[number]): string => {
    if (typeof cell === 'number') return Number.isFinite(cell) ? numberText(cell, decimal) : '';
    const text = cell == null || typeof cell === 'function' ? '' : String(cell).trim();
    return isText && DIGITS.test(text) ? `="${text}"` : asText(text);
  };
  const lineOf = (texts: string[]): string =>
    `${texts.map((text) => (/[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join(delimiter)}\r\n`;
  const lines = rows.map((row) => lineOf(columns.map((column) => textOf(row.get(column.name), column))));
  return rows.length ? lineOf([...names].map(asText)) + lines.join('') : '';
}

/** Cells that were left empty to repeat the one above stay empty, as long as they would be read that way again. */
export function asCsv(tree: Tree, { rows, unfilled, columns }: ExportedRows): string {
  const asItCame = unfilled && csvOf(tree, unfilled, columns);
  return asItCame && readsBack(tree, asItCame) ? asItCame : csvOf(tree, rows, columns);
}
