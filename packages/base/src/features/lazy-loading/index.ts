import {
  HIDDEN_ROOT,
  idOfRef,
  NO_NODE,
  quote,
  resolveRef,
  toProblem,
  unknownId,
  type ChartContext,
  type More,
  type NodeRef,
  type Problem,
  type Tree,
} from '@hierarchy-elements/core';
import { mergeGraph } from '@hierarchy-elements/core/features/edits/merge';
import { html, type TemplateResult } from 'lit';
import {
  addWords,
  checkFields,
  Controller,
  dispatch,
  focusMarks,
  type Chart,
  type ChildRequest,
  type Extension,
  type TreeComparer,
} from '../../index.js';
import { treeComparer } from '../edits/comparer.js';
import { addChildren } from './add-children.js';
import { addLinks } from './add-links.js';
import { Journey } from './journey.js';
import { readAnswer, type Answer } from './read-answer.js';
import { Spinners } from './spinners.js';
import { spinnerStyles } from './styles.js';
import { Unloaded } from './unloaded.js';
import { LOADING_WORDS } from './words.js';

addWords(LOADING_WORDS);

/** So many names of partly loaded nodes stand under an export. */
const MOST_NAMED = 5;

/** Reads the answers to requests for children into the tree, and shows what is loading and what is left to load. */
export default class LazyLoading extends Controller implements Extension {
  static styles = spinnerStyles;

  readonly comparer: TreeComparer;
  readonly journey: Journey;
  readonly unloaded: Unloaded;
  /** Each resolves when its request has ended in any way. */
  readonly #ends = new WeakMap<ChildRequest, Promise<void>>();
  /** The last child that the keys have reached, and for which the next page was requested. */
  #reached = NO_NODE;

  constructor(chart: Chart) {
    super(chart);
    const { lazy, frames, animator } = chart;
    const spinners = new Spinners(chart);
    this.comparer = treeComparer(chart);
    this.unloaded = new Unloaded(chart);
    this.journey = new Journey(chart, this.unloaded);
    const receive = (node: number, request: ChildRequest): void =>
      void this.#ends.set(request, this.#receive(node, request));
    frames.afterFrame.add(() => {
      this.#loadAheadOfKeys();
      spinners.place(animator.shown);
    });
    lazy.onRequest.add(receive);
    for (const [node, request] of lazy.pending) receive(node, request);
  }

  get isLoading(): boolean {
    return this.chart.lazy.pending.size > 0;
  }

  addToContext({ tree, moreText }: ChartContext): Partial<ChartContext> {
    const { host, feedback } = this.chart;
    checkFields(host, tree, feedback, ['childCountField']);
    return {
      unloadedOf: (node) => this.unloaded.countOf(node),
      statesChildCounts: !!host.childCountField,
      moreText: (count) => (count < Infinity ? moreText(count) : feedback.text('moreToLoad')),
    };
  }

  notesOn(node: number, more?: More): string[] {
    const { feedback, locale } = this.chart;
    const count = more && !this.chart.diagram.drawsUnloaded ? 0 : this.unloaded.countOf(node);
    if (!count || more?.side === 'before') return [];
    return [
      count < Infinity
        ? feedback.text('notLoaded', { count: locale.formats.number(count) })
        : feedback.text('someNotLoaded'),
    ];
  }

  get footnotes(): string[] {
    const { model, lazy, feedback, diagram } = this.chart;
    const nodes = diagram.drawsUnloaded ? [] : [...lazy.cursors.keys()].filter((node) => model.tree!.has(node));
    const names = [
      ...nodes.slice(0, MOST_NAMED).map((node) => model.nameOf(node)),
      ...(nodes.length > MOST_NAMED ? ['…'] : []),
    ];
    return nodes.length ? [feedback.text('partlyLoaded', { names: names.join(', ') })] : [];
  }

