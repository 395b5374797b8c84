import type { Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { datumOf } from './summary.js';
import { HIDDEN_ROOT, type Tree } from './tree.js';

const schemas = new WeakMap<Tree, { version: number; schema: Schema }>();

/** The fields of the nodes that a model has now. */
export function schemaOf({ whole }: Tree): Schema {
  const { version, data, removed } = whole;
  if (schemas.get(whole)?.version !== version)
    schemas.set(whole, { version, schema: new Schema(removed ? data.filter((_, node) => !removed[node]) : data) });
  return schemas.get(whole)!.schema;
}

/** Reads a field of any node. Undefined without a field. */
export function nodeFieldReader(tree: Tree, field: Field | undefined): ((node: number) => unknown) | undefined {
  if (!field) return undefined;
  const get = schemaOf(tree).getter(field);
  return (node) => (node === HIDDEN_ROOT ? undefined : get(datumOf(tree, node)));
}

/** A cell as text to show. */
export const textOfCell = (cell: unknown): string =>
  cell == null || typeof cell === 'function' ? '' : String(cell).trim();
