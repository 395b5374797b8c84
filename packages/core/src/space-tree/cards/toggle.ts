import { contains, cornersOf, grow, project, type Box, type Point, type Size } from '../../geometry.js';
import { countBelow } from '../../model/branch-sizes.js';
import { allChildren, hasChildren } from '../../model/parents.js';
import type { ChartContext } from '../../scene/context.js';
import type { Mark } from '../../scene/mark.js';
import type { Paint } from '../../scene/paint.js';
import { polygon, type Surface } from '../../scene/surface.js';
import { lineHeight, runAt, type TextRun } from '../../scene/text.js';
import type { Card } from './card.js';

/** The button that opens and closes a card, measured like its label. */
export interface Toggle {
  button: Box;
  paint: Paint;
  /** The strokes of its plus or minus sign. */
  sign: Box[];
  signPaint: Paint;
  /** How many nodes it hides, or the note that it is. */
  text?: TextRun;
}

export const TOGGLE_RADIUS = 7.5;
const NOTE_PADDING = 6;
const SIGN = { arm: 3.25, stroke: 1.3 };
/** Below or above a card it lies this much further out, where it would crowd the name. */
const TEXT_CLEARANCE = 2.5;
/** A click so near counts as one on it. */
const SLACK = 4;

const boxAround = ({ x, y }: Point, { width, height }: Size): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** Makes the toggles of one plan. */
export class ToggleMaker {
  readonly #context: ChartContext;

  constructor(context: ChartContext) {
    this.#context = context;
  }

  /** The nodes below, or the children where the data states how many those are. Empty for children that are not loaded, and "10+" if a page of them is left. */
  #countOf(node: number): string {
    const { tree, formats, statesChildCounts, unloadedOf } = this.#context;
    const count = statesChildCounts ? allChildren(tree, node).length + unloadedOf!(node) : countBelow(tree, node);
    if (!count || count === Infinity) return '';
    return formats.number(count) + (unloadedOf?.(node) === Infinity ? '+' : '');
  }

  /** On paper, a note of where the branch goes on takes the place of the toggle. */
  #noteOf(node: number): string {
    return this.#context.copy?.sheet?.noteOf?.(node) ?? '';
  }

  /** The width of a node's toggle while it is closed; 0 if it has none. */
  widthOf(node: number): number {
    const { tree, styler, measure, hasUnloaded, copy } = this.#context;
    const widthOf = (text: string): number => Math.ceil(measure(text, styler.text('', undefined).quietFont));
    const note = this.#noteOf(node);
    if (note) return widthOf(note) + 2 * NOTE_PADDING;
    if (copy?.isPlain || (!hasChildren(tree, node) && !hasUnloaded(node))) return 0;
    const count = this.#countOf(node);
    return 2 * TOGGLE_RADIUS + (count ? widthOf(count) + 3 : 0);
  }

  /** It sits on the side where the children hang, where their lines leave. `isClear` moves it off the card. */
  make(card: Card, color: string, isClear: boolean): Toggle | undefined {
    const { styler } = this.#context;
    const closedWidth = card.more ? 0 : this.widthOf(card.node);
    if (!closedWidth) return undefined;
    const note = this.#noteOf(card.node);
    const isOpen = card.showsChildren && !note;
    const [cos, sin] = [Math.round(Math.cos(card.angle)), Math.round(Math.sin(card.angle))];
    const size = { width: isOpen ? 2 * TOGGLE_RADIUS : closedWidth, height: 2 * TOGGLE_RADIUS };
    const length = cos ? size.width : size.height;
    const side = (cos ? card.width : card.height) / 2;
    const along = isClear ? side + length / 2 : side + TOGGLE_RADIUS + (cos ? 0 : TEXT_CLEARANCE) - length / 2;
    const exit = card.children[0]?.offsets.exit ?? 0;
    const at = (distance: number): Point => ({
      x: card.width / 2 + cos * distance - sin * exit,
      y: card.height / 2 + sin * distance + cos * exit,
    });
    const button = boxAround(at(along), size);
    const paint = styler.paint('', { fill: styler.theme.background, stroke: styler.shade(color, 0.2), strokeWidth: 1 });
    const { quietFont, quietColor } = styler.text('', undefined);
    const middle = { x: button.x + TOGGLE_RADIUS, y: button.y + TOGGLE_RADIUS };
    const bar = { width: 2 * SIGN.arm, height: SIGN.stroke };
    const text = note || (isOpen ? '' : this.#countOf(card.node));
    const strokes = note ? [] : isOpen ? [bar] : [bar, { width: bar.height, height: bar.width }];
    const left = note ? button.x + NOTE_PADDING : middle.x + 5;
    return {
      button,
      paint: { ...paint, fill: styler.theme.background },
      sign: strokes.map((each) => boxAround(middle, each)),
      signPaint: { fill: quietColor },
      text: text ? runAt(text, quietFont, quietColor, left, middle.y - lineHeight(quietFont) / 2) : undefined,
    };
  }
}

export function drawToggle(surface: Surface, { x, y, scale, opacity }: Mark, toggle: Toggle): void {
  const fill = (box: Box, paint: Paint): void =>
    surface.rect(project(box, { x, y, k: scale }), (Math.min(box.width, box.height) * scale) / 2, paint, opacity);
  fill(toggle.button, toggle.paint);
  // A rectangle would be snapped to the pixels, and one so thin could vanish.
  for (const stroke of toggle.sign) polygon(surface.path(toggle.signPaint, opacity), cornersOf(stroke), x, y, scale);
  if (toggle.text) surface.text(toggle.text, x, y, scale, opacity);
}

/** Whether a point of the view is on a card's toggle. */
export function isOnToggle(mark: Mark & { toggle?: Toggle }, { x, y }: Point): boolean {
  const { toggle, scale } = mark;
  return !!toggle && contains(grow(toggle.button, SLACK), (x - mark.x) / scale, (y - mark.y) / scale);
}
