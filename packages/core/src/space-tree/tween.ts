import { easeSinInOut } from 'd3-ease';
import { evenly, onLeader, pairEdges, tweenEdge, type EdgePair, type Progress } from '../edges/edge-tween.js';
import { clamp, lerp, shorterArc } from '../geometry.js';
import { blendLabels } from '../scene/label.js';
import { paintBlender, type Blend } from '../scene/paint.js';
import { followAncestors, pairMarks, type MarkPair } from '../scene/pairing.js';
import type { Tween } from '../scene/scene.js';
import { easingFor, presenceOf, tweenBox, tweenStyle } from '../scene/tween.js';
import type { CardMark, SpaceTreeScene, TreeEdge } from './scene.js';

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
    mark.badge = (t < 0.5 ? from : to).badge;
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
  const { opacity, label, badge } = (to ?? from)!;
  const presence = presenceOf(pair, t);
  // Cards overlap as they slide in and out, so their text comes last and goes first.
  const textPresence = presence ** 5;
  mark.opacity = opacity * presence;
  mark.label = label && { ...label, opacity: label.opacity * textPresence };
  mark.badge = textPresence > 0.4 ? badge : undefined;
}

function tweenTreeEdge(pair: EdgePair<TreeEdge>, progress: Progress, blend: Blend): void {
  const { from, to, edge } = pair;
  tweenEdge(pair, progress, blend);
  if (!from || !to) return;
  edge.lead = lerp(from.lead, to.lead, progress.move);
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
