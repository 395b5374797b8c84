import type { Datum } from '@hierarchy-elements/core';
import { optionsOf } from '@hierarchy-elements/base';
import { DrillingDiagram } from '@hierarchy-elements/base/drilling-diagram';
import { DrillingElement } from '@hierarchy-elements/base/drilling-element';
import { PackPlan } from '@hierarchy-elements/core/pack/plan';
import { css, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';

const OPTIONS = ['padding', 'minBlockArea', 'excludeRoot', 'labelSize'] as const;

/**
 * A hierarchy as circles inside circles. The areas of the leaves show their values.
 *
 * @tag circlepack-chart
 */
export class CirclepackChart<Row extends Datum = Datum> extends DrillingElement<Row> {
  static override styles: CSSResultGroup = [
    DrillingElement.styles,
    css`
      .cards .card.padded {
        padding: 0;
        align-items: center;
        text-align: center;
      }
    `,
  ];

  /** Siblings under this many px² on screen merge into one "N more" mark. */
  @property({ attribute: 'min-block-area', type: Number, useDefault: true }) override minBlockArea: number = 24;

  /** The px between circles. */
  @property({ type: Number, useDefault: true }) padding: number = 2;

  constructor() {
    super();
    this.chart.diagram = new DrillingDiagram(this, this.chart, {
      roomToLoad: 48,
      leastShare: ({ width, height }) => (6 * Math.max(150, this.minBlockArea)) / Math.min(width, height) ** 2,
      plan: (context, drill) => new PackPlan(context, optionsOf(this, OPTIONS), drill),
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'circlepack-chart': CirclepackChart;
  }
}
