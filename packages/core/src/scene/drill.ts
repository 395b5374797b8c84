import { shownAmount } from '../model/amounts.js';
import { mergeSmall } from '../model/merged.js';
import type { Ceiling } from '../model/structure.js';
import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from './context.js';
import type { Mark, Merged } from './mark.js';
import type { Plan } from './plan.js';
import type { Scene } from './scene.js';

/** What fills a chart that enters its branches. */
export interface Drill {
  top: number;
  /** Set while the top's "N more" mark is open: only its members are shown. */
  ceiling?: Ceiling;
  /** The top is the parent of the current node, which is a leaf. */
  isAmongSiblings?: boolean;
}

/** The plan of a chart of areas: a treemap, a sunburst, an icicle or a circle pack. */
export interface DrillingPlan extends Plan {
  /** No mark lies on a later layer. */
  readonly lastLayer: number;
  /** Whether a node below the top lies on one of its levels. */
  reaches(node: number): boolean;
}

export interface AreaScene<Kind extends Mark = Mark> extends Scene<Kind> {
  /** The node that fills the view at rest. */
  top: number;
}

/** The depth at which `levels` end. They count from the parent of a current leaf that is shown among its siblings. */
export function lastDepthOf({ tree, current, levels = Infinity }: ChartContext, { isAmongSiblings }: Drill): number {
  return tree.path(current).length - 1 + levels - (isAmongSiblings ? 1 : 0);
}

/** The members of the "N more" that is open, if one is. */
const openedIn = ({ tree }: ChartContext, { top, ceiling }: Drill): Merged | undefined =>
  ceiling && mergeSmall({ tree, parent: top, ceiling }, Infinity).merged;

/** The value of what fills the chart. */
export const totalOf = (context: ChartContext, drill: Drill): string =>
  context.formats.value(shownAmount(context.tree, drill.top, openedIn(context, drill)));

/** While "N more" is open, the top's mark holds those alone, so it has their count and their value. */
export function drilledContext(context: ChartContext, drill: Drill): ChartContext {
  const opened = openedIn(context, drill);
  if (!opened?.count) return context;
  const { labelOf, detailOf, moreText } = context;
  return {
    ...context,
    labelOf: (node, inView) =>
      node === drill.top && labelOf(NO_NODE, inView) !== null ? moreText(opened.count) : labelOf(node, inView),
    detailOf: (node, more) => detailOf(node, more ?? (node === drill.top ? opened : undefined)),
  };
}
