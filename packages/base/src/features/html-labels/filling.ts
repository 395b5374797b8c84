import { nodeToRender } from '@hierarchy-elements/core';
import { Controller, dispatch } from '../../index.js';

/** The ms that a page gets to fill the slots of the nodes that have come into view. */
const PATIENCE = 400;

/**
 * Knows whether the page fills a live label for each node that `visible-change` lists, as frameworks do. Where the layout goes by
 * the size of labels, every node then counts as HTML. Otherwise the nodes out of view would be laid out as text, and the picture
 * would jump whenever one came into view.
 */
export class Filling extends Controller {
  /** Undefined until the page has been seen to do so, or not to. */
  #followsView?: boolean;
  #timer?: ReturnType<typeof setTimeout>;

  get isExpected(): boolean {
    const { host, slots, diagram, platform } = this.chart;
    const hasOwn = !!host.renderLabel || !!slots.labelTemplate;
    return !!diagram.labelSizing && platform.isLive && !hasOwn && (this.#followsView ?? slots.expectsLabels);
  }

  /** Some labels in view have not been filled yet. */
  get isAwaited(): boolean {
    return this.#timer !== undefined;
  }

  /** Compares the ids that have live labels with the nodes that were last listed. */
  observe(live: ReadonlySet<string>, before: ReadonlySet<string>): void {
    const listed = this.chart.visibleChange.nodes;
    const isAnswer = live.size === listed.length && listed.every(({ id }) => live.has(id));
    if (isAnswer && listed.some(({ id }) => !before.has(id))) this.#followsView = true;
  }

  /** Lists more nodes in `visible-change`, until the next call, and gives the page some time to fill their slots. */
  async invite(nodes: number[]): Promise<void> {
    const { host, model, slots, visibleChange } = this.chart;
    if (!(this.#followsView ?? slots.expectsLabels) || !model.tree) return;
    const listed = new Set([...visibleChange.nodes.map(({ id }) => model.tree!.ids.find(id)), ...nodes]);
    const all = [...listed]
      .filter((node) => model.tree!.has(node))
      .sort((a, b) => a - b)
      .map((node) => nodeToRender(model.tree!, node));
    dispatch(host, 'visible-change', { nodes: all });
    const end = performance.now() + PATIENCE;
    do await new Promise((resolve) => setTimeout(resolve));
    while (performance.now() < end && !all.every(({ id }) => slots.liveLabels.has(id)));
  }

  /** If labels stay lacking, their nodes are drawn as text after all. */
  note(isLacking: boolean): void {
    if (isLacking === this.isAwaited) return;
    const giveUp = (): void => {
      this.#timer = undefined;
      this.#followsView = false;
      this.chart.scheduler.relayout(false);
    };
    clearTimeout(this.#timer);
    this.#timer = isLacking ? setTimeout(giveUp, PATIENCE) : undefined;
  }
}
