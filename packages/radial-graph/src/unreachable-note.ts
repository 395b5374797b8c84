import type { Chart } from '@hierarchy-elements/base';
import type { RadialLayout } from '@hierarchy-elements/core/layout/radial';
import { html, type TemplateResult } from 'lit';

const LISTED = 30;

/** Counts the nodes that no path from the centre reaches, and offers a way to them. */
export function renderUnreachable(chart: Chart, { via, unreachable }: RadialLayout): TemplateResult {
  const tree = chart.tree!;
  const isCutOff = (node: number): boolean => via[node] === -2 && tree.has(node);
  const tops: number[] = [];
  const others: number[] = [];
  // The top of each cut-off part comes first, since the rest can be reached from there.
  for (let node = 1; node < via.length && tops.length < LISTED; node++) {
    if (!isCutOff(node)) continue;
    if (!tree.parent[node] || !isCutOff(tree.parent[node])) tops.push(node);
    else if (others.length < LISTED) others.push(node);
  }
  const go = (node: number, event: Event): void => {
    (event.target as Element).closest('details')!.open = false;
    chart.navigation.go(node);
    chart.part('marks')!.focus({ preventScroll: true });
  };
  const { number } = chart.looks.formats;
  const listed = [...tops, ...others].slice(0, LISTED);
  return html`<details class="note" part="message">
    <summary>${chart.say('unreachable', { count: number(unreachable) })}</summary>
    <ul>
      ${listed.map((node) => html`<li><button @click=${(event: Event) => go(node, event)}>${tree.label(node)}</button></li>`)}
      ${unreachable > listed.length ? html`<li class="quiet">${chart.say('more', { count: number(unreachable - listed.length) })}</li>` : ''}
    </ul>
  </details>`;
}
