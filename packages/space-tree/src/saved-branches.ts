import { type Chart, Controller, type Extension, type Host, type ViewState } from '@hierarchy-elements/base';
import { clamp, idOfRef, type ChartContext, type NodeRef } from '@hierarchy-elements/core';
import { listIn, numbersIn, rounded, textIn, textsIn, unlessEmpty } from '@hierarchy-elements/core/data/saved-parts';
import { HIDDEN_ROOT, NO_NODE } from '@hierarchy-elements/core/model/structure';
import type { Anchoring } from '@hierarchy-elements/core/space-tree/resting-view';
import type { BranchState } from './branches.js';

/** A longer list of branches would not fit in a link, and is left out. */
const MOST_BRANCHES = 1000;

/** The tree's part of `state`: what is open, where the user has left it, and `root-id`. */
export class SavedBranches extends Controller implements Extension {
  readonly #branches: BranchState;
  /** The ids of a restored state's open nodes that may still be loaded. */
  #awaited: string[] = [];
  /** That state's anchor, in widths and heights of the picture, until the next plan says what those are. */
  #anchor?: Anchoring;

  constructor(chart: Chart, branches: BranchState) {
    super(chart);
    this.#branches = branches;
    chart.model.onChange.add(() => this.#openAwaited());
    chart.navigation.beforeMove.add(() => (this.#awaited = []));
  }

  get #host(): Host & { rootId?: NodeRef } {
    return this.chart.host;
  }

  saveState(): ViewState {
    const { model, navigation, lazy, viewport } = this.chart;
    const tree = model.tree!;
    const { expanded, windows, anchor, growth, pinned } = this.#branches.settled;
    const { width, height } = viewport.size;
    const isBranch = (node: number): boolean => node !== HIDDEN_ROOT && tree.has(node) && lazy.isBranch(node);
    const idsOf = (nodes: Iterable<number>): string[] => Array.from(nodes, (node) => tree.ids.of(node));
    const { rootId } = this.#host;
    const listOf = (nodes: number[]): string[] | undefined => (nodes.length > MOST_BRANCHES ? undefined : idsOf(nodes));
    // The way to the current node is always open.
    const way = new Set(tree.path(navigation.node).slice(0, -1));
    const opened = expanded && listOf([...expanded].filter((node) => !way.has(node) && isBranch(node)));
    // After expandAll(), the closed branches are the shorter list.
    const open = this.#branches.isUnfolded
      ? { closed: listOf(Array.from(tree.order).filter((node) => isBranch(node) && !expanded?.has(node))) }
      : { expanded: opened && [...opened, ...this.#awaited] };
    return {
      rootId: rootId != null ? idOfRef(rootId) : this.#host.hasAttribute('root-id') ? '' : undefined,
      ...open,
      unfolded: unlessEmpty(Array.from(windows!, ([node, { start, end }]) => [tree.ids.of(node), start, end])),
      pinned: unlessEmpty(idsOf(pinned!.filter((node) => tree.has(node)))),
      anchor:
        anchor && width && tree.has(anchor.node)
          ? [tree.ids.of(anchor.node), rounded(anchor.x / width), rounded(anchor.y / height)]
          : undefined,
      growth: expanded && growth && [growth.scale, growth.along, growth.across].map(rounded),
    };
  }

  restoreState(state: ViewState): void {
    const { model, navigation } = this.chart;
    const tree = model.tree!;
    const branches = this.#branches;
    const nodeOf = (part: unknown): number => tree.ids.find(textIn(part) ?? '');
    const nodesIn = (part: unknown): number[] =>
      listIn(part)
        .map(nodeOf)
        .filter((node) => node > HIDDEN_ROOT);
    const root = textIn(state.rootId);
    if (root !== undefined) this.#host.rootId = nodeOf(root) > HIDDEN_ROOT ? root : undefined;
    branches.request(null);
    branches.reset();
    const open = [...nodesIn(state.expanded), ...nodesIn(state.above)];
    const closed = new Set(nodesIn(state.closed));
    branches.isUnfolded = Array.isArray(state.closed);
    if (branches.isUnfolded) branches.expanded = new Set(tree.order.filter((node) => !closed.has(node)));
    // If all that was open has gone, the tree chooses for itself.
    else if (Array.isArray(state.expanded) && (!state.expanded.length || open.length))
      branches.expanded = new Set([...open, ...tree.path(navigation.node).slice(0, -1)]);
    const isLazy = !!this.#host.nodeSrc || !!this.chart.lazy.flagIn(tree);
    this.#awaited = isLazy ? textsIn(state.expanded).filter((id) => nodeOf(id) === NO_NODE) : [];
    branches.pinned = nodesIn(state.pinned);
    for (const [id, ...range] of listIn(state.unfolded).map(listIn)) {
      const [start, end] = numbersIn(range, 2)?.map(Math.round) ?? [];
      if (nodeOf(id) !== NO_NODE && start >= 0 && end > start) branches.windows.set(nodeOf(id), { start, end });
    }
    const [scale, along, across] = numbersIn(state.growth, 3)?.map((factor) => clamp(factor, 1, 3)) ?? [];
    if (scale) branches.growth = { scale, along, across };
    const [id, ...place] = listIn(state.anchor);
    const [x, y] = numbersIn(place, 2) ?? [];
    this.#anchor = nodeOf(id) > HIDDEN_ROOT && x !== undefined ? { node: nodeOf(id), x, y } : undefined;
  }

  addToContext({ size }: ChartContext): Partial<ChartContext> {
    const anchor = this.#anchor;
    if (anchor) this.#branches.anchor = { node: anchor.node, x: anchor.x * size.width, y: anchor.y * size.height };
    this.#anchor = undefined;
    return {};
  }

  #openAwaited(): void {
    const { tree } = this.chart.model;
    const nodes = this.#awaited.map((id) => tree?.ids.find(id) ?? NO_NODE);
    for (const node of nodes) if (node !== NO_NODE) this.#branches.expanded?.add(node);
    this.#awaited = this.#awaited.filter((_, index) => nodes[index] === NO_NODE);
  }
}
