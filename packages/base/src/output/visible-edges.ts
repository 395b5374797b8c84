import { NO_DATUM, nodeOf, type Datum, type HierarchyEdge, type Point } from '@hierarchy-elements/core';
import { plainDatum } from '@hierarchy-elements/core/data/packed-rows';
import { isSameEdge, type Edge, type LinkedScene } from '@hierarchy-elements/core/edges/edge';
import { traceEdges } from '@hierarchy-elements/core/edges/traced-edges';
import type { Chart } from '../chart.js';
import { shownInFull } from './visible.js';

export interface VisibleEdge<Row extends Datum = Datum> extends HierarchyEdge<Row> {
  /** Its label as drawn. */
  text: string | null;
  /** Its course, in CSS px from the element's top left. */
  points: Point[];
  /** In `<radial-graph>`: whether hover or the selection brings it forward. */
  isHighlighted?: boolean;
}

export const publicEdge = ({ source, target, link }: Edge): HierarchyEdge => ({
  source: nodeOf(source.tree, source.node),
  target: nodeOf(target.tree, target.node),
  datum: plainDatum(link?.datum ?? NO_DATUM),
});

export function visibleEdges({ animator, viewport: { offset }, highlights }: Chart): VisibleEdge[] {
  const scene = shownInFull(animator) as LinkedScene | undefined;
  const emphasis = highlights.emphasis as LinkedScene | undefined;
  if (!scene) return [];
  const { guests = [], moved = [] } = highlights.emphasis ?? {};
  const elsewhere = new Set([...guests, ...moved]);
  const rerouted = emphasis?.edges.filter(({ source, target }) => elsewhere.has(source) || elsewhere.has(target)) ?? [];
  const edges = scene.edges.filter((edge) => !rerouted.some((other) => isSameEdge(edge, other))).concat(rerouted);
  return traceEdges({ ...scene, edges }, animator.isMoving).map(({ edge, points }) => ({
    ...publicEdge(edge),
    text: edge.label?.text ?? null,
    points: points.map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y })),
    ...(scene.highlights && { isHighlighted: scene.highlights(edge) || !!emphasis?.highlights?.(edge) }),
  }));
}
