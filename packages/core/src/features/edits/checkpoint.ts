import { HIDDEN_ROOT } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';
import { rowStoreOf } from '../formats/row-store.js';
import { setRemoved, type Undo } from './tree-edits.js';

/** Gives the way to put a map back as it is now. */
function keep<Key, Value>(map: Map<Key, Value> | undefined): Undo {
  const entries = [...(map ?? [])];
  return () => {
    map?.clear();
    for (const [key, value] of entries) map!.set(key, value);
  };
}

/** Copies all that edits change of a tree or a graph, and gives the way back to that. Nodes that are added later are then removed. */
export function checkpoint(tree: Tree): Undo {
  const store = rowStoreOf(tree);
  const { size, graph, fields } = tree;
  const maps = [tree.rows, tree.linkRows, tree.firstParents, tree.otherParents, tree.ownAmounts, store.extraRows];
  const restores = maps.map((map) => keep<number, unknown>(map));
  const arrays = {
    parent: tree.parent.slice(),
    firstChild: tree.firstChild.slice(),
    nextSibling: tree.nextSibling.slice(),
    value: tree.value.slice(),
    ownValues: tree.ownValues?.slice(),
    removed: tree.removed?.slice(),
    labels: tree.labels?.slice(),
    steps: tree.steps?.slice(),
  };
  const [data, isImplied] = [tree.data.slice(), store.isImplied?.slice()];
  return () => {
    const capacity = tree.value.length;
    for (const restore of restores) restore();
    Object.assign(tree, arrays, { graph, fields, data: data.concat(tree.data.slice(size)), reshaped: undefined });
    store.isImplied = isImplied;
    tree.resize(capacity);
    setRemoved(
      tree,
      Array.from({ length: tree.size - size }, (_, index) => size + index),
      true,
    );
    tree.touch(HIDDEN_ROOT);
  };
}
