import {
  firstViewOf,
  HIDDEN_ROOT,
  idOfRef,
  nearestSurvivor,
  NO_NODE,
  nodeOf,
  resolveRef,
  unknownId,
  type HierarchyNode,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { Callbacks } from '../host/callbacks.js';
import { dispatch } from '../host/events.js';
import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Camera } from './camera.js';

/** Steps below the current node that are no nodes, such as an "N more" tile that has been opened. */
export interface Detour {
  /** Leaves the last step. Returns false if there is none. */
  back(): boolean;
  /** The last step: its name, the value of the children that it shows, and that of the largest of them. */
  step(): { name: string; value: number; largest: number } | undefined;
}

/** The way that a user has come, in an element where that is not the way from the root. */
export interface Trail {
  /** The nodes before the current one. Undefined while the way from the root serves. */
  steps(): { id: string; name: string }[] | undefined;
  /** Brings a node of the trail back into the data, if it has left. */
  recall(id: string): void;
}

interface Dependencies {
  host: Host;
  model: Model;
  camera: Camera;
  scheduler: Scheduler;
  feedback: Feedback;
}

/** Which node the view is on: the one that was chosen or, while a filter leaves that out, the nearest that is shown. */
export class Navigation {
  /** The current node is about to be this one. It may be so already, if it was asked for again. */
  readonly beforeMove = new Callbacks<[node: number]>();
  /** The current node is now another. */
  readonly afterMove = new Callbacks<[node: number]>();
  /** A node has been chosen here, or the chosen one has left the data. A filter chooses none. */
  readonly onChoose = new Callbacks();
  /** The current node has left the data, and another has taken its place. */
  readonly onDisplace = new Callbacks();
  /** There is data where there was none, and no node was asked for. */
  readonly onStart = new Callbacks();
  /** `NO_NODE` while there is no data. */
  node = NO_NODE;
  chosen = NO_NODE;
  /** Set by the filter. */
  nearestShown = (node: number): number => node;
  detour?: Detour;
  trail?: Trail;
  readonly #deps: Dependencies;
  /** A node that was asked for and is not, or not yet, in the data. */
  #wanted?: { ref: NodeRef; isSilent: boolean; wasTried: boolean };
  /** Set from a change of the data until it has been acted on: the nodes that were current and chosen. */
  #carried?: { from?: HierarchyNode; chosen?: HierarchyNode };
  #isAtRoot = true;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    deps.model.onChange.add((previous) => this.#carryOver(previous));
    deps.model.onSync.add(() => this.#sync());
  }

  get id(): string {
    const { model } = this.#deps;
    const tree = model.sync();
    if (this.#wanted && (!tree || model.source.isLoading)) return idOfRef(this.#wanted.ref);
    return tree ? tree.ids.of(this.node) : '';
  }

  /** Goes to a node as soon as the data has it. Null is the root. */
  request(ref: NodeRef | null | undefined, isSilent: boolean): void {
    this.#wanted = { ref: ref ?? '', isSilent, wasTried: false };
    this.#deps.scheduler.wake();
  }

  /** Goes to a node now if the data has it, and tells of it. */
  goTo(ref: NodeRef): void {
    this.request(ref, false);
    this.#deps.model.sync();
  }

  go(target: number, isSilent = false): void {
    const previous = this.#choose(target);
    this.onChoose.run();
    // A page that has set `current` has to hear if the view went elsewhere.
    if (!isSilent || this.node !== this.chosen) this.#tell(previous);
  }

  /** Goes to a node that was chosen in another element. */
  follow(target: number): void {
    if (target !== this.chosen) this.#tell(this.#choose(target));
  }

  /** Moves to or from the chosen node, if what is shown has changed. */
  keepShown(): void {
    if (this.nearestShown(this.chosen) === this.node) return;
    this.#tell(this.#deps.camera.keepingSetView(() => this.#moveFor(this.chosen)));
  }

  /** Returns the node that was current. */
  #choose(target: number): number {
    this.#forgetWanted();
    return this.#moveFor(target === HIDDEN_ROOT ? firstViewOf(this.#deps.model.tree!) : target);
  }

  #moveFor(chosen: number): number {
    const { model, scheduler } = this.#deps;
    const node = this.nearestShown(chosen);
    this.beforeMove.run(node);
    const previous = this.node;
    Object.assign(this, { node, chosen });
    this.#isAtRoot = chosen === model.tree!.root;
    scheduler.relayout();
    if (node !== previous) this.afterMove.run(node);
    return previous;
  }

  #tell(previous: number): void {
    const { host, model, feedback } = this.#deps;
    if (this.node === previous) return;
    feedback.announce('showing', { label: model.nameOf(this.node) });
    dispatch(host, 'current-change', { node: model.node(this.node), previous: model.node(previous) });
  }

  /** One step along the trail, or else up. Returns false if there is nowhere to go. */
  back(): boolean {
    const steps = this.#deps.model.sync() && this.trail?.steps();
    if (steps?.length) this.goTo(steps.at(-1)!.id);
    return steps ? steps.length > 0 : this.up();
  }

  /** Returns false if there is nowhere to go. */
  up(): boolean {
    const tree = this.#deps.model.sync();
    if (!tree) return false;
    if (this.detour?.back()) return true;
    const parent = tree.parentOf(this.node);
    if (parent === NO_NODE || (parent === HIDDEN_ROOT && tree.links)) return false;
    this.go(parent);
    return true;
  }

  /** Stays on the same node of a new or edited tree, or else on its nearest ancestor that is still there. */
  #carryOver(previous: Tree | null): void {
    const { tree } = this.#deps.model;
    if (!tree) {
      this.node = NO_NODE;
      this.chosen = NO_NODE;
      this.#isAtRoot = true;
      return;
    }
    const before = previous && this.node !== NO_NODE ? previous : undefined;
    const staysAtRoot = this.#isAtRoot && !tree.links;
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
    const { host, model, camera } = this.#deps;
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

  /** Returns true if the node that was asked for has been found. */
  #goToWanted(): boolean {
    const { model, camera, feedback } = this.#deps;
    const { tree } = model;
    const wanted = this.#wanted;
    if (!wanted || wanted.wasTried || !tree || model.source.isLoading) return false;
    this.trail?.recall(idOfRef(wanted.ref));
    const node = wanted.ref === '' ? firstViewOf(tree) : resolveRef(tree, wanted.ref);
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
    this.#deps.feedback.report('current');
  }
}
