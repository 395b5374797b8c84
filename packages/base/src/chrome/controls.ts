import { toProblem } from '@hierarchy-elements/core';
import { html, type TemplateResult } from 'lit';
import type { Describer } from '../content/describer.js';
import type { Feedback, MessageName } from '../host/feedback.js';
import { shadowPart, type Host } from '../host/host.js';
import { save, toPng, toSvg, type ExportDependencies, type ExportScope } from '../output/export.js';
import type { Camera } from '../state/camera.js';
import type { Navigation } from '../state/navigation.js';
import type { Search } from '../state/search.js';
import type { Locale } from '../style/locale.js';

const ICONS = {
  previousMatch: 'M4 10l4-4 4 4',
  nextMatch: 'M4 6l4 4 4-4',
  zoomOut: 'M3.5 8h9',
  zoomIn: 'M3.5 8h9M8 3.5v9',
  fit: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3',
};

/** A button with an icon, which is a path in a square of 16 px. */
export interface ControlButton {
  name: MessageName;
  icon: string;
  act(): unknown;
  /** Undefined leaves it out. Without this function it is on while there is a picture. */
  isEnabled?(): boolean | undefined;
}

export const renderIcon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

const ZOOM_FACTOR = 1.5;

export interface ControlsState extends ExportDependencies {
  host: ExportDependencies['host'] & Host<'query'>;
  feedback: Feedback;
  navigation: Navigation;
  camera: Camera;
  search: Search;
  locale: Locale;
  describer: Describer;
  buttons: ControlButton[];
}

function searchStatus({ feedback, search, locale }: ControlsState): string {
  const count = search.matches?.nodes.length;
  if (count === undefined) return '';
  if (!count) return feedback.text('noMatches');
  const { number } = locale.formats;
  const values = { count: number(count), position: number(search.position + 1) };
  return feedback.text(search.position < 0 ? 'matches' : 'matchPosition', values);
}

export function renderControls(state: ControlsState): TemplateResult {
  const { host, feedback, model, filter, navigation, camera, search, animator, buttons } = state;
  const hasPicture = !!model.tree && !filter.leavesNothing;
  const count = search.matches?.nodes.length;
  const iconButton = ({ name, icon, act }: ControlButton, enabled = hasPicture): TemplateResult =>
    html`<button aria-label=${feedback.text(name)} title=${feedback.text(name)} ?disabled=${!enabled} @click=${act}>
      ${renderIcon(icon)}
    </button>`;
  const button = (name: keyof typeof ICONS, act: () => unknown, enabled?: boolean): TemplateResult =>
    iconButton({ name, icon: ICONS[name], act }, enabled);
  const scope = (): ExportScope => shadowPart<HTMLSelectElement>(host, 'scope')!.value as ExportScope;
  const exporter = (
    name: 'exportSvg' | 'exportPng',
    kind: string,
    make: () => Blob | Promise<Blob>,
  ): TemplateResult => {
    const act = async (): Promise<void> => {
      try {
        save(host.ownerDocument, await make(), `${model.nameOf(navigation.node) || 'chart'}.${kind.toLowerCase()}`);
      } catch (error) {
        feedback.report('export', { ...toProblem(error, 'draw-failed', 'Nothing was saved'), severity: 'warning' });
      }
    };
    return html`<button
      class="word"
      aria-label=${feedback.text(name)}
      title=${feedback.text(name)}
      ?disabled=${!hasPicture}
      @click=${act}
    >
      ${kind}
    </button>`;
  };
  const keydown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    search.step(event.shiftKey ? -1 : 1);
  };
  return html`<div class="controls" part="controls">
    <div class="finder">
      <div class="search">
        <input
          type="search"
          aria-label=${feedback.text('search')}
          placeholder=${feedback.text('search')}
          .value=${host.query ?? ''}
          @input=${(event: Event) => (host.query = (event.target as HTMLInputElement).value)}
          @keydown=${keydown}
        />
        <output class="quiet">${searchStatus(state)}</output>
        <span class="quiet sum"
          >${state.describer.sumOf(search.matched).map((text) => html`<span> · ${text}</span>`)}</span
        >
      </div>
      ${button('previousMatch', () => search.step(-1), !!count)} ${button('nextMatch', () => search.step(1), !!count)}
    </div>
    <div class="tools">
      ${button('zoomOut', () => camera.zoomBy(1 / ZOOM_FACTOR))} ${button('zoomIn', () => camera.zoomBy(ZOOM_FACTOR))}
      ${button('fit', () => animator.zoomToFit())}
      ${buttons.map((each) => (each.isEnabled && each.isEnabled() === undefined ? '' : iconButton(each, each.isEnabled?.())))}
      <select
        class="scope"
        aria-label=${feedback.text('exportScope')}
        title=${feedback.text('exportScope')}
        ?disabled=${!hasPicture}
      >
        <option value="view">${feedback.text('scopeView')}</option>
        <option value="all">${feedback.text('scopeAll')}</option>
      </select>
      ${exporter('exportSvg', 'SVG', () => new Blob([toSvg(state, scope())], { type: 'image/svg+xml' }))}
      ${exporter('exportPng', 'PNG', () => toPng(state, scope(), 2))}
    </div>
  </div>`;
}
