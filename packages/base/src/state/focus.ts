import {
  findMark,
  HIDDEN_ROOT,
  nearestKept,
  nearestSurvivor,
  NO_NODE,
  type ItemTree,
  type Mark,
  type Scene,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Filter } from './filter.js';
import type { Hover } from './hover.js';
import type { Navigation } from './navigation.js';

interface Dependencies {
  host: Host;
  model: Model;
  filter: Filter;
  navigation: Navigation;
  hover: Hover;
  scheduler: Scheduler;
}

/** Which node the keyboard is on, and whether its ring shows. */
export class Focus {
  /** The marks have had the focus at some time. */
  wasUsed = false;
  showsRing = false;
  /** The node last moved to. It may be out of sight by now, so read it with `nodeIn`. */
  last = NO_NODE;
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, model, navigation } = deps;
    // Not every browser tells an element that it loses the focus by being removed.
    host.addController({ hostDisconnected: () => this.hideRing() });
    model.onChange.add((previous) => {
      this.last = previous && model.tree ? nearestSurvivor(previous, this.last, model.tree) : NO_NODE;
    });
    navigation.afterMove.add((node) => (this.last = node));
  }

  /** The focused node: the one last moved to or, if that is no longer an item, its nearest ancestor that is. */
  nodeIn(items: ItemTree): number {
    const { model, filter, navigation } = this.#deps;
    const start = nearestKept(filter.tree!, model.tree!.has(this.last) ? this.last : navigation.node);
    let upwards: number[] = [];
    for (let node = start; node !== NO_NODE; node = items.parentOf(node)) upwards.push(node);
    if (upwards.at(-1) !== items.top) upwards = [items.top];
    const highestClosed = items.hidesClosed ? upwards.findLast((node) => !items.isOpen(node)) : undefined;
    const node = highestClosed ?? upwards[0];
    return node === HIDDEN_ROOT ? (items.childrenOf(node)[0] ?? node) : node;
  }

  /** The mark that gets the ring. For a node without a mark, it is the one that holds it. */
  ringedMark(scene: Scene | undefined, items: ItemTree | undefined): Mark | undefined {
    if (!this.showsRing || !items) return undefined;
    for (let node = this.nodeIn(items); node !== NO_NODE; node = items.parentOf(node)) {
      const mark = findMark(scene, this.#deps.model.tree, node);
      if (mark) return mark;
    }
    return undefined;
  }

  /** The picture has changed, and the focus may be on another node by now. */
  hoverAgain(scene: Scene | undefined, items: ItemTree | undefined): void {
    const { hover } = this.#deps;
    if (!scene) this.hideRing();
    else if (items && hover.by === 'keyboard') hover.set(this.nodeIn(items), 'keyboard');
  }

  showRingOn(node: number): void {
    this.last = node;
    this.showsRing = true;
    this.#deps.scheduler.repaintOverlay();
  }

  hideRing(): void {
    const { hover, scheduler } = this.#deps;
    if (!this.showsRing) return;
    this.showsRing = false;
    hover.release('keyboard');
    scheduler.repaintOverlay();
  }
}
