import type { Box } from '../geometry.js';
import { copyMark, markKey, type Mark, type Scene } from './scene.js';

interface Way {
  start: Box;
  end: Box;
}

/** One mark's way from one scene to the next. A mark that only one scene has gets a made-up box in the other. */
export interface Journey extends Way {
  from?: Mark;
  to?: Mark;
  /** The way of the mark that an unmatched one goes with. */
  anchor?: Way;
  /** The mark as it is in the present frame. */
  mark: Mark;
  index: number;
  /** Places the mark, if its way is not straight. */
  swing?: ReturnType<NonNullable<Scene['motion']['swing']>>;
}

/** The mark of `other` that holds the top of `scene`, when a jump between levels leaves them no mark in common. */
function holderOf(scene: Scene, other: Scene): Mark | undefined {
  const top = scene.marks[0];
  if (!top || top.tree !== other.marks[0]?.tree) return undefined;
  const path = new Set(top.tree.path(top.node));
  return other.marks.findLast((mark) => path.has(mark.node) && !mark.more);
}

function journeyOf(from: Mark | undefined, to: Mark | undefined, index: number): Journey {
  const model = (to ?? from)!;
  const mark = copyMark(model);
  if (from && to) {
    mark.minor = to.minor && from.minor;
    mark.hidden = to.hidden && from.hidden;
  }
  return { from, to, start: from ?? model, end: model, anchor: undefined, mark, index, swing: undefined };
}

/**
 * Matches the marks of two scenes by node, and finds where the unmatched ones come from and go. Marks that are too fine
 * to see in both scenes need not travel, and are left out.
 */
export function pairMarks(from: Scene, to: Scene): { journeys: Journey[]; byMark: Map<Mark | undefined, Journey> } {
  const tree = to.marks[0]?.tree;
  const old = new Map<number, Mark>();
  for (const mark of from.marks) {
    const node = mark.tree === tree ? mark.node : (tree?.ids.twinOf(mark.tree, mark.node) ?? -1);
    if (mark.opacity > 0 && node >= 0) old.set(markKey(node, mark.more), mark);
  }
  const journeys: Journey[] = [];
  const byMark = new Map<Mark | undefined, Journey>();
  const isFine = (mark: Mark | undefined): boolean => !mark || (!!mark.minor && !mark.open);
  let pivot: Journey | undefined;
  for (const mark of to.marks) {
    const twin = old.get(markKey(mark.node, mark.more));
    if (isFine(mark) && isFine(twin)) continue;
    const journey = journeyOf(twin, mark, journeys.length);
    journeys.push(journey);
    byMark.set(mark, journey);
    if (!twin) continue;
    byMark.set(twin, journey);
    if (!pivot || mark.layer < pivot.mark.layer) pivot = journey;
  }
  for (const mark of from.marks) {
    if (mark.opacity <= 0 || byMark.has(mark) || isFine(mark)) continue;
    const journey = journeyOf(mark, undefined, journeys.length);
    journeys.push(journey);
    byMark.set(mark, journey);
  }

  const { absent, nested } = to.motion;
  let fallback: Way | undefined = nested ? pivot : undefined;
  if (nested && !pivot) {
    const [outer, inner] = [holderOf(to, from), holderOf(from, to)];
    fallback = outer ? { start: outer, end: to.marks[0] } : inner && { start: from.marks[0], end: inner };
  }
  // Each unmatched mark goes with its nearest matched ancestor.
  const anchorOf = (mark: Mark): Way | undefined => {
    for (let above = mark.parent; above; above = above.parent) {
      const journey = byMark.get(above);
      if (journey && (journey.anchor || (journey.from && journey.to))) return journey.anchor ?? journey;
    }
    return fallback;
  };
  for (const journey of journeys) {
    const model = (journey.to ?? journey.from)!;
    journey.mark.parent = byMark.get(model.parent)?.mark;
    const anchor = (journey.anchor = journey.from && journey.to ? undefined : anchorOf(model));
    if (anchor && journey.to) journey.start = absent(model, anchor.end, anchor.start);
    else if (anchor) journey.end = absent(model, anchor.start, anchor.end);
  }
  return { journeys, byMark };
}
