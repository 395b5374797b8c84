import { cached } from '../../cached.js';
import { shorterArc, turn } from '../../geometry.js';
import type { Link, Tree } from '../../model/tree.js';
import type { RadialLayout } from './layout.js';
import { radialLayout, type RadialRequest } from './rings.js';

const ROUNDS = 6;
/** In a larger graph the links are a haze in any order. */
const MOST_LINKS = 4000;

/** The two slots of each drawn link that is no part of the spanning tree. */
function crossingsOf(links: Link[], { slots, parent }: RadialLayout): [number, number][] {
  return links
    .map(({ source, target }): [number, number] => [slots[source], slots[target]])
    .filter(([a, b]) => a > 0 && b > 0 && a !== b && parent[a] !== b && parent[b] !== a);
}

function lengthOfCrossings(links: Link[], layout: RadialLayout): number {
  const { x, y } = layout;
  return crossingsOf(links, layout).reduce((sum, [a, b]) => sum + Math.hypot(x[a] - x[b], y[a] - y[b]), 0);
}

/** By node: a key that sorts it among its siblings towards where the links of its subtree lead. */
function pulls(tree: Tree, layout: RadialLayout): Float64Array {
  const { nodes, parent, angle, x, y } = layout;
  const towardX = angle.map((own) => Math.cos(own) / 2);
  const towardY = angle.map((own) => Math.sin(own) / 2);
  for (const [a, b] of crossingsOf(tree.graph!.links, layout)) {
    // Both ends make for the middle. If each made for the other, they would only change places.
    for (const [end, other] of [
      [a, b],
      [b, a],
    ]) {
      towardX[end] += x[other] + 0.8 * x[end];
      towardY[end] += y[other] + 0.8 * y[end];
    }
  }
  const keys = new Float64Array(tree.size);
  for (let slot = nodes.length - 1; slot > 0; slot--) {
    const above = parent[slot];
    const wanted = Math.atan2(towardY[slot], towardX[slot]);
    keys[nodes[slot]] = above ? shorterArc(angle[above], wanted) : turn(wanted - angle[0]);
    towardX[above] += towardX[slot];
    towardY[above] += towardY[slot];
  }
  return keys;
}

/** By node: a key that puts siblings next to each other if a link joins their subtrees. */
function chains(tree: Tree, layout: RadialLayout): Float64Array {
  const { nodes, parent, ring } = layout;
  const linked = new Map<number, number[]>();
  for (let [a, b] of crossingsOf(tree.graph!.links, layout)) {
    while (parent[a] !== parent[b]) {
      if (ring[a] >= ring[b]) a = parent[a];
      else b = parent[b];
    }
    cached(linked, a, (): number[] => []).push(b);
    cached(linked, b, (): number[] => []).push(a);
  }
  const keys = new Float64Array(tree.size);
  const stack = [...nodes.keys()].reverse();
  for (let count = 1; stack.length;) {
    const slot = stack.pop()!;
    if (keys[nodes[slot]]) continue;
    keys[nodes[slot]] = count++;
    stack.push(...(linked.get(slot) ?? []));
  }
  return keys;
}

/** A layout whose children are ordered to shorten the links between branches, unless their order is already decided. */
export function untangledLayout(tree: Tree, request: RadialRequest): RadialLayout {
  const links = tree.graph?.links;
  let best = radialLayout(tree, request);
  if (!links || links.length > MOST_LINKS || request.sort || request.continuity?.places) return best;
  let least = lengthOfCrossings(links, best);
  for (let round = 0, last = best; least && round < ROUNDS; round++) {
    last = radialLayout(tree, { ...request, keys: (round ? pulls : chains)(tree, last) });
    const length = lengthOfCrossings(links, last);
    if (length >= least * 0.99) continue;
    best = last;
    least = length;
  }
  return best;
}
