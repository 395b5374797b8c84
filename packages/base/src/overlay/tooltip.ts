import { NO_NODE, type Box, type Mark, type Point, type Scene, type Size } from '@hierarchy-elements/core';
import { nothing, render } from 'lit';
import type { Planner } from '../frame/planner.js';
import type { Viewport } from '../frame/viewport.js';
import { differs } from '../host/differs.js';
import { shadowPart, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Hover } from '../state/hover.js';
import { placeBeside } from './placement.js';
import type { TooltipContent } from './tooltip-content.js';

/** Of a mark taller than `above`, the tooltip goes under the top `px`. */
const TALL = { above: 120, px: 36 };

interface Dependencies {
  host: Host<'withoutTooltip'>;
  scheduler: Scheduler;
  hover: Hover;
  viewport: Viewport;
  planner: Planner;
  content: TooltipContent;
}

/** Opens, fills and places the tooltip. It is a popover, so no clipping, transform or dialog can hide it. */
export class Tooltip {
  readonly #deps: Dependencies;
  /** What it is beside, in px of the view. Undefined while it is closed. */
  #anchor?: Box;
  #contentKey: unknown[] = [];
  #isEmpty = false;
  /** Where the pointer was when it was last placed. */
  #client?: Point;
  #whileOpen?: AbortController;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    deps.host.addController({ hostDisconnected: () => this.#close() });
  }

  get #element(): HTMLElement {
    return shadowPart(this.#deps.host, 'tooltip')!;
  }

  /** Shows the tooltip of a mark of a scene, or of none. */
  update(mark: Mark | undefined, scene: Scene | undefined): void {
    const { host, hover } = this.#deps;
    const isWanted = !host.withoutTooltip && !hover.isDismissed && hover.by !== 'group' && hover.node !== NO_NODE;
    if (!mark || !isWanted || !this.#fill(mark)) return this.#close();
    if (!this.#anchor) this.#open();
    this.#anchor = scene!.renderer.anchor(mark).box;
    this.#place();
  }

  /** What the page has supplied for it may have changed. */
  refresh(): void {
    const { scheduler, hover } = this.#deps;
    if (hover.node !== NO_NODE) scheduler.repaintOverlay();
  }

  followPointer(): void {
    if (this.#anchor && this.#deps.hover.client !== this.#client) this.#place();
  }

  /** Returns false if there is nothing to say. */
  #fill(mark: Mark): boolean {
    const { hover, planner, content } = this.#deps;
    const key = [planner.context, hover.node, hover.side, ...content.key];
    if (differs(key, this.#contentKey)) {
      const rendered = content.render(hover.node, hover.side && mark.more);
      this.#isEmpty = !rendered;
      this.#contentKey = key;
      render(rendered ?? nothing, this.#element);
    }
    return !this.#isEmpty;
  }

  #open(): void {
    const element = this.#element;
    element.showPopover();
    this.#whileOpen = new AbortController();
    const { signal } = this.#whileOpen;
    addEventListener('scroll', () => this.#place(), { capture: true, passive: true, signal });
    // What entered the top layer last lies on top.
    const raise = (): void => [false, true].forEach((open) => element.togglePopover(open));
    document.addEventListener('fullscreenchange', raise, { signal });
  }

  #close(): void {
    if (this.#anchor && this.#element.matches(':popover-open')) this.#element.hidePopover();
    this.#whileOpen?.abort();
    this.#anchor = undefined;
    this.#contentKey = [];
  }

  /** Beside the pointer, above a finger, or else below the mark. */
  #place(): void {
    const { scheduler, hover, viewport } = this.#deps;
    this.#client = hover.client;
    const placed =
      hover.by === 'pointer' && hover.client
        ? placeBeside(this.#element, { ...hover.client, width: 0, height: 0 }, hover.isTouch ? 'finger' : 'pointer')
        : placeBeside(this.#element, viewport.toWindow(partInView(this.#anchor!, viewport.size)), 'mark');
    scheduler.waitFor(placed);
  }
}

function partInView(box: Box, size: Size): Box {
  const x = Math.max(0, box.x);
  const y = Math.max(0, box.y);
  const height = Math.min(size.height, box.y + box.height) - y;
  return { x, y, width: Math.min(size.width, box.x + box.width) - x, height: height > TALL.above ? TALL.px : height };
}
