import { html, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { save } from '../paint/export.js';

const ICONS = {
  previousMatch: 'M4 10l4-4 4 4',
  nextMatch: 'M4 6l4 4 4-4',
  zoomOut: 'M3.5 8h9',
  zoomIn: 'M3.5 8h9M8 3.5v9',
  fit: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3',
};

export function renderControls(chart: Chart): TemplateResult {
  const { host, finder, looks, tree } = chart;
  const count = finder.matches?.nodes.length;
  const { number } = looks.formats;
  const values = { count: number(count ?? 0), position: number(finder.position + 1) };
  const status =
    count === undefined
      ? ''
      : chart.say(!count ? 'noMatches' : finder.position < 0 ? 'matches' : 'matchPosition', values);
  const button = (name: keyof typeof ICONS, act: () => unknown, enabled = !!tree): TemplateResult =>
    html`<button aria-label=${chart.say(name)} title=${chart.say(name)} ?disabled=${!enabled} @click=${act}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>
    </button>`;
  const exporter = (
    name: 'exportSvg' | 'exportPng',
    kind: string,
    make: () => Blob | Promise<Blob>,
  ): TemplateResult => {
    const act = async (): Promise<void> =>
      save(await make(), `${chart.nameOf(chart.navigation.node) || 'chart'}.${kind.toLowerCase()}`);
    return html`<button
      class="word"
      aria-label=${chart.say(name)}
      title=${chart.say(name)}
      ?disabled=${!tree}
      @click=${act}
    >
      ${kind}
    </button>`;
  };
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    finder.step(event.shiftKey ? -1 : 1);
  };
  return html`<div class="controls" part="controls">
    <div class="search">
      <input
        type="search"
        aria-label=${chart.say('search')}
        placeholder=${chart.say('search')}
        .value=${host.query ?? ''}
        @input=${(event: Event) => (host.query = (event.target as HTMLInputElement).value)}
        @keydown=${keydown}
      />
      <output class="quiet">${status}</output>
    </div>
    ${button('previousMatch', () => finder.step(-1), !!count)} ${button('nextMatch', () => finder.step(1), !!count)}
    ${button('zoomOut', () => host.zoomBy(1 / 1.5))} ${button('zoomIn', () => host.zoomBy(1.5))}
    ${button('fit', () => chart.camera.aim((plan) => plan.fit()))}
    ${exporter('exportSvg', 'SVG', () => new Blob([host.toSVG()], { type: 'image/svg+xml' }))}
    ${exporter('exportPng', 'PNG', () => host.toPNG({ scale: 2 }))}
  </div>`;
}
