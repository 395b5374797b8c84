import { centerOf, type Point } from '../geometry.js';
import type { Edge, Mark, Paint, Route, Scene } from './scene.js';
import { polygon, type PathSink, type Surface } from './surface.js';

const FAN_OPACITY = 0.36;
const fills = new WeakMap<Paint, Paint>();

/** A line's colour as a fill. */
function fillOf(paint: Paint): Paint {
  if (!fills.has(paint)) fills.set(paint, { fill: paint.stroke, opacity: paint.opacity });
  return fills.get(paint)!;
}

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

function isOutside({ source: a, target: b, cross }: Edge, { width, height }: Scene): boolean {
  const margin = cross ? 400 : 60;
  return (
    Math.max(a.x + a.width, b.x + b.width) < -margin ||
    Math.min(a.x, b.x) > width + margin ||
    Math.max(a.y + a.height, b.y + b.height) < -margin ||
    Math.min(a.y, b.y) > height + margin
  );
}

/**
 * Paints each run of edges that lie too close to tell apart as the tint that they make together.
 * Thousands of hairlines would take many times longer, and beat against the pixel grid.
 */
function drawFans(surface: Surface, edges: Edge[]): void {
  for (let start = 0, end = 1; start < edges.length; start = end++) {
    const { fan, paint, opacity } = edges[start];
    if (!fan || !paint.stroke || opacity <= 0) continue;
    const hub = edges[start][fan];
    const tip = (edge: Edge): Mark => (edge.fan === 'source' ? edge.target : edge.source);
    const outline = [centerOf(hub), centerOf(tip(edges[start]))];
    for (let last = tip(edges[start]); end < edges.length; end++) {
      const next = edges[end];
      if (!next.fan || next[next.fan] !== hub || next.paint !== paint) break;
      const gap = Math.abs(tip(next).x - last.x) + Math.abs(tip(next).y - last.y);
      if (gap > 60) break;
      if (gap > 16) outline.push(centerOf((last = tip(next))));
    }
    outline.push(centerOf(tip(edges[end - 1])));
    const width = outline.length > 3 ? Infinity : Math.hypot(outline[1].x - outline[2].x, outline[1].y - outline[2].y);
    if (width > 2.5) polygon(surface.path(fillOf(paint), opacity * FAN_OPACITY), outline);
    else
      trace(surface.path(paint, opacity * FAN_OPACITY), [
        [outline[0]],
        [{ x: (outline[1].x + outline[2].x) / 2, y: (outline[1].y + outline[2].y) / 2 }],
      ]);
  }
}

export function drawEdges(surface: Surface, scene: Scene, moving: boolean, routeOf: (edge: Edge) => Route): void {
  drawFans(surface, scene.edges);
  const heads: [Edge, Point[]][] = [];
  for (const edge of scene.edges) {
    // In a fan, the edge to a labelled node is drawn all the same, to show which one the label means.
    if (edge.fan && (moving || !(edge.fan === 'source' ? edge.target : edge.source).label)) continue;
    if ((moving && edge.minor) || edge.opacity <= 0 || !edge.paint.stroke || isOutside(edge, scene)) continue;
    const route = routeOf(edge);
    if (edge.arrows !== 'none') {
      const points = route.flat();
      const size = (5 + 1.6 * (edge.paint.strokeWidth ?? 1)) * Math.min(1, edge.target.scale);
      const start = edge.arrows !== 'end' && takeHead(points, size);
      const end = edge.arrows !== 'start' && takeHead(points.reverse(), size);
      for (const head of [start, end]) if (head) heads.push([edge, head]);
    }
    trace(surface.path(edge.paint, edge.opacity), route);
  }
  for (const [{ paint, opacity }, head] of heads) {
    polygon(surface.path(fillOf(paint), opacity), head);
  }
}
