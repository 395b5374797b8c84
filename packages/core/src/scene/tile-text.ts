import { firstResult } from '../first-result.js';
import { clamp, type Size } from '../geometry.js';
import type { ChartContext } from './context.js';
import type { Label } from './label.js';
import type { TextStyle } from './styler.js';
import { TextFitter, tightLine, type SetText } from './text-fit.js';
import { lineHeight, runAt, type Font, type Measure, type TextRun } from './text.js';

/** Text is about this many times smaller than the side of its tile. */
const TILE_TO_TEXT = 6.5;
/** Only a tile of this many px² gets a name that is cut short. In smaller ones the scraps would be noise. */
const LEAST_AREA_TO_CUT = 700;
const MOST_LINES = 4;

export interface TileText {
  name: string;
  /** Other ways to write the name, for one that must not be cut. */
  shorter?: string[];
  /** Its value in full, and then abbreviated. */
  figures: (() => string)[];
  style: TextStyle;
}

/** A label that has no place yet. Its runs start at 0, 0. */
export type Block = Omit<Label, 'x' | 'y'>;

/** The room that a block takes once it is turned. */
export const outerSize = ({ width, height, angle }: Block): Size =>
  angle ? { width: height, height: width } : { width, height };

/** The first of the texts that is no wider than `width`. Writing a number takes time, so each is made only if it is needed. */
export function firstThatFits(
  texts: (() => string)[],
  width: number,
  font: Font,
  measure: Measure,
): string | undefined {
  if (width < font.size) return undefined;
  return firstResult(texts, (write) => {
    const text = write();
    return text.length * font.size * 0.4 <= width && measure(text, font) <= width ? text : undefined;
  });
}

/** The space between a tile's edge and its text, along the lines and across them. */
export function paddingIn({ width, height }: Size): number {
  return clamp(Math.round(Math.min(width, height * 1.5) / 16), 2, 8);
}

/** Sets the name and the value of a tile in the largest size that suits it: across, else turned, else cut short. */
export class TileTextSetter {
  readonly #context: ChartContext;
  readonly #sizes: number[];

  constructor(context: ChartContext, sizes: number[]) {
    this.#context = context;
    this.#sizes = sizes;
  }

  /** The sizes to try in a box, largest first. */
  #sizesFor({ width, height }: Size, style: TextStyle): number[] {
    if (style.hasFixedSize) return [style.font.size];
    const suited = Math.sqrt(width * height) / TILE_TO_TEXT;
    // The least size is for tiles in which the next does not fit.
    const first = this.#sizes.findIndex(
      (size, index) => size <= suited || (index === this.#sizes.length - 2 && size <= 2 * suited),
    );
    return this.#sizes.slice(first);
  }

  set(room: Size, { name, shorter, figures, style }: TileText): Block | undefined {
    const { styler, measure } = this.#context;
    const fonts = this.#sizesFor(room, style).map((size) => styler.resized(style.font, size));
    const least = fonts.at(-1)!;
    const inner = (box: Size): Size => {
      const padding = paddingIn(room);
      return { width: box.width - 2 * padding + 1, height: box.height - Math.max(1, 2 * padding - 3) };
    };
    const across = inner(room);
    const along = inner({ width: room.height, height: room.width });
    const rowsIn = (box: Size, font: Font): number => Math.min(MOST_LINES, Math.floor(box.height / tightLine(font)));
    const isTall = room.height > room.width * 1.1;
    if (Math.min(room.width, room.height) < tightLine(least) + 1) return undefined;

    for (const text of [name, ...(shorter ?? [])]) {
      const fitter = new TextFitter(text, styler.resized(style.font, least.size), measure);
      const best = (box: Size): Block | undefined => {
        let withoutFigure: Block | undefined;
        for (const font of fonts) {
          const set = fitter.whole(font, box.width, rowsIn(box, font));
          if (!set) continue;
          const { block, hasFigure } = this.#withFigure(set, box, figures, style);
          if (hasFigure || !figures.length) return block;
          // One step down is a fair price for the value, but no more.
          if (withoutFigure) break;
          withoutFigure = block;
        }
        return withoutFigure;
      };
      const level = best(across);
      const turned = !level && isTall ? best(along) : undefined;
      if (level || turned) return level ?? { ...turned!, angle: -90 };
      if (shorter || room.width * room.height < LEAST_AREA_TO_CUT) continue;
      const turns = room.height > room.width * 1.5;
      const box = turns ? along : across;
      const set = fitter.shortened(least, box.width, rowsIn(box, least));
      if (set) return { ...this.#withFigure(set, box, figures, style).block, angle: turns ? -90 : undefined };
    }
    return undefined;
  }

  /** Adds the value under the name, or else after it, in the longest form that fits. */
  #withFigure(
    { font, lines, widths, text }: SetText,
    box: Size,
    figures: TileText['figures'],
    style: TextStyle,
  ): { block: Block; hasFigure: boolean } {
    const { styler, measure } = this.#context;
    const line = tightLine(font);
    // A run is centred in a line of the usual height.
    const runIn = (part: string, own: Font, color: string, x: number, top: number, height: number): TextRun =>
      runAt(part, own, color, x, top + Math.round((height - lineHeight(own)) / 2));
    const runs = lines.map((each, row) => runIn(each, font, style.color, 0, row * line, line));
    const block = { text, runs, width: Math.max(0, ...widths), height: lines.length * line, opacity: style.opacity };
    const smaller = this.#sizes.find((size) => size < font.size) ?? font.size;
    const figureFont = style.hasFixedSize
      ? style.quietFont
      : styler.resized(style.quietFont, font.size > 12 ? smaller : Math.max(smaller, font.size - 1));
    const figureLine = tightLine(figureFont) + 1;
    const isBelow = block.height + figureLine <= box.height;
    if (!isBelow && lines.length !== 1) return { block, hasFigure: false };
    const x = isBelow ? 0 : widths[0] + font.size / 2;
    const figure = firstThatFits(figures, box.width - x, figureFont, measure);
    if (!figure) return { block, hasFigure: false };
    const run = runIn(figure, figureFont, style.quietColor, x, block.height + 1, figureLine - 1);
    runs.push(isBelow ? run : { ...run, y: runs[0].y });
    block.width = Math.max(block.width, x + measure(figure, figureFont));
    if (isBelow) block.height += figureLine;
    return { block, hasFigure: true };
  }
}
