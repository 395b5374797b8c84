import {
  addWords,
  checkFields,
  Controller,
  dispatch,
  optionsOf,
  type Chart,
  type Diagram,
  type Host,
} from '@hierarchy-elements/base';
import { EDGE_CHOICES, EDGE_FIELDS, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import {
  allChildren,
  atLeast,
  centerOn,
  HIDDEN_ROOT,
  inView,
  NO_NODE,
  nodeFieldReader,
  textOfCell,
  unknownId,
  type ChartContext,
  type Field,
  type Mark,
  type NodeRef,
  type Plan,
  type Point,
  type Scene,
  type Size,
  type Tree,
  type View,
} from '@hierarchy-elements/core';
import { descendsFrom } from '@hierarchy-elements/core/model/ancestry';
import { isOnToggle } from '@hierarchy-elements/core/space-tree/cards/toggle';
import { joinedByField } from '@hierarchy-elements/core/space-tree/named-nodes';
import {
  isOpenedByHand,
  SpaceTreePlan,
  topNodeOf,
  type SpaceTreeOptions,
} from '@hierarchy-elements/core/space-tree/plan';
import { BranchState, unfolded } from './branches.js';
import { unknownAction, type EditingHost } from './edit-actions.js';
import { describeKin } from './kin-words.js';
import { planCopy } from './plan-copy.js';
import { Subtree } from './subtree.js';
import { TREE_WORDS } from './words.js';

/** The options of this element that name a field. */
const CARD_FIELDS = ['subtitleField', 'assistantField', 'levelField', 'crossLinkField', 'partnerField'] as const;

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

addWords(TREE_WORDS);

type TreeHost = Host & SpaceTreeOptions & EditingHost;
/** The view at scale `k` with the middle of the picture at rest in its middle. */
const centered = (k: number, size: Size): View => centerOn({ x: size.width / 2, y: size.height / 2 }, k, size);

/** How the space tree is laid out, and what a click on it means. */
export class TreeDiagram extends Controller implements Diagram {
  readonly choices = {
    ...EDGE_CHOICES,
    orientation: ['left', 'right', 'top', 'bottom'],
    stack: ['auto', 'leaves', 'none'],
    fit: ['auto', 'always', 'none'],
    expandMode: ['focus', 'manual', 'button'],
    childAlign: ['center', 'start', 'end'],
  };
  readonly branches: BranchState;
  readonly subtree: Subtree;
  readonly hasEdges = true;
  readonly hasCards = true;
  readonly keepsHistory = true;
  readonly drawsUnloaded = true;
  readonly readOptions = { drawsAllParents: true };
  readonly fieldOptions = [...EDGE_FIELDS, ...CARD_FIELDS];
  readonly labelSizing = {
    fixedSize: () => ({ width: this.#host.nodeWidth, height: this.#host.nodeHeight }),
    pads: true,
  };
  readonly sizesByValue = false;
  readonly #host: TreeHost;
  /** The current node is changing without the picture moving. */
  #staysInPlace = false;

  constructor(host: TreeHost, chart: Chart) {
    super(chart);
    this.#host = host;
    this.branches = new BranchState(chart);
    this.subtree = new Subtree(host, chart, this.branches);
    const { navigation, camera } = chart;
    navigation.beforeMove.add((node) => this.#turnTo(node));
    navigation.onDisplace.add(() => camera.move((plan, view) => plan.show(navigation.node, view)));
    host.onOptionChange.add((name) => this.#optionChanged(name));
  }

  get #isManual(): boolean {
    return isOpenedByHand(this.#host);
  }

  get top(): number {
    return this.subtree.top;
  }

  get references(): Field[] {
    return [this.#host.partnerField, this.#host.crossLinkField].filter((field): field is Field => !!field);
  }

  subtitle(node: number): string {
    return textOfCell(nodeFieldReader(this.chart.model.tree!, this.#host.subtitleField)?.(node));
  }

  relations(node: number): string[] {
    return describeKin(this.chart, this.#host.partnerField, node);
  }

  plan(context: ChartContext): Plan {
    const { feedback } = this.chart;
    const given = optionsOf(this.#host, OPTIONS);
    const options = this.branches.isUnfolded ? unfolded(given) : given;
    if (context.copy) return planCopy(this.chart, this.branches, context, options);
    const plan = new SpaceTreePlan(context, options, this.branches.settled);
    const [unknown] = plan.unknownIds;
    feedback.report('cross-links', unknown === undefined ? undefined : unknownId(unknown, ' for a line to end at'));
    checkFields(this.#host, context.tree, feedback, [...CARD_FIELDS, ...EDGE_FIELDS]);
    return plan;
  }

  responds({ node, more, open }: Mark): boolean {
    const { navigation, lazy } = this.chart;
    if (more || node !== navigation.node) return true;
    return lazy.isBranch(node) && (this.#isManual || !open);
  }

  activate(mark: Mark, point?: Point): void {
    const { node, more } = mark;
    const { navigation, lazy } = this.chart;
    if (more) return this.branches.showMore(node, more.side, atLeast(1, this.#host.maxChildren, 50));
    const isOnButton = !!point && isOnToggle(mark, point);
    if (this.#isManual) {
      const hasButton = this.#host.expandMode === 'button';
      if (lazy.isBranch(node) && (isOnButton || !hasButton)) this.#toggle(node, !this.#looksOpen(node));
      if (!(hasButton && isOnButton)) this.#select(node);
      return;
    }
    if (isOnButton && mark.open) return this.#toggle(node, false);
    const wouldOpen = lazy.isBranch(node) && !this.branches.isOpen(node);
    if (!wouldOpen || this.#emitToggle(node, true)) navigation.go(node);
  }

  toggle(node: number, open: boolean): boolean {
    const { lazy } = this.chart;
    if (!lazy.isBranch(node) || this.#looksOpen(node) === open) return false;
    this.#toggle(node, open);
    return true;
  }

  /** A node whose children have failed to load is open, but looks closed. */
  #looksOpen(node: number): boolean {
    const card = this.branches.layout?.byNode.get(node);
    return !!card?.isOpen && (card.showsChildren || this.chart.lazy.pending.has(node));
  }

  uncover(node: number): void {
    this.subtree.include(node);
    this.branches.uncover(node);
  }

  /** Open nodes without children, and the current one if the data does not say whether it has any. */
  wanted(scene: Scene): number[] {
    const { navigation, lazy } = this.chart;
    const { layout } = this.branches;
    return scene.marks
      .filter((mark) => !mark.more && lazy.lacksChildren(mark.node) && inView(mark, scene))
      .map((mark) => mark.node)
      .filter((node) => layout?.byNode.get(node)?.isOpen || (node === navigation.node && !lazy.hasUnloaded(node)));
  }

  /** Closes a node, or opens the way to it and some levels below. */
  async setOpen(ref: NodeRef, levels: number): Promise<void> {
    const { model, scheduler } = this.chart;
    model.sync();
    if (this.chart.isLoading) await scheduler.settled;
    const top = model.resolve(ref, true);
    if (top !== NO_NODE && model.tree) this.#openLevels(model.tree, top, levels);
    return scheduler.settled;
  }

  /** Opens or closes every branch, and puts the camera at rest. */
  async setAllOpen(open: boolean): Promise<void> {
    const { model, scheduler, navigation, camera } = this.chart;
    model.sync();
    if (this.chart.isLoading) await scheduler.settled;
    const tree = model.sync();
    if (!tree) return scheduler.settled;
    const top = topNodeOf(tree, this.#host.rootId);
    if (!open && top !== navigation.node) this.#select(top);
    this.branches.request(null);
    this.branches.expanded = new Set(open ? (tree.otherParents.size ? tree.order : tree.preorder(top)) : []);
    this.branches.anchor = undefined;
    this.branches.isUnfolded = open;
    if (open) this.branches.windows.clear();
    camera.reset();
    scheduler.relayout();
    return scheduler.settled;
  }

  #openLevels(tree: Tree, top: number, levels: number): void {
    const { lazy, scheduler } = this.chart;
    const opens = levels > 0;
    const canToggle = top !== HIDDEN_ROOT && lazy.isBranch(top);
    if (this.branches.takeOver().has(top) !== opens && canToggle) this.#toggle(top, opens);
    const expanded = this.branches.takeOver();
    const wasVetoed = canToggle && !expanded.has(top);
    if (!opens || wasVetoed) return;
    this.branches.uncover(top);
    lazy.retry(top);
    if (!lazy.cursors.has(top)) lazy.demand(top);
    for (let level = 0, nodes = [top]; level < levels && nodes.length; level++) {
      for (const node of nodes) expanded.add(node);
      nodes = [...new Set(nodes.flatMap((node) => allChildren(tree, node)))];
    }
    scheduler.relayout();
  }

  /** Makes a node the current one and leaves the picture as it is. */
  #select(node: number): void {
    const { navigation } = this.chart;
    this.branches.takeOver();
    this.branches.holdStill(node);
    this.#staysInPlace = true;
    navigation.go(node);
  }

  #emitToggle(node: number, expanded: boolean): boolean {
    return dispatch(this.#host, 'node-toggle', { node: this.chart.model.node(node), expanded });
  }

  /** The partners who have no children but a node's. If they stayed open, closing it would hide nothing. */
  #closingWith(node: number): number[] {
    const tree = this.chart.model.tree!;
    const partners = joinedByField(tree, this.#host.partnerField, node);
    return partners.filter((partner) =>
      allChildren(tree, partner).every((child) => allChildren(tree, node).includes(child)),
    );
  }

  /** Opens or closes one node, which stays where it is. */
  #toggle(node: number, open: boolean): void {
    const { model, navigation, lazy, scheduler } = this.chart;
    if (!this.#emitToggle(node, open)) return;
    const expanded = this.branches.takeOver();
    this.branches.holdStill(node);
    if (open) expanded.add(node);
    else for (const each of [node, ...this.#closingWith(node)]) expanded.delete(each);
    lazy.retry(node);
    scheduler.relayout();
    const isAbove = !open && node !== navigation.node && descendsFrom(model.tree!, navigation.node, node);
    // Another of its parents may still be open.
    if (isAbove && !this.branches.layout?.byNode.has(navigation.node)) this.#select(node);
  }

  #turnTo(node: number): void {
    const { model, camera, animator } = this.chart;
    if (this.#staysInPlace) {
      this.#staysInPlace = false;
      return;
    }
    if (this.#isManual && (this.branches.expanded || animator.shown) && !this.branches.isRequested) {
      const expanded = this.branches.takeOver();
      for (const step of model.tree!.path(node)) expanded.add(step);
      this.branches.anchor = undefined;
    } else this.branches.reset();
    // The tree places itself round the node, at whatever scale the user has chosen.
    camera.move((plan, { k }, size) => plan.show(node, centered(k, size)));
  }

  #optionChanged(name: string): void {
    const { camera, animator } = this.chart;
    if (['orientation', 'twoSided', 'stack', 'fit'].includes(name)) {
      this.branches.anchor = undefined;
      if (animator.shown) camera.keepingSetView(() => camera.move((_plan, { k }, size) => centered(k, size)));
    }
    if (name === 'levels' || (name === 'expandMode' && !this.#isManual)) this.branches.reset();
    if (name === 'maxChildren') this.branches.windows.clear();
    if (name === 'editActions') this.chart.feedback.report('edit-actions', unknownAction(this.#host));
  }
}
