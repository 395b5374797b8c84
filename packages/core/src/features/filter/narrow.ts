import { linksFromParents } from '../../model/parents.js';
import { Tree } from '../../model/tree.js';

/**
 * A tree with only the nodes that pass and their ancestors, and with the totals of those. Nodes keep their indices. A
 * parent is tested only if it has a value of its own, which counts if it passes, or if `keepsParents` lets it stay alone.
 * It takes over the arrays of a `spent` part, since fresh memory costs a third of the time.
 */
export function narrow(tree: Tree, passes: (node: number) => boolean, keepsParents: boolean, spent?: Tree): Tree {
  const { size, parent, firstChild, ownValues } = tree;
  const part = new Tree(tree);
  const reusable = spent?.size === size ? spent : undefined;
  const removed = (reusable?.removed ?? new Uint8Array(size)).fill(1, 1);
  const value = reusable?.value.fill(0) ?? new Float64Array(size);
  const keptOwn = ownValues && new Float64Array(size);
  const kept = {
    firstChild: reusable?.firstChild.fill(0) ?? new Int32Array(size),
    nextSibling: reusable?.nextSibling.fill(0) ?? new Int32Array(size),
  };
  // Going backwards meets children before their parents, and the last sibling first.
  const order = tree.topDown();
  for (let i = (order?.length ?? size) - 1; i > 0; i--) {
    const node = order ? order[i] : i;
    const isLeaf = !firstChild[node];
    const isAsked = isLeaf || (removed[node] ? keepsParents : !!ownValues?.[node]);
    if (isAsked && passes(node)) {
      removed[node] = 0;
      value[node] += tree.ownValue(node);
      if (keptOwn && !isLeaf) keptOwn[node] = ownValues[node];
    }
    if (removed[node]) continue;
    const above = parent[node];
    removed[above] = 0;
    value[above] += value[node];
    kept.nextSibling[node] = kept.firstChild[above];
    kept.firstChild[above] = node;
  }

  const hasMore = keepsParents && keepOtherParents(tree, removed);

  const { data, labels, steps, fields, version } = tree;
  Object.assign(part, kept, {
    size,
    parent,
    data,
    labels,
    steps,
    fields,
    version,
    removed,
    value,
    ownValues: keptOwn,
  });
  if (hasMore) linkAsIn(tree, part);
  return part;
}

/** Keeps all ancestors of what is kept, by way of any parent. Returns whether that adds some. */
function keepOtherParents(tree: Tree, removed: Uint8Array): boolean {
  const kept = [...tree.otherParents.keys()].filter((node) => !removed[node]);
  const count = kept.length;
  for (const node of kept) {
    for (const { source } of linksFromParents(tree, node)) {
      if (removed[source]) kept.push(source);
      removed[source] = 0;
    }
  }
  return kept.length > count;
}

/** Gives a part the lists of children of the whole, without what it lacks. */
function linkAsIn(tree: Tree, part: Tree): void {
  part.firstChild.fill(0);
  for (const node of tree.order.subarray(1).toReversed()) {
    if (!part.has(node)) continue;
    part.nextSibling[node] = part.firstChild[tree.parent[node]];
    part.firstChild[tree.parent[node]] = node;
  }
}
