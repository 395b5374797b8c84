import { turnedBounds } from '../scene/label.js';
import { clamp, lerpBox, type Box } from '../geometry.js';
import { copyMark } from '../scene/mark.js';
import type { Tween } from '../scene/scene.js';
import { easingFor } from '../scene/tween.js';
import type { TileLabel, TileMark, TreemapScene } from './scene.js';

/** The share of the way, next to the outer picture, in which the group's old and new tilings fade into each other. */
const FADE = 0.14;
/** A label fades in while its tile grows by this share of its final size. */
const LABEL_FADE = 0.1;

/** The mark of the outer scene that stands for the top of the inner: its own, or else the smallest that holds it. */
function holderIn(outer: TileMark[], { tree, node }: TileMark): TileMark | undefined {
  const path = new Set(tree.path(node));
  const own = outer.find((mark) => mark.node === node && !mark.more);
  return own ?? outer.findLast((mark) => path.has(mark.node) && (!!mark.more || !mark.open));
}

/** Copies of the marks that lie in a group, itself included, and of the others. */
function splitAt(marks: TileMark[], group: TileMark): { inside: Placed[]; outside: Placed[] } {
  const copies = new Map<TileMark | undefined, TileMark>();
  const within = new Set<TileMark | undefined>([group]);
  const parts = { inside: [] as Placed[], outside: [] as Placed[] };
  for (const source of marks) {
    if (source.minor && !source.open) continue;
    if (within.has(source.parent)) within.add(source);
    const mark = copyMark(source);
    mark.parent = copies.get(source.parent);
    copies.set(source, mark);
    (within.has(source) ? parts.inside : parts.outside).push({ mark, source });
  }
  return parts;
}

interface Placed {
  mark: TileMark;
  source: TileMark;
}

/** A label while its tile is stretched. Text keeps its size, which is calmer and spares drawing each letter anew. */
function stretchedLabel({ label, width, height }: TileMark, scaleX: number, scaleY: number): TileLabel | undefined {
  if (!label || (scaleX >= 1 && scaleY >= 1)) return label;
  const box = turnedBounds(label, label.angle);
  // It fades in from when it first fits.
  const shown = (scale: number, needed: number): number =>
    scale >= 1 ? 1 : (scale - needed) / clamp(1 - needed, Number.EPSILON, LABEL_FADE);
  const opacity = Math.min(
    1,
    shown(scaleX, (box.x + box.width) / width),
    shown(scaleY, (box.y + box.height) / (label.barHeight || height)),
  );
  return opacity > 0 ? { ...label, opacity: label.opacity * opacity } : undefined;
}

/** Stretches marks as one piece, so that the box `from` comes to lie on `to`. */
function stretch(placed: Placed[], from: Box, to: Box, opacity: number, isEcho: boolean): void {
  const scaleX = to.width / from.width;
  const scaleY = to.height / from.height;
  for (const { mark, source } of placed) {
    mark.x = to.x + (source.x - from.x) * scaleX;
    mark.y = to.y + (source.y - from.y) * scaleY;
    mark.width = source.width * scaleX;
    mark.height = source.height * scaleY;
    mark.opacity = opacity;
    mark.isEcho = isEcho;
    if (source.label?.html) {
      mark.scale = source.scale * Math.min(1, scaleX, scaleY);
      mark.label = isEcho ? undefined : source.label;
    } else mark.label = stretchedLabel(source, scaleX, scaleY);
  }
}

/**
 * The way into a group or out of it, or undefined if the change is no such thing. The group grows as one piece, in its
 * new tiling, and pushes the rest out of the view. Moving each tile to its new place would make them cross.
 */
export function tweenDrill(from: TreemapScene, to: TreemapScene, hurried: boolean): Tween<TreemapScene> | undefined {
  const { tree } = to.marks[0];
  if (from.top === to.top || from.marks[0]?.tree !== tree || !tree.has(from.top)) return undefined;
  const goesIn = tree.isWithin(to.top, from.top);
  if (!goesIn && !tree.isWithin(from.top, to.top)) return undefined;
  const before = from.marks.filter((mark) => !mark.isEcho && mark.opacity > 0);
  const [outerMarks, innerMarks] = goesIn ? [before, to.marks] : [to.marks, before];
  const innerTop = innerMarks.find(({ node, more }) => node === (goesIn ? to : from).top && !more);
  const holder = innerTop && holderIn(outerMarks, innerTop);
  if (!holder) return undefined;

  const outer = splitAt(outerMarks, holder);
  const inner = splitAt(innerMarks, innerTop).inside;
  const marks = [...outer.outside, ...outer.inside, ...inner].map(({ mark }) => mark);
  const frame: TreemapScene = { ...to, marks, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const depth = goesIn ? t : 1 - t;
    const box = lerpBox(holder, innerTop, depth);
    const innerOpacity = Math.min(1, depth / FADE);
    stretch(outer.outside, holder, box, Math.min(1, (1 - depth) * 8), false);
    stretch(outer.inside, holder, box, innerOpacity < 1 ? 1 : 0, innerOpacity >= 0.5);
    stretch(inner, innerTop, box, innerOpacity, innerOpacity < 0.5);
    return frame;
  };
}
