import { html, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { renderBreadcrumb } from './breadcrumb.js';
import { renderNotices } from './notices.js';
import { renderPlace } from './places.js';
import { renderMarks } from './tree-items.js';

function renderBar(chart: Chart): TemplateResult | undefined {
  const breadcrumb = chart.host.withoutBreadcrumb ? undefined : renderBreadcrumb(chart);
  const added = [
    ...renderPlace(chart, 'renderInBar'),
    chart.slots.hasControls ? html`<slot name="controls"></slot>` : undefined,
  ];
  return breadcrumb || added.some(Boolean) ? html`<div class="bar">${breadcrumb}${added}</div>` : undefined;
}

/** The shadow DOM of every element. */
export function renderShell(chart: Chart): TemplateResult {
  const { host, feedback } = chart;
  return html`<div class="paper"></div>
    <div class="shell">
      ${renderBar(chart)}
      <div class="view" data-gestures=${host.gestures}>
        <canvas class="picture" aria-hidden="true" hidden></canvas>
        <canvas class="overlay" aria-hidden="true" hidden></canvas>
        ${renderMarks(chart)}
        <div class="cards"></div>
        <i class="corner"></i><i class="corner"></i>
      </div>
      <div class="notices">${renderNotices(chart)}</div>
      <div class="below">${renderPlace(chart, 'renderBelow')}</div>
      ${renderPlace(chart, 'renderFooter')}
      <div class="tooltip" part="tooltip" popover="manual" aria-hidden="true"></div>
      <div class="spoken" role="status">${feedback.announcement}</div>
    </div>
    <div class="probes" aria-hidden="true">
      <span class="theme"></span><span class="swatch"></span><span class="sample"></span>
      <span part="node edge ring label group leaf more current in-path"></span>
    </div>`;
}
