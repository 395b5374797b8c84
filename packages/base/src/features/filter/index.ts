import {
  fleetingNodes,
  NO_NODE,
  search,
  toProblem,
  type Coloring,
  type Datum,
  type Tree,
} from '@hierarchy-elements/core';
import { mixedFilterProblem } from '@hierarchy-elements/core/features/filter/mixed-columns';
import { mayPass, narrow, type Narrowing } from '@hierarchy-elements/core/features/filter/narrow';
import { partOf } from '@hierarchy-elements/core/features/filter/part-of';
import { html, type TemplateResult } from 'lit';
import {
  addWords,
  Controller,
  differs,
  focusMarks,
  hiddenCategoriesOf,
  queryOf,
  type Chart,
  type Extension,
} from '../../index.js';
import { describeAmountLeft } from './amount-left.js';
import { toggleCategory } from './categories.js';
import { narrowAround } from './graph.js';
import { withinMatches, type Test } from './within-matches.js';
import { FILTER_WORDS } from './words.js';

addWords(FILTER_WORDS);

const all = (tests: Test[]): Test => (tests.length ? tests.reduce((a, b) => (node) => a(node) && b(node)) : () => true);

/** Narrows what is shown by `filter`, `edgeFilter`, the legend and the query. The model stays whole. */
export default class Filter extends Controller implements Extension {
  #part?: Tree;
  /** The part before that, whose arrays can be used again. The picture on screen may still go by `#part`, but not by this. */
  #spent?: Tree;
  #key: unknown[] = [];
  /** The hidden categories that have kept some node out. */
  readonly #refused = new Set<unknown>();

  constructor(chart: Chart) {
    super(chart);
    const { host, model, scheduler } = chart;
    host.onOptionChange.add((name) => name === 'query' && host.queryMode === 'filter' && scheduler.relayout());
    model.onReplace.add(() => model.tree || this.#forget());
  }

  /** The query, if it narrows what is shown. */
  get #query(): string {
    const { host } = this.chart;
    return host.queryMode === 'filter' ? queryOf(host) : '';
  }

  /** For under an exported picture: how much is left, and then the filters that can be named. Empty if everything is left. */
  get footnotes(): string[] {
    const { host, feedback } = this.chart;
    const amount = this.#part && describeAmountLeft(this.chart, this.#part);
    if (!amount) return [];
    const query = this.#query;
    const switchedOff = hiddenCategoriesOf(host).filter((category) => this.#refused.has(category));
    return [
      amount,
      ...(query ? [feedback.text('onlyMatches', { query })] : []),
      ...(switchedOff.length ? [feedback.text('withoutCategories', { names: switchedOff.join(', ') })] : []),
    ];
  }

  renderMessage(): TemplateResult | undefined {
    const { filtered, feedback } = this.chart;
    if (!filtered.isEmpty) return undefined;
    return html`<div class="message" part="message">
      <span>${feedback.text('nothingLeft')}</span>
      <button @click=${() => this.#showAll()}>${feedback.text('showAll')}</button>
    </div>`;
  }

  async #showAll(): Promise<void> {
    const { host, scheduler } = this.chart;
    host.filter = undefined;
    if (this.#query) host.query = '';
    for (const category of hiddenCategoriesOf(host)) toggleCategory(host, category);
    await scheduler.settled;
    focusMarks(host);
  }

  /** The result is cached until something that it goes by changes. */
  narrow(tree: Tree): Tree | undefined {
    const { host, feedback, filtered, navigation, diagram } = this.chart;
    const { graphOptions: graph } = diagram;
    const query = this.#query;
    const hidden = hiddenCategoriesOf(host);
    const categories = hidden.length ? this.#categoriesIn(tree) : undefined;
    const key = [
      tree,
      tree.version,
      host.filter,
      filtered.exemptNode,
      query,
      query && host.queryFields,
      categories,
      categories && JSON.stringify(hidden),
      graph?.edgeFilter,
      graph?.hiddenKinds,
      ...(graph && tree.graph ? [graph.follow, graph.undirected, graph.highlight, navigation.chosen] : []),
    ];
    if (!differs(key, this.#key)) return this.#part;
    const [last, spent] = [this.#part, this.#spent];
    this.#forget();
    this.#key = key;
    try {
      const narrowing = this.#narrowing(tree, categories);
      if (graph) this.#part = narrowAround(navigation.chosen, tree, narrowing, graph);
      else if (narrowing) {
        this.#part = narrow(tree, narrowing, spent);
        this.#spent = last;
      }
      feedback.report('filter', host.filter && mixedFilterProblem(tree, host.filter));
    } catch (error) {
      const problem = toProblem(error, 'draw-failed', 'filter failed, so everything is shown');
      feedback.report('filter', { ...problem, severity: 'warning' });
    }
    return this.#part;
  }

  #forget(): void {
    this.#key = [];
    this.#part = undefined;
    this.#spent = undefined;
    this.#refused.clear();
  }

  /** The colouring, if its legend is one of categories. There is none before the first layout. */
  #categoriesIn(tree: Tree): Coloring | undefined {
    const { style, colors } = this.chart;
    if (style.styler) colors.update(tree);
    return colors.coloring?.legend?.kind === 'categories' ? colors.coloring : undefined;
  }

  /** The query and `filter`. */
  #nodeTests(tree: Tree): Test[] {
    const { filter, queryFields } = this.chart.host;
    const tests: Test[] = this.#query ? [withinMatches(tree, search(tree, this.#query, queryFields))] : [];
    const nodeAt = fleetingNodes(tree);
    return filter ? [...tests, (node) => !!filter(nodeAt(node))] : tests;
  }

  /** Tests a category against the legend. */
  get #isShown(): (category: unknown) => boolean {
    const hidden = new Set<unknown>(hiddenCategoriesOf(this.chart.host));
    return (category) => {
      if (hidden.has(category)) this.#refused.add(category);
      return !hidden.has(category);
    };
  }

