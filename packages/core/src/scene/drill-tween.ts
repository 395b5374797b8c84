import { lerpBox, type Box } from '../geometry.js';
import type { AreaScene } from './drill.js';
import type { Label } from './label.js';
import { copyMark, type Mark } from './mark.js';
import type { Tween } from './scene.js';
import { easingFor } from './tween.js';

/** The share of the way, next to the outer picture, in which the group's old and new layouts fade into each other. */
const FADE = 0.14;
/** Gives the label of a mark while that is stretched. Text keeps its size, which is calmer, and no letter has to be drawn anew. */
type LabelStretcher<Kind extends Mark> = (mark: Kind, scaleX: number, scaleY: number) => Label | undefined;

/** The mark of the outer scene that stands for the top of the inner: its own, or else the smallest that holds it. */
function holderIn(outer: Mark[], { tree, node }: Mark): Mark | undefined {
  const path = new Set(tree.path(node));
  const own = outer.find((mark) => mark.node === node && !mark.more);
  return own ?? outer.findLast((mark) => path.has(mark.node) && (!!mark.more || !mark.open));
}

/** Copies of the marks that lie in a group, itself included, and of the others. */
function splitAt(marks: Mark[], group: Mark): { inside: Placed[]; outside: Placed[] } {
  const copies = new Map<Mark | undefined, Mark>();
  const within = new Set<Mark | undefined>([group]);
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
  mark: Mark;
  source: Mark;
}

/** Stretches marks as one piece, so that the box `from` comes to lie on `to`. */
function stretch(
  placed: Placed[],
  from: Box,
  to: Box,
  opacity: number,
  isEcho: boolean,
  stretchedLabel: LabelStretcher<Mark>,
): void {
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
 * new layout, and pushes the rest out of the view. Moving each mark to its new place would make them cross.
 */
export function tweenDrill<Own extends AreaScene>(
  from: Own,
  to: Own,
  hurried: boolean,
  stretchedLabel: LabelStretcher<Own['marks'][number]>,
): Tween<Own> | undefined {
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
  const frame: Own = { ...to, marks, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const depth = goesIn ? t : 1 - t;
    const box = lerpBox(holder, innerTop, depth);
    const innerOpacity = Math.min(1, depth / FADE);
    stretch(outer.outside, holder, box, Math.min(1, (1 - depth) * 8), false, stretchedLabel);
    stretch(outer.inside, holder, box, innerOpacity < 1 ? 1 : 0, innerOpacity >= 0.5, stretchedLabel);
    stretch(inner, innerTop, box, innerOpacity, innerOpacity < 0.5, stretchedLabel);
    return frame;
  };
}
