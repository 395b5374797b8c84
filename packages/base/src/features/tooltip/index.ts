import {
  centerOf,
  firstResult,
  inView,
  NO_NODE,
  partInView,
  type Box,
  type Point,
  type Size,
} from '@hierarchy-elements/core';
import { nothing, render } from 'lit';
import {
  Controller,
  keyed,
  differs,
  shadowPart,
  windowOf,
  type Chart,
  type Extension,
  type TooltipSubject,
} from '../../index.js';
import { TooltipContent } from './content.js';
import { placeBeside } from './placement.js';
import { tooltipStyles } from './styles.js';
import { Visit } from './visit.js';

/** Of a mark taller than `above`, the tooltip goes under the top `px`. */
const TALL = { above: 120, px: 36 };

/** Opens, fills and places the tooltip. It is a popover, so no clipping, transform or dialog can hide it. */
export default class Tooltip extends Controller implements Extension {
  static styles = tooltipStyles;
  readonly #content: TooltipContent;
  /** Undefined while it is closed. */
  #subject?: TooltipSubject;
  /** The key of the subject whose tooltip Escape has closed. */
  #dismissed?: unknown[];
  #contentKey: unknown[] = [];
  #isEmpty = false;
  /** Where the pointer was when it was last placed. */
  #client?: Point;
  #whileOpen?: AbortController;
  /** Present while an interactive tooltip is open. */
  #visit?: Visit;

  constructor(chart: Chart) {
    super(chart);
    const { host, slots, hover, frames, scheduler } = chart;
    this.#content = new TooltipContent(chart);
    host.addController({ hostDisconnected: () => this.#close() });
    slots.onTooltipChange.add(() => hover.node !== NO_NODE && scheduler.repaintOverlay());
    frames.onOverlay.add(() => this.#update());
    frames.afterFrame.add(() => this.#subject && hover.client !== this.#client && this.#place());
    scheduler.repaintOverlay();
  }

  get #element(): HTMLElement {
    return shadowPart(this.chart.host, 'tooltip')!;
  }

  readonly holdsHover = (): boolean => !!this.#visit?.holdsHover();

  shortcut(event: KeyboardEvent): boolean {
    return event.key === 'Tab' && !event.shiftKey && !!this.#visit?.enter();
  }

  /** Whether something of the page, such as a modal dialog, has come to lie over the place that is pointed at. */
  #isCovered({ box }: TooltipSubject): boolean {
    const { host, hover, viewport } = this.chart;
    const { x, y } = hover.client ?? centerOf(viewport.toWindow(partInView(box, viewport.size)));
    const top = hover.by === 'pointer' && (host.getRootNode() as Document).elementFromPoint(x, y);
    return !!top && !host.contains(top);
  }

  #update(): void {
    const { host, viewport, features, platform } = this.chart;
    const subject = firstResult(features.all, (each) => each.tooltipSubject?.()) ?? this.#hoveredNode();
    if (!subject || (this.#dismissed && differs(subject.key, this.#dismissed))) this.#dismissed = undefined;
    const isWanted = subject && !this.#dismissed && !host.withoutTooltip && inView(subject.box, viewport.size);
    if (!isWanted || !this.#fill(subject) || !platform.isLive) return this.#close();
    if (!this.#subject && this.#isCovered(subject)) return;
    if (!this.#subject) this.#open();
    this.#subject = subject;
    this.#place();
  }

  #hoveredNode(): TooltipSubject | undefined {
    const {
      hover,
      highlights: { subject: mark },
      animator,
    } = this.chart;
    const content = this.#content;
    if (!mark || hover.isDismissed || hover.by === 'group' || hover.by === 'page' || hover.node === NO_NODE)
      return undefined;
    return {
      key: [hover.node, hover.side, ...content.key],
      box: animator.shown!.renderer.anchor(mark).box,
      followsPointer: hover.by === 'pointer' && this.chart.host.tooltipMode !== 'interactive',
      render: () => content.render(hover.node, hover.side && mark.more),
    };
  }

  /** Returns false if there is nothing to say. */
  #fill(subject: TooltipSubject): boolean {
    const key = [this.chart.planner.context, ...subject.key];
    if (differs(key, this.#contentKey)) {
      const rendered = subject.render((option, make) => this.#content.fromPage(option, make));
      this.#isEmpty = !rendered;
      this.#contentKey = key;
      // Its nodes are made anew, since a browser's translator may have replaced the old ones.
      render(keyed(subject.key, rendered ?? nothing), this.#element);
    }
    return !this.#isEmpty;
  }

  #open(): void {
    const { host, hover } = this.chart;
    const element = this.#element;
    element.showPopover();
    this.#whileOpen = new AbortController();
    const { signal } = this.#whileOpen;
    const page = windowOf(element);
    page.addEventListener('scroll', () => this.#place(), { capture: true, passive: true, signal });
    // Escape closes a tooltip under the pointer wherever the focus is, and keeps its other meanings.
    const dismiss = ({ key }: KeyboardEvent): void => {
      if (key !== 'Escape' || !(this.#subject!.followsPointer || (this.#visit && hover.by === 'pointer'))) return;
      this.#visit?.leave();
      this.#dismissed = this.#subject!.key;
      this.#close();
    };
    page.addEventListener('keydown', dismiss, { capture: true, signal });
    if (host.tooltipMode === 'interactive') this.#visit = new Visit(this.chart, element, signal);
    // A dialog or a menu that opens takes the focus or is toggled.
    const giveWay = (): void => void (this.#isCovered(this.#subject!) && hover.dismiss());
    for (const type of ['focusin', 'toggle']) page.addEventListener(type, giveWay, { capture: true, signal });
    // What entered the top layer last lies on top.
    const raise = (): void => [false, true].forEach((open) => element.togglePopover(open));
    page.document.addEventListener('fullscreenchange', raise, { signal });
  }

  #close(): void {
    if (this.#subject && this.#element.matches(':popover-open')) this.#element.hidePopover();
    this.#whileOpen?.abort();
    this.#subject = undefined;
    this.#visit = undefined;
    this.#contentKey = [];
  }

  /** Beside the pointer, above a finger, or else below the mark. */
  #place(): void {
    const { scheduler, hover, viewport, features } = this.chart;
    const pointer = this.#subject!.followsPointer && hover.client;
    // A tooltip that takes clicks must not lie on the mark that the pointer is on.
    const partOf = this.#visit && hover.by === 'pointer' ? partInView : headInView;
    const box = pointer
      ? { ...pointer, width: 0, height: 0 }
      : viewport.toWindow(partOf(this.#subject!.box, viewport.size));
    const kind = pointer ? (hover.isTouch ? 'finger' : 'pointer') : 'mark';
    this.#client = hover.client;
    const keepClear = features
      .first('keepClear')?.()
      .map((boxes) => boxes.map((each) => viewport.toWindow(each)));
    scheduler.waitFor(placeBeside(this.#element, box, kind, undefined, keepClear).then(() => undefined));
  }
}

function headInView(box: Box, size: Size): Box {
  const part = partInView(box, size);
  return part.height > TALL.above ? { ...part, height: TALL.px } : part;
}
