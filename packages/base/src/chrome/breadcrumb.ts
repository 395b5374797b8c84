import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { describeView, type PathStep } from '../content/view-description.js';
import { focusMarks } from '../host/host.js';

/** What a step takes beyond its text, and the most that one may take. */
const STEP = { padding: 26, most: 220 };
const MOST_STEPS = 40;
/** The list of folded steps has so many, the nearest. */
const MOST_FOLDED = 200;

/** Where the shown end of a path starts. The first and the last step always show; the rest fill the room, nearest first. */
function firstAfterFold({ style, viewport }: Chart, path: PathStep[], figure = ''): number {
  if (!path.length) return 0;
  const font = style.styler?.text('', undefined, true).font;
  const widthOf = (text: string): number =>
    Math.min(STEP.most, (font ? style.meter.measure(text, font) : 0) + STEP.padding);
  let first = path.length - 1;
  let room = viewport.breadcrumbWidth || Infinity;
  for (const text of [path[0].name(), path[first].name()]) room -= widthOf(text);
  room -= widthOf(figure) - STEP.padding;
  for (; first > 1 && path.length - first < MOST_STEPS; first--) {
    room -= widthOf(path[first - 1].name());
    if (room < (first > 2 ? widthOf('…') : 0)) break;
  }
  return first;
}

/** The path to the current node. If it is too long for the bar, its middle folds into a list. */
export function renderBreadcrumb(chart: Chart): TemplateResult {
  const { host, feedback } = chart;
  const { path, figure } = describeView(chart);
  const first = firstAfterFold(chart, path, figure);

  const go = (step: PathStep): void => {
    step.go?.();
    // The button is about to turn into plain text, which would drop the focus.
    focusMarks(host);
  };
  // Names are set as `textContent`, since a browser's translator replaces the text nodes that Lit would update.
  const here = (text: string): TemplateResult =>
    html`<li>
      <span aria-current="location" title=${text} data-figure=${figure ?? nothing} .textContent=${text}></span>
    </li>`;
  const renderStep = (step: PathStep): TemplateResult => {
    const name = step.name();
    if (step === path.at(-1)) return here(name);
    return html`<li><button title=${name} @click=${() => go(step)} .textContent=${name}></button></li>`;
  };
  const close = (event: Event): void => {
    const list = event.currentTarget as HTMLDetailsElement;
    const isEscape = (event as KeyboardEvent).key === 'Escape';
    if (isEscape) list.querySelector('summary')!.focus();
    if (isEscape || (event.type === 'focusout' && !list.contains((event as FocusEvent).relatedTarget as Node)))
      list.open = false;
  };
  const fold = (): TemplateResult =>
    html`<li class="fold">
      <details @keydown=${close} @focusout=${close}>
        <summary aria-label=${feedback.text('breadcrumb')}>…</summary>
        <ul class="menu" tabindex="-1">
          ${path.slice(Math.max(1, first - MOST_FOLDED), first).map(renderStep)}
        </ul>
      </details>
    </li>`;
  return html`<div class="breadcrumb" part="breadcrumb" role="group" aria-label=${feedback.text('breadcrumb')}>
    <ol>
      ${path.slice(0, 1).map(renderStep)} ${first > 1 ? fold() : nothing}
      ${path.slice(Math.max(1, first)).map(renderStep)}
    </ol>
  </div>`;
}
