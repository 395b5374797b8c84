import type { Datum } from '../../data/options.js';
import { rowsAt } from '../../model/branch-rows.js';
import { linksFromParents } from '../../model/parents.js';
import { Tree } from '../../model/tree.js';
import { amountOfRows } from '../formats/row-store.js';

export interface Narrowing {
  passes(node: number): boolean;
  /** Tests each row of a node that has several. */
  passesRow?(row: Datum): boolean;
  /** A parent may stay without its children. */
  keepsParents: boolean;
}

/** Gives a part the rows that are left of a node, and returns what they are worth. Undefined if none is left. */
function narrowRows(part: Tree, node: number, rows: Datum[], left: Map<number, Datum[]>): number | undefined {
  const { whole } = part;
  if (!rows.length) return undefined;
  const amount = amountOfRows(whole, node, rows);
  left.set(node, rows);
  if (amount < 0 && whole.fields.options.negativeValues !== 'zero') part.ownAmounts.set(node, amount);
  else part.ownAmounts.delete(node);
  return whole.fields.hasMagnitudes ? Math.abs(amount) : Math.max(0, amount);
}

/**
 * A tree with only the nodes that pass and their ancestors, and with the totals of those. Nodes keep their indices. A
 * parent is tested only if it has a value of its own, which counts if it passes, or if `keepsParents` lets it stay alone.
 * It takes over the arrays of a `spent` part, since fresh memory costs a third of the time.
 */
export function narrow(tree: Tree, { passes, passesRow, keepsParents }: Narrowing, spent?: Tree): Tree {
  const { size, parent, firstChild, ownValues } = tree;
  const part = Object.assign(new Tree(tree), passesRow && { ownAmounts: new Map(tree.ownAmounts) });
  const rowsLeft = new Map<number, Datum[]>();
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
    let own = isAsked && passes(node) ? tree.ownValue(node) : undefined;
    if (own !== undefined && passesRow && tree.rows.has(node))
      own = narrowRows(part, node, rowsAt(tree, node).filter(passesRow), rowsLeft);
    if (own !== undefined) {
      removed[node] = 0;
      value[node] += own;
      if (keptOwn && !isLeaf) keptOwn[node] = own;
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
  // A parent may have stayed only as the way to others.
  part.rowsOf = (node) => {
    const rows = rowsLeft.get(node) ?? rowsAt(tree, node);
    if (!rows.length || !firstChild[node] || rowsLeft.has(node)) return rows;
    return mayPass(passes, node) ? rows.filter((row) => !tree.rows.has(node) || (passesRow?.(row) ?? true)) : [];
  };
  if (hasMore) linkAsIn(tree, part);
  return part;
}

/** A test may throw for a node that it was not written for, such as a parent or one of a baseline. */
export function mayPass(passes: Narrowing['passes'], node: number): boolean {
  try {
    return passes(node);
  } catch {
    return false;
  }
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
