import {
  byBranch,
  ColorMemory,
  defaultPalette,
  ProblemLog,
  type ColorBy,
  type Coloring,
  type Problem,
  type Styler,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { differs } from '../host/differs.js';
import { optionsOf } from '../host/host.js';

export const COLOR_OPTIONS = ['colorField', 'colorType', 'colorAggregate', 'palette', 'colorDomain'] as const;

/** The colours of the nodes. They are decided again only when something that they go by has changed. */
export class Colors extends Controller {
  coloring?: Coloring;
  /** What the page has set `color-by` to. */
  by?: ColorBy;
  problems: Problem[] = [];
  #key: unknown[] = [];
  #part?: { tree: Tree; from: Coloring; coloring: Coloring };
  memory = new ColorMemory();

  constructor(chart: Chart) {
    super(chart);
    chart.host.onOptionChange.add((name, old) => {
      // Frameworks pass a new function on every render.
      const isChoice = name === 'palette' || (name === 'colorField' && typeof old !== 'function');
      if (isChoice) this.memory = new ColorMemory();
    });
  }

  /** The colouring of what the filters have left of the model. */
  of(tree: Tree): Coloring | undefined {
    const { coloring } = this;
    if (!coloring?.within || tree === tree.whole || tree.graph || tree.comparison?.withoutGhosts === tree.whole)
      return coloring;
    if (this.#part?.tree !== tree || this.#part.from !== coloring)
      this.#part = { tree, from: coloring, coloring: coloring.within(tree) };
    return this.#part.coloring;
  }

  /** The colours that a tree gets under a styler. */
  coloringFor(tree: Tree, styler: Styler, log = new ProblemLog(), memory = this.memory): Coloring {
    const { feedback, features } = this.chart;
    const { dark, resolve } = styler;
    memory.uses++;
    const context = { tree, dark, resolve, titles: feedback.words, log, memory };
    return features.first('colorTree')?.(context, styler) ?? byBranch(tree, defaultPalette(dark), memory);
  }

  update(tree: Tree | null): void {
    const { host, style, feedback, fetcher } = this.chart;
    // Colours that were decided without some of their code would be remembered.
    if (tree && fetcher.isIncomplete) return;
    const options = optionsOf(host, COLOR_OPTIONS);
    const key = [
      tree,
      tree?.version,
      tree?.comparison,
      this.by,
      style.version,
      feedback.words,
      this.memory,
      host.classField,
      ...COLOR_OPTIONS.map((name) => options[name]),
    ];
    if (!differs(this.#key, key)) return;
    const log = new ProblemLog();
    this.coloring = tree ? this.coloringFor(tree, style.styler!, log) : undefined;
    this.#key = key;
    this.problems = log.list();
  }
}
