import { TAU, turn, type Point } from '../geometry.js';
import { adjacency, type Follow } from '../model/graph.js';
import { sortNodes, type Sort } from '../model/order.js';
import type { Tree } from '../model/tree.js';

/**
 * What a layout keeps from the one before it, after Yee, Fisher, Dhamija and Hearst, "Animated Exploration of Dynamic
 * Graphs with Radial Layout" (2001). It goes by id, so it outlasts new data.
 */
export interface Bearing {
  /** The centre's former parent, and the direction in which it lay. */
  towards?: { id: string; angle: number };
  /** Where the first wedge starts, failing that. */
  rotation: number;
  /** Former places, in rings. In a graph they decide the cyclic order of neighbours. */
  places?: Map<string, Point>;
}

export interface RadialRequest {
  center: number;
  levels?: number;
  follow?: Follow;
  sort?: Sort;
  bearing?: Bearing;
}

export interface RadialNode {
  node: number;
  /** Its place in the layout's `nodes`. */
  index: number;
  parent?: RadialNode;
  children: RadialNode[];
  ring: number;
  angle: number;
  /** Its wedge. */
  start: number;
  end: number;
  weight: number;
  /** How many nodes are reached through it in one step, drawn or not. */
  reach: number;
}

export interface RadialLayout {
  /** Ring by ring, the centre first. */
  nodes: RadialNode[];
  rings: number;
  /** For every node of the tree, the one before it on its way from the centre; -1 for the centre, -2 if there is no way. */
  via: Int32Array;
  /** For every node of the tree, its place in `nodes`, or -1. */
  slots: Int32Array;
  unreachable: number;
}

/** A ring that would take the picture past this many nodes is folded; at such numbers a ring is a solid line. */
const NODE_BUDGET = 50_000;
const MAX_RINGS = 500;
/** Edges to a wider fan of children would run back across the centre. */
const MAX_FAN = (4 * Math.PI) / 3;

function neighbourLister(tree: Tree, follow: Follow): (node: number, visit: (neighbour: number) => void) => void {
  if (tree.links) {
    const { start, nodes } = adjacency(tree.size, tree.links, follow);
    return (node, visit) => {
      for (let i = start[node]; i < start[node + 1]; i++) visit(nodes[i]);
    };
  }
  const { root } = tree;
  return (node, visit) => {
    if (follow !== 'out' && node !== root) visit(tree.parent[node]);
    if (follow !== 'in') for (let child = tree.firstChild[node]; child; child = tree.nextSibling[child]) visit(child);
  };
}

/** Puts a node's children in the order in which they stand round it, going on from the edge to its parent. */
function cyclicOrder(
  tree: Tree,
  item: RadialNode,
  children: number[],
  { sort = 'input', bearing }: RadialRequest,
): number[] {
  const from = item.parent?.node ?? -1;
  if (!tree.links) {
    // In a tree the order round a node is fixed: its parent, then its children.
    const up = children.filter((child) => child === tree.parent[item.node]);
    if (from < 0 || from === tree.parent[item.node]) return up.concat(sortNodes(tree, children.slice(up.length), sort));
    const kept = new Set(children);
    const down = sortNodes(
      tree,
      tree.children(item.node).filter((child) => child === from || kept.has(child)),
      sort,
    );
    const at = down.indexOf(from);
    return down.slice(at + 1).concat(up, down.slice(0, at));
  }
  sortNodes(tree, children, sort);
  const placeOf = (node: number): Point | undefined => bearing?.places?.get(tree.ids.of(node));
  const here = placeOf(item.node);
  if (!here) return children;
  const direction = (node: number): number | undefined => {
    const there = node < 0 ? undefined : placeOf(node);
    return there && Math.atan2(there.y - here.y, there.x - here.x);
  };
  const origin = direction(from) ?? (bearing?.towards?.angle ?? bearing?.rotation ?? 0) - 1e-9;
  // Newcomers come last.
  const angles = new Map(children.map((child) => [child, turn((direction(child) ?? NaN) - origin)]));
  const rank = (child: number): number => (Number.isNaN(angles.get(child)) ? TAU : angles.get(child)!);
  return children.sort((a, b) => rank(a) - rank(b));
}

