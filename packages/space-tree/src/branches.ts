import { Controller, type Chart } from '@hierarchy-elements/base';
import {
  centerOf,
  HIDDEN_ROOT,
  idOfRef,
  idsOfRefs,
  NO_NODE,
  resolveRef,
  sameNode,
  type MoreSide,
  type NodeRef,
  type Point,
  type Tree,
} from '@hierarchy-elements/core';
import type { ChildRange } from '@hierarchy-elements/core/space-tree/cards/card';
import type { Growth } from '@hierarchy-elements/core/space-tree/growth';
import type { Layout } from '@hierarchy-elements/core/space-tree/layout';
import type { Branches, SpaceTreeOptions, SpaceTreePlan } from '@hierarchy-elements/core/space-tree/plan';

/** Which branches are open. They follow from the current node until one is opened or closed by hand. */
export class BranchState extends Controller {
  expanded?: Set<number>;
  windows = new Map<number, ChildRange>();
  pinned: number[] = [];
  /** Every branch has been opened, and with that the wide families. */
  isUnfolded = false;
  anchor?: Point & { node: number };
  /** What the tree had when `expanded` was taken over from it, so that its cards keep their size. */
  growth?: Growth;
  /** What `expanded` was set to, until there is data to look it up in. */
  #requested?: NodeRef[];

  constructor(chart: Chart) {
    super(chart);
    chart.model.onReplace.add((previous) => this.#carryOver(previous));
  }

  get #plan(): SpaceTreePlan | undefined {
    return this.chart.planner.plan as SpaceTreePlan | undefined;
  }

  /** The present layout. Without room there is none. */
  get layout(): Layout | undefined {
    return this.#plan?.layout;
  }

  get isRequested(): boolean {
    return !!this.#requested;
  }

  /** What a plan goes by. */
  get settled(): Branches {
    this.#lookUpRequested();
    const { expanded, windows, pinned, anchor, growth } = this;
    return { expanded, windows, pinned, anchor, growth };
  }

  get ids(): string[] {
    const { model, lazy } = this.chart;
    const tree = model.sync();
    this.#lookUpRequested();
    if (this.#requested || !tree) return (this.#requested ?? []).map(idOfRef);
    const isBranch = (node: number): boolean => node !== HIDDEN_ROOT && tree.has(node) && lazy.isBranch(node);
    return [...(this.expanded ?? this.#derived())].filter(isBranch).map((node) => tree.ids.of(node));
  }

  isOpen(node: number): boolean {
    return !!this.layout?.byNode.get(node)?.isOpen;
  }

  request(refs: Iterable<NodeRef> | null | undefined): void {
    this.growth = undefined;
    this.isUnfolded = false;
    this.#requested = refs ? idsOfRefs(refs) : undefined;
    if (!refs) this.expanded = undefined;
    this.chart.scheduler.relayout();
  }

  /** The open nodes, as a set that can be changed. */
  takeOver(): Set<number> {
    this.#lookUpRequested();
    if (!this.expanded) this.growth = this.layout?.growth;
    this.expanded ??= new Set(this.#derived());
    return this.expanded;
  }

  /** Keeps a node where it is through the next changes. */
  holdStill(node: number): void {
    const card = this.layout?.byNode.get(node);
    if (card) this.anchor = { node, ...centerOf(this.#plan!.atRest(card)) };
  }

  /** Opens the way to a node that has no card. */
  uncover(node: number): void {
    const { model, scheduler } = this.chart;
    const { layout } = this;
    if (layout?.byNode.has(node)) return;
    const path = model.tree!.path(node).slice(0, -1);
    const expanded = this.takeOver();
    if (this.anchor) this.holdStill(path.findLast((step) => layout?.byNode.has(step)) ?? NO_NODE);
    for (const step of path) expanded.add(step);
    this.pinned = [node];
    scheduler.relayout();
  }

  /** Shows `count` more children on one side of a wide family, and requests the next page if fewer are loaded. */
  showMore(parent: number, side: MoreSide, count: number): void {
    const layout = this.layout!;
    const { start, end } = layout.byNode.get(parent)!.window!;
    const isAfter = side === 'after';
    this.takeOver();
    this.holdStill(layout.childrenOf(parent)[isAfter ? end - 1 : start]);
    this.windows.set(parent, isAfter ? { start, end: end + count } : { start: Math.max(0, start - count), end });
    if (isAfter && end + count > layout.childrenOf(parent).length) this.chart.lazy.demand(parent);
    this.chart.scheduler.relayout();
  }

  /** Back to following the current node. */
  reset(): void {
    this.expanded = undefined;
    this.anchor = undefined;
    this.windows.clear();
    this.isUnfolded = false;
    this.pinned = [];
  }

  #lookUpRequested(): void {
    const {
      model: { tree },
      source,
    } = this.chart;
    if (!this.#requested || !tree || source.isLoading) return;
    this.expanded = new Set(this.#requested.map((ref) => resolveRef(tree, ref)).filter((node) => node !== NO_NODE));
    this.#requested = undefined;
  }

  #derived(): number[] {
    const { model, navigation } = this.chart;
    const open = this.layout?.cards.filter((card) => card.isOpen).map((card) => card.node);
    // The way to the current node is open in any layout.
    return open ?? model.tree!.path(navigation.node);
  }

  /** The ancestors that the current node has in new data, if it was in sight in the old. They may be others. */
  #wayToCurrent(previous: Tree | null): number[] {
    const { model, navigation } = this.chart;
    const node = sameNode(previous, navigation.node, model.tree);
    if (node === NO_NODE) return [];
    const isOpen = (step: number): boolean => step === HIDDEN_ROOT || !!this.expanded?.has(step);
    return previous!.path(navigation.node).slice(0, -1).every(isOpen) ? model.tree!.path(node).slice(0, -1) : [];
  }

  /** Carries everything over to new data, by id. */
  #carryOver(previous: Tree | null): void {
    const twin = (node: number): number => sameNode(previous, node, this.chart.model.tree);
    const survives = (node: number): boolean => twin(node) !== NO_NODE;
    const kept = [...(this.expanded ?? [])].filter(survives).map(twin);
    // Data with nothing in common starts afresh.
    const isRelated = kept.length > 0 || (!!previous && survives(previous.firstChild[HIDDEN_ROOT]));
    this.expanded = this.expanded && isRelated ? new Set([...kept, ...this.#wayToCurrent(previous)]) : undefined;
    const windows = [...this.windows].filter(([node]) => survives(node));
    this.windows = new Map(windows.map(([node, window]) => [twin(node), window]));
    this.pinned = this.pinned.filter(survives).map(twin);
    this.anchor =
      this.anchor && survives(this.anchor.node) ? { ...this.anchor, node: twin(this.anchor.node) } : undefined;
  }
}

const USUAL_MOST_CHILDREN = 50;
/** A family that is wider still keeps its "N more", since all its cards would stop the page. */
const MOST_UNFOLDED = 5000;

/** The options with which wide families are drawn in full, unless the page has chosen a `max-children`. */
export const unfolded = (options: SpaceTreeOptions): SpaceTreeOptions =>
  options.maxChildren === USUAL_MOST_CHILDREN ? { ...options, maxChildren: MOST_UNFOLDED } : options;
