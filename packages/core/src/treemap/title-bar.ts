import { firstResult } from '../first-result.js';
import { clamp, type Size } from '../geometry.js';
import { abridged, joined, SEPARATOR, distinctiveStep, type ChainStep } from '../scene/chain-names.js';
import type { ChartContext } from '../scene/context.js';
import { detailLine } from '../scene/detail.js';
import { fitName, namesBeside } from '../scene/names.js';
import { tightLine } from '../scene/text-fit.js';
import { cut, lineHeight, oneLine, runAt } from '../scene/text.js';
import type { Block, TileText } from '../scene/tile-text.js';

export interface BarBlock extends Block {
  /** The height of the title bar that it is in, or 0. */
  barHeight?: number;
  /** For a chain: where the name of each group lies, from the start of the text. */
  steps?: { node: number; start: number; end: number }[];
}

/** A title bar's name and detail on one line. The name shrinks before it is cut. */
export function setTitle(
  context: ChartContext,
  room: Size,
  steps: ChainStep[],
  { detail: parts, style }: TileText,
  sizes: number[],
): BarBlock | undefined {
  const { tree, styler, measure } = context;
  const usual = Math.min(
    clamp(style.font.size, sizes.at(-1)!, sizes[0]),
    Math.max(sizes.at(-1)!, Math.floor((room.height - 2) / 1.2)),
  );
  const fonts = (style.hasFixedSize ? [style.font.size] : [usual, ...sizes.filter((size) => size < usual)]).map(
    (size) => styler.resized(style.font, size),
  );
  if (tightLine(fonts[0]) > room.height + 1) return undefined;
  const { width } = room;
  const whole = oneLine(joined(steps));
  const font = fonts.find((each) => measure(whole, each) <= width) ?? fonts.at(-1)!;
  const fitting = (some: ChainStep[]): ChainStep[] | undefined =>
    measure(joined(some), font) <= width ? some : undefined;
  const distinctive = distinctiveStep(tree, steps);
  const chain = steps.length > 1 ? firstResult(abridged(steps, distinctive), fitting) : undefined;
  const shortened = (name: string): { text: string } => ({ text: cut(name, font, width, measure, 2) });
  const text = chain
    ? joined(chain)
    : fitName(distinctive.name, () => namesBeside(tree, distinctive.node), shortened).text;
  if (whole && !text) return undefined;

  const runs = [runAt(text, font, style.color, 0, 0)];
  let used = measure(text, font);
  const quietFont = styler.resized(style.quietFont, Math.min(style.quietFont.size, font.size));
  const x = text ? used + font.size / 2 : 0;
  const detail = (width - x > font.size && detailLine(parts(), width - x, quietFont, measure)) || undefined;
  if (detail) {
    runs.push({ ...runs[0], text: detail, font: quietFont, color: style.quietColor, x });
    used = x + measure(detail, quietFont);
  }
  let end = 0;
  const places = chain?.map(({ node, name }) => {
    const start = end;
    end += measure(name === SEPARATOR ? name : name + SEPARATOR, font);
    return { node, start, end };
  });
  return { text, detail, runs, width: used, height: lineHeight(font), opacity: style.opacity, steps: places };
}
