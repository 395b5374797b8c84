import { centerOf, lerp } from '../geometry.js';
import type { Mark } from '../scene/mark.js';
import type { Blend } from '../scene/paint.js';
import type { Pairing, PlaceAbsent } from '../scene/pairing.js';
import type { Edge } from './edge.js';

/** How far each kind of change has come. */
export interface Progress {
  leave: number;
  move: number;
  enter: number;
}

export const evenly = (t: number): Progress => ({ leave: t, move: t, enter: t });

/** A node that is not yet there, or no longer, sits on the one it comes from. */
export const onLeader: PlaceAbsent = ({ width, height }, _here, there) => {
  const { x, y } = centerOf(there);
  return { x: x - width / 2, y: y - height / 2, width, height };
};

export interface EdgePair<Line extends Edge> {
  from?: Line;
  to?: Line;
  /** The edge as it is in the present frame. */
  edge: Line;
}

/** Matches the edges of two scenes. An edge that both have is one that joins the same two marks. */
export function pairEdges<Line extends Edge>(
  from: Line[],
  to: Line[],
  { pairs, byMark }: Pairing<Mark>,
): EdgePair<Line>[] {
  const byEnds = new Map<number, EdgePair<Line>>();
  const add = (edge: Line, isOld: boolean): void => {
    const target = byMark.get(edge.target);
    const source = target && byMark.get(edge.source);
    if (!source || edge.opacity <= 0) return;
    const key = (edge.repeat * pairs.length + source.index) * pairs.length + target.index;
    const pair = byEnds.get(key);
    if (pair) {
      pair.from = edge;
      pair.edge.minor &&= edge.minor;
      return;
    }
    const copy = { ...edge };
    copy.source = source.mark;
    copy.target = target.mark;
    byEnds.set(key, { from: isOld ? edge : undefined, to: isOld ? undefined : edge, edge: copy });
  };
  for (const edge of to) add(edge, false);
  for (const edge of from) add(edge, true);
  return [...byEnds.values()];
}

export function tweenEdge({ from, to, edge }: EdgePair<Edge>, { leave, move, enter }: Progress, blend: Blend): void {
  if (from && to) {
    edge.paint = blend(from.paint, to.paint);
    edge.opacity = lerp(from.opacity, to.opacity, move);
  } else edge.opacity = to ? to.opacity * enter : from!.opacity * (1 - leave);
}
