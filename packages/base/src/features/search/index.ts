import { HIDDEN_ROOT, type ChartContext, type Matched, type Matches, type Tree } from '@hierarchy-elements/core';
import { QueryMatches, sumMatches } from '@hierarchy-elements/core/features/search/matches';
import { Controller, queryOf, type Extension } from '../../index.js';

/** The matches of `query`, and the place among them that the controls have stepped to. */
export default class Search extends Controller implements Extension {
  /** -1 before the first step. */
  position = -1;
  #last?: {
    tree: Tree;
    version: number;
    query: string;
    fields?: string;
    top?: number;
    matches: Matches;
    sum?: Matched;
  };

  addToContext(): Partial<ChartContext> {
    const { matches, position } = this;
    const sought = matches && (() => matches.sought(position));
    return this.chart.host.queryMode === 'filter' ? { sought } : { sought, matches };
  }

  get matches(): Matches | undefined {
    const { tree: drawn } = this.chart.filtered;
    const tree = (drawn?.comparison?.withoutGhosts as Tree | undefined) ?? drawn;
    const fields = this.chart.host.queryFields;
    const query = queryOf(this.chart.host);
    const last = this.#last;
    if (!tree || !query) {
      this.#last = undefined;
      return undefined;
    }
    const isSameSearch = last?.tree.whole === tree.whole && last.query === query && last.fields === fields;
    const top = this.chart.diagram.top;
    if (isSameSearch && last.tree === tree && last.version === tree.version && last.top === top) return last.matches;
    const matches = new QueryMatches(tree, query, fields, top);
    this.position = isSameSearch ? matches.nodes.indexOf(last.matches.nodes[this.position]) : -1;
    this.#last = { tree, version: tree.version, query, fields, top, matches };
    return matches;
  }

  get matched(): Matched {
    const { matches } = this;
    if (!matches) return { count: 0, value: 0, overall: 0 };
    const { tree } = this.#last!;
    // In filter mode the matches are 100% of the filtered tree, so their share is taken of the unfiltered one.
    const total = (this.chart.host.queryMode === 'filter' ? tree.whole : tree).value[HIDDEN_ROOT];
    this.#last!.sum ??= sumMatches(tree, matches.nodes, total);
    return { ...this.#last!.sum };
  }

  /** Goes to the next or previous match, round the ends. */
  step(direction: 1 | -1): void {
    this.chart.model.sync();
    const nodes = this.matches?.nodes;
    if (!nodes?.length) return;
    const from = direction > 0 ? this.position : Math.max(0, this.position);
    this.goTo((from + direction + nodes.length) % nodes.length);
  }

  /** Goes to the match at a place. */
  goTo(position: number): void {
    const node = this.matches!.nodes[position];
    this.position = position;
    if (!this.chart.diagram.showMatch?.(node)) this.chart.navigation.go(node);
  }
}
