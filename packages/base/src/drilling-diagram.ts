import {
  drilledContext,
  HIDDEN_ROOT,
  HOME_VIEW,
  isUnder,
  labelSizeProblem,
  NO_NODE,
  type ChartContext,
  type Drill,
  type DrillingPlan,
  type LabelSize,
  type Mark,
  type More,
  type Plan,
  type Scene,
  type Size,
} from '@hierarchy-elements/core';
import type { Chart } from './chart.js';
import type { Diagram } from './diagram.js';
import type { Choices } from './host/choices.js';
import { Controller } from './host/controller.js';
import type { Host } from './host/host.js';
import { OpenedMore } from './state/opened-more.js';

type DrillingHost = Host & { navigation: string; labelSize: LabelSize };

/** All in which one chart of areas differs from another. */
export interface AreaChart {
  /** The words that its own attributes may be. */
  choices?: Choices;
  /** A mark of fewer px across has no room to show children, so it does not request them. */
  roomToLoad: number;
  /** A current leaf with this share of its parent is shown among its siblings, not alone. */
  leastShare(size: Size): number;
  plan(context: ChartContext, drill: Drill): DrillingPlan;
}

/** Where the view goes in a chart that enters its branches, by drilling or by zooming, and what clicks and arrow keys mean. */
export class DrillingDiagram extends Controller implements Diagram {
  readonly choices: Choices;
  readonly sizesByValue = true;
  readonly detour: OpenedMore;
  readonly #host: DrillingHost;
  readonly #area: AreaChart;
  #plan?: DrillingPlan;
  /** The node that fills the chart. */
  #top = NO_NODE;

  constructor(host: DrillingHost, chart: Chart, area: AreaChart) {
    super(chart);
    const { filtered, navigation, camera, feedback } = chart;
    this.#host = host;
    this.#area = area;
    this.detour = new OpenedMore(chart);
    this.choices = { ...area.choices, navigation: ['drill', 'zoom', 'none'] };
    navigation.beforeMove.add(() => this.#turn());
    navigation.onDisplace.add(() => this.#turn());
    host.onOptionChange.add((name) => {
      if (name === 'navigation' && filtered.tree) camera.keepingSetView(() => this.#turn());
      if (name === 'labelSize') feedback.report('label-size', labelSizeProblem(host.labelSize));
    });
  }

  get #zooms(): boolean {
    return this.#host.navigation === 'zoom';
  }

  plan(context: ChartContext): Plan {
    const { tree, current, levels, size, hasUnloaded, copy } = context;
    if (copy?.sheet) return this.#area.plan(context, copy.sheet);
    const parent = tree.parentOf(current);
    const isLeaf = !tree.firstChild[current] && !hasUnloaded(current);
    const isLarge = tree.value[current] / tree.value[parent] >= this.#area.leastShare(size);
    const isAmongSiblings = !this.#zooms && isLeaf && parent !== NO_NODE && levels !== 0 && isLarge;
    this.detour.closeEmpty();
    const top = this.#zooms ? tree.root : isAmongSiblings ? parent : current;
    const drill = { top, ceiling: this.detour.ceiling, isAmongSiblings };
    const plan = this.#area.plan(drilledContext(context, drill), drill);
    if (!copy) [this.#top, this.#plan] = [top, plan];
    return plan;
  }

  /** Turns to whichever node is current by the next frame. */
  #turn(): void {
    const { navigation, camera } = this.chart;
    this.detour.ceilings = [];
    camera.move((plan) => (this.#zooms ? plan.viewOf(navigation.node) : HOME_VIEW));
  }

  /** Goes to where a node can be seen, if it is outside the top, left out by an open "N more", or too deep. */
  uncover(node: number): void {
    const { navigation, planner, features } = this.chart;
    for (const each of features.all) each.uncover?.(node);
    if (!planner.plan || node === this.#top) return;
    const { tree } = planner.context!;
    const path = tree.path(node);
    const topLevel = path.indexOf(this.#top);
    if (topLevel >= 0 && !isUnder(tree, path[topLevel + 1], this.detour.ceiling)) navigation.go(this.#top);
    else if (topLevel < 0 || !this.#plan!.reaches(node))
      navigation.go(tree.firstChild[node] ? node : Math.max(HIDDEN_ROOT, tree.parentOf(node)));
  }

  /** The drawn leaves that would have room for children. */
  wanted({ marks }: Scene): number[] {
    return marks
      .filter(({ more, node }) => !more && this.chart.lazy.lacksChildren(node))
      .filter(
        ({ layer, width, height }) => layer < this.#plan!.lastLayer && Math.min(width, height) >= this.#area.roomToLoad,
      )
      .map(({ node }) => node);
  }

  /** Where a click leads: into a branch or the branch of a leaf, or out of the one that is open. `NO_NODE` for nowhere. */
  #destination({ tree, node, more, parent }: Mark): number {
    const { navigation, lazy } = this.chart;
    if (this.#host.navigation === 'none') return NO_NODE;
    if (more) return node;
    const zooms = this.#zooms;
    const open = zooms ? navigation.node : this.#top;
    if (node === open) return this.detour.isOpen ? node : tree.parentOf(node);
    if (lazy.isBranch(node) || zooms) return node;
    const branch = parent?.node ?? tree.parentOf(node);
    return branch === open ? NO_NODE : branch;
  }

  responds(mark: Mark): boolean {
    return this.#destination(mark) !== NO_NODE;
  }

  activate(mark: Mark): void {
    const { navigation } = this.chart;
    const node = this.#destination(mark);
    if (node === NO_NODE) return;
    if (mark.more) return this.#openMore(node, mark.more);
    const isCurrentsOwn = node === mark.node && node === navigation.node;
    if (!isCurrentsOwn || !this.detour.back()) navigation.go(node);
  }

  #openMore(node: number, more: More): void {
    const { camera, features } = this.chart;
    if (!this.detour.open(node, more, !this.#zooms)) return;
    // If that has not given its members room, it takes the camera.
    const first = more.first!;
    for (const each of features.all) each.uncover?.(first);
    camera.move((plan, view) => plan.show(first, view));
  }

  toggle(node: number, open: boolean): boolean {
    const { navigation, lazy } = this.chart;
    if (this.#host.navigation === 'none') return false;
    if (!open) return node === this.#top && navigation.up();
    if (lazy.isBranch(node)) navigation.go(node);
    return true;
  }
}
