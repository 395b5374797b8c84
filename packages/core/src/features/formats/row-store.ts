import { cached } from '../../cached.js';
import { toNumber } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { ownAmount } from '../../model/amounts.js';
import { linksWith } from '../../model/topology.js';
import type { Tree } from '../../model/tree.js';
import { countsParents } from '../../read/values.js';

/** Where the rows of the data went in a tree, as far as its nodes do not say. Edits and exports need it; drawing does not. */
interface RowStore {
  /** 1 for a node that no row stands for, such as a group or a folder. */
  isImplied?: Uint8Array;
  /** Further rows of a node: those that repeat its id in a graph, and links with one end. */
  readonly extraRows: Map<number, Datum[]>;
  /** The node of each row, in the order of the rows. Absent if each row is a node, and they are in the same order. */
  rowEnds?: Int32Array;
  /** The nodes whose own rows were not chosen, and that stay because they lead to others. */
  uncounted?: ReadonlySet<number>;
}

const stores = new WeakMap<Tree, RowStore>();

export const rowStoreOf = ({ whole }: Tree): RowStore => cached(stores, whole, () => ({ extraRows: new Map() }));

/** Lets a tree that has the nodes of another one have its rows too. */
export function shareRowStore(tree: Tree, other: Tree): void {
  stores.set(tree, rowStoreOf(other));
}

/** The rows that stand for a node itself. A group or a folder has none, unless it is empty and so needs one. */
export function ownRows(tree: Tree, node: number): Datum[] {
  if (tree.linkRows) return [...(tree.linkRows.get(node) ?? []), ...(rowStoreOf(tree).extraRows.get(node) ?? [])];
  if (rowStoreOf(tree).isImplied?.[node] && tree.firstChild[node]) return [];
  return tree.rows.get(node) ?? [tree.data[node]];
}

/** The rows whose cells count at a node. In a graph that came as a table of links, they are the links into it. */
export function countedRows(tree: Tree, node: number): Datum[] {
  if (tree.graph && tree.origin.shape === 'links') return linksWith(tree, 'target', node).map(({ datum }) => datum);
  return rowStoreOf(tree).uncounted?.has(node) ? [] : ownRows(tree, node);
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

/** The part of a node's own amount that comes from some of its rows. */
export function amountOfRows(tree: Tree, node: number, rows: Datum[]): number {
  const all = countedRows(tree, node);
  const own = rows.length && ownAmount(tree, node);
  if (rows.length === all.length || !rows.length) return own;
  if (tree.fields.countsRows) return own && rows.length;
  const stated = statedIn(tree, rows) || 0;
  // The cells of a parent may be totals, of which only a part is its own.
  return tree.firstChild[node] && tree.fields.parentValue !== 'add'
    ? (own * stated) / statedIn(tree, all) || 0
    : stated;
}

/** What a node counts by itself where there are no values, or NaN. */
export function ownCount(tree: Tree, node: number): number {
  const { shape } = tree.origin;
  if (tree.firstChild[node] && !countsParents(shape, tree.fields.options)) return NaN;
  return shape === 'groups' || shape === 'paths' ? ownRows(tree, node).length || NaN : 1;
}

/** The node of each row that is left, in the order in which the rows came. Nodes that were added since are last. */
export function rowNodes(tree: Tree): number[] {
  const known = Array.from(rowStoreOf(tree).rowEnds ?? []).filter((node) => node && tree.has(node));
  const isKnown = new Uint8Array(tree.size);
  for (const node of known) isKnown[node] = 1;
  const added = tree.order.filter((node) => node && !isKnown[node] && ownRows(tree, node).length).sort();
  return known.concat(Array.from(added));
}

/** Whether several rows state one id, so that they were joined or numbered. */
export const hasRepeatedIds = (tree: Tree): boolean =>
  rowStoreOf(tree).extraRows.size > 0 ||
  tree.ids.given.keys.some((key) => typeof key === 'string' && /#\d+$/.test(key));
