import { Edits, type Chart, type Diagram } from '@hierarchy-elements/base';
import { HOME_VIEW, type ChartContext, type Mark, type Plan, type Scene } from '@hierarchy-elements/core';
import { TreemapPlan } from '@hierarchy-elements/core/charts/treemap-plan';
import { TILINGS, type Arrangement } from '@hierarchy-elements/core/layout/family-tiling';
import type { TreemapChart } from './treemap-chart.js';

const OPTIONS = ['tile', 'padding', 'headerHeight', 'minBlockArea', 'excludeRoot', 'shading'] as const;
/** A leaf that would get this many px² is shown among its siblings, not alone. */
const LEAF_IN_CONTEXT = 900;
/** A tile smaller than this has no room to show children, so it does not ask for them. */
const ROOM_TO_LOAD = 48;

/** How the treemap is laid out, and what a click on it means. */
export class TreemapDiagram implements Diagram {
  readonly choices = {
    tile: Object.keys(TILINGS),
    navigation: ['drill', 'zoom', 'none'],
    shading: ['none', 'shadow', 'cushion'],
  };
  readonly edits: Edits;
  readonly #chart: Chart;
  readonly #host: TreemapChart;
  #plan?: TreemapPlan;
  /** For each "N more" tile that has been opened, one inside the other: the worth of its largest member. */
  #ceilings: number[] = [];
  #memory = { key: '', arrangements: new Map<string, Arrangement>() };

  constructor(chart: Chart, host: TreemapChart) {
    this.#chart = chart;
    this.#host = host;
    this.edits = new Edits(chart);
  }

  get #zooms(): boolean {
    return this.#host.navigation === 'zoom';
  }

  /** The node that fills the chart. */
  #topFor({ tree, current, size, levels, hasUnloaded }: ChartContext): number {
    if (this.#zooms) return tree.root;
    const parent = tree.parentOf(current);
    if (tree.firstChild[current] || hasUnloaded(current) || parent < 0 || levels === 0) return current;
    const area = (size.width * size.height * tree.value[current]) / tree.value[parent];
    return area >= Math.max(LEAF_IN_CONTEXT, 2 * this.#host.minBlockArea) ? parent : current;
  }

  plan(context: ChartContext): Plan {
    const { tree, size } = context;
    const top = this.#topFor(context);
    // New values may leave an opened "N more" with nothing in it.
    while (this.#ceilings.length && !this.#opened().some((node) => tree.value[node] > 0)) this.#ceilings.pop();
    // An arrangement suits one shape of rectangle.
    const key = [
      top ? tree.ids.of(top) : '',
      Math.round(Math.log2(size.width / size.height) * 2),
      ...this.#ceilings,
    ].join();
    if (!this.#host.stable || key !== this.#memory.key || this.#memory.arrangements.size > 50_000)
      this.#memory = { key, arrangements: new Map() };
    const state = {
      top,
      ceiling: this.#ceilings.at(-1),
      memory: this.#host.stable ? this.#memory.arrangements : undefined,
    };
    // Levels count from the parent of a leaf that is shown among its siblings.
    const levels = top === context.current || this.#zooms || !context.levels ? context.levels : context.levels - 1;
    return (this.#plan = new TreemapPlan({ ...context, levels }, this.#chart.options(this.#host, OPTIONS), state));
  }

  /** The members of the "N more" tile that is open. */
  #opened(): number[] {
    const { tree, navigation } = this.#chart;
    return tree!.children(navigation.node).filter((node) => tree!.value[node] <= this.#ceilings.at(-1)!);
  }

  /** Where a click leads: into a group or the group of a leaf, or out of the one that is open. -1 for nowhere. */
  #destination({ tree, node, more, parent }: Mark): number {
    const { navigation, lazy } = this.#chart;
    if (this.#host.navigation === 'none') return -1;
    if (more) return node;
    const open = this.#zooms ? navigation.node : this.#plan?.outline.top;
    if (node === open) return this.#ceilings.length ? node : tree.parentOf(node);
    if (lazy.isBranch(node) || this.#zooms) return node;
    const group = parent?.node ?? tree.parentOf(node);
    return group === open ? -1 : group;
  }

  responds(mark: Mark): boolean {
    return this.#destination(mark) >= 0;
  }

  activate(mark: Mark): void {
    const { navigation, camera } = this.#chart;
    const node = this.#destination(mark);
    if (node < 0 || (!mark.more && node === mark.node && node === navigation.node && this.back())) return;
    const ceilings = node === navigation.node ? this.#ceilings : [];
    navigation.go(node);
    if (!mark.more || navigation.node !== node) return;
    const { tree } = mark;
    const { largest, count } = mark.more;
    // Tiling anew gives the members room, unless they were all there was.
    const isAll =
      count === tree.children(node).filter((child) => tree.value[child] <= (ceilings.at(-1) ?? Infinity)).length;
    if (!this.#zooms) this.#ceilings = isAll ? ceilings : [...ceilings, largest!];
    const first = tree.children(node).find((child) => tree.value[child] === largest)!;
    camera.aim((plan, view) => plan.show(first, view));
  }

  navigate(node: number): void {
    const { camera } = this.#chart;
    this.#ceilings = [];
    camera.aim((plan) =>
      this.#zooms ? plan.viewOf(this.#chart.tree?.has(node) ? node : this.#chart.navigation.node) : HOME_VIEW,
    );
  }

  displaced(): void {
    this.navigate(this.#chart.navigation.node);
  }

  back(): boolean {
    if (!this.#ceilings.pop()) return false;
    this.#chart.camera.aim(() => HOME_VIEW);
    this.#chart.stage.relayout();
    return true;
  }

  trail(): string[] {
    const count = this.#ceilings.length && this.#opened().length;
    return count ? [this.#chart.say('more', { count: this.#chart.looks.formats.number(count) })] : [];
  }

  uncover(node: number): void {
    const { navigation, stage } = this.#chart;
    const tree = this.#chart.tree!;
    const plan = stage.plan as TreemapPlan | undefined;
    if (!plan) return;
    const { top } = plan.outline;
    const path = tree.path(node);
    const isLeftOut =
      path.includes(top) &&
      node !== top &&
      tree.value[path[path.indexOf(top) + 1]] > (this.#ceilings.at(-1) ?? Infinity);
    if (isLeftOut) navigation.go(top);
    else if (!path.includes(top) || path.length - 1 > plan.maxDepth)
      navigation.go(tree.firstChild[node] ? node : Math.max(0, tree.parentOf(node)));
  }

  toggle(node: number, open: boolean): boolean {
    const { navigation, lazy } = this.#chart;
    if (this.#host.navigation === 'none') return false;
    if (!open) return node === this.#plan?.outline.top && navigation.up();
    if (lazy.isBranch(node)) navigation.go(node);
    return true;
  }

  wanted({ marks }: Scene): number[] {
    const maxDepth = this.#plan!.maxDepth;
    return marks
      .filter(
        ({ tree, node, more, layer, width, height }) =>
          !more && !tree.firstChild[node] && layer < maxDepth && Math.min(width, height) >= ROOM_TO_LOAD,
      )
      .map((mark) => mark.node);
  }

  optionChanged(name: string): void {
    if (name === 'tile' || name === 'sort') this.#memory.arrangements.clear();
    if (name === 'navigation' && this.#chart.tree) this.displaced();
  }
}
