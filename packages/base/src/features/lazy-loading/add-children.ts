import { allChildren, HIDDEN_ROOT, quote, remainder, resum, warning, type Tree } from '@hierarchy-elements/core';
import { graft } from '@hierarchy-elements/core/features/edits/tree-edits';
import { isSharedWith, joinParents } from '@hierarchy-elements/core/features/lazy-loading/join-parents';
import type { Chart } from '../../index.js';
import type { Arrival } from './read-answer.js';

/** Adds the nodes of an answer under a node, and returns how many children are new. */
export function addChildren(
  { lazy }: Chart,
  tree: Tree,
  node: number,
  answer: Tree,
  { isList, wasHere }: Arrival,
): number {
  const { root } = answer;
  // The answer may be the node itself, with its children.
  const key = answer.ids.given.keys[root];
  const isSame =
    key !== undefined ? String(key) === tree.ids.of(node) : !isList && answer.label(root) === tree.label(node);
  const isWrapper = root !== HIDDEN_ROOT && (isSame || !answer.label(root));
  // Pages may overlap, and a server may or may not have heard of a move.
  const isHere = (top: number): boolean => {
    const id = answer.ids.given.keys[top];
    return id !== undefined && (tree.parent[tree.ids.find(id)] === node || wasHere(String(id)));
  };
  const children = answer.children(isWrapper ? root : HIDDEN_ROOT);
  const tops = children.filter((top) => !isHere(top) && !isSharedWith(tree, answer, top));
  const before = allChildren(tree, node).length;
  const own = tree.firstChild[node] ? tree.ownValue(node) : 0;
  const added = graft(tree, answer, tops, node, Infinity, (id) =>
    lazy.warn(warning('repeated-id', `The loaded id ${quote(id)} is taken and got a suffix such as "#2".`, { id })),
  );
  joinParents(tree, answer, node, children);
  // What it had by itself stood for these children.
  if (own && tree.fields.parentValue === 'total') {
    tree.setOwnValue(
      node,
      remainder(
        own,
        added.reduce((sum, child) => sum + tree.value[child], 0),
      ),
    );
    resum(tree, node);
  }
  return allChildren(tree, node).length - before;
}
