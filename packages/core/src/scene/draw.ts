import { centerOf, grow, inView, TAU } from '../geometry.js';
import { drawEdges, polygon } from './draw-edges.js';
import type { Mark, Paint, Scene } from './scene.js';
import type { Surface } from './surface.js';

export interface DrawOptions {
  /** The picture is moving, so fine detail is left out. */
  moving?: boolean;
  /** Labels are drawn elsewhere. */
  withoutLabels?: boolean;
  /** Draw HTML labels as their text. */
  exporting?: boolean;
}

const SHADOW: Paint = { fill: 'rgba(0, 0, 0, 0.16)' };

function drawMark(surface: Surface, mark: Mark): void {
  const { x, y, paint, opacity, radius, scale, shading, glyph, badge } = mark;
  if (mark.shape) {
    const center = glyph ? { x: x + glyph.x * scale, y: y + glyph.y * scale } : centerOf(mark);
    mark.shape(surface.path(paint, opacity), center.x, center.y, radius);
  } else {
    if (shading === 'shadow') {
      surface.rect(
        grow({ x: x + 1, y: y + 1.5, width: mark.width, height: mark.height }, 0.6),
        radius + 1,
        SHADOW,
        opacity * 0.7,
      );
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
  const x = mark.x + label.x * scale;
  const y = mark.y + label.y * scale;
  for (const run of label.runs) surface.text(run, x, y, scale, label.opacity * mark.opacity, label.halo);
}

export function drawLabels(surface: Surface, scene: Scene, exporting = false): void {
  for (const mark of scene.marks) drawLabel(surface, mark, exporting);
}

/** Draws a scene. The screen, SVG and PNG all come from here. */
export function drawScene(
  surface: Surface,
  scene: Scene,
  { moving = false, withoutLabels, exporting }: DrawOptions = {},
): void {
  const { x, y } = scene.center;
  for (const { radius, paint, opacity } of scene.rings) {
    const sink = surface.path(paint, opacity);
    sink.moveTo(x + radius, y);
    sink.arc(x, y, radius, 0, TAU);
  }
  drawEdges(surface, scene, moving);
  let last: Mark | undefined;
  for (const mark of scene.marks) {
    if (mark.opacity <= 0 || (moving && mark.minor) || !inView(mark, scene)) continue;
    // A dot on top of its like adds nothing.
    if (
      scene.sparse &&
      last?.paint === mark.paint &&
      last.radius === mark.radius &&
      Math.abs(mark.x - last.x) + Math.abs(mark.y - last.y) < 0.75
    )
      continue;
    if (!mark.hidden) drawMark(surface, (last = mark));
    if (scene.seamOpacity && scene.seam && mark.radius > 2 && !mark.open && !mark.hidden && mark.opacity === 1)
      surface.rect(grow(mark, 1), 0, scene.seam, scene.seamOpacity);
    if (mark.label && !scene.sparse && !withoutLabels) drawLabel(surface, mark, exporting);
  }
  if (scene.sparse && !withoutLabels) drawLabels(surface, scene, exporting);
}
