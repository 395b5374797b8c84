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
import { PartitionPlan, type PartitionOptions } from '@hierarchy-elements/core/partition/plan';
import type { PartitionShape } from '@hierarchy-elements/core/partition/scene';
import type { Chart } from './chart.js';
import { Edits } from './data/edits.js';
import type { Diagram } from './diagram.js';
import { Drilling } from './drilling.js';
import type { Choices } from './host/choices.js';
import { optionsOf, type Host } from './host/host.js';
import { OpenedMore } from './state/opened-more.js';

type PartitionHost = Host & PartitionOptions & { navigation: string };
type Dependencies = ConstructorParameters<typeof Edits>[0] &
  Pick<Chart, 'filter' | 'navigation' | 'camera' | 'scheduler' | 'describer' | 'lazy' | 'planner' | 'feedback'>;

/** A leaf with this share of its parent is shown among its siblings, not alone. */
const LEAF_IN_CONTEXT = 0.004;
/** A smaller mark, in px, has no room to show children, so it does not ask for them. */
const ROOM_TO_LOAD = 16;

/** How a sunburst or an icicle is laid out, and what a click on it means. */
export class PartitionDiagram implements Diagram {
  readonly choices: Choices;
  readonly edits: Edits;
  readonly #host: PartitionHost;
  readonly #deps: Dependencies;
  readonly #shape: () => PartitionShape;
  readonly #opened: OpenedMore;
  readonly #drilling: Drilling;
  #plan?: PartitionPlan;

  constructor(host: PartitionHost, deps: Dependencies, shape: () => PartitionShape, choices: Choices = {}) {
    const { filter, navigation, feedback } = deps;
    this.#host = host;
    this.#deps = deps;
    this.#shape = shape;
    this.#opened = new OpenedMore(deps);
    this.choices = { ...choices, navigation: ['drill', 'zoom', 'none'] };
    this.edits = new Edits(deps);
    this.#drilling = new Drilling({
      host,
      navigation,
      lazy: deps.lazy,
      opened: this.#opened,
      top: () => this.#plan?.items.top,
      openMore: (node, more) => this.#openMore(node, more),
    });
    navigation.detour = this.#opened;
    navigation.beforeMove.add((node) => this.#turnTo(node));
    navigation.onDisplace.add(() => this.#turnTo(navigation.node));
    host.onOptionChange.add((name) => {
      if (name === 'labelSize') feedback.report('label-size', labelSizeProblem(host.labelSize));
      if (name === 'navigation' && filter.tree) this.#turnTo(navigation.node);
    });
  }

  get #zooms(): boolean {
    return this.#host.navigation === 'zoom';
  }

  #topFor({ tree, current, levels, hasUnloaded }: ChartContext): number {
    if (this.#zooms) return tree.root;
    const parent = tree.parentOf(current);
    if (tree.firstChild[current] || hasUnloaded(current) || parent === NO_NODE || levels === 0) return current;
    return tree.value[current] / tree.value[parent] >= LEAF_IN_CONTEXT ? parent : current;
  }

  plan(context: ChartContext): Plan {
    this.#opened.closeEmpty();
    const state = { top: this.#topFor(context), ceiling: this.#opened.ceiling };
    this.#plan = new PartitionPlan(
      context,
      optionsOf(this.#host, ['minBlockArea', 'excludeRoot', 'labelSize']),
      this.#shape(),
      state,
    );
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
    const { camera, planner } = this.#deps;
    const { tree } = planner.context!;
    // If the members were all there was, it takes the camera to give them room.
    if (this.#opened.open(node, more, !this.#zooms) !== 'unchanged') return;
    const first = tree.children(node).find((child) => tree.value[child] === more.largest)!;
    camera.move((plan) => plan.viewOf(first));
  }

  #turnTo(node: number): void {
    const { filter, camera } = this.#deps;
    this.#opened.ceilings = [];
    camera.move((plan) => (this.#zooms && filter.tree?.has(node) ? plan.viewOf(node) : HOME_VIEW));
  }

  uncover(node: number): void {
    const { navigation, planner } = this.#deps;
    if (!planner.plan) return;
    const { tree } = planner.context!;
    const { top, isOpen } = planner.plan.items;
    const path = tree.path(node);
    const below = path.includes(top) ? path.slice(path.indexOf(top) + 1) : undefined;
    if (below?.length && tree.value[below[0]] > this.#opened.ceiling) navigation.go(top);
    else if (!below || (below.length && !isOpen(tree.parent[node])))
      navigation.go(tree.firstChild[node] ? node : Math.max(HIDDEN_ROOT, tree.parentOf(node)));
  }

  wanted({ marks }: Scene): number[] {
    const hasRoom = ({ layer, width, height }: Mark): boolean =>
      layer < this.#plan!.mostLevels && Math.min(width, height) >= ROOM_TO_LOAD;
    return marks
      .filter((mark) => !mark.more && !mark.tree.firstChild[mark.node] && hasRoom(mark))
      .map(({ node }) => node);
  }
}
