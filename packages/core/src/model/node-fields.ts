import type { Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { datumOf } from './summary.js';
import { HIDDEN_ROOT, type Tree } from './tree.js';

/** Reads a field of any node. Undefined without a field. */
export function nodeFieldReader(tree: Tree, field: Field | undefined): ((node: number) => unknown) | undefined {
  if (!field) return undefined;
  const get = new Schema(tree.data).getter(field);
  return (node) => (node === HIDDEN_ROOT ? undefined : get(datumOf(tree, node)));
}

/** A cell as text to show. */
export const textOfCell = (cell: unknown): string =>
  cell == null || typeof cell === 'function' ? '' : String(cell).trim();
