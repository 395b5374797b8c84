import { linkHorizontal } from 'd3-shape';
import { lerp, type Point } from '../geometry.js';
import type { PathSink } from '../scene/surface.js';
import type { Route } from './polyline.js';

const link = linkHorizontal<{ source: Point; target: Point }, Point>()
  .x(({ x }) => x)
  .y(({ y }) => y);

/** d3-shape's horizontal link as a route, with its two handles at a fraction `reach` of their length. */
function linkRoute(source: Point, target: Point, reach: number): Route {
  const route: Route = [[{ ...source }]];
  const recorder: Pick<PathSink, 'moveTo' | 'bezierCurveTo'> = {
    moveTo: () => undefined,
    bezierCurveTo: (x1, y1, x2, y2, x, y) =>
      route.push([
        { x: lerp(source.x, x1, reach), y: y1 },
        { x: lerp(x, x2, reach), y: y2 },
        { x, y },
      ]),
  };
  link.context(recorder as CanvasRenderingContext2D)({ source, target });
  return route;
}

/**
 * A way from `from` to `to` that leaves and arrives along the x axis. At a curvature of 0.5 it is d3's link, and below
 * that the link's handles are shorter. Above, each half of it shrinks towards its corner, until the corners are sharp.
 */
export function elbow(from: Point, to: Point, curvature: number): Route {
  if (!curvature) return [[{ ...from }], [{ ...to }]];
  if (curvature <= 0.5) return linkRoute(from, to, 2 * curvature);
  const at = (along: number, across: number): Point => ({
    x: lerp(from.x, to.x, along),
    y: lerp(from.y, to.y, across),
  });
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
