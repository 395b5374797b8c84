import { NO_NODE, type Mark, type More } from '@hierarchy-elements/core';
import type { Chart } from './chart.js';
import type { OpenedMore } from './state/opened-more.js';

type Dependencies = Pick<Chart, 'navigation' | 'lazy'> & {
  host: { navigation: string };
  opened: OpenedMore;
  /** The node that fills the chart. */
  top(): number | undefined;
  openMore(parent: number, more: More): void;
};

/** What clicks and arrow keys mean in a chart that goes into its branches, by drilling or by zooming. */
export class Drilling {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  /** Where a click leads: into a branch or the branch of a leaf, or out of the one that is open. `NO_NODE` for nowhere. */
  #destination({ tree, node, more, parent }: Mark): number {
    const { host, navigation, lazy, opened, top } = this.#deps;
    if (host.navigation === 'none') return NO_NODE;
    if (more) return node;
    const zooms = host.navigation === 'zoom';
    const open = zooms ? navigation.node : top();
    if (node === open) return opened.isOpen ? node : tree.parentOf(node);
    if (lazy.isBranch(node) || zooms) return node;
    const branch = parent?.node ?? tree.parentOf(node);
    return branch === open ? NO_NODE : branch;
  }

  responds(mark: Mark): boolean {
    return this.#destination(mark) !== NO_NODE;
  }

  activate(mark: Mark): void {
    const { navigation, opened, openMore } = this.#deps;
    const node = this.#destination(mark);
    if (node === NO_NODE) return;
    if (mark.more) return openMore(node, mark.more);
    const isCurrentsOwn = node === mark.node && node === navigation.node;
    if (!isCurrentsOwn || !opened.back()) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { host, navigation, lazy, top } = this.#deps;
    if (host.navigation === 'none') return false;
    if (!open) return node === top() && navigation.up();
    if (lazy.isBranch(node)) navigation.go(node);
    return true;
  }
}
