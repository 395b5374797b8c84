import type { ParentValue } from '../read/options.js';
import type { Tree } from './tree.js';

/** Whether a stated total covers a sum, allowing for floating-point error and for parts rounded in the file. */
export function covers(total: number, sum: number, slack = 0): boolean {
  return total >= sum - slack - sum * 1e-9;
}

/** The part of a stated total that the children leave over. */
export const remainder = (total: number, sum: number): number => (covers(sum, total) ? 0 : total - sum);

/** How far rounding may have moved a parent and its children apart: half a last digit each, up to 1%. */
function roundingSlack(tree: Tree, node: number, totals: Float64Array, sum: number): number {
  const decimals = (value: number): number => String(+value.toPrecision(12)).split('.')[1]?.length ?? 0;
  const parts = [tree.value[node], ...tree.children(node).map((child) => totals[child])];
  const digits = parts.reduce((most, part) => Math.max(most, decimals(part)), 0);
  return Math.min(sum / 100, (parts.length * 10 ** -digits) / 2);
}

function readsAsTotals(tree: Tree, parents: number[]): boolean {
  const { value, firstChild, nextSibling } = tree;
  if (parents.every((node) => Number.isNaN(value[node]))) return true;
  const totals = value.slice();
  for (const node of parents) {
    let sum = 0;
    for (let child = firstChild[node]; child; child = nextSibling[child]) sum += totals[child];
    const stated = value[node];
    if (stated < sum && !covers(stated, sum) && !covers(stated, sum, roundingSlack(tree, node, totals, sum)))
      return false;
    totals[node] = stated >= 0 ? stated : sum;
  }
  return true;
}

/**
 * Turns stated values (NaN where there is none) into totals, and returns how parents' values were read.
 * `tooSmall` hears of each total that its children exceed.
 */
export function sumValues(
  tree: Tree,
  parentValue: ParentValue,
  unstatedLeaf: number,
  tooSmall?: (node: number, stated: number, sum: number) => void,
): Exclude<ParentValue, 'auto'> {
  const { value, firstChild } = tree;
  const order = tree.topDown();
  const parents: number[] = [];
  value[0] = firstChild[0] ? NaN : 0;
  for (let i = (order?.length ?? tree.size) - 1; i >= 0; i--) {
    const node = order ? order[i] : i;
    if (firstChild[node]) parents.push(node);
    else if (Number.isNaN(value[node])) value[node] = unstatedLeaf;
  }
  const mode = parentValue === 'auto' ? (readsAsTotals(tree, parents) ? 'total' : 'add') : parentValue;
  for (let i = 0; i < parents.length; i++) {
    const node = parents[i];
    const stated = value[node];
    const sum = tree.sumOfChildren(node);
    let share = 0;
    if (stated >= 0 && mode === 'add') share = stated;
    else if (stated >= 0 && mode === 'total') {
      share = remainder(stated, sum);
      if (parentValue === 'total' && !covers(stated, sum, sum / 100)) tooSmall?.(node, stated, sum);
    }
    tree.setShare(node, share);
    // A total that its children meet is kept as written: 0.3, not 0.1 + 0.2.
    const asWritten = mode === 'total' && covers(stated, sum);
    value[node] = asWritten ? stated : share + sum;
  }
  return mode;
}

/** Sums again from a node up to the root, after an edit. */
export function resum(tree: Tree, from: number): void {
  for (let node = from; node >= 0; node = tree.parent[node]) {
    tree.value[node] = (tree.share?.[node] ?? 0) + tree.sumOfChildren(node);
  }
}
