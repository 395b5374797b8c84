import { RAMP_WIDTH, tickLabels, type Legend } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';

// Styles are set as properties, since a strict content security policy forbids style attributes.

function renderRamp(chart: Chart, legend: Extract<Legend, { kind: 'ramp' }>): TemplateResult {
  const ticks = tickLabels(legend, chart.looks);
  const span = (legend.colors.length - 1) / (ticks.length - 1);
  const toward = chart.looks.styler?.theme.rtl ? 'left' : 'right';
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

export function renderLegend(chart: Chart): TemplateResult | typeof nothing {
  const legend = chart.tree && chart.looks.coloring?.legend;
  if (!legend) return nothing;
  return html`<div class="legend" part="legend" role="group" aria-label=${chart.say('legend')}>
    ${legend.title ? html`<b>${legend.title}</b>` : nothing}
    ${
      legend.kind === 'ramp'
        ? renderRamp(chart, legend)
        : html`${legend.items.map(({ label, color }) => html`<span><i .style=${`background:${color}`}></i><bdi>${label}</bdi></span>`)}
          ${legend.more ? html`<span class="quiet">${chart.say('more', { count: chart.looks.formats.number(legend.more) })}</span>` : nothing}`
    }
  </div>`;
}
