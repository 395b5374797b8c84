import { firstResult } from '../first-result.js';
import { clamp, type Size } from '../geometry.js';
import type { Tree } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { detailLine } from '../scene/detail.js';
import { fitName, rivalsOf } from '../scene/names.js';
import { tightLine } from '../scene/text-fit.js';
import { cut, ELLIPSIS, lineHeight, oneLine, runAt } from '../scene/text.js';
import type { Block, TileText } from '../scene/tile-text.js';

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

/** The step of a chain that tells it from its siblings. A chain without any says most at its end. */
export function tellingStep({ whole: tree }: Tree, steps: BarStep[]): BarStep {
  const [{ node }] = steps;
  return tree.nextSibling[node] || tree.firstChild[tree.parent[node]] !== node ? steps[0] : steps.at(-1)!;
}

/** The root of a disk is itself a slash. */
const joined = (steps: BarStep[]): string =>
  steps.map(({ name }, index) => (name === SEPARATOR && index < steps.length - 1 ? '' : name)).join(SEPARATOR);

/** Ever shorter ways to write a chain. Each has the telling step, as many of the last as it can, and an ellipsis for the rest. */
function* abridged(steps: BarStep[], telling: BarStep): Generator<BarStep[]> {
  const kept = telling === steps[0] ? 1 : 0;
  yield steps;
  for (let from = kept + 1; from < steps.length + kept; from++)
    yield [...steps.slice(0, kept), { node: steps[from - 1].node, name: ELLIPSIS }, ...steps.slice(from)];
}

/** A title bar's name and detail on one line. The name shrinks before it is cut. */
export function setTitle(
  context: ChartContext,
  room: Size,
  steps: BarStep[],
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
  const fitting = (some: BarStep[]): BarStep[] | undefined => (measure(joined(some), font) <= width ? some : undefined);
  const telling = tellingStep(tree, steps);
  const chain = steps.length > 1 ? firstResult(abridged(steps, telling), fitting) : undefined;
  const shortened = (name: string): { text: string } => ({ text: cut(name, font, width, measure, 2) });
  const text = chain ? joined(chain) : fitName(telling.name, () => rivalsOf(tree, telling.node), shortened).text;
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
