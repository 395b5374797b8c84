import type { Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { datumOf } from './summary.js';
import { HIDDEN_ROOT, perVersion, type Tree } from './tree.js';

const schemas = perVersion(
  ({ data, removed }) => new Schema(removed ? data.filter((_, node) => !removed[node]) : data),
);

/** The fields of the nodes that a model has now. */
export const schemaOf = ({ whole }: Tree): Schema => schemas(whole);

/** Reads a field of any node. Undefined without a field. */
export function nodeFieldReader(tree: Tree, field: Field | undefined): ((node: number) => unknown) | undefined {
  if (!field) return undefined;
  const get = schemaOf(tree).getter(field);
  return (node) => (node === HIDDEN_ROOT ? undefined : get(datumOf(tree, node)));
}

/** A cell as text to show. */
export const textOfCell = (cell: unknown): string =>
  cell == null || typeof cell === 'function' ? '' : String(cell).trim();
