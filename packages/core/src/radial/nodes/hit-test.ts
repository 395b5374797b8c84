import type { Point } from '../../geometry.js';
import { canBeHit } from '../../scene/mark.js';
import { turnedContains, turnedLabelBox } from '../../scene/turned-boxes.js';
import type { DotMark, RadialScene } from '../scene.js';

/** Dots are small enough to need help being hit. */
const REACH = 7;

/** The dot at a point, or else the one whose label is there, or else the nearest within reach. */
export function hitTestDots({ marks, detail }: RadialScene, { x, y }: Point): DotMark | undefined {
  let nearest: DotMark | undefined;
  let labelled: DotMark | undefined;
  let leastDistance = REACH;
  for (let i = marks.length - 1; i >= 0; i--) {
    const mark = marks[i];
    if (!canBeHit(mark)) continue;
    if (mark.label && turnedContains(turnedLabelBox(mark), { x, y })) labelled = mark;
    if (mark.x - x > REACH || x - mark.x > mark.width + REACH) continue;
    const radius = mark.width / 2;
    const distance = Math.hypot(mark.x + radius - x, mark.y + radius - y) - radius;
    if (distance >= leastDistance) continue;
    nearest = mark;
    leastDistance = distance;
  }
  if (labelled && leastDistance > 0) return labelled;
  return nearest && detail ? detail.nearest(nearest, { x, y }) : nearest;
}
