import { inksOn } from '../color/tone.js';
import type { Field } from '../data/options.js';
import type { Box } from '../geometry.js';
import { nodeFieldReader, textOfCell } from '../model/node-fields.js';
import type { ChartContext } from '../scene/context.js';
import type { Paint } from '../scene/paint.js';
import type { Picture } from '../scene/picture.js';
import type { Surface } from '../scene/surface.js';
import { lineHeight, oneLine, runAt, type TextRun } from '../scene/text.js';

export interface PictureOptions {
  imageField?: Field;
}

/** A round picture of a node. Its initials show until the picture has loaded, and if it never does. */
export interface Portrait {
  picture?: Picture;
  backing: Paint;
  /** Centred on the origin, for a portrait of `NOMINAL_SIZE`. */
  initials: TextRun;
}

export type PortraitReader = (node: number, color: string) => Portrait;

const NOMINAL_SIZE = 36;

/** The first letters of the first and the last word. */
export function initialsOf(name: string): string {
  const letters = Array.from(
    oneLine(name).matchAll(/(?:^|[\s._-])[^\p{L}\p{N}\s]*([\p{L}\p{N}]\p{M}*)/gu),
    (match) => match[1],
  );
  return (letters.length > 1 ? letters[0] + letters.at(-1)! : (letters[0] ?? '')).toUpperCase();
}

export function portraitReader(context: ChartContext, { imageField }: PictureOptions): PortraitReader | undefined {
  const { tree, styler, measure } = context;
  const cellOf = nodeFieldReader(tree, imageField);
  if (!cellOf) return undefined;
  return (node, color) => {
    const url = textOfCell(cellOf(node));

    const fill = styler.theme.forced ? styler.theme.background : styler.tint(color, styler.dark ? 0.4 : 0.25);
    const font = styler.resized(styler.text('', undefined, true).font, 14);
    const text = initialsOf(tree.label(node));
    return {
      picture: url ? context.pictureAt?.(url) : undefined,
      backing: { fill },
      initials: runAt(text, font, inksOn(fill)[0], -measure(text, font) / 2, -lineHeight(font) / 2),
    };
  };
}

export function drawPortrait(
  surface: Surface,
  { picture, backing, initials }: Portrait,
  box: Box,
  opacity: number,
): void {
  const radius = box.width / 2;
  surface.rect(box, radius, backing, opacity);
  // Initials would show through the clear parts of a picture.
  if (radius >= 6 && !picture?.isLoaded)
    surface.text(initials, box.x + radius, box.y + radius, box.width / NOMINAL_SIZE, opacity);
  if (picture && radius >= 3) surface.picture({ ...box, picture, radius }, opacity);
}
