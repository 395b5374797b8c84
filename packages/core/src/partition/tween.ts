import { clamp, lerp, lerpBox } from '../geometry.js';
import { paintBlender } from '../scene/paint.js';
import { pairMarks, type MarkPair } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenStyle } from '../scene/tween.js';
import { calloutLabel } from './callouts.js';
import type { Callout, PartitionScene, SetLabel, SliceMark, Span } from './scene.js';

/** Where a span would be in the other scene, given a mark that is `here` in its own and `there` in that. */
function carried(span: Span, here: Span, there: Span): Span {
  const along = (there.end - there.start) / (here.end - here.start) || 0;
  const deep = (there.far - there.near) / (here.far - here.near) || 1;
  const share = (value: number): number => clamp(there.start + (value - here.start) * along, 0, 1);
  const depth = (value: number): number => clamp(there.far + (value - here.far) * deep, 0, 1);
  return { start: share(span.start), end: share(span.end), near: depth(span.near), far: depth(span.far) };
}

const presenceAtEnds = (t: number): number => 1 - 6 * Math.min(t, 1 - t);

/** A callout stays only where it does not move. */
function movingCallout({ from, to }: MarkPair<SliceMark>, t: number): Callout | undefined {
  const [before, after] = [from?.callout, to?.callout];
  if (before && after && JSON.stringify(before.leader) === JSON.stringify(after.leader)) return after;
  const callout = t < 0.5 ? before : after;
  const opacity = (callout?.label.opacity ?? 0) * presenceAtEnds(t);
  return callout && opacity > 0 ? { ...callout, label: { ...callout.label, opacity } } : undefined;
}

/** The label of a mark in motion. One that changes is gone for most of the way, where neither would fit. */
function movingLabel({ from, to }: MarkPair<SliceMark>, t: number): SetLabel | undefined {
  const [before, after] = [from?.setLabel, to?.setLabel];
  const isAlike =
    before &&
    after &&
    before.width === after.width &&
    before.height === after.height &&
    before.direction === after.direction;
  if (isAlike) return after;
  const label = t < 0.5 ? before : after;
  const presence = presenceAtEnds(t);
  return label && presence > 0 ? { ...label, opacity: label.opacity * presence } : undefined;
}

/** Marks that come or go keep their place beside one that stays, which gives the sweep of arcs and the slide of bars. */
export function tweenSlices(from: PartitionScene, to: PartitionScene, hurried: boolean): Tween<PartitionScene> {
  const { shape, rtl } = to;
  const { pairs, marks, byMark } = pairMarks(from.shape.key === shape.key ? from.marks : [], to.marks);
  const stays = (pair: MarkPair<SliceMark> | undefined): boolean => !!pair?.from && !!pair.to;
  const fallback = pairs.find(stays);
  const ways = pairs.map((pair): [Span, Span] => {
    if (pair.from && pair.to) return [pair.from.span, pair.to.span];
    const { span, parent } = (pair.to ?? pair.from)!;
    let above = parent;
    while (above && !stays(byMark.get(above))) above = above.parent;
    const leader = above ? byMark.get(above) : fallback;
    if (!leader) return [span, span];
    const [before, after] = [leader.from!.span, leader.to!.span];
    return pair.to ? [carried(span, after, before), span] : [span, carried(span, before, after)];
  });
  const frame: PartitionScene = { ...to, marks, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    const field = lerpBox(from.field, to.field, t);
    frame.field = field;
    frame.total = from.total && to.total;
    for (const pair of pairs) {
      const { mark } = pair;
      const [a, b] = ways[pair.index];
      const span = {
        start: lerp(a.start, b.start, t),
        end: lerp(a.end, b.end, t),
        near: lerp(a.near, b.near, t),
        far: lerp(a.far, b.far, t),
      };
      Object.assign(mark, shape.boundsOf(span, field), { span, field });
      if (pair.from && pair.to) tweenStyle(mark, pair.from, pair.to, t, blend);
      else mark.opacity = (pair.to ?? pair.from)!.opacity * presenceOf(pair, t);
      mark.setLabel = movingLabel(pair, t);
      mark.callout = movingCallout(pair, t);
      const html = [pair.to?.label, pair.from?.label].find((label) => label?.html);
      if (html) {
        const room = shape.uprightRoom(mark, frame);
        mark.label = { ...html, ...room, x: room.x - mark.x, y: room.y - mark.y };
      } else mark.label = mark.setLabel ? shape.place(mark.setLabel, mark, frame, rtl) : calloutLabel(mark);
    }
    return frame;
  };
}
