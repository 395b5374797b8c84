import { Matches, type Tree } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** The matches of `query`, and the place among them that the controls have stepped to. */
export class Finder {
  /** -1 before the first step. */
  position = -1;
  readonly #chart: Chart;
  #last?: { tree: Tree; version: number; query: string; matches: Matches };

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  get matches(): Matches | undefined {
    const { tree, host } = this.#chart;
    const query = String(host.query ?? '').trim();
    const last = this.#last;
    if (!tree || !query) return (this.#last = undefined);
    if (last?.tree === tree && last.version === tree.version && last.query === query) return last.matches;
    const matches = new Matches(tree, query);
    this.position =
      last?.query === query && last.tree === tree ? matches.nodes.indexOf(last.matches.nodes[this.position]) : -1;
    this.#last = { tree, version: tree.version, query, matches };
    return matches;
  }

  /** Goes to the next or previous match, round the ends. */
  step(direction: 1 | -1): void {
    this.#chart.sync();
    const nodes = this.matches?.nodes;
    if (!nodes?.length) return;
    this.position = (Math.max(this.position, direction > 0 ? -1 : 0) + direction + nodes.length) % nodes.length;
    this.#chart.navigation.go(nodes[this.position]);
  }
}
