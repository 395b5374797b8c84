import { focusMarks, type Chart } from '@hierarchy-elements/base';
import { countOfCycles } from '@hierarchy-elements/core/graph/cycle-words';
import { html, type TemplateResult } from 'lit';
import { listNames } from '../../relations.js';

const LISTED = 30;

export const countCycles = ({ feedback, locale }: Chart, groups: unknown[]): string =>
  countOfCycles(groups, feedback.messages, locale.formats);

/** Counts the cycles, and offers a way to each. */
export function renderCycles(chart: Chart, groups: number[][]): TemplateResult {
  const { host, navigation, describer } = chart;
  if (!groups.length) return html`<div class="note quiet" part="message">${countCycles(chart, groups)}</div>`;
  const go = ([node]: number[], event: Event): void => {
    (event.target as Element).closest('details')!.open = false;
    navigation.go(node);
    focusMarks(host);
  };
  const renderGroup = (group: number[]): TemplateResult =>
    html`<li><button @click=${(event: Event) => go(group, event)}>${listNames(chart, group)}</button></li>`;
  return html`<details class="note" part="message">
    <summary>${countCycles(chart, groups)}</summary>
    <ul>
      ${groups.slice(0, LISTED).map(renderGroup)}
      ${groups.length > LISTED ? html`<li class="quiet">${describer.more(groups.length - LISTED)}</li>` : ''}
    </ul>
  </details>`;
}
