import type { Problem } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Model } from '../data/model.js';
import type { ReadingChoice } from '../data/reading-choice.js';
import type { Feedback } from '../host/feedback.js';
import { focusMarks, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { GestureHint } from '../input/gesture-hint.js';
import type { Filter } from '../state/filter.js';
import type { LazyLoader } from '../state/lazy-loader.js';
import type { PageStyle } from '../style/page-style.js';

export interface NoticesState {
  host: Host;
  scheduler: Scheduler;
  feedback: Feedback;
  model: Model;
  choice: ReadingChoice;
  filter: Filter;
  lazy: LazyLoader;
  style: PageStyle;
  hint: GestureHint;
  problems: Problem[];
  notes: (() => TemplateResult | undefined)[];
}

/** Loading, the error or the empty state: at most one, over whatever picture there is. */
function renderState(state: NoticesState, error: string | undefined): TemplateResult | typeof nothing {
  const { host, scheduler, feedback, model, choice, filter, lazy, style } = state;
  const { source, tree } = model;
  const placement = tree ? 'message over' : 'message';
  if (source.isLoading) {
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
      focusMarks(host);
    };
    return html`<div class="${placement} error" part="message" role="alert">
      <slot name="error"><span dir="auto">${error}</span></slot>
      ${source.canRetry || lazy.hasFailed ? html`<button @click=${retry}>${feedback.text('retry')}</button>` : nothing}
      ${!tree && choice.caption ? html`<button popovertarget="chooser">${choice.caption}</button>` : nothing}
    </div>`;
  }
  if (filter.leavesNothing) {
    const clear = async (): Promise<void> => {
      filter.clear();
      await scheduler.settled;
      focusMarks(host);
    };
    return html`<div class="message" part="message">
      <span>${feedback.text('nothingLeft')}</span> <button @click=${clear}>${feedback.text('showAll')}</button>
    </div>`;
  }
  // Before the first frame, data may be about to be read.
  return tree || !style.styler
    ? nothing
    : html`<div class="message quiet empty" part="message"><slot name="empty">${feedback.text('empty')}</slot></div>`;
}

export function renderNotices(state: NoticesState): TemplateResult {
  const { feedback, model, hint, problems, notes } = state;
  const text = feedback.messages.problem;
  const error = problems.find(({ severity }) => severity === 'error');
  const warnings = problems.filter(({ severity }) => severity === 'warning');
  return html`${renderState(state, error && text(error))}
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
      ${notes.map((note) => note())}
    </div>
    ${hint.text && model.tree ? html`<div class="hint" part="message" aria-hidden="true">${hint.text}</div>` : nothing}`;
}
