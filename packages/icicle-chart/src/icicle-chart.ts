import type { Datum } from '@hierarchy-elements/core';
import { DrillingDiagram } from '@hierarchy-elements/base/drilling-diagram';
import { DrillingElement } from '@hierarchy-elements/base/drilling-element';
import { partitionChart } from '@hierarchy-elements/base/partition-chart';
import { BarShape, type RootSide } from '@hierarchy-elements/core/partition/bars';
import { property } from 'lit/decorators.js';

/**
 * A hierarchy as rows of bars whose lengths show their values.
 *
 * @tag icicle-chart
 */
export class IcicleChart<Row extends Datum = Datum> extends DrillingElement<Row> {
  /** The side on which the root lies: `left`, `right`, `top` or `bottom`. */
  @property({ useDefault: true }) orientation: RootSide = 'left';

  /** The px of one level. Those beyond the box are reached by scrolling. Default: as many as can be read share the box, and with the root at the top or bottom the rest scroll. */
  @property({ attribute: 'level-size', type: Number }) levelSize?: number;

  constructor() {
    super();
    const own = partitionChart(this, () => new BarShape(this), {
      orientation: ['left', 'right', 'top', 'bottom'],
    });
    this.chart.diagram = new DrillingDiagram(this, this.chart, own);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'icicle-chart': IcicleChart;
  }
}
