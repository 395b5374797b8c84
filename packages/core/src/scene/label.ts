import { centerOf, lerp, project, type Box, type Point, type View } from '../geometry.js';
import type { TextStyle } from './styler.js';
import type { Surface } from './surface.js';
import type { TextRun } from './text.js';

/** A label. Its box is measured from the mark's top left and its runs from the box, both before the mark's `scale`. */
export interface Label extends Box {
  /** The name as drawn. */
  text: string;
  /** What stands with it, as drawn. */
  detail?: string;
  runs: TextRun[];
  /** The box is turned about its centre, by so many degrees clockwise. */
  angle?: number;
  /** It lies along a radius, on the outer (1) or inner (-1) side of its mark. */
  spoke?: 1 | -1;
  /** The page supplies HTML for the box. */
  html?: boolean;
  /** In an export: draws that HTML, with the corner of the box and its scale given as a view. */
  drawHtml?(surface: Surface, at: View, opacity: number): void;
  /** The colour that HTML inherits, which is readable on the mark. */
  color?: string;
  /** The colour of the node, for HTML that draws the whole of it. */
  tone?: string;
  /** The part states of the node whose HTML this is. */
  states?: string;
  /** The colour of an outline that keeps the text readable over lines. */
  halo?: string;
  opacity: number;
}

/** The place for a label that the page renders. */
export const htmlLabel = (box: Box, text: string, { color, states, opacity }: TextStyle): Label => ({
  ...box,
  text,
  runs: [],
  html: true,
  color,
  states,
  opacity,
});

/** What a label is placed by: the corner and the scale of its mark. */
interface Labelled extends Point {
  label?: Label;
  scale: number;
  opacity: number;
}

/** The smallest upright box round a box that is turned about its centre. */
export function turnedBounds(box: Box, degrees = 0): Box {
  if (!degrees) return box;
  const cos = Math.abs(Math.cos((degrees * Math.PI) / 180));
  const sin = Math.abs(Math.sin((degrees * Math.PI) / 180));
  const width = box.width * cos + box.height * sin;
  const height = box.width * sin + box.height * cos;
  const { x, y } = centerOf(box);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Where a mark's label is in the view, before it is turned. */
export function labelBox({ x, y, label, scale }: Labelled): Box | undefined {
  return label && project(label, { x, y, k: scale });
}

/** Draws a mark's label. One that is HTML is drawn only in an export. */
export function drawLabel(surface: Surface, mark: Labelled): void {
  const { label, scale } = mark;
  if (!label) return;
  const opacity = label.opacity * mark.opacity;
  if (opacity <= 0) return;
  const x = mark.x + label.x * scale;
  const y = mark.y + label.y * scale;
  label.drawHtml?.(surface, { x, y, k: scale }, opacity);
  const draw = (): void => {
    for (const run of label.runs) surface.text(run, x, y, scale, opacity, label.halo);
  };
  if (label.angle) surface.turned(centerOf(labelBox(mark)!), label.angle, draw);
  else draw();
}

/** Whether one label can slide into the place of another, with no jump in its size, its lines or its direction. */
function isSetAlike(from: Label, to: Label): boolean {
  const [a] = from.runs;
  const [b] = to.runs;
  return (
    from.text === to.text &&
    a?.text === b?.text &&
    a?.font.size === b?.font.size &&
    (from.angle === to.angle || !!(from.spoke && to.spoke))
  );
}

/** The label a fraction `t` of the way between two. One that does not `fit` its mark in this frame is left out. */
export function blendLabels(
  from: Label | undefined,
  to: Label | undefined,
  t: number,
  fits: (label: Label) => boolean = () => true,
): Label | undefined {
  if (from && to && (to.html || isSetAlike(from, to))) {
    const place = { x: lerp(from.x, to.x, t), y: lerp(from.y, to.y, t), opacity: lerp(from.opacity, to.opacity, t) };
    const size = to.html && { width: lerp(from.width, to.width, t), height: lerp(from.height, to.height, t) };
    const candidates = (t < 0.5 ? [from, to] : [to, from]).map((label) => ({ ...label, ...place, ...size }));
    return to.html ? candidates[0] : candidates.find(fits);
  }
  const label = crossfadeLabels(from, to, t);
  return label && fits(label) ? label : undefined;
}

/** One fades out before the other fades in, so that they never overprint. */
export function crossfadeLabels(from: Label | undefined, to: Label | undefined, t: number): Label | undefined {
  const label = t < 0.5 ? from : to;
  return label && { ...label, opacity: label.opacity * Math.abs(1 - 2 * t) };
}
