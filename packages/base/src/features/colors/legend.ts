import type { Category, Legend } from '@hierarchy-elements/core';
import { RAMP_WIDTH, tickLabels } from '@hierarchy-elements/core/features/colors/legend';
import { html, nothing, type TemplateResult } from 'lit';
import { hiddenCategoriesOf, type Chart } from '../../index.js';
import { toggleCategory } from '../filter/categories.js';

// Styles are set as properties, since a strict content security policy forbids style attributes.

/** What the user has done to the legend. */
export interface LegendState {
  readonly isUnfolded: boolean;
  fold(folds: boolean): void;
  /** The function gives the category that is pointed at, for as long as it is. */
  spotlight(category?: () => string | undefined): void;
}

function renderRamp({ style, locale }: Chart, legend: Extract<Legend, { kind: 'ramp' }>): TemplateResult {
  const ticks = tickLabels(legend, locale);
  const span = (legend.colors.length - 1) / (ticks.length - 1);
  const toward = style.isRtl ? 'left' : 'right';
  const piece = (index: number): TemplateResult => {
    const colors = legend.colors.slice(index * span, (index + 1) * span + 1);
    return html`<i
      class="ramp"
      .style=${`width:${RAMP_WIDTH / (ticks.length - 1)}px;background:linear-gradient(to ${toward},${colors.join()})`}
    ></i>`;
  };
  return html`<span
    >${ticks.map((tick, index) => html`${tick} ${index < ticks.length - 1 ? piece(index) : nothing} `)}</span
  >`;
}

function renderCategories(
  chart: Chart,
  state: LegendState,
  legend: Extract<Legend, { kind: 'categories' }>,
): TemplateResult {
  const { host, feedback, describer } = chart;
  const { items, more, folded = [] } = legend;
  const hidden = new Set(hiddenCategoriesOf(host));
  const entry = ({ label, color, outline = 'transparent' }: Category): TemplateResult => {
    // An entry that is removed or hidden gets no `pointerleave`, so its state is read each time.
    const bringForward = ({ target }: Event): void => {
      const button = target as HTMLElement;
      state.spotlight(() => (button.matches(':hover, :focus-visible') ? button.title : undefined));
    };
    return html`<button
      aria-pressed=${!hidden.has(label)}
      title=${label}
      @click=${() => toggleCategory(host, label)}
      @pointerenter=${(event: PointerEvent) => event.pointerType !== 'touch' && bringForward(event)}
      @pointerleave=${() => state.spotlight()}
      @focus=${(event: Event) => (event.target as Element).matches(':focus-visible') && bringForward(event)}
      @blur=${() => state.spotlight()}
    >
      <span><i .style=${`--_swatch:${color};--_outline:${outline}`}></i><bdi .textContent=${label}></bdi></span>
    </button>`;
  };
  const isOpen = state.isUnfolded;
  const beyond = isOpen ? more - folded.length : 0;
  const fold = html`<button class="quiet" aria-expanded=${isOpen} @click=${() => state.fold(isOpen)}>
    ${isOpen ? feedback.text('fewer') : describer.more(more)}
  </button>`;
  return html`${items.map(entry)} ${more ? fold : nothing} ${isOpen ? folded.map(entry) : nothing}
  ${beyond ? html`<span class="quiet">${describer.more(beyond)}</span>` : nothing}`;
}

export function renderLegend(chart: Chart, state: LegendState): TemplateResult | undefined {
  const { feedback, model, colors } = chart;
  const legend = model.tree && colors.coloring?.legend;
  if (!legend) return undefined;
  return html`<div class="legend" part="legend" role="group" aria-label=${feedback.text('legend')}>
    ${legend.title ? html`<b>${legend.title}</b>` : nothing}
    ${legend.kind === 'ramp' ? renderRamp(chart, legend) : renderCategories(chart, state, legend)}
  </div>`;
}
