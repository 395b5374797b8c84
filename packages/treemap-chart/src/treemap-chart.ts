import { Edits, HierarchyElement, OpenedMore } from '@hierarchy-elements/base';
import type { Tiling } from '@hierarchy-elements/core/treemap/family-tiling';
import type { Area } from '@hierarchy-elements/core/treemap/layout';
import type { Shading } from '@hierarchy-elements/core/treemap/plan';
import { property } from 'lit/decorators.js';
import { TreemapDiagram } from './treemap-diagram.js';

/**
 * A hierarchy as nested tiles whose areas show their values.
 *
 * @tag treemap-chart
 */
export class TreemapChart extends HierarchyElement {
  /** How a parent is divided: `squarify`, `binary`, `strip`, `slice`, `dice`, `slice-dice`, `dice-slice`, or a d3 tiling function. */
  @property({ useDefault: true }) tile: Tiling = 'squarify';

  /** Tiles keep their arrangement when values change. */
  @property({ type: Boolean }) stable: boolean = false;

  /** What a click does. `drill` tiles that branch anew to fill the chart; `zoom` moves the camera in. */
  @property({ useDefault: true }) navigation: 'drill' | 'zoom' | 'none' = 'drill';

  /** The px between tiles. */
  @property({ type: Number, useDefault: true }) padding: number = 2;

  /** The px of a group's title bar, which is dropped where it does not fit. */
  @property({ attribute: 'header-height', type: Number, useDefault: true }) headerHeight: number = 20;

  /** Siblings under this many px² on screen merge into one "N more" tile. */
  @property({ attribute: 'min-block-area', type: Number, useDefault: true }) minBlockArea: number = 100;

  /** The root gets no tile or title bar. */
  @property({ attribute: 'exclude-root', type: Boolean }) excludeRoot: boolean = false;

  /** `leaves`: leaves anywhere in the picture compare by area. `groups`: siblings do exactly, with their title bars and padding. */
  @property({ useDefault: true }) area: Area = 'leaves';

  /** The least and the greatest size of labels in px. One number fixes the size, as does a `font-size` on `::part(label)`. */
  @property({ attribute: 'label-size', useDefault: true }) labelSize: string | number = '9 28';

  /** Gives tiles depth: `shadow` or `cushion`. */
  @property({ useDefault: true }) shading: Shading = 'none';

  constructor() {
    super();
    const { chart } = this;
    const { filter, navigation, camera, lazy, planner, feedback } = chart;
    const edits = new Edits(chart);
    const opened = new OpenedMore(chart);
    chart.diagram = new TreemapDiagram(this, { filter, navigation, camera, lazy, planner, feedback, edits, opened });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'treemap-chart': TreemapChart;
  }
}
