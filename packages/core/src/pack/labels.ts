import { firstResult } from '../first-result.js';
import { inView } from '../geometry.js';
import { NO_NODE } from '../model/tree.js';
import { abridged, joined, distinctiveStep, type ChainStep } from '../scene/chain-names.js';
import type { ChartContext } from '../scene/context.js';
import { LabelMemory } from '../scene/label-memory.js';
import { labelSizes, type LabelSize } from '../scene/label-sizes.js';
import { htmlLabel, labelBox, type Label } from '../scene/label.js';
import { markKey, type Mark } from '../scene/mark.js';
import { namesBeside } from '../scene/names.js';
import type { TextStyle } from '../scene/styler.js';
import { ELLIPSIS, lineHeight, runAt, type TextRun } from '../scene/text.js';
import { centered, tileTextOf, TileTextSetter, type Block } from '../scene/tile-text.js';
import { TurnedBoxes } from '../scene/turned-boxes.js';
import { cutWording, wholeWordings } from '../scene/wording.js';

/** The boxes that fit a circle, in radii: for several lines, and for one. */
const ROOMS = [
  { width: 1.64, height: 1.12 },
  { width: 1.88, height: 0.66 },
];
const LEAST_RADIUS = { leaf: 9, group: 26, html: 20 };
/** A name follows no more of the rim than this, in radians. */
const MOST_ARC = 1.7;
/** Letters that can be turned one by one. Those of other scripts join, combine, or run from right to left. */
const SEPARATE_LETTERS = /^[ -\u02ff\u0370-\u052f\u1e00-\u2027\u20a0-\u20bf\u2212\u3000-\u9fff\uac00-\ud7a3]*$/;
const NEW_LABELS_PER_FRAME = 8;

/** Names leaves inside and groups along their rim. Where two names would meet, the outer one stays. */
export class CircleLabeller {
  readonly #context: ChartContext;
  readonly #sizes: number[];
  readonly #setter: TileTextSetter;
  readonly #memory = new LabelMemory<Block>(NEW_LABELS_PER_FRAME);
  #taken!: TurnedBoxes;

  constructor(context: ChartContext, labelSize: LabelSize | undefined) {
    this.#context = context;
    this.#sizes = labelSizes(labelSize);
    this.#setter = new TileTextSetter(context, this.#sizes);
  }

  beginScene(isGesture: boolean): void {
    this.#memory.beginScene(isGesture);
    this.#taken = new TurnedBoxes(this.#context.size);
  }

