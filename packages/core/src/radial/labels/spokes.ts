import { centerOf, type Point, type Size } from '../../geometry.js';
import type { TurnedBox } from '../../scene/turned-boxes.js';
import type { DotMark } from '../scene.js';

/** The px between a dot and its label. */
export const LABEL_GAP = 4.5;
const ARROW_GAP = 9;
/** Labels along the radius may shrink to this size. */
export const LEAST_FONT_SIZE = 9;

/** A box along the radius through a dot, on its outer (1) or inner (-1) side, and never upside down. */
export function alongSpoke(mark: DotMark, center: Point, side: 1 | -1, { width, height }: Size): TurnedBox {
  const { x, y } = centerOf(mark);
  const outward = Math.atan2(y - center.y, x - center.x);
  const gap = mark.hasArrows && (side < 0 || mark.open) ? ARROW_GAP : LABEL_GAP - 1;
  const reach = side * (mark.width / 2 + gap + width / 2);
  const upright = outward - Math.PI * Math.round(outward / Math.PI);
  return {
    x: x + reach * Math.cos(outward) - width / 2,
    y: y + reach * Math.sin(outward) - height / 2,
    width,
    height,
    angle: (upright * 180) / Math.PI,
  };
}

/** Turns a label that lies along the radius to where its dot has moved. */
export function followSpoke(mark: DotMark, center: Point): void {
  const { label } = mark;
  if (!label?.spoke) return;
  const box = alongSpoke(mark, center, label.spoke, label);
  mark.label = { ...label, ...box, x: box.x - mark.x, y: box.y - mark.y };
}
