import { inView } from '../geometry.js';
import type { Mark, Scene } from './scene.js';
import type { Surface } from './surface.js';

export interface DrawOptions {
  /** The picture is moving, so fine detail is left out. */
  moving?: boolean;
  /** Draw HTML labels as their text. */
  exporting?: boolean;
}

function drawLabel(surface: Surface, mark: Mark, exporting = false): void {
  const { label, scale } = mark;
  if (!label || (label.html && !exporting) || label.opacity * mark.opacity <= 0) return;
  const x = mark.x + label.x * scale;
  const y = mark.y + label.y * scale;
  for (const run of label.runs) surface.text(run, x, y, scale, label.opacity * mark.opacity, label.halo);
}

/** Draws a scene. The screen, SVG and PNG all come from here. */
export function drawScene(surface: Surface, scene: Scene, { moving = false, exporting }: DrawOptions = {}): void {
  const { marks, sparse, drawMark } = scene;
  scene.drawLines?.(surface, scene, moving);
  for (let i = 0; i < marks.length; i++) {
    const mark = marks[i];
    if (mark.opacity <= 0 || (moving && mark.minor) || !inView(mark, scene)) continue;
    if (!mark.hidden) drawMark(surface, mark, scene, moving);
    if (mark.label && !sparse) drawLabel(surface, mark, exporting);
  }
  if (sparse) for (const mark of marks) if (mark.label) drawLabel(surface, mark, exporting);
}
