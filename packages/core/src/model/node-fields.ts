import { isJit, jit } from '../data/jit.js';
import type { Field } from '../data/options.js';
import { attributeOf, warning, type Problem } from '../data/problems.js';
import { Schema } from '../data/schema.js';
import { linkDataOf } from './parents.js';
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

/** A warning if an option names a field that neither the nodes nor the links have. */
export function unknownField(tree: Tree, option: string, field: Field | undefined): Problem | undefined {
  const message = field && schemaOf(tree).missing(attributeOf(option), field);
  const isOnLinks = !!message && new Schema(linkDataOf(tree)).has([String(field)]);
  return message && !isOnLinks ? warning('unknown-field', message) : undefined;
}

/** Whether the data is in the format of the JavaScript InfoVis Toolkit, and gives its nodes colours. */
export const hasOwnColors = perVersion((tree) => {
  const { sample } = schemaOf(tree);
  return isJit(sample) && sample.some((datum) => jit.color(datum) != null);
});
