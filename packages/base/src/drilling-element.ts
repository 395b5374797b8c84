import type { Datum } from '@hierarchy-elements/core';
import { property } from 'lit/decorators.js';
import { HierarchyElement } from './hierarchy-element.js';

/** The options of the charts of areas, which enter their branches. */
export abstract class DrillingElement<Row extends Datum = Datum> extends HierarchyElement<Row> {
  /** What a click does. `drill` lays that branch out anew to fill the chart; `zoom` moves the camera in. */
  @property({ useDefault: true }) navigation: 'drill' | 'zoom' | 'none' = 'drill';

  /** Siblings under this many px² on screen merge into one "N more" mark. */
  @property({ attribute: 'min-block-area', type: Number, useDefault: true }) minBlockArea: number = 100;

  /** The largest so many children of a node are drawn, and the rest are one "N more" mark. Default: no limit. */
  @property({ attribute: 'max-children', type: Number }) maxChildren?: number;
  /** The root is not drawn. */
  @property({ attribute: 'exclude-root', type: Boolean }) excludeRoot: boolean = false;

  /** The least and the greatest size of labels in px. One number fixes the size, as does a `font-size` on `::part(label)`. */
  @property({ attribute: 'label-size', useDefault: true }) labelSize: string | number = '9 28';
}
