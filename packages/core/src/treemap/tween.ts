import type { Box, Point } from '../geometry.js';
import { blendLabels, turnedBounds, type Label } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import {
  followAncestors,
  pairMarks,
  type MarkPair,
  type Pairing,
  type PlaceAbsent,
  type Way,
} from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenBox, tweenStyle } from '../scene/tween.js';
import type { TileMark, TreemapScene } from './scene.js';

/** A tile keeps its place within the one that it goes with. */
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
function holderOf([top]: TileMark[], other: TileMark[]): TileMark | undefined {
  if (!top || top.tree !== other[0]?.tree) return undefined;
  const path = new Set(top.tree.path(top.node));
  return other.findLast((mark) => path.has(mark.node) && !mark.more);
}

/** What tiles without a matched ancestor go with: the outermost tile that both scenes have. */
function pivotOf({ pairs }: Pairing<TileMark>, from: TileMark[], to: TileMark[]): Way | undefined {
  let pivot: MarkPair<TileMark> | undefined;
  for (const pair of pairs) if (pair.from && pair.to && (!pivot || pair.mark.layer < pivot.mark.layer)) pivot = pair;
  if (pivot) return pivot;
  const outer = holderOf(to, from);
  if (outer) return { start: outer, end: to[0] };
  const inner = holderOf(from, to);
  return inner && { start: from[0], end: inner };
}

/** How far a tile has moved within its parent, as a share of the parent's size. */
function driftOf({ from, to }: MarkPair<TileMark>): number {
  if (!from?.parent || !to?.parent) return 0;
  const placeIn = (tile: Box, parent: Box): Point => ({
    x: (tile.x - parent.x) / parent.width,
    y: (tile.y - parent.y) / parent.height,
  });
  const before = placeIn(from, from.parent);
  const after = placeIn(to, to.parent);
  return Math.abs(before.x - after.x) + Math.abs(before.y - after.y);
}

function tweenTile(pair: MarkPair<TileMark>, t: number, blend: Blend): void {
  const { from, to, mark } = pair;
  tweenBox(pair, t);
  if (from && to) tweenStyle(mark, from, to, t, blend);
  // Tiles that fly out of the view stay solid for most of the way.
  else mark.opacity = (to ?? from)!.opacity * Math.min(1, presenceOf(pair, t) * 1.6);
  if (!from?.label && !to?.label) return;
  const fits = (label: Label): boolean => {
    const { x, y, width, height } = turnedBounds(label, label.angle);
    return (x + width) * mark.scale <= mark.width + 1 && (y + height) * mark.scale <= mark.height + 1;
  };
  mark.label = blendLabels(from?.label, to?.label, t, fits);
}

export function tweenTiles(from: TreemapScene, to: TreemapScene, hurried: boolean): Tween<TreemapScene> {
  const pairing = pairMarks(from.marks, to.marks);
  followAncestors(pairing, withinLeader, pivotOf(pairing, from.marks, to.marks));
  const reshuffles = pairing.pairs.some((pair) => driftOf(pair) > 0.2);
  const frame: TreemapScene = { ...to, marks: pairing.marks, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    frame.seamOpacity = reshuffles ? Math.min(1, 8 * t * (1 - t)) : 0;
    for (const pair of pairing.pairs) tweenTile(pair, t, blend);
    return frame;
  };
}
