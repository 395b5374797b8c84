import {
  idOfRef,
  nearestSurvivor,
  nodeOf,
  resolveRef,
  unknownId,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** Which node the view is on. */
export class Navigation {
  /** -1 while there is no data. */
  node = -1;
  readonly #chart: Chart;
  /** A node that was asked for and is not, or not yet, in the data. */
  #wanted?: { ref: NodeRef; silent: boolean; tried: boolean };
  #atRoot = true;

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  get id(): string {
    const tree = this.#chart.sync();
    if (this.#wanted && (!tree || this.#chart.source.loading)) return idOfRef(this.#wanted.ref);
    return tree ? tree.ids.of(this.node) : '';
  }

  /** Goes to a node as soon as the data has it. Null is the root. */
  request(ref: NodeRef | null | undefined, silent: boolean): void {
    this.#wanted = { ref: ref ?? '', silent, tried: false };
    this.#chart.stage.wake();
  }

  sync(): void {
    const chart = this.#chart;
    const { tree } = chart;
    const wanted = this.#wanted;
    if (!wanted || wanted.tried || !tree || chart.source.loading) return;
    const node = wanted.ref === '' ? tree.home : resolveRef(tree, wanted.ref);
    wanted.tried = true;
    if (node < 0) chart.report('current', unknownId(idOfRef(wanted.ref), ' to go to'));
    else if (!wanted.silent) this.go(node);
    else if (node !== this.node) chart.camera.keepingSetView(() => this.go(node, true));
    else this.#forget();
  }

  #forget(): void {
    this.#wanted = undefined;
    this.#chart.report('current');
  }

  go(target: number, silent = false): void {
    const chart = this.#chart;
    const tree = chart.tree!;
    const node = target || tree.home;
    const previous = this.node;
    this.#forget();
    chart.diagram.navigate(node);
    this.node = node;
    this.#atRoot = node === tree.root;
    chart.lazy.retry(node);
    chart.stage.relayout();
    if (node === previous) return;
    chart.keyboard.follow(node);
    if (!silent) chart.announce(chart.say('showing', { label: chart.nameOf(node) }));
    chart.group.shareCurrent();
    if (!silent) chart.emit('current-change', { node: chart.node(node), previous: chart.node(previous) });
  }

  /** Returns false if there is nowhere to go. */
  up(): boolean {
    const tree = this.#chart.sync();
    if (!tree) return false;
    if (this.#chart.diagram.back?.()) return true;
    const parent = tree.parentOf(this.node);
    if (parent < 0 || (!parent && tree.links)) return false;
    this.go(parent);
    return true;
  }

  /** Stays on the same node of a new or edited model, or else on its nearest ancestor that is still there. */
  treeChanged(previous: Tree | null): void {
    const chart = this.#chart;
    const { tree } = chart;
    const old = previous && this.node >= 0 ? nodeOf(previous, this.node) : undefined;
    if (!tree) {
      this.node = -1;
      this.#atRoot = true;
      return;
    }
    const survivor = old && !(this.#atRoot && !tree.links) ? nearestSurvivor(previous!, this.node, tree) : -1;
    this.node = survivor > 0 ? survivor : tree.home;
    this.#atRoot = this.node === tree.root;
    if (this.#wanted) {
      this.#wanted.tried = false;
      this.sync();
      if (!this.#wanted) return;
    }
    if (!old) chart.group.catchUp();
    else if (old.id !== tree.ids.of(this.node)) {
      chart.diagram.displaced?.();
      chart.emit('current-change', { node: chart.node(this.node), previous: old });
    }
  }
}
