import type { Legend } from '../../color/coloring.js';
import type { ChartContext } from '../../scene/context.js';
import { comparisonOf } from './tree-comparison.js';

const SIGNS_IN_TEXT = { added: '+', removed: '−', moved: '→' };

/** For under an exported picture: what is compared with what, unless the legend says that, and how many nodes came, went and moved. */
export function comparisonNotes(
  { tree, formats }: Pick<ChartContext, 'tree' | 'formats'>,
  legend: Legend | undefined,
  hasEdges?: boolean,
): string[] {
  const comparison = comparisonOf(tree);
  if (!comparison) return [];
  const counts = comparison
    .countsInWords(formats)
    .map(([status, text]) => (hasEdges ? `(${SIGNS_IN_TEXT[status]}) ${text}` : text));
  return legend?.title === comparison.title ? counts : [comparison.title, ...counts];
}
