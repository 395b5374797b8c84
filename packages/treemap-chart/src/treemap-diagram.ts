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
  HOME_VIEW,
  labelSizeProblem,
  NO_NODE,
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

type TreemapHost = Host<'withoutBreadcrumb'> &
  TreemapPlanOptions & { minBlockArea: number; stable: boolean; navigation: string };
type Dependencies = Pick<Chart, 'model' | 'navigation' | 'camera' | 'lazy' | 'planner' | 'feedback'> & {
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
  #memory = { key: '', arrangements: new Map<string, Arrangement>() };

  constructor(host: TreemapHost, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    this.edits = deps.edits;
    const { model, navigation, opened } = deps;
    this.#drilling = new Drilling({
      host,
      navigation,
      lazy: deps.lazy,
      opened,
      top: () => this.#plan?.items.top,
      openMore: (node, more) => this.#openMore(node, more),
    });
    navigation.detour = opened;
    navigation.beforeMove.add((node) => this.#turnTo(node));
    navigation.onDisplace.add(() => this.#turnTo(navigation.node));
    host.onOptionChange.add((name) => {
      if (name === 'tile' || name === 'sort') this.#memory.arrangements.clear();
      if (name === 'labelSize') deps.feedback.report('label-size', labelSizeProblem(host.labelSize));
      if (name === 'navigation' && model.tree) this.#turnTo(navigation.node);
    });
  }

  get #zooms(): boolean {
    return this.#host.navigation === 'zoom';
  }

  /** The node that fills the chart. */
  #topFor({ tree, current, size, levels, hasUnloaded }: ChartContext): number {
    if (this.#zooms) return tree.root;
    const parent = tree.parentOf(current);
    if (tree.firstChild[current] || hasUnloaded(current) || parent === NO_NODE || levels === 0) return current;
    const area = (size.width * size.height * tree.value[current]) / tree.value[parent];
    return area >= Math.max(LEAF_IN_CONTEXT, 2 * this.#host.minBlockArea) ? parent : current;
  }

  /** What `stable` has kept. An arrangement suits one shape of rectangle. */
  #memoryFor({ tree, size }: ChartContext, top: number): Map<string, Arrangement> | undefined {
    const { stable } = this.#host;
    const shape = Math.round(Math.log2(size.width / size.height) * 2);
    const key = [top === HIDDEN_ROOT ? '' : tree.ids.of(top), shape, ...this.#deps.opened.ceilings].join();
    if (!stable || key !== this.#memory.key || this.#memory.arrangements.size > MOST_ARRANGEMENTS)
      this.#memory = { key, arrangements: new Map() };
    return stable ? this.#memory.arrangements : undefined;
  }

  plan(context: ChartContext): Plan {
    const { opened } = this.#deps;
    opened.closeEmpty();
    const top = this.#topFor(context);
    // A label of the page's own may say more than the breadcrumb does.
    const isRootNamed = !this.#host.withoutBreadcrumb && !(top === context.tree.root && hasOwnLabel(context, top));
    const state = {
      top,
      ceiling: opened.ceiling,
      memory: this.#memoryFor(context, top),
      isRootNamed,
    };
    // Levels count from the parent of a leaf that is shown among its siblings.
    const isAmongSiblings = top !== context.current && !this.#zooms;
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
    if (opened.open(node, more, !this.#zooms) === 'diverted') return;
    const first = tree.children(node).find((child) => tree.value[child] === more.largest)!;
    camera.move((plan, view) => plan.show(first, view));
  }

  #turnTo(node: number): void {
    const { model, navigation, camera, opened } = this.#deps;
    opened.ceilings = [];
    camera.move((plan) => (this.#zooms ? plan.viewOf(model.tree?.has(node) ? node : navigation.node) : HOME_VIEW));
  }

  uncover(node: number): void {
    const { navigation, planner, opened } = this.#deps;
    if (!planner.plan) return;
    const { tree } = planner.context!;
    const { items, maxDepth } = this.#plan!;
    const path = tree.path(node);
    const topLevel = path.indexOf(items.top);
    const isLeftOut = topLevel >= 0 && node !== items.top && tree.value[path[topLevel + 1]] > opened.ceiling;
    if (isLeftOut) navigation.go(items.top);
    else if (topLevel < 0 || path.length - 1 > maxDepth)
      navigation.go(tree.firstChild[node] ? node : Math.max(HIDDEN_ROOT, tree.parentOf(node)));
  }

  wanted({ marks }: Scene): number[] {
    const { maxDepth } = this.#plan!;
    const hasRoom = ({ layer, width, height }: Mark): boolean =>
      layer < maxDepth && Math.min(width, height) >= ROOM_TO_LOAD;
    return marks
      .filter((mark) => !mark.more && !mark.tree.firstChild[mark.node] && hasRoom(mark))
      .map(({ node }) => node);
  }
}
