import {
  boundsOfPoints,
  grow,
  NO_DATUM,
  textOfCell,
  type Field,
  type HierarchyEdge,
  type Surface,
} from '@hierarchy-elements/core';
import { drawEdges } from '@hierarchy-elements/core/edges/draw-edges';
import type { Edge, LinkedScene } from '@hierarchy-elements/core/edges/edge';
import { edgeTextReader } from '@hierarchy-elements/core/edges/edge-label';
import { lengthOf, pointAlong } from '@hierarchy-elements/core/edges/polyline';
import { isUndirected } from '@hierarchy-elements/core/graph/direction';
import { kindOfLink } from '@hierarchy-elements/core/graph/link-kinds';
import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { Draw, Extension, TooltipSubject } from '../host/extension.js';
import type { Rendered } from '../host/options-element.js';
import { publicEdge } from '../output/visible-edges.js';
import type { EdgeHover } from './edge-hover.js';

export interface EdgeHost {
  edgeLabelField?: Field;
  renderEdgeTooltip?: (edge: HierarchyEdge) => Rendered;
}

/** Shows which edge is hovered, and describes it in the tooltip. */
export class EdgeOverlay extends Controller implements Extension {
  readonly #host: EdgeHost;
  readonly #edges: EdgeHover;

  constructor(host: EdgeHost, chart: Chart, edges: EdgeHover) {
    super(chart);
    this.#host = host;
    this.#edges = edges;
  }

  overlay(): Draw | undefined {
    return this.#edges.isActive ? (surface) => this.#paint(surface) : undefined;
  }

  /** The ends of an edge and its whole label, in words. */
  describe(edge: Edge): string {
    const [source, target] = this.#namesOf(edge);
    const ends = this.#isUndirected ? `${source} – ${target}` : this.chart.feedback.text('edge', { source, target });
    return [ends, this.#textOf(edge)].filter(Boolean).join(', ');
  }

  #namesOf({ source, target }: Edge): string[] {
    return [source, target].map(({ tree, node }) => tree.name(node));
  }

  get #isUndirected(): boolean {
    const { model, diagram } = this.chart;
    return !!diagram.graphOptions && isUndirected(model.tree!, diagram.graphOptions);
  }

  #textOf({ source, target, link = { source: source.node, target: target.node, datum: NO_DATUM } }: Edge): string {
    const { tree } = target;
    const isDotted = !tree.graph && link.datum !== NO_DATUM;
    if (isDotted) return textOfCell(link.datum.label);
    const own = tree.graph && tree.origin.isDirected !== undefined ? (link.datum.label ?? kindOfLink(tree, link)) : '';
    return edgeTextReader(tree, this.#host.edgeLabelField)?.(link) ?? textOfCell(own);
  }

  #paint(surface: Surface): void {
    const { style, animator } = this.chart;
    const edge = this.#edges.shown?.edge;
    if (!edge) return;
    const scene = animator.shown as LinkedScene;
    const { strokeWidth = 1, dash } = edge.paint;
    const own = { stroke: style.styler!.theme.accent, strokeWidth: strokeWidth + 1.5, dash };
    const paint = style.styler!.paint('edge hover', own);
    drawEdges(surface, [{ ...edge, paint, opacity: 1 }], (each) => scene.renderer.route(scene, each));
  }

  tooltipSubject(): TooltipSubject | undefined {
    const traced = this.#edges.shown;
    if (!traced) return undefined;
    const { edge, points, labelBox } = traced;
    const { renderEdgeTooltip } = this.#host;
    return {
      key: [edge.source.node, edge.target.node, edge.repeat, renderEdgeTooltip],
      box: labelBox ?? grow(boundsOfPoints([pointAlong(points, lengthOf(points) / 2)]), 6),
      followsPointer: this.#edges.by === 'pointer',
      render: (fromPage) =>
        renderEdgeTooltip
          ? fromPage('renderEdgeTooltip', () => renderEdgeTooltip(publicEdge(edge)))
          : this.#builtIn(edge),
    };
  }

  #builtIn(edge: Edge): TemplateResult {
    const [source, target] = this.#namesOf(edge);
    const text = this.#textOf(edge);
    const arrow = this.#isUndirected ? '–' : this.chart.style.isRtl ? '←' : '→';
    return html`<div>
        <b><bdi>${source}</bdi></b> <span class="quiet">${arrow}</span> <b><bdi>${target}</bdi></b>
      </div>
      ${text ? html`<div dir="auto">${text}</div>` : nothing}`;
  }
}
