import { drawEdges } from '../edges/draw-edges.js';
import { isOutside, type EdgeRenderer } from '../edges/edge.js';
import { drawPortrait } from '../edges/portrait.js';
import { clamp, contains, grow, project, type Size } from '../geometry.js';
import { drawFocusRing } from '../scene/focus-ring.js';
import { drawLabel } from '../scene/label.js';
import { canBeHit, isPainted } from '../scene/mark.js';
import type { Surface } from '../scene/surface.js';
import { drawToggle, isOnToggle } from './cards/toggle.js';
import { routeOfTreeEdge } from './edges/route.js';
import type { CardMark, SpaceTreeScene, TreeEdge } from './scene.js';
import { tweenCards } from './tween.js';

const RING_GAP = 4;
const CUT_MARGIN = 100;

export function drawCard(surface: Surface, mark: CardMark): void {
  const { x, y, paint, opacity, radius, scale, symbol, toggle, trim } = mark;
  surface.beginNode?.(mark);
  if (symbol) symbol.shape(surface.path(paint, opacity), x + symbol.x * scale, y + symbol.y * scale, radius);
  else surface.rect(mark, radius, paint, opacity);
  if (trim) {
    const { accent, face } = trim;
    surface.rect(project(accent, { x, y, k: scale }), (accent.width * scale) / 2, accent.paint, opacity);
    if (face) drawPortrait(surface, face.portrait, project(face, { x, y, k: scale }), opacity);
  }
  if (toggle) drawToggle(surface, mark, toggle);
  drawLabel(surface, mark);
  mark.badge?.(surface, mark);
}

/** A canvas works out every dash of a line, also far outside the view. A label lies by the length of the whole line. */
function cutToView(edge: TreeEdge, { width, height }: Size): TreeEdge {
  const { via, label } = edge;
  // A line without corners may be slanted.
  if (!via || via.length < 3 || label) return edge;
  const inReach = (place: number, length: number): number => clamp(place, -CUT_MARGIN, length + CUT_MARGIN);
  return { ...edge, via: via.map(({ x, y }) => ({ x: inReach(x, width), y: inReach(y, height) })) };
}

export const spaceTreeRenderer: EdgeRenderer<SpaceTreeScene> = {
  draw(surface, scene, moving) {
    const edges = scene.edges.filter((edge) => edge.via || edge.passes?.length || !isOutside(edge, scene));
    drawEdges(surface, edges, (edge) => routeOfTreeEdge(cutToView(edge, scene), scene.curvature));
    for (const mark of scene.marks) if (isPainted(mark, scene, moving)) drawCard(surface, mark);
  },

  hitTest: ({ marks }, point) =>
    marks.findLast((mark) => canBeHit(mark) && (contains(mark, point.x, point.y) || isOnToggle(mark, point))),

  route: (scene, edge) => routeOfTreeEdge(edge, scene.curvature),

  interpolate: tweenCards,

  outline: (surface, mark, theme) => drawFocusRing(surface, grow(mark, RING_GAP), mark.radius + RING_GAP, theme),

  anchor: (mark) => ({ box: mark, spinner: { x: mark.x + mark.width, y: mark.y } }),
};
