import { lazily } from '../cached.js';
import { clamp, type Size } from '../geometry.js';
import type { ChartContext } from './context.js';
import { DETAIL_SEPARATOR, detailLine } from './detail.js';
import type { Label } from './label.js';
import type { Merged } from './mark.js';
import { namesBeside } from './names.js';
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
  /** The names that it must be told from if it is cut. */
  otherNames(): string[];
  /** Writing a number takes time, so it is called only where a name has found room. */
  detail(): string[];
  style: TextStyle;
}

export interface TextRoom extends Size {
  /** The px² by which its text is sized, if that is not its own. */
  area?: number;
}

/** A label that has no place yet. Its runs start at 0, 0. */
export type Block = Omit<Label, 'x' | 'y'>;

/** The room that a block takes once it is turned. */
export const outerSize = ({ width, height, angle }: Block): Size =>
  angle ? { width: height, height: width } : { width, height };

/** The block with each line in its middle. */
export function centered(block: Block, measure: Measure): Block {
  const endOfLine = (y: number): number =>
    Math.max(...block.runs.filter((run) => run.y === y).map((run) => run.x + measure(run.text, run.font)));
  return { ...block, runs: block.runs.map((run) => ({ ...run, x: run.x + (block.width - endOfLine(run.y)) / 2 })) };
}

/** What a tile or a slice says: that of a node, or of those of its children that are drawn as one. */
export function tileTextOf(
  { tree, formats, moreText, detailOf }: ChartContext,
  { node, more }: { node: number; more?: Merged },
  name: string,
  style: TextStyle,
): TileText {
  const detail = lazily(() => detailOf(node, more));
  const text = { name, otherNames: () => namesBeside(tree, node), detail, style };
  // A count is never cut short, which would change it.
  return more ? { ...text, name: moreText(more.count), shorter: [`+${formats.number(more.count)}`] } : text;
}

/** The space between a tile's edge and its text, along the lines and across them. */
export function paddingIn({ width, height }: Size): number {
  return clamp(Math.round(Math.min(width, height * 1.5) / 16), 2, 8);
}

/** Sets the name and the detail of a tile in the largest size that suits it: across, else turned, else cut short. */
export class TileTextSetter {
  readonly #context: ChartContext;
  readonly #sizes: number[];

  constructor(context: ChartContext, sizes: number[]) {
    this.#context = context;
    this.#sizes = sizes;
  }

  /** The sizes to try in a box, largest first. */
  #sizesFor({ width, height, area = width * height }: TextRoom, style: TextStyle): number[] {
    if (style.hasFixedSize) return [style.font.size];
    const suited = Math.sqrt(area) / TILE_TO_TEXT;
    // The least size is for tiles in which the next does not fit.
    const first = this.#sizes.findIndex(
      (size, index) => size <= suited || (index === this.#sizes.length - 2 && size <= 2 * suited),
    );
    return this.#sizes.slice(first);
  }

  set(room: TextRoom, { name, shorter, otherNames, detail, style }: TileText): Block | undefined {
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
        let larger: Block | undefined;
        for (const font of fonts) {
          const set = fitter.whole(font, box.width, rowsIn(box, font));
          if (!set) continue;
          const block = this.#withDetail(set, box, detail(), style);
          if ((block.detail ?? '') === detail().join(DETAIL_SEPARATOR)) return block;
          // One step down is a fair price for more of the detail. For any detail at all, more steps are.
          const isRicher = (block.detail?.length ?? 0) > (larger?.detail?.length ?? 0);
          if (larger && (isRicher || larger.detail)) return isRicher ? block : larger;
          larger ??= block;
        }
        return larger;
      };
      const level = best(across);
      const turned = !level && isTall ? best(along) : undefined;
      if (level || turned) return level ?? { ...turned!, angle: -90 };
      if (shorter || room.width * room.height < LEAST_AREA_TO_CUT) continue;
      const turns = room.height > room.width * 1.5;
      const box = turns ? along : across;
      const set = fitter.shortened(least, box.width, rowsIn(box, least), otherNames);
      if (set) return { ...this.#withDetail(set, box, detail(), style), angle: turns ? -90 : undefined };
    }
    return undefined;
  }

  /** Adds as much of the detail as fits: under the name with a line for each part, or on one line there or after it. */
  #withDetail({ font, lines, widths, text }: SetText, box: Size, parts: string[], style: TextStyle): Block {
    const { styler, measure } = this.#context;
    const line = tightLine(font);
    // A run is centred in a line of the usual height.
    const runIn = (part: string, own: Font, color: string, x: number, top: number, height: number): TextRun =>
      runAt(part, own, color, x, top + Math.round((height - lineHeight(own)) / 2));
    const runs = lines.map((each, row) => runIn(each, font, style.color, 0, row * line, line));
    const block: Block = {
      text,
      runs,
      width: Math.max(0, ...widths),
      height: lines.length * line,
      opacity: style.opacity,
    };
    if (!parts.length) return block;
    const smaller = this.#sizes.find((size) => size < font.size) ?? font.size;
    const quietFont = style.hasFixedSize
      ? style.quietFont
      : styler.resized(style.quietFont, font.size > 12 ? smaller : Math.max(smaller, font.size - 1));
    const quietLine = tightLine(quietFont) + 1;
    const rows = Math.floor((box.height - block.height) / quietLine);
    if (rows < 1 && lines.length !== 1) return block;
    const x = rows < 1 ? widths[0] + font.size / 2 : 0;
    const lineOf = (some: string[]): string => detailLine(some, box.width - x, quietFont, measure);
    const joined = lineOf(parts);
    const stacked = parts.length > 1 ? parts.slice(0, Math.max(0, rows)).map((part) => lineOf([part])) : [];
    if (stacked.includes('')) stacked.length = stacked.indexOf('');
    const texts = stacked.join(DETAIL_SEPARATOR).length >= joined.length ? stacked : [joined];
    for (const each of texts) {
      const run = runIn(each, quietFont, style.quietColor, x, block.height + 1, quietLine - 1);
      runs.push(x ? { ...run, y: runs[0].y } : run);
      block.width = Math.max(block.width, x + measure(each, quietFont));
      if (!x) block.height += quietLine;
    }
    block.detail = texts.join(DETAIL_SEPARATOR) || undefined;
    return block;
  }
}
