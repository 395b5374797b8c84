import {
  DataError,
  graft,
  quote,
  read,
  Schema,
  toProblem,
  warning,
  type Getter,
  type Problem,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { download, runInSlices, toUrl } from './download.js';

/** As many as a browser opens to one host. */
const CONCURRENT = 6;
const NO = /^(?:false|no|0|)$/i;

/** Loads children when they are wanted: from a `node-request` listener, or else from `node-src`. */
export class Lazy {
  readonly pending = new Map<number, AbortController>();
  readonly #chart: Chart;
  readonly #failed = new Map<number, Problem>();
  readonly #loaded = new Set<number>();
  /** Nobody answered for these. */
  readonly #unanswered = new Set<number>();
  #warnings: Problem[] = [];
  #flag?: { size: number; get: Getter | undefined };

  constructor(chart: Chart) {
    this.#chart = chart;
    chart.host.addController({ hostDisconnected: () => queueMicrotask(() => chart.host.isConnected || this.abort()) });
  }

  get problems(): Problem[] {
    return [...this.#failed.values(), ...this.#warnings];
  }

  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  /** Reads the field that says whether a node has more, if the data has one. */
  flagIn(tree: Tree): Getter | undefined {
    const field = this.#chart.host.hasChildrenField;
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

  /** Whether the data says that a childless node has children. */
  hasUnloaded(node: number): boolean {
    const { tree } = this.#chart;
    return !!tree && node > 0 && !tree.firstChild[node] && !this.#loaded.has(node) && this.#says(tree, node) === true;
  }

  /** Whether a node has children, loaded or not. */
  isBranch(node: number): boolean {
    return this.#chart.tree!.firstChild[node] > 0 || this.hasUnloaded(node);
  }

  /** Notes that a node's children are there. */
  markLoaded(node: number): void {
    this.#loaded.add(node);
  }

  abort(): void {
    for (const request of this.pending.values()) request.abort();
    this.pending.clear();
    this.#chart.stage.wake();
  }

  /** Forgets every request, so that nodes are asked again. */
  reset(): void {
    this.abort();
    for (const record of [this.#failed, this.#loaded, this.#unanswered]) record.clear();
    this.#warnings = [];
    this.#flag = undefined;
  }

  /** Asks again for a node that failed or got no answer; without one, for all that failed. */
  retry(node?: number): void {
    if (node === undefined) this.#failed.clear();
    else if (!this.#failed.delete(node) && !this.#unanswered.delete(node)) return;
    this.#chart.stage.relayout();
  }

  /** Starts the requests that a scene calls for, and drops those that are of no more use. */
  update(scene: Scene): void {
    const { tree, diagram, source, host } = this.#chart;
    if (!tree || source.loading || !host.isConnected) return;
    for (const [node, request] of this.pending) {
      if (tree.has(node) && diagram.stillWants?.(node) !== false) continue;
      request.abort();
      this.pending.delete(node);
    }
    for (const node of diagram.wanted(scene)) {
      if (this.pending.size >= CONCURRENT || tree !== this.#chart.tree) return;
      const isAsked =
        this.pending.has(node) || this.#loaded.has(node) || this.#failed.has(node) || this.#unanswered.has(node);
      if (node > 0 && !isAsked && tree.has(node) && this.#says(tree, node) !== false) this.#request(tree, node);
    }
  }

  #request(tree: Tree, index: number): void {
    const chart = this.#chart;
    const node = chart.node(index);
    const request = new AbortController();
    let answer: (() => unknown) | undefined;
    let listening = true;
    const respondWith = (data: unknown): void => {
      if (!listening)
        throw new Error('respondWith() must be called before the node-request listener returns. Pass it a promise.');
      answer ??= () => data;
    };
    chart.emit('node-request', { node, signal: request.signal, respondWith });
    listening = false;
    const { nodeSrc } = chart.host;
    if (nodeSrc)
      answer ??= () =>
        toUrl(nodeSrc.replace(/\{(id|label)\}/g, (_, name: 'id' | 'label') => encodeURIComponent(node[name])));
    if (!answer) {
      this.#unanswered.add(index);
      return;
    }
    this.pending.set(index, request);
    if (index === chart.navigation.node) chart.announce(chart.say('loadingNode', { label: node.label }));
    void this.#load(tree, index, answer, request.signal);
  }

  async #load(tree: Tree, node: number, answer: () => unknown, signal: AbortSignal): Promise<void> {
    const chart = this.#chart;
    const [id, label] = [tree.ids.of(node), tree.label(node)];
    try {
      const options = { ...chart.source.readOptions(), under: id };
      const content = await download(await answer(), options, { signal });
      const { tree: loaded, problems } = await runInSlices(read(content, options), { signal });
      signal.throwIfAborted();
      if (!loaded) throw new DataError(problems[0].code, problems[0].message);
      this.pending.delete(node);
      this.#loaded.add(node);
      if (node === chart.navigation.node) chart.announce(chart.say('loaded', { label }));
      if (tree.has(node) && !chart.diagram.receive?.(node, loaded))
        this.#addChildren(tree, node, loaded, Array.isArray(content));
      // An answer of leaves alone need not have every field.
      for (const problem of problems) if (problem.code !== 'unknown-field') this.#warn(problem);
      chart.emit('data-load', { problems });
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
      chart.emit('data-error', { problems: [problem] });
    }
    chart.stage.relayout();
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
    const isWrapper = root > 0 && (isSame || !answer.label(root));
    graft(tree, answer, answer.children(isWrapper ? root : 0), node, Infinity, (id) =>
      this.#warn(warning('repeated-id', `The loaded id ${quote(id)} is taken and got a suffix such as "#2".`, { id })),
    );
    this.#chart.treeEdited();
  }
}
