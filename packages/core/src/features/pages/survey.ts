import type { Picture } from '../../scene/picture.js';
import type { PathSink, Surface } from '../../scene/surface.js';

export interface Survey {
  /** Infinity if there is no text. */
  leastFontSize: number;
  pictures: Set<Picture>;
}

const ignore = (): void => undefined;
const NO_PATH: PathSink = { moveTo: ignore, lineTo: ignore, bezierCurveTo: ignore, arc: ignore, closePath: ignore };

/** Finds out what something would draw. */
export function survey(draw: (surface: Surface) => void): Survey {
  const found: Survey = { leastFontSize: Infinity, pictures: new Set() };
  draw({
    rect: ignore,
    cushion: ignore,
    path: () => NO_PATH,
    text: ({ font }, _x, _y, scale) => (found.leastFontSize = Math.min(found.leastFontSize, font.size * scale)),
    picture: ({ picture }) => found.pictures.add(picture),
    turned: (_center, _degrees, inside) => inside(),
    within: (_box, inside) => inside(),
  });
  return found;
}
