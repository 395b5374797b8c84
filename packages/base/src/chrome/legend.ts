import { RAMP_WIDTH, tickLabels, type Category, type Legend } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Describer } from '../content/describer.js';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';
import type { Filter } from '../state/filter.js';
import type { Colors } from '../style/colors.js';
import type { Locale } from '../style/locale.js';
import type { PageStyle } from '../style/page-style.js';

// Styles are set as properties, since a strict content security policy forbids style attributes.

export interface LegendState {
  feedback: Feedback;
  model: Model;
  filter: Filter;
  style: PageStyle;
  colors: Colors;
  locale: Locale;
  describer: Describer;
}

function renderRamp({ style, locale }: LegendState, legend: Extract<Legend, { kind: 'ramp' }>): TemplateResult {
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

function renderCategories(state: LegendState, legend: Extract<Legend, { kind: 'categories' }>): TemplateResult {
  const { feedback, filter, colors, describer } = state;
  const { items, more, folded = [] } = legend;
  const hidden = new Set(filter.hidden);
  const entry = ({ label, color, outline = 'transparent' }: Category): TemplateResult => {
    // An entry that is removed or hidden is not told that the pointer has left, so it is asked each time.
    const bringForward = ({ target }: Event): void => {
      const button = target as HTMLElement;
      colors.spotlight(() => (button.matches(':hover, :focus-visible') ? button.title : undefined));
    };
    return html`<button
      aria-pressed=${!hidden.has(label)}
      title=${label}
      @click=${() => filter.toggle(label)}
      @pointerenter=${(event: PointerEvent) => event.pointerType !== 'touch' && bringForward(event)}
      @pointerleave=${() => colors.spotlight()}
      @focus=${(event: Event) => (event.target as Element).matches(':focus-visible') && bringForward(event)}
      @blur=${() => colors.spotlight()}
    >
      <span><i .style=${`--_swatch:${color};--_outline:${outline}`}></i><bdi>${label}</bdi></span>
    </button>`;
  };
  const isOpen = colors.isLegendUnfolded;
  const beyond = isOpen ? more - folded.length : 0;
  const fold = html`<button class="quiet" aria-expanded=${isOpen} @click=${() => colors.foldLegend(isOpen)}>
    ${isOpen ? feedback.text('fewer') : describer.more(more)}
  </button>`;
  return html`${items.map(entry)} ${more ? fold : nothing} ${isOpen ? folded.map(entry) : nothing}
  ${beyond ? html`<span class="quiet">${describer.more(beyond)}</span>` : nothing}`;
}

export function renderLegend(state: LegendState): TemplateResult | typeof nothing {
  const { feedback, model, colors } = state;
  const legend = model.tree && colors.coloring?.legend;
  if (!legend) return nothing;
  return html`<div class="legend" part="legend" role="group" aria-label=${feedback.text('legend')}>
    ${legend.title ? html`<b>${legend.title}</b>` : nothing}
    ${legend.kind === 'ramp' ? renderRamp(state, legend) : renderCategories(state, legend)}
  </div>`;
}
