import { hierarchy, tree as tidyTree } from 'd3-hierarchy';
import { TAU } from '../../geometry.js';
import type { RadialLayout, Wedges } from './layout.js';

/** Cousins stand this much further apart than siblings. */
const COUSINS = 1.25;

/**
 * Angles as in a tidy tree: a family may spread beyond its parent's neighbours where they have no children. That leaves
 * each node more of its ring than nested wedges do.
 */
export function tidyAngles({ nodes: { length }, first, ring }: RadialLayout, radii: readonly number[]): Wedges {
  const childrenOf = (slot: number): number[] =>
    Array.from({ length: first[slot + 1] - first[slot] }, (_, index) => first[slot] + index);
  const root = tidyTree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : COUSINS) / radii[a.depth])(hierarchy(0, childrenOf));
  const places = new Float64Array(length);
  root.each(({ data, x }) => (places[data] = x));
  let start = Infinity;
  let end = -Infinity;
  for (let slot = 1; slot < length; slot++) {
    const half = COUSINS / radii[ring[slot]] / 2;
    start = Math.min(start, places[slot] - half);
    end = Math.max(end, places[slot] + half);
  }
  const scale = TAU / (end - start);
  const gapTo = (slot: number, other: number): number =>
    ring[other] === ring[slot] ? Math.abs(places[other] - places[slot]) : Infinity;
  const roomOf = (slot: number): number =>
    Math.min(gapTo(slot, slot - 1), gapTo(slot, slot + 1), 2 * (places[slot] - start), 2 * (end - places[slot]));
  return {
    angle: places.map((place, slot) => (slot ? (place - start) * scale : 0)),
    span: places.map((_, slot) => (slot ? scale * roomOf(slot) : TAU)),
  };
}
