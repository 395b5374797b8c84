import { optionsOf, type Chart, type Host } from '@hierarchy-elements/base';
import type { AreaChart } from '@hierarchy-elements/base/drilling-diagram';
import { HIDDEN_ROOT, type ChartContext, type Drill, type Size } from '@hierarchy-elements/core';
import { TILINGS } from '@hierarchy-elements/core/treemap/family-tiling';
import { TreemapPlan, type TreemapPlanOptions } from '@hierarchy-elements/core/treemap/plan';
import { TREEMAP_FEATURES } from './features/table.js';

const OPTIONS = [
  'tile',
  'padding',
  'headerHeight',
  'minBlockArea',
  'excludeRoot',
  'shading',
  'area',
  'labelSize',
] as const;
/** A leaf that would get this many px² is shown among its siblings, not alone. */
const LEAF_IN_CONTEXT = 900;

type TreemapHost = Host & TreemapPlanOptions & { minBlockArea: number };
const hasOwnLabel = ({ tree, labelOf }: ChartContext, node: number): boolean =>
  node !== HIDDEN_ROOT && (labelOf(node, true) ?? tree.label(node)) !== tree.label(node);

/** Makes the treemap's plans. */
export class TreemapPlanner implements AreaChart {
  readonly choices = {
    tile: Object.keys(TILINGS),
    area: ['leaves', 'groups'],
    shading: ['none', 'shadow', 'cushion'],
  };
  readonly roomToLoad = 48;
  readonly #host: TreemapHost;
  readonly #chart: Chart;

  constructor(host: TreemapHost, chart: Chart) {
    this.#host = host;
    this.#chart = chart;
  }

  leastShare({ width, height }: Size): number {
    return Math.max(LEAF_IN_CONTEXT, 2 * this.#host.minBlockArea) / (width * height);
  }

  plan(context: ChartContext, drill: Drill): TreemapPlan {
    // A label of the page's own may say more than the breadcrumb does.
    const isRootNamed =
      !this.#host.withoutBreadcrumb && !(drill.top === context.tree.root && hasOwnLabel(context, drill.top));
    return new TreemapPlan(context, optionsOf(this.#host, OPTIONS), {
      ...drill,
      memory: this.#chart.features.get(TREEMAP_FEATURES.stable)?.memoryFor(context, drill),
      isRootNamed,
    });
  }
}
