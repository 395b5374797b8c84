import { boundsOf, inView, isDrawn, nodeOf, type HierarchyNode } from '@hierarchy-elements/core';
import type { Edge, LinkedScene } from '@hierarchy-elements/core/edges/edge';
import type { Animator } from '../frame/animator.js';
import { shownInFull } from './visible.js';

export interface VisibleEdge {
  source: HierarchyNode;
  target: HierarchyNode;
}

export function visibleEdges(animator: Animator): VisibleEdge[] {
  const scene = shownInFull(animator) as LinkedScene | undefined;
  if (!scene) return [];
  const shows = ({ source, target, opacity, minor }: Edge): boolean => {
    if (opacity <= 0 || (animator.isMoving && minor) || target.more) return false;
    return isDrawn(source) && isDrawn(target) && inView(boundsOf([source, target]), scene);
  };
  return scene.edges.filter(shows).map(({ source, target }) => ({
    source: nodeOf(source.tree, source.node),
    target: nodeOf(target.tree, target.node),
  }));
}
