import { idsInCell } from '../../data/id-lists.js';
import type { Datum, Field } from '../../data/options.js';
import { toKey } from '../../model/key-index.js';
import { schemaOf } from '../../model/node-fields.js';
import type { Tree } from '../../model/tree.js';
import { idsAsText } from '../edits/ids-as-text.js';

/**
 * Rows in which the fields that name other nodes, such as partners, say what the rows themselves now say.
 * A node keeps its id when it is renamed, but its row may not. `idKey` is the column that rows go by, if not by those ids.
 */
export function withReferences(tree: Tree, rows: Datum[], fields: readonly Field[], idKey?: string): Datum[] {
  const keys = fields.flatMap((field) => schemaOf(tree).keyOf(field) ?? []);
  const nodeOf = (id: unknown): number => tree.ids.given.get(toKey(id) ?? '');
  const current = (id: unknown): unknown[] => {
    const node = nodeOf(id);
    if (!tree.has(node)) return [];
    const cell = node && idKey && tree.data[node][idKey];
    return [cell && toKey(cell) !== toKey(id) ? cell : id];
  };
  const renewed = (row: Datum, key: string): [string, unknown][] => {
    const before = idsInCell(row[key], (text) => nodeOf(text) > 0);
    const ids = before.flatMap(current);
    if (String(ids) === String(before)) return [];
    return [[key, Array.isArray(row[key]) ? ids : idsAsText(ids, row[key])]];
  };
  return keys.length
    ? rows.map((row) => ({ ...row, ...Object.fromEntries(keys.flatMap((key) => renewed(row, key))) }))
    : rows;
}
