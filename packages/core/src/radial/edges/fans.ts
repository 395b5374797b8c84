import { fillOf } from '../../edges/draw-edges.js';
import { centerOf, type Point } from '../../geometry.js';
import { polygon, type Surface } from '../../scene/surface.js';
import type { DotMark, RadialEdge } from '../scene.js';

const FAN_OPACITY = 0.36;
/** In px along the ring: a gap that ends a fan, and the step between the corners of its outline. */
const BREAK = 60;
const STEP = 16;
/** A fan narrower than this at its far end is a line. */
const LEAST_WIDTH = 2.5;

/** The end of an edge that is not the hub of its fan. */
export const tipOf = (edge: RadialEdge): DotMark => (edge.fan === 'source' ? edge.target : edge.source);

function drawFan(surface: Surface, { paint, opacity }: RadialEdge, outline: Point[]): void {
  const [hub, first, second] = outline;
  const isLine = outline.length === 3 && Math.hypot(first.x - second.x, first.y - second.y) <= LEAST_WIDTH;
  const sink = surface.path(isLine ? paint : fillOf(paint), opacity * FAN_OPACITY);
  if (!isLine) return polygon(sink, outline);
  sink.moveTo(hub.x, hub.y);
  sink.lineTo((first.x + second.x) / 2, (first.y + second.y) / 2);
}

/**
 * Paints each run of edges that lie too close to tell apart as the tint that they make together.
 * Thousands of hairlines would take many times longer, and beat against the pixel grid.
 */
export function drawFans(surface: Surface, edges: RadialEdge[]): void {
  for (let start = 0, end = 1; start < edges.length; start = end++) {
    const first = edges[start];
    if (!first.fan || !first.paint.stroke || first.opacity <= 0) continue;
    const hub = first[first.fan];
    let corner = tipOf(first);
    const outline = [centerOf(hub), centerOf(corner)];
    for (; end < edges.length; end++) {
      const next = edges[end];
      if (!next.fan || next[next.fan] !== hub || next.paint !== first.paint) break;
      const tip = tipOf(next);
      const gap = Math.abs(tip.x - corner.x) + Math.abs(tip.y - corner.y);
      if (gap > BREAK) break;
      if (gap <= STEP) continue;
      corner = tip;
      outline.push(centerOf(corner));
    }
    outline.push(centerOf(tipOf(edges[end - 1])));
    drawFan(surface, first, outline);
  }
}
