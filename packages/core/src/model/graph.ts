import { sumValues } from './totals.js';
import { HIDDEN_ROOT, NO_DATUM, NO_NODE, Tree, type Link } from './tree.js';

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

/** The links of a graph, or those from each parent to its children. */
export function linksOf(tree: Tree): Link[] {
  if (tree.links) return tree.links;
  const below = tree.preorder().filter((node) => tree.parent[node] > 0);
  const firsts = Array.from(below, (target) => ({ source: tree.parent[target], target, datum: NO_DATUM }));
  const others = [...tree.otherParents].flatMap(([target, links]) =>
    links.flatMap(({ parent, datum = NO_DATUM }) => (tree.has(parent) ? { source: parent, target, datum } : [])),
  );
  return firsts.concat(others);
}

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
  spread(reached, adjacency(tree.size, tree.links!, 'both'), result.parent);
  for (let node = 1; node < tree.size; node++)
    if (result.parent[node] === NO_NODE) result.parent[node] = tree.parent[node] || root;
  result.link();
  result.value.fill(NaN);
  sumValues(result, 'add', 1);
  return result;
}

/** Changes the nodes or links of a graph, then finds its spanning tree and totals anew. A tree becomes a graph. */
export function editGraph(tree: Tree, edit: (links: Link[]) => Link[]): void {
  if (!tree.links) {
    // The spanning tree may now change shape, so ids that are paths are pinned first.
    const ids = Array.from(tree.preorder().subarray(1), (node) => [node, tree.ids.of(node)] as const);
    for (const [node, id] of ids) tree.ids.pin(id, node);
  }
  const links = linksOf(tree);
  for (let node = 1; node < tree.size; node++) tree.value[node] = tree.fields.counted ? NaN : tree.ownValue(node);
  tree.links = edit(links);
  span(tree, tree.links);
  sumValues(tree, 'add', tree.fields.counted ? 1 : 0);
}
