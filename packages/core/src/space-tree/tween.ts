import { easeSinInOut } from 'd3-ease';
import { evenly, onLeader, pairEdges, tweenEdge, type EdgePair, type Progress } from '../edges/edge-tween.js';
import { clamp, lerp, lerpBox, shorterArc } from '../geometry.js';
import { blendLabels } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import { followAncestors, pairMarks, type MarkPair } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenBox, tweenStyle } from '../scene/tween.js';
import { STRAIGHT } from './cards/card.js';
import type { CardMark, SpaceTreeScene, TreeEdge } from './scene.js';
import { mapOffsets } from './edges/route.js';

/** Cards leave, the rest move, and new cards enter, with some overlap. A stage that has no cards takes no time. */
function inStages(pairs: MarkPair<CardMark>[]): (time: number) => Progress {
  const someLeave = pairs.some((pair) => !pair.to);
  const someEnter = pairs.some((pair) => !pair.from);
  return (time) => {
    const stage = (start: number, end: number): number => easeSinInOut(clamp((time - start) / (end - start), 0, 1));
    return {
      leave: stage(0, someEnter ? 0.3 : 0.5),
      move: stage(someLeave ? 0.22 : 0, someEnter ? 0.7 : 1),
      enter: stage(someLeave ? 0.6 : 0.4, 1),
    };
  };
}

function tweenCard(pair: MarkPair<CardMark>, progress: Progress, blend: Blend): void {
  const { from, to, leader, mark } = pair;
  if (from && to) {
    const t = progress.move;
    tweenBox(pair, t);
    tweenStyle(mark, from, to, t, blend);
    mark.toggle = (t < 0.5 ? from : to).toggle;
    mark.trim = (t < 0.5 ? from : to).trim;
    mark.label = blendLabels(from.label, to.label, t);
    return;
  }
  const t = to ? progress.enter : progress.leave;
  tweenBox(pair, t);
  if (leader) {
    // A card that comes or goes in a stage of its own rides along with its leader all the same.
    const lag = progress.move - t;
    mark.x += lag * (leader.end.x - leader.start.x);
    mark.y += lag * (leader.end.y - leader.start.y);
  }
  const { opacity, label, toggle } = (to ?? from)!;
  const presence = presenceOf(pair, t);
  // Cards overlap as they slide in and out, so their text comes last and goes first.
  const textPresence = presence ** 5;
  mark.opacity = opacity * presence;
  mark.label = label && { ...label, opacity: label.opacity * textPresence };
  mark.toggle = textPresence > 0.4 ? toggle : undefined;
}

/** A dotted line that keeps its shape moves with the cards. One that takes another way fades out, and in again. */
function tweenDotted({ from, to, edge }: EdgePair<TreeEdge>, { move }: Progress): void {
  const [before, after] = [from?.via, to?.via];
  if (before && before.length === after?.length) {
    edge.via = before.map(({ x, y }, index) => ({
      x: lerp(x, after[index].x, move),
      y: lerp(y, after[index].y, move),
    }));
    return;
  }
  const isEarly = move < 0.5;
  const shown = isEarly ? before : after;
  edge.via = shown ?? edge.via;
  edge.opacity *= shown ? Math.max(0, 1 - 8 * (isEarly ? move : 1 - move)) : 0;
}

/** A line through other levels moves with the cards if it crosses as many as before. Or else it fades out, and in again. */
function tweenPasses({ from, to, edge }: EdgePair<TreeEdge>, { move }: Progress): void {
  const [before, after] = [from?.passes ?? [], to?.passes ?? []];
  const isEarly = move < 0.5;
  if (before.length === after.length) edge.passes = before.map((pass, index) => lerpBox(pass, after[index], move));
  else {
    edge.passes = isEarly ? before : after;
    edge.opacity *= Math.max(0, 1 - 8 * (isEarly ? move : 1 - move));
  }
}

function tweenTreeEdge(pair: EdgePair<TreeEdge>, progress: Progress, blend: Blend): void {
  const { from, to, edge } = pair;
  tweenEdge(pair, progress, blend);
  if (edge.via) return tweenDotted(pair, progress);
  if (from?.passes || to?.passes) tweenPasses(pair, progress);
  if (!from || !to) {
    // The course folds up with the card, which slides out from under its parent.
    const { offsets } = (to ?? from)!;
    const presence = to ? progress.enter : 1 - progress.leave;
    edge.offsets =
      offsets === STRAIGHT ? offsets : mapOffsets((name) => offsets[name] * (name === 'exit' ? 1 : presence));
    return;
  }
  if (from.offsets !== to.offsets)
    edge.offsets = mapOffsets((name) => lerp(from.offsets[name], to.offsets[name], progress.move));
  edge.angle = from.angle + shorterArc(from.angle, to.angle) * progress.move;
}

export function tweenCards(from: SpaceTreeScene, to: SpaceTreeScene, hurried: boolean): Tween<SpaceTreeScene> {
  const pairing = pairMarks(from.marks, to.marks);
  followAncestors(pairing, onLeader);
  const edgePairs = pairEdges(from.edges, to.edges, pairing);
  const progressAt = hurried ? (time: number) => evenly(easingFor(hurried)(time)) : inStages(pairing.pairs);
  const frame = { ...to, marks: pairing.marks, edges: edgePairs.map(({ edge }) => edge), emphasize: undefined };
  return (time) => {
    const progress = progressAt(time);
    const blend = paintBlender(progress.move);
    for (const pair of pairing.pairs) tweenCard(pair, progress, blend);
    for (const pair of edgePairs) tweenTreeEdge(pair, progress, blend);
    return frame;
  };
}
