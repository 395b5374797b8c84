import { drawEdges } from '../edges/draw-edges.js';
import { isOutside, type EdgeRenderer } from '../edges/edge.js';
import { drawPortrait } from '../edges/portrait.js';
import { centerOf, grow, lerp, TAU } from '../geometry.js';
import { drawFocusRing } from '../scene/focus-ring.js';
import { drawLabel, labelBox } from '../scene/label.js';
import { isPainted } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Surface } from '../scene/surface.js';
import { drawFans, tipOf } from './edges/fans.js';
import { radialRoute } from './edges/routes.js';
import { traceRing } from './ellipse.js';
import { nearestIn } from './labels/sides.js';
import { hitTestDots } from './nodes/hit-test.js';
import { boxOfBare, type Band, type DotMark, type RadialEdge, type RadialScene } from './scene.js';
import { tweenDots } from './tween.js';

/** A link across the tree may bend this far from its ends. */
const CROSS_REACH = 400;

/** The px from its dot beyond which a name needs a line to it. */
const LEADER_FROM = 20;

/** A dot's paint as the stroke of a band. */
const bandPaint = ({ of: { fill, stroke, strokeWidth = 1, opacity }, width }: Band): Paint => ({
  stroke: stroke ?? fill,
  strokeWidth: width + (stroke ? strokeWidth : 0),
  opacity,
});

function drawBand(surface: Surface, band: Band, scene: RadialScene): void {
  const { rtl } = scene;
  // Its square ends cover as much as the halves of the dots there.
  const cap = (band.width * 0.4) / band.radius;
  const start = (rtl ? Math.PI - band.end : band.start) - cap;
  const end = (rtl ? Math.PI - band.start : band.end) + cap;
  traceRing(surface.path(bandPaint(band), 1), scene, band.radius, start, Math.min(end, start + TAU));
}

/** Paints over a label in the colour of its halo. */
function eraseLabel(surface: Surface, mark: DotMark): void {
  const label = mark.label!;
  drawLabel(surface, {
    ...mark,
    label: { ...label, opacity: 1, runs: label.runs.map((run) => ({ ...run, color: label.halo! })) },
  });
}

/** A named route lies over the other dots. */
const liesOnTop = ({ isOnRoute, source, target }: RadialEdge): boolean =>
  !!isOnRoute && source.isOnRoute && target.isOnRoute;

function drawLinks(surface: Surface, scene: RadialScene, moving: boolean): void {
  drawFans(surface, scene.edges);
  const shows = (edge: RadialEdge): boolean => {
    // In a fan, the edge to a labelled node is drawn all the same, to show which one the label means.
    if (edge.fan && (moving || !tipOf(edge).label)) return false;
    return !(moving && edge.minor) && !isOutside(edge, scene, edge.bow ? CROSS_REACH : undefined);
  };
  drawEdges(
    surface,
    scene.edges.filter((edge) => shows(edge) && !liesOnTop(edge)),
    (edge) => radialRoute(edge, scene),
  );
}

function drawDot(surface: Surface, mark: DotMark, moving: boolean): void {
  const { paint, opacity, radius } = mark;
  if (boxOfBare(mark)) return;
  surface.beginNode?.(mark);
  // Nobody sees the shape of a speck in motion, and a square is much the quickest to paint.
  if (moving && radius < 1.5 && !paint.stroke) surface.rect(mark, 0, paint, opacity);
  else mark.shape(surface.path(paint, opacity), mark.x + mark.width / 2, mark.y + mark.height / 2, radius);
  if (mark.portrait) drawPortrait(surface, mark.portrait, grow(mark, -Math.min(3, radius / 5)), opacity);
  surface.beginNode?.();
}

/** Among dots that touch, the one that a label means is larger and stands clear. A dark ring would say that there is more. */
function singleOut(surface: Surface, mark: DotMark): void {
  const { halo, opacity } = mark.label!;
  const box = grow(mark, Math.max(1, 4 - mark.radius));
  const paint = { fill: mark.paint.fill ?? mark.paint.stroke, stroke: halo, strokeWidth: 1 };
  surface.rect(box, box.width / 2, paint, mark.opacity * opacity);
}

/** Joins a name that stands far off to its dot. */
function drawLeader(surface: Surface, mark: DotMark): void {
  const { runs, opacity } = mark.label!;
  const { x, y } = centerOf(mark);
  const end = nearestIn(labelBox(mark)!, { x, y });
  const distance = Math.hypot(end.x - x, end.y - y);
  if (distance <= mark.radius + LEADER_FROM) return;
  const leader = surface.path({ stroke: runs[0].color, strokeWidth: 1, dash: [1, 2] }, mark.opacity * opacity);
  leader.moveTo(lerp(x, end.x, mark.radius / distance), lerp(y, end.y, mark.radius / distance));
  leader.lineTo(end.x, end.y);
}

/** Clears the ground behind the name of a node on a lit route. */
function drawPlate(surface: Surface, mark: DotMark): void {
  const { halo, opacity, angle } = mark.label!;
  const box = labelBox(mark)!;
  if (!angle)
    surface.rect({ ...box, x: box.x - 2, width: box.width + 4 }, 4, { fill: halo }, 0.92 * mark.opacity * opacity);
}

export const radialRenderer: EdgeRenderer<RadialScene> = {
  draw(surface, scene, moving) {
    const { marks, bands } = scene;
    for (const mark of scene.displaced ?? []) eraseLabel(surface, mark);
    for (const { radius, paint, opacity } of scene.rings)
      traceRing(surface.path(paint, opacity), scene, radius, 0, TAU);
    drawLinks(surface, scene, moving);
    for (const band of bands ?? []) drawBand(surface, band, scene);
    for (const mark of marks)
      if (isPainted(mark, scene, moving) && !(bands && mark.inBand) && !mark.isOnRoute) drawDot(surface, mark, moving);
    drawEdges(surface, scene.edges.filter(liesOnTop), (edge) => radialRoute(edge, scene));
    for (const mark of marks) if (mark.isOnRoute) drawDot(surface, mark, moving);
    for (const mark of marks) {
      surface.beginNode?.(mark, !!(mark.label || mark.badge));
      if (mark.isSingledOut && mark.label && !mark.isBare && !moving) singleOut(surface, mark);
      if (mark.badge && isPainted(mark, scene, moving)) mark.badge(surface, mark);
    }
    // Labels lie beside their dots, and over all the others.
    for (const mark of marks) {
      surface.beginNode?.(mark, !!mark.label);
      if (mark.label?.halo && (mark.isOnRoute || !mark.layer)) drawLeader(surface, mark);
      if (mark.label?.halo && mark.isOnRoute) drawPlate(surface, mark);
      drawLabel(surface, mark);
    }
  },

  route: (scene, edge) => radialRoute(edge, scene),

  hitTest: hitTestDots,

  interpolate: tweenDots,

  outline(surface, mark, theme) {
    const bare = boxOfBare(mark);
    const box = bare ? grow(bare, 4) : grow(mark, 7);
    drawFocusRing(surface, box, bare ? 10 : box.width / 2, theme);
  },

  anchor: (mark) => ({ box: boxOfBare(mark) ?? mark, spinner: centerOf(mark), isSmall: true }),
};
