import { hasAtMostDecimals } from '../data/numbers.js';
import { childrenUnder } from './merged.js';
import type { Ceiling } from './structure.js';
import { HIDDEN_ROOT, perVersion, type Tree } from './tree.js';

// A value is a size, and is never negative. An amount is what the data says, with its sign.

/** What a node amounts to without its children. */
export function ownAmount(tree: Tree, node: number): number {
  const stated = tree.ownAmounts.get(node);
  if (stated === undefined) return tree.ownValue(node);
  // A leaf that has gained children keeps only the share that they leave it.
  return tree.firstChild[node] && tree.fields.hasMagnitudes ? Math.sign(stated) * tree.ownValue(node) + 0 : stated;
}

const sums = perVersion((tree) => {
  const amounts = new Float64Array(tree.size);
  for (const node of tree.order.toReversed()) {
    amounts[node] += ownAmount(tree, node);
    if (node) amounts[tree.parent[node]] += amounts[node];
  }
  return amounts;
});

/** The signed sum of a branch. As with `Tree.shownValue`, the own amount of a graph's node goes first. */
export function amountOf(tree: Tree, node: number): number {
  if (!tree.ownAmounts.size) return tree.shownValue(node);
  return (tree.graph && ownAmount(tree, node)) || (sums(tree)[node] ?? 0);
}

/** Children that are drawn as one, with their value. */
export type Members = Partial<Ceiling> & { value: number };

/** The amount that labels and tooltips show: a node's, or that of its children which are drawn as one. */
export function shownAmount(tree: Tree, node: number, more?: Members): number {
  if (!tree.ownAmounts.size) return more?.value ?? tree.value[node];
  const amounts = sums(tree);
  if (!more) return amounts[node];
  const members = childrenUnder(tree, node, more).filter((child) => tree.value[child]);
  const sumIn = (numbers: Float64Array): number => members.reduce((sum, child) => sum + numbers[child], 0);
  return (more.value / sumIn(tree.value)) * sumIn(amounts) || 0;
}

/** Where gains and losses offset each other, a share of the size is no share of the amount. */
export const hasBothSigns = (tree: Tree): boolean =>
  tree.ownAmounts.size > 0 && Math.abs(Math.abs(sums(tree)[HIDDEN_ROOT]) / tree.value[HIDDEN_ROOT] - 1) > 1e-9;

const decimalsFor = (amount: number, least: number): number =>
  least < 2 && !hasAtMostDecimals(amount, least) ? decimalsFor(amount, least + 1) : least;

/** How many decimals the amounts of a tree need: 0, 1, or 2 for any more. */
export const decimalsOf = perVersion((tree): number => {
  const { size, value, firstChild, ownValues, ownAmounts } = tree;
  let decimals = 0;
  for (let node = 1; node < size && decimals < 2; node++) {
    if (value[node] === Math.floor(value[node]) || !tree.has(node)) continue;
    if (!firstChild[node]) decimals = decimalsFor(value[node], decimals);
    // A parent's total may have the rounding errors of a long sum.
    else if (ownValues?.[node]) decimals = decimalsFor(+value[node].toPrecision(12), decimals);
  }
  for (const amount of ownAmounts.values()) decimals = decimalsFor(amount, decimals);
  return decimals;
});
