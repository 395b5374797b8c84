import { lerp, type Point } from '../geometry.js';
import type { Route } from './polyline.js';

/**
 * A way from `from` to `to` that leaves and arrives along the x axis. Up to a curvature of 0.5 it is one cubic, which
 * there equals d3's link. Beyond, each half of that cubic shrinks towards its corner, until the corners are sharp.
 */
export function elbow(from: Point, to: Point, curvature: number): Route {
  if (!curvature) return [[{ ...from }], [{ ...to }]];
  const at = (along: number, across: number): Point => ({
    x: lerp(from.x, to.x, along),
    y: lerp(from.y, to.y, across),
  });
  if (curvature <= 0.5) return [[at(0, 0)], [at(curvature, 0), at(1 - curvature, 1), at(1, 1)]];
  if (curvature >= 1) return [[at(0, 0)], [at(0.5, 0)], [at(0.5, 1)], [at(1, 1)]];
  const size = 2 * (1 - curvature);
  // Small corners are as long as they are wide, however far apart the ends lie.
  const sweep = size * lerp(Math.min(1, Math.abs((to.x - from.x) / (to.y - from.y)) || 1), 1, size ** 4);
  return [
    [at(0, 0)],
    [at(0.5 - size / 2, 0)],
    [at(0.5 - size / 4, 0), at(0.5 - (size * size) / 8, sweep / 4), at(0.5, sweep / 2)],
    [at(0.5, 1 - sweep / 2)],
    [at(0.5 + (size * size) / 8, 1 - sweep / 4), at(0.5 + size / 4, 1), at(0.5 + size / 2, 1)],
    [at(1, 1)],
  ];
}
