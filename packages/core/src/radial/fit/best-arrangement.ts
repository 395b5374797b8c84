import { atLeast } from '../../geometry.js';
import { HIDDEN_ROOT } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import { Labeller } from '../labels/labeller.js';
import type { Continuity } from '../layout/continuity.js';
import type { RadialLayout } from '../layout/layout.js';
import { RadialProjection } from '../projection.js';
import { styleGraph, type RadialOptions } from '../styled-graph.js';
import { Arranger, type Arrangement } from './arrangements.js';

/** A less restful arrangement has to name this many times as many nodes to be chosen. */
const WORTH_CHANGING = 1.04;

/** What a name that is cut short counts. */
const CUT_CREDIT = 0.4;

/** The shares of the nodes that an arrangement names. */
interface Score {
  /** Of the first ring and the hubs. */
  leading: number;
  all: number;
  /** The size of its names, as a share of the usual one. */
  legibility: number;
}

/** A search and the selection do not count, or the picture would change as one types or clicks. */
function scoreOf(context: ChartContext, options: RadialOptions, arrangement: Arrangement): Score {
  const { layout, hubs, center, spokeFontSize } = arrangement;
  const plain = { ...options, edgeStyle: undefined, edgeClassField: undefined };
  const graph = styleGraph(
    { ...context, matches: undefined, selected: undefined, sought: undefined },
    plain,
    arrangement,
  );
  const projection = new RadialProjection(graph, center, 1, false);
  const labeller = new Labeller(graph, projection, projection.marks(projection.slots));
  const named = labeller.nameNodes(
    options.arrows && options.arrows !== 'none' ? projection.edges(projection.slots) : [],
  );
  const credits = new Map(
    named.map(({ label, node }) => [layout.slots[node], label!.text.endsWith('…') ? CUT_CREDIT : 1]),
  );
  const lastRing = atLeast(0, options.labelLevels, Infinity);
  const wanted = [...layout.nodes.keys()].filter(
    (slot) => layout.nodes[slot] !== HIDDEN_ROOT && layout.ring[slot] <= lastRing,
  );
  const shareOf = (slots: number[]): number =>
    slots.length ? slots.reduce((sum, slot) => sum + (credits.get(slot) ?? 0), 0) / slots.length : 1;
  const usualSize = context.styler.text('leaf', undefined).font.size;
  return {
    leading:
      (shareOf(wanted.filter((slot) => layout.ring[slot] <= 1)) * 3 +
        shareOf(wanted.filter((slot) => hubs.has(slot)))) /
      4,
    all: shareOf(wanted),
    legibility: (spokeFontSize ?? usualSize) / usualSize,
  };
}

function isBetter(next: Score, best: Score): boolean {
  if ((next.leading === 1) !== (best.leading === 1)) return next.leading === 1;
  if (Math.max(next.leading / best.leading, best.leading / next.leading) > WORTH_CHANGING)
    return next.leading > best.leading;
  // Smaller names must be that many more.
  const merit = ({ all, legibility }: Score): number => all * Math.sqrt(legibility);
  return next.all === 1 || merit(next) > merit(best) * WORTH_CHANGING;
}

/** The arrangement that names the first ring and the hubs best, and after that the most other nodes. */
export function bestArrangement(
  context: ChartContext,
  options: RadialOptions,
  layout: RadialLayout,
  continuity?: Continuity,
): Arrangement {
  const [first, ...others] = new Arranger(context, options, layout, continuity).proposals;
  let best = first();
  if (!others.length) return best;
  let bestScore = scoreOf(context, options, best);
  for (const propose of others) {
    if (bestScore.all === 1) break;
    const arrangement = propose();
    const score = scoreOf(context, options, arrangement);
    if (isBetter(score, bestScore)) [best, bestScore] = [arrangement, score];
  }
  return best;
}
