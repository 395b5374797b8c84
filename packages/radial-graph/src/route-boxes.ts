import type { Chart } from '@hierarchy-elements/base';
import { grow, labelBox, turnedBounds, type Box } from '@hierarchy-elements/core';
import { lengthOf, pointAlong } from '@hierarchy-elements/core/edges/polyline';
import { traceEdge } from '@hierarchy-elements/core/edges/traced-edges';
import type { RadialScene } from '@hierarchy-elements/core/radial/scene';

/** A line is kept clear by a box at every so many px. */
const SPACING = 16;
const MOST_LINES = 60;

/** What the tooltip keeps off while a route is lit: first its dots and names, and then its lines. */
export function routeBoxes({ highlights }: Chart): Box[][] {
  const scene = highlights.emphasis as RadialScene | undefined;
  const edges = scene?.edges.filter(({ isOnRoute }) => isOnRoute) ?? [];
  if (!edges.length) return [];
  const marks = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
  const names = marks.flatMap((mark) => (mark.label ? turnedBounds(labelBox(mark)!, mark.label.angle) : []));
  const lines = edges.slice(0, MOST_LINES).flatMap((edge) => {
    const { points } = traceEdge(scene!, edge);
    const length = Math.min(lengthOf(points), scene!.width + scene!.height);
    return Array.from({ length: length / SPACING }, (_, step) => ({
      ...pointAlong(points, step * SPACING),
      width: 0,
      height: 0,
    }));
  });
  return [[...marks, ...names], lines].map((boxes) => boxes.map((box) => grow(box, 4)));
}
