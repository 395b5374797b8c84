import { evenly, onLeader, pairEdges, tweenEdge } from '../edges/edge-tween.js';
import { lerp, shorterArc, type Point } from '../geometry.js';
import { blendLabels, crossfadeLabels } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import { followAncestors, pairMarks, type MarkPair, type Way } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenBox, tweenStyle } from '../scene/tween.js';
import { dropCollidingLabels } from './labels/placer.js';
import type { DotMark, RadialScene, Ring } from './scene.js';
import { followSpoke } from './labels/spokes.js';

/** A way round the centre, in polar coordinates. */
interface PolarPath {
  startRadius: number;
  endRadius: number;
  startAngle: number;
  sweep: number;
}

/** The centre itself moves `from` one point `to` another. A dot on it has no angle, so it takes that of its other end. */
function polarPath({ start, end }: Way, from: Point, to: Point): PolarPath {
  const x0 = start.x + start.width / 2 - from.x;
  const y0 = start.y + start.height / 2 - from.y;
  const x1 = end.x + end.width / 2 - to.x;
  const y1 = end.y + end.height / 2 - to.y;
  const startRadius = Math.sqrt(x0 * x0 + y0 * y0);
  const endRadius = Math.sqrt(x1 * x1 + y1 * y1);
  const startAngle = startRadius < 0.01 ? Math.atan2(y1, x1) : Math.atan2(y0, x0);
  const sweep = endRadius < 0.01 ? 0 : shorterArc(startAngle, Math.atan2(y1, x1));
  return { startRadius, endRadius, startAngle, sweep };
}

function placeOnPath(mark: DotMark, path: PolarPath, center: Point, t: number): void {
  const radius = lerp(path.startRadius, path.endRadius, t);
  const angle = path.startAngle + path.sweep * t;
  mark.x = center.x + radius * Math.cos(angle) - mark.width / 2;
  mark.y = center.y + radius * Math.sin(angle) - mark.height / 2;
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
  const paths = to.isPolar ? pairs.map((pair) => polarPath(pair, from.center, to.center)) : undefined;
  const edgePairs = pairEdges(before.edges, after.edges, pairing);
  const edges = edgePairs.map(({ edge }) => edge);
  const frame: RadialScene = { ...to, marks, edges, bands: undefined, detail: undefined, emphasize: undefined };
  return (time) => {
    const t = easingFor(hurried)(time);
    const blend = paintBlender(t);
    const progress = evenly(t);
    frame.center = { x: lerp(from.center.x, to.center.x, t), y: lerp(from.center.y, to.center.y, t) };
    frame.rings = tweenRings(from.rings, to.rings, t);
    for (const pair of pairs) {
      tweenDot(pair, t, blend);
      if (paths) placeOnPath(pair.mark, paths[pair.index], frame.center, t);
      followSpoke(pair.mark, frame.center);
    }
    frame.curvature = lerp(from.curvature, to.curvature, t);
    for (const pair of edgePairs) {
      tweenEdge(pair, progress, blend);
      if (pair.from && pair.to) pair.edge.bow = lerp(pair.from.bow, pair.to.bow, t);
    }
    dropCollidingLabels(marks, frame);
    return frame;
  };
}
