import { evenly, onLeader, pairEdges, tweenEdge } from '../edges/edge-tween.js';
import { boundsOf, centerOf, clamp, lerp, project, shorterArc, type Box } from '../geometry.js';
import { blendLabels, crossfadeLabels } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import { followAncestors, pairMarks, type MarkPair, type Way } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenBox, tweenStyle } from '../scene/tween.js';
import { fromPolar, toPolar, type RingSpace } from './ellipse.js';
import { dropCollidingLabels } from './labels/label-space.js';
import { followSpoke } from './labels/spokes.js';
import type { DotMark, RadialScene, Ring } from './scene.js';

/** A way round the centre, in polar coordinates. */
interface PolarPath {
  startRadius: number;
  endRadius: number;
  startAngle: number;
  sweep: number;
}

/** The centre itself moves `from` one point `to` another. A dot on it has no angle, so it takes that of its other end. */
function polarPath(way: Way, from: RingSpace, to: RingSpace): PolarPath {
  const start = toPolar(from, centerOf(way.start));
  const end = toPolar(to, centerOf(way.end));
  const startAngle = start.radius < 0.01 ? end.angle : start.angle;
  const sweep = end.radius < 0.01 ? 0 : shorterArc(startAngle, end.angle);
  return { startRadius: start.radius, endRadius: end.radius, startAngle, sweep };
}

function placeOnPath(mark: DotMark, path: PolarPath, space: RingSpace, t: number): void {
  const { x, y } = fromPolar(space, lerp(path.startRadius, path.endRadius, t), path.startAngle + path.sweep * t);
  mark.x = x - mark.width / 2;
  mark.y = y - mark.height / 2;
}

/** A swing can lead out of the box. The frame then draws back and shifts, just so far that the `kept` marks stay inside. */
function keepInside(frame: RadialScene, kept: DotMark[]): void {
  const bounds = boundsOf(kept);
  const k = Math.min(1, frame.width / bounds.width, frame.height / bounds.height);
  const x = clamp(bounds.x, 0, frame.width - bounds.width * k) - bounds.x * k;
  const y = clamp(bounds.y, 0, frame.height - bounds.height * k) - bounds.y * k;
  for (const mark of frame.marks) Object.assign(mark, project(mark, { x, y, k }), { radius: mark.radius * k });
  for (const ring of frame.rings) ring.radius *= k;
  frame.center = { x: frame.center.x * k + x, y: frame.center.y * k + y };
}

/** Whether a label can slide to its new place without passing over its dot. */
function isOnSameSide(from: DotMark, to: DotMark): boolean {
  if (!from.label || !to.label || from.label.spoke || to.label.spoke) return from.label?.spoke === to.label?.spoke;
  const sidesOf = ({ label, width, height }: DotMark): boolean[] => [
    label!.x >= width,
    label!.x + label!.width <= 0,
    label!.y >= height,
    label!.y + label!.height <= 0,
  ];
  const after = sidesOf(to);
  return sidesOf(from).some((isThere, side) => isThere && after[side]);
}

function tweenDot(pair: MarkPair<DotMark>, t: number, blend: Blend): void {
  const { from, to, mark } = pair;
  tweenBox(pair, t);
  mark.radius = mark.width / 2;
  if (from && to) {
    tweenStyle(mark, from, to, t, blend);
    mark.label = isOnSameSide(from, to)
      ? blendLabels(from.label, to.label, t)
      : crossfadeLabels(from.label, to.label, t);
  } else {
    const { opacity, label } = (to ?? from)!;
    mark.opacity = opacity * presenceOf(pair, t);
    mark.label = label;
  }
}

function tweenRings(from: Ring[], to: Ring[], t: number): Ring[] {
  return Array.from({ length: Math.max(from.length, to.length) }, (_, index) => {
    const before = from.at(index);
    const after = to.at(index);
    return {
      radius: lerp((before ?? after)!.radius, (after ?? before)!.radius, t),
      paint: (after ?? before)!.paint,
      opacity: lerp(before?.opacity ?? 0, after?.opacity ?? 0, t),
    };
  });
}

export function tweenDots(from: RadialScene, to: RadialScene, hurried: boolean): Tween<RadialScene> {
  const before = from.detail?.matching(to) ?? from;
  const after = to.detail?.matching(from) ?? to;
  const pairing = pairMarks(before.marks, after.marks);
  followAncestors(pairing, onLeader);
  const { pairs, marks } = pairing;
  const paths = to.isPolar ? pairs.map((pair) => polarPath(pair, from, to)) : undefined;
  const isInside = ({ x, y, width, height }: Box): boolean =>
    x >= 0 && y >= 0 && x + width <= to.width && y + height <= to.height;
  const kept = pairs.filter(({ start, end }) => isInside(start) && isInside(end)).map(({ mark }) => mark);
  const edgePairs = pairEdges(before.edges, after.edges, pairing);
  const edges = edgePairs.map(({ edge }) => edge);
  const frame: RadialScene = { ...to, marks, edges, bands: undefined, detail: undefined, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    const progress = evenly(t);
    frame.center = { x: lerp(from.center.x, to.center.x, t), y: lerp(from.center.y, to.center.y, t) };
    frame.stretch = lerp(from.stretch, to.stretch, t);
    frame.rings = tweenRings(from.rings, to.rings, t);
    for (const pair of pairs) {
      tweenDot(pair, t, blend);
      if (paths) placeOnPath(pair.mark, paths[pair.index], frame, t);
    }
    if (!kept.every(isInside)) keepInside(frame, kept);
    for (const mark of marks) followSpoke(mark, frame.center);
    frame.curvature = lerp(from.curvature, to.curvature, t);
    for (const pair of edgePairs) {
      tweenEdge(pair, progress, blend);
      if (pair.from && pair.to) pair.edge.bow = lerp(pair.from.bow, pair.to.bow, t);
    }
    dropCollidingLabels(marks, frame);
    return frame;
  };
}
