import { RAMP_WIDTH, tickLabels, type Legend } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Describer } from '../content/describer.js';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';
import type { Colors } from '../style/colors.js';
import type { Locale } from '../style/locale.js';
import type { PageStyle } from '../style/page-style.js';

// Styles are set as properties, since a strict content security policy forbids style attributes.

export interface LegendState {
  feedback: Feedback;
  model: Model;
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

export function renderLegend(state: LegendState): TemplateResult | typeof nothing {
  const { feedback, model, colors, describer } = state;
  const legend = model.tree && colors.coloring?.legend;
  if (!legend) return nothing;
  return html`<div class="legend" part="legend" role="group" aria-label=${feedback.text('legend')}>
    ${legend.title ? html`<b>${legend.title}</b>` : nothing}
    ${
      legend.kind === 'ramp'
        ? renderRamp(state, legend)
        : html`${legend.items.map(({ label, color }) => html`<span><i .style=${`background:${color}`}></i><bdi>${label}</bdi></span>`)}
          ${legend.more ? html`<span class="quiet">${describer.more(legend.more)}</span>` : nothing}`
    }
  </div>`;
}
