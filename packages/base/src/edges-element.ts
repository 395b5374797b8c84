import type { Field } from '@hierarchy-elements/core';
import type { Arrows } from '@hierarchy-elements/core/edges/edge';
import type { EdgeStyle, EdgeType, HierarchyEdge } from '@hierarchy-elements/core/edges/edge-style';
import { NODE_SHAPES, type NodeShape } from '@hierarchy-elements/core/edges/symbols';
import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { edgeStyles } from './chrome/styles/edges.js';
import { HierarchyElement } from './hierarchy-element.js';
import { visibleEdges, type VisibleEdge } from './output/visible-edges.js';

/** @internal */
export const EDGE_OPTIONS = [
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
 * @csspart edge - An edge on the canvas. It also has its states and classes as part names.
 */
export abstract class EdgesElement extends HierarchyElement {
  static override styles: CSSResultGroup = [HierarchyElement.styles, edgeStyles];

  /** The course of an edge. Default: `line` in the radial graph, `curve` in the tree. */
  @property({ attribute: 'edge-type' }) edgeType?: EdgeType;

  /** How much a curve bends: 0 is straight, 1 a sharp corner. */
  @property({ attribute: 'edge-curvature', type: Number, useDefault: true }) edgeCurvature: number = 0.5;

  /** Which ends of an edge get an arrowhead. */
  @property({ useDefault: true }) arrows: Arrows = 'none';

  /** The field that gives an edge extra part names: a link's field in a graph, the child's in a tree. */
  @property({ attribute: 'edge-class-field' }) edgeClassField?: Field;

  /** Gives one edge its `color`, `width`, `dash` or `arrows`. It goes before CSS. */
  @property({ attribute: false }) edgeStyle?: (edge: HierarchyEdge) => EdgeStyle | null | undefined;

  /** A d3-shape symbol name, or `rect`. Default: `circle` in the radial graph, `rect` in the tree. */
  @property({ attribute: 'node-shape' }) nodeShape?: NodeShape;

  /** @internal */
  override visibleEdges(): VisibleEdge[] {
    return visibleEdges(this.chart.animator);
  }
}
