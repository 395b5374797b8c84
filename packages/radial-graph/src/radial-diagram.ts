import { checkFields, optionsOf, type Chart, type Diagram, type Edits, type Host } from '@hierarchy-elements/base';
import { EDGE_CHOICES, EDGE_FIELDS, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import type { ChartContext, Mark, Plan, Tree } from '@hierarchy-elements/core';
import { bearingFor, carryBearing, type Bearing } from '@hierarchy-elements/core/radial/layout/bearing';
import type { RadialOptions } from '@hierarchy-elements/core/radial/styled-graph';
import { RadialPlan } from '@hierarchy-elements/core/radial/plan';

const OPTIONS = [
  ...EDGE_OPTIONS,
  'follow',
  'highlight',
  'levelDistance',
  'withoutRings',
  'interpolation',
  'labelLevels',
  'labelDirection',
  'nodeRadius',
] as const;

type RadialHost = Host & RadialOptions & { requestMode: string };
type Dependencies = Pick<Chart, 'model' | 'navigation' | 'camera' | 'lazy' | 'planner' | 'feedback'> & { edits: Edits };

/** How the radial graph is laid out, and what a click on it means. */
export class RadialDiagram implements Diagram {
  readonly choices = {
    ...EDGE_CHOICES,
    follow: ['both', 'out', 'in'],
    highlight: ['neighbors', 'paths', 'upstream', 'downstream'],
    interpolation: ['polar', 'linear'],
    labelDirection: ['auto', 'horizontal', 'radial'],
    requestMode: ['merge', 'replace'],
  };
  readonly edits: Edits;
  readonly #host: RadialHost;
  readonly #deps: Dependencies;
  #last?: { tree: Tree; plan: RadialPlan };
  #bearing?: Bearing;

  constructor(host: RadialHost, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    this.edits = deps.edits;
    const { model, navigation, camera } = deps;
    navigation.beforeMove.add((node) => {
      if (node !== navigation.node) this.#takeBearing(node);
      camera.reset();
    });
    navigation.onDisplace.add(() => {
      this.#takeBearing(navigation.node);
      camera.reset();
    });
    model.onReplace.add(() => {
      if (model.tree) return;
      this.#last = undefined;
      this.#bearing = undefined;
    });
    host.onOptionChange.add((name) => {
      if (name === 'sort' && this.#bearing) this.#bearing = { ...this.#bearing, places: undefined };
    });
  }

  get sizesByValue(): boolean {
    return this.#host.nodeRadius === 'value';
  }

  plan(context: ChartContext): Plan {
    this.#bearing &&= carryBearing(this.#bearing, context.tree);
    const plan = new RadialPlan(context, optionsOf(this.#host, OPTIONS), this.#bearing);
    checkFields(this.#host, context.tree, this.#deps.feedback, EDGE_FIELDS);
    this.#last = { tree: context.tree, plan };
    return plan;
  }

  #takeBearing(center: number): void {
    const id = this.#deps.model.tree!.ids.of(center);
    this.#bearing = this.#last && bearingFor(this.#last.tree, this.#last.plan.layout, id);
  }

  responds(mark: Mark): boolean {
    return mark.node !== this.#deps.navigation.node;
  }

  activate(mark: Mark): void {
    this.#deps.navigation.go(mark.node);
  }

  uncover(node: number): void {
    const { planner, navigation } = this.#deps;
    if (planner.plan && !planner.plan.viewOf(node)) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { model, lazy, navigation } = this.#deps;
    if (open && (model.tree!.links || lazy.isBranch(node))) navigation.go(node);
    return open;
  }

  /** In a graph, a node that has some links may still have more. */
  wanted(): number[] {
    const { model, navigation, lazy } = this.#deps;
    const mayHaveMore =
      model.tree!.links || this.#host.requestMode === 'replace' || lazy.lacksChildren(navigation.node);
    return mayHaveMore ? [navigation.node] : [];
  }
}
