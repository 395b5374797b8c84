import { toNumber } from '../data/numbers.js';
import type { Datum } from '../data/options.js';
import type { Tree } from './tree.js';

/** The rows that stand for a node itself. A group or a folder has none, unless it is empty and so needs one. */
export function ownRows(tree: Tree, node: number): Datum[] {
  if (tree.linkRows) return tree.linkRows.get(node) ?? [];
  if (tree.isImplied?.[node] && tree.firstChild[node]) return [];
  return tree.rows.get(node) ?? [tree.data[node]];
}

/** What some rows say that they amount to, or NaN if none does. */
export function statedIn({ fields }: Tree, rows: Datum[]): number {
  const amounts = rows.map((row) => toNumber(fields.value(row), fields.decimal) ?? NaN).filter(Number.isFinite);
  return amounts.length ? amounts.reduce((sum, amount) => sum + amount) : NaN;
}

/** What a node counts by itself where there are no values, or NaN. A list of files names its folders too, which do not count. */
export function ownCount(tree: Tree, node: number): number {
  const { shape } = tree.origin;
  if (tree.firstChild[node] && shape !== 'groups') return NaN;
  return shape === 'groups' || shape === 'paths' ? ownRows(tree, node).length || NaN : 1;
}
