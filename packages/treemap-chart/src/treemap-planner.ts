import { optionsOf, type Host } from '@hierarchy-elements/base';
import type { AreaChart } from '@hierarchy-elements/base/drilling-diagram';
import { HIDDEN_ROOT, type ChartContext, type Drill, type Size } from '@hierarchy-elements/core';
import { TILINGS, type KeptTiling } from '@hierarchy-elements/core/treemap/family-tiling';
import { TreemapPlan, type TreemapPlanOptions } from '@hierarchy-elements/core/treemap/plan';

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
const MOST_ARRANGEMENTS = 50_000;
const MOST_VIEWS = 40;

type TreemapHost = Host & TreemapPlanOptions & { minBlockArea: number; stable: boolean };
const hasOwnLabel = ({ tree, labelOf }: ChartContext, node: number): boolean =>
  node !== HIDDEN_ROOT && (labelOf(node, true) ?? tree.label(node)) !== tree.label(node);

/** Makes the treemap's plans, and keeps between them what `stable` needs. */
export class TreemapPlanner implements AreaChart {
  readonly choices = {
    tile: Object.keys(TILINGS),

    area: ['leaves', 'groups'],
    shading: ['none', 'shadow', 'cushion'],
  };
  readonly roomToLoad = 48;
  readonly #host: TreemapHost;

  /** By the view that they were made for, the last used last. */
  readonly #memories = new Map<string, Map<string, KeptTiling>>();

  constructor(host: TreemapHost) {
    this.#host = host;
    host.onOptionChange.add((name) => (name === 'tile' || name === 'sort') && this.#memories.clear());
  }

  /** What `stable` has kept. An arrangement suits one shape of rectangle. */
  #memoryFor(
    { tree, size, isStable, copy }: ChartContext,
    { top, ceiling }: Drill,
  ): Map<string, KeptTiling> | undefined {
    const memories = this.#memories;
    if (!this.#host.stable && !isStable) return void memories.clear();
    const shape = Math.round(Math.log2(size.width / size.height) * 2);
    const key = [top === HIDDEN_ROOT ? '' : tree.ids.of(top), shape, ceiling?.largest].join();
    const known = memories.get(key);
    if (copy) return new Map(known);
    const memory = known && known.size <= MOST_ARRANGEMENTS ? known : new Map<string, KeptTiling>();
    memories.delete(key);
    if (memories.size >= MOST_VIEWS) memories.delete(memories.keys().next().value!);
    memories.set(key, memory);
    return memory;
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
      memory: this.#memoryFor(context, drill),
      isRootNamed,
    });
  }
}
