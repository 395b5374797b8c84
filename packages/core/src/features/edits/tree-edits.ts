import { remainder, resum } from '../../model/totals.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';

/** Takes an edit back. Valid while the tree is as that edit left it. */
export type Undo = () => void;

/** The place of a node among its siblings. */
export function indexOf(tree: Tree, node: number): number {
  let index = 0;
  for (let child = tree.firstChild[tree.parent[node]]; child !== node; child = tree.nextSibling[child]) index++;
  return index;
}

/** The child before place `index`, the last child if there are fewer, or 0. */
function childBefore(tree: Tree, parent: number, index: number): number {
  let before = 0;
  for (let child = tree.firstChild[parent]; child && index-- > 0; child = tree.nextSibling[child]) before = child;
  return before;
}

/** A leaf's value has become a parent's, and means what `parent-value` says. */
function ownValueAsParent(tree: Tree, node: number, value: number): number {
  const { counted, parentValue } = tree.fields;
  const stated = counted || parentValue === 'ignore' ? 0 : value;
  return parentValue === 'add' ? stated : remainder(stated, tree.sumOfChildren(node));
}

/** Remembers what a node is worth by itself, to put that back after its children have changed. */
export function keepOwnValue(tree: Tree, node: number): Undo {
  const own = tree.ownValue(node);
  const wasLeaf = node !== HIDDEN_ROOT && !tree.firstChild[node];
  return () => {
    // Children may have been loaded since.
    tree.setOwnValue(node, wasLeaf && tree.firstChild[node] ? ownValueAsParent(tree, node, own) : own);
    resum(tree, node);
  };
}

/** Hangs parentless nodes under a parent, from place `index` on. */
function attach(tree: Tree, nodes: number[], parent: number, index: number): void {
  const wasLeaf = parent > 0 && !tree.firstChild[parent];
  let before = childBefore(tree, parent, index);
  const after = before ? tree.nextSibling[before] : tree.firstChild[parent];
  for (const node of nodes) {
    tree.parent[node] = parent;
    tree.nextSibling[node] = after;
    if (before) tree.nextSibling[before] = node;
    else tree.firstChild[parent] = node;
    before = node;
  }
  if (wasLeaf) tree.setOwnValue(parent, ownValueAsParent(tree, parent, tree.value[parent]));
  resum(tree, parent);
  tree.touch(parent);
}

function detach(tree: Tree, node: number): void {
  const parent = tree.parent[node];
  tree.ids.freeze(parent);
  const before = childBefore(tree, parent, indexOf(tree, node));
  if (before) tree.nextSibling[before] = tree.nextSibling[node];
  else tree.firstChild[parent] = tree.nextSibling[node];
  if (parent && !tree.firstChild[parent] && tree.fields.counted) tree.setOwnValue(parent, 1);
  resum(tree, parent);
  tree.touch(parent);
}

export function setRemoved(tree: Tree, nodes: Iterable<number>, removed: boolean): void {
  tree.removed ??= new Uint8Array(tree.value.length);
  for (const node of nodes) tree.removed[node] = removed ? 1 : 0;
}

export function removeSubtree(tree: Tree, node: number): Undo {
  const parent = tree.parent[node];
  const index = indexOf(tree, node);
  const restore = keepOwnValue(tree, parent);
  detach(tree, node);
  setRemoved(tree, tree.preorder(node), true);
  return () => {
    restoreSubtree(tree, node, parent, index);
    restore();
  };
}

/** Puts a removed node back. */
export function restoreSubtree(tree: Tree, node: number, parent: number, index: number): void {
  setRemoved(tree, tree.preorder(node), false);
  attach(tree, [node], parent, index);
}

/** Moves a node so that it ends up at place `index` under `parent`, which must lie outside it. */
export function moveSubtree(tree: Tree, node: number, parent: number, index: number): Undo {
  const oldParent = tree.parent[node];
  const oldIndex = indexOf(tree, node);
  const restores = [keepOwnValue(tree, parent), keepOwnValue(tree, oldParent)];
  const move = (to: number, place: number): void => {
    detach(tree, node);
    tree.ids.freeze(to);
    attach(tree, [node], to, place);
  };
  move(parent, index);
  if (parent === oldParent) restores[0]();
  return () => {
    move(oldParent, oldIndex);
    for (const restore of restores) restore();
  };
}

/** Appends a copy of one node of another tree, without its children. */
export function copyNode(tree: Tree, source: Tree, node: number, parent: number): number {
  const copy = tree.add(source.data[node], parent);
  tree.fit(16 + (tree.size >> 3));
  const { counted } = source.fields;
  const hasValue = !counted || tree.fields.counted;
  tree.value[copy] = hasValue ? source.value[node] : 0;
  tree.setOwnValue(copy, hasValue && source.firstChild[node] ? source.ownValue(node) : 0);
  const label = source.label(node);
  if (tree.label(copy) !== label) tree.setLabel(copy, label);
  if (hasValue && source.ownAmounts.has(node)) tree.ownAmounts.set(copy, source.ownAmounts.get(node)!);
  if (tree.steps) tree.steps[copy] = source.steps?.[node] ?? label;
  if (source.rows.has(node)) tree.rows.set(copy, source.rows.get(node)!);
  return copy;
}

/** Copies subtrees of another tree in under `parent`. An id that is taken becomes `id#2`, and `repeated` hears of it. */
export function graft(
  tree: Tree,
  source: Tree,
  tops: number[],
  parent: number,
  index: number,
  repeated: (id: string) => void,
): number[] {
  if (tree.fields.counted && !source.fields.counted && tree.size <= 2) tree.fields = { ...tree.fields, counted: false };
  tree.ids.freeze(parent);
  const copies = new Int32Array(source.size);
  for (const top of tops) {
    const order = source.preorder(top);
    for (const node of order) {
      const key = source.ids.given.keys[node];
      const taken = key !== undefined && tree.ids.find(key) >= 0;
      copies[node] = copyNode(tree, source, node, node === top ? parent : copies[source.parent[node]]);
      if (taken) {
        tree.ids.addRepeat(key, copies[node]);
        repeated(String(key));
      } else if (key !== undefined) tree.ids.given.add(key, copies[node], true);
    }
    for (const node of order) {
      tree.firstChild[copies[node]] = source.firstChild[node] && copies[source.firstChild[node]];
      if (node !== top) tree.nextSibling[copies[node]] = source.nextSibling[node] && copies[source.nextSibling[node]];
    }
    if (tree.fields.counted && !source.fields.counted) {
      for (const node of order.reverse()) {
        tree.setOwnValue(copies[node], 0);
        tree.value[copies[node]] = tree.sumOfChildren(copies[node]) || 1;
      }
    }
  }
  const nodes = tops.map((top) => copies[top]);
  if (nodes.length) attach(tree, nodes, parent, index);
  for (const node of nodes) tree.ids.adopt(node);
  return nodes;
}
