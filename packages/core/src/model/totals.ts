import type { ParentValue } from '../data/options.js';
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

/** Whether every stated value covers the children's, among the nodes up to place `last` of the order. */
function readsAsTotals(tree: Tree, order: Int32Array | undefined, last: number, unstatedLeaf: number): boolean {
  const { value, firstChild, nextSibling } = tree;
  const totals = value.slice();
  for (let i = last; i >= 0; i--) {
    const node = order ? order[i] : i;
    let sum = firstChild[node] ? 0 : unstatedLeaf;
    for (let child = firstChild[node]; child; child = nextSibling[child]) sum += totals[child];
    const stated = value[node];
    if (
      firstChild[node] &&
      stated < sum &&
      !covers(stated, sum) &&
      !covers(stated, sum, roundingSlack(tree, node, totals, sum))
    )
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
  const { value, firstChild, nextSibling } = tree;
  const order = tree.topDown();
  let mode = parentValue;
  const withStated = (node: number, place: number, sum: number): number => {
    // What has been summed so far holds no parent with a value, so it is the same either way.
    if (mode === 'auto') mode = readsAsTotals(tree, order, place, unstatedLeaf) ? 'total' : 'add';
    const stated = value[node];
    const share = mode === 'add' ? stated : mode === 'total' ? remainder(stated, sum) : 0;
    if (parentValue === 'total' && !covers(stated, sum, sum / 100)) tooSmall?.(node, stated, sum);
    tree.setShare(node, share);
    // A total that its children meet is kept as written: 0.3, not 0.1 + 0.2.
    return mode === 'total' && covers(stated, sum) ? stated : share + sum;
  };
  tree.share = undefined;
  value[0] = firstChild[0] ? NaN : 0;
  for (let i = (order?.length ?? tree.size) - 1; i >= 0; i--) {
    const node = order ? order[i] : i;
    let child = firstChild[node];
    if (child) {
      let sum = 0;
      for (; child; child = nextSibling[child]) sum += value[child];
      value[node] = value[node] >= 0 ? withStated(node, i, sum) : sum;
    } else if (!(value[node] >= 0)) value[node] = unstatedLeaf;
  }
  return mode === 'auto' ? 'total' : mode;
}

/** Sums again from a node up to the root, after an edit. */
export function resum(tree: Tree, from: number): void {
  for (let node = from; node >= 0; node = tree.parent[node]) {
    tree.value[node] = (tree.share?.[node] ?? 0) + tree.sumOfChildren(node);
  }
}
