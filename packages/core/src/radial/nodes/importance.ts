import { degreeReader, weightReader } from '../../graph/links.js';
import type { Tree } from '../../model/tree.js';
import { ringStarts, type RadialLayout } from '../layout/layout.js';

/** So many nodes are hubs, or up to the second number where they tie. Each has at least the third number of links. */
const HUBS = { usual: 10, most: 16, leastLinks: 3 };
/** So many leaves stand out, if they matter so many times as much as the average one. */
const NOTABLE = { most: 40, times: 3 };

/** The slots of the best-linked nodes, apart from the centre, the best first. */
export function hubsOf(tree: Tree, { nodes, reach }: RadialLayout): Set<number> {
  const degreeOf = degreeReader(tree);
  const linksAt = (slot: number): number => (tree.graph ? degreeOf(nodes[slot]) : reach[nodes[slot]] + 1);
  const slots: number[] = [];
  for (let slot = 1; slot < nodes.length; slot++) if (linksAt(slot) >= HUBS.leastLinks) slots.push(slot);
  const best = slots.sort((a, b) => linksAt(b) - linksAt(a)).slice(0, HUBS.most);
  return new Set(best.filter((slot, rank) => rank < HUBS.usual || linksAt(slot) === linksAt(best[HUBS.usual - 1])));
}

/** The slots of the leaves that stand out. */
export function notableLeaves(tree: Tree, { nodes, first }: RadialLayout): number[] {
  const sizes = new Float64Array(nodes.length);
  const weightOf = weightReader(tree);
  let sum = 0;
  for (let slot = 1; slot < nodes.length; slot++) {
    if (first[slot + 1] === first[slot]) sizes[slot] = weightOf(nodes[slot]);
    sum += sizes[slot];
  }
  const slots: number[] = [];
  for (let slot = 1; slot < nodes.length; slot++)
    if (sizes[slot] * nodes.length > sum * NOTABLE.times) slots.push(slot);
  return slots.sort((a, b) => sizes[b] - sizes[a]).slice(0, NOTABLE.most);
}

export const firstRingSize = (layout: RadialLayout): number => (layout.rings ? ringStarts(layout)[2] - 1 : 0);
