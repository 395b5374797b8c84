import type { Undo } from './tree-edits.js';
import { otherLinksOf, otherParentLinks, sharedChildren } from '../../model/parents.js';
import { HIDDEN_ROOT, type ParentLink, type Tree } from '../../model/tree.js';
import { RowWriter } from './row-writer.js';

// Edits of the links from a node's further parents.

/** Makes one of a node's other parents its first, in place of the one that it had. */
export function promote(tree: Tree, writer: RowWriter, node: number, place: number): Undo {
  const links = otherParentLinks(tree, node);
  const undo = writer.move(node, links[place].parent, Infinity);
  writer.setParents(node, links.toSpliced(place, 1), links[place]);
  return undo;
}

/** Leads a node's links from one of its other parents from another node. Where that is a parent already, or none, they go. */
export function redirect(tree: Tree, writer: RowWriter, node: number, from: number, to: number): void {
  const links = otherParentLinks(tree, node);
  const isNew =
    to !== HIDDEN_ROOT && to !== tree.parent[node] && (to === from || links.every(({ parent }) => parent !== to));
  const redirected = (link: ParentLink): ParentLink | [] =>
    link.parent !== from ? link : isNew ? { ...link, parent: to } : [];
  writer.setParents(node, links.flatMap(redirected));
}

export const relink = (tree: Tree, node: number, from: number, to: number): Undo =>
  RowWriter.edit(tree, (writer) => {
    redirect(tree, writer, node, from, to);
    return () => undefined;
  });

/**
 * Before a branch goes, what has a parent outside it is moved there, and the links that lead out of it are dropped.
 * Gives the ways to take the moves back.
 */
export function spareSharedNodes(tree: Tree, writer: RowWriter, top: number): Undo[] {
  const undos: Undo[] = [];
  const staysPlace = (node: number): number =>
    otherParentLinks(tree, node).findIndex(({ parent }) => tree.has(parent) && !tree.isWithin(parent, top));
  for (let before = -1; tree.otherParents.size && undos.length > before;) {
    before = undos.length;
    for (const node of tree.preorder(top).subarray(1))
      if (tree.isWithin(node, top) && staysPlace(node) >= 0) undos.push(promote(tree, writer, node, staysPlace(node)));
  }
  for (const node of tree.otherParents.size ? otherLinksOf(tree).to.keys() : []) {
    const links = otherParentLinks(tree, node);
    const kept = links.filter(({ parent }) => !tree.isWithin(parent, top));
    if (kept.length < links.length && !tree.isWithin(node, top)) writer.setParents(node, kept);
  }
  return undos;
}

/** The children that a node shares with others pass to its own parent. */
export function handOnSharedChildren(tree: Tree, writer: RowWriter, node: number): void {
  for (const child of sharedChildren(tree, node)) redirect(tree, writer, child, node, tree.parent[node]);
}
