import type { Chart } from '@hierarchy-elements/base';
import { idOfRef, resolveRef, sameNode, type NodeRef, type Point, type Tree } from '@hierarchy-elements/core';
import type { Branches, SpaceTreePlan } from '@hierarchy-elements/core/charts/space-tree-plan';
import type { Window } from '@hierarchy-elements/core/layout/space-tree';

/** Which branches are open. They follow from the current node until one is opened or closed by hand. */
export class BranchState implements Branches {
  expanded?: Set<number>;
  windows = new Map<number, Window>();
  pinned: number[] = [];
  anchor?: Point & { node: number };
  readonly #chart: Chart;
  /** What `expanded` was set to, until there is data to look it up in. */
  #requested?: NodeRef[];

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  get isRequested(): boolean {
    return !!this.#requested;
  }

  request(refs: Iterable<NodeRef> | null | undefined): void {
    this.#requested = refs ? [...refs] : undefined;
    if (!refs) this.expanded = undefined;
    this.#chart.stage.relayout();
  }

  /** Looks up what was requested. */
  settle(): void {
    const { tree, source } = this.#chart;
    if (!this.#requested || !tree || source.loading) return;
    this.expanded = new Set(this.#requested.map((ref) => resolveRef(tree, ref)).filter((node) => node >= 0));
    this.#requested = undefined;
  }

  /** The open nodes, as a set that can be changed. */
  takeOver(): Set<number> {
    this.settle();
    return (this.expanded ??= new Set(this.#derived()));
  }

  #derived(): number[] {
    const { stage, tree, navigation } = this.#chart;
    const plan = stage.plan as SpaceTreePlan | undefined;
    // Without room there is no layout, but the way to the current node is open in any.
    return plan
      ? plan.layout.cards.filter((card) => card.isOpen).map((card) => card.node)
      : tree!.path(navigation.node);
  }

  ids(): string[] {
    const tree = this.#chart.sync();
    this.settle();
    if (this.#requested || !tree) return (this.#requested ?? []).map(idOfRef);
    const isBranch = (node: number): boolean => node > 0 && tree.has(node) && this.#chart.lazy.isBranch(node);
    return [...(this.expanded ?? this.#derived())].filter(isBranch).map((node) => tree.ids.of(node));
  }

  /** Back to following the current node. */
  reset(): void {
    this.expanded = this.anchor = undefined;
    this.windows.clear();
    this.pinned = [];
  }

  /** Carries everything over to new data, by id. */
  carryOver(previous: Tree | null): void {
    const twin = (node: number): number => sameNode(previous, node, this.#chart.tree);
    const kept = [...(this.expanded ?? [])].map(twin).filter((node) => node >= 0);
    // Data with nothing in common starts afresh.
    const isRelated = previous && twin(previous.firstChild[0]) >= 0;
    this.expanded = this.expanded && (kept.length || isRelated) ? new Set(kept) : undefined;
    this.windows = new Map(
      [...this.windows].map(([node, window]) => [twin(node), window] as const).filter(([node]) => node >= 0),
    );
    this.pinned = this.pinned.map(twin).filter((node) => node >= 0);
    this.anchor =
      this.anchor && twin(this.anchor.node) >= 0 ? { ...this.anchor, node: twin(this.anchor.node) } : undefined;
  }
}
