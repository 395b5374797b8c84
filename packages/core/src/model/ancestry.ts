import type { Link, Tree } from './tree.js';
import { otherLinksOf, linksFromParents } from './parents.js';

/** The links that lead to each node in turn. */
export const allParentLinks = (tree: Tree): Link[] =>
  Array.from(tree.order.subarray(1)).flatMap((node) => linksFromParents(tree, node));

/** A node and all that lie above it, by way of any parents. */
export function ancestorsOf(tree: Tree, node: number): Set<number> {
  const { closing } = otherLinksOf(tree);
  const above = new Set([node]);
  for (const each of above)
    for (const link of linksFromParents(tree, each)) if (!closing.has(link)) above.add(link.source);
  return above;
}

/** Whether a node is another one, or lies below it by way of any parents. */
export const descendsFrom = (tree: Tree, node: number, ancestor: number): boolean =>
  tree.whole.otherParents.size ? ancestorsOf(tree, node).has(ancestor) : tree.isWithin(node, ancestor);
