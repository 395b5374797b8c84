import {
  findMark,
  HIDDEN_ROOT,
  nearestKept,
  nearestSurvivor,
  NO_NODE,
  type ItemTree,
  type Mark,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';

/** Which node the keyboard is on, and whether its ring shows. */
export class Focus extends Controller {
  /** The marks have had the focus at some time. */
  wasUsed = false;
  showsRing = false;
  /** The node last moved to. It may be out of sight by now, so read it with `nodeIn`. */
  last = NO_NODE;

  constructor(chart: Chart) {
    super(chart);
    const { host, model, navigation } = chart;
    // Not every browser fires `blur` on an element that is removed.
    host.addController({ hostDisconnected: () => this.hideRing() });
    model.onChange.add((previous) => {
      this.last = previous && model.tree ? nearestSurvivor(previous, this.last, model.tree) : NO_NODE;
    });
    navigation.afterMove.add((node) => (this.last = node));
  }

  /** The focused node: the one last moved to or, if that is no longer an item, its nearest ancestor that is. */
  nodeIn(items: ItemTree): number {
    const { filtered, navigation } = this.chart;
    const tree = filtered.tree!;
    const start = nearestKept(tree, tree.has(this.last) || tree.whole.has(this.last) ? this.last : navigation.node);
    let upwards: number[] = [];
    for (let node = start; node !== NO_NODE; node = items.parentOf(node)) upwards.push(node);
    if (upwards.at(-1) !== items.top) upwards = [items.top];
    const highestClosed = items.hidesClosed ? upwards.findLast((node) => !items.isOpen(node)) : undefined;
    const node = highestClosed ?? upwards[0];
    return node === HIDDEN_ROOT ? (items.childrenOf(node)[0] ?? node) : node;
  }

  /** The mark that gets the ring. For a node without a mark, it is the one that holds it. */
  get ringedMark(): Mark | undefined {
    const { model, animator, planner } = this.chart;
    const items = planner.lastPlan?.items;
    if (!this.showsRing || !items) return undefined;
    for (let node = this.nodeIn(items); node !== NO_NODE; node = items.parentOf(node)) {
      const mark = findMark(animator.shown, model.tree, node);
      if (mark) return mark;
    }
    return undefined;
  }

  /** The picture has changed, and the focus may be on another node by now. */
  hoverAgain(): void {
    const { hover, animator, planner } = this.chart;
    const items = planner.lastPlan?.items;
    if (!animator.shown) this.hideRing();
    else if (items && hover.by === 'keyboard') hover.set(this.nodeIn(items), 'keyboard');
  }

  showRingOn(node: number): void {
    this.last = node;
    this.showsRing = true;
    this.chart.scheduler.repaintOverlay();
  }

  hideRing(): void {
    const { hover, scheduler } = this.chart;
    if (!this.showsRing) return;
    this.showsRing = false;
    hover.release('keyboard');
    scheduler.repaintOverlay();
  }
}
