import {
  findMark,
  NO_NODE,
  nodeToRender,
  sameNode,
  type HierarchyNode,
  type Mark,
  type MoreSide,
  type NodeRef,
  type Point,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';

/**
 * What the user is pointing at, by pointer or keyboard, here or in another element of the group, or what the page has lit. The last of these to
 * point sets the hover. After each new picture, that input checks that it is still on the node, and clears it if not.
 */
export class Hover extends Controller {
  readonly onChange = new Callbacks();
  node = NO_NODE;
  /** Set if it is an "N more" mark of that node, and not the node's own. */
  side?: MoreSide;
  by: 'pointer' | 'keyboard' | 'group' | 'page' = 'pointer';
  /** The pointer's place in the window. */
  client?: Point;
  /** The pointer is a finger. */
  isTouch = false;
  /** Escape has closed the tooltip, until the hover moves on. */
  isDismissed = false;
  /** The mark that the pointer found, cached so that it need not be found again. */
  #hit?: { mark: Mark; scene?: Scene };
  #emitted: HierarchyNode | null = null;

  constructor(chart: Chart) {
    super(chart);
    const { model } = chart;
    model.onChange.add((previous) => this.#carryOver(previous));
  }

  set(node: number, by: Hover['by'], side?: MoreSide): void {
    if (node === this.node && side === this.side && by === this.by) return;
    Object.assign(this, { node, side, by, isDismissed: false });
    this.chart.scheduler.repaintOverlay();
    this.onChange.run();
    this.#emit();
  }

  /** The page lights a node. It may hand back the one that is hovered already. */
  request(ref: NodeRef | null | undefined): void {
    this.chart.model.sync();
    const node = ref == null ? NO_NODE : this.chart.filtered.find(ref);
    if (node === NO_NODE) this.release('page');
    else if (node !== this.node) this.set(node, 'page');
  }

  /** Lets go of the hover, unless another has taken it since. */
  release(by: Hover['by']): void {
    if (this.by === by) this.set(NO_NODE, by === 'page' ? by : 'pointer');
  }

  isOn(mark: Mark | undefined): boolean {
    return mark?.node === this.node && mark.more?.side === this.side;
  }

  /** The pointer is on a mark of a scene, or on none. */
  setMark(mark?: Mark, scene?: Scene): void {
    if (!this.isOn(mark) && this.chart.features.first('holdsHover')?.()) return;
    this.#hit = mark && { mark, scene };
    if (mark) this.set(mark.node, 'pointer', mark.more?.side);
    else this.release('pointer');
  }

  dismiss(): void {
    this.isDismissed = true;
    this.chart.scheduler.repaintOverlay();
  }

  markIn(scene: Scene): Mark | undefined {
    const hit = this.#hit;
    if (hit?.scene === scene && this.isOn(hit.mark)) return hit.mark;
    const mark = this.node === NO_NODE ? undefined : findMark(scene, this.chart.model.tree, this.node, this.side);
    return mark?.hidden ? undefined : mark;
  }

  #emit(): void {
    const node = this.node === NO_NODE ? null : nodeToRender(this.chart.model.tree!, this.node);
    if (node === this.#emitted) return;
    this.#emitted = node;
    if (this.by !== 'page') dispatch(this.chart.host, 'node-hover', { node });
  }

  #carryOver(previous: Tree | null): void {
    const { tree } = this.chart.model;
    this.#hit = undefined;
    if (this.node === NO_NODE) return;
    this.node = sameNode(previous, this.node, tree);
    this.onChange.run();
    // After new data or an edit the node is another object, which a live tooltip has to show.
    this.#emit();
  }
}
