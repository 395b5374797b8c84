import type { Chart, Diagram } from '@hierarchy-elements/base';
import { Ruler } from '@hierarchy-elements/base/content/ruler';
import { EDGE_CHOICES, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import { copyNode, HOME_VIEW, Tree, type ChartContext, type Mark, type Plan } from '@hierarchy-elements/core';
import { RadialPlan } from '@hierarchy-elements/core/charts/radial-plan';
import { bearingFor, carryBearing, type Bearing } from '@hierarchy-elements/core/layout/radial';
import { mergeGraph } from '@hierarchy-elements/core/model/merge';
import { AS_GRAPH } from '@hierarchy-elements/core/read/unite';
import type { TemplateResult } from 'lit';
import { GraphEdits, sharesIds } from './graph-edits.js';
import type { RadialGraph } from './radial-graph.js';
import { renderUnreachable } from './unreachable-note.js';

const OPTIONS = [
  ...EDGE_OPTIONS,
  'follow',
  'levelDistance',
  'withoutRings',
  'interpolation',
  'labelLevels',
  'nodeRadius',
] as const;

/** How the radial graph is laid out, and what a click on it means. */
export class RadialDiagram implements Diagram {
  readonly choices = {
    ...EDGE_CHOICES,
    follow: ['both', 'out', 'in'],
    interpolation: ['polar', 'linear'],
    requestMode: ['merge', 'replace'],
  };
  readonly reading = AS_GRAPH;
  readonly edits: GraphEdits;
  readonly ruler: Ruler;
  readonly #chart: Chart;
  readonly #host: RadialGraph;
  #last?: { tree: Tree; plan: RadialPlan };
  #bearing?: Bearing;
  #replacing = false;

  constructor(chart: Chart, host: RadialGraph) {
    this.#chart = chart;
    this.#host = host;
    this.edits = new GraphEdits(chart);
    this.ruler = new Ruler(chart, { fixedSize: () => ({}), pads: false });
  }

  plan(context: ChartContext): Plan {
    this.#bearing &&= carryBearing(this.#bearing, context.tree);
    const plan = new RadialPlan(context, this.#chart.options(this.#host, OPTIONS), this.#bearing);
    this.#last = { tree: context.tree, plan };
    return plan;
  }

  responds(mark: Mark): boolean {
    return mark.node !== this.#chart.navigation.node;
  }

  activate(mark: Mark): void {
    this.#chart.navigation.go(mark.node);
  }

  navigate(node: number): void {
    const { tree, navigation, camera } = this.#chart;
    if (node !== navigation.node) this.#takeBearing(tree!.ids.of(node));
    camera.aim(() => HOME_VIEW);
  }

  displaced(): void {
    this.#takeBearing(this.#chart.tree!.ids.of(this.#chart.navigation.node));
    this.#chart.camera.aim(() => HOME_VIEW);
  }

  #takeBearing(id: string): void {
    this.#bearing = this.#last && bearingFor(this.#last.tree, this.#last.plan.layout, id);
  }

  uncover(node: number): void {
    const { stage, navigation } = this.#chart;
    if (stage.plan && !stage.plan.viewOf(node)) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { tree, lazy, navigation } = this.#chart;
    if (open && (tree!.links || lazy.isBranch(node))) navigation.go(node);
    return open;
  }

  /** In a graph, a node that has some links may still have more. */
  wanted(): number[] {
    const { tree, navigation } = this.#chart;
    return tree!.links || this.#host.requestMode === 'replace' || !tree!.firstChild[navigation.node]
      ? [navigation.node]
      : [];
  }

  stillWants(node: number): boolean {
    return this.#host.requestMode !== 'replace' || node === this.#chart.navigation.node;
  }

  receive(node: number, answer: Tree): boolean {
    const chart = this.#chart;
    const tree = chart.tree!;
    if (answer.isEmpty) return true;
    if (this.#host.requestMode === 'replace') {
      // An answer that lists only the neighbours still needs its centre.
      const isWhole = answer.ids.find(tree.ids.of(node)) >= 0;
      this.#replacing = true;
      chart.source.replace(isWhole ? answer : around(tree, node, answer));
      this.#replacing = false;
      chart.lazy.markLoaded(chart.navigation.node);
      return true;
    }
    if (!tree.links && !answer.links && !sharesIds(tree, answer, node)) return false;
    mergeGraph(tree, answer, node);
    chart.treeEdited();
    return true;
  }

  treeChanged(): void {
    const { tree, lazy } = this.#chart;
    if (!tree) this.#last = this.#bearing = undefined;
    // The data comes with the links of its own root.
    else if (!this.#replacing && tree.size > 2) lazy.markLoaded(tree.firstChild[0]);
  }

  optionChanged(name: string): void {
    if (name === 'sort' && this.#bearing) this.#bearing = { ...this.#bearing, places: undefined };
  }

  renderNote(): TemplateResult | undefined {
    const plan = this.#chart.stage.lastPlan as RadialPlan | undefined;
    return plan?.layout.unreachable ? renderUnreachable(this.#chart, plan.layout) : undefined;
  }
}

/** A graph of one node of `tree`, linked to the roots of `answer`. */
function around(tree: Tree, node: number, answer: Tree): Tree {
  const result = new Tree();
  result.fields = answer.fields;
  const center = copyNode(result, tree, node, 0);
  result.ids.pin(tree.ids.of(node), center);
  result.link();
  mergeGraph(result, answer, center);
  return result;
}
