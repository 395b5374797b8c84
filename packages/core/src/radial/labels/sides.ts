import { clamp, shorterArc, type Box, type Point, type Size } from '../../geometry.js';
import type { DotMark } from '../scene.js';
import { LABEL_GAP } from './spokes.js';

// The places round a dot where an upright label can lie.
import { centerOf } from '../../geometry.js';

const DOWN = Math.PI / 2;
const UP = -Math.PI / 2;

const SIDES = [DOWN, 0, Math.PI, UP, 0.8, -0.8, Math.PI - 0.8, 0.8 - Math.PI];

/** With those between them, for a name that has to find a gap between lines. */
export const ALL_SIDES = [...SIDES, ...[0.4, -0.4, 1.2, -1.2].flatMap((angle) => [angle, Math.PI - angle])];

/** A box of the given size that touches a node on the side at `angle`. */
export function besideDot(mark: Box, angle: number, { width, height }: Size, gap = 0): Box {
  const { x, y } = centerOf(mark);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const reach = mark.width / 2 + LABEL_GAP + gap;
  const sideways = clamp(cos * 3.5, -1, 1);
  const upright = Math.abs(sideways) < 1 ? Math.sign(sin) : sin * Math.abs(sin);
  return {
    x: x + cos * reach + ((sideways - 1) * width) / 2,
    y: y + sin * reach + ((upright - 1) * height) / 2,
    width,
    height,
  };
}

/** The point of a box that is nearest to another. */
export const nearestIn = (box: Box, { x, y }: Point): Point => ({
  x: clamp(x, box.x, box.x + box.width),
  y: clamp(y, box.y, box.y + box.height),
});

/** The sides of a node, those furthest from its edges first. A label above or below spans a wider angle than one beside. */
export function clearestSides(mark: DotMark, neighbours: DotMark[]): number[] {
  const { x, y } = centerOf(mark);
  const clearance = SIDES.map(() => Math.PI);
  for (const other of neighbours) {
    const edge = Math.atan2(other.y + other.height / 2 - y, other.x + other.width / 2 - x);
    for (let i = 0; i < SIDES.length; i++) clearance[i] = Math.min(clearance[i], Math.abs(shorterArc(SIDES[i], edge)));
  }
  return SIDES.map((side, i) => ({ side, room: clearance[i] - (Math.abs(side) === DOWN ? 0.9 : 0.3) }))
    .sort((a, b) => b.room - a.room)
    .map(({ side }) => side);
}

/** The sides of a node, the outer one first. */
export function outwardSides(mark: DotMark, center: Point, outwardOnly: boolean): number[] {
  const { x, y } = centerOf(mark);
  const dx = x - center.x;
  const dy = y - center.y;
  if (Math.abs(dx) + Math.abs(dy) < 0.5) return [DOWN, UP, 0, Math.PI];
  const outward = Math.atan2(dy, dx);
  if (outwardOnly) return [outward];
  return [outward, dx > 0 ? 0 : Math.PI, dy > 0 ? DOWN : UP, dx > 0 ? Math.PI : 0, dy > 0 ? UP : DOWN];
}
