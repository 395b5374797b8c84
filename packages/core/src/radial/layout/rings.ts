import { TAU, turn } from '../../geometry.js';
import { adjacency, type Follow } from '../../model/graph.js';
import { sortNodes, type Sort } from '../../model/order.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';

/**
 * What a layout keeps from the one before it, after Yee, Fisher, Dhamija and Hearst, "Animated Exploration of Dynamic
 * Graphs with Radial Layout" (2001).
 */
export interface Bearing {
  /** The centre's former parent, and the direction in which it lay. */
  towards?: { id: string; angle: number };
  /** Where the first wedge starts, failing that. */
  rotation: number;
  /** Former places, with the slot that each node of `tree` had. In a graph they decide the cyclic order of neighbours. */
  places?: { tree: Tree } & Pick<RadialLayout, 'slots' | 'x' | 'y'>;
}

export interface RadialRequest {
  center: number;
  levels?: number;
  follow?: Follow;
  sort?: Sort;
  bearing?: Bearing;
  /** By node: in a graph, siblings are sorted by this. */
  keys?: Float64Array;
}

export const UNREACHED = -2;

/** What a search from the centre finds, for every node of the tree. */
interface Search {
  /** The one before it on its way from the centre; `NO_NODE` for the centre, `UNREACHED` if there is no way. */
  via: Int32Array;
  /** How many nodes are reached through it in one step, drawn or not. */
  reach: Int32Array;
  /** Where those start in `queue`. */
  begin: Int32Array;
  queue: Int32Array;
}

/** A drawn node has a slot in these arrays. Slots go ring by ring from the centre, and round each ring. */
export interface RadialLayout extends Pick<Search, 'via' | 'reach'> {
  nodes: Int32Array;
  /** The parent's slot; -1 for the centre. */
  parent: Int32Array;
  /** The children of a slot are those from `first[slot]` up to `first[slot + 1]`. */
  first: Int32Array;
  ring: Int32Array;
  /** The middle of its wedge. For the centre, where the first wedge starts. */
  angle: Float64Array;
  /** The width of its wedge. */
  span: Float64Array;
  weight: Float64Array;
  /** By ring. They are 0, 1, 2 and so on, until the layout is staged. */
  radii: number[];
  /** Its place. */
  x: Float64Array;
  y: Float64Array;
  rings: number;
  /** For every node of the tree, its slot, or -1. */
  slots: Int32Array;
  unreachable: number;
}

/** A ring that would take the picture past this many nodes is folded; at such numbers a ring is a solid line. */
const NODE_BUDGET = 50_000;
const MAX_RINGS = 500;
/** Edges to a wider fan of children would run back across the centre. */
const MAX_FAN = (4 * Math.PI) / 3;

function search(tree: Tree, center: number, follow: Follow): Search {
  const { size, root, parent, firstChild, nextSibling } = tree;
  const links = tree.links && adjacency(size, tree.links, follow);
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
      if (goesUp && node !== root) visit(parent[node], node);
      if (goesDown(node)) for (let child = firstChild[node]; child; child = nextSibling[child]) visit(child, node);
    }
    reach[node] = count - begin[node];
  }
  return { via, reach, begin, queue: queue.subarray(0, count) };
}

/** In a tree the order round a node is fixed: its parent, then its children. It goes on from the edge to `from`. */
function orderInTree(tree: Tree, node: number, from: number, children: number[], sort: Sort): number[] {
  const up = children[0] === tree.parent[node] ? children.slice(0, 1) : [];
  if (from < 0 || from === tree.parent[node]) return up.concat(sortNodes(tree, children.slice(up.length), sort));
  const down = sortNodes(tree, children.length > up.length ? tree.children(node) : [from], sort);
  const at = down.indexOf(from);
  return down.slice(at + 1).concat(up, down.slice(0, at));
}

