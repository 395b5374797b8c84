import type { Follow } from '../model/adjacency.js';
import type { Tree } from '../model/tree.js';
import { neighborsOf } from './links.js';

const BACKWARDS = { both: 'both', out: 'in', in: 'out' } as const;

/** What a breadth-first walk has reached. */
export interface Walk {
  /** The starts come first. */
  nodes: number[];
  /** By node: the steps that it took, or -1. */
  distance: Int32Array;
}

/** Walks along the links from some nodes, with the steps that `mayStep` allows. */
export function walk(
  tree: Tree,
  starts: Iterable<number>,
  follow: Follow,
  mayStep: (to: number, from: number) => boolean = () => true,
): Walk {
  const distance = new Int32Array(tree.size).fill(-1);
  const nodes = [...starts];
  for (const node of nodes) distance[node] = 0;
  for (const node of nodes) {
    for (const next of neighborsOf(tree, node, follow)) {
      if (distance[next] >= 0 || !mayStep(next, node)) continue;
      distance[next] = distance[node] + 1;
      nodes.push(next);
    }
  }
  return { nodes, distance };
}

/** The nodes on every shortest route to some others, given the distances that a walk from the start has found. */
export function shortestRoutes(tree: Tree, { distance }: Walk, follow: Follow, ends: number[]): Walk {
  const reached = ends.filter((node) => distance[node] >= 0);
  return walk(tree, reached, BACKWARDS[follow], (to, from) => distance[to] >= 0 && distance[to] === distance[from] - 1);
}
