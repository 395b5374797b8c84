import { NO_NODE } from '@hierarchy-elements/core';
import { Controller, type Chart } from '../../index.js';

/** Brings the view back to a node that one choice of rows has left out, when a later one has it again. */
export class LastingDrill extends Controller {
  /** The id of the node that the view was on. */
  #absent?: string;
  /** From another choice until the view has followed it. */
  #isChoosing = false;

  constructor(chart: Chart) {
    super(chart);
    const { source, model, navigation } = chart;
    source.onReload.add(() => (this.#absent = undefined));
    navigation.beforeMove.add(() => {
      if (!this.#isChoosing) this.#absent = undefined;
    });
    model.onSync.add(() => this.#afterChoice());
  }

  beforeChoice(): void {
    const {
      model: { tree },
      navigation,
    } = this.chart;
    if (tree && navigation.chosen !== tree.root) this.#absent ??= tree.ids.of(navigation.chosen);
    this.#isChoosing = true;
  }

  #afterChoice(): void {
    const { model, navigation } = this.chart;
    if (!this.#isChoosing) return;
    const node = this.#absent === undefined ? NO_NODE : (model.tree?.ids.find(this.#absent) ?? NO_NODE);
    if (node !== NO_NODE) {
      this.#absent = undefined;
      if (node !== navigation.chosen) navigation.go(node);
    }
    this.#isChoosing = false;
  }
}
