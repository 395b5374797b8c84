import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { renderBreadcrumb } from './breadcrumb.js';
import { renderControls } from './controls.js';
import { renderLegend } from './legend.js';
import { renderNotices } from './notices.js';
import { renderMarks } from './tree-items.js';

/** The shadow DOM of every element. */
export function renderFrame(chart: Chart): TemplateResult {
  const { host, pointer, gestures } = chart;
  const { withoutBreadcrumb, withControls } = host;
  return html`<div class="frame">
      ${
        withoutBreadcrumb && !withControls
          ? nothing
          : html`<div class="bar">
              ${withoutBreadcrumb ? nothing : renderBreadcrumb(chart)}${withControls ? renderControls(chart) : nothing}
            </div>`
      }
      <div
        class="view"
        data-gestures=${host.gestures}
        @pointerdown=${gestures.down}
        @pointermove=${pointer.move}
        @pointerleave=${pointer.leave}
        @click=${pointer.click}
        @contextmenu=${pointer.contextMenu}
        @wheel=${gestures.wheel}
        @touchmove=${gestures.touchMove}
      >
        <canvas class="picture" aria-hidden="true" hidden></canvas>
        <canvas class="overlay" aria-hidden="true" hidden></canvas>
        ${renderMarks(chart)}
        <div class="cards"></div>
      </div>
      <div class="notices">${renderNotices(chart)}</div>
      ${host.withoutLegend ? nothing : renderLegend(chart)}
      <div class="tooltip" part="tooltip" popover="manual" aria-hidden="true"></div>
      <div class="spoken" role="status">${chart.announcement}</div>
    </div>
    <div class="probes" aria-hidden="true" @transitionrun=${() => chart.stage.checkPage()}>
      <span class="theme"></span><span class="swatch"></span><span class="sample"></span>
    </div>`;
}
