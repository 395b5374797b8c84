import { TAU } from '../geometry.js';
import { drawEdges } from '../scene/draw-edges.js';
import { drawSymbol } from '../scene/draw-symbol.js';
import type { Band, Mark, Paint, Scene } from '../scene/scene.js';
import type { Surface } from '../scene/surface.js';
import { radialRoute } from './radial-routes.js';

/** A dot's paint as the stroke of a band. */
const bandPaint = ({ of: { fill, stroke, strokeWidth = 1, opacity }, width }: Band): Paint => ({
  stroke: stroke ?? fill,
  strokeWidth: width + (stroke ? strokeWidth : 0),
  opacity,
});

/** What lies under the dots: rings, edges and bands. Displaced labels are painted over in the colour of their halo. */
export function drawRadialLines(
  surface: Surface,
  scene: Scene,
  moving: boolean,
  curvature: number,
  rtl: boolean,
): void {
  const { center } = scene;
  const arc = (paint: Paint, opacity: number, radius: number, start: number, end: number): void => {
    const sink = surface.path(paint, opacity);
    sink.moveTo(center.x + radius * Math.cos(start), center.y + radius * Math.sin(start));
    sink.arc(center.x, center.y, radius, start, end);
  };
  for (const { x, y, label } of scene.displaced ?? [])
    for (const run of label!.runs)
      surface.text({ ...run, color: label!.halo! }, x + label!.x, y + label!.y, 1, 1, label!.halo);
  for (const { radius, paint, opacity } of scene.rings) arc(paint, opacity, radius, 0, TAU);
  drawEdges(surface, scene, moving, (edge) => radialRoute(edge, center, curvature));
  for (const band of scene.bands ?? []) {
    // Its square ends cover as much as the halves of the dots there.
    const cap = (band.width * 0.4) / band.radius;
    const [start, end] = rtl ? [Math.PI - band.end, Math.PI - band.start] : [band.start, band.end];
    arc(bandPaint(band), 1, band.radius, start - cap, Math.min(end + cap, start - cap + TAU));
  }
}

export function drawDot(surface: Surface, mark: Mark, { bands }: Scene, moving: boolean): void {
  if (bands && mark.inBand) return;
  // Nobody sees the shape of a speck in motion, and a square is much the quickest to paint.
  if (moving && mark.radius < 1.5 && !mark.paint.stroke) surface.rect(mark, 0, mark.paint, mark.opacity);
  else drawSymbol(surface, mark);
}
