import { centerOf, contains } from '../geometry.js';
import { drawLabel } from '../scene/label.js';
import { canBeHit, isPainted } from '../scene/mark.js';
import type { Renderer } from '../scene/scene.js';
import type { Surface } from '../scene/surface.js';
import { RIM, type Callout, type PartitionScene, type PartitionShape, type SliceMark } from './scene.js';
import { tweenSlices } from './tween.js';

/** The sign that a branch goes deeper lies between these px beyond it. */
const SIGN = { from: 1.5, to: RIM - 1 };

/** Lines between sectors of fewer px would make a moiré. */
const LEAST_PARTED = 2.5;

/** A strip of a mark's colour, just beyond it. */
function signOf(mark: SliceMark, shape: PartitionShape): SliceMark {
  const { span, field } = mark;
  const depth = shape.depthOf(field);
  return { ...mark, span: { ...span, near: span.far + SIGN.from / depth, far: span.far + SIGN.to / depth } };
}

function drawLeader(surface: Surface, { leader: [start, ...rest], paint, label }: Callout): void {
  const path = surface.path(paint, label.opacity);
  path.moveTo(start.x, start.y);
  for (const { x, y } of rest) path.lineTo(x, y);
}

export const partitionRenderer: Renderer<PartitionScene> = {
  draw(surface, scene, moving) {
    const { shape, ground } = scene;
    const marks = scene.marks.filter(
      (mark) => isPainted(mark, scene, moving) && mark.span.end > mark.span.start && mark.span.far > mark.span.near,
    );
    const signs = marks.filter((mark) => mark.goesDeeper && !moving).map((mark) => signOf(mark, shape));
    const fill = (mark: SliceMark): void => {
      surface.beginNode?.(mark);
      shape.fill(surface, mark, mark.paint);
      surface.beginNode?.();
    };
    for (const mark of marks) if (!mark.paint.stroke) fill(mark);
    for (const sign of signs) shape.fill(surface, sign, { fill: sign.paint.fill });
    // Sectors cannot leave a gap of even width, so lines part them.
    const line = { stroke: ground, strokeWidth: 1 };
    for (const { span, field, opacity } of shape.arcOf ? [...marks, ...signs] : [])
      if (shape.lengthAt(span.far, field) * (span.end - span.start) >= LEAST_PARTED)
        shape.trace(surface.path(line, opacity), span, field);
    for (const mark of marks) if (mark.paint.stroke) fill(mark);
    for (const { callout } of marks) if (callout) drawLeader(surface, callout);
    for (const mark of marks) {
      // A name that is called out lies over other slices.
      surface.beginNode?.(mark.callout ? undefined : mark);
      drawLabel(surface, mark);
    }
    surface.beginNode?.();
    drawLabel(surface, { x: 0, y: 0, label: scene.total, scale: 1, opacity: 1 });
    if (scene.thumb) surface.rect(scene.thumb, 2, scene.thumb.paint, 1);
  },

  hitTest: ({ marks, shape }, point) =>
    marks.findLast(
      (mark) =>
        canBeHit(mark) &&
        (shape.contains(mark, point) || (!!mark.callout && contains(mark.callout.label, point.x, point.y))),
    ),

  interpolate: tweenSlices,

  outline(surface, { span, field, shape }, { background, accent }) {
    for (const paint of [
      { stroke: background, strokeWidth: 5 },
      { stroke: accent, strokeWidth: 2.5 },
    ])
      shape.trace(surface.path(paint, 1), span, field);
  },

  arcOf: (mark) => mark.shape.arcOf?.(mark),

  anchor(mark) {
    const box = mark.shape.uprightRoom(mark, { width: Infinity, height: Infinity });
    return { box, spinner: centerOf(box) };
  },
};
