import { TAU } from '../../geometry.js';
import { spread } from '../../spread.js';
import { ringStarts, type RadialLayout, type Rings, type Wedges } from './layout.js';
import { divideAngles } from './wedges.js';

/** A family that has been pushed too far from its parent closes ranks by this factor, so many times at most. */
const CLOSING = { factor: 0.75, rounds: 8 };
/** The px by which a child may lie to the side of its parent, however close their rings are. */
const LEAST_REACH = 40;

const GRAZING_SLOPE = 0.2;

/** The angles nearest to the wanted ones at which things of the given widths keep their order round a circle, and do not overlap. */
function pushApart(wanted: number[], widths: number[]): number[] {
  const total = widths.reduce((sum, width) => sum + width);
  const scale = Math.min(1, TAU / total);
  let edge = 0;
  const packed = widths.map((width) => {
    edge += width * scale;
    return edge - (width * scale) / 2;
  });
  // A circle has no ends, so it is solved as the middle one of three turns.
  const thrice = (angles: number[], lap: number): number[] =>
    [-lap, 0, lap].flatMap((shift) => angles.map((angle) => angle + shift));
  return spread(thrice(wanted, TAU), thrice(packed, edge)).slice(wanted.length, 2 * wanted.length);
}

/**
 * Angles at which each node has the px of its ring that it wants, as far as the ring has them. Unlike nested wedges, a
 * family may reach beyond its parent's wedge, as far as the tangent at its parent.
 */
export function spreadAngles(layout: Rings, radii: readonly number[], wants: (slot: number) => number): Wedges {
  const { parent } = layout;
  const { angle: nested, span: wedges } = divideAngles(layout, radii);
  const angle = new Float64Array(nested.length);
  const span = new Float64Array(nested.length).fill(TAU);
  const starts = ringStarts(layout);
  for (let ring = 1; ring <= layout.rings; ring++) {
    const slots = Array.from({ length: starts[ring + 1] - starts[ring] }, (_, index) => starts[ring] + index);
    const tangent = Math.max(Math.acos(radii[ring - 1] / radii[ring]), LEAST_REACH / radii[ring]);
    const reachOf = (slot: number): number => (ring > 1 ? Math.max(tangent, wedges[parent[slot]] / 2) : Infinity);
    const wanted = slots.map((slot) => angle[parent[slot]] + nested[slot] - nested[parent[slot]]);
    // On a ring with less than a pixel for each, the nodes only have to keep their order.
    const isFull = slots.length > TAU * radii[ring];
    let widths = slots.map((slot) => (isFull ? wedges[slot] / 2 : wants(slot) / radii[ring]));
    let placed = pushApart(wanted, widths);
    for (let round = 0; !isFull && round < CLOSING.rounds; round++) {
      const strays = slots.filter((slot, i) => Math.abs(placed[i] - angle[parent[slot]]) > reachOf(slot));
      if (!strays.length) break;
      const families = new Set(strays.map((slot) => parent[slot]));
      const fitting = Math.min(1, TAU / widths.reduce((sum, width) => sum + width));
      widths = widths.map((width, i) => width * fitting * (families.has(parent[slots[i]]) ? CLOSING.factor : 1));
      placed = pushApart(wanted, widths);
    }
    angle.set(placed, starts[ring]);
    slots.forEach((slot, i) => {
      const [before, after] = [placed[i - 1] ?? placed.at(-1)! - TAU, placed[i + 1] ?? placed[0] + TAU];
      span[slot] = Math.min(placed[i] - before, after - placed[i]);
    });
  }
  return { angle, span };
}

/** Whether more than a few edges leave their ring at a flat angle, and so pass close by other nodes. */
export function hasGrazingEdges({ nodes, parent, ring, angle, radii }: RadialLayout): boolean {
  const grazing = nodes.filter((_, slot) => {
    if (ring[slot] < 2) return false;
    const [inner, outer, turn] = [radii[ring[slot] - 1], radii[ring[slot]], angle[slot] - angle[parent[slot]]];
    return outer * Math.cos(turn) - inner < Math.abs(outer * Math.sin(turn)) * GRAZING_SLOPE;
  });
  return grazing.length > nodes.length / 25;
}