  /** Undefined if everything passes. The cheapest test goes first. */
  #narrowing(tree: Tree, categories: Coloring | undefined): Narrowing | undefined {
    const {
      filtered: { exemptNode },
      diagram,
    } = this.chart;
    const isShown = this.#isShown;
    const tests = [
      ...(categories ? [(node: number) => isShown(categories.cellOf!(node))] : []),
      ...this.#nodeTests(tree),
    ];
    if (!tests.length) return undefined;
    const passes = all(tests);
    return {
      passes: exemptNode === NO_NODE ? passes : (node) => node === exemptNode || passes(node),
      passesRow: categories && tree.rows.size ? (row) => isShown(categories.categoryOfRow!(row)) : undefined,
      keepsParents: !!diagram.hasEdges,
    };
  }

  /**
   * What the same filters leave of a baseline. The legend goes by its own rows. The others go by a node's `heir` where
   * it has one, so that a node does not look new because it has grown past a limit.
   */
  narrowBaseline(baseline: Tree, heirs: Int32Array): Tree {
    const { model, diagram } = this.chart;
    const tree = model.tree!;
    const categories = hiddenCategoriesOf(this.chart.host).length ? this.#categoriesIn(tree) : undefined;
    const isShown = this.#isShown;
    const [now, then] = [tree, baseline].map((each) => all(this.#nodeTests(each)));
    const categoryOf = (node: number): unknown =>
      categories!.categoryOfRow!(baseline.data[node]) ||
      (heirs[node] === NO_NODE ? node && categoryOf(baseline.parent[node]) : categories!.cellOf!(heirs[node]));
    const passes: Test = (node) =>
      (!categories || baseline.rows.has(node) || isShown(categoryOf(node))) &&
      (heirs[node] === NO_NODE ? mayPass(then, node) : mayPass(now, heirs[node]));
    if (baseline.graph)
      return partOf(baseline, {
        removed: Uint8Array.from(heirs, (heir, node) => +(heir === NO_NODE && !(baseline.has(node) && passes(node)))),
      });
    const passesRow = categories && ((row: Datum) => isShown(categories.categoryOfRow!(row)));
    return narrow(baseline, { passes, passesRow, keepsParents: !!diagram.hasEdges });
  }
}
