import { toNumber } from '../data/numbers.js';
import { COUNT_ROWS, type Datum, type ReadOptions } from '../data/options.js';
import type { DataShape } from '../data/reading.js';
import type { Tree } from './tree.js';

/** The rows that stand for a node itself. A group or a folder has none, unless it is empty and so needs one. */
export function ownRows(tree: Tree, node: number): Datum[] {
  if (tree.linkRows) return [...(tree.linkRows.get(node) ?? []), ...(tree.extraRows.get(node) ?? [])];
  if (tree.isImplied?.[node] && tree.firstChild[node]) return [];
  return tree.rows.get(node) ?? [tree.data[node]];
}

/** What some rows say that they amount to, or NaN if none does. */
export function statedIn({ fields }: Tree, rows: Datum[]): number {
  let sum = NaN;
  for (const row of rows) {
    const amount = toNumber(fields.value(row), fields.decimal) ?? NaN;
    if (Number.isFinite(amount)) sum = (sum || 0) + amount;
  }
  return sum;
}

/**
 * Whether a row counts where there are no values, though its node has children. In groups it always does. A list of
 * files names its folders too, so in paths it does only if the options ask for rows to be counted.
 */
export function countsParents(shape: DataShape | null, { valueField, parentValue }: ReadOptions): boolean {
  if (shape === 'paths') return valueField === COUNT_ROWS || parentValue === 'add';
  return shape === 'groups' || (valueField === COUNT_ROWS && parentValue === 'add');
}

/** What a node counts by itself where there are no values, or NaN. */
export function ownCount(tree: Tree, node: number): number {
  const { shape } = tree.origin;
  if (tree.firstChild[node] && !countsParents(shape, tree.fields.options)) return NaN;
  return shape === 'groups' || shape === 'paths' ? ownRows(tree, node).length || NaN : 1;
}

/** The node of each row that is left, in the order in which the rows came. Nodes that were added since are last. */
export function rowNodes(tree: Tree): number[] {
  const known = Array.from(tree.rowEnds ?? []).filter((node) => node && tree.has(node));
  const isKnown = new Uint8Array(tree.size);
  for (const node of known) isKnown[node] = 1;
  const added = tree.order.filter((node) => node && !isKnown[node] && ownRows(tree, node).length).sort();
  return known.concat(Array.from(added));
}
