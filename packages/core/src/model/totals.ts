import type { ParentValue } from '../data/options.js';
import type { Tree } from './tree.js';

/** Whether a stated total reaches as far from 0 as a sum, allowing for floating-point error and for rounded parts. */
export function covers(total: number, sum: number, slack = 0): boolean {
  return sum < 0 ? covers(-total, -sum, Math.abs(slack)) : total >= sum - slack - sum * 1e-9;
}

export const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-9;

/** The part of a stated total that the children leave over. */
export const remainder = (total: number, sum: number): number =>
  covers(total, sum) && !isSame(total, sum) ? total - sum : 0;

/** Whether rounding explains why a parent falls short of its children: half a last digit each, up to 1%. */
function isShortByRounding(tree: Tree, node: number, totals: Float64Array, sum: number): boolean {
  const stated = tree.value[node];
  if (!covers(stated, sum, sum / 100)) return false;
  const decimals = (value: number): number => String(+value.toPrecision(12)).split('.')[1]?.length ?? 0;
  const parts = [stated, ...tree.children(node).map((child) => totals[child])];
  const digits = parts.reduce((most, part) => Math.max(most, decimals(part)), 0);
  return covers(stated, sum, (parts.length * 10 ** -digits) / 2);
}

/** A parent that is within a tenth of the sum of many is a total that is out of date, and not one more share. */
const isNearMiss = (tree: Tree, node: number, sum: number): boolean =>
  covers(tree.value[node], sum, sum / 10) && tree.preorder(node).length > 10;

/**
 * Whether the stated values of parents are totals, among the nodes up to place `last` of the order: all cover their
 * children, or most show that they do. A manager who earns more than a single report shows nothing.
 */
function readsAsTotals(tree: Tree, order: Int32Array | undefined, last: number, unstatedLeaf: number): boolean {
  const { value, firstChild, nextSibling } = tree;
  const totals = value.slice();
  const count = { short: 0, coverSeveral: 0, equalOne: 0 };
  for (let i = last; i >= 0; i--) {
    const node = order ? order[i] : i;
    const first = firstChild[node];
    let sum = first ? 0 : unstatedLeaf;
    for (let child = first; child; child = nextSibling[child]) sum += totals[child];
    const stated = value[node];
    if (Number.isNaN(stated)) totals[node] = sum;
    else if (!first || !(sum || stated < 0)) continue;
    else if (!covers(stated, sum) && !isShortByRounding(tree, node, totals, sum) && !isNearMiss(tree, node, sum)) {
      count.short++;
      totals[node] = sum;
    } else if (nextSibling[first]) count.coverSeveral++;
    else if (isSame(stated, sum)) count.equalOne++;
  }
  return !count.short || (count.coverSeveral > 0 && count.coverSeveral + count.equalOne > count.short);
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
    const own = mode === 'add' ? stated : mode === 'total' ? remainder(stated, sum) : 0;
    if (mode === 'total' && !covers(stated, sum, sum / 100)) tooSmall?.(node, stated, sum);
    tree.setOwnValue(node, own);
    // A total that its children meet is kept as written: 0.3, not 0.1 + 0.2.
    return mode === 'total' && covers(stated, sum) ? stated : own + sum;
  };
  tree.ownValues = undefined;
  value[0] = firstChild[0] ? NaN : 0;
  for (let i = (order?.length ?? tree.size) - 1; i >= 0; i--) {
    const node = order ? order[i] : i;
    let child = firstChild[node];
    if (child) {
      let sum = 0;
      for (; child; child = nextSibling[child]) sum += value[child];
      value[node] = Number.isNaN(value[node]) ? sum : withStated(node, i, sum);
    } else if (Number.isNaN(value[node])) value[node] = unstatedLeaf;
  }
  return mode === 'auto' ? 'total' : mode;
}

/** Sums again from a node up to the root, after an edit. */
export function resum(tree: Tree, from: number): void {
  for (let node = from; node >= 0; node = tree.parent[node]) {
    tree.value[node] = (tree.ownValues?.[node] ?? 0) + tree.sumOfChildren(node);
  }
}
