import type { Datum } from '@hierarchy-elements/core';
import { DrillingDiagram } from '@hierarchy-elements/base/drilling-diagram';
import { DrillingElement } from '@hierarchy-elements/base/drilling-element';
import { partitionChart } from '@hierarchy-elements/base/partition-chart';
import { RingShape } from '@hierarchy-elements/core/partition/rings';
import { property } from 'lit/decorators.js';

/**
 * A hierarchy as rings of sectors whose angles show their values.
 *
 * @tag sunburst-chart
 */
export class SunburstChart<Row extends Datum = Datum> extends DrillingElement<Row> {
  /** The centre's radius as a share of the whole. Default: that of one ring. */
  @property({ attribute: 'inner-radius', type: Number }) innerRadius?: number;

  /** With `auto`, a leaf that has no room for its name is named beyond the rim, where the box is wide enough. Or `inside`. */
  @property({ attribute: 'label-position', useDefault: true }) labelPosition: 'auto' | 'inside' = 'auto';

  constructor() {
    super();
    const own = partitionChart(this, () => new RingShape(this), {
      labelPosition: ['auto', 'inside'],
    });
    this.chart.diagram = new DrillingDiagram(this, this.chart, own);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sunburst-chart': SunburstChart;
  }
}
