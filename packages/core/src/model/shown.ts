import type { Field } from '../data/options.js';
import { amountOf, ownAmount, shownAmount, type Members } from './amounts.js';
import { sumOf } from './branch-rows.js';
import { countBelow } from './branch-sizes.js';
import { NO_CHANGE_FIGURES, type ChangeFigures } from './comparison.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from './tree.js';

/** A node's numbers as they are drawn, after filters. */
export interface Shown extends ChangeFigures {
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
  /** The sum of a column over the rows in its branch; NaN if the data has no such column. */
  sum(field: Field): number;
}

export const shownOf = (tree: Tree, node: number): Shown => ({
  ...amountsOf(tree, node),
  count: countBelow(tree, node),
  ...(tree.comparison?.figuresOf(node) ?? NO_CHANGE_FIGURES),
  sum: (field) => sumOf(tree, node, field),
});

/** The amounts of a node, or of those of its children that are drawn as one. Unlike a count, they need no pass over the tree. */
export function amountsOf(
  tree: Tree,
  node: number,
  more?: Members,
): Pick<Shown, 'value' | 'own' | 'share' | 'overall'> {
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
