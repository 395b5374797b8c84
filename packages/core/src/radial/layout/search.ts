import { adjacencyOf } from '../../graph/links.js';
import type { Follow } from '../../model/adjacency.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';
import type { Badge, ChartContext } from '../../scene/context.js';

export const UNREACHED = -2;

/** Nodes that are drawn without what is reached only through them. */
export interface Collapse {
  closed: ReadonlySet<number>;
  /** By node: 1 if it lies behind those, whatever other links it has. */
  cutOff?: Uint8Array;
  /** By closed node: how many would come back with it. Where several hide the same nodes, the search cannot tell. */
  counts?: Map<number, number>;
  /** The least radius of a closed node, and the count that it shows. */
  radiusOf(count: number): number;
  badge(context: ChartContext, count: number): Badge;
}

/** What a search from the centre finds, for every node of the tree. */
export interface Search {
  /** The one before it on its way from the centre; `NO_NODE` for the centre, `UNREACHED` if there is no way. */
  via: Int32Array;
  /** How many nodes are reached through it in one step, drawn or not. */
  reach: Int32Array;
  /** Where those start in `queue`. */
  begin: Int32Array;
  queue: Int32Array;
  /** So many of those are in the open. The rest lie behind closed nodes. */
  open: number;
  /** By closed node: how many lie behind it. */
  behind: Map<number, number>;
}

/** Breadth first from the centre. */
export function search(tree: Tree, center: number, follow: Follow, collapse?: Collapse): Search {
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
  let cutOff = collapse?.cutOff;
  const visit = (next: number, from: number): void => {
    if (via[next] !== UNREACHED || cutOff?.[next]) return;
    via[next] = from;
    queue[count++] = next;
  };
  const expand = (node: number): void => {
    begin[node] = count;
    if (links) {
      for (let i = links.start[node]; i < links.start[node + 1]; i++) visit(links.nodes[i], node);
    } else {
      if (goesUp && node !== root && !cut?.[node]) visit(parent[node], node);
      if (goesDown(node))
        for (let child = firstChild[node]; child; child = nextSibling[child]) if (!cut?.[child]) visit(child, node);
    }
    reach[node] = count - begin[node];
  };
  for (let head = 0; head < count; head++) if (!collapse?.closed.has(queue[head])) expand(queue[head]);

  const open = count;
  const behind = new Map<number, number>();
  cutOff = undefined;
  for (const closed of collapse ? queue.subarray(0, open).filter((node) => collapse.closed.has(node)) : []) {
    const first = count;
    expand(closed);
    for (let head = first; head < count; head++) expand(queue[head]);
    behind.set(closed, collapse!.counts?.get(closed) ?? count - first);
  }
  return { via, reach, begin, queue: queue.subarray(0, count), open, behind };
}
