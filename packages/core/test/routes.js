import { grow } from '../src/geometry.js';
import { overlap } from './helpers.js';

/** The first card that a course passes through. */
export function cardOn(points, cards) {
  const insides = cards.map((card) => grow(card, -0.6));
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 6);
    for (let step = 0; step <= steps && steps; step++) {
      const [x, y] = ['x', 'y'].map((axis) => from[axis] + ((to[axis] - from[axis]) * step) / steps);
      const hit = insides.findIndex((box) => x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height);
      if (hit >= 0) return cards[hit].node;
    }
  }
  return undefined;
}

export const touches = (box, { x, y }) =>
  overlap(grow(box, 0.6), { x: x - 0.01, y: y - 0.01, width: 0.02, height: 0.02 });
