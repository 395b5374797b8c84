import { cached } from '../cached.js';
import type { Box, Point } from '../geometry.js';
import type { Paint } from '../scene/paint.js';
import { polygon, type PathSink, type Surface } from '../scene/surface.js';
import { drawEdgeLabel } from './edge-label.js';
import { labelPlacer, type Edge } from './edge.js';
import { flatten, type Route } from './polyline.js';

const fills = new WeakMap<Paint, Paint>();

/** A line's colour as a fill. */
export const fillOf = (paint: Paint): Paint =>
  cached(fills, paint, () => ({ fill: paint.stroke, opacity: paint.opacity }));

function trace(sink: PathSink, route: Route): void {
  sink.moveTo(route[0][0].x, route[0][0].y);
  for (let i = 1; i < route.length; i++) {
    const [a, b, c] = route[i];
    if (b && c) sink.bezierCurveTo(a.x, a.y, b.x, b.y, c.x, c.y);
    else sink.lineTo(a.x, a.y);
  }
}

/** The arrowhead at the first of `points`. The line is drawn back to the head's base, so it does not blunt the tip. */
function takeHead(points: Point[], size: number): Point[] | undefined {
  const { x, y } = points[0];
  const distance = (point: Point): number => Math.hypot(point.x - x, point.y - y);
  const behind = points.findIndex((point) => distance(point) >= size);
  if (behind < 0) return undefined;
  const [dx, dy] = [points[behind].x - x, points[behind].y - y].map((part) => (part * size) / distance(points[behind]));
  for (const point of points.slice(0, behind)) Object.assign(point, { x: x + dx, y: y + dy });
  return [
    { x, y },
    { x: x + dx - dy * 0.42, y: y + dy + dx * 0.42 },
    { x: x + dx + dy * 0.42, y: y + dy - dx * 0.42 },
  ];
}

/** Draws edges along their routes, and then all their arrowheads and labels. */
export function drawEdges<Line extends Edge>(surface: Surface, edges: Line[], routeOf: (edge: Line) => Route): void {
  const heads: [Edge, Point[]][] = [];
  const labels: [Edge, Box][] = [];
  const placeLabel = labelPlacer();
  for (const edge of edges) {
    if (edge.opacity <= 0 || !edge.paint.stroke) continue;
    const route = routeOf(edge);
    if (edge.label) labels.push([edge, placeLabel(edge, flatten(route))]);
    if (edge.arrows !== 'none') {
      const points = route.flat();
      const size = (5 + 1.6 * (edge.paint.strokeWidth ?? 1)) * Math.min(1, edge.target.scale);
      const start = edge.arrows !== 'end' && takeHead(points, size);
      const end = edge.arrows !== 'start' && takeHead(points.reverse(), size);
      for (const head of [start, end]) if (head) heads.push([edge, head]);
    }
    trace(surface.path(edge.paint, edge.opacity), route);
  }
  for (const [{ paint, opacity }, head] of heads) polygon(surface.path(fillOf(paint), opacity), head);
  for (const [{ label, opacity }, box] of labels) drawEdgeLabel(surface, label!, box, opacity ** 4);
}
