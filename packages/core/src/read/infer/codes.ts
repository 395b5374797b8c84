import { INTEGER } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { inChunks, type Task } from '../../task.js';
import { outlineCode, parentCode } from '../shapes/outline-rows.js';
import { labelOption } from './label.js';
import { NAMED } from './names.js';
import type { Inference, SampledColumn } from './table.js';

const SEPARATORS = ['.', '-'];

/** How the codes of a column hang together, if each one's parent is among them. */
function* surveyCodes(
  rows: Datum[],
  { get }: SampledColumn,
  separator: string,
): Task<{ depth: number; counts: boolean } | undefined> {
  const codes = new Set<string>();
  let listed = 0;
  yield* inChunks(0, rows.length, (from, to) => {
    for (const row of rows.slice(from, to)) {
      const code = outlineCode(get(row), separator);
      if (!code) continue;
      codes.add(code);
      listed++;
    }
  });
  const children = [...codes].filter((code) => code.includes(separator));
  if (codes.size < listed || !children.length || !children.every((code) => codes.has(parentCode(code, separator))))
    return undefined;
  const depth = children.reduce((most, code) => Math.max(most, code.split(separator).length), 0);
  // In a numbered outline, 1.2 comes with 1.1.
  const follows = (code: string): boolean => {
    const parent = parentCode(code, separator);
    const number = Number(code.slice(parent.length + 1));
    return number === 1 || codes.has(parent + separator + (number - 1));
  };
  return { depth, counts: children.every(follows) };
}

/** Ids that hold the id of their parent: `app.net.http`, or `1.2.3` in a numbered outline. */
export const inferCodes: Inference = function* (table) {
  const { rows, options, columns, free } = table;
  const own = columns.filter(({ name }) => name === options.idField);
  for (const column of options.idField ? own : free) {
    const texts = column.cells.map(String);
    if (column.filled < 0.6 || column.kind === 'date' || column.kind === 'other') continue;
    for (const separator of SEPARATORS) {
      const isLikely = texts.filter((text) => text.includes(separator) && !/\s/.test(text)).length * 4 >= texts.length;
      const found = isLikely ? yield* surveyCodes(rows, column, separator) : undefined;
      if (!found) continue;
      // Prices and versions are numbers with dots too.
      const isNumeric = texts.filter((text) => /^[\d.-]+$/.test(text)).length * 2 > texts.length;
      const headings = texts.filter((text) => INTEGER.test(text)).length;
      const leadsTable = column === columns[0] && !NAMED.amount(column.name);
      const standsAsOutline =
        NAMED.outline(column.name) || (leadsTable && (found.counts || (headings > 1 && INTEGER.test(texts[0]))));
      const isProven = isNumeric
        ? !/version|release/i.test(column.name) && (standsAsOutline || (found.depth > 2 && found.counts))
        : separator === '.' || NAMED.id(column.name);
      if (!isProven) continue;
      const fields = { idField: column.name, pathSeparator: separator, ...labelOption(table, [column]) };
      return [
        {
          shape: 'codes',
          options: fields,
          isProven,
          reason: `Each ${quote(column.name)} starts with that of its parent.`,
        },
      ];
    }
  }
  return [];
};
