import type { Link } from './tree.js';

/** Which links lead away from a node: those that leave it, those that arrive, or both. */
export type Follow = 'both' | 'out' | 'in';

/** The neighbours of node n are `nodes[start[n]]` up to `nodes[start[n + 1]]`, in the order of the links. */
export interface Adjacency {
  start: Int32Array;
  nodes: Int32Array;
}

export type Ends = Pick<Link, 'source' | 'target'>;

export function adjacency(size: number, links: readonly Ends[], follow: Follow): Adjacency {
  const start = new Int32Array(size + 2);
  const eachEnd = (visit: (from: number, to: number) => void): void => {
    for (const { source, target } of links) {
      if (source === target) continue;
      if (follow !== 'in') visit(source, target);
      if (follow !== 'out') visit(target, source);
    }
  };
  eachEnd((from) => start[from + 2]++);
  for (let node = 2; node < start.length; node++) start[node] += start[node - 1];
  const nodes = new Int32Array(start[size + 1]);
  eachEnd((from, to) => (nodes[start[from + 1]++] = to));
  return { start, nodes };
}
