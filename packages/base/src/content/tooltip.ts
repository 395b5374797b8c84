import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { toProblem, type Box, type Mark } from '@hierarchy-elements/core';
import { html, nothing, render, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { differs } from '../paint/looks.js';
import { figuresOf, pathText } from './describe.js';
import { Outlet } from './outlet.js';

/** The tooltip. It is a popover, so no clipping, transform or dialog can hide it. */
export class Tooltip {
  /** Escape has closed it, until the hover moves on. */
  dismissed = false;
  readonly #chart: Chart;
  #outlet?: Outlet;
  #mark?: Mark;
  #shows: unknown[] = [];
  #isEmpty = false;
  #scrolling?: AbortController;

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
    let wanted = mark && !host.withoutTooltip && !this.dismissed && hover.by !== 'group' && hover.node >= 0 && !chart.gestures.isDragging;
    if (wanted) {
      const shows = [chart.stage.context, hover.node, hover.slot, host.renderTooltip, slots.tooltipTemplate, slots.hasLiveTooltip];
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
      const { signal } = (this.#scrolling = new AbortController());
      addEventListener('scroll', () => this.move(), { capture: true, passive: true, signal });
    } else if (!wanted && this.#mark) {
      if (element.matches(':popover-open')) element.hidePopover();
      this.#scrolling?.abort();
    }
    if (!wanted) this.#shows = [];
    this.#mark = wanted ? mark : undefined;
    this.move();
  }

  #content(mark: Mark): TemplateResult | undefined {
    const chart = this.#chart;
    const { node, slot } = chart.hover;
    const { renderTooltip } = chart.host;
    const { tooltipTemplate, hasLiveTooltip } = chart.slots;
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
    if (!more && hasLiveTooltip) return html`<slot name="tooltip"></slot>`;

    const tree = chart.tree!;
    const above = more ? node : tree.links ? -1 : tree.parentOf(node);
    const path = above > 0 ? pathText(chart, above) : '';
    const name = more ? chart.stage.context!.moreText(more.count) : chart.nameOf(node);
    const [figure, ...rest] = more ? figuresOf(chart, node, more.value, node) : figuresOf(chart, node);
    return html`<div><span class="quiet">${path && `${path} / `}</span><b><bdi>${name}</bdi></b></div>
      <div>${figure} <span class="quiet">${rest.map((text) => ` · ${text}`)}</span></div>`;
  }

  /** Beside the pointer, or else beside the mark. */
  move(): void {
    const chart = this.#chart;
    const mark = this.#mark;
    if (!mark) return;
    const element = chart.part('tooltip')!;
    const { by, client } = chart.hover;
    const follows = by === 'pointer' && client;
    const box: Box = follows ? { ...client, width: 0, height: 0 } : this.#inWindow(mark);
    const anchor = { getBoundingClientRect: () => new DOMRect(box.x, box.y, box.width, box.height) };
    const beside = follows && !chart.pointer.isTouch;
    void computePosition(anchor, element, {
      strategy: 'fixed',
      placement: beside ? 'bottom-start' : follows ? 'top' : 'bottom',
      middleware: [offset(beside ? { mainAxis: 18, alignmentAxis: 12 } : follows ? 36 : 10), flip({ padding: 6 }), shift({ padding: 6, crossAxis: true })],
    }).then(({ x, y }) => Object.assign(element.style, { left: `${x}px`, top: `${y}px` }));
  }

  /** The part of a mark that is in view; of a large one, its top. */
  #inWindow(mark: Mark): Box {
    const { size } = this.#chart.stage;
    const view = this.#chart.part('view')!.getBoundingClientRect();
    const scale = view.width / size.width;
    const [x, y] = [Math.max(0, mark.x), Math.max(0, mark.y)];
    const [width, height] = [Math.min(size.width, mark.x + mark.width) - x, Math.min(size.height, mark.y + mark.height) - y];
    return { x: view.left + x * scale, y: view.top + y * scale, width: width * scale, height: (height > 120 ? 36 : height) * scale };
  }
}
