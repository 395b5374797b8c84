import { colorOfStatus, SIGNS } from '@hierarchy-elements/core/features/compare/badges';
import type { TreeComparison } from '@hierarchy-elements/core/features/compare/tree-comparison';
import { css, html, nothing, svg, type TemplateResult } from 'lit';
import type { Chart } from '../../index.js';
import { renderButton } from '../controls/icon.js';

export const keyStyles = css`
  .gone {
    flex: 1 1 0;
    min-width: 0;
    padding: 0 4px;
    overflow: hidden;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .key {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
    min-height: 28px;
    padding: 2px 4px 0;
  }
  .key > span {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
  }
  .key .badge {
    flex: none;
    width: 14px;
    height: 14px;
    stroke: var(--_ground);
    stroke-width: 0.23;
  }
  .key .steps {
    flex: 1 0 150px;
    justify-content: end;
    gap: 0;
  }
  .key output {
    width: 0;
    flex: 1;
    margin-inline-end: 4px;
    overflow: hidden;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .key button {
    flex: none;
    display: grid;
    place-items: center;
    padding: 0;
  }
`;

/** Goes through the changes one by one. */
export interface Stepper {
  /** Where it is, in words. */
  readonly position: string;
  step(direction: 1 | -1): void;
}

const renderBadge = (sign: keyof typeof SIGNS, color: string): TemplateResult =>
  html`<svg class="badge" viewBox="-1 -1 2 2" aria-hidden="true">
    <circle r="1" stroke="none" fill=${color} />
    ${SIGNS[sign].map((line) => svg`<polyline fill="none" points=${line.join(' ')} />`)}
  </svg>`;

function renderSteps(chart: Chart, stepper: Stepper): TemplateResult {
  return html`<span class="steps">
    <output class="quiet">${stepper.position}</output>
    ${renderButton(chart, { name: 'previousChange', icon: 'M4 10l4-4 4 4', act: () => stepper.step(-1), isEnabled: true })}
    ${renderButton(chart, { name: 'nextChange', icon: 'M4 6l4 4 4-4', act: () => stepper.step(1), isEnabled: true })}
  </span>`;
}

/** Says what is compared with what, unless the colour legend does. In a chart with edges it explains and counts the badges. */
export function renderKey(chart: Chart, comparison: TreeComparison, stepper: Stepper): TemplateResult | undefined {
  const {
    feedback,
    colors,
    locale,
    style: { styler },
    diagram,
  } = chart;
  const hasTitle = colors.coloring?.legend?.title !== comparison.title;
  const counts = diagram.hasEdges && styler ? comparison.countsInWords(locale.formats) : [];
  if (!hasTitle && !counts.length) return undefined;
  return html`<div class="key" part="legend" role="group" aria-label=${comparison.title}>
    ${hasTitle ? html`<b dir="auto">${comparison.title}</b>` : nothing}
    ${counts.map(([status, text]) => html`<span>${renderBadge(status, colorOfStatus(status, styler!))}${text}</span>`)}
    ${counts.length ? html`<span>${renderBadge('changed', styler!.theme.ink)}${feedback.text('changesInside')}</span>` : nothing}
    ${counts.length ? renderSteps(chart, stepper) : nothing}
  </div>`;
}
