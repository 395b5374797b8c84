import { html, nothing, type TemplateResult } from 'lit';
import type { Host } from '../host/host.js';
import { renderBreadcrumb, type BreadcrumbState } from './breadcrumb.js';
import { renderControls, type ControlsState } from './controls.js';
import { renderLegend, type LegendState } from './legend.js';
import { renderNotices, type NoticesState } from './notices.js';
import type { ReadingCaption } from './reading-caption.js';
import { renderMarks, type ItemsState } from './tree-items.js';

type ShellState = BreadcrumbState &
  ControlsState &
  ItemsState &
  LegendState &
  NoticesState & { host: Host<'gestures' | 'withControls'>; caption: ReadingCaption };

/** The shadow DOM of every element. */
export function renderShell(state: ShellState): TemplateResult {
  const { host, feedback } = state;
  const { withoutBreadcrumb, withControls } = host;
  return html`<div class="paper"></div>
    <div class="shell">
      ${
        withoutBreadcrumb && !withControls
          ? nothing
          : html`<div class="bar">
              ${withoutBreadcrumb ? nothing : renderBreadcrumb(state)}${withControls ? renderControls(state) : nothing}
            </div>`
      }
      <div class="view" data-gestures=${host.gestures}>
        <canvas class="picture" aria-hidden="true" hidden></canvas>
        <canvas class="overlay" aria-hidden="true" hidden></canvas>
        ${renderMarks(state)}
        <div class="cards"></div>
      </div>
      <div class="notices">${renderNotices(state)}</div>
      ${host.withoutLegend ? nothing : renderLegend(state)} ${state.caption.render()}
      <div class="tooltip" part="tooltip" popover="manual" aria-hidden="true"></div>
      <div class="spoken" role="status">${feedback.announcement}</div>
    </div>
    <div class="probes" aria-hidden="true">
      <span class="theme"></span><span class="swatch"></span><span class="sample"></span>
    </div>`;
}
