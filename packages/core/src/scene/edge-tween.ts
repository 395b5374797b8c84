import { lerp } from '../geometry.js';
import type { Edge, Motion, Ring } from './scene.js';
import { shorterArc } from './swing.js';

interface Pair {
  from?: Edge;
  to?: Edge;
  edge: Edge;
}

/** Moves the edges and rings of a frame. An edge in both scenes is one that joins the same two marks. */
export const edgeTween: Motion['lines'] = (from, to, frame, travellerOf) => {
  const count = frame.marks.length;
  const byEnds = new Map<number, Pair>();
  for (const scene of [to, from]) {
    for (const edge of scene.edges) {
      const target = travellerOf(edge.target);
      const source = target && travellerOf(edge.source);
      if (!source || edge.opacity <= 0) continue;
      const key = (edge.repeat * count + source.index) * count + target.index;
      const pair = byEnds.get(key);
      if (pair) {
        pair.from = edge;
        pair.edge.minor &&= edge.minor;
      } else {
        const copy = { ...edge };
        copy.source = source.mark;
        copy.target = target.mark;
        byEnds.set(key, { from: scene === to ? undefined : edge, to: scene === to ? edge : undefined, edge: copy });
      }
    }
  }
  const pairs = [...byEnds.values()];
  frame.edges = pairs.map(({ edge }) => edge);
  return ({ leave, move: t, enter }, blend) => {
    for (const { from: a, to: b, edge } of pairs) {
      if (a && b) {
        edge.paint = blend(a.paint, b.paint);
        edge.opacity = lerp(a.opacity, b.opacity, t);
        if (a.lead !== b.lead) edge.lead = lerp(a.lead, b.lead, t);
        if (a.angle !== b.angle) edge.angle = a.angle + shorterArc(a.angle, b.angle) * t;
      } else edge.opacity = b ? b.opacity * enter : a!.opacity * (1 - leave);
    }
    frame.rings = Array.from({ length: Math.max(from.rings.length, to.rings.length) }, (_, index): Ring => {
      const [a, b] = [from.rings.at(index), to.rings.at(index)];
      const radius = lerp((a ?? b)!.radius, (b ?? a)!.radius, t);
      return { radius, paint: (b ?? a)!.paint, opacity: lerp(a?.opacity ?? 0, b?.opacity ?? 0, t) };
    });
  };
};
