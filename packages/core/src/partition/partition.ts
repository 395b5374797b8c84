import { soleSubgroup } from '../model/chains.js';
import { childrenUnder, mergeSmall, valueUnder, type RestOf } from '../model/merged.js';
import { sortNodes, type Sort } from '../model/order.js';
import type { Ceiling } from '../model/structure.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import type { More } from '../scene/mark.js';

/** A node's part of the whole. `start` and `end` are shares of the top node. */
export interface Slice {
  /** For an "N more" slice, the parent of those it stands for. */
  node: number;
  more?: More;
  parent?: Slice;
  /** From the top node's 0. */
  level: number;
  start: number;
  end: number;
  open: boolean;
  /** How many of its ancestors lie on its level, as steps of a chain of only children. */
  step: number;
  /** Its only child is the next step. */
  sharesLevel: boolean;
}

export interface PartitionRequest {
  top: number;
  levels: number;
  sort: Sort;
  /** Only the children of the top that are under it are drawn, and they fill the whole. */
  ceiling?: Ceiling;
  restOf?: RestOf;
  /** A chain of only children takes one level. */
  joinsChains?: boolean;
  /** A slice whose children would all be merged stays closed, since its own name says more. */
  closesCrowds?: boolean;
  /** Siblings on a level that get less than this share are merged. */
  leastShare(level: number): number;
  /** Whether anything within a slice could be seen. */
  isWanted?(slice: Slice): boolean;
}

/** A longer chain goes on in the next level. */
const MOST_STEPS = 8;

/** Whether a node that is at some step of a chain has its only child on its own level. */
export const sharesLevel = (
  tree: Tree,
  { joinsChains }: { joinsChains?: boolean },
  node: number,
  step: number,
): boolean => !!joinsChains && node !== HIDDEN_ROOT && step < MOST_STEPS && !!soleSubgroup(tree, node);

/** The children of a slice, with the slivers last and as one. What the parent is worth by itself stays empty. */
function divide(tree: Tree, parent: Slice, request: PartitionRequest): Slice[] {
  const [level, step] = parent.sharesLevel ? [parent.level, parent.step + 1] : [parent.level + 1, 0];
  const ceiling = parent.parent ? undefined : request.ceiling;
  const total = valueUnder(tree, parent.node, ceiling);
  const scale = (parent.end - parent.start) / total;
  if (!(total > 0)) return [];
  const least = request.leastShare(level) / scale;
  const { kept, merged } = mergeSmall({ tree, parent: parent.node, ceiling, restOf: request.restOf }, least);
  // A child without a value has no sliver to be merged.
  merged.count &&= childrenUnder(tree, parent.node, merged).filter((child) => tree.value[child] > 0).length;
  if (!kept.length && parent.level && request.closesCrowds) return [];
  let before = 0;
  const slice = (node: number, size: number): Slice => {
    const start = parent.start + before * scale;
    before += size;
    const end = Math.min(parent.end, parent.start + before * scale);
    return { node, parent, level, start, end, open: false, step, sharesLevel: false };
  };
  const slices = sortNodes(tree, kept, request.sort).map((child) => slice(child, tree.value[child]));
  return merged.count
    ? [...slices, { ...slice(parent.node, merged.value), more: { ...merged, side: 'after' } }]
    : slices;
}

/** Divides a node among its descendants, level by level. The work follows what can be seen, not the size of the tree. */
export function partition(tree: Tree, request: PartitionRequest): Slice[] {
  const { top, levels, leastShare, isWanted } = request;
  const slices: Slice[] = [{ node: top, level: 0, start: 0, end: 1, open: false, step: 0, sharesLevel: false }];
  for (const slice of slices) {
    const isWideEnough = slice.end - slice.start >= leastShare(slice.level + 1);
    if (slice.more || !isWideEnough || isWanted?.(slice) === false) continue;
    slice.sharesLevel = sharesLevel(tree, request, slice.node, slice.step);
    if (slice.level >= levels && !slice.sharesLevel) continue;
    const children = divide(tree, slice, request);
    slice.open = children.length > 0;
    for (const child of children) slices.push(child);
  }
  return slices;
}