/** In a graph, neighbours stand round a node as they did before, going on from the edge to `from`. Newcomers are last. */
function orderInGraph(node: number, from: number, children: number[], bearing?: Bearing): number[] {
  if (!bearing?.places || !(bearing.places.slots[node] >= 0)) return children;
  const { slots, x, y } = bearing.places;
  const direction = (other: number): number =>
    Math.atan2(y[slots[other]] - y[slots[node]], x[slots[other]] - x[slots[node]]);
  const origin = slots[from] >= 0 ? direction(from) : (bearing.towards?.angle ?? bearing.rotation) - 1e-9;
  const ranks = new Float64Array(children.length);
  const order = children.map((child, index) => {
    ranks[index] = slots[child] >= 0 ? turn(direction(child) - origin) : TAU;
    return index;
  });
  return order.sort((a, b) => ranks[a] - ranks[b]).map((index) => children[index]);
}

type Rings = Pick<RadialLayout, 'nodes' | 'parent' | 'first' | 'ring' | 'rings'>;

function fillRings(tree: Tree, { via, reach, begin, queue }: Search, request: RadialRequest): Rings {
  const { levels = Infinity, sort = 'input', bearing, keys } = request;
  const room = Math.min(queue.length, NODE_BUDGET + 1);
  const nodes = new Int32Array(room);
  const parent = new Int32Array(room);
  const first = new Int32Array(room + 1);
  const ring = new Int32Array(room);
  nodes[0] = queue[0];
  parent[0] = -1;
  let start = 0;
  let count = 1;
  let rings = 0;
  for (; rings < Math.min(levels, MAX_RINGS); rings++) {
    const end = count;
    let size = 0;
    for (let slot = start; slot < end; slot++) size += reach[nodes[slot]];
    if (!size || (rings > 0 && count + size > NODE_BUDGET)) break;
    for (; start < end; start++) {
      const node = nodes[start];
      first[start] = count;
      if (!reach[node]) continue;
      const from = via[node];
      let children: ArrayLike<number> = queue.subarray(begin[node], begin[node] + reach[node]);
      if (keys) children = Array.from(children).sort((a, b) => keys[a] - keys[b]);
      else if (tree.links) children = orderInGraph(node, from, sortNodes(tree, Array.from(children), sort), bearing);
      else if (sort !== 'input' || (from >= 0 && from !== tree.parent[node]))
        children = orderInTree(tree, node, from, Array.from(children), sort);
      for (let i = 0; i < children.length && count < room; i++, count++) {
        nodes[count] = children[i];
        parent[count] = start;
      }
    }
    ring.fill(rings + 1, end, count);
  }
  first.fill(count, start);
  return { nodes: nodes.subarray(0, count), parent, first, ring: ring.subarray(0, count), rings };
}

export type Wedges = Pick<RadialLayout, 'angle' | 'span'>;

/** Nested wedges, from the angle 0. */
export function divideAngles(
  { nodes: { length }, parent, ring }: Rings,
  radii: readonly number[],
): Wedges & Pick<RadialLayout, 'weight'> {
  const angle = new Float64Array(length);
  const span = new Float64Array(length);
  const weight = new Float64Array(length);
  const below = new Float64Array(length);
  // A node needs less angle the further out it is.
  for (let slot = length - 1; slot > 0; slot--) {
    weight[slot] = Math.max(below[slot], 1 / radii[ring[slot]]);
    below[parent[slot]] += weight[slot];
  }
  span[0] = TAU;
  for (let slot = 1, edge = 0, scale = 0; slot < length; slot++) {
    const above = parent[slot];
    if (above !== parent[slot - 1]) {
      const fan = above ? Math.min(span[above], MAX_FAN) : TAU;
      edge = above ? angle[above] - fan / 2 : 0;
      scale = fan / below[above];
    }
    span[slot] = weight[slot] * scale;
    angle[slot] = edge + span[slot] / 2;
    edge += span[slot];
  }
  return { angle, span, weight };
}

