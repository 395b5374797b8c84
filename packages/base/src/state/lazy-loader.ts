import {
  DataError,
  download,
  graft,
  hasChildren,
  HIDDEN_ROOT,
  isSharedWith,
  joinParents,
  quote,
  read,
  remainder,
  resum,
  runInSlices,
  Schema,
  toProblem,
  warning,
  type Getter,
  type Problem,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { toUrl } from '../data/url.js';
import { dispatch } from '../host/events.js';
import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Navigation } from './navigation.js';

/** As many as a browser opens to one host. */
const CONCURRENT = 6;
const NO = /^(?:false|no|0|)$/i;

/** An element's own way with answers. */
export interface Receiver {
  /** Returns false to have the answer added as the node's children. */
  receive(node: number, answer: Tree): boolean;
  /** Whether a request that is under way is still of use. */
  stillWants(node: number): boolean;
}

interface Dependencies {
  host: Host<'nodeSrc' | 'hasChildrenField'>;
  model: Model;
  navigation: Navigation;
  scheduler: Scheduler;
  feedback: Feedback;
}

/** Loads children when they are wanted: from a `node-request` listener, or else from `node-src`. */
export class LazyLoader {
  readonly pending = new Map<number, AbortController>();
  receiver?: Receiver;
  readonly #deps: Dependencies;
  readonly #failed = new Map<number, Problem>();
  readonly #loaded = new Set<number>();
  /** These have got children by an edit, before their own were loaded. */
  readonly #partial = new Set<number>();
  /** Nobody answered for these. */
  readonly #unanswered = new Set<number>();
  #warnings: Problem[] = [];
  /** The last scene that children were loaded for. */
  #asked?: Scene;
  #flag?: { size: number; get: Getter | undefined };

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, model, navigation } = deps;
    // An element that is only being moved is connected again by then.
    host.addController({ hostDisconnected: () => queueMicrotask(() => host.isConnected || this.#abort()) });
    host.onOptionChange.add((name) => {
      if (name === 'nodeSrc' || name === 'hasChildrenField') this.#reset();
    });
    model.source.onReload.add(() => this.#abort());
    model.onReplace.add(() => this.#reset());
    navigation.beforeMove.add((node) => this.retry(node));
  }

  get problems(): Problem[] {
    return [...this.#failed.values(), ...this.#warnings];
  }

  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  /** Reads the field that says whether a node has more, if the data has one. */
  flagIn(tree: Tree): Getter | undefined {
    const field = this.#deps.host.hasChildrenField;
    if (!this.#flag || (!this.#flag.get && this.#flag.size !== tree.size)) {
      const schema = new Schema(tree.data);
      const get = schema.getter(field, ['hasChildren', 'has_children']);
      this.#flag = {
        size: tree.size,
        get: field || schema.sample.some((datum) => get(datum) !== undefined) ? get : undefined,
      };
    }
    return this.#flag.get;
  }

  /** What the data says: there is more, there is not, or nothing. */
  #says(tree: Tree, node: number): boolean | undefined {
    const get = this.flagIn(tree);
    return get && !NO.test(String(get(tree.data[node]) ?? '').trim());
  }

  /** Whether the data says that a childless node has children, or a node of a graph more links. */
  hasUnloaded(node: number): boolean {
    const { tree } = this.#deps.model;
    return (
      !!tree &&
      node > HIDDEN_ROOT &&
      (!!tree.links || this.lacksChildren(node)) &&
      !this.#loaded.has(node) &&
      this.#says(tree, node) === true
    );
  }

  /** Whether no children have come for a node, with the data or since. */
  lacksChildren(node: number): boolean {
    return !this.#deps.model.tree!.firstChild[node] || (this.#partial.has(node) && !this.#loaded.has(node));
  }

  /** An edit must not make a branch look loaded that is not, nor one that is look as if it were not. */
  willChangeChildren(node: number): void {
    const { tree } = this.#deps.model;
    if (tree && !tree.links && !this.#partial.has(node))
      (tree.firstChild[node] ? this.#loaded : this.#partial).add(node);
  }

  /** Whether a node has children, loaded or not. */
  isBranch(node: number): boolean {
    return hasChildren(this.#deps.model.tree!, node) || this.hasUnloaded(node);
  }

  /** Notes that a node's children are there. */
  markLoaded(node: number): void {
    this.#loaded.add(node);
  }

  #abort(): void {
    for (const request of this.pending.values()) request.abort();
    this.pending.clear();
    this.#deps.scheduler.wake();
  }

  /** Forgets every request, so that nodes are asked again. */
  #reset(): void {
    this.#abort();
    for (const record of [this.#failed, this.#loaded, this.#partial, this.#unanswered]) record.clear();
    this.#warnings = [];
    this.#flag = undefined;
  }

  /** Asks again for a node that failed or got no answer; without one, for all that failed. */
  retry(node?: number): void {
    if (node === undefined) this.#failed.clear();
    else if (!this.#failed.delete(node) && !this.#unanswered.delete(node)) return;
    this.#deps.scheduler.relayout();
  }

  /** Starts the requests that a scene calls for, and drops those that are of no more use. */
  update(scene: Scene, wanted: () => number[]): void {
    const { host, model } = this.#deps;
    const { tree } = model;
    if (scene === this.#asked) return;
    this.#asked = scene;
    if (!tree || model.source.isLoading || !host.isConnected) return;
    for (const [node, request] of this.pending) {
      if (tree.has(node) && this.receiver?.stillWants(node) !== false) continue;
      request.abort();
      this.pending.delete(node);
    }
    for (const node of wanted()) {
      if (this.pending.size >= CONCURRENT || tree !== this.#deps.model.tree) return;
      const isAsked =
        this.pending.has(node) || this.#loaded.has(node) || this.#failed.has(node) || this.#unanswered.has(node);
      if (node > HIDDEN_ROOT && !isAsked && tree.has(node) && this.#says(tree, node) !== false)
        this.#request(tree, node);
    }
  }

  #request(tree: Tree, index: number): void {
    const { host, model, navigation, feedback } = this.#deps;
    const node = model.node(index);
    const request = new AbortController();
    let answer: (() => unknown) | undefined;
    let listening = true;
    const respondWith = (data: unknown): void => {
      if (!listening)
        throw new Error('respondWith() must be called before the node-request listener returns. Pass it a promise.');
      answer ??= () => data;
    };
    dispatch(host, 'node-request', { node, signal: request.signal, respondWith });
    listening = false;
    const { nodeSrc } = host;
    if (nodeSrc)
      answer ??= () =>
        toUrl(nodeSrc.replace(/\{(id|label)\}/g, (_, name: 'id' | 'label') => encodeURIComponent(node[name])));
    if (!answer) {
      this.#unanswered.add(index);
      return;
    }
    this.pending.set(index, request);
    if (index === navigation.node) feedback.announce('loadingNode', { label: node.label });
    void this.#load(tree, index, answer, request.signal);
  }

  async #load(tree: Tree, node: number, answer: () => unknown, signal: AbortSignal): Promise<void> {
    const { host, model, navigation, scheduler, feedback } = this.#deps;
    const id = tree.ids.of(node);
    const label = tree.label(node);
    try {
      const options = { ...model.source.partOptions(), under: id };
      const content = await download(await answer(), options, { signal });
      const { tree: loaded, problems } = await runInSlices(read(content, options), { signal });
      signal.throwIfAborted();
      if (!loaded) throw new DataError(problems[0].code, problems[0].message);
      this.pending.delete(node);
      // The view may have moved on since the last frame.
      if (this.receiver?.stillWants(node) === false) return scheduler.relayout();
      this.#loaded.add(node);
      if (node === navigation.node) feedback.announce('loaded', { label });
      if (tree.has(node) && !this.receiver?.receive(node, loaded))
        this.#addChildren(tree, node, loaded, Array.isArray(content));
      model.sync();
      // An answer of leaves alone need not have every field.
      for (const problem of problems) if (problem.code !== 'unknown-field') this.#warn(problem);
      dispatch(host, 'data-load', { problems });
    } catch (error) {
      if (signal.aborted) return;
      this.pending.delete(node);
      const { code, message } = toProblem(error, 'load-failed', 'The request failed');
      const problem: Problem = {
        severity: 'error',
        code,
        id,
        message: `${quote(label)} could not be loaded. ${message}`,
      };
      this.#failed.set(node, problem);
      dispatch(host, 'data-error', { problems: [problem] });
    }
    scheduler.relayout();
  }

  #warn(problem: Problem): void {
    if (!this.#warnings.some(({ code }) => code === problem.code)) this.#warnings.push(problem);
  }

  #addChildren(tree: Tree, node: number, answer: Tree, isList: boolean): void {
    const { root } = answer;
    // The answer may be the node itself, with its children.
    const key = answer.ids.given.keys[root];
    const isSame =
      key !== undefined ? String(key) === tree.ids.of(node) : !isList && answer.label(root) === tree.label(node);
    const isWrapper = root !== HIDDEN_ROOT && (isSame || !answer.label(root));
    // A server that has heard of a move has that child in its answer too.
    const isHere = (top: number): boolean => {
      const id = answer.ids.given.keys[top];
      return id !== undefined && tree.parent[tree.ids.find(id)] === node;
    };
    const children = answer.children(isWrapper ? root : HIDDEN_ROOT);
    const tops = children.filter((top) => !isHere(top) && !isSharedWith(tree, answer, top));
    const own = tree.firstChild[node] ? tree.ownValue(node) : 0;
    const added = graft(tree, answer, tops, node, Infinity, (id) =>
      this.#warn(warning('repeated-id', `The loaded id ${quote(id)} is taken and got a suffix such as "#2".`, { id })),
    );
    joinParents(tree, answer, node, children);
    // What it had by itself stood for these children.
    if (!own || tree.fields.parentValue !== 'total') return;
    tree.setOwnValue(
      node,
      remainder(
        own,
        added.reduce((sum, child) => sum + tree.value[child], 0),
      ),
    );
    resum(tree, node);
  }
}
