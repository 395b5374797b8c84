import { isMissing } from '../../data/numbers.js';
import { BLANK, nothing, type Datum } from '../../data/options.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import type { TreeBuilder } from '../tree-builder.js';
import { namesTotal } from './words.js';

/** A larger tree is searched only if a sample of it has a sign of a total. */
export const SMALL_TREE = 2000;

/** The nodes where a total is likeliest: at either end, the largest root, and some in between. */
export function sampleOf(tree: Tree): number[] {
  const nodes = new Set<number>();
  const stride = Math.ceil(tree.size / 200);
  for (let node = 1; node < tree.size; node += node < 200 || node > tree.size - stride - 5 ? 1 : stride)
    nodes.add(node);
  let largest = tree.firstChild[HIDDEN_ROOT];
  let rootCount = 0;
  for (let root = largest; root; root = tree.nextSibling[root]) {
    if (tree.value[root] > tree.value[largest]) largest = root;
    if (++rootCount < SMALL_TREE) nodes.add(root);
  }
  return [...nodes, largest];
}

/**
 * Whether a leaf could be a sum: of all other rows, of a sibling's branch, or of its siblings on one side as far as the next
 * with a sign. A small class that is called "Sum" cannot.
 */
function isLargeEnough(tree: Tree, leaf: number, hasSign: (node: number) => boolean): boolean {
  const { value } = tree;
  const family = tree.children(tree.parent[leaf]);
  const place = family.indexOf(leaf);
  const sides = [family.slice(0, place).reverse(), family.slice(place + 1)].filter(({ length }) => length);
  const coversRun = (side: number[]): boolean => {
    const end = side.findIndex(hasSign);
    const run = end < 0 ? side : side.slice(0, end);
    // A total may be a rounded one.
    return value[leaf] >= 0.9 * run.reduce((sum, node) => sum + value[node], 0);
  };
  const hasTwin = sides.flat().some((node) => value[node] === value[leaf]);
  return 3 * value[leaf] > value[HIDDEN_ROOT] || hasTwin || sides.some(coversRun);
}

/**
 * Whether some rows may be totals of others. In rows with parents, a total is a leaf that is named as one, has no name,
 * or stands apart from the tree.
 */
export function mayHaveTotals({ tree, notes, records, amounts, hasNegatives }: TreeBuilder, rows: Datum[]): boolean {
  if (amounts === nothing || rows.length < 3) return false;
  if (notes.shape !== 'parents' || records.totals !== undefined) return true;
  const isLeaf = (node: number): boolean => !tree.firstChild[node];
  const hasSign = (node: number): boolean => {
    const label = tree.label(node);
    return (
      isLeaf(node) && (tree.parent[node] === HIDDEN_ROOT || label === BLANK || isMissing(label) || namesTotal(label))
    );
  };
  if (rows.length > SMALL_TREE) return sampleOf(tree).some(hasSign);
  // The tree's values are then not the amounts that would add up.
  if (hasNegatives || tree.fields.counted || tree.fields.countsRows) return true;
  // Where parents have amounts too, the tree's values are not the sums that a total would match.
  const hasOnlyLeafAmounts = tree.order.every((node) => isLeaf(node) || isMissing(amounts(tree.data[node])));
  const mayBeTotal = (node: number): boolean =>
    hasSign(node) && (!hasOnlyLeafAmounts || isLargeEnough(tree, node, hasSign));
  return tree.order.some((node) => node !== HIDDEN_ROOT && mayBeTotal(node));
}
