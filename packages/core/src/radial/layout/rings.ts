import { TAU, turn } from '../../geometry.js';
import type { Follow } from '../../model/adjacency.js';
import { sortNodes, type Sort } from '../../model/order.js';
import type { Tree } from '../../model/tree.js';
import { rotationFor, type Continuity } from './continuity.js';
import { onRings, type RadialLayout, type Rings } from './layout.js';
import { search, UNREACHED, type Collapse, type Search } from './search.js';
import { divideAngles } from './wedges.js';

export interface RadialRequest {
  center: number;
  levels?: number;
  /** An outer ring with more nodes than this is folded, with all beyond it. */
  mostInRing?: number;
  follow?: Follow;
  collapse?: Collapse;
  /** These are drawn, with the way to them, however far out or well hidden they are. */
  wanted?: readonly number[];
  sort?: Sort;
  continuity?: Continuity;
  /** By node: in a graph, siblings are sorted by this. */
  keys?: Float64Array;
}

/** A ring that would take the picture past this many nodes is folded; at such numbers a ring is a solid line. */
const NODE_BUDGET = 50_000;
const MAX_RINGS = 500;
/** A picture with fewer nodes says less than any smear would. */
const LEAST_UNFOLDED = 12;

/** In a tree the order round a node is fixed: its parent, then its children. It goes on from the edge to `from`. */
function orderInTree(tree: Tree, node: number, from: number, children: number[], sort: Sort): number[] {
  const up = children[0] === tree.parent[node] ? children.slice(0, 1) : [];
  if (from < 0 || from === tree.parent[node]) return up.concat(sortNodes(tree, children.slice(up.length), sort));
  const down = sortNodes(tree, children.length > up.length ? tree.children(node) : [from], sort);
  const at = down.indexOf(from);
  return down.slice(at + 1).concat(up, down.slice(0, at));
}

/** In a graph, neighbours stand round a node as they did before, going on from the edge to `from`. Newcomers are last. */
function orderInGraph(node: number, from: number, children: number[], continuity?: Continuity): number[] {
  if (!continuity?.places || !(continuity.places.slots[node] >= 0)) return children;
  const { slots, x, y } = continuity.places;
  const direction = (other: number): number =>
    Math.atan2(y[slots[other]] - y[slots[node]], x[slots[other]] - x[slots[node]]);
  const origin = slots[from] >= 0 ? direction(from) : (continuity.towards?.angle ?? continuity.rotation) - 1e-9;
  const ranks = new Float64Array(children.length);
  const order = children.map((child, index) => {
    ranks[index] = slots[child] >= 0 ? turn(direction(child) - origin) : TAU;
    return index;
  });
  return order.sort((a, b) => ranks[a] - ranks[b]).map((index) => children[index]);
}

/** Some nodes, with all on the way to them. */
function withWayTo(ends: readonly number[], via: Int32Array): Set<number> {
  const nodes = new Set(ends);
  for (const node of nodes) if (via[node] >= 0) nodes.add(via[node]);
  return nodes;
}

function fillRings(
  tree: Tree,
  { via, reach, begin, queue, open }: Search,
  request: RadialRequest,
): Rings & Pick<RadialLayout, 'folded'> {
  const { levels = Infinity, mostInRing = Infinity, sort = 'input', continuity, keys, collapse } = request;
  const wanted = withWayTo(request.wanted ?? [], via);
  const room = Math.min(queue.length, NODE_BUDGET + 1 + wanted.size);
  const nodes = new Int32Array(room);
  const parent = new Int32Array(room);
  const first = new Int32Array(room + 1);
  const ring = new Int32Array(room);
  // The children of a closed node, and all behind those, come after the open nodes in the queue.
  const isOpen = (node: number): boolean => !collapse || begin[node] < open;
  nodes[0] = queue[0];
  parent[0] = -1;
  let start = 0;
  let count = 1;
  let rings = 0;
  let isFolded = false;
  for (; rings < MAX_RINGS; rings++) {
    const end = count;
    let size = 0;
    for (let slot = start; slot < end; slot++) if (isOpen(nodes[slot])) size += reach[nodes[slot]];
    const isTooFull = count + size > NODE_BUDGET || (size > mostInRing && count >= LEAST_UNFOLDED);
    isFolded ||= rings > 0 && rings < levels && isTooFull;
    const isWhole = rings < levels && !isFolded;
    if (!isWhole && !wanted.size) break;
    for (; start < end; start++) {
      const node = nodes[start];
      first[start] = count;
      const hasAll = isWhole && isOpen(node);
      if (!reach[node] || !(hasAll || wanted.has(node))) continue;
      const from = via[node];
      let children: ArrayLike<number> = queue.subarray(begin[node], begin[node] + reach[node]);
      if (keys) children = Array.from(children).sort((a, b) => keys[a] - keys[b]);
      else if (tree.graph) children = orderInGraph(node, from, sortNodes(tree, Array.from(children), sort), continuity);
      else if (sort !== 'input' || (from >= 0 && from !== tree.parent[node]))
        children = orderInTree(tree, node, from, Array.from(children), sort);
      if (!hasAll) children = Array.from(children).filter((child) => wanted.has(child));
      for (let i = 0; i < children.length && count < room; i++, count++) {
        nodes[count] = children[i];
        parent[count] = start;
      }
    }
    if (count === end) break;
    ring.fill(rings + 1, end, count);
  }
  first.fill(count, start);
  const drawn = nodes.subarray(0, count);
  const folded = isFolded ? open - drawn.filter((node) => via[node] < 0 || isOpen(via[node])).length : 0;
  return { nodes: drawn, parent, first, ring: ring.subarray(0, count), rings, folded };
}

/** Rings by distance from the centre, and nested wedges by the room that each subtree needs. */
export function radialLayout(tree: Tree, request: RadialRequest): RadialLayout {
  const { center, follow = 'both', continuity } = request;
  const found = search(tree, center, follow, request.collapse);
  const rings = fillRings(tree, found, request);
  const radii = Array.from({ length: rings.rings + 1 }, (_, ring) => ring);
  const wedges = divideAngles(rings, radii);
  const { via, reach, behind } = found;
  const { nodes } = rings;
  const slots = new Int32Array(tree.size).fill(-1);
  for (let slot = 0; slot < nodes.length; slot++) slots[nodes[slot]] = slot;
  let present = tree.size - (via[0] !== UNREACHED ? 0 : 1);
  if (tree.removed) for (const gone of tree.removed) present -= gone;
  const unreachable = present - found.queue.length;
  return onRings(
    { ...rings, ...wedges, via, reach, behind, slots, unreachable },
    radii,
    rotationFor(tree, rings, wedges, continuity),
  );
}
