import {
  checkFields,
  dispatch,
  optionsOf,
  type Chart,
  type Diagram,
  type Edits,
  type Host,
} from '@hierarchy-elements/base';
import { EDGE_CHOICES, EDGE_FIELDS, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import {
  allChildren,
  atLeast,
  centerOn,
  descendsFrom,
  HIDDEN_ROOT,
  inView,
  NO_NODE,
  unknownId,
  type ChartContext,
  type Mark,
  type NodeRef,
  type Plan,
  type Point,
  type Scene,
  type Size,
  type Tree,
  type View,
} from '@hierarchy-elements/core';
import {
  isOpenedByHand,
  SpaceTreePlan,
  topNodeOf,
  type SpaceTreeOptions,
} from '@hierarchy-elements/core/space-tree/plan';
import { isOnToggle } from '@hierarchy-elements/core/space-tree/cards/toggle';
import type { BranchState } from './branches.js';
import type { Subtree } from './subtree.js';
import { joinedByField } from '@hierarchy-elements/core/space-tree/named-nodes';

/** The options of this element that name a field. */
export const CARD_FIELDS = ['subtitleField', 'assistantField', 'levelField', 'crossLinkField', 'partnerField'] as const;

const OPTIONS = [
  ...EDGE_OPTIONS,
  ...CARD_FIELDS,
  'stack',
  'fit',
  'crossLinks',
  'rootId',
  'orientation',
  'twoSided',
  'expandMode',
  'siblingGap',
  'subtreeGap',
  'levelGap',
  'childAlign',
  'nodeWidth',
  'nodeHeight',
  'maxChildren',
] as const;

type TreeHost = Host & SpaceTreeOptions;
type Dependencies = Pick<Chart, 'model' | 'navigation' | 'camera' | 'lazy' | 'scheduler' | 'animator' | 'feedback'> & {
  subtree: Subtree;
  edits: Edits;
  branches: BranchState;
};

/** The view at scale `k` with the middle of the picture at rest in its middle. */
const centered = (k: number, size: Size): View => centerOn({ x: size.width / 2, y: size.height / 2 }, k, size);

/** How the space tree is laid out, and what a click on it means. */
export class TreeDiagram implements Diagram {
  readonly choices = {
    ...EDGE_CHOICES,
    orientation: ['left', 'right', 'top', 'bottom'],
    stack: ['auto', 'leaves', 'none'],
    fit: ['auto', 'always', 'none'],
    expandMode: ['focus', 'manual', 'button'],
    childAlign: ['center', 'start', 'end'],
  };
  readonly edits: Edits;
  readonly sizesByValue = false;
  readonly #host: TreeHost;
  readonly #deps: Dependencies;
  /** The current node is changing without the picture moving. */
  #staysInPlace = false;

  constructor(host: TreeHost, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    this.edits = deps.edits;
    const { navigation, camera } = deps;
    navigation.beforeMove.add((node) => this.#turnTo(node));
    navigation.onDisplace.add(() => camera.move((plan, view) => plan.show(navigation.node, view)));
    host.onOptionChange.add((name) => this.#optionChanged(name));
  }

  get #isManual(): boolean {
    return isOpenedByHand(this.#host);
  }

  plan(context: ChartContext): Plan {
    const { branches, feedback } = this.#deps;
    const plan = new SpaceTreePlan(context, optionsOf(this.#host, OPTIONS), branches.settled);
    const [unknown] = plan.unknownIds;
    feedback.report('cross-links', unknown === undefined ? undefined : unknownId(unknown, ' for a line to end at'));
    checkFields(this.#host, context.tree, feedback, [...CARD_FIELDS, ...EDGE_FIELDS]);
    return plan;
  }

  responds({ node, more, open }: Mark): boolean {
    const { navigation, lazy } = this.#deps;
    if (more || node !== navigation.node) return true;
    return lazy.isBranch(node) && (this.#isManual || !open);
  }

  activate(mark: Mark, point?: Point): void {
    const { node, more } = mark;
    const { navigation, lazy, branches } = this.#deps;
    if (more) return branches.showMore(node, more.side, atLeast(1, this.#host.maxChildren, 50));
    const isOnButton = !!point && isOnToggle(mark, point);
    if (this.#isManual) {
      const hasButton = this.#host.expandMode === 'button';
      if (lazy.isBranch(node) && (isOnButton || !hasButton)) this.#toggle(node, !branches.isOpen(node));
      if (!(hasButton && isOnButton)) this.#select(node);
      return;
    }
    if (isOnButton && mark.open) return this.#toggle(node, false);
    const wouldOpen = lazy.isBranch(node) && !branches.isOpen(node);
    if (!wouldOpen || this.#ask(node, true)) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { lazy, branches } = this.#deps;
    if (!lazy.isBranch(node) || branches.isOpen(node) === open) return false;
    this.#toggle(node, open);
    return true;
  }

  uncover(node: number): void {
    this.#deps.subtree.include(node);
    this.#deps.branches.uncover(node);
  }

  /** Open nodes without children, and the current one if the data does not say whether it has any. */
  wanted(scene: Scene): number[] {
    const { navigation, lazy, branches } = this.#deps;
    const { byNode } = branches.layout!;
    return scene.marks
      .filter((mark) => !mark.more && lazy.lacksChildren(mark.node) && inView(mark, scene))
      .map((mark) => mark.node)
      .filter((node) => byNode.get(node)?.isOpen || (node === navigation.node && !lazy.hasUnloaded(node)));
  }

  /** Closes a node, or opens the way to it and some levels below. */
  async setOpen(ref: NodeRef, levels: number): Promise<void> {
    const { model, scheduler } = this.#deps;
    model.sync();
    if (model.source.isLoading) await scheduler.settled;
    const top = this.edits.resolve(ref, true);
    if (top !== NO_NODE && model.tree) this.#openLevels(model.tree, top, levels);
    return scheduler.settled;
  }

  /** Opens or closes every branch, and puts the camera at rest. */
  async setAllOpen(open: boolean): Promise<void> {
    const { model, scheduler, navigation, camera, branches } = this.#deps;
    model.sync();
    if (model.source.isLoading) await scheduler.settled;
    const tree = model.sync();
    if (!tree) return scheduler.settled;
    const top = topNodeOf(tree, this.#host.rootId);
    if (!open && top !== navigation.node) this.#select(top);
    branches.request(null);
    branches.expanded = new Set(open ? (tree.otherParents.size ? tree.order : tree.preorder(top)) : []);
    branches.anchor = undefined;
    camera.reset();
    scheduler.relayout();
    return scheduler.settled;
  }

  #openLevels(tree: Tree, top: number, levels: number): void {
    const { lazy, scheduler, branches } = this.#deps;
    const opens = levels > 0;
    const canToggle = top !== HIDDEN_ROOT && lazy.isBranch(top);
    if (branches.takeOver().has(top) !== opens && canToggle) this.#toggle(top, opens);
    const expanded = branches.takeOver();
    const wasVetoed = canToggle && !expanded.has(top);
    if (!opens || wasVetoed) return;
    branches.uncover(top);
    for (let level = 0, nodes = [top]; level < levels && nodes.length; level++) {
      for (const node of nodes) expanded.add(node);
      nodes = [...new Set(nodes.flatMap((node) => allChildren(tree, node)))];
    }
    scheduler.relayout();
  }

  /** Makes a node the current one and leaves the picture as it is. */
  #select(node: number): void {
    const { navigation, branches } = this.#deps;
    branches.takeOver();
    branches.holdStill(node);
    this.#staysInPlace = true;
    navigation.go(node);
  }

  #ask(node: number, expanded: boolean): boolean {
    return dispatch(this.#host, 'node-toggle', { node: this.#deps.model.node(node), expanded });
  }

  /** The partners who have no children but a node's. If they stayed open, closing it would hide nothing. */
  #closingWith(node: number): number[] {
    const tree = this.#deps.model.tree!;
    const partners = joinedByField(tree, this.#host.partnerField, node);
    return partners.filter((partner) =>
      allChildren(tree, partner).every((child) => allChildren(tree, node).includes(child)),
    );
  }

  /** Opens or closes one node, which stays where it is. */
  #toggle(node: number, open: boolean): void {
    const { model, navigation, lazy, scheduler, branches } = this.#deps;
    if (!this.#ask(node, open)) return;
    const expanded = branches.takeOver();
    branches.holdStill(node);
    if (open) expanded.add(node);
    else for (const each of [node, ...this.#closingWith(node)]) expanded.delete(each);
    lazy.retry(node);
    scheduler.relayout();
    const isAbove = !open && node !== navigation.node && descendsFrom(model.tree!, navigation.node, node);
    // Another of its parents may still be open.
    if (isAbove && !branches.layout?.byNode.has(navigation.node)) this.#select(node);
  }

  #turnTo(node: number): void {
    const { model, camera, animator, branches } = this.#deps;
    if (this.#staysInPlace) {
      this.#staysInPlace = false;
      return;
    }
    if (this.#isManual && (branches.expanded || animator.shown) && !branches.isRequested) {
      const expanded = branches.takeOver();
      for (const step of model.tree!.path(node)) expanded.add(step);
      branches.anchor = undefined;
    } else branches.reset();
    // The tree places itself round the node, at whatever scale the user has chosen.
    camera.move((plan, { k }, size) => plan.show(node, centered(k, size)));
  }

  #optionChanged(name: string): void {
    const { camera, animator, branches } = this.#deps;
    if (['orientation', 'twoSided', 'stack', 'fit'].includes(name)) {
      branches.anchor = undefined;
      if (animator.shown) camera.keepingSetView(() => camera.move((_plan, { k }, size) => centered(k, size)));
    }
    if (name === 'levels' || (name === 'expandMode' && !this.#isManual)) branches.reset();
    if (name === 'maxChildren') branches.windows.clear();
  }
}
