import {
  allChildren,
  fleetingNodes,
  hasChildren,
  narrow,
  nearestKept,
  NO_NODE,
  search,
  toProblem,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { differs } from '../host/differs.js';
import { dispatch } from '../host/events.js';
import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Navigation } from './navigation.js';

interface Dependencies {
  host: Host<'filter' | 'query' | 'queryMode' | 'queryFields' | 'hiddenCategories'>;
  model: Model;
  navigation: Navigation;
  scheduler: Scheduler;
  feedback: Feedback;
  /** What gives a node's entry in the legend, if there is one of categories. */
  categoriesIn(tree: Tree): CategoryReader | undefined;
}

type Test = (node: number) => boolean;
type CategoryReader = (node: number) => unknown;

/** An element's own way to narrow. */
export interface Narrowing {
  /** What it goes by, apart from the tree and the tests. */
  inputs(tree: Tree): unknown[];
  /** Undefined if all stays. `passes` is undefined if no node is tested. */
  narrow(tree: Tree, passes: Test | undefined): Tree | undefined;
}

/** Narrows what is shown by `filter`, the legend and the query. The model stays whole. */
export class Filter {
  /** Set by an element in which a parent can stay without its children. */
  keepsParents = false;
  /** Set by an element that draws only one branch: the top of that. */
  top?: () => number;
  narrowing?: Narrowing;
  readonly #deps: Dependencies;
  #part?: Tree;
  /** The part before that. The picture on screen may still go by `#part` when the next is made, but not by this. */
  #spent?: Tree;
  #key: unknown[] = [];
  #spared = NO_NODE;
  readonly #refused = new Set<unknown>();

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, navigation, scheduler } = deps;
    navigation.nearestShown = (node) => {
      this.update();
      // The centre of a graph always stays.
      return this.leavesNothing || this.tree!.links ? node : nearestKept(this.tree!, node);
    };
    host.onOptionChange.add((name) => name === 'query' && this.filtersByQuery && scheduler.relayout());
  }

  /** The tree as it was last narrowed, or the whole one. */
  get tree(): Tree | null {
    const { tree } = this.#deps.model;
    return this.#part?.whole === tree && this.#part.version === tree.version ? this.#part : tree;
  }

  get leavesNothing(): boolean {
    const { tree } = this;
    return !!tree && (tree.isEmpty || (!!this.top && !tree.has(this.top())));
  }

  get filtersByQuery(): boolean {
    return this.#deps.host.queryMode === 'filter';
  }

  /** The query, if it narrows what is shown. */
  get query(): string {
    return this.filtersByQuery ? String(this.#deps.host.query ?? '').trim() : '';
  }

  /** The hidden categories that have kept some node out. */
  get switchedOff(): string[] {
    return this.hidden.filter((category) => this.#refused.has(category));
  }

  get hidden(): string[] {
    const { hiddenCategories } = this.#deps.host;
    return typeof hiddenCategories === 'string' ? [hiddenCategories] : Array.from(hiddenCategories ?? [], String);
  }

  /** Switches a category off or on, unless a listener stops it. */
  toggle(category: string): void {
    const { host } = this.#deps;
    const hidden = !this.hidden.includes(category);
    if (!dispatch(host, 'legend-toggle', { category, hidden })) return;
    const others = this.hidden.filter((each) => each !== category);
    host.hiddenCategories = hidden ? [...others, category] : others;
  }

  /** Lets one node pass whatever it holds, such as while its name is being typed. */
  spare(node: number): void {
    this.#spared = node;
    this.#deps.scheduler.relayout();
  }

  clear(): void {
    const { host } = this.#deps;
    host.filter = undefined;
    if (this.filtersByQuery) host.query = '';
    for (const category of this.hidden) this.toggle(category);
  }

  /** Narrows the tree again if anything that this goes by has changed. */
  update(): void {
    const { host, model, feedback, categoriesIn } = this.#deps;
    const { tree } = model;
    const { query, hidden } = this;
    const categoryOf = tree && hidden.length ? categoriesIn(tree) : undefined;
    const key = [
      tree,
      tree?.version,
      host.filter,
      this.#spared,
      query,
      query && host.queryFields,
      categoryOf,
      categoryOf && JSON.stringify(hidden),
      ...((tree && this.narrowing?.inputs(tree)) ?? []),
    ];
    if (!differs(key, this.#key)) return;
    this.#key = key;
    const [last, spent] = [this.#part, this.#spent];
    this.#part = undefined;
    this.#spent = undefined;
    this.#refused.clear();
    if (!tree) return;
    try {
      const tests = this.#tests(tree, query, new Set(hidden), categoryOf);
      const passes = tests.length ? tests.reduce((a, b) => (node) => a(node) && b(node)) : undefined;
      if (this.narrowing) this.#part = this.narrowing.narrow(tree, passes);
      else if (passes) {
        this.#part = narrow(tree, passes, this.keepsParents, spent);
        this.#spent = last;
      }
      feedback.report('filter');
    } catch (error) {
      feedback.report('filter', {
        ...toProblem(error, 'draw-failed', 'filter failed, so everything is shown'),
        severity: 'warning',
      });
    }
    if (this.leavesNothing) feedback.announce('nothingLeft');
  }

  /** The cheapest first. */
  #tests(tree: Tree, query: string, hidden: Set<unknown>, categoryOf: CategoryReader | undefined): Test[] {
    const { filter, queryFields } = this.#deps.host;
    const tests: Test[] = [];
    const isShown = (category: unknown): boolean => {
      if (hidden.has(category)) this.#refused.add(category);
      return !hidden.has(category);
    };
    if (categoryOf) tests.push((node) => isShown(categoryOf(node)));
    if (query) tests.push(withinMatches(tree, search(tree, query, queryFields)));
    const nodeAt = fleetingNodes(tree);
    if (filter) tests.push((node) => !!filter(nodeAt(node)));
    const spared = this.#spared;
    return spared === NO_NODE ? tests : tests.map((test) => (node) => node === spared || test(node));
  }
}

/** Passes the matches and, in a tree, all that lies below them. */
function withinMatches(tree: Tree, matches: number[]): Test {
  const passes = new Uint8Array(tree.size);
  for (const node of matches) passes[node] = 1;
  const reached = tree.links ? [] : [...matches];
  const reach = (node: number): void => {
    if (!passes[node]) reached.push(node);
    passes[node] = 1;
  };
  for (const node of reached) if (hasChildren(tree, node)) allChildren(tree, node).forEach(reach);
  return (node) => passes[node] === 1;
}
