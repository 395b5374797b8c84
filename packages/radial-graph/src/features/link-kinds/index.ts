import { Controller, type Chart, type Extension } from '@hierarchy-elements/base';
import Filter from '@hierarchy-elements/base/features/filter/index';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import { kindInText, kindsIn, LINK_DASHES, type LinkKind } from '@hierarchy-elements/core/graph/link-kinds';
import { css, html, type TemplateResult } from 'lit';
import { diagramOf } from '../../graph-state.js';

/** The key to the kinds of link between packages. Its buttons switch them off. */
export default class LinkKinds extends Controller implements Extension {
  static styles = css`
    .kinds {
      display: flex;
      flex-wrap: wrap;
      gap: 0 6px;
      padding-top: 4px;
    }
    .kinds button {
      display: flex;
      align-items: center;
      gap: 6px;
      min-height: 24px;
      padding: 0 4px;
    }
    .kinds svg {
      width: 22px;
      height: 4px;
      stroke: currentColor;
      stroke-width: 1.5;
    }
    .kinds [aria-pressed='false'] {
      color: var(--_quiet);
      text-decoration: line-through;
    }
  `;

  constructor(chart: Chart) {
    super(chart);
    chart.scheduler.relayout(false);
    // No kind may stay off without a button to bring it back.
    chart.model.onReplace.add(() => {
      const [diagram, { tree }] = [diagramOf(chart), chart.model];
      diagram.hiddenKinds = diagram.hiddenKinds.filter((kind) => tree && kindsIn(tree).includes(kind as LinkKind));
    });
  }

  get #kinds(): LinkKind[] {
    const { model, host } = this.chart;
    return model.tree && !host.withoutLegend ? kindsIn(model.tree) : [];
  }

  #switch(kind: LinkKind): void {
    const diagram = diagramOf(this.chart);
    const { hiddenKinds } = diagram;
    diagram.hiddenKinds = hiddenKinds.includes(kind)
      ? hiddenKinds.filter((each) => each !== kind)
      : [...hiddenKinds, kind];
    this.chart.features.attach(FEATURES.filter, Filter);
    this.chart.scheduler.relayout();
  }

  get footnotes(): string[] {
    const { hiddenKinds } = diagramOf(this.chart);
    const names = this.#kinds.filter((kind) => hiddenKinds.includes(kind)).join(', ');
    const key = this.#kinds.filter((kind) => !hiddenKinds.includes(kind)).map(kindInText);
    return names ? [...key, this.chart.feedback.text('withoutKinds', { names })] : key;
  }

  renderBelow(): TemplateResult | undefined {
    const { hiddenKinds } = diagramOf(this.chart);
    const entry = (kind: LinkKind): TemplateResult =>
      html`<button aria-pressed=${!hiddenKinds.includes(kind)} @click=${() => this.#switch(kind)}>
        <svg aria-hidden="true"><path d="M0 2h22" stroke-dasharray=${LINK_DASHES[kind]?.join(' ') ?? 'none'} /></svg
        >${kind}
      </button>`;
    if (!this.#kinds.length) return undefined;
    return html`<div class="kinds" part="legend" role="group" aria-label=${this.chart.feedback.text('linkKinds')}>
      ${this.#kinds.map(entry)}
    </div>`;
  }
}
