import {
  HIDDEN_ROOT,
  HOME_VIEW,
  NO_NODE,
  type ChartContext,
  type Scene,
  type Mark,
  type More,
} from '@hierarchy-elements/core';
import type { Chart } from './chart.js';
import type { Host } from './host/host.js';
import type { OpenedMore } from './state/opened-more.js';

type Dependencies = Pick<Chart, 'filter' | 'navigation' | 'camera' | 'planner' | 'lazy'> & {
  host: Host & { navigation: string };
  opened: OpenedMore;
  openMore(parent: number, more: More): void;
};

/** Where the view goes in a chart that enters its branches, by drilling or by zooming, and what clicks and arrow keys mean. */
export class Drilling {
  readonly #deps: Dependencies;
  /** The node that fills the chart. */
  #top = NO_NODE;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, filter, navigation, camera, opened } = deps;
    navigation.detour = opened;
    navigation.beforeMove.add(() => this.#turn());
    navigation.onDisplace.add(() => this.#turn());
    host.onOptionChange.add((name) => {
      if (name === 'navigation' && filter.tree) camera.keepingSetView(() => this.#turn());
    });
  }

  get zooms(): boolean {
    return this.#deps.host.navigation === 'zoom';
  }

  /** Settles what fills the chart in a new plan. A current leaf with `leastShare` of its parent is shown among its siblings. */
  frame({ tree, current, levels, hasUnloaded }: ChartContext, leastShare: number): { top: number; ceiling: number } {
    const { opened } = this.#deps;
    opened.closeEmpty();
    const parent = tree.parentOf(current);
    const isLeaf = !tree.firstChild[current] && !hasUnloaded(current);
    const showsSiblings =
      isLeaf && parent !== NO_NODE && levels !== 0 && tree.value[current] / tree.value[parent] >= leastShare;
    this.#top = showsSiblings ? parent : current;
    if (this.zooms) this.#top = tree.root;
    return { top: this.#top, ceiling: opened.ceiling };
  }

  /** Turns to whichever node is current by the next frame. */
  #turn(): void {
    const { navigation, camera, opened } = this.#deps;
    opened.ceilings = [];
    camera.move((plan) => (this.zooms ? plan.viewOf(navigation.node) : HOME_VIEW));
  }

  /** Goes to where a node can be seen, if it is outside the top, left out by an open "N more", or `isTooDeep`. */
  uncover(node: number, isTooDeep: (path: number[]) => boolean): void {
    const { navigation, planner, opened } = this.#deps;
    if (!planner.plan || node === this.#top) return;
    const { tree } = planner.context!;
    const path = tree.path(node);
    const topLevel = path.indexOf(this.#top);
    if (topLevel >= 0 && tree.value[path[topLevel + 1]] > opened.ceiling) navigation.go(this.#top);
    else if (topLevel < 0 || isTooDeep(path))
      navigation.go(tree.firstChild[node] ? node : Math.max(HIDDEN_ROOT, tree.parentOf(node)));
  }

  /** The drawn leaves that would have room for children: those above a layer, and so many px across. */
  wanted({ marks }: Scene, lastLayer: number, leastSide: number): number[] {
    return marks
      .filter(({ more, node }) => !more && this.#deps.lazy.lacksChildren(node))
      .filter(({ layer, width, height }) => layer < lastLayer && Math.min(width, height) >= leastSide)
      .map(({ node }) => node);
  }

  /** Where a click leads: into a branch or the branch of a leaf, or out of the one that is open. `NO_NODE` for nowhere. */
  #destination({ tree, node, more, parent }: Mark): number {
    const { host, navigation, lazy, opened } = this.#deps;
    if (host.navigation === 'none') return NO_NODE;
    if (more) return node;
    const { zooms } = this;
    const open = zooms ? navigation.node : this.#top;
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
    const { host, navigation, lazy } = this.#deps;
    if (host.navigation === 'none') return false;
    if (!open) return node === this.#top && navigation.up();
    if (lazy.isBranch(node)) navigation.go(node);
    return true;
  }
}
