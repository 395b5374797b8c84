import { firstResult } from '../../first-result.js';
import type { Highlight } from '../highlight/highlight.js';
import type { DotMark } from '../scene.js';
import type { LabelPlacer, LabelWish } from './placer.js';
import { LEAST_FONT_SIZE } from './spokes.js';

/** A name that is far from its dot is harder to read than a small one. */
const WAYS: Partial<LabelWish>[] = [
  { onRoute: 'clear' },
  { onRoute: 'clear', fontSize: LEAST_FONT_SIZE + 1 },
  { onRoute: 'clear', fontSize: LEAST_FONT_SIZE + 1, isFar: true },
  { onRoute: 'clear', fontSize: LEAST_FONT_SIZE, isFar: true, bold: false },
  { onRoute: 'anywhere', fontSize: LEAST_FONT_SIZE, bold: false },
];

/** Names the marks on lit routes, whatever that takes. Those of the first route go first, and have the largest names. */
export function nameRoutes(
  placer: LabelPlacer,
  neighbours: Map<DotMark, DotMark[]>,
  { answer, aside, isWeb }: Highlight,
  wishOf: (mark: DotMark) => LabelWish | undefined,
): DotMark[] {
  const ranks = new Map(Array.from(answer, (node, rank) => [node, rank]));
  const marks = [...neighbours.keys()].sort((a, b) => ranks.get(a.node)! - ranks.get(b.node)! || 0);
  return marks.filter((mark) => {
    const wish = wishOf(mark);
    const isAside = aside.has(mark.node);
    const ways = isAside && isWeb ? WAYS.slice(1) : WAYS;
    const usual = { bold: answer.has(mark.node) && !isAside, important: true, neighbours: neighbours.get(mark) };
    const label = wish && firstResult(ways, (way) => placer.place(mark, { ...usual, ...wish, ...way }));
    mark.isOnRoute = true;
    mark.label = label ?? mark.label;
    return label;
  });
}
