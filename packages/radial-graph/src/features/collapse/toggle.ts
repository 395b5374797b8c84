import { centerOf, contains, grow, overlaps, type Box, type Styler, type Surface } from '@hierarchy-elements/core';
import type { DotMark, RadialScene } from '@hierarchy-elements/core/radial/scene';
import { TurnedBoxes, turnedLabelBox } from '@hierarchy-elements/core/scene/turned-boxes';

const RADIUS = 6.5;

/** Turns from the outer side of a dot, in the order in which they are tried. */
const TURNS = [0.9, -0.9, 0, 1.6, -1.6, 2.3, -2.3, Math.PI];

/** The place of the button that collapses a hovered node: beside it, and on no other dot or name. Undefined if there is no room. */
export function placeToggle(scene: RadialScene, emphasis: RadialScene | undefined, mark: DotMark): Box | undefined {
  const { x, y } = centerOf(mark);
  const outward = Math.atan2(y - scene.center.y, x - scene.center.x);
  const reach = Math.max(5, mark.radius + 1) + RADIUS + 1;
  const taken = new TurnedBoxes(scene);
  for (const other of scene.marks)
    if (other !== mark && overlaps(other, grow(mark, 3 * reach))) taken.take(grow(other, 1));
  // A pointer may have come by the name that the node has at rest.
  for (const other of [mark, ...(emphasis?.marks ?? [])]) if (other.label) taken.take(turnedLabelBox(other));
  return TURNS.map((turn) => {
    const center = { x: x + reach * Math.cos(outward + turn), y: y + reach * Math.sin(outward + turn) };
    return grow({ ...center, width: 0, height: 0 }, RADIUS);
  }).find(
    (box) =>
      contains(grow({ x: 0, y: 0, ...scene }, -RADIUS), box.x + RADIUS, box.y + RADIUS) &&
      taken.isFree(grow(box, -1.5)),
  );
}

export function drawToggle(surface: Surface, box: Box, { theme }: Styler): void {
  const { x, y } = centerOf(box);
  surface.rect(box, RADIUS, { fill: theme.background, stroke: theme.ink, strokeWidth: 1 }, 1);
  const sign = surface.path({ stroke: theme.ink, strokeWidth: 1.5 }, 1);
  sign.moveTo(x - 3.2, y);
  sign.lineTo(x + 3.2, y);
}
