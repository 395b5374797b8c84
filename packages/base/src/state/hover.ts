import {
  findMark,
  NO_NODE,
  nodeToRender,
  sameNode,
  type HierarchyNode,
  type Mark,
  type MoreSide,
  type Point,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { Callbacks } from '../host/callbacks.js';
import { dispatch } from '../host/events.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';

/**
 * What the user is pointing at, by pointer or keyboard, here or in another element of the group. The last of these to
 * point sets the hover. After each new picture, that input checks that it is still on the node, and clears it if not.
 */
export class Hover {
  readonly onChange = new Callbacks();
  node = NO_NODE;
  /** Set if it is an "N more" mark of that node, and not the node's own. */
  side?: MoreSide;
  by: 'pointer' | 'keyboard' | 'group' = 'pointer';
  /** The pointer's place in the window. */
  client?: Point;
  /** The pointer is a finger. */
  isTouch = false;
  /** Escape has closed the tooltip, until the hover moves on. */
  isDismissed = false;
  readonly #host: Host;
  readonly #model: Model;
  readonly #scheduler: Scheduler;
  /** The mark that the pointer found, which spares looking for it again. */
  #hit?: { mark: Mark; scene?: Scene };
  #told: HierarchyNode | null = null;

  constructor(host: Host, model: Model, scheduler: Scheduler) {
    this.#host = host;
    this.#model = model;
    this.#scheduler = scheduler;
    model.onChange.add((previous) => this.#carryOver(previous));
  }

  set(node: number, by: Hover['by'], side?: MoreSide): void {
    if (node === this.node && side === this.side && by === this.by) return;
    Object.assign(this, { node, side, by, isDismissed: false });
    this.#scheduler.repaintOverlay();
    this.onChange.run();
    this.#tell();
  }

  /** Lets go of the hover, unless another has taken it since. */
  release(by: Hover['by']): void {
    if (this.by === by) this.set(NO_NODE, 'pointer');
  }

  isOn(mark: Mark | undefined): boolean {
    return mark?.node === this.node && mark.more?.side === this.side;
  }

  /** The pointer is on a mark of a scene, or on none. */
  setMark(mark?: Mark, scene?: Scene): void {
    this.#hit = mark && { mark, scene };
    if (mark) this.set(mark.node, 'pointer', mark.more?.side);
    else this.release('pointer');
  }

  dismiss(): void {
    this.isDismissed = true;
    this.#scheduler.repaintOverlay();
  }

  markIn(scene: Scene): Mark | undefined {
    const hit = this.#hit;
    if (hit?.scene === scene && this.isOn(hit.mark)) return hit.mark;
    const mark = this.node === NO_NODE ? undefined : findMark(scene, this.#model.tree, this.node, this.side);
    return mark?.hidden ? undefined : mark;
  }

  #tell(): void {
    const node = this.node === NO_NODE ? null : nodeToRender(this.#model.tree!, this.node);
    if (node === this.#told) return;
    this.#told = node;
    dispatch(this.#host, 'node-hover', { node });
  }

  #carryOver(previous: Tree | null): void {
    const { tree } = this.#model;
    this.#hit = undefined;
    if (this.node === NO_NODE) return;
    this.node = sameNode(previous, this.node, tree);
    this.onChange.run();
    // After new data or an edit the node is another object, which a live tooltip has to show.
    this.#tell();
  }
}
