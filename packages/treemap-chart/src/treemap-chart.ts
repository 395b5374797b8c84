import type { Datum } from '@hierarchy-elements/core';
import { DrillingDiagram } from '@hierarchy-elements/base/drilling-diagram';
import { DrillingElement } from '@hierarchy-elements/base/drilling-element';
import type { Tiling } from '@hierarchy-elements/core/treemap/family-tiling';
import type { Area } from '@hierarchy-elements/core/treemap/layout';
import type { Shading } from '@hierarchy-elements/core/treemap/plan';
import { property } from 'lit/decorators.js';
import { TREEMAP_FEATURES } from './features/table.js';
import { TreemapPlanner } from './treemap-planner.js';

/**
 * A hierarchy as nested tiles whose areas show their values.
 *
 * @tag treemap-chart
 */
export class TreemapChart<Row extends Datum = Datum> extends DrillingElement<Row> {
  /** @internal */
  static override features = [...DrillingElement.features, ...Object.values(TREEMAP_FEATURES)];

  /** How a parent is divided: `squarify`, `binary`, `strip`, `slice`, `dice`, `slice-dice`, `dice-slice`, or a d3 tiling function. */
  @property({ useDefault: true }) tile: Tiling = 'squarify';

  /** Tiles keep their arrangement when values change. */
  @property({ type: Boolean }) stable: boolean = false;

  /** The px between tiles. */
  @property({ type: Number, useDefault: true }) padding: number = 2;

  /** The px of a group's title bar, which is dropped where it does not fit. */
  @property({ attribute: 'header-height', type: Number, useDefault: true }) headerHeight: number = 20;

  /** `leaves`: leaves anywhere in the picture compare by area. `groups`: siblings do exactly, with their title bars and padding. */
  @property({ useDefault: true }) area: Area = 'leaves';

  /** Gives tiles depth: `shadow` or `cushion`. */
  @property({ useDefault: true }) shading: Shading = 'none';

  constructor() {
    super();
    this.chart.diagram = new DrillingDiagram(this, this.chart, new TreemapPlanner(this, this.chart));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'treemap-chart': TreemapChart;
  }
}
