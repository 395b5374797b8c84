import type { Box } from '../geometry.js';
import { markKey, type Mark, type Scene } from './scene.js';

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
}

/** The mark of `other` that holds the top of `scene`, when a jump between levels leaves them no mark in common. */
function holderOf(scene: Scene, other: Scene): Mark | undefined {
  const top = scene.marks[0];
  if (!top || top.tree !== other.marks[0]?.tree) return undefined;
  const path = new Set(top.tree.path(top.node));
  return other.marks.findLast((mark) => path.has(mark.node) && !mark.more);
}

/** The two scenes without the marks that are too fine to see in both, which need not travel. */
export function withoutFineDetail(from: Scene, to: Scene): [Scene, Scene] {
  const tree = to.marks[0]?.tree;
  if (from.marks.length + to.marks.length < 4000 || !tree) return [from, to];
  const matters = new Uint8Array(tree.size);
  const twinOf = (mark: Mark): number => (mark.tree === tree ? mark.node : tree.ids.twinOf(mark.tree, mark.node));
  for (const { marks } of [from, to]) for (const mark of marks) if (!mark.minor || mark.open) matters[twinOf(mark)] = 1;
  const coarse = (scene: Scene): Scene => ({
    ...scene,
    marks: scene.marks.filter((mark) => !mark.minor || matters[twinOf(mark)]),
  });
  return [coarse(from), coarse(to)];
}

/** Matches the marks of two scenes by node, and finds where the unmatched ones come from and go. */
export function pairMarks(from: Scene, to: Scene): Map<Mark, Journey> {
  const tree = to.marks[0]?.tree;
  const old = new Map<number, Mark>();
  for (const mark of from.marks) {
    const node = mark.tree === tree ? mark.node : (tree?.ids.twinOf(mark.tree, mark.node) ?? -1);
    if (mark.opacity > 0 && node >= 0) old.set(markKey(node, mark.more), mark);
  }
  const journeys = new Map<Mark, Journey>();
  let pivot: Journey | undefined;
  for (const mark of to.marks) {
    const twin = old.get(markKey(mark.node, mark.more));
    const journey = { from: twin, to: mark, start: twin ?? mark, end: mark };
    journeys.set(mark, journey);
    if (!twin) continue;
    journeys.set(twin, journey);
    if (!pivot || mark.layer < pivot.to!.layer) pivot = journey;
  }
  for (const mark of from.marks)
    if (mark.opacity > 0 && !journeys.has(mark)) journeys.set(mark, { from: mark, start: mark, end: mark });

  const { absent, nested } = to.motion;
  let fallback: Way | undefined = nested ? pivot : undefined;
  if (nested && !pivot) {
    const [outer, inner] = [holderOf(to, from), holderOf(from, to)];
    fallback = outer ? { start: outer, end: to.marks[0] } : inner && { start: from.marks[0], end: inner };
  }
  // Each unmatched mark goes with its nearest matched ancestor.
  const anchors = new Map<Mark, Way | undefined>();
  const anchorOf = (mark: Mark): Way | undefined => {
    const trail: Mark[] = [];
    let anchor = fallback;
    for (let above = mark.parent; above; above = above.parent) {
      const journey = journeys.get(above);
      if (anchors.has(above) || (journey?.from && journey.to)) {
        anchor = anchors.has(above) ? anchors.get(above) : journey;
        break;
      }
      trail.push(above);
    }
    for (const step of trail) anchors.set(step, anchor);
    return anchor;
  };
  for (const [mark, journey] of journeys) {
    const anchor = journey.from && journey.to ? undefined : anchorOf(mark);
    journey.anchor = anchor;
    if (anchor && journey.to) journey.start = absent(mark, anchor.end, anchor.start);
    else if (anchor) journey.end = absent(mark, anchor.start, anchor.end);
  }
  return journeys;
}
