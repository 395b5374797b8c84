import type { Box } from '../geometry.js';
import { NO_NODE } from '../model/tree.js';
import { copyMark, markKey, type Mark } from './mark.js';

/** Where something is in the scene that is left, and in the one that is reached. */
export interface Way {
  start: Box;
  end: Box;
}

/** One node's marks in two scenes. A mark that only one scene has gets a made-up box in the other. */
export interface MarkPair<Kind extends Mark> extends Way {
  from?: Kind;
  to?: Kind;
  /** The way of the mark that an unmatched one goes with. */
  leader?: Way;
  /** The mark as it is in the present frame. */
  mark: Kind;
  index: number;
}

export interface Pairing<Kind extends Mark> {
  pairs: MarkPair<Kind>[];
  /** The pair of a mark of either scene. */
  byMark: Map<Kind | undefined, MarkPair<Kind>>;
  /** The marks of the frame, in the order of painting. */
  marks: Kind[];
}

function pairOf<Kind extends Mark>(from: Kind | undefined, to: Kind | undefined, index: number): MarkPair<Kind> {
  const model = (to ?? from)!;
  const mark = copyMark(model);
  if (from && to) {
    mark.minor = to.minor && from.minor;
    mark.hidden = to.hidden && from.hidden;
  }
  return { from, to, start: from ?? model, end: model, leader: undefined, mark, index };
}

const isTooFine = (mark: Mark | undefined): boolean => !mark || (mark.minor && !mark.open);

/** Matches the marks of two scenes by node. Those that are too fine to see in both need not travel, and are left out. */
export function pairMarks<Kind extends Mark>(from: Kind[], to: Kind[]): Pairing<Kind> {
  const tree = to[0]?.tree;
  const old = new Map<number, Kind>();
  for (const mark of from) {
    const node = mark.tree === tree ? mark.node : (tree?.ids.twinOf(mark.tree, mark.node) ?? NO_NODE);
    if (mark.opacity > 0 && !mark.isEcho && node !== NO_NODE) old.set(markKey(node, mark.more), mark);
  }
  const pairs: MarkPair<Kind>[] = [];
  const byMark: Pairing<Kind>['byMark'] = new Map();
  const add = (before: Kind | undefined, after: Kind | undefined): void => {
    const pair = pairOf(before, after, pairs.length);
    pairs.push(pair);
    if (before) byMark.set(before, pair);
    if (after) byMark.set(after, pair);
  };
  for (const mark of to) {
    const twin = old.get(markKey(mark.node, mark.more));
    if (!isTooFine(mark) || !isTooFine(twin)) add(twin, mark);
  }
  for (const mark of from)
    if (mark.opacity > 0 && !mark.isEcho && !byMark.has(mark) && !isTooFine(mark)) add(mark, undefined);
  for (const { mark } of pairs) mark.parent = byMark.get(mark.parent)?.mark;
  return { pairs, byMark, marks: pairs.map(({ mark }) => mark).sort((a, b) => a.layer - b.layer) };
}

/** Where a mark would be in the other scene, given a mark near it that is `here` in its own and `there` in that. */
export type PlaceAbsent = (mark: Box, here: Box, there: Box) => Box;

/** Sends each unmatched mark along with its nearest matched ancestor, or else with `fallback`. */
export function followAncestors({ pairs, byMark }: Pairing<Mark>, place: PlaceAbsent, fallback?: Way): void {
  const leaderOf = (mark: Mark): Way | undefined => {
    for (let above = mark.parent; above; above = above.parent) {
      const pair = byMark.get(above);
      if (pair?.leader) return pair.leader;
      if (pair?.from && pair.to) return pair;
    }
    return fallback;
  };
  for (const pair of pairs) {
    if (pair.from && pair.to) continue;
    const model = (pair.to ?? pair.from)!;
    const leader = leaderOf(model);
    if (!leader) continue;
    pair.leader = leader;
    if (pair.to) pair.start = place(model, leader.end, leader.start);
    else pair.end = place(model, leader.start, leader.end);
  }
}
