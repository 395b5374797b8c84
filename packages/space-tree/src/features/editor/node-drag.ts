import { Clock, Controller, type Chart, type Drag } from '@hierarchy-elements/base';
import {
  centerOf,
  clamp,
  contains,
  copyMark,
  cut,
  findMark,
  grow,
  lineHeight,
  runAt,
  sameNode,
  type Point,
  type Surface,
} from '@hierarchy-elements/core';
import { indexOf } from '@hierarchy-elements/core/features/edits/tree-edits';
import { drawCard } from '@hierarchy-elements/core/space-tree/renderer';
import type { CardMark } from '@hierarchy-elements/core/space-tree/scene';
import type { UserEdits } from './user-edits.js';

/** Where a node would land: on a card, or before (-1) or after (1) it among its siblings. */
interface Landing {
  mark: CardMark;
  side: -1 | 0 | 1;
}

/** The share of a card, at either end, that means "beside" and not "onto". */
const BESIDE = 0.25;
/** Within this many px of the edge of the view, a drag pans it. */
const EDGE = 28;

/** A node being dragged onto another, or between two siblings. */
export class NodeDrag extends Controller implements Drag {
  readonly #edits: UserEdits;
  readonly #mark: CardMark;
  readonly #clock: Clock;
  #point: Point;

  constructor(chart: Chart, edits: UserEdits, mark: CardMark, point: Point) {
    super(chart);
    this.#edits = edits;
    this.#mark = copyMark(mark);
    this.#clock = new Clock(chart.host, () => this.#panAtEdge());
    this.#point = point;
  }

  /** The dragged node in the present data, which the page may have replaced since the drag began. */
  get #node(): number {
    return sameNode(this.#mark.tree, this.#mark.node, this.chart.model.tree);
  }

  get #landing(): Landing | undefined {
    const {
      model: { tree },
      planner,
      animator,
    } = this.chart;
    const sort = planner.context?.sort ?? 'input';
    const { x, y } = this.#point;
    const marks = ((animator.shown?.marks ?? []) as CardMark[]).filter(
      (mark) => !mark.hidden && !mark.more && mark.tree === tree && tree.has(mark.node),
    );
    const mark = marks.find((each) => contains(each, x, y)) ?? marks.find((each) => contains(grow(each, 12), x, y));
    const node = this.#node;
    if (!mark || !this.#edits.can('move', node) || tree!.isWithin(mark.node, node)) return undefined;
    const middle = centerOf(mark);
    const across = 0.5 + (mark.flow.x * (x - middle.x)) / mark.width + (mark.flow.y * (y - middle.y)) / mark.height;
    // Where siblings are sorted, there is no place between them to choose.
    const canOrder = !!mark.parent && sort === 'input';
    const side = !canOrder ? 0 : across < BESIDE ? -1 : across > 1 - BESIDE ? 1 : 0;
    return this.#edits.fitsUnder(node, side ? tree!.parent[mark.node] : mark.node) ? { mark, side } : undefined;
  }

  move(point: Point): void {
    this.#point = point;
    this.chart.scheduler.repaintOverlay();
    this.#clock.request();
  }

  #panAtEdge(): void {
    const { viewport, camera } = this.chart;
    const speed = (at: number, length: number): number =>
      clamp((Math.max(0, EDGE - at) - Math.max(0, at - length + EDGE)) / 3, -14, 14);
    const dx = speed(this.#point.x, viewport.size.width);
    const dy = speed(this.#point.y, viewport.size.height);
    if (!dx && !dy) return;
    camera.move((_plan, { x, y, k }) => ({ x: x + dx, y: y + dy, k }), false);
    this.#clock.request();
  }

  cancel(): void {
    this.#clock.stop();
    this.chart.scheduler.repaintOverlay();
  }

  drop(): void {
    // Data that the page has just set is drawn first, so that the drop goes by it.
    this.chart.frames.drawNow();
    const [landing, node, tree] = [this.#landing, this.#node, this.chart.model.tree!];
    this.cancel();
    if (!landing) return;
    const target = landing.mark.node;
    if (!landing.side) return void this.#edits.move(node, target, Infinity);
    const parent = tree.parent[target];
    const isAfter = landing.side > 0;
    const others = tree.children(parent).filter((child) => child !== node);
    const index = others.indexOf(target) + (isAfter ? 1 : 0);
    if (parent !== tree.parent[node] || index !== indexOf(tree, node)) this.#edits.move(node, parent, index);
  }

  /** The place the node leaves, the place it would land, and its ghost under the pointer. */
  paint(surface: Surface): void {
    const { model, style, animator } = this.chart;
    const { styler } = style;
    const { accent, background } = styler!.theme;
    const origin = findMark(animator.shown, model.tree, this.#node);
    if (origin) surface.rect(origin, origin.radius, { fill: background, stroke: styler!.grey(0.5), dash: [3, 3] }, 0.7);
    const landing = this.#landing;
    if (landing?.side) {
      const { mark } = landing;
      const side = landing.side * (mark.flow.x + mark.flow.y);
      const bar = mark.flow.y
        ? {
            x: mark.x - 4,
            y: (side < 0 ? mark.y - 4 : mark.y + mark.height + 4) - 1.5,
            width: mark.width + 8,
            height: 3,
          }
        : {
            x: (side < 0 ? mark.x - 4 : mark.x + mark.width + 4) - 1.5,
            y: mark.y - 4,
            width: 3,
            height: mark.height + 8,
          };
      surface.rect(bar, 1.5, { fill: accent }, 1);
    } else if (landing)
      surface.rect(grow(landing.mark, 4), landing.mark.radius + 4, { stroke: accent, strokeWidth: 2.5 }, 1);

    // The ghost trails the pointer, so that it does not hide the landing place.
    const ghost = { ...this.#mark, x: this.#point.x + 12, y: this.#point.y + 10, opacity: landing ? 0.92 : 0.6 };
    if (ghost.label?.html) {
      const { font, color } = styler!.text('', ghost.paint);
      const text = cut(ghost.label.text, font, 200, style.meter.measure);
      const size = { width: style.meter.measure(text, font) + 20, height: lineHeight(font) + 12 };
      Object.assign(ghost, size, {
        scale: 1,
        toggle: undefined,
        label: { ...ghost.label, html: false, runs: [runAt(text, font, color, 10, 6)] },
      });
    }
    drawCard(surface, ghost);
  }
}
