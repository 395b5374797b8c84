import { clamp, lerp, type Point } from '../geometry.js';

/** A start point, then straight pieces (one point) and cubic ones (three). */
export type Route = [[Point], ...([Point] | [Point, Point, Point])[]];

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);

/** The point a fraction `t` along a cubic curve with the control points `a` and `b`. */
export function pointOnCubic(start: Point, a: Point, b: Point, end: Point, t: number): Point {
  const at = (axis: 'x' | 'y'): number =>
    (1 - t) ** 3 * start[axis] + 3 * t * (1 - t) * lerp(a[axis], b[axis], t) + t ** 3 * end[axis];
  return { x: at('x'), y: at('y') };
}

/** A route as straight pieces that stay within half a px of it. */
export function flatten(route: Route): Point[] {
  const points: Point[] = [route[0][0]];
  for (const [a, b, c] of route.slice(1)) {
    const start = points.at(-1)!;
    if (!b || !c) {
      points.push(a);
      continue;
    }
    const bend = (p: Point, q: Point, r: Point): number => Math.hypot(p.x - 2 * q.x + r.x, p.y - 2 * q.y + r.y);
    const steps = clamp(Math.ceil(Math.sqrt(1.5 * Math.max(bend(start, a, b), bend(a, b, c)))), 1, 200);
    for (let step = 1; step <= steps; step++) points.push(pointOnCubic(start, a, b, c, step / steps));
  }
  return points;
}

export function lengthOf(points: Point[]): number {
  return points.reduce((sum, point, index) => (index ? sum + distance(points[index - 1], point) : 0), 0);
}

export function pointAlong(points: Point[], length: number): Point {
  let left = Math.max(0, length);
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const piece = distance(from, to);
    if (left < piece) return { x: lerp(from.x, to.x, left / piece), y: lerp(from.y, to.y, left / piece) };
    left -= piece;
  }
  return points.at(-1)!;
}

function distanceToPiece({ x, y }: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const t = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(from.x + t * dx - x, from.y + t * dy - y);
}

export function distanceToLine(point: Point, points: Point[]): number {
  let least = Infinity;
  for (let i = 1; i < points.length; i++) least = Math.min(least, distanceToPiece(point, points[i - 1], points[i]));
  return least;
}
