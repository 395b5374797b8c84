import {
  labelSizeProblem,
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
    this.#host = host;
    this.#deps = deps;
    this.#shape = shape;
    this.#opened = new OpenedMore(deps);
    this.choices = { ...choices, navigation: ['drill', 'zoom', 'none'] };
    this.edits = new Edits(deps);
    this.#drilling = new Drilling({
      ...deps,
      host,
      opened: this.#opened,
      openMore: (node, more) => this.#openMore(node, more),
    });
    host.onOptionChange.add((name) => {
      if (name === 'labelSize') deps.feedback.report('label-size', labelSizeProblem(host.labelSize));
    });
  }

  plan(context: ChartContext): Plan {
    const options = optionsOf(this.#host, ['minBlockArea', 'excludeRoot', 'labelSize']);
    this.#plan = new PartitionPlan(context, options, this.#shape(), this.#drilling.frame(context, LEAF_IN_CONTEXT));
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
    if (this.#opened.open(node, more, !this.#drilling.zooms) !== 'unchanged') return;
    const first = tree.children(node).find((child) => tree.value[child] === more.largest)!;
    camera.move((plan) => plan.viewOf(first));
  }

  uncover(node: number): void {
    this.#drilling.uncover(node, (path) => !this.#plan!.items.isOpen(path.at(-2)!));
  }

  wanted(scene: Scene): number[] {
    return this.#drilling.wanted(scene, this.#plan!.levels.most, ROOM_TO_LOAD);
  }
}