/** Rings by distance from the centre, and nested wedges by the room that each subtree needs. */
export function radialLayout(tree: Tree, request: RadialRequest): RadialLayout {
  const { center, levels = Infinity, follow = 'both', bearing } = request;
  const eachNeighbour = neighbourLister(tree, follow);
  const via = new Int32Array(tree.size).fill(-2);
  const queue = new Int32Array(tree.size);
  let count = 0;
  let from = -1;
  const reach = (node: number): void => {
    if (via[node] > -2) return;
    via[node] = from;
    queue[count++] = node;
  };
  reach(center);
  for (let head = 0; head < count; head++) eachNeighbour((from = queue[head]), reach);

  const itemOf = (node: number, parent?: RadialNode): RadialNode => ({
    node,
    index: 0,
    parent,
    children: [],
    ring: parent ? parent.ring + 1 : 0,
    angle: 0,
    start: 0,
    end: TAU,
    weight: 0,
    reach: 0,
  });
  const nodes = [itemOf(center)];
  const slots = new Int32Array(tree.size).fill(-1);
  slots[center] = 0;
  // The search left each ring in one run of the queue, and each family in one run of that.
  let rings = 0;
  for (let first = 0, next = 1; ; rings++) {
    const ring = nodes.slice(first);
    const families: [RadialNode, number][] = [];
    const start = next;
    while (next < count && slots[via[queue[next]]] >= first) {
      const item = nodes[slots[via[queue[next]]]];
      families.push([item, next]);
      for (; next < count && via[queue[next]] === item.node; next++) item.reach++;
    }
    if (next === start || rings >= Math.min(levels, MAX_RINGS) || (rings > 0 && next > NODE_BUDGET)) break;
    first = nodes.length;
    for (const [item, at] of families) {
      const children = cyclicOrder(tree, item, Array.from(queue.subarray(at, at + item.reach)), request);
      item.children = children.slice(0, NODE_BUDGET).map((child) => itemOf(child, item));
    }
    for (const item of ring) for (const child of item.children) slots[child.node] = child.index = nodes.push(child) - 1;
  }

  // A node needs less angle the further out it is.
  for (let i = nodes.length - 1; i > 0; i--) {
    const item = nodes[i];
    item.weight = Math.max(item.weight, 1 / item.ring);
    item.parent!.weight += item.weight;
  }
  for (const item of nodes) {
    const fan = item.parent ? Math.min(item.end - item.start, MAX_FAN) : TAU;
    const total = item.children.reduce((sum, child) => sum + child.weight, 0);
    let start = item.parent ? item.angle - fan / 2 : 0;
    for (const child of item.children) {
      child.start = start;
      child.end = start += (fan * child.weight) / total;
      child.angle = (child.start + child.end) / 2;
    }
  }
  const former = bearing?.towards && tree.ids.find(bearing.towards.id);
  const anchor = nodes[0].children.find((child) => child.node === former);
  const rotation = anchor ? bearing!.towards!.angle - anchor.angle : (bearing?.rotation ?? -Math.PI / 2);
  for (const item of nodes) {
    item.start += rotation;
    item.angle += rotation;
    item.end += rotation;
  }

  let present = tree.size - (via[0] > -2 ? 0 : 1);
  if (tree.removed) for (const gone of tree.removed) present -= gone;
  return { nodes, rings, via, slots, unreachable: present - count };
}

export const placeInRings = ({ ring, angle }: RadialNode): Point => ({
  x: ring * Math.cos(angle),
  y: ring * Math.sin(angle),
});

/** What the next layout must keep of this one, when the node with the given id becomes the centre. */
export function bearingFor(tree: Tree, layout: RadialLayout, id: string): Bearing {
  const node = tree.ids.find(id);
  const item: RadialNode | undefined = layout.nodes[layout.slots[node]];
  const places = tree.links
    ? new Map(layout.nodes.map((each) => [tree.ids.of(each.node), placeInRings(each)]))
    : undefined;
  if (!item?.parent) return { rotation: layout.nodes[0].start, places };
  const here = placeInRings(item);
  const there = placeInRings(item.parent);
  const angle = Math.atan2(there.y - here.y, there.x - here.x);
  // Should the former parent not be a neighbour, the children go on facing outwards.
  return { towards: { id: tree.ids.of(item.parent.node), angle }, rotation: item.angle - Math.PI, places };
}
