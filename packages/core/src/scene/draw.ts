import { centerOf, grow, inView, TAU, type Point } from '../geometry.js';
import type { Edge, Mark, Paint, Route, Scene } from './scene.js';
import type { PathSink, Surface } from './surface.js';

export interface DrawOptions {
  /** The picture is moving, so fine detail is left out. */
  moving?: boolean;
  /** Labels are drawn elsewhere. */
  withoutLabels?: boolean;
  /** Draw HTML labels as their text. */
  exporting?: boolean;
}

const SHADOW: Paint = { fill: 'rgba(0, 0, 0, 0.16)' };
const headPaints = new WeakMap<Paint, Paint>();

function trace(sink: PathSink, route: Route): void {
  sink.moveTo(route[0][0].x, route[0][0].y);
  for (let i = 1; i < route.length; i++) {
    const [a, b, c] = route[i];
    if (b && c) sink.bezierCurveTo(a.x, a.y, b.x, b.y, c.x, c.y);
    else sink.lineTo(a.x, a.y);
  }
}

function polygon(sink: PathSink, points: Point[], x = 0, y = 0, scale = 1): void {
  points.forEach((point, i) => sink[i ? 'lineTo' : 'moveTo'](x + point.x * scale, y + point.y * scale));
  sink.closePath();
}

/** The arrowhead at the first of `points`. The line is drawn back to the head's base, so it does not blunt the tip. */
function takeHead(points: Point[], size: number): Point[] | undefined {
  const { x, y } = points[0];
  const distance = (point: Point): number => Math.hypot(point.x - x, point.y - y);
  const behind = points.findIndex((point) => distance(point) >= size);
  if (behind < 0) return undefined;
  const [dx, dy] = [points[behind].x - x, points[behind].y - y].map((part) => (part * size) / distance(points[behind]));
  for (const point of points.slice(0, behind)) Object.assign(point, { x: x + dx, y: y + dy });
  return [{ x, y }, { x: x + dx - dy * 0.42, y: y + dy + dx * 0.42 }, { x: x + dx + dy * 0.42, y: y + dy - dx * 0.42 }];
}

function isOutside({ source: a, target: b, cross }: Edge, { width, height }: Scene): boolean {
  const margin = cross ? 400 : 60;
  return (
    Math.max(a.x + a.width, b.x + b.width) < -margin || Math.min(a.x, b.x) > width + margin ||
    Math.max(a.y + a.height, b.y + b.height) < -margin || Math.min(a.y, b.y) > height + margin
  );
}

function drawEdges(surface: Surface, scene: Scene, moving: boolean): void {
  const heads: [Edge, Point[]][] = [];
  for (const edge of scene.edges) {
    if ((moving && edge.minor) || edge.opacity <= 0 || !edge.paint.stroke || isOutside(edge, scene)) continue;
    const route = scene.route!(edge, scene.center);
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
    if (!headPaints.has(paint)) headPaints.set(paint, { fill: paint.stroke, opacity: paint.opacity });
    polygon(surface.path(headPaints.get(paint)!, opacity), head);
  }
}

function drawMark(surface: Surface, mark: Mark): void {
  const { x, y, paint, opacity, radius, scale, shading, glyph, badge } = mark;
  if (mark.shape) {
    const center = glyph ? { x: x + glyph.x * scale, y: y + glyph.y * scale } : centerOf(mark);
    mark.shape(surface.path(paint, opacity), center.x, center.y, radius);
  } else {
    if (shading === 'shadow') {
      surface.rect(grow({ x: x + 1, y: y + 1.5, width: mark.width, height: mark.height }, 0.6), radius + 1, SHADOW, opacity * 0.7);
      surface.rect({ x: x + 0.6, y: y + 1, width: mark.width, height: mark.height }, radius, SHADOW, opacity);
    }
    surface.rect(mark, radius, paint, opacity);
    if (shading && shading !== 'shadow') surface.cushion(mark, shading, opacity * (paint.opacity ?? 1));
  }
  if (badge) {
    polygon(surface.path(badge.paint, opacity), badge.outline, x, y, scale);
    surface.text(badge.run, x, y, scale, opacity);
  }
}

function drawLabel(surface: Surface, mark: Mark, exporting = false): void {
  const { label, scale } = mark;
  if (!label || (label.html && !exporting) || label.opacity * mark.opacity <= 0) return;
  const [x, y] = [mark.x + label.x * scale, mark.y + label.y * scale];
  for (const run of label.runs) surface.text(run, x, y, scale, label.opacity * mark.opacity, label.halo);
}

export function drawLabels(surface: Surface, scene: Scene, exporting = false): void {
  for (const mark of scene.marks) drawLabel(surface, mark, exporting);
}

/** Draws a scene. The screen, SVG and PNG all come from here. */
export function drawScene(surface: Surface, scene: Scene, { moving = false, withoutLabels, exporting }: DrawOptions = {}): void {
  const { x, y } = scene.center;
  for (const { radius, paint, opacity } of scene.rings) {
    const sink = surface.path(paint, opacity);
    sink.moveTo(x + radius, y);
    sink.arc(x, y, radius, 0, TAU);
  }
  drawEdges(surface, scene, moving);
  for (const mark of scene.marks) {
    if (mark.opacity <= 0 || (moving && mark.minor) || !inView(mark, scene)) continue;
    if (!mark.hidden) drawMark(surface, mark);
    if (mark.label && !scene.sparse && !withoutLabels) drawLabel(surface, mark, exporting);
  }
  if (scene.sparse && !withoutLabels) drawLabels(surface, scene, exporting);
}
