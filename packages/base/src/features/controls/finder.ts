import { html, type TemplateResult } from 'lit';
import type { Chart } from '../../index.js';
import type Search from '../search/index.js';
import { renderButton } from './icon.js';

function statusOf({ feedback, locale }: Chart, search: Search): string {
  const count = search.matches?.nodes.length;
  if (count === undefined) return '';
  if (!count) return feedback.text('noMatches');
  const { number } = locale.formats;
  const values = { count: number(count), position: number(search.position + 1) };
  return feedback.text(search.position < 0 ? 'matches' : 'matchPosition', values);
}

/** The search box, with what it has found and the buttons that step through that. */
export function renderFinder(chart: Chart, search: Search): TemplateResult {
  const { host, feedback, describer } = chart;
  const isEnabled = !!search.matches?.nodes.length;
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    chart.fetcher.whenReady(() => search.step(event.shiftKey ? -1 : 1));
  };
  return html`<div class="finder">
    <div class="search">
      <input
        type="search"
        aria-label=${feedback.text('search')}
        placeholder=${feedback.text('search')}
        .value=${host.query ?? ''}
        @input=${(event: Event) => (host.query = (event.target as HTMLInputElement).value)}
        @keydown=${keydown}
      />
      <output class="quiet">${statusOf(chart, search)}</output>
      <span class="quiet sum">${describer.sumOf(search.matched).map((text) => html`<span> · ${text}</span>`)}</span>
    </div>
    ${renderButton(chart, { name: 'previousMatch', icon: 'M4 10l4-4 4 4', act: () => search.step(-1), isEnabled })}
    ${renderButton(chart, { name: 'nextMatch', icon: 'M4 6l4 4 4-4', act: () => search.step(1), isEnabled })}
  </div>`;
}
