import {
  DataError,
  isArchive,
  quote,
  runInSlices,
  toBytes,
  toProblem,
  type Problem,
  type Tree,
} from '@hierarchy-elements/core';
import { mergeGraph } from '@hierarchy-elements/core/features/edits/merge';
import { read } from '@hierarchy-elements/core/features/formats/index';
import { Controller, dispatch, type Chart, type ChildRequest, type Extension, type TreeComparer } from '../../index.js';
import { treeComparer } from '../edits/comparer.js';
import { FEATURES } from '../table.js';
import { addChildren } from './add-children.js';
import { addLinks } from './add-links.js';
import { Spinners } from './spinners.js';
import { spinnerStyles } from './styles.js';

/** Reads the answers to requests for children into the tree, and marks the nodes that are waiting for one. */
export default class LazyLoading extends Controller implements Extension {
  static styles = spinnerStyles;
  readonly comparer: TreeComparer;

  constructor(chart: Chart) {
    super(chart);
    const { lazy, frames, animator } = chart;
    const spinners = new Spinners(chart);
    this.comparer = treeComparer(chart);
    frames.afterFrame.add(() => spinners.place(animator.shown));
    lazy.onRequest.add((node, request) => this.#receive(node, request));
    for (const [node, request] of lazy.pending) void this.#receive(node, request);
  }

  get isLoading(): boolean {
    return this.chart.lazy.pending.size > 0;
  }

  /** Brings back a graph that an answer has replaced. */
  restore(graph: Tree): void {
    mergeGraph(this.chart.model.tree!, graph);
  }

  async #receive(node: number, request: ChildRequest): Promise<void> {
    const chart = this.chart;
    const { host, source, model, navigation, lazy, scheduler, feedback, diagram, features } = chart;
    const { signal } = request.controller;
    const { tree } = request;
    const id = tree.ids.of(node);
    const label = tree.label(node);
    try {
      const options = { ...source.partOptions(), under: id };
      const fetched = await request.content;
      const content = isArchive(fetched)
        ? await features.run(FEATURES.workbooks, ({ openWorkbook }) =>
            openWorkbook(toBytes(fetched)!, options, { signal }),
          )
        : fetched;
      const { tree: all, problems } = await runInSlices(read(content, options), { signal });
      signal.throwIfAborted();
      if (!all) throw new DataError(problems[0].code, problems[0].message);
      const answer = features.get(FEATURES.rows)?.chosenOf(all) ?? all;
      lazy.finish(node);
      // The view may have moved on since the last frame.
      if (diagram.stillWants?.(node) === false) return scheduler.relayout();
      lazy.markLoaded(node);
      if (node === navigation.node) feedback.announce('loaded', { label });
      if (tree.has(node) && !addLinks(chart, tree, node, answer))
        addChildren(chart, tree, node, answer, Array.isArray(content));
      model.sync();
      // An answer of leaves alone need not have every field.
      for (const problem of problems) if (problem.code !== 'unknown-field') lazy.warn(problem);
      dispatch(host, 'data-load', { problems });
    } catch (error) {
      if (signal.aborted) return;
      const { code, message } = toProblem(error, 'load-failed', 'The request failed');
      const problem: Problem = {
        severity: 'error',
        code,
        id,
        message: `${quote(label)} could not be loaded. ${message}`,
      };
      lazy.finish(node, problem);
      dispatch(host, 'data-error', { problems: [problem] });
    }
    scheduler.relayout();
  }
}
