import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';

/** Loading, the error or the empty state: at most one, over whatever picture there is. */
function renderState(chart: Chart, error: string | undefined): TemplateResult | typeof nothing {
  const { source, lazy, tree } = chart;
  const placement = tree ? 'message over' : 'message';
  if (source.loading) {
    return html`<div class="${placement} loading" part="message">
      <slot name="loading"
        >${chart.say('loading')}<progress
          aria-label=${chart.say('loading')}
          value=${source.progress ?? nothing}
        ></progress
      ></slot>
    </div>`;
  }
  if (error !== undefined) {
    const retry = (): void => {
      if (source.canRetry) source.reload();
      lazy.retry();
      chart.part('marks')!.focus({ preventScroll: true });
    };
    return html`<div class="${placement} error" part="message" role="alert">
      <slot name="error"><span dir="auto">${error}</span></slot>
      ${source.canRetry || lazy.hasFailed ? html`<button @click=${retry}>${chart.say('retry')}</button>` : nothing}
    </div>`;
  }
  // Before the first frame, data may be about to be read.
  return tree || !chart.looks.styler
    ? nothing
    : html`<div class="message quiet empty" part="message"><slot name="empty">${chart.say('empty')}</slot></div>`;
}

export function renderNotices(chart: Chart): TemplateResult {
  const { problems, gestures } = chart;
  const text = chart.host.messages.problem;
  const error = problems.find(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  return html`${renderState(chart, error && text(error))}
    <div class="notes">
      ${
        warnings.length
          ? html`<details class="note warnings" part="message">
              <summary>
                <bdi>${chart.say(warnings.length > 1 ? 'warnings' : 'warning', { count: warnings.length })}</bdi>
              </summary>
              <ul tabindex="0">
                ${warnings.map((warning) => html`<li dir="auto">${text(warning)}</li>`)}
              </ul>
            </details>`
          : nothing
      }
      ${chart.diagram.renderNote?.()}
    </div>
    ${gestures.hint ? html`<div class="hint" part="message" aria-hidden="true">${gestures.hint}</div>` : nothing}`;
}
