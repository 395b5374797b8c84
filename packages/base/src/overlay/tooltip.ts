import {
  inView,
  NO_NODE,
  partInView,
  type Box,
  type Mark,
  type Point,
  type Scene,
  type Size,
} from '@hierarchy-elements/core';
import { nothing, render, type TemplateResult } from 'lit';
import type { Planner } from '../frame/planner.js';
import type { Viewport } from '../frame/viewport.js';
import { differs } from '../host/differs.js';
import { shadowPart, type Host } from '../host/host.js';
import type { LateCode } from '../host/late-code.js';
import type { Scheduler } from '../host/scheduler.js';
import { isSimulated, windowOf } from '../host/window.js';
import type { Hover } from '../state/hover.js';
import type * as Placing from './placement.js';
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
  late: LateCode<typeof Placing>;
}

/** What a tooltip is about. */
export interface TooltipSubject {
  /** While this stays the same, so does the content. */
  key: unknown[];
  /** In px of the view. */
  box: Box;
  followsPointer: boolean;
  /** Undefined for no tooltip. */
  render(): TemplateResult | undefined;
}

/** Opens, fills and places the tooltip. It is a popover, so no clipping, transform or dialog can hide it. */
export class Tooltip {
  /** Set by an element with more to tell of than nodes. Its subject goes first. */
  rival?: () => TooltipSubject | undefined;
  readonly #deps: Dependencies;
  /** Undefined while it is closed. */
  #subject?: TooltipSubject;
  /** The key of the subject whose tooltip Escape has closed. */
  #dismissed?: unknown[];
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
    const subject = this.rival?.() ?? (mark && this.#subjectOf(mark, scene!));
    if (!subject || (this.#dismissed && differs(subject.key, this.#dismissed))) this.#dismissed = undefined;
    const { host, viewport } = this.#deps;
    const isWanted = subject && !this.#dismissed && !host.withoutTooltip && inView(subject.box, viewport.size);
    if (!isWanted || !this.#fill(subject) || isSimulated(host)) return this.#close();
    if (!this.#subject) this.#open();
    this.#subject = subject;
    this.#place();
  }

  #subjectOf(mark: Mark, scene: Scene): TooltipSubject | undefined {
    const { hover, content } = this.#deps;
    if (hover.isDismissed || hover.by === 'group' || hover.node === NO_NODE) return undefined;
    return {
      key: [hover.node, hover.side, ...content.key],
      box: scene.renderer.anchor(mark).box,
      followsPointer: hover.by === 'pointer',
      render: () => content.render(hover.node, hover.side && mark.more),
    };
  }

  /** What the page has supplied for it may have changed. */
  refresh(): void {
    const { scheduler, hover } = this.#deps;
    if (hover.node !== NO_NODE) scheduler.repaintOverlay();
  }

  followPointer(): void {
    if (this.#subject && this.#deps.hover.client !== this.#client) this.#place();
  }

  /** Returns false if there is nothing to say. */
  #fill(subject: TooltipSubject): boolean {
    const key = [this.#deps.planner.context, ...subject.key];
    if (differs(key, this.#contentKey)) {
      const rendered = subject.render();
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
    const page = windowOf(element);
    page.addEventListener('scroll', () => this.#place(), { capture: true, passive: true, signal });
    // Escape closes a tooltip under the pointer wherever the focus is, and keeps its other meanings.
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape' || !this.#subject!.followsPointer) return;
      this.#dismissed = this.#subject!.key;
      this.#close();
    };
    page.addEventListener('keydown', dismiss, { capture: true, signal });
    // What entered the top layer last lies on top.
    const raise = (): void => [false, true].forEach((open) => element.togglePopover(open));
    page.document.addEventListener('fullscreenchange', raise, { signal });
  }

  #close(): void {
    if (this.#subject && this.#element.matches(':popover-open')) this.#element.hidePopover();
    this.#whileOpen?.abort();
    this.#subject = undefined;
    this.#contentKey = [];
  }

  /** Beside the pointer, above a finger, or else below the mark. */
  #place(): void {
    const { scheduler, hover, viewport, late } = this.#deps;
    const pointer = this.#subject!.followsPointer && hover.client;
    const box = pointer
      ? { ...pointer, width: 0, height: 0 }
      : viewport.toWindow(headInView(this.#subject!.box, viewport.size));
    const kind = pointer ? (hover.isTouch ? 'finger' : 'pointer') : 'mark';
    this.#client = hover.client;
    scheduler.waitFor(late.fetch().then(async (code) => void (await code?.placeBeside(this.#element, box, kind))));
  }
}

function headInView(box: Box, size: Size): Box {
  const part = partInView(box, size);
  return part.height > TALL.above ? { ...part, height: TALL.px } : part;
}
