import { cached } from '../cached.js';
import { resized } from '../resized.js';
import type { Metrics } from './metrics.js';
import { allChildren, hasSharedNodes } from './parents.js';
import { perVersion, type Tree } from './tree.js';

type BranchSizes = Pick<Metrics, 'height' | 'descendants'>;

const known = new WeakMap<Tree, BranchSizes & { size: number }>();

/** The height and the descendants of every node. After an edit, only new nodes and the way up from it are counted again. */
export function branchSizes(tree: Tree): BranchSizes {
  const { reshaped, size, value } = tree;
  const last = reshaped && known.get(tree);
  if (last && !reshaped.size) return last;
  const height = resized((last ?? tree.metrics).height, value.length);
  const descendants = resized((last ?? tree.metrics).descendants, value.length);
  const recount = (node: number): void => {
    height[node] = 0;
    descendants[node] = 0;
    for (let child = tree.firstChild[node]; child; child = tree.nextSibling[child]) {
      height[node] = Math.max(height[node], height[child] + 1);
      descendants[node] += descendants[child] + 1;
    }
  };
  for (let node = size - 1; last && node >= last.size; node--) recount(node);
  for (const from of reshaped ?? []) for (let node = from; node >= 0; node = tree.parent[node]) recount(node);
  tree.reshaped = new Set();
  known.set(tree, { height, descendants, size });
  return { height, descendants };
}

/** Where the sizes of branches do not add up, or a filtered graph still links nodes that it lacks, they are walked. */
const walkedCounts = perVersion((tree) =>
  hasSharedNodes(tree) || (tree.graph && tree !== tree.whole) ? new Map<number, number>() : undefined,
);

/** How many nodes lie below a node, by way of any parent. One that it reaches in several ways counts once. */
export function countBelow(shown: Tree, top: number): number {
  const tree = (shown.comparison?.withoutGhosts as Tree | undefined) ?? shown;
  if (!tree.has(top)) return 0;
  const counts = walkedCounts(tree);
  if (!counts) return branchSizes(tree).descendants[top];
  return cached(counts, top, () => {
    const reached = new Set([top]);
    for (const node of reached) for (const child of allChildren(tree, node)) reached.add(child);
    return [...reached].filter((node) => node !== top && tree.has(node)).length;
  });
}
