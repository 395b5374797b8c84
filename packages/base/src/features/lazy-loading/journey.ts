import { idOfRef, NO_NODE, type NodeRef } from '@hierarchy-elements/core';
import { HIDDEN_ROOT } from '@hierarchy-elements/core/model/structure';
import { Controller, type Chart } from '../../index.js';
import type { Unloaded } from './unloaded.js';

interface Goal {
  id: string;
  path: string[];
  isAnimated: boolean;
  /** With it, the end of the journey fires no event and gives no warning. */
  onEnd?(isThere: boolean): void;
}

/** Loads the way to a node that is not there yet, and then goes to it. A failed request holds it up until that is retried. */
export class Journey extends Controller {
  #goal?: Goal;
  readonly #unloaded: Unloaded;

  constructor(chart: Chart, unloaded: Unloaded) {
    super(chart);
    this.#unloaded = unloaded;
    chart.navigation.onRequest.add(() => (this.#goal = undefined));
    chart.frames.afterFrame.add(() => this.advance());
  }

  start(ref: NodeRef, path: readonly (string | number)[], isAnimated: boolean, onEnd?: Goal['onEnd']): void {
    const { model, lazy, scheduler } = this.chart;
    const tree = model.sync();
    this.#goal = { id: idOfRef(ref), path: Array.from(Array.isArray(path) ? path : [], idOfRef), isAnimated, onEnd };
    for (const id of this.#goal.path) lazy.retry(tree?.ids.find(id) ?? NO_NODE);
    scheduler.wake();
    this.advance();
  }

  /** Takes the next step, unless it is waiting for one. */
  advance(): void {
    const { model, source, navigation, lazy, scheduler, diagram } = this.chart;
    const goal = this.#goal;
    const { tree } = model;
    if (!goal || !tree || source.isLoading) return;
    if (tree.ids.find(goal.id) === NO_NODE) {
      const step = goal.path.map((id) => tree.ids.find(id)).findLast((node) => node !== NO_NODE) ?? NO_NODE;
      const next = goal.path[goal.path.indexOf(tree.ids.of(Math.max(HIDDEN_ROOT, step))) + 1] ?? goal.id;
      // No page brings back a child that has been deleted.
      if (this.#unloaded.canLoad(step) && !this.#unloaded.hadChild(step, next)) {
        // A graph that is replaced at each move loads only its centre.
        if (diagram.stillWants?.(step) === false) navigation.go(step);
        this.#goal = goal;
        lazy.demand(step);
        // Nobody may have answered.
        if (lazy.canLoad(step)) return;
      }
    }
    const node = tree.ids.find(goal.id);
    this.#goal = undefined;
    // If the node is not there, this gives the warning.
    if (!goal.onEnd) navigation.goTo(goal.id);
    else if (node !== NO_NODE) navigation.go(node, true);
    goal.onEnd?.(node !== NO_NODE);
    if (!goal.isAnimated) scheduler.skipTransition();
  }
}
