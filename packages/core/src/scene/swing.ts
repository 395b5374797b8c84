import { lerp, TAU, type Box, type Point } from '../geometry.js';
import type { Motion } from './scene.js';

/** The turn from one angle to another by the shorter arc. */
export const shorterArc = (from: number, to: number): number => to - from - TAU * Math.round((to - from) / TAU);

/** A journey round the centre. A mark at the centre has no angle, so it takes that of its other end. */
export const swing: Motion['swing'] = (start: Box, from: Point, end: Box, to: Point) => {
  const x0 = start.x + start.width / 2 - from.x;
  const y0 = start.y + start.height / 2 - from.y;
  const x1 = end.x + end.width / 2 - to.x;
  const y1 = end.y + end.height / 2 - to.y;
  const r0 = Math.sqrt(x0 * x0 + y0 * y0);
  const r1 = Math.sqrt(x1 * x1 + y1 * y1);
  const first = r0 < 0.01 ? Math.atan2(y1, x1) : Math.atan2(y0, x0);
  const turn = r1 < 0.01 ? 0 : shorterArc(first, Math.atan2(y1, x1));
  return (mark, t, center) => {
    const radius = lerp(r0, r1, t);
    mark.x = center.x + radius * Math.cos(first + turn * t) - mark.width / 2;
    mark.y = center.y + radius * Math.sin(first + turn * t) - mark.height / 2;
  };
};