  /** The mark's label, if there is still room for that in this scene. */
  claim(mark: Mark, label: Label | undefined): Label | undefined {
    const box = labelBox({ ...mark, label });
    if (!box || !inView(box, this.#context.size) || !this.#taken.isFree(box)) return undefined;
    this.#taken.take(box);
    return label;
  }

  /** `band` is the px that are free at the top of a group. */
  label(mark: Mark, states: string, band: number): Label | undefined {
    const { tree, styler, labelOf } = this.#context;
    const { node, more, open, radius } = mark;
    // Without a band, a name would hide too much of a small group.
    const least = open ? LEAST_RADIUS.group * (band ? 0.8 : 2) : LEAST_RADIUS.leaf;
    const content = radius < least ? null : labelOf(more ? NO_NODE : node, true);
    // A count says nothing in a group that has no name.
    if (content === null || (more && mark.parent!.radius < LEAST_RADIUS.group * 0.8)) return undefined;
    const style = styler.text(states, mark.paint, open);
    if (typeof content !== 'string') {
      const [width, height] = open ? [radius, band && band + 4] : [radius * ROOMS[0].width, radius * ROOMS[0].height];
      const box = { x: radius - width / 2, y: open ? 2 : radius - height / 2, width, height };
      return height && radius >= LEAST_RADIUS.html ? htmlLabel(box, tree.label(node), style) : undefined;
    }
    const block = this.#memory.labelOf(
      markKey(node, more) * (open ? -1 : 1),
      radius ** 2,
      ({ width, height }) => (open ? width <= radius * MOST_ARC : Math.hypot(width, height) <= 2 * radius),
      () => (open ? this.#onOneLine(mark, content, style, band) : this.#inside(mark, content, style)),
    );
    if (block && open) return this.#bent(block, radius, band < block.height - 4 ? mark.paint.fill : undefined);
    return block && { ...block, x: radius - block.width / 2, y: radius - block.height / 2 };
  }

  #inside(mark: Mark, name: string, style: TextStyle): Block | undefined {
    const text = tileTextOf(this.#context, mark, name, style);
    const { radius } = mark;
    const set = ({ width, height }: (typeof ROOMS)[0]): Block | undefined =>
      this.#setter.set({ width: width * radius, height: height * radius, area: 3.6 * radius ** 2 }, text);
    const first = set(ROOMS[0]);
    const block = first?.text.includes(ELLIPSIS) === false ? first : (set(ROOMS[1]) ?? first);
    return block?.runs.length ? centered(block, this.#context.measure) : undefined;
  }

  /** The groups that share a mark's circle, outermost first. */
  #chainOf(mark: Mark, name: string): ChainStep[] {
    const steps = [{ node: mark.node, name }];
    for (let above = mark.parent; above && !above.hidden && above.radius === mark.radius; above = above.parent)
      steps.unshift({ node: above.node, name: String(this.#context.labelOf(above.node, false)) });
    return steps;
  }

  #onOneLine(mark: Mark, name: string, style: TextStyle, band: number): Block | undefined {
    const context = this.#context;
    const suited = Math.min(style.font.size, Math.max(band * 0.84, mark.radius / 6), this.#sizes[0]);
    const font = style.hasFixedSize
      ? style.font
      : context.styler.resized(style.font, Math.max(Math.floor(suited), this.#sizes.at(-1)!));
    const width = (mark.radius - font.size) * MOST_ARC;
    const steps = this.#chainOf(mark, name);
    const distinctive = distinctiveStep(context.tree, steps);
    const whole = (some: ChainStep[]): ReturnType<typeof cutWording> =>
      wholeWordings(context, mark.node, joined(some), font).find((each) => each.width <= width);
    const wording =
      firstResult(abridged(steps, distinctive), whole) ??
      cutWording(context, distinctive.name, () => namesBeside(context.tree, distinctive.node), { font, width });
    if (!wording?.text) return undefined;
    const { text, detail, indent } = wording;
    const runs = [runAt(text, font, style.color, 0, 0)];
    const quietFont = context.styler.resized(style.quietFont, Math.min(font.size, style.quietFont.size));
    if (detail) runs.push({ ...runs[0], text: detail, font: quietFont, color: style.quietColor, x: indent });
    const used = detail ? indent + context.measure(detail, quietFont) : wording.width;
    return { text, detail, runs, width: used, height: lineHeight(font), opacity: style.opacity };
  }

  /** A line along the top of a circle or, if it cannot be bent, across it as high as it fits. */
  #bent(block: Block, radius: number, halo: string | undefined): Label {
    const { measure } = this.#context;
    const baseline = radius - block.runs[0].y - 1;
    const half = block.width / 2;
    if (!block.runs.every(({ text }) => SEPARATE_LETTERS.test(text)))
      return { ...block, halo, x: radius - half, y: radius - Math.sqrt(Math.max(0, radius ** 2 - half ** 2)) };
    const width = 2 * radius * Math.sin(Math.min(1.5, half / baseline));
    const bend = (run: TextRun): TextRun => {
      const angleAt = (end: number): number => (run.x + measure(run.text.slice(0, end), run.font) - half) / baseline;
      const letters = Array.from(run.text, (_, index) => ({
        x: width / 2 + baseline * Math.sin(angleAt(index)),
        y: radius - baseline * Math.cos(angleAt(index)),
        angle: ((angleAt(index) + angleAt(index + 1)) * 90) / Math.PI,
      }));
      return { ...run, letters };
    };
    const height = radius - baseline * Math.cos(half / baseline);
    return { ...block, halo, runs: block.runs.map(bend), x: radius - width / 2, y: 0, width, height };
  }
}
