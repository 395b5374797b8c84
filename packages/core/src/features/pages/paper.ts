import { notAChoice, quote } from '../../data/problems.js';
import type { Size } from '../../geometry.js';
import { figureToSvg, type Figure } from '../export/figure.js';
import type { SvgElement } from '../export/svg-element.js';

export interface PaperOptions {
  /** `[width, height]` is in mm. Default: A4. */
  size?: 'A4' | 'A3' | 'Letter' | readonly [number, number];
  /** Default: landscape, and for `[width, height]` as those are given. */
  orientation?: 'landscape' | 'portrait';
}

/** A sheet in the units that it is drawn in. */
export interface Paper extends Size {
  mm: Size;
  margin: number;
}

/** Text of this many units is 7 pt on paper. It is the least size of a chart's own labels. */
export const LEAST_FONT_SIZE = 9;
/** A little is added to the 7 pt, so that rounding never takes text below it. */
const UNITS_PER_MM = LEAST_FONT_SIZE / 7.05 / (25.4 / 72);
const MARGIN_MM = 10;
const SIDE_MM = { least: 70, most: 3000 };
const SIZES = new Map([
  ['a4', [297, 210]],
  ['a3', [420, 297]],
  ['letter', [279.4, 215.9]],
]);

/** Throws a RangeError for options that name no paper. */
export function paperOf({ size, orientation }: PaperOptions): Paper {
  const sides: readonly unknown[] | undefined = Array.isArray(size)
    ? size
    : SIZES.get(String(size ?? 'A4').toLowerCase());
  const isSide = (side: unknown): side is number =>
    typeof side === 'number' && side >= SIDE_MM.least && side <= SIDE_MM.most;
  if (sides?.length !== 2 || !sides.every(isSide))
    throw new RangeError(
      `size must be A4, A3, Letter, or [width, height] with ${SIDE_MM.least} to ${SIDE_MM.most} mm for each, not ${quote(String(size))}.`,
    );
  if (orientation != null && orientation !== 'landscape' && orientation !== 'portrait')
    throw new RangeError(notAChoice('orientation', String(orientation), ['landscape', 'portrait']));
  const [width, height] = orientation ? sides.toSorted((a, b) => (orientation === 'portrait' ? a - b : b - a)) : sides;
  const units = (mm: number): number => Math.round(mm * UNITS_PER_MM);
  return { mm: { width, height }, width: units(width), height: units(height), margin: units(MARGIN_MM) };
}

/** The document of a sheet, which has the size of its paper. */
export function sheetToSvg(figure: Figure, { mm }: Paper, title: string): SvgElement {
  const svg = figureToSvg(figure, title);
  return { ...svg, attributes: { ...svg.attributes, width: `${mm.width}mm`, height: `${mm.height}mm` } };
}
