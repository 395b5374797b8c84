import { cached } from '../cached.js';
import { chooseDecimal, toNumber } from '../data/numbers.js';
import type { Datum, Field } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { Schema } from '../data/schema.js';
import { HIDDEN_ROOT } from './structure.js';
import { isSame } from './totals.js';
import { perVersion, type Tree } from './tree.js';

/** The rows that count at a node itself, after filters. A group has none. */
export const rowsAt = ({ rowsOf, whole }: Tree, node: number): Datum[] =>
  node ? ((rowsOf ?? whole.rowsOf)?.(node) ?? whole.rows.get(node) ?? [whole.data[node]]) : [];

/** The rows in a node's branch. A node of a graph has only its own. */
export const rowsIn = (tree: Tree, top: number): Datum[] =>
  Array.from(tree.graph && top ? [top] : tree.preorder(top)).flatMap((node) => rowsAt(tree, node).map(plainDatum));

/** The sum of a column over each node's branch. A parent's cell that is the total of those below it is not added to them. */
function columnSums(tree: Tree, field: Field): Float64Array | null {
  const { whole } = tree;
  const { options, parentValue } = tree.fields;
  const rows = Array.from(whole.order).flatMap((node) => rowsAt(whole, node));
  const schema = new Schema(rows);
  if (schema.missing('', field)) return null;
  const get = schema.getter(field);
  const decimal = chooseDecimal(rows.map(get), options);
  const sumAt = (part: Tree, node: number): number =>
    rowsAt(part, node).reduce((sum: number, row) => sum + (toNumber(get(row), decimal) || 0), 0);
  const areTotals = options.parentValue === 'total' || whole.origin.totals;
  const [below, sums] = [new Float64Array(whole.size), new Float64Array(whole.size)];
  for (const node of whole.order.toReversed()) {
    const cell = sumAt(whole, node);
    const total = cell && parentValue === 'total' && (areTotals || isSame(cell, below[node])) ? below[node] : 0;
    const left = tree === whole ? cell : tree.has(node) ? sumAt(tree, node) : 0;
    const own = left && left - (total * left) / (cell || 1);
    sums[node] += own;
    if (!node) break;
    below[whole.parent[node]] += below[node] + cell - total;
    sums[tree.graph ? HIDDEN_ROOT : whole.parent[node]] += sums[node];
  }
  return sums;
}

/** A function may be new at each call, so only the last few fields are kept. */
const MOST_KEPT = 8;
const sumsByField = perVersion(() => new Map<Field, Float64Array | null>());

/** The sum of a column over the rows in a node's branch. NaN if the data has no such column. */
export function sumOf(tree: Tree, node: number, field: Field): number {
  const known = sumsByField(tree);
  if (known.size > MOST_KEPT && !known.has(field)) known.delete(known.keys().next().value!);
  const sums = cached(known, field, () => columnSums(tree, field));
  return sums ? (sums[node] ?? 0) : NaN;
}
