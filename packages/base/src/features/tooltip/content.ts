import { HIDDEN_ROOT, NO_NODE, toProblem, type More } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { Controller } from '../../index.js';
import { placeholder } from '../html-labels/placeholders.js';
import { SlottedContent, type Content } from '../html-labels/slotted-content.js';

const PATH_ENDS = { start: 1, end: 2 };

const isBlank = (element: Element | undefined): boolean =>
  !!element && !element.shadowRoot && !element.firstElementChild && !element.textContent?.trim();

/** What the tooltip says: the page's function, template or live element, or else the node's path and figures. */
export class TooltipContent extends Controller {
  #slotted?: SlottedContent;

  /** What the page has supplied. While this stays the same, so does a node's tooltip. */
  get key(): unknown[] {
    const { host, slots } = this.chart;
    return [host.renderTooltip, slots.tooltipTemplate, slots.liveTooltip, isBlank(slots.liveTooltip)];
  }

  /** Undefined for no tooltip. */
  render(node: number, more: More | undefined): TemplateResult | undefined {
    const { host, slots } = this.chart;
    if (more) return this.#builtIn(node, more);
    if (host.renderTooltip || slots.tooltipTemplate) return this.#pagesOwn(node);
    if (slots.liveTooltip) return isBlank(slots.liveTooltip) ? undefined : html`<slot name="tooltip"></slot>`;
    return this.#builtIn(node);
  }

  #pagesOwn(node: number): TemplateResult | undefined {
    const { host, slots, model, describer } = this.chart;
    const { renderTooltip } = host;
    const make = (): Content['body'] =>
      renderTooltip ? renderTooltip(model.node(node), describer.shown(node)) : slots.tooltipTemplate;
    return this.fromPage('renderTooltip', make, (name) => placeholder(this.chart, node, name));
  }

  /** Content that the page's function `option` makes. It stays in the page, where the page's CSS reaches it. */
  fromPage(
    option: string,
    make: () => Content['body'],
    lookUp: Content['lookUp'] = () => undefined,
  ): TemplateResult | undefined {
    const { host, feedback } = this.chart;
    let body;
    try {
      body = make();
      feedback.report('tooltip');
    } catch (error) {
      feedback.report('tooltip', { ...toProblem(error, 'draw-failed', `${option} failed`), severity: 'warning' });
    }
    if (body == null || body === '') return undefined;
    this.#slotted ??= new SlottedContent(host, 'tooltip');
    this.#slotted.show({ body, lookUp });
    return html`<slot name=${this.#slotted.slot}></slot>`;
  }

  #builtIn(node: number, more?: More): TemplateResult {
    const { model, describer } = this.chart;
    const tree = model.tree!;
    const parent = tree.graph ? NO_NODE : tree.parentOf(node);
    const above = more ? node : parent;
    const path = above > HIDDEN_ROOT ? describer.path(above, ' / ', PATH_ENDS) : '';
    const { name, subtitle, figures, further, color, notes } = describer.describe(node, more);
    const [figure, ...rest] = figures;
    return html`<div>
        <span class="quiet">${path && `${path} / `}</span><b><bdi>${name}</bdi></b>
      </div>
      ${subtitle ? html`<div dir="auto">${subtitle}</div>` : nothing}
      ${figure ? html`<div>${figure} <span class="quiet">${rest.map((text) => ` · ${text}`)}</span></div>` : nothing}
      ${further.length ? html`<div class="quiet">${further.join(' · ')}</div>` : nothing}
      ${[...(color ? [color] : []), ...notes].map((text) => html`<div dir="auto">${text}</div>`)}`;
  }
}
