import type { Datum, Field, HierarchyEdge } from '@hierarchy-elements/core';
import type { Arrows, EdgeStyle, EdgeType } from '@hierarchy-elements/core/edges/edge-style';
import { NODE_SHAPES, type NodeShape } from '@hierarchy-elements/core/edges/symbols';
import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { edgeStyles } from './chrome/styles/edges.js';
import { EdgeHover } from './edges/edge-hover.js';
import { EdgeInput } from './edges/edge-input.js';
import { EdgeOverlay } from './edges/edge-overlay.js';
import { EDGE_WORDS } from './edges/words.js';
import { HierarchyElement } from './hierarchy-element.js';
import type { AnyRow } from './host/host.js';
import { addWords } from './host/messages.js';
import type { Rendered } from './host/options-element.js';
import { publicEdge, visibleEdges, type VisibleEdge } from './output/visible-edges.js';

addWords(EDGE_WORDS);

/** @internal */
export const EDGE_FIELDS = ['edgeLabelField', 'imageField'] as const;

/** @internal */
export const EDGE_OPTIONS = [
  ...EDGE_FIELDS,
  'edgeType',
  'edgeCurvature',
  'arrows',
  'edgeClassField',
  'edgeStyle',
  'nodeShape',
] as const;

/** @internal */
export const EDGE_CHOICES = {
  edgeType: ['line', 'curve', 'step'],
  arrows: ['none', 'end', 'start', 'both'],
  nodeShape: NODE_SHAPES,
};

/**
 * The options of the elements that draw edges.
 *
 * @fires {CustomEvent} edge-click - A click or Enter on an edge. `detail`: `edge`, `sourceEvent`.
 * @fires {CustomEvent} edge-hover - The pointer or the keyboard has moved to another edge. `detail`: `edge` or null, `sourceEvent`.
 *
 * @csspart minimap - The overview of `with-minimap`.
 * @csspart edge - An edge on the canvas. It also has its states and classes as part names.
 */
export abstract class EdgesElement<Row extends Datum = Datum> extends HierarchyElement<Row> {
  static override styles: CSSResultGroup = [HierarchyElement.styles, edgeStyles];

  /** The course of an edge. Default in the radial graph: `line`, or `curve` where straight lines would cut across the rings. In the tree: `curve`, or a rounded `step` for cards, for couples, and with the root at the top or bottom. */
  @property({ attribute: 'edge-type' }) edgeType?: EdgeType;

  /** How much a curve bends: 0 is straight, 1 a sharp corner. */
  @property({ attribute: 'edge-curvature', type: Number, useDefault: true }) edgeCurvature: number = 0.5;

  /** Which ends of an edge get an arrowhead. Default: `none`; in the radial graph, `end` on a lit route and where the data says that it has a direction. */
  @property({ noAccessor: true })
  set arrows(value: Arrows | null | undefined) {
    this.givenArrows = value || undefined;
    this.onOptionChange.run('arrows', undefined);
  }
  get arrows(): Arrows {
    return this.givenArrows ?? 'none';
  }

  /**
   * `arrows` as the page has set it.
   * @internal
   */
  declare givenArrows?: Arrows;

  /** The field that gives an edge extra part names: a link's field in a graph, the child's in a tree. */
  @property({ attribute: 'edge-class-field' }) edgeClassField?: Field;

  /** The field with the text on an edge: a link's field in a graph, the child's in a tree. */
  @property({ attribute: 'edge-label-field' }) edgeLabelField?: Field;

  /** The field with the URL of a node's picture. A node without one shows its initials. */
  @property({ attribute: 'image-field' }) imageField?: Field<Row>;

  /** Makes the tooltip of an edge, as `renderTooltip` does for a node. */
  @property({ attribute: false }) renderEdgeTooltip?: (edge: HierarchyEdge<Row>) => Rendered;

  /** Gives one edge its `color`, `width`, `dash` or `arrows`. It goes before CSS. */
  @property({ attribute: false }) edgeStyle?: (edge: HierarchyEdge<Row>) => EdgeStyle | null | undefined;

  /** A d3-shape symbol name, or `rect`. With `none`, a label is the whole node. Default: `circle` in the radial graph, `rect` in the tree. */
  @property({ attribute: 'node-shape' }) nodeShape?: NodeShape;

  /** Shows an overview with the viewport on it, while the picture is larger than its box. It can be clicked and dragged. */
  @property({ attribute: 'with-minimap', type: Boolean }) withMinimap: boolean = false;

  readonly #edgeHover = new EdgeHover(this.chart);

  constructor() {
    super();
    const overlay = new EdgeOverlay(this as EdgesElement<AnyRow>, this.chart, this.#edgeHover);
    this.chart.features.add(overlay);
    this.chart.features.add(new EdgeInput(this.chart, this.#edgeHover, (edge) => overlay.describe(edge)));
  }

  /** The edge at a point, in CSS px from the element's top left, or null. */
  edgeAt(x: number, y: number): HierarchyEdge<Row> | null {
    const { offset } = this.chart.viewport;
    const edge = this.#edgeHover.at({ x: x - offset.x, y: y - offset.y });
    return edge ? (publicEdge(edge) as HierarchyEdge<Row>) : null;
  }

  /** @internal */
  override visibleEdges(): VisibleEdge<Row>[] {
    this.chart.frames.catchUp();
    return visibleEdges(this.chart) as VisibleEdge<Row>[];
  }
}
