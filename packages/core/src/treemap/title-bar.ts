import { clamp, type Size } from '../geometry.js';
import type { ChartContext } from '../scene/context.js';
import { tightLine } from '../scene/text-fit.js';
import { cut, lineHeight, oneLine, runAt } from '../scene/text.js';
import { firstThatFits, type Block, type TileText } from '../scene/tile-text.js';

const SEPARATOR = '/';

/** A group in a title bar. A chain of only children has several. */
export interface BarStep {
  node: number;
  name: string;
}

export interface BarBlock extends Block {
  /** The height of the title bar that it is in, or 0. */
  barHeight?: number;
  /** For a chain: where the name of each group lies, from the start of the text. */
  steps?: { node: number; start: number; end: number }[];
}

/** The steps that fit, with an ellipsis for those left out at the start, since the last say most. */
function lastSteps(
  steps: BarStep[],
  fits: (text: string) => boolean,
): { lead: string; shown: BarStep[]; text: string } | undefined {
  for (let from = 0; from < steps.length; from++) {
    const shown = steps.slice(from);
    const lead = from ? `…${SEPARATOR}` : '';
    // The root of a disk is itself a slash.
    const text =
      lead +
      shown.map(({ name }, index) => (name === SEPARATOR && index < shown.length - 1 ? '' : name)).join(SEPARATOR);
    if (fits(text)) return { lead, shown, text };
  }
  return undefined;
}

/** A title bar's name and value on one line. The name shrinks before it is cut. */
export function setTitle(
  context: ChartContext,
  room: Size,
  steps: BarStep[],
  { figures, style }: Omit<TileText, 'name'>,
  sizes: number[],
): BarBlock | undefined {
  const { styler, measure } = context;
  const usual = Math.min(
    clamp(style.font.size, sizes.at(-1)!, sizes[0]),
    Math.max(sizes.at(-1)!, Math.floor((room.height - 2) / 1.2)),
  );
  const fonts = (style.hasFixedSize ? [style.font.size] : [usual, ...sizes.filter((size) => size < usual)]).map(
    (size) => styler.resized(style.font, size),
  );
  if (tightLine(fonts[0]) > room.height + 1) return undefined;
  const { width } = room;
  const whole = oneLine(steps.map(({ name }) => name).join(SEPARATOR));
  const font = fonts.find((each) => measure(whole, each) <= width) ?? fonts.at(-1)!;
  const chain = steps.length > 1 ? lastSteps(steps, (text) => measure(text, font) <= width) : undefined;
  const text = chain?.text ?? cut(steps.at(-1)!.name, font, width, measure, 2);
  if (whole && !text) return undefined;

  const runs = [runAt(text, font, style.color, 0, 0)];
  let used = measure(text, font);
  const figureFont = styler.resized(style.quietFont, Math.min(style.quietFont.size, font.size));
  const x = text ? used + font.size / 2 : 0;
  const figure = firstThatFits(figures, width - x, figureFont, measure);
  if (figure) {
    runs.push({ ...runs[0], text: figure, font: figureFont, color: style.quietColor, x });
    used = x + measure(figure, figureFont);
  }
  let end = chain ? measure(chain.lead, font) : 0;
  const places = chain?.shown.map(({ node, name }) => {
    const start = end;
    end += measure(name === SEPARATOR ? name : name + SEPARATOR, font);
    return { node, start, end };
  });
  return { text, runs, width: used, height: lineHeight(font), opacity: style.opacity, steps: places };
}
