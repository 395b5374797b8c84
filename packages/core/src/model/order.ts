import { cached, remembering } from '../cached.js';
import type { Datum } from '../data/options.js';
import { nodeOf, type HierarchyNode } from './node.js';
import type { Tree } from './tree.js';

/** The order of siblings: largest first, by label, as in the data, or by a comparator. */
export type Sort<Row extends Datum = Datum> =
  'value' | 'label' | 'input' | ((a: HierarchyNode<Row>, b: HierarchyNode<Row>) => number);

let collator: Intl.Collator | undefined;

export function compareLabels(a: string, b: string): number {
  collator ??= new Intl.Collator(undefined, { numeric: true });
  return collator.compare(a, b);
}

const collators = new WeakMap<object, Intl.Collator>();

/** The order by label in a language. */
export const labelOrder = remembering((language: string): Sort => {
  try {
    const local = new Intl.Collator(language, { numeric: true });
    const sort: Sort = (a, b) => local.compare(a.label, b.label);
    collators.set(sort, local);
    return sort;
  } catch {
    // A page's `lang` can be anything.
    return 'label';
  }
});

/** Sorts nodes in place. Ties keep their order. */
export function sortNodes(tree: Tree, nodes: number[], sort: Sort): number[] {
  // Labels can be compared without making a node object for each.
  const local = typeof sort === 'function' && collators.get(sort);
  if (local) return nodes.sort((a, b) => local.compare(tree.label(a), tree.label(b)));
  if (typeof sort === 'function') return nodes.sort((a, b) => sort(nodeOf(tree, a), nodeOf(tree, b)));
  if (sort === 'value') return nodes.sort((a, b) => tree.value[b] - tree.value[a]);
  if (sort !== 'label') return nodes;
  return nodes.sort((a, b) => compareLabels(tree.label(a), tree.label(b)));
}

/** Gives each parent's children in order, sorting a family once. Good until the tree is edited. */
export function sortedChildren(tree: Tree, sort: Sort): (parent: number) => readonly number[] {
  const families = new Map<number, number[]>();
  const none: number[] = [];
  return (parent) => {
    if (!tree.firstChild[parent]) return none;
    return cached(families, parent, () => sortNodes(tree, tree.children(parent), sort));
  };
}
