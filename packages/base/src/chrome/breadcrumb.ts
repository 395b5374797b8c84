import { html, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';

/** What a step takes beyond its text, and the most that one may take. */
const STEP = { frame: 26, most: 220 };
/** What the controls take, in a bar wide enough to hold them beside the breadcrumb. */
const CONTROLS = { width: 372, beside: 540 };

/** The path to the current node. If it is too long for the bar, its middle folds into one step. */
export function renderBreadcrumb(chart: Chart): TemplateResult {
  const { tree, navigation, looks, host } = chart;
  const path = tree && navigation.node >= 0 ? tree.path(navigation.node).filter((node) => node || !tree.links) : [];
  const trail = tree ? (chart.diagram.trail?.() ?? []) : [];
  const font = looks.styler?.text('', undefined, true).font;
  const widthOf = (text: string): number =>
    Math.min(STEP.most, (font ? looks.meter.measure(text, font) : 0) + STEP.frame);
  const { width } = chart.stage.size;
  let room =
    (width || Infinity) -
    (host.withControls && width >= CONTROLS.beside ? CONTROLS.width : 0) -
    trail.reduce((sum, text) => sum + widthOf(text), 0);
  // The first and the last always show. The rest fill what is left, nearest first.
  let from = path.length - 1;
  if (path.length) room -= widthOf(chart.nameOf(path[0])) + widthOf(chart.nameOf(path[from]));
  while (
    from > 1 &&
    path.length - from < 40 &&
    (room -= widthOf(chart.nameOf(path[from - 1]))) >= (from > 2 ? widthOf('…') : 0)
  )
    from--;

  const go = (node: number): void => {
    navigation.go(node);
    // The button is about to turn into plain text, which would drop the focus.
    chart.part('marks')!.focus({ preventScroll: true });
  };
  const here = (text: string): TemplateResult =>
    html`<li><span aria-current="location" title=${text}>${text}</span></li>`;
  const step = (node: number): TemplateResult =>
    node === navigation.node && !trail.length
      ? here(chart.nameOf(node))
      : html`<li><button title=${chart.nameOf(node)} @click=${() => go(node)}>${chart.nameOf(node)}</button></li>`;
  const upTo = from > 1 ? chart.say('hiddenLevels', { label: chart.nameOf(path[from - 1]) }) : '';
  return html`<div class="breadcrumb" part="breadcrumb" role="group" aria-label=${chart.say('breadcrumb')}>
    <ol>
      ${path.slice(0, 1).map(step)}
      ${upTo ? html`<li class="fold"><button title=${upTo} aria-label=${upTo} @click=${() => go(path[from - 1])}>…</button></li>` : ''}
      ${path.slice(Math.max(1, from)).map(step)}${trail.map(here)}
    </ol>
  </div>`;
}
