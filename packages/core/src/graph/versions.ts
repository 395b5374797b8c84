import { NO_NODE, perVersion, type Tree } from '../model/tree.js';

import { versionOf, withVersion } from '../model/versions.js';

const versioned = perVersion((tree) => {
  const byName = new Map<string, number>();
  const counts = new Map<string, number>();
  for (const node of tree.order.filter((each) => versionOf(tree, each))) {
    byName.set(withVersion(tree, node), node);
    counts.set(tree.label(node), (counts.get(tree.label(node)) ?? 0) + 1);
  }
  return { byName, counts };
});

/** A node's label, with its version if another node has that label too. */
export function distinctName({ whole }: Tree, node: number): string {
  const label = whole.label(node);
  // A ghost is no node of the model, and so is not counted.
  const isShared = versionOf(whole, node) && versioned(whole).counts.get(label)! > +whole.has(node);
  return isShared ? withVersion(whole, node) : label;
}

/** The node that "name@version" stands for, or `NO_NODE`. */
export const nodeWithVersion = ({ whole }: Tree, text: string): number =>
  (text.includes('@') && versioned(whole).byName.get(text)) || NO_NODE;
