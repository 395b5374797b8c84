import type { Chart } from '@hierarchy-elements/base';
import type { ChartContext, Plan } from '@hierarchy-elements/core';
import { SpaceTreePlan, type SpaceTreeOptions } from '@hierarchy-elements/core/space-tree/plan';
import { type BranchState, unfolded } from './branches.js';

/** The px between levels that the note beside an HTML card needs. */
const NOTE_GAP = 110;

/** The plan of a tree for an export or for a sheet of paper. */
export function planCopy(
  { viewport }: Chart,
  state: BranchState,
  context: ChartContext,
  options: SpaceTreeOptions,
): Plan {
  const { sheet, isWhole } = context.copy!;
  if (sheet) {
    const only = sheet.nodes!;
    const branches = { only, expanded: new Set([sheet.top, ...only]) };
    const hasNotesInGap = context.mayHaveHtml && options.orientation !== 'top' && options.orientation !== 'bottom';
    const levelGap = hasNotesInGap ? Math.max(NOTE_GAP, options.levelGap ?? 0) : options.levelGap;
    return new SpaceTreePlan(context, { ...options, levelGap, maxChildren: only.size, fit: 'none' }, branches);
  }
  if (context.size === viewport.size && !isWhole) return new SpaceTreePlan(context, options, state.settled);
  // Another size would open other branches, and an anchor is a point of the element's own box.
  const { cards, growth } = state.layout!;
  const expanded = new Set(cards.filter(({ isOpen }) => isOpen).map(({ node }) => node));
  const wide = isWhole ? unfolded(options) : options;
  const { pinned, windows } = state;
  return new SpaceTreePlan(context, wide, {
    expanded,
    growth,
    pinned,
    windows: wide === options ? windows : undefined,
  });
}
