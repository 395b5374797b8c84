import { centerOf, type Box, type Point, type Size } from '../../geometry.js';

/** The px that a guest keeps from the other lit dots, which leaves room for the names. */
const CLEARANCE = 52;
const MARGIN = 16;
const STEP = 12;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/**
 * A place for a node that a hovered route leads through, and that the picture does not draw. It is as near as can be to
 * the lit marks that it is `linked` with, and clear of those that are `taken`.
 */
export function placeForGuest(linked: Box[], taken: Box[], { width, height }: Size): Point {
  const [ends, others] = [linked.map(centerOf), taken.map(centerOf)];
  let best = { x: width / 2, y: height / 2 };
  let least = Infinity;
  for (let x = MARGIN; x <= width - MARGIN; x += STEP) {
    for (let y = MARGIN; y <= height - MARGIN; y += STEP) {
      const point = { x, y };
      const pull = ends.reduce((sum, end) => sum + distance(point, end) ** 2, 0) / (ends.length || 1);
      if (pull >= least) continue;
      const cost = others.reduce(
        (sum, other) => sum + (12 * Math.max(0, CLEARANCE - distance(point, other))) ** 2,
        pull,
      );
      if (cost < least) [best, least] = [point, cost];
    }
  }
  return best;
}
