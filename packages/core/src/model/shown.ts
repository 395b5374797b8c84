import { amountOf, ownAmount, shownAmount } from './amounts.js';
import { countBelow } from './branch-sizes.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from './tree.js';

/** A node's numbers as they are drawn, after filters. */
export interface Shown {
  /** The total of its branch, with its sign. */
  value: number;
  /** The part of that which is not its children's. */
  own: number;
  /** Its size as a fraction of its parent's; 1 for the root. */
  share: number;
  /** Its size as a fraction of the root's. */
  overall: number;
  /** How many nodes lie below it. */
  count: number;
}

export const shownOf = (tree: Tree, node: number): Shown => ({
  ...amountsOf(tree, node),
  count: countBelow(tree, node),
});

/** The amounts of a node, or of those of its children that are drawn as one. Unlike a count, they need no pass over the tree. */
export function amountsOf(tree: Tree, node: number, more?: { value: number; largest?: number }): Omit<Shown, 'count'> {
  const size = more ? more.value : tree.shownValue(node);
  const parent = more ? node : tree.parentOf(node);
  return {
    value: more ? shownAmount(tree, node, more) : amountOf(tree, node),
    own: more ? 0 : ownAmount(tree, node),
    share: parent === NO_NODE ? 1 : size / tree.value[parent] || 0,
    overall: size / tree.value[HIDDEN_ROOT] || 0,
  };
}

/** What the matches of a query add up to. */
export interface Matched {
  count: number;
  /** A match below another match is counted once. */
  value: number;
  /** Their size as a fraction of the root's. */
  overall: number;
}
