import { fleetingNodes, NO_NODE, search, toProblem, type Tree } from '@hierarchy-elements/core';
import { narrow } from '@hierarchy-elements/core/features/filter/narrow';
import { html, type TemplateResult } from 'lit';
import {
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

type CategoryReader = (node: number) => unknown;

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
    const {
      host,
      filtered: { tree },
      feedback,
    } = this.chart;
    const amount = tree && tree !== tree.whole && describeAmountLeft(this.chart, tree);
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
    const categoryOf = hidden.length ? this.#categoriesIn(tree) : undefined;
    const key = [
      tree,
      tree.version,
      host.filter,
      filtered.exemptNode,
      query,
      query && host.queryFields,
      categoryOf,
      categoryOf && JSON.stringify(hidden),
      graph?.edgeFilter,
      ...(graph && tree.graph ? [graph.follow, navigation.chosen] : []),
    ];
    if (!differs(key, this.#key)) return this.#part;
    const [last, spent] = [this.#part, this.#spent];
    this.#forget();
    this.#key = key;
    try {
      const tests = this.#tests(tree, new Set(hidden), categoryOf);
      const passes = tests.length ? tests.reduce((a, b) => (node) => a(node) && b(node)) : undefined;
      if (graph) this.#part = narrowAround(navigation.chosen, tree, passes, graph);
      else if (passes) {
        this.#part = narrow(tree, passes, !!diagram.hasEdges, spent);
        this.#spent = last;
      }
      feedback.report('filter');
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

  /** What gives a node's entry in the legend, if that is one of categories. There is none before the first layout. */
  #categoriesIn(tree: Tree): CategoryReader | undefined {
    const { style, colors } = this.chart;
    if (style.styler) colors.update(tree);
    return colors.coloring?.legend?.kind === 'categories' ? colors.coloring.cellOf : undefined;
  }

  /** The cheapest first. */
  #tests(tree: Tree, hidden: Set<unknown>, categoryOf: CategoryReader | undefined): Test[] {
    const { filter, queryFields } = this.chart.host;
    const { exemptNode } = this.chart.filtered;
    const tests: Test[] = [];
    const isShown = (category: unknown): boolean => {
      if (hidden.has(category)) this.#refused.add(category);
      return !hidden.has(category);
    };
    if (categoryOf) tests.push((node) => isShown(categoryOf(node)));
    if (this.#query) tests.push(withinMatches(tree, search(tree, this.#query, queryFields)));
    const nodeAt = fleetingNodes(tree);
    if (filter) tests.push((node) => !!filter(nodeAt(node)));
    return exemptNode === NO_NODE ? tests : tests.map((test) => (node) => node === exemptNode || test(node));
  }
}
