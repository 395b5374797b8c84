import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { focusMarks } from '../host/host.js';
import { renderPlace } from './places.js';

/** Loading, the error or the empty state: at most one, over whatever picture there is. */
function renderState(chart: Chart, error: string | undefined): TemplateResult | typeof nothing {
  const { host, feedback, source, model, lazy, style, fetcher } = chart;
  const { tree } = model;
  const placement = tree ? 'message over' : 'message';
  if (chart.isLoading) {
    return html`<div class="${placement} loading" part="message">
      <slot name="loading"
        >${feedback.text('loading')}<progress
          aria-label=${feedback.text('loading')}
          value=${source.progress ?? nothing}
        ></progress
      ></slot>
    </div>`;
  }
  if (error !== undefined) {
    const retry = (): void => {
      if (source.canRetry) source.reload();
      lazy.retry();
      fetcher.retry();
      focusMarks(host);
    };
    return html`<div class="${placement} error" part="message" role="alert">
      <slot name="error"><span dir="auto">${error}</span></slot>
      ${source.canRetry || lazy.hasFailed || fetcher.hasFailed ? html`<button @click=${retry}>${feedback.text('retry')}</button>` : nothing}
      ${renderPlace(chart, 'renderInError')}
    </div>`;
  }
  const message = renderPlace(chart, 'renderMessage').find(Boolean);
  if (message) return message;
  // Before the first frame, data may be about to be read.
  return tree || !style.styler
    ? nothing
    : html`<div class="message quiet empty" part="message"><slot name="empty">${feedback.text('empty')}</slot></div>`;
}

export function renderNotices(chart: Chart): TemplateResult {
  const { feedback, problems } = chart;
  const text = feedback.messages.problem;
  const error = problems.find(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning' && !chart.host.withoutWarnings);
  return html`${renderState(chart, error && text(error))}
    <div class="notes">
      ${
        warnings.length
          ? html`<details class="note warnings" part="message">
              <summary>
                <bdi>${feedback.text(warnings.length > 1 ? 'warnings' : 'warning', { count: warnings.length })}</bdi>
              </summary>
              <ul tabindex="0">
                ${warnings.map((warning) => html`<li dir="auto">${text(warning)}</li>`)}
              </ul>
            </details>`
          : nothing
      }
      ${renderPlace(chart, 'renderNote')}
    </div>
    ${renderPlace(chart, 'renderOver')}`;
}