/** How far wedges that start at the angle 0 must be turned to keep a bearing. */
function rotationFor(tree: Tree, { nodes, ring }: Rings, { angle }: Wedges, bearing: Bearing | undefined): number {
  const anchor = bearing?.towards ? nodes.indexOf(tree.ids.find(bearing.towards.id)) : -1;
  return ring[anchor] === 1 ? bearing!.towards!.angle - angle[anchor] : (bearing?.rotation ?? -Math.PI / 2);
}

/** A layout on rings of other radii, turned by an angle. */
export function onRings(
  layout: Omit<RadialLayout, 'x' | 'y' | 'radii'>,
  radii: number[],
  rotation: number,
): RadialLayout {
  const { ring } = layout;
  const angle = layout.angle.slice();
  const x = new Float64Array(angle.length);
  const y = new Float64Array(angle.length);
  for (let slot = 0; slot < angle.length; slot++) {
    angle[slot] += rotation;
    x[slot] = radii[ring[slot]] * Math.cos(angle[slot]);
    y[slot] = radii[ring[slot]] * Math.sin(angle[slot]);
  }
  return { ...layout, radii, angle, x, y };
}

/** A layout with its angles divided in another way. */
export function withWedges(
  tree: Tree,
  layout: RadialLayout,
  wedges: Wedges,
  bearing: Bearing | undefined,
): RadialLayout {
  return onRings({ ...layout, ...wedges }, layout.radii, rotationFor(tree, layout, wedges, bearing));
}

/** Rings by distance from the centre, and nested wedges by the room that each subtree needs. */
export function radialLayout(tree: Tree, request: RadialRequest): RadialLayout {
  const { center, follow = 'both', bearing } = request;
  const found = search(tree, center, follow);
  const rings = fillRings(tree, found, request);
  const radii = Array.from({ length: rings.rings + 1 }, (_, ring) => ring);
  const wedges = divideAngles(rings, radii);
  const { via, reach } = found;
  const { nodes } = rings;
  const slots = new Int32Array(tree.size).fill(-1);
  for (let slot = 0; slot < nodes.length; slot++) slots[nodes[slot]] = slot;
  let present = tree.size - (via[0] !== UNREACHED ? 0 : 1);
  if (tree.removed) for (const gone of tree.removed) present -= gone;
  const unreachable = present - found.queue.length;
  return onRings(
    { ...rings, ...wedges, via, reach, slots, unreachable },
    radii,
    rotationFor(tree, rings, wedges, bearing),
  );
}

/** What the next layout must keep of this one, when the node with the given id becomes the centre. */
export function bearingFor(tree: Tree, layout: RadialLayout, id: string): Bearing {
  const { slots, x, y, parent, angle, nodes } = layout;
  const slot = slots[tree.ids.find(id)];
  const places = tree.links ? { tree, slots, x, y } : undefined;
  if (!(slot > 0)) return { rotation: angle[0], places };
  const above = parent[slot];
  const towards = { id: tree.ids.of(nodes[above]), angle: Math.atan2(y[above] - y[slot], x[above] - x[slot]) };
  // Should the former parent not be a neighbour, the children go on facing outwards.
  return { towards, rotation: angle[slot] - Math.PI, places };
}

/** A bearing for new data, whose nodes are matched by id. */
export function carryBearing(bearing: Bearing, tree: Tree): Bearing {
  const { places } = bearing;
  if (!places || places.tree === tree) return bearing;
  const slots = new Int32Array(tree.size).fill(-1);
  places.slots.forEach((slot, node) => {
    if (slot >= 0) slots[tree.ids.twinOf(places.tree, node)] = slot;
  });
  return { ...bearing, places: { ...places, tree, slots } };
}

/** The centre, and in each of many directions the slot that is furthest out. */
export function outermostSlots({ angle }: RadialLayout): number[] {
  const directions = 128;
  const slots = new Int32Array(directions);
  for (let slot = 1; slot < angle.length; slot++)
    slots[Math.floor((angle[slot] / TAU) * directions) & (directions - 1)] = slot;
  return [...new Set([0, ...slots])];
}
