import {
  addWords,
  checkFields,
  Controller,
  optionsOf,
  type Chart,
  type Diagram,
  type GraphOptions,
  type Host,
} from '@hierarchy-elements/base';
import { EDGE_CHOICES, EDGE_FIELDS, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import {
  firstViewOf,
  HIDDEN_ROOT,
  versionOf,
  type ChartContext,
  type Mark,
  type Plan,
  type Tree,
} from '@hierarchy-elements/core';
import type { Arrows } from '@hierarchy-elements/core/edges/edge-style';
import { carryContinuity, continuityFor, type Continuity } from '@hierarchy-elements/core/radial/layout/continuity';
import { RadialPlan } from '@hierarchy-elements/core/radial/plan';
import type { RadialOptions } from '@hierarchy-elements/core/radial/styled-graph';
import { CenterTrail } from './center-trail.js';
import { RADIAL_FEATURES } from './features/table.js';
import type { GraphState } from './graph-state.js';
import { figuresInGraph } from './link-figures.js';
import { describeRelations } from './relations.js';
import { GRAPH_WORDS } from './words.js';

const OPTIONS = [
  ...EDGE_OPTIONS,
  'follow',
  'undirected',
  'highlight',
  'levelDistance',
  'withoutRings',
  'interpolation',
  'labelLevels',
  'labelDirection',
  'nodeRadius',
] as const;

addWords(GRAPH_WORDS);

type RadialHost = Host & RadialOptions & Omit<GraphOptions, 'hiddenKinds'> & { givenArrows?: Arrows };
/** How the radial graph is laid out, and what a click on it means. */
export class RadialDiagram extends Controller implements Diagram, GraphState {
  readonly choices = {
    ...EDGE_CHOICES,
    follow: ['both', 'out', 'in'],
    highlight: ['neighbors', 'paths', 'upstream', 'downstream', 'cycles'],
    interpolation: ['polar', 'linear'],
    labelDirection: ['auto', 'horizontal', 'radial'],
    requestMode: ['merge', 'replace'],
  };
  readonly hasEdges = true;
  readonly readOptions = { graph: true };
  readonly fieldOptions = EDGE_FIELDS;
  readonly labelSizing = { fixedSize: () => ({}), pads: false };
  readonly trail: CenterTrail;
  collapsed: readonly string[] = [];
  hiddenKinds: readonly string[] = [];
  readonly #host: RadialHost;
  #last?: { tree: Tree; plan: RadialPlan };
  #continuity?: Continuity;
  /** The page has given data, and its nodes that came with all their links have not been marked yet. */
  #hasNewData = false;

  constructor(host: RadialHost, chart: Chart) {
    super(chart);
    this.#host = host;
    this.trail = new CenterTrail(host, chart);
    const { model, navigation, camera } = chart;
    navigation.beforeMove.add((node) => {
      if (node !== navigation.node) this.#keepContinuity(node);
      camera.reset();
    });
    navigation.onDisplace.add(() => {
      this.#keepContinuity(navigation.node);
      camera.reset();
    });
    model.onSync.add(() => this.#markLoaded());
    model.onReplace.add((previous) => {
      // An answer that replaces the graph counts as an edit.
      this.#hasNewData = !model.hasEdits || !previous;
      if (model.tree) return;
      this.#last = undefined;
      this.#continuity = undefined;
    });
    host.onOptionChange.add((name) => {
      if (name === 'sort' && this.#continuity) this.#continuity = { ...this.#continuity, places: undefined };
    });
  }

  get graphOptions(): GraphOptions {
    const { follow, undirected, highlight, requestMode, edgeFilter } = this.#host;
    return { follow, undirected, highlight, requestMode, edgeFilter, hiddenKinds: this.hiddenKinds };
  }

  get sizesByValue(): boolean {
    return this.#host.nodeRadius === 'value';
  }

  plan(context: ChartContext): Plan {
    this.#continuity &&= carryContinuity(this.#continuity, context.tree);
    const plan = new RadialPlan(
      context,
      { ...optionsOf(this.#host, OPTIONS), arrows: this.#host.givenArrows },
      this.#continuity,
    );
    checkFields(this.#host, context.tree, this.chart.feedback, EDGE_FIELDS);
    if (!context.copy) this.#last = { tree: context.tree, plan };
    return plan;
  }

  keepPlaces(): void {
    this.#keepContinuity(this.chart.navigation.node);
  }

  #keepContinuity(center: number): void {
    const id = this.chart.model.tree!.ids.of(center);
    this.#continuity = this.#last && continuityFor(this.#last.tree, this.#last.plan.layout, id);
  }

  responds(mark: Mark): boolean {
    return mark.node !== this.chart.navigation.node;
  }

  activate(mark: Mark): void {
    this.chart.navigation.go(mark.node);
  }

  uncover(node: number): void {
    const { planner, navigation } = this.chart;
    if (planner.plan && !planner.plan.viewOf(node)) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { model, lazy, navigation, features } = this.chart;
    if (features.get(RADIAL_FEATURES.collapse)?.toggle(node, open)) return true;
    if (open && (model.tree!.graph || lazy.isBranch(node))) navigation.go(node);
    return open;
  }

  /** With `highlight="paths"`, the route to a match is the answer, so the centre stays. */
  showMatch(node: number): boolean {
    return !!this.chart.features.get(RADIAL_FEATURES.questions)?.showRouteTo(node);
  }

  /** The version of a package, unless its name has that. */
  subtitle(node: number): string {
    const tree = this.chart.model.tree!;
    return (tree.name(node) === tree.label(node) && versionOf(tree, node)) || '';
  }

  figures(node: number): string[] | undefined {
    return this.chart.model.tree!.graph && figuresInGraph(this.chart, node);
  }

  relations(node: number): string[] {
    return describeRelations(this.chart, node);
  }

  /** Data of more than one node comes with the links of its own root, and of the node that it opens on. */
  #markLoaded(): void {
    const {
      source,
      model: { tree },
      lazy,
    } = this.chart;
    if (!this.#hasNewData || source.isLoading) return;
    this.#hasNewData = false;
    if (!tree || tree.size <= 2) return;
    for (const node of [tree.firstChild[HIDDEN_ROOT], firstViewOf(tree)])
      if (this.stillWants(node)) lazy.markLoaded(node);
  }

  stillWants(node: number): boolean {
    return this.#host.requestMode !== 'replace' || node === this.chart.navigation.node;
  }

  /** In a graph, a node that has some links may still have more. */
  wanted(): number[] {
    const { model, navigation, lazy } = this.chart;
    const mayHaveMore =
      model.tree!.graph || this.#host.requestMode === 'replace' || lazy.lacksChildren(navigation.node);
    return mayHaveMore ? [navigation.node] : [];
  }
}
