import type { AnyRow } from '@hierarchy-elements/base';
import { EdgesElement } from '@hierarchy-elements/base/edges-element';
import type { GraphEdits } from '@hierarchy-elements/base/features/edits/graph-edits';
import {
  idsOfRefs,
  type Datum,
  type Follow,
  type HierarchyEdge,
  type HierarchyNode,
  type NodeRef,
} from '@hierarchy-elements/core';
import { textsIn, unlessEmpty } from '@hierarchy-elements/core/data/saved-parts';
import type { LabelDirection } from '@hierarchy-elements/core/radial/fit/arrangements';
import type { HighlightMode } from '@hierarchy-elements/core/radial/highlight/highlight';
import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { RADIAL_FEATURES } from './features/table.js';
import { RadialDiagram } from './radial-diagram.js';
import { routeBoxes } from './route-boxes.js';
import { renderFolded, renderUnreachable } from './undrawn-notes.js';

/**
 * A tree or graph in rings round one node. A node's ring is its distance from the centre.
 *
 * @tag radial-graph
 * @fires {CustomEvent} node-toggle - A node is about to be collapsed or expanded. `detail`: `node`, `expanded`. `preventDefault()` stops it.
 * @csspart ring - A ring guide on the canvas.
 */
export class RadialGraph<Row extends Datum = Datum> extends EdgesElement<Row> {
  /** @internal */
  static override features = [...EdgesElement.features, ...Object.values(RADIAL_FEATURES)];

  /** Which links lead outward from the centre: `both`, `out` (what it needs) or `in` (what needs it). */
  @property({ useDefault: true }) follow: Follow = 'both';

  /** What hover and the selection bring forward: a node's `neighbors`, all shortest `paths` to it from the centre, or all that lies `upstream` or `downstream` of it. `cycles` are lit without a hover. */
  @property({ useDefault: true }) highlight: HighlightMode = 'neighbors';

  /** Links have no direction, so `follow` and `arrows` do not apply. Data that says so needs no attribute. */
  @property({ type: Boolean }) undirected: boolean = false;

  /** A link for which it returns false is neither drawn nor followed. */
  @property({ attribute: false }) edgeFilter?: (edge: HierarchyEdge<Row>) => unknown;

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

  /** A node's radius in px, or what its area follows: its `value`, or its `degree`, the number of its links. Nodes shrink where a ring is full. With pictures, the default is 16. */
  @property({
    attribute: 'node-radius',
    useDefault: true,
    converter: (text) => (text === 'value' || text === 'degree' || text === null ? text : Number(text)),
  })
  nodeRadius: number | 'value' | 'degree' = 4;

  /** What a loaded answer does: it is merged into the graph, or the graph morphs to it. */
  @property({ attribute: 'request-mode', useDefault: true }) requestMode: 'merge' | 'replace' = 'merge';

  readonly #diagram = new RadialDiagram(this as RadialGraph<AnyRow>, this.chart);

  constructor() {
    super();
    const { chart } = this;
    chart.diagram = this.#diagram;
    chart.features.add({
      renderNote: () => html`${renderFolded(chart)}${renderUnreachable(chart)}`,
      keepClear: () => routeBoxes(chart),
      saveState: () => ({
        collapsed: unlessEmpty(this.collapsed),
        hiddenKinds: unlessEmpty(this.#diagram.hiddenKinds),
      }),
      restoreState: ({ collapsed, hiddenKinds }) => {
        this.#diagram.hiddenKinds = textsIn(hiddenKinds);
        this.collapsed = textsIn(collapsed);
      },
    });
  }

  /** The ids of the centres that led to the present one, first to last. Going to one of them cuts it there. */
  get trail(): string[] {
    return this.#diagram.trail.ids;
  }

  /** The ids of the collapsed nodes. As an attribute, a JSON list. */
  @property({ type: Array, noAccessor: true })
  set collapsed(ids: Iterable<NodeRef> | null | undefined) {
    this.#diagram.collapsed = idsOfRefs(ids);
    this.onOptionChange.run('collapsed', undefined);
  }
  get collapsed(): string[] {
    return [...this.#diagram.collapsed];
  }

  /** Hides what is reached only through a node. Returns `settled`. */
  collapse(ref: NodeRef): Promise<void> {
    return this.#setOpen(ref, false);
  }

  /** Shows what a collapsed node hides. Returns `settled`. */
  expand(ref: NodeRef): Promise<void> {
    return this.#setOpen(ref, true);
  }

  async #setOpen(ref: NodeRef, isOpen: boolean): Promise<void> {
    const { features, model } = this.chart;
    await features.run(RADIAL_FEATURES.collapse, (collapse) => collapse.setOpen(model.resolve(ref), isOpen));
    await this.settled;
  }

  /** The shortest routes that go with the links from one node to another, at most 100. Empty if there is none. */
  paths(from: NodeRef, to: NodeRef): HierarchyNode<Row>[][] {
    return this.chart.features.use(RADIAL_FEATURES.questions, 'paths()').paths(from, to) as HierarchyNode<Row>[][];
  }

  /** The groups of nodes that reach each other, the largest first. */
  cycles(): HierarchyNode<Row>[][] {
    return this.chart.features.use(RADIAL_FEATURES.questions, 'cycles()').cycles() as HierarchyNode<Row>[][];
  }

  /** Adds the nodes and links of more data, matching nodes by id. Returns false if it could not be read. */
  merge(data: unknown): boolean {
    return this.#graphEdits('merge()').merge(data);
  }

  /** Adds a link from `a` to `b`, with any data of its own. Returns false if nothing changed. */
  addEdge(a: NodeRef, b: NodeRef, datum?: Datum): boolean {
    return this.#graphEdits('addEdge()').addEdge(a, b, datum);
  }

  /** Removes the links from `a` to `b` or, if there are none, those from `b` to `a`. Returns false if nothing changed. */
  removeEdge(a: NodeRef, b: NodeRef): boolean {
    return this.#graphEdits('removeEdge()').removeEdge(a, b);
  }

  #graphEdits(member: string): GraphEdits {
    return this.editsFor(member) as GraphEdits;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'radial-graph': RadialGraph;
  }
}
