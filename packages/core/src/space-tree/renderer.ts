import { drawEdges } from '../edges/draw-edges.js';
import { isOutside, type Route } from '../edges/edge.js';
import { elbow } from '../edges/elbow.js';
import { centerOf, clamp, contains, grow, type Point } from '../geometry.js';
import { drawFocusRing } from '../scene/focus-ring.js';
import { drawLabel } from '../scene/label.js';
import { canBeHit, isPainted } from '../scene/mark.js';
import type { Renderer } from '../scene/scene.js';
import { polygon, type Surface } from '../scene/surface.js';
import type { CardMark, SpaceTreeScene, TreeEdge } from './scene.js';
import { tweenCards } from './tween.js';

const RING_GAP = 4;

/** From the far side of the parent to the near side of the child, turning only in the gap between levels. */
function treeRoute({ source, target, angle, lead }: TreeEdge, curvature: number): Route {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // The route is found as if the tree grew along the x axis, and then turned.
  const port = (mark: CardMark, side: 1 | -1): Point => {
    const center = centerOf(mark);
    const x = center.x + (side * cos * mark.width) / 2;
    const y = center.y + (side * sin * mark.height) / 2;
    return { x: x * cos + y * sin, y: y * cos - x * sin };
  };
  const from = port(source, 1);
  const to = port(target, -1);
  const bend = { x: from.x + clamp(to.x - from.x, 0, lead), y: from.y };
  const pieces = elbow(bend, to, curvature);
  const route: Route = bend.x > from.x ? [[from], ...pieces] : pieces;
  for (const point of route.flat())
    Object.assign(point, { x: point.x * cos - point.y * sin, y: point.x * sin + point.y * cos });
  return route;
}

export function drawCard(surface: Surface, mark: CardMark): void {
  const { x, y, paint, opacity, radius, scale, symbol, badge } = mark;
  if (symbol) symbol.shape(surface.path(paint, opacity), x + symbol.x * scale, y + symbol.y * scale, radius);
  else surface.rect(mark, radius, paint, opacity);
  if (badge) {
    polygon(surface.path(badge.paint, opacity), badge.outline, x, y, scale);
    surface.text(badge.run, x, y, scale, opacity);
  }
  drawLabel(surface, mark);
}

export const spaceTreeRenderer: Renderer<SpaceTreeScene> = {
  draw(surface, scene, moving) {
    const edges = scene.edges.filter((edge) => !isOutside(edge, scene));
    drawEdges(surface, edges, (edge) => treeRoute(edge, scene.curvature));
    for (const mark of scene.marks) if (isPainted(mark, scene, moving)) drawCard(surface, mark);
  },

  hitTest: ({ marks }, { x, y }) => marks.findLast((mark) => canBeHit(mark) && contains(mark, x, y)),

  interpolate: tweenCards,

  outline: (surface, mark, theme) => drawFocusRing(surface, grow(mark, RING_GAP), mark.radius + RING_GAP, theme),

  anchor: (mark) => ({ box: mark, spinner: { x: mark.x + mark.width, y: mark.y } }),
};
