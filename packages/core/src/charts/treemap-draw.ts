import { grow } from '../geometry.js';
import type { Mark, Paint, Scene } from '../scene/scene.js';
import type { Surface } from '../scene/surface.js';

const SHADOW: Paint = { fill: 'rgba(0, 0, 0, 0.16)' };

export function drawTile(surface: Surface, mark: Mark, { seam, seamOpacity }: Scene): void {
  const { paint, opacity, radius, shading } = mark;
  if (shading === 'shadow') {
    const { x, y, width, height } = mark;
    surface.rect(grow({ x: x + 1, y: y + 1.5, width, height }, 0.6), radius + 1, SHADOW, opacity * 0.7);
    surface.rect({ x: x + 0.6, y: y + 1, width, height }, radius, SHADOW, opacity);
  }
  surface.rect(mark, radius, paint, opacity);
  if (shading && shading !== 'shadow') surface.cushion(mark, shading, opacity * (paint.opacity ?? 1));
  if (seamOpacity && radius > 2 && !mark.open && opacity === 1) surface.rect(grow(mark, 1), 0, seam!, seamOpacity);
}
