import { shorterArc } from '../../geometry.js';
import { neighborsOf } from '../../graph/links.js';
import type { Tree } from '../../model/tree.js';
import { ringStarts, type RadialLayout, type Wedges } from './layout.js';

/** In a larger graph the outer rings show the shape in any case. */
const MOST_NODES = 16;
/** With one or two neighbours, the centre fans out over this share of the circle. */
const OPENING = 0.4;

/**
 * Two neighbours of the centre lie opposite each other, and only children go straight on, so a small graph with a cycle
 * would lie on one line. These angles open it like a kite. Undefined for any other graph.
 */
export function openAngles(tree: Tree, layout: RadialLayout): Wedges | undefined {
  const { nodes, parent, ring, slots } = layout;
  if (!tree.graph || nodes.length > MOST_NODES) return undefined;
  const linkedTo = (slot: number): number[] =>
    Array.from(neighborsOf(tree, nodes[slot], 'both'), (node) => slots[node]).filter((other) => other >= 0);
  const closesCycle = (slot: number): boolean =>
    linkedTo(slot).some((other) => parent[other] !== slot && parent[slot] !== other);
  if (![...nodes.keys()].some(closesCycle)) return undefined;
  const starts = ringStarts(layout);
  const scale = starts[2] <= 3 ? OPENING : 1;
  const angle = new Float64Array(nodes.length);
  for (let slot = 1; slot < nodes.length; slot++) {
    const above = parent[slot];
    angle[slot] = angle[above] + (layout.angle[slot] - layout.angle[above]) * scale;
    if (ring[slot] === 1 || starts[ring[slot] + 1] - starts[ring[slot]] > 1) continue;
    // A node that has its ring to itself stands between all that lead to it.
    const inner = linkedTo(slot).filter((other) => ring[other] === ring[above]);
    angle[slot] += inner.reduce((sum, other) => sum + shorterArc(angle[above], angle[other]), 0) / inner.length;
  }
  return { angle, span: layout.span.map((span) => span * scale) };
}
