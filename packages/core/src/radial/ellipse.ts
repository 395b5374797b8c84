import type { Point } from '../geometry.js';
import type { PathSink } from '../scene/surface.js';

/** Coordinates round a centre, on rings that are `stretch` times as wide as they are high. */
export interface RingSpace {
  center: Point;
  stretch: number;
}

export interface Polar {
  radius: number;
  angle: number;
}

export function toPolar({ center, stretch }: RingSpace, point: Point): Polar {
  const x = (point.x - center.x) / stretch;
  const y = point.y - center.y;
  return { radius: Math.sqrt(x * x + y * y), angle: Math.atan2(y, x) };
}

export const fromPolar = ({ center, stretch }: RingSpace, radius: number, angle: number): Point => ({
  x: center.x + radius * Math.cos(angle) * stretch,
  y: center.y + radius * Math.sin(angle),
});

/** Traces a part of a ring, clockwise. */
export function traceRing(sink: PathSink, space: RingSpace, radius: number, start: number, end: number): void {
  const from = fromPolar(space, radius, start);
  sink.moveTo(from.x, from.y);
  if (space.stretch === 1) return sink.arc(space.center.x, space.center.y, radius, start, end);
  // Cubic curves of a twelfth of a turn each stay within a pixel of it, up to a radius of millions.
  const count = Math.ceil((end - start) / (Math.PI / 6));
  const step = (end - start) / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const [reach, lead] = [radius * Math.hypot(1, handle), Math.atan(handle)];
  for (let piece = 1; piece <= count; piece++) {
    const angle = start + piece * step;
    const [a, b] = [fromPolar(space, reach, angle - step + lead), fromPolar(space, reach, angle - lead)];
    const to = fromPolar(space, radius, angle);
    sink.bezierCurveTo(a.x, a.y, b.x, b.y, to.x, to.y);
  }
}
