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
  /** Their names, for the breadcrumb. */
  steps(): string[];
}

interface Dependencies {
  host: Host;
  model: Model;
  camera: Camera;
  scheduler: Scheduler;
  feedback: Feedback;
}

/** Which node the view is on. */
export class Navigation {
  /** The current node is about to be this one. It may be so already, if it was asked for again. */
  readonly beforeMove = new Callbacks<[node: number]>();
  /** The current node is now another. */
  readonly afterMove = new Callbacks<[node: number]>();
  /** The current node has left the data, and another has taken its place. */
  readonly onDisplace = new Callbacks();
  /** There is data where there was none, and no node was asked for. */
  readonly onStart = new Callbacks();
  /** `NO_NODE` while there is no data. */
  node = NO_NODE;
  detour?: Detour;
  readonly #deps: Dependencies;
  /** A node that was asked for and is not, or not yet, in the data. */
  #wanted?: { ref: NodeRef; isSilent: boolean; wasTried: boolean };
  /** Set from a change of the data until it has been acted on: the node that the view was on. */
  #carried?: { from?: HierarchyNode };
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

  go(target: number, isSilent = false): void {
    const { host, model, scheduler, feedback } = this.#deps;
    const tree = model.tree!;
    const node = target === HIDDEN_ROOT ? firstViewOf(tree) : target;
    const previous = this.node;
    this.#forgetWanted();
    this.beforeMove.run(node);
    this.node = node;
    this.#isAtRoot = node === tree.root;
    scheduler.relayout();
    if (node === previous) return;
    this.afterMove.run(node);
    if (isSilent) return;
    feedback.announce('showing', { label: model.nameOf(node) });
    dispatch(host, 'current-change', { node: model.node(node), previous: model.node(previous) });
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
      this.#isAtRoot = true;
      return;
    }
    const from = previous && this.node !== NO_NODE ? nodeOf(previous, this.node) : undefined;
    const staysAtRoot = this.#isAtRoot && !tree.links;
    const survivor = from && !staysAtRoot ? nearestSurvivor(previous!, this.node, tree) : NO_NODE;
    this.node = survivor > HIDDEN_ROOT ? survivor : firstViewOf(tree);
    this.#isAtRoot = this.node === tree.root;
    this.#carried = { from };
    if (this.#wanted) this.#wanted.wasTried = false;
  }

  #sync(): void {
    const { host, model } = this.#deps;
    const carried = this.#carried;
    this.#carried = undefined;
    if (this.#goToWanted() || !carried || !model.tree) return;
    if (!carried.from) this.onStart.run();
    else if (carried.from.id !== model.tree.ids.of(this.node)) {
      this.onDisplace.run();
      dispatch(host, 'current-change', { node: model.node(this.node), previous: carried.from });
    }
  }

  /** Returns true if the node that was asked for has been found. */
  #goToWanted(): boolean {
    const { model, camera, feedback } = this.#deps;
    const { tree } = model;
    const wanted = this.#wanted;
    if (!wanted || wanted.wasTried || !tree || model.source.isLoading) return false;
    const node = wanted.ref === '' ? firstViewOf(tree) : resolveRef(tree, wanted.ref);
    wanted.wasTried = true;
    if (node === NO_NODE) feedback.report('current', unknownId(idOfRef(wanted.ref), ' to go to'));
    else if (!wanted.isSilent) this.go(node);
    else if (node !== this.node) camera.keepingSetView(() => this.go(node, true));
    else this.#forgetWanted();
    return node !== NO_NODE;
  }

  #forgetWanted(): void {
    this.#wanted = undefined;
    this.#deps.feedback.report('current');
  }
}
