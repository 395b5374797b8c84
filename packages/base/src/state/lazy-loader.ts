import {
  download,
  hasChildren,
  HIDDEN_ROOT,
  Schema,
  type Getter,
  type Problem,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { toUrl } from '../data/url.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { dispatchRequest } from '../host/events.js';

/** As many as a browser opens to one host. */
const CONCURRENT = 6;
const NO = /^(?:false|no|0|)$/i;

/** A request for a node's children that has an answer on its way. */
export interface ChildRequest {
  tree: Tree;
  controller: AbortController;
  /** Which page it is for. Undefined for the first. */
  cursor: unknown;
  /** The answer, downloaded. */
  content: Promise<unknown>;
}

/** Knows which nodes lack children, and requests those: from a `node-request` listener, or else from `node-src`. A feature reads the answers. */
export class LazyLoader extends Controller {
  readonly pending = new Map<number, ChildRequest>();
  readonly onRequest = new Callbacks<[node: number, request: ChildRequest]>();
  /** All that was known of requests has been forgotten. */
  readonly onReset = new Callbacks();
  /** An edit is about to change the children of a node. */
  readonly beforeEdit = new Callbacks<[parent: number]>();
  /** The nodes that have some of their children, each with the cursor for more. Those are requested only on demand. */
  readonly cursors = new Map<number, unknown>();
  /** These are requested whatever is in view. One that fails stays here, so that a retry requests it again. */
  readonly #demanded = new Set<number>();
  readonly #failed = new Map<number, Problem>();
  readonly #loaded = new Set<number>();
  /** These have got children by an edit, before their own were loaded. */
  readonly #partial = new Set<number>();
  /** Nobody answered for these. */
  readonly #unanswered = new Set<number>();
  #warnings: Problem[] = [];
  /** The last scene that children were loaded for. */
  #lastScene?: Scene;
  #flag?: { size: number; get: Getter | undefined };

  constructor(chart: Chart) {
    super(chart);
    const { host, source, model, navigation } = chart;
    // An element that is only being moved is connected again by then.
    host.addController({ hostDisconnected: () => queueMicrotask(() => host.isConnected || this.#abort()) });
    host.onOptionChange.add((name) => {
      if (['nodeSrc', 'hasChildrenField', 'childCountField'].includes(name)) this.#reset();
    });
    source.onReload.add(() => this.#abort());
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
    const { hasChildrenField, childCountField } = this.chart.host;
    const field = hasChildrenField || childCountField;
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
  says(tree: Tree, node: number): boolean | undefined {
    const get = this.flagIn(tree);
    return get && !NO.test(String(get(tree.data[node]) ?? '').trim());
  }

  /** Whether the data says that a childless node has children, or a node of a graph more links. */
  hasUnloaded(node: number): boolean {
    const { tree } = this.chart.model;
    return (
      !!tree &&
      node > HIDDEN_ROOT &&
      tree.has(node) &&
      (!!tree.graph || this.lacksChildren(node)) &&
      !this.#loaded.has(node) &&
      this.says(tree, node) === true
    );
  }

  /** Whether no children have come for a node, with the data or since. */
  lacksChildren(node: number): boolean {
    return !this.chart.model.tree!.firstChild[node] || (this.#partial.has(node) && !this.#loaded.has(node));
  }

  /** An edit must not make a branch look loaded that is not, nor one that is look as if it were not. */
  willChangeChildren(node: number): void {
    const { tree } = this.chart.model;
    this.beforeEdit.run(node);
    if (tree && !tree.graph && !this.#partial.has(node))
      (tree.firstChild[node] ? this.#loaded : this.#partial).add(node);
  }

  /** Whether a node has children, loaded or not. */
  isBranch(node: number): boolean {
    const { model, filtered } = this.chart;
    return hasChildren(model.tree!, node) || filtered.tree!.firstChild[node] > 0 || this.hasUnloaded(node);
  }

  /** Notes that a node's children are there. */
  markLoaded(node: number): void {
    this.#loaded.add(node);
  }

  #abort(): void {
    for (const { controller } of this.pending.values()) controller.abort();
    this.pending.clear();
    this.chart.scheduler.wake();
  }

  /** Forgets every request, so that they are made again. */
  #reset(): void {
    this.#abort();
    for (const record of [this.#failed, this.#loaded, this.#partial, this.#unanswered, this.#demanded, this.cursors])
      record.clear();
    this.#warnings = [];
    this.#flag = undefined;
    this.onReset.run();
  }

  /** Repeats the request for a node that failed or got no answer; without one, for all that failed. */
  retry(node?: number): void {
    if (node === undefined) this.#failed.clear();
    else if (!this.#failed.delete(node) && !this.#unanswered.delete(node)) return;
    this.chart.scheduler.relayout();
  }

  /** Starts the requests that a scene calls for, and drops those that are of no more use. */
  update(scene: Scene): void {
    const { model, diagram } = this.chart;
    if (scene === this.#lastScene) return;
    this.#lastScene = scene;
    if (!this.#mayStart) return;
    for (const [node, { controller }] of this.pending) {
      if (model.tree!.has(node) && diagram.stillWants?.(node) !== false) continue;
      controller.abort();
      this.finish(node);
    }
    this.start(diagram.wanted(scene).filter((node) => !this.#loaded.has(node) && !this.cursors.has(node)));
  }

  get #mayStart(): boolean {
    const { host, model, source } = this.chart;
    return !!model.tree && !source.isLoading && host.isConnected;
  }

  /** Whether a request could bring a node more children. */
  canLoad(node: number): boolean {
    const tree = this.chart.model.tree!;
    if (node <= HIDDEN_ROOT || !tree.has(node) || this.#unanswered.has(node)) return false;
    const mayLack =
      !!tree.graph || this.lacksChildren(node) || this.chart.diagram.graphOptions?.requestMode === 'replace';
    return this.cursors.has(node) || (mayLack && !this.#loaded.has(node) && this.says(tree, node) !== false);
  }

  /** Whether a node's children are on their way, or wait for their turn. */
  isAwaited(node: number): boolean {
    return this.pending.has(node) || (this.#demanded.has(node) && this.canLoad(node) && !this.#failed.has(node));
  }

  /** Requests a node's children, or their next page, whether or not it is in view. */
  demand(node: number): void {
    if (this.canLoad(node)) this.#demanded.add(node);
    this.start();
  }

  /** Starts the requests that are demanded, and then those for some other nodes, as far as there is room. */
  start(others: number[] = []): void {
    const { tree } = this.chart.model;
    for (const node of [...this.#demanded, ...others]) {
      if (this.pending.size >= CONCURRENT || tree !== this.chart.model.tree || !this.#mayStart) return;
      if (!this.pending.has(node) && !this.#failed.has(node) && this.canLoad(node)) this.#request(tree!, node);
    }
  }

  #request(tree: Tree, index: number): void {
    const { host, source, model, navigation, feedback, features } = this.chart;
    const node = model.node(index);
    const cursor = this.cursors.get(index);
    const controller = new AbortController();
    const { signal } = controller;
    let answer = dispatchRequest(host, 'node-request', { node, cursor, signal });
    const { nodeSrc } = host;
    if (nodeSrc)
      answer ??= () =>
        toUrl(
          nodeSrc.replace(/\{(id|label|cursor)\}/g, (_, name: 'id' | 'label' | 'cursor') =>
            encodeURIComponent(name === 'cursor' ? String(cursor ?? '') : node[name]),
          ),
        );
    if (!answer) {
      this.#unanswered.add(index);
      return;
    }
    const content = (async () => download(await answer(), source.readOptions(), { signal }))();
    // The feature that reads the answer reports a failure, but its code may still be on its way.
    content.catch(() => undefined);
    const request = { tree, controller, cursor, content };
    this.pending.set(index, request);
    if (index === navigation.node) feedback.announce('loadingNode', { label: node.label });
    this.onRequest.run(index, request);
    features.update();
  }

  /** Ends a request. With a problem it has failed, and is not made again until it is retried. */
  finish(node: number, problem?: Problem): void {
    this.pending.delete(node);
    if (problem) this.#failed.set(node, problem);
    else this.#demanded.delete(node);
  }

  /** Keeps the first warning of each kind. */
  warn(problem: Problem): void {
    if (!this.#warnings.some(({ code }) => code === problem.code)) this.#warnings.push(problem);
  }
}
