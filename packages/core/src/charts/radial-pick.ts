import { contains } from '../geometry.js';
import { labelBox, type Mark, type Scene } from '../scene/scene.js';

/** Dots are small enough to need help being hit. */
const REACH = 7;

/** The dot at a point, or else the one whose label is there, or else the nearest within reach. */
export function pickDot({ marks, detail }: Scene, x: number, y: number): Mark | undefined {
  let best: Mark | undefined;
  let labelled: Mark | undefined;
  let bestDistance = REACH;
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    if (mark.label && mark.opacity >= 0.5 && contains(labelBox(mark)!, x, y)) labelled = mark;
    if (mark.x - x > REACH || x - mark.x > mark.width + REACH || mark.hidden || mark.opacity < 0.5) continue;
    const radius = mark.width / 2;
    const distance = Math.hypot(mark.x + radius - x, mark.y + radius - y) - radius;
    if (distance < bestDistance) [best, bestDistance] = [mark, distance];
  }
  if (labelled && bestDistance > 0) return labelled;
  return best && detail ? detail.nearest(best, { x, y }) : best;
}
