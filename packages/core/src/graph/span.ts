import { adjacency, type Adjacency } from '../model/adjacency.js';
import { HIDDEN_ROOT, NO_NODE } from '../model/structure.js';
import { sumValues } from '../model/totals.js';
import { Tree, type Link } from '../model/tree.js';

/** Breadth first from the nodes in `queue`, which grows as nodes are reached. */
function spread(queue: number[], { start, nodes }: Adjacency, parent: Int32Array): void {
  for (let head = 0; head < queue.length; head++) {
    const node = queue[head];
    for (let i = start[node]; i < start[node + 1]; i++) {
      if (parent[nodes[i]] !== NO_NODE) continue;
      parent[nodes[i]] = node;
      queue.push(nodes[i]);
    }
  }
}

/**
 * Makes the tree the breadth-first spanning forest of the links. A component hangs from its one node that nothing
 * points to, or else from its first. Links are followed forwards as far as they lead, and only then backwards.
 * Without direction, it is always the first.
 */
export function span(tree: Tree, links: readonly Link[], isDirected = true): void {
  const { size, parent } = tree;
  const both = adjacency(size, links, 'both');
  const out = isDirected ? adjacency(size, links, 'out') : both;
  const isSource = (node: number): boolean =>
    both.start[node + 1] - both.start[node] === out.start[node + 1] - out.start[node];
  for (let node = 1; node < size; node++) if (tree.has(node)) parent[node] = NO_NODE;
  for (let first = 1; first < size; first++) {
    if (parent[first] !== NO_NODE) continue;
    const component = [first];
    parent[first] = HIDDEN_ROOT;
    spread(component, both, parent);
    const sources = component.filter(isSource);
    const queue = sources.length === 1 ? sources : [first];
    for (const node of component) parent[node] = NO_NODE;
    parent[queue[0]] = HIDDEN_ROOT;
    spread(queue, out, parent);
    spread(queue, both, parent);
  }
  tree.link();
}

/** The same nodes as a tree that hangs from another one, with leaves counted. Other components hang from it too. */
export function spannedFrom(tree: Tree, root: number): Tree {
  const result = Object.assign(new Tree(), {
    size: tree.size,
    removed: tree.removed,
    parent: new Int32Array(tree.size).fill(NO_NODE),
  });
  const reached = [root];
  result.parent[root] = HIDDEN_ROOT;
  spread(reached, adjacency(tree.size, tree.graph!.links, 'both'), result.parent);
  for (let node = 1; node < tree.size; node++)
    if (result.parent[node] === NO_NODE) result.parent[node] = tree.parent[node] || root;
  result.link();
  result.value.fill(NaN);
  sumValues(result, 'add', 1);
  return result;
}
