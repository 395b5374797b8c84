import type { Point } from '@hierarchy-elements/core';
import type { Contact } from '../../index.js';

/** It takes what lies at one point of the window to another, and scales about it. */
export interface PanStep {
  from: Point;
  to: Point;
  factor: number;
}

/** The point between some others, and their mean distance from it. */
function spanOf(points: Point[]): { middle: Point; radius: number } {
  const mean = (of: (point: Point) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  return { middle, radius: mean(({ x, y }) => Math.hypot(x - middle.x, y - middle.y)) };
}

/** The way that the contacts have gone since they were last followed. Followed one by one, two fingers that move together would also zoom. */
export function stepOf(contacts: Contact[]): PanStep {
  const before = spanOf(contacts.map(({ followed }) => followed));
  const now = spanOf(contacts.map(({ at }) => at));
  for (const contact of contacts) contact.followed = contact.at;
  return { from: before.middle, to: now.middle, factor: before.radius && now.radius ? now.radius / before.radius : 1 };
}