  /** Where no mark stands for the rest of the current node's children, a button does. */
  renderNote(): TemplateResult | undefined {
    const { host, model, navigation, lazy, feedback, diagram } = this.chart;
    const { node } = navigation;
    if (!model.tree || diagram.drawsUnloaded || !this.unloaded.countOf(node) || !lazy.cursors.has(node))
      return undefined;
    const load = async (): Promise<void> => {
      await this.load(model.node(node));
      // The button goes with the last page.
      if (!lazy.cursors.has(node)) focusMarks(host);
    };
    return html`<div class="note" part="message">
      <button aria-busy=${lazy.pending.has(node)} @click=${load}>
        ${feedback.text('loadMore')} <span class="quiet">· ${this.notesOn(node)}</span>
      </button>
    </div>`;
  }

  /** Requests a node's children, or their next page, and waits for that. */
  async load(ref: NodeRef): Promise<void> {
    const { model, lazy, scheduler, feedback } = this.chart;
    model.sync();
    if (this.chart.isLoading) await scheduler.settled;
    const tree = model.sync();
    const node = tree ? resolveRef(tree, ref) : NO_NODE;
    feedback.report('load', node === NO_NODE ? unknownId(idOfRef(ref), ' to load the children of') : undefined);
    if (node === NO_NODE) return;
    lazy.retry(node);
    if (this.unloaded.canLoad(node)) lazy.demand(node);
    while (model.tree === tree && lazy.isAwaited(node) && this.isLoading)
      await Promise.race(Array.from(lazy.pending.values(), (request) => this.#ends.get(request)));
  }

  /** The keys cannot reach an "N more" mark, so the next page comes when they reach the last child. */
  #loadAheadOfKeys(): void {
    const { focus, planner, lazy } = this.chart;
    const items = planner.lastPlan?.items;
    const node = items && focus.showsRing ? focus.nodeIn(items) : NO_NODE;
    if (node === this.#reached) return;
    this.#reached = node;
    const parent = node > HIDDEN_ROOT ? items!.parentOf(node) : NO_NODE;
    if (lazy.cursors.has(parent) && items!.childrenOf(parent).at(-1) === node) lazy.demand(parent);
  }

  /** Brings back a graph that an answer has replaced. */
  restore(graph: Tree): void {
    mergeGraph(this.chart.model.tree!, graph);
  }

  async #receive(node: number, request: ChildRequest): Promise<void> {
    const { host, lazy, scheduler } = this.chart;
    const { tree, controller } = request;
    const [id, label] = [tree.ids.of(node), tree.label(node)];
    try {
      this.#add(node, request, await readAnswer(this.chart, id, request));
    } catch (error) {
      if (controller.signal.aborted) return;
      const { code, message } = toProblem(error, 'load-failed', 'The request failed');
      const problem: Problem = {
        severity: 'error',
        code,
        id,
        message: `${lazy.cursors.has(node) ? 'More of ' : ''}${quote(label)} could not be loaded. ${message}`,
      };
      lazy.finish(node, problem);
      if (code === 'timeout') controller.abort();
      dispatch(host, 'data-error', { problems: [problem] });
    }
    this.journey.advance();
    lazy.start();
    scheduler.relayout();
  }

  #add(node: number, { tree, cursor, controller }: ChildRequest, { answer, next, isList, problems }: Answer): void {
    const chart = this.chart;
    const { host, model, navigation, lazy, feedback, diagram } = chart;
    const unloaded = this.unloaded;
    controller.signal.throwIfAborted();
    unloaded.check(node, cursor, next);
    lazy.finish(node);
    // The view may have moved on since the last frame.
    if (diagram.stillWants?.(node) === false) return;
    if (node === navigation.node) feedback.announce('loaded', { label: tree.label(node) });
    const arrival = { isList, isFirst: !lazy.cursors.has(node), wasHere: (id: string) => unloaded.hadChild(node, id) };
    const add = (): number => {
      lazy.markLoaded(node);
      return addLinks(chart, tree, node, answer, arrival) ?? addChildren(chart, tree, node, answer, arrival);
    };
    const hasNew = !tree.has(node) || unloaded.receive(node, cursor, next, add) > 0;
    model.sync();
    // An answer of leaves alone need not have every field.
    for (const problem of problems) if (problem.code !== 'unknown-field') lazy.warn(problem);
    dispatch(host, 'data-load', { problems });
    // Whoever asked for more has not got any yet.
    if (!hasNew && model.tree === tree) lazy.demand(node);
  }
}
