import { lerp } from '../geometry.js';
import type { TilingNode } from './strip.js';

/** A straight cut through the rectangle of children `start` up to `end`, just before child `at`. */
export interface Cut {
  start: number;
  at: number;
  end: number;
  vertical: boolean;
}

const EPSILON = 1e-9;

/**
 * Finds the cuts that make a tiling, outermost first. Making the same cuts with other values keeps every tile's
 * neighbours, whichever tiling it was. Undefined if the tiling cannot be made by cuts in the order of the children.
 */
export function findCuts(nodes: readonly TilingNode[]): Cut[] | undefined {
  const cuts: Cut[] = [];
  const ranges = [{ start: 0, end: nodes.length }];
  const left = new Array<number>(nodes.length + 1);
  const top = new Array<number>(nodes.length + 1);
  while (ranges.length) {
    const { start, end } = ranges.pop()!;
    if (end - start < 2) continue;
    left[end] = Infinity;
    top[end] = Infinity;
    for (let i = end - 1; i > start; i--) {
      left[i] = Math.min(left[i + 1], nodes[i].x0);
      top[i] = Math.min(top[i + 1], nodes[i].y0);
    }
    // Of the possible cuts, the one nearest the middle keeps the work near n log n.
    let best: Cut | undefined;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let at = start + 1; at < end && !(best && 2 * at > start + end); at++) {
      right = Math.max(right, nodes[at - 1].x1);
      bottom = Math.max(bottom, nodes[at - 1].y1);
      const vertical = right <= left[at] + EPSILON;
      if (vertical || bottom <= top[at] + EPSILON) best = { start, at, end, vertical };
    }
    if (!best) return undefined;
    cuts.push(best);
    ranges.push({ start, end: best.at }, { start: best.at, end });
  }
  return cuts;
}

/** Tiles a rectangle by the given cuts. */
export function applyCuts(
  cuts: readonly Cut[],
  nodes: TilingNode[],
  x0: number,
  y0: number,
  x1: number,
  y1: number,
): void {
  const sums = [0];
  for (const node of nodes) sums.push(sums.at(-1)! + node.value);
  // The first node of a range holds the range's rectangle until it is cut.
  Object.assign(nodes[0], { x0, y0, x1, y1 });
  for (const { start, at, end, vertical } of cuts) {
    const first = nodes[start];
    const second = nodes[at];
    const fraction = (sums[at] - sums[start]) / (sums[end] - sums[start]) || 0;
    second.x0 = first.x0;
    second.y0 = first.y0;
    second.x1 = first.x1;
    second.y1 = first.y1;
    if (vertical) {
      first.x1 = lerp(first.x0, first.x1, fraction);
      second.x0 = first.x1;
    } else {
      first.y1 = lerp(first.y0, first.y1, fraction);
      second.y0 = first.y1;
    }
  }
}
