import { allChildren, hasChildren, type Tree } from '@hierarchy-elements/core';

export type Test = (node: number) => boolean;

/** Passes the matches and, in a tree, all that lies below them. */
export function withinMatches(tree: Tree, matches: number[]): Test {
  const passes = new Uint8Array(tree.size);
  for (const node of matches) passes[node] = 1;
  const reached = tree.graph ? [] : [...matches];
  const reach = (node: number): void => {
    if (!passes[node]) reached.push(node);
    passes[node] = 1;
  };
  for (const node of reached) if (hasChildren(tree, node)) allChildren(tree, node).forEach(reach);
  return (node) => passes[node] === 1;
}
