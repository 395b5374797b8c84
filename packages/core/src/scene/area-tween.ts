import type { Mark } from './mark.js';
import type { Blend } from './paint.js';
import { type PlaceAbsent, type Pairing, type Way, type MarkPair, pairMarks, followAncestors } from './pairing.js';
import { tweenBox, tweenStyle, presenceOf } from './tween.js';

/** A mark keeps its place within the one that it goes with. */
const withinLeader: PlaceAbsent = (mark, here, there) => {
  const scaleX = there.width / here.width || 0;
  const scaleY = there.height / here.height || 0;
  return {
    x: there.x + (mark.x - here.x) * scaleX,
    y: there.y + (mark.y - here.y) * scaleY,
    width: mark.width * scaleX,
    height: mark.height * scaleY,
  };
};

/** The mark of `other` that holds the top of `marks`, when a jump between levels leaves them no mark in common. */
function holderOf([top]: Mark[], other: Mark[]): Mark | undefined {
  if (!top || top.tree !== other[0]?.tree) return undefined;
  const path = new Set(top.tree.path(top.node));
  return other.findLast((mark) => path.has(mark.node) && !mark.more);
}

/** What marks without a matched ancestor go with: the outermost mark that both scenes have. */
function pivotOf({ pairs }: Pairing<Mark>, from: Mark[], to: Mark[]): Way | undefined {
  let pivot: MarkPair<Mark> | undefined;
  for (const pair of pairs) if (pair.from && pair.to && (!pivot || pair.mark.layer < pivot.mark.layer)) pivot = pair;
  if (pivot) return pivot;
  const outer = holderOf(to, from);
  if (outer) return { start: outer, end: to[0] };
  const inner = holderOf(from, to);
  return inner && { start: from[0], end: inner };
}

/** Pairs the marks of charts whose children lie inside their parents. */
export function pairAreas<Kind extends Mark>(from: Kind[], to: Kind[]): Pairing<Kind> {
  const pairing = pairMarks(from, to);
  followAncestors(pairing, withinLeader, pivotOf(pairing, from, to));
  return pairing;
}

/** All of a mark but its label. */
export function tweenArea(pair: MarkPair<Mark>, t: number, blend: Blend): void {
  const { from, to, mark } = pair;
  tweenBox(pair, t);
  if (from && to) tweenStyle(mark, from, to, t, blend);
  // Marks that fly out of the view stay solid for most of the way.
  else mark.opacity = (to ?? from)!.opacity * Math.min(1, presenceOf(pair, t) * 1.6);
}
