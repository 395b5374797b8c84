import { centerOf } from '../geometry.js';
import type { Mark } from './scene.js';
import { polygon, type Surface } from './surface.js';

/** Draws a mark that is a symbol or a card, with its badge. */
export function drawSymbol(surface: Surface, mark: Mark): void {
  const { x, y, paint, opacity, radius, scale, glyph, badge } = mark;
  if (mark.shape) {
    const center = glyph ? { x: x + glyph.x * scale, y: y + glyph.y * scale } : centerOf(mark);
    mark.shape(surface.path(paint, opacity), center.x, center.y, radius);
  } else surface.rect(mark, radius, paint, opacity);
  if (badge) {
    polygon(surface.path(badge.paint, opacity), badge.outline, x, y, scale);
    surface.text(badge.run, x, y, scale, opacity);
  }
}
