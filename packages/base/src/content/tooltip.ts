import { toProblem, type Box, type Mark } from '@hierarchy-elements/core';
import { html, nothing, render, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { differs } from '../differs.js';
import { figuresOf, pathText } from './describe.js';
import { Outlet } from './outlet.js';
import { translateFor, type Surroundings } from './placement.js';

const isBlank = (element: Element | undefined): boolean =>
  !!element && !element.shadowRoot && !element.firstElementChild && !element.textContent?.trim();

/** The tooltip. It is a popover, so no clipping, transform or dialog can hide it. */
export class Tooltip {
  /** Escape has closed it, until the hover moves on. */
  dismissed = false;
  readonly #chart: Chart;
  #outlet?: Outlet;
  #mark?: Mark;
  #shows: unknown[] = [];
  #isEmpty = false;
  #whileOpen?: AbortController;

  constructor(chart: Chart) {
    this.#chart = chart;
    chart.host.addController({ hostDisconnected: () => this.update(undefined) });
  }

  get isOpen(): boolean {
    return !!this.#mark;
  }

  update(mark: Mark | undefined): void {
    const chart = this.#chart;
    const { host, hover, slots } = chart;
    const element = chart.part('tooltip');
    if (!element) return;
    let wanted =
      mark &&
      !host.withoutTooltip &&
      !this.dismissed &&
      hover.by !== 'group' &&
      hover.node >= 0 &&
      !chart.gestures.isDragging;
    const surroundings = wanted ? this.#surroundings(mark!) : undefined;
    if (wanted) {
      const shows = [
        chart.stage.context,
        hover.node,
        hover.slot,
        host.renderTooltip,
        slots.tooltipTemplate,
        slots.liveTooltip,
        isBlank(slots.liveTooltip),
      ];
      if (differs(shows, this.#shows)) {
        const content = this.#content(mark!);
        this.#isEmpty = !content;
        this.#shows = shows;
        render(content ?? nothing, element);
      }
      wanted = !this.#isEmpty;
    }
    if (wanted && !this.#mark) {
      element.showPopover();
      const { signal } = (this.#whileOpen = new AbortController());
      addEventListener('scroll', () => this.move(), { capture: true, passive: true, signal });
      // What entered the top layer last lies on top.
      const raise = (): void => [false, true].forEach((open) => element.togglePopover(open));
      document.addEventListener('fullscreenchange', raise, { signal });
    } else if (!wanted && this.#mark) {
      if (element.matches(':popover-open')) element.hidePopover();
      this.#whileOpen?.abort();
    }
    if (!wanted) this.#shows = [];
    this.#mark = wanted ? mark : undefined;
    this.move(surroundings);
  }

  #content(mark: Mark): TemplateResult | undefined {
    const chart = this.#chart;
    const { node, slot } = chart.hover;
    const { renderTooltip } = chart.host;
    const { tooltipTemplate, liveTooltip } = chart.slots;
    const more = slot ? mark.more : undefined;
    if (!more && (renderTooltip || tooltipTemplate)) {
      let content;
      try {
        content = renderTooltip ? renderTooltip(chart.node(node)) : tooltipTemplate;
        chart.report('tooltip');
      } catch (error) {
        chart.report('tooltip', { ...toProblem(error, 'draw-failed', 'renderTooltip failed'), severity: 'warning' });
      }
      if (content == null || content === '') return undefined;
      (this.#outlet ??= new Outlet('tooltip')).show(chart, node, content);
      return html`<slot name=${this.#outlet.element.slot}></slot>`;
    }
    if (!more && liveTooltip) return isBlank(liveTooltip) ? undefined : html`<slot name="tooltip"></slot>`;

    const tree = chart.tree!;
    const above = more ? node : tree.links ? -1 : tree.parentOf(node);
    const path = above > 0 ? pathText(chart, above) : '';
    const name = more ? chart.stage.context!.moreText(more.count) : chart.nameOf(node);
    const [figure, ...rest] = more ? figuresOf(chart, node, more.value, node) : figuresOf(chart, node);
    return html`<div>
        <span class="quiet">${path && `${path} / `}</span><b><bdi>${name}</bdi></b>
      </div>
      <div>${figure} <span class="quiet">${rest.map((text) => ` · ${text}`)}</span></div>`;
  }

  /** Where the tooltip is to be, read while the page's layout is still clean. */
  #surroundings(mark: Mark): Surroundings {
    const chart = this.#chart;
    const { by, client } = chart.hover;
    const follows = by === 'pointer' && client;
    return {
      box: follows ? { ...client, width: 0, height: 0 } : this.#inWindow(mark),
      gap: !follows ? { x: 0, y: 10 } : chart.pointer.isTouch ? { x: 0, y: -36 } : { x: 12, y: 18 },
      room: { width: document.documentElement.clientWidth, height: innerHeight },
      zoom: chart.host.currentCSSZoom ?? 1,
    };
  }

  /** Beside the pointer, above a finger, or else below the mark. */
  move(surroundings = this.#mark && this.#surroundings(this.#mark)): void {
    if (this.#mark) this.#chart.part('tooltip')!.style.translate = translateFor(surroundings!);
  }

  /** The part of a mark that is in view; of a large one, its top. */
  #inWindow(mark: Mark): Box {
    const { size } = this.#chart.stage;
    const view = this.#chart.part('view')!.getBoundingClientRect();
    const scale = view.width / size.width;
    const [x, y] = [Math.max(0, mark.x), Math.max(0, mark.y)];
    const [width, height] = [
      Math.min(size.width, mark.x + mark.width) - x,
      Math.min(size.height, mark.y + mark.height) - y,
    ];
    return {
      x: view.left + x * scale,
      y: view.top + y * scale,
      width: width * scale,
      height: (height > 120 ? 36 : height) * scale,
    };
  }
}
