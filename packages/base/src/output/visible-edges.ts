import { NO_DATUM, nodeOf, type Point } from '@hierarchy-elements/core';
import { plainDatum } from '@hierarchy-elements/core/data/packed-rows';
import type { Edge, LinkedScene } from '@hierarchy-elements/core/edges/edge';
import type { HierarchyEdge } from '@hierarchy-elements/core/edges/edge-style';
import { traceEdges } from '@hierarchy-elements/core/edges/traced-edges';
import type { Animator } from '../frame/animator.js';
import type { Viewport } from '../frame/viewport.js';
import { shownInFull } from './visible.js';

export interface VisibleEdge extends HierarchyEdge {
  /** Its label as drawn. */
  text: string | null;
  /** Its course, in CSS px from the element's top left. */
  points: Point[];
}

export function publicEdge({ source, target, link }: Edge): HierarchyEdge {
  return {
    source: nodeOf(source.tree, source.node),
    target: nodeOf(target.tree, target.node),
    datum: plainDatum(link?.datum ?? NO_DATUM),
  };
}

export function visibleEdges(animator: Animator, { offset }: Viewport): VisibleEdge[] {
  const scene = shownInFull(animator) as LinkedScene | undefined;
  return (scene ? traceEdges(scene, animator.isMoving) : []).map(({ edge, points }) => ({
    ...publicEdge(edge),
    text: edge.label?.text ?? null,
    points: points.map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y })),
  }));
}
