import { Edits, type Chart, type Diagram, type Drag } from '@hierarchy-elements/base';
import { Ruler } from '@hierarchy-elements/base/content/ruler';
import { EDGE_CHOICES, EDGE_OPTIONS } from '@hierarchy-elements/base/edges-element';
import {
  atLeast,
  centerOf,
  centerOn,
  HOME_VIEW,
  inView,
  type ChartContext,
  type Mark,
  type NodeRef,
  type Plan,
  type Point,
  type Scene,
  type Size,
  type Surface,
  type Tree,
} from '@hierarchy-elements/core';
import { SpaceTreePlan } from '@hierarchy-elements/core/charts/space-tree-plan';
import { BranchState } from './branches.js';
import { History } from './history.js';
import { KeyEditor } from './key-editor.js';
import { NodeDrag } from './node-drag.js';
import type { SpaceTree } from './space-tree.js';

const OPTIONS = [
  ...EDGE_OPTIONS,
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

/** How the space tree is laid out, and what a click on it means. */
export class TreeDiagram implements Diagram {
  readonly choices = {
    ...EDGE_CHOICES,
    orientation: ['left', 'right', 'top', 'bottom'],
    expandMode: ['focus', 'manual'],
    childAlign: ['center', 'start', 'end'],
  };
  readonly edits: Edits;
  readonly ruler: Ruler;
  readonly history: History;
  readonly branches: BranchState;
  readonly #chart: Chart;
  readonly #host: SpaceTree;
  readonly #keys: KeyEditor;
  #drag?: NodeDrag;
  /** The selection is changing without the picture moving. */
  #inPlace = false;

  constructor(chart: Chart, host: SpaceTree) {
    this.#chart = chart;
    this.#host = host;
    this.edits = new Edits(chart);
    this.ruler = new Ruler(chart, { fixedSize: () => this.#labelSize(), pads: true });
    this.history = new History(chart, this.edits);
    this.branches = new BranchState(chart);
    this.#keys = new KeyEditor(chart, this);
  }

  get #isManual(): boolean {
    return this.#host.expandMode === 'manual';
  }

  get #plan(): SpaceTreePlan | undefined {
    return this.#chart.stage.plan as SpaceTreePlan | undefined;
  }

  plan(context: ChartContext): Plan {
    this.branches.settle();
    const { expanded, windows, pinned, anchor } = this.branches;
    return new SpaceTreePlan(context, this.#chart.options(this.#host, OPTIONS), { expanded, windows, pinned, anchor });
  }

  #isOpen(node: number): boolean {
    return !!this.#plan?.layout.byNode.get(node)?.isOpen;
  }

  /** Keeps a node where it is through the next changes. */
  holdStill(node: number): void {
    const card = this.#plan?.layout.byNode.get(node);
    if (card) this.branches.anchor = { node, ...centerOf(card) };
  }

  responds(): boolean {
    return true;
  }

  activate({ node, more }: Mark): void {
    const { navigation } = this.#chart;
    if (more) return this.#showMore(node, more.slot);
    if (!this.#isManual) {
      if (this.#isOpen(node) || !this.#chart.lazy.isBranch(node) || this.#ask(node, true)) navigation.go(node);
      return;
    }
    if (this.#chart.lazy.isBranch(node)) this.#toggle(node, !this.#isOpen(node));
    this.#select(node);
  }

  /** Makes a node the current one and leaves the picture as it is. */
  #select(node: number): void {
    this.branches.takeOver();
    this.holdStill(node);
    this.#inPlace = true;
    this.#chart.navigation.go(node);
  }

  #showMore(parent: number, slot: number): void {
    const { layout } = this.#plan!;
    const { start, end } = layout.byNode.get(parent)!.window!;
    const step = atLeast(1, this.#host.maxChildren, 50);
    this.branches.takeOver();
    this.holdStill(layout.childrenOf(parent)[slot === 1 ? end - 1 : start]);
    this.branches.windows.set(
      parent,
      slot === 1 ? { start, end: end + step } : { start: Math.max(0, start - step), end },
    );
    this.#chart.stage.relayout();
  }

  #ask(node: number, expanded: boolean): boolean {
    return this.#chart.emit('node-toggle', { node: this.#chart.node(node), expanded });
  }

  /** Opens or closes one node, which stays where it is. */
  #toggle(node: number, open: boolean): void {
    const chart = this.#chart;
    if (!this.#ask(node, open)) return;
    const expanded = this.branches.takeOver();
    this.holdStill(node);
    if (open) expanded.add(node);
    else expanded.delete(node);
    chart.lazy.retry(node);
    chart.stage.relayout();
    // The selection does not stay out of sight.
    if (!open && node !== chart.navigation.node && chart.tree!.isWithin(chart.navigation.node, node))
      this.#select(node);
  }

  toggle(node: number, open: boolean): boolean {
    if (!this.#chart.lazy.isBranch(node) || this.#isOpen(node) === open) return false;
    this.#toggle(node, open);
    return true;
  }

  /** Closes a node, or opens the way to it and some levels below. */
  async setOpen(ref: NodeRef, levels: number): Promise<void> {
    const chart = this.#chart;
    chart.sync();
    if (chart.source.loading) await chart.stage.settled;
    const top = this.edits.resolve(ref, true);
    const { tree } = chart;
    if (top >= 0 && tree) {
      const wasOpen = this.branches.takeOver().has(top);
      if (top && this.#chart.lazy.isBranch(top) && wasOpen !== levels > 0) this.#toggle(top, levels > 0);
      const expanded = this.branches.takeOver();
      if (levels > 0 && (!top || expanded.has(top) || !this.#chart.lazy.isBranch(top))) {
        this.uncover(top);
        for (let level = 0, nodes = [top]; level < levels && nodes.length; level++) {
          for (const node of nodes) expanded.add(node);
          nodes = nodes.flatMap((node) => tree.children(node));
        }
        chart.stage.relayout();
      }
    }
    return chart.stage.settled;
  }

  navigate(node: number): void {
    const { branches } = this;
    const { camera, tree, stage } = this.#chart;
    if (this.#inPlace) {
      this.#inPlace = false;
      return;
    }
    if (this.#isManual && (branches.expanded || stage.shown) && !branches.isRequested) {
      const expanded = branches.takeOver();
      for (const step of tree!.path(node)) expanded.add(step);
      branches.anchor = undefined;
    } else branches.reset();
    // The tree places itself round the node, at whatever scale the user has chosen.
    camera.aim((plan, { k }, size) =>
      plan.show(node, k === 1 ? HOME_VIEW : centerOn({ x: size.width / 2, y: size.height / 2 }, k, size)),
    );
  }

  displaced(): void {
    this.#chart.camera.aim((plan, view) => plan.show(this.#chart.navigation.node, view));
  }

  uncover(node: number): void {
    const { tree, stage } = this.#chart;
    const plan = this.#plan;
    if (plan?.layout.byNode.has(node)) return;
    const path = tree!.path(node).slice(0, -1);
    const expanded = this.branches.takeOver();
    if (this.branches.anchor) this.holdStill(path.findLast((step) => plan?.layout.byNode.has(step)) ?? -1);
    for (const step of path) expanded.add(step);
    this.branches.pinned = [node];
    stage.relayout();
  }

  /** Open nodes without children, and the selected one if the data does not say whether it has any. */
  wanted(scene: Scene): number[] {
    const { layout } = this.#plan!;
    return scene.marks
      .filter((mark) => !mark.more && !mark.tree.firstChild[mark.node] && inView(mark, scene))
      .map((mark) => mark.node)
      .filter(
        (node) =>
          layout.byNode.get(node)?.isOpen ||
          (node === this.#chart.navigation.node && !this.#chart.lazy.hasUnloaded(node)),
      );
  }

  #labelSize(): Partial<Size> {
    return { width: this.#host.nodeWidth, height: this.#host.nodeHeight };
  }

  optionChanged(name: string): void {
    if (name === 'orientation' || name === 'twoSided') {
      this.branches.anchor = undefined;
      if (this.#chart.stage.shown)
        this.#chart.camera.aim((_plan, { k }, size) => centerOn({ x: size.width / 2, y: size.height / 2 }, k, size));
    }
    if (name === 'levels' || (name === 'expandMode' && !this.#isManual)) this.branches.reset();
    if (name === 'maxChildren') this.branches.windows.clear();
  }

  treeChanged(previous: Tree | null): void {
    this.#chart.gestures.cancel();
    this.branches.carryOver(previous);
    this.history.clear();
    this.#keys.forget();
  }

  /** Moves a node for the user, and shows where it went. */
  moveFor(node: number, parent: number, index: number): boolean {
    const chart = this.#chart;
    const tree = chart.tree!;
    this.branches.takeOver();
    this.holdStill(parent);
    if (!this.edits.move(chart.node(node), parent ? chart.node(parent) : null, index)) return false;
    this.uncover(node);
    const position = tree.children(parent).indexOf(node) + 1;
    chart.announce(chart.say('moved', { label: tree.label(node), parent: chart.nameOf(parent), position }));
    return true;
  }

  grab(mark: Mark, point: Point): Drag | undefined {
    if (!this.#host.editable || mark.more || mark.node === mark.tree.root) return undefined;
    return (this.#drag = new NodeDrag(this.#chart, this, mark, point));
  }

  paintOverlay(surface: Surface): void {
    this.#drag?.paint(surface);
  }

  keydown(event: KeyboardEvent, focused: number): boolean {
    return this.#host.editable && this.#keys.keydown(event, focused);
  }
}
