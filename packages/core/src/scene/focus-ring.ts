import type { Box } from '../geometry.js';
import type { Theme } from './styler.js';
import type { Surface } from './surface.js';

/** A ring just inside a box, in two tones so that it shows on any colour. */
export function drawFocusRing(surface: Surface, box: Box, radius: number, theme: Theme, heavy = false): void {
  surface.rect(box, radius, { stroke: theme.background, strokeWidth: heavy ? 5 : 4 }, 1);
  surface.rect(box, radius, { stroke: theme.accent, strokeWidth: heavy ? 3 : 2.5 }, 1);
}
