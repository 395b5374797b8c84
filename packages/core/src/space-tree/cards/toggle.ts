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
  /** How many nodes it hides. */
  count?: TextRun;
}

export const TOGGLE_RADIUS = 7.5;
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

  /** The width of a node's toggle while it is closed; 0 for a leaf. */
  widthOf(node: number): number {
    const { tree, styler, measure, hasUnloaded } = this.#context;
    if (!hasChildren(tree, node) && !hasUnloaded(node)) return 0;
    const count = this.#countOf(node);
    return 2 * TOGGLE_RADIUS + (count ? Math.ceil(measure(count, styler.text('', undefined).quietFont)) + 3 : 0);
  }

  /** It sits on the side where the children hang, where their lines leave. `isClear` moves it off the card. */
  make(card: Card, color: string, isClear: boolean): Toggle | undefined {
    const { styler } = this.#context;
    const closedWidth = card.more ? 0 : this.widthOf(card.node);
    if (!closedWidth) return undefined;
    const isOpen = card.showsChildren;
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
    const count = isOpen ? '' : this.#countOf(card.node);
    return {
      button,
      paint: { ...paint, fill: styler.theme.background },
      sign: [bar, ...(isOpen ? [] : [{ width: bar.height, height: bar.width }])].map((each) => boxAround(middle, each)),
      signPaint: { fill: quietColor },
      count: count
        ? runAt(count, quietFont, quietColor, middle.x + 5, middle.y - lineHeight(quietFont) / 2)
        : undefined,
    };
  }
}

export function drawToggle(surface: Surface, { x, y, scale, opacity }: Mark, toggle: Toggle): void {
  const fill = (box: Box, paint: Paint): void =>
    surface.rect(project(box, { x, y, k: scale }), (Math.min(box.width, box.height) * scale) / 2, paint, opacity);
  fill(toggle.button, toggle.paint);
  // A rectangle would be snapped to the pixels, and one so thin could vanish.
  for (const stroke of toggle.sign) polygon(surface.path(toggle.signPaint, opacity), cornersOf(stroke), x, y, scale);
  if (toggle.count) surface.text(toggle.count, x, y, scale, opacity);
}

/** Whether a point of the view is on a card's toggle. */
export function isOnToggle(mark: Mark & { toggle?: Toggle }, { x, y }: Point): boolean {
  const { toggle, scale } = mark;
  return !!toggle && contains(grow(toggle.button, SLACK), (x - mark.x) / scale, (y - mark.y) / scale);
}
