import { LabelSizer } from '@hierarchy-elements/base';
import { EdgesElement } from '@hierarchy-elements/base/edges-element';
import type { Datum, Follow, NodeRef } from '@hierarchy-elements/core';
import type { LabelDirection } from '@hierarchy-elements/core/radial/fit/arrangements';
import { property } from 'lit/decorators.js';
import { GraphEdits } from './graph-edits.js';
import { GraphReceiver } from './graph-receiver.js';
import { RadialDiagram } from './radial-diagram.js';
import { renderUnreachable } from './unreachable-note.js';

/**
 * A tree or graph in rings round one node. A node's ring is its distance from the centre.
 *
 * @tag radial-graph
 * @csspart ring - A ring guide on the canvas.
 */
export class RadialGraph extends EdgesElement {
  /** Which links lead outward from the centre: `both`, `out` (what it needs) or `in` (what needs it). */
  @property({ useDefault: true }) follow: Follow = 'both';

  /** The px between rings, round the middle of the element. Default: the picture fills the element. */
  @property({ attribute: 'level-distance', type: Number }) levelDistance?: number;

  /** Draws no ring guides. */
  @property({ attribute: 'without-rings', type: Boolean }) withoutRings: boolean = false;

  /** How nodes travel: round the centre, or straight. */
  @property({ useDefault: true }) interpolation: 'polar' | 'linear' = 'polar';

  /** How many rings get labels. Default: as many as fit without overlap. */
  @property({ attribute: 'label-levels', type: Number }) labelLevels?: number;

  /** Whether labels are `horizontal` or lie along the radius (`radial`). `auto`: radial where that names more nodes. */
  @property({ attribute: 'label-direction', useDefault: true }) labelDirection: LabelDirection = 'auto';

  /** A node's radius in px, or `value` to scale its area by its value. Nodes shrink where a ring is full. With pictures, the default is 16. */
  @property({
    attribute: 'node-radius',
    useDefault: true,
    converter: (text) => (text === 'value' || text === null ? text : Number(text)),
  })
  nodeRadius: number | 'value' = 4;

  /** What a loaded answer does: it is merged into the graph, or the graph morphs to it. */
  @property({ attribute: 'request-mode', useDefault: true }) requestMode: 'merge' | 'replace' = 'merge';

  readonly #edits = new GraphEdits(this.chart);

  constructor() {
    super();
    const { chart } = this;
    const { model, navigation, camera, lazy, planner, labels, scheduler, feedback } = chart;
    chart.diagram = new RadialDiagram(this, { model, navigation, camera, lazy, planner, feedback, edits: this.#edits });
    model.source.fixedOptions = { graph: true };
    lazy.receiver = new GraphReceiver(this, chart);
    labels.sizer = new LabelSizer(this, scheduler, { fixedSize: () => ({}), pads: false });
    chart.notes.push(() => renderUnreachable(chart));
  }

  /** Adds the nodes and links of more data, matching nodes by id. Returns false if it could not be read. */
  merge(data: unknown): boolean {
    return this.#edits.merge(data);
  }

  /** Adds a link from `a` to `b`, with any data of its own. Returns false if nothing changed. */
  addEdge(a: NodeRef, b: NodeRef, datum?: Datum): boolean {
    return this.#edits.addEdge(a, b, datum);
  }

  /** Removes the links from `a` to `b` or, if there are none, those from `b` to `a`. Returns false if nothing changed. */
  removeEdge(a: NodeRef, b: NodeRef): boolean {
    return this.#edits.removeEdge(a, b);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'radial-graph': RadialGraph;
  }
}
