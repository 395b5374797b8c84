import { NO_NODE, perVersion, type Tree } from '../model/tree.js';

/** The version of a node in a graph of packages. */
export function versionOf({ graph, data }: Tree, node: number): string | undefined {
  const version: unknown = graph && data[node].version;
  return typeof version === 'string' && version ? version : undefined;
}

/** Such as "debug@4.3.4", or the label of a node without a version. */
export function withVersion(tree: Tree, node: number): string {
  const version = versionOf(tree, node);
  return version ? `${tree.label(node)}@${version}` : tree.label(node);
}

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
