import { describeView, focusMarks, type Chart } from '@hierarchy-elements/base';
import { UNREACHED } from '@hierarchy-elements/core/radial/layout/search';
import type { RadialPlan } from '@hierarchy-elements/core/radial/plan';
import { html, type TemplateResult } from 'lit';

const LISTED = 30;

/** Counts the nodes that no path from the centre reaches, and offers a way to them. */
export function renderUnreachable(chart: Chart): TemplateResult | undefined {
  const { host, navigation, planner, describer } = chart;
  const layout = (planner.lastPlan as RadialPlan | undefined)?.layout;
  if (!layout?.unreachable) return undefined;
  const { via, unreachable } = layout;
  const { tree } = planner.context!;
  const isCutOff = (node: number): boolean => via[node] === UNREACHED && tree.has(node);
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
    navigation.go(node);
    focusMarks(host);
  };
  const listed = [...tops, ...others].slice(0, LISTED);
  return html`<details class="note" part="message">
    <summary>${describeView(chart).leftOut.unreachable}</summary>
    <ul>
      ${listed.map((node) => html`<li><button @click=${(event: Event) => go(node, event)}>${tree.name(node)}</button></li>`)}
      ${unreachable > listed.length ? html`<li class="quiet">${describer.more(unreachable - listed.length)}</li>` : ''}
    </ul>
  </details>`;
}

/** Counts the nodes on rings that were too full to draw. */
export function renderFolded(chart: Chart): TemplateResult | undefined {
  const { furtherOut } = describeView(chart).leftOut;
  return furtherOut ? html`<div class="note quiet" part="message">${furtherOut}</div>` : undefined;
}
