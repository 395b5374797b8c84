import { centerOf, grow, inView } from '../geometry.js';
import type { Mark, Paint, Scene } from './scene.js';
import { polygon, type Surface } from './surface.js';

export interface DrawOptions {
  /** The picture is moving, so fine detail is left out. */
  moving?: boolean;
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

/** Paints over a label in the colour of its halo. */
function eraseLabel(surface: Surface, mark: Mark): void {
  const { x, y, runs, halo } = mark.label!;
  for (const run of runs) surface.text({ ...run, color: halo! }, mark.x + x, mark.y + y, 1, 1, halo);
}

/** Draws a scene. The screen, SVG and PNG all come from here. */
export function drawScene(surface: Surface, scene: Scene, { moving = false, exporting }: DrawOptions = {}): void {
  const { marks, sparse, bands, seam, seamOpacity } = scene;
  for (const mark of scene.displaced ?? []) eraseLabel(surface, mark);
  scene.drawLines?.(surface, scene, moving);
  let last: Mark | undefined;
  for (let i = 0; i < marks.length; i++) {
    const mark = marks[i];
    if (mark.opacity <= 0 || (moving && mark.minor) || (bands && mark.inBand) || !inView(mark, scene)) continue;
    // A dot on top of its like adds nothing.
    if (
      sparse &&
      last?.paint === mark.paint &&
      last.radius === mark.radius &&
      Math.abs(mark.x - last.x) + Math.abs(mark.y - last.y) < 0.75
    )
      continue;
    if (!mark.hidden) drawMark(surface, (last = mark));
    if (seamOpacity && seam && mark.radius > 2 && !mark.open && !mark.hidden && mark.opacity === 1)
      surface.rect(grow(mark, 1), 0, seam, seamOpacity);
    if (mark.label && !sparse) drawLabel(surface, mark, exporting);
  }
  if (sparse) for (const mark of marks) if (mark.label) drawLabel(surface, mark, exporting);
}
