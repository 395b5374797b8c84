import { centerOf, TAU } from '../geometry.js';
import { pairAreas, tweenArea } from '../scene/area-tween.js';
import { tweenDrill } from '../scene/drill-tween.js';
import type { AreaScene } from '../scene/drill.js';
import { blendLabels, drawLabel, type Label } from '../scene/label.js';
import { canBeHit, isPainted, type Mark } from '../scene/mark.js';
import { paintBlender, type Paint } from '../scene/paint.js';
import type { Renderer, Tween } from '../scene/scene.js';
import type { Surface } from '../scene/surface.js';
import { easingFor } from '../scene/tween.js';

/** A label has faded out when its circle is this much smaller or larger than it was set for. */
const LABEL_FADE = 0.2;
/** The focus ring of a smaller circle grows to this. */
const LEAST_RING = 5;

/** The stroke lies inside the radius. */
function drawCircle(surface: Surface, mark: Mark, paint: Paint, opacity: number, outer = mark.width / 2): void {
  const { x, y } = centerOf(mark);
  const radius = Math.max(0, outer - (paint.stroke ? (paint.strokeWidth ?? 1) / 2 : 0));
  const path = surface.path(paint, opacity);
  path.moveTo(x + radius, y);
  path.arc(x, y, radius, 0, TAU);
}

/** It keeps to the middle of its circle, or to the top of it. */
function stretchedLabel({ label, open }: Mark, scale: number): Label | undefined {
  if (!label) return undefined;
  const opacity = 1 - (open ? Math.abs(scale - 1) : Math.max(0, 1 - scale)) / LABEL_FADE;
  const { x, y } = centerOf(label);
  const place = { x: x * scale - label.width / 2, y: open ? label.y : y * scale - label.height / 2 };
  return opacity > 0 ? { ...label, ...place, opacity: label.opacity * opacity } : undefined;
}

function tweenCircles(from: AreaScene, to: AreaScene, hurried: boolean): Tween<AreaScene> {
  const { pairs, marks } = pairAreas(from.marks, to.marks);
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    for (const pair of pairs) {
      tweenArea(pair, t, blend);
      const labelOf = (end?: Mark): Label | undefined => end && stretchedLabel(end, pair.mark.width / end.width);
      pair.mark.label = blendLabels(labelOf(pair.from), labelOf(pair.to), t);
    }
    return { ...to, marks, emphasize: undefined };
  };
}

export const packRenderer: Renderer<AreaScene> = {
  draw(surface, scene, moving) {
    const marks = scene.marks.filter((mark) => isPainted(mark, scene, moving));
    for (const mark of marks) {
      surface.beginNode?.(mark);
      drawCircle(surface, mark, mark.paint, mark.opacity);
    }
    for (const mark of marks) {
      // The name of a group lies over its children.
      surface.beginNode?.(mark.open ? undefined : mark);
      if (!mark.isEcho) drawLabel(surface, mark);
    }
  },

  hitTest: ({ marks }, { x, y }) =>
    marks.findLast(
      (mark) => Math.hypot(centerOf(mark).x - x, centerOf(mark).y - y) <= mark.width / 2 && canBeHit(mark),
    ),

  interpolate: (from, to, hurried) => tweenDrill(from, to, hurried, stretchedLabel) ?? tweenCircles(from, to, hurried),

  outline(surface, mark, { background, accent }) {
    const radius = Math.max(LEAST_RING, mark.width / 2);
    drawCircle(surface, mark, { stroke: background, strokeWidth: 5 }, 1, radius);
    drawCircle(surface, mark, { stroke: accent, strokeWidth: 3 }, 1, radius);
  },

  anchor: (mark) => ({ box: mark, spinner: centerOf(mark) }),
};
