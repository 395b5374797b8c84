import type { Tree } from './tree.js';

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
