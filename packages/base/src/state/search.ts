import { HIDDEN_ROOT, Matches, sumMatches, type Matched, type Tree } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Host } from '../host/host.js';
import type { Filter } from './filter.js';
import type { Navigation } from './navigation.js';

/** The matches of `query`, and the place among them that the controls have stepped to. */
export class Search {
  /** -1 before the first step. */
  position = -1;
  readonly #host: Host<'query' | 'queryFields'>;
  readonly #model: Model;
  readonly #filter: Filter;
  readonly #navigation: Navigation;
  #last?: {
    tree: Tree;
    version: number;
    query: string;
    fields?: string;
    top?: number;
    matches: Matches;
    sum?: Matched;
  };

  constructor(host: Host<'query' | 'queryFields'>, model: Model, filter: Filter, navigation: Navigation) {
    this.#filter = filter;
    this.#host = host;
    this.#model = model;
    this.#navigation = navigation;
  }

  get matches(): Matches | undefined {
    const { tree } = this.#filter;
    const fields = this.#host.queryFields;
    const query = String(this.#host.query ?? '').trim();
    const last = this.#last;
    if (!tree || !query) {
      this.#last = undefined;
      return undefined;
    }
    const isSameSearch = last?.tree.whole === tree.whole && last.query === query && last.fields === fields;
    const top = this.#filter.top?.();
    if (isSameSearch && last.tree === tree && last.version === tree.version && last.top === top) return last.matches;
    const matches = new Matches(tree, query, fields, top);
    this.position = isSameSearch ? matches.nodes.indexOf(last.matches.nodes[this.position]) : -1;
    this.#last = { tree, version: tree.version, query, fields, top, matches };
    return matches;
  }

  get matched(): Matched {
    const { matches } = this;
    if (!matches) return { count: 0, value: 0, overall: 0 };
    const { tree } = this.#last!;
    // In filter mode the matches are 100% of the filtered tree, so their share is taken of the unfiltered one.
    const total = (this.#filter.filtersByQuery ? tree.whole : tree).value[HIDDEN_ROOT];
    this.#last!.sum ??= sumMatches(tree, matches.nodes, total);
    return { ...this.#last!.sum };
  }

  /** Goes to the next or previous match, round the ends. */
  step(direction: 1 | -1): void {
    this.#model.sync();
    const nodes = this.matches?.nodes;
    if (!nodes?.length) return;
    const from = direction > 0 ? this.position : Math.max(0, this.position);
    this.position = (from + direction + nodes.length) % nodes.length;
    this.#navigation.go(nodes[this.position]);
  }
}
