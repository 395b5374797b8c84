import { PartitionDiagram } from '@hierarchy-elements/base/partition-diagram';
import { PartitionElement } from '@hierarchy-elements/base/partition-element';
import { RingShape } from '@hierarchy-elements/core/partition/rings';
import { property } from 'lit/decorators.js';

/**
 * A hierarchy as rings of sectors whose angles show their values.
 *
 * @tag sunburst-chart
 */
export class SunburstChart extends PartitionElement {
  /** The centre's radius as a share of the whole. Default: that of one ring. */
  @property({ attribute: 'inner-radius', type: Number }) innerRadius?: number;

  /** With `auto`, a leaf that has no room for its name is named beyond the rim, where the box is wide enough. Or `inside`. */
  @property({ attribute: 'label-position', useDefault: true }) labelPosition: 'auto' | 'inside' = 'auto';

  constructor() {
    super();
    this.chart.diagram = new PartitionDiagram(this, this.chart, () => new RingShape(this), {
      labelPosition: ['auto', 'inside'],
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'sunburst-chart': SunburstChart;
  }
}
