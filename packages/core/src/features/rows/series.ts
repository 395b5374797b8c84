import { locate, type HierarchyNode } from '../../model/node.js';
import type { Sort } from '../../model/order.js';
import type { Tree } from '../../model/tree.js';

/** The periods of some data, as far as colours and the order of marks go by them. */
export interface Series {
  readonly periods: readonly string[];
  /** The trees of some periods that are evenly spread, the first and the last among them. Default: all. */
  sample(most?: number): Iterable<Tree>;
  /** Whether the reference has every node of every period, in the same place. */
  readonly sharesNodes: boolean;
  /** The tree that decides the colours and the order of all periods: their sum where they share their nodes, or else the last. */
  readonly reference: Tree;
  /** Finds the nodes of a period's tree in the reference. `NO_NODE` for one that it lacks. */
  finderFor(tree: Tree): (node: number) => number;
}

/** By the tree of one period. */
export const series = new WeakMap<Tree, Series>();

/** Siblings in one order for all periods, the largest first. Undefined for a tree without periods. */
export function steadyOrder({ whole }: Tree): Sort | undefined {
  const periods = series.get(whole);
  if (!periods) return undefined;
  const [find, { value }] = [periods.finderFor(whole), periods.reference];
  const sizeOf = (node: HierarchyNode): number => value[find(locate(node)[1])] ?? 0;
  return (a, b) => sizeOf(b) - sizeOf(a) || b.value - a.value;
}
