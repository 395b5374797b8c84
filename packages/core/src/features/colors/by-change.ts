import type { Coloring, Legend } from '../../color/coloring.js';
import type { Ceiling } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';
import type { TreeComparison } from '../compare/tree-comparison.js';
import { byNumber } from './by-number.js';
import type { Scale } from './scale.js';

/** Without a baseline, as in the first period, nothing has a colour. What is new has that of the greatest gain. */
export function byChange(tree: Tree, scale: Scale): Coloring {
  const { palette, domain } = scale;
  // Only its type is imported, so that colours do not bring the code of comparisons.
  const comparison = tree.comparison as TreeComparison | undefined;
  if (!comparison) return { of: () => undefined };
  const ends = domain ?? comparison.basis.scale();
  const ticks = ends.length === 2 && ends[0] * ends[1] < 0 ? [ends[0], 0, ends[1]] : ends;
  const changeOf = (node: number, more?: Partial<Ceiling>): number => {
    const { change, difference } = comparison.figuresOf(node, more);
    return change ?? (difference && difference * Infinity);
  };
  const { of, legend } = byNumber(changeOf, ticks, palette, comparison.title);
  const style = { isPercent: true, isSigned: true, openEnds: [ticks[0] > -1, true] };
  return { of, legend: { ...legend, ...style } as Legend, within: (part) => byChange(part, scale) };
}
