import {
  firstViewOf,
  HIDDEN_ROOT,
  idOfRef,
  nearestSurvivor,
  NO_NODE,
  nodeOf,
  unknownId,
  type Ceiling,
  type HierarchyNode,
  type Members,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';

/** Steps below the current node that are no nodes, such as an "N more" tile that has been opened. */
export interface Detour {
  /** The members of each step. */
  ceilings: Ceiling[];
  /** Leaves the last step. Returns false if there is none. */
  back(): boolean;
  /** The last step: its name, and the children that it shows. */
  step(): (Members & { name: string }) | undefined;
}

/** The way that a user has come, in an element where that is not the way from the root. */
export interface Trail {
  /** The nodes before the current one. Undefined while the way from the root serves. */
  steps(): { id: string; name: string }[] | undefined;
  /** Brings a node of the trail back into the data, if it has left. */
  recall(id: string): void;
}

/** Which node the view is on: the one that was chosen or, while a filter leaves that out, the nearest that is shown. */
export class Navigation extends Controller {
  /** The current node is about to be this one. It may be so already, if it was requested again. */
  readonly beforeMove = new Callbacks<[node: number]>();
  /** The current node is now another. */
  readonly afterMove = new Callbacks<[node: number]>();
  /** A node has been chosen here, or the chosen one has left the data. A filter chooses none. */
  readonly onChoose = new Callbacks();
  /** The user or the page wants to go somewhere. */
  readonly onRequest = new Callbacks();
  /** The current node has left the data, and another has taken its place. */
  readonly onDisplace = new Callbacks();
  /** There is data where there was none, and no node was requested. */
  readonly onStart = new Callbacks();
  /** `NO_NODE` while there is no data. */
  node = NO_NODE;
  chosen = NO_NODE;
  /** A node that was requested and is not, or not yet, in the data. */
  #wanted?: { ref: NodeRef; isSilent: boolean; wasTried: boolean };
  /** Set from a change of the data until it has been acted on: the nodes that were current and chosen. */
  #carried?: { from?: HierarchyNode; chosen?: HierarchyNode };
  #isAtRoot = true;

  constructor(chart: Chart) {
    super(chart);
    chart.model.onChange.add((previous) => this.#carryOver(previous));
    chart.model.onSync.add(() => this.#sync());
  }

  get id(): string {
    const { model } = this.chart;
    const tree = model.sync();
    if (this.#wanted && (!tree || this.chart.source.isLoading)) return idOfRef(this.#wanted.ref);
    return tree ? tree.ids.of(this.node) : '';
  }

  /** Goes to a node as soon as the data has it. Null is the root. */
  request(ref: NodeRef | null | undefined, isSilent: boolean): void {
    // A page that hands `current` back wants nothing new.
    if (!isSilent || ref !== this.chart.model.tree?.ids.of(this.node)) this.onRequest.run();
    this.#wanted = { ref: ref ?? '', isSilent, wasTried: false };
    this.chart.scheduler.wake();
  }

  /** Goes to a node now if the data has it, and fires `current-change`. */
  goTo(ref: NodeRef): void {
    this.request(ref, false);
    this.chart.model.sync();
  }

  go(target: number, isSilent = false): void {
    this.onRequest.run();
    const previous = this.#choose(target);
    this.onChoose.run();
    // A page that has set `current` has to hear if the view went elsewhere.
    if (!isSilent || this.node !== this.chosen) this.#emit(previous);
  }

  /** Goes to a node that was chosen in another element. */
  follow(target: number): void {
    if (target !== this.chosen) this.#emit(this.#choose(target));
  }

  /** Moves to or from the chosen node, if what is shown has changed. */
  keepShown(): void {
    if (this.chart.filtered.nearestShown(this.chosen) === this.node) return;
    this.#emit(this.chart.camera.keepingSetView(() => this.#moveFor(this.chosen)));
  }

  /** Returns the node that was current. */
  #choose(target: number): number {
    this.#forgetWanted();
    return this.#moveFor(target === HIDDEN_ROOT ? firstViewOf(this.chart.model.tree!) : target);
  }

  #moveFor(chosen: number): number {
    const { model, scheduler } = this.chart;
    const node = this.chart.filtered.nearestShown(chosen);
    this.beforeMove.run(node);
    const previous = this.node;
    Object.assign(this, { node, chosen });
    this.#isAtRoot = chosen === model.tree!.root;
    scheduler.relayout();
    if (node !== previous) this.afterMove.run(node);
    return previous;
  }

  #emit(previous: number): void {
    const { host, model, feedback } = this.chart;
    if (this.node === previous) return;
    feedback.announce('showing', { label: model.nameOf(this.node) });
    dispatch(host, 'current-change', { node: model.node(this.node), previous: model.node(previous) });
  }

  /** One step along the trail, or else up. Returns false if there is nowhere to go. */
  back(): boolean {
    const steps = this.chart.model.sync() && this.chart.diagram.trail?.steps();
    if (steps?.length) this.goTo(steps.at(-1)!.id);
    return steps ? steps.length > 0 : this.up();
  }

  /** Returns false if there is nowhere to go. */
  up(): boolean {
    const tree = this.chart.model.sync();
    if (!tree) return false;
    if (this.chart.diagram.detour?.back()) return true;
    const parent = tree.parentOf(this.node);
    if (parent === NO_NODE || (parent === HIDDEN_ROOT && tree.graph)) return false;
    this.go(parent);
    return true;
  }

  /** Stays on the same node of a new or edited tree, or else on its nearest ancestor that is still there. */
  #carryOver(previous: Tree | null): void {
    const { tree } = this.chart.model;
    if (!tree) {
      this.node = NO_NODE;
      this.chosen = NO_NODE;
      this.#isAtRoot = true;
      return;
    }
    const before = previous && this.node !== NO_NODE ? previous : undefined;
    const staysAtRoot = this.#isAtRoot && !tree.graph;
    const carry = (node: number): number => {
      const survivor = before && !staysAtRoot ? nearestSurvivor(before, node, tree) : NO_NODE;
      return survivor > HIDDEN_ROOT ? survivor : firstViewOf(tree);
    };
    this.#carried = { from: before && nodeOf(before, this.node), chosen: before && nodeOf(before, this.chosen) };
    const chosen = carry(this.chosen);
    this.node = this.node === this.chosen ? chosen : carry(this.node);
    this.chosen = chosen;
    this.#isAtRoot = chosen === tree.root;
    if (this.#wanted) this.#wanted.wasTried = false;
  }

  #sync(): void {
    const { host, model, camera } = this.chart;
    const carried = this.#carried;
    this.#carried = undefined;
    if (this.#goToWanted() || !carried || !model.tree) return;
    const { from, chosen } = carried;
    if (!from) return this.onStart.run();
    const { ids } = model.tree;
    if (chosen!.id !== ids.of(this.chosen)) this.onChoose.run();
    if (from.id === ids.of(this.node)) return;
    camera.keepingSetView(() => this.onDisplace.run());
    dispatch(host, 'current-change', { node: model.node(this.node), previous: from });
  }

  /** Returns true if the requested node has been found. */
  #goToWanted(): boolean {
    const { model, camera, feedback } = this.chart;
    const { tree } = model;
    const wanted = this.#wanted;
    if (!wanted || wanted.wasTried || !tree || this.chart.source.isLoading) return false;
    this.chart.diagram.trail?.recall(idOfRef(wanted.ref));
    const node = wanted.ref === '' ? firstViewOf(tree) : this.chart.filtered.find(wanted.ref);
    wanted.wasTried = true;
    if (node === NO_NODE) feedback.report('current', unknownId(idOfRef(wanted.ref), ' to go to'));
    else if (!wanted.isSilent) this.go(node);
    // A page that hands `current` back must not end the wait for a node that is filtered out.
    else if (node !== this.node) camera.keepingSetView(() => this.go(node, true));
    else this.#forgetWanted();
    return node !== NO_NODE;
  }

  #forgetWanted(): void {
    this.#wanted = undefined;
    this.chart.feedback.report('current');
  }
}
