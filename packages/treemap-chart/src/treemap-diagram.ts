import {
  Drilling,
  optionsOf,
  type Chart,
  type Diagram,
  type Edits,
  type Host,
  type OpenedMore,
} from '@hierarchy-elements/base';
import {
  HIDDEN_ROOT,
  labelSizeProblem,
  type ChartContext,
  type Mark,
  type More,
  type Plan,
  type Scene,
} from '@hierarchy-elements/core';
import { TILINGS, type Arrangement } from '@hierarchy-elements/core/treemap/family-tiling';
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
/** A tile smaller than this has no room to show children, so it does not ask for them. */
const ROOM_TO_LOAD = 48;
const MOST_ARRANGEMENTS = 50_000;
const MOST_VIEWS = 40;

type TreemapHost = Host<'withoutBreadcrumb'> &
  TreemapPlanOptions & { minBlockArea: number; stable: boolean; navigation: string };
type Dependencies = Pick<Chart, 'filter' | 'navigation' | 'camera' | 'lazy' | 'planner' | 'feedback'> & {
  edits: Edits;
  opened: OpenedMore;
};

const hasOwnLabel = ({ tree, labelOf }: ChartContext, node: number): boolean =>
  node !== HIDDEN_ROOT && (labelOf(node, true) ?? tree.label(node)) !== tree.label(node);

/** How the treemap is laid out, and what a click on it means. */
export class TreemapDiagram implements Diagram {
  readonly choices = {
    tile: Object.keys(TILINGS),
    navigation: ['drill', 'zoom', 'none'],
    area: ['leaves', 'groups'],
    shading: ['none', 'shadow', 'cushion'],
  };
  readonly edits: Edits;
  readonly #host: TreemapHost;
  readonly #deps: Dependencies;
  readonly #drilling: Drilling;
  #plan?: TreemapPlan;
  /** By the view that they were made for, the last used last. */
  readonly #memories = new Map<string, Map<string, Arrangement>>();

  constructor(host: TreemapHost, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    this.edits = deps.edits;
    this.#drilling = new Drilling({ ...deps, host, openMore: (node, more) => this.#openMore(node, more) });
    host.onOptionChange.add((name) => {
      if (name === 'tile' || name === 'sort') this.#memories.clear();
      if (name === 'labelSize') deps.feedback.report('label-size', labelSizeProblem(host.labelSize));
    });
  }

  /** What `stable` has kept. An arrangement suits one shape of rectangle. */
  #memoryFor({ tree, size }: ChartContext, top: number): Map<string, Arrangement> | undefined {
    const memories = this.#memories;
    if (!this.#host.stable) return void memories.clear();
    const shape = Math.round(Math.log2(size.width / size.height) * 2);
    const key = [top === HIDDEN_ROOT ? '' : tree.ids.of(top), shape, ...this.#deps.opened.ceilings].join();
    const known = memories.get(key);
    const memory = known && known.size <= MOST_ARRANGEMENTS ? known : new Map<string, Arrangement>();
    memories.delete(key);
    if (memories.size >= MOST_VIEWS) memories.delete(memories.keys().next().value!);
    memories.set(key, memory);
    return memory;
  }

  plan(context: ChartContext): Plan {
    const { width, height } = context.size;
    const leastArea = Math.max(LEAF_IN_CONTEXT, 2 * this.#host.minBlockArea);
    const { top, ceiling } = this.#drilling.frame(context, leastArea / (width * height));
    // A label of the page's own may say more than the breadcrumb does.
    const isRootNamed = !this.#host.withoutBreadcrumb && !(top === context.tree.root && hasOwnLabel(context, top));
    const state = { top, ceiling, memory: this.#memoryFor(context, top), isRootNamed };
    // Levels count from the parent of a leaf that is shown among its siblings.
    const isAmongSiblings = top !== context.current && !this.#drilling.zooms;
    const levels = isAmongSiblings && context.levels ? context.levels - 1 : context.levels;
    this.#plan = new TreemapPlan({ ...context, levels }, optionsOf(this.#host, OPTIONS), state);
    return this.#plan;
  }

  responds(mark: Mark): boolean {
    return this.#drilling.responds(mark);
  }

  activate(mark: Mark): void {
    this.#drilling.activate(mark);
  }

  toggle(node: number, open: boolean): boolean {
    return this.#drilling.toggle(node, open);
  }

  #openMore(node: number, more: More): void {
    const { camera, planner, opened } = this.#deps;
    const { tree } = planner.context!;
    if (opened.open(node, more, !this.#drilling.zooms) === 'diverted') return;
    const first = tree.children(node).find((child) => tree.value[child] === more.largest)!;
    camera.move((plan, view) => plan.show(first, view));
  }

  uncover(node: number): void {
    this.#drilling.uncover(node, (path) => path.length - 1 > this.#plan!.maxDepth);
  }

  wanted(scene: Scene): number[] {
    return this.#drilling.wanted(scene, this.#plan!.maxDepth, ROOM_TO_LOAD);
  }
}
