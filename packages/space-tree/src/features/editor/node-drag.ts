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
  type Paint,
  type Point,
  type Surface,
  type Tree,
} from '@hierarchy-elements/core';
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

/** A node being dragged onto another, or between two siblings. The selection that it is part of goes along. */
export class NodeDrag extends Controller implements Drag {
  readonly #edits: UserEdits;
  readonly #mark: CardMark;
  readonly #clock: Clock;
  #point: Point;
  #carried?: { tree: Tree; version: number; nodes: number[] };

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

  /** The tops of the branches that would move. */
  get #nodes(): number[] {
    const node = this.#node;
    const { tree } = this.chart.model;
    if (this.#carried?.tree !== tree || this.#carried.version !== tree.version)
      this.#carried = tree?.has(node) ? { tree, version: tree.version, nodes: this.#edits.topsWith(node) } : undefined;
    return this.#carried?.nodes ?? [];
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
    const nodes = this.#nodes;
    if (
      !mark ||
      !nodes.length ||
      nodes.some((node) => !this.#edits.can('move', node) || tree!.isWithin(mark.node, node))
    )
      return undefined;
    const middle = centerOf(mark);
    const across = 0.5 + (mark.flow.x * (x - middle.x)) / mark.width + (mark.flow.y * (y - middle.y)) / mark.height;
    // Where siblings are sorted, there is no place between them to choose.
    const canOrder = !!mark.parent && sort === 'input';
    const side = !canOrder ? 0 : across < BESIDE ? -1 : across > 1 - BESIDE ? 1 : 0;
    const parent = side ? tree!.parent[mark.node] : mark.node;
    return nodes.every((node) => this.#edits.fitsUnder(node, parent)) ? { mark, side } : undefined;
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
    this.chart.labels?.lift();
    this.chart.scheduler.repaintOverlay();
  }

  drop(): void {
    // Data that the page has just set is drawn first, so that the drop goes by it.
    this.chart.frames.drawNow();
    const [landing, nodes, tree] = [this.#landing, this.#nodes, this.chart.model.tree!];
    this.cancel();
    if (!landing) return;
    const target = landing.mark.node;
    if (!landing.side) return void this.#edits.move(nodes, target, Infinity);
    const parent = tree.parent[target];
    const isAfter = landing.side > 0;
    const others = tree.children(parent).filter((child) => !nodes.includes(child));
    const index = others.indexOf(target) + (isAfter ? 1 : 0);
    const family = tree.children(parent);
    if (nodes.some((node, rank) => family[index + rank] !== node)) this.#edits.move(nodes, parent, index);
  }

  /** The places that the nodes leave, the place where they would land, and the dragged one under the pointer. */
  paint(surface: Surface): void {
    const { model, style, animator } = this.chart;
    const { styler } = style;
    const { accent, background } = styler!.theme;
    const nodes = new Set(this.#nodes);
    for (const mark of animator.shown!.marks)
      if (nodes.has(mark.node) && !mark.more && mark.tree === model.tree)
        surface.rect(mark, mark.radius, { fill: background, stroke: styler!.grey(0.5), dash: [3, 3] }, 0.7);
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

    this.#paintGhost(surface, !!landing);
  }

  #paintGhost(surface: Surface, canLand: boolean): void {
    const { model, style, animator, labels, feedback } = this.chart;
    const { styler, meter } = style;
    const { accent, background } = styler!.theme;
    // The ghost trails the pointer, so that it does not hide the landing place.
    const ghost = { ...this.#mark, x: this.#point.x + 12, y: this.#point.y + 10, opacity: canLand ? 0.92 : 0.6 };
    const plate = (text: string, at: Point, paint: Paint): void => {
      const { font, color } = styler!.text('', paint);
      const run = runAt(cut(text, font, 200, meter.measure), font, color, 8, 3);
      surface.rect(
        { x: at.x, y: at.y, width: meter.measure(run.text, font) + 16, height: lineHeight(font) + 6 },
        6,
        paint,
        1,
      );
      surface.text(run, at.x, at.y, 1, 1);
    };
    const count = this.#nodes.length;
    if (!ghost.label?.html) drawCard(surface, ghost);
    // The page's own card moves itself, unless the view has moved so far that it is no longer there.
    else if (!labels?.lift(findMark(animator.shown, model.tree, this.#node), ghost))
      plate(ghost.label.text, ghost, { fill: background, stroke: accent });
    if (count > 1)
      plate(feedback.text('selectedNodes', { count }), { x: ghost.x + 4, y: ghost.y - 24 }, { fill: accent });
  }
}
