import { toProblem } from '@hierarchy-elements/core';
import { html, type TemplateResult } from 'lit';
import { shadowPart, type Chart, type ExportScope } from '../../index.js';
import { toPng, toSvg } from '../export/pictures.js';

/** Offers a file to the user. */
function save(document: Document, blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

/** The choice of what to save, and a button for each kind of picture. */
export function renderSaveButtons(chart: Chart, isEnabled: boolean): TemplateResult {
  const { host, feedback, model, navigation } = chart;
  const scope = (): ExportScope => shadowPart<HTMLSelectElement>(host, 'scope')!.value as ExportScope;
  const button = (name: 'exportSvg' | 'exportPng', kind: string, make: () => Blob | Promise<Blob>): TemplateResult => {
    const act = async (): Promise<void> => {
      try {
        save(host.ownerDocument, await make(), `${model.nameOf(navigation.node) || 'chart'}.${kind.toLowerCase()}`);
      } catch (error) {
        feedback.report('export', { ...toProblem(error, 'draw-failed', 'Nothing was saved'), severity: 'warning' });
      }
    };
    const label = feedback.text(name);
    return html`<button class="word" aria-label=${label} title=${label} ?disabled=${!isEnabled} @click=${act}>
      ${kind}
    </button>`;
  };
  return html`<select
      class="scope"
      aria-label=${feedback.text('exportScope')}
      title=${feedback.text('exportScope')}
      ?disabled=${!isEnabled}
    >
      <option value="view">${feedback.text('scopeView')}</option>
      <option value="all">${feedback.text('scopeAll')}</option>
    </select>
    ${button('exportSvg', 'SVG', () => new Blob([toSvg(chart, scope())], { type: 'image/svg+xml' }))}
    ${button('exportPng', 'PNG', () => toPng(chart, scope(), 2))}`;
}
