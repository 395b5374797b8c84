import { adjacencyOf } from '../../graph/links.js';
import type { Follow } from '../../model/adjacency.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';

export const UNREACHED = -2;

/** What a search from the centre finds, for every node of the tree. */
export interface Search {
  /** The one before it on its way from the centre; `NO_NODE` for the centre, `UNREACHED` if there is no way. */
  via: Int32Array;
  /** How many nodes are reached through it in one step, drawn or not. */
  reach: Int32Array;
  /** Where those start in `queue`. */
  begin: Int32Array;
  queue: Int32Array;
}

/** Breadth first from the centre. */
export function search(tree: Tree, center: number, follow: Follow): Search {
  const { size, root, parent, firstChild, nextSibling, cut } = tree;
  const links = tree.graph && adjacencyOf(tree, follow);
  const via = new Int32Array(size);
  const reach = new Int32Array(size);
  const begin = new Int32Array(size);
  const queue = new Int32Array(size);
  const goesUp = follow !== 'out';
  // The undrawn parent of several roots stands for them, whichever way links are followed.
  const goesDown = (node: number): boolean => follow !== 'in' || (node === center && node === HIDDEN_ROOT);
  via.fill(UNREACHED);
  via[center] = NO_NODE;
  queue[0] = center;
  let count = 1;
  const visit = (next: number, from: number): void => {
    if (via[next] !== UNREACHED) return;
    via[next] = from;
    queue[count++] = next;
  };
  for (let head = 0; head < count; head++) {
    const node = queue[head];
    begin[node] = count;
    if (links) {
      for (let i = links.start[node]; i < links.start[node + 1]; i++) visit(links.nodes[i], node);
    } else {
      if (goesUp && node !== root && !cut?.[node]) visit(parent[node], node);
      if (goesDown(node))
        for (let child = firstChild[node]; child; child = nextSibling[child]) if (!cut?.[child]) visit(child, node);
    }
    reach[node] = count - begin[node];
  }
  return { via, reach, begin, queue: queue.subarray(0, count) };
}
