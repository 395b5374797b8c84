import {
  boundsOfPoints,
  canBeHit,
  centerOf,
  contains,
  HIDDEN_ROOT,
  overlaps,
  type Mark,
  type Point,
  type Surface,
} from '@hierarchy-elements/core';
import { Controller, type Chart, type Drag } from '../../index.js';

/** More outlines than this would slow the drag. */
const MOST_OUTLINED = 2000;

/** A box that is drawn round nodes to select them. */
export class BoxDrag extends Controller implements Drag {
  readonly #from: Point;
  #to: Point;
  readonly #choose: (nodes: number[]) => void;

  constructor(chart: Chart, from: Point, choose: (nodes: number[]) => void) {
    super(chart);
    this.#from = from;
    this.#to = from;
    this.#choose = choose;
  }

  /** The marks that the box touches. Areas lie inside each other and fill the view, so of them it takes the closed ones whose middle it holds. */
  get #caught(): Mark[] {
    const { model, animator, diagram } = this.chart;
    const scene = animator.shown?.detail?.whole() ?? animator.shown;
    const box = boundsOfPoints([this.#from, this.#to]);
    const isCaught = (mark: Mark): boolean => {
      const own = scene!.renderer.anchor(mark).box;
      return diagram.hasEdges ? overlaps(own, box) : !mark.open && contains(box, centerOf(own).x, centerOf(own).y);
    };
    const isNode = (mark: Mark): boolean =>
      !mark.more && mark.node > HIDDEN_ROOT && mark.tree === model.tree && mark.tree.has(mark.node);
    return scene?.marks.filter((mark) => canBeHit(mark) && isNode(mark) && isCaught(mark)) ?? [];
  }

  move(point: Point): void {
    this.#to = point;
    this.chart.scheduler.repaintOverlay();
  }

  drop(): void {
    this.cancel();
    this.#choose(this.#caught.map(({ node }) => node).sort((a, b) => a - b));
  }

  cancel(): void {
    this.chart.scheduler.repaintOverlay();
  }

  paint(surface: Surface): void {
    const { animator, style } = this.chart;
    const { theme } = style.styler!;
    const box = boundsOfPoints([this.#from, this.#to]);
    surface.rect(box, 0, { fill: theme.accent }, 0.1);
    surface.rect(box, 0, { stroke: theme.accent, strokeWidth: 1 }, 1);
    for (const mark of this.#caught.slice(0, MOST_OUTLINED)) animator.shown!.renderer.outline(surface, mark, theme);
  }
}
