import { centerOf } from '../geometry.js';
import { drawLabel } from '../scene/label.js';
import { canBeHit, isPainted } from '../scene/mark.js';
import type { Renderer } from '../scene/scene.js';
import { RIM, type PartitionScene, type PartitionShape, type SliceMark } from './scene.js';
import { tweenSlices } from './tween.js';

/** The sign that a branch goes deeper lies between these px beyond it. */
const SIGN = { from: 1.5, to: RIM - 1 };

/** A strip of a mark's colour, just beyond it. */
function signOf(mark: SliceMark, shape: PartitionShape): SliceMark {
  const { span, field } = mark;
  const depth = shape.depthOf(field);
  return { ...mark, span: { ...span, near: span.far + SIGN.from / depth, far: span.far + SIGN.to / depth } };
}

export const partitionRenderer: Renderer<PartitionScene> = {
  draw(surface, scene, moving) {
    const { shape, ground } = scene;
    const marks = scene.marks.filter(
      (mark) => isPainted(mark, scene, moving) && mark.span.end > mark.span.start && mark.span.far > mark.span.near,
    );
    const signs = marks.filter((mark) => mark.goesDeeper && !moving).map((mark) => signOf(mark, shape));
    for (const mark of marks) if (!mark.paint.stroke) shape.fill(surface, mark, mark.paint);
    for (const sign of signs) shape.fill(surface, sign, { fill: sign.paint.fill });
    // Sectors cannot leave a gap of even width, so lines part them.
    const line = { stroke: ground, strokeWidth: 1 };
    for (const { span, field, opacity } of shape.arcOf ? [...marks, ...signs] : [])
      shape.trace(surface.path(line, opacity), span, field);
    for (const mark of marks) if (mark.paint.stroke) shape.fill(surface, mark, mark.paint);
    for (const mark of marks) drawLabel(surface, mark);
  },

  hitTest: ({ marks, shape }, point) => marks.findLast((mark) => canBeHit(mark) && shape.contains(mark, point)),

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
