import {
  ColorMemory,
  colorTree,
  nodeClassReader,
  ProblemLog,
  withPaintedLegend,
  type Coloring,
  type Problem,
  type Styler,
  type Tree,
} from '@hierarchy-elements/core';
import { differs } from '../host/differs.js';
import type { Feedback } from '../host/feedback.js';
import { optionsOf, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { PageStyle } from './page-style.js';

const COLOR_OPTIONS = ['colorField', 'colorType', 'colorBy', 'palette', 'colorDomain'] as const;

const FADED = 0.2;

type ColorsHost = Host<(typeof COLOR_OPTIONS)[number] | 'classField'>;

/** The colours of the nodes. They are decided again only when something that they go by has changed. */
export class Colors {
  coloring?: Coloring;
  problems: Problem[] = [];
  isLegendUnfolded = false;
  /** Gives the category that is pointed at in the legend, for as long as it is. */
  #spotlit?: () => string | undefined;
  readonly #scheduler: Scheduler;
  readonly #host: ColorsHost;
  readonly #style: PageStyle;
  readonly #feedback: Feedback;
  #key: unknown[] = [];
  #part?: { tree: Tree; from: Coloring; coloring: Coloring };
  #memory = new ColorMemory();

  constructor(host: ColorsHost, style: PageStyle, feedback: Feedback, scheduler: Scheduler) {
    this.#scheduler = scheduler;
    this.#host = host;
    this.#style = style;
    this.#feedback = feedback;
    host.onOptionChange.add((name, old) => {
      // Frameworks pass a new function on every render.
      const isChoice = name === 'palette' || (name === 'colorField' && typeof old !== 'function');
      if (isChoice) this.#memory = new ColorMemory();
    });
  }

  foldLegend(folds: boolean): void {
    this.isLegendUnfolded = !folds;
    this.#scheduler.relayout(false);
  }

  spotlight(category?: () => string | undefined): void {
    if (category === this.#spotlit) return;
    this.#spotlit = category;
    this.#scheduler.relayout(false);
  }

  /** The colouring of what the filters have left of the model. */
  of(tree: Tree): Coloring | undefined {
    const { coloring } = this;
    if (!coloring?.within || tree === tree.whole || tree.links) return coloring;
    if (this.#part?.tree !== tree || this.#part.from !== coloring)
      this.#part = { tree, from: coloring, coloring: coloring.within(tree) };
    return this.#part.coloring;
  }

  /** The colours to draw with: all categories fade but the one in the spotlight, unless that is `hidden`. */
  drawn(tree: Tree, hidden: string[]): Coloring {
    const coloring = this.of(tree)!;
    const { legend, cellOf } = coloring;
    const category = this.#spotlit?.();
    const isListed =
      legend?.kind === 'categories' &&
      [...legend.items, ...(legend.folded ?? [])].some(({ label }) => label === category);
    if (!isListed || hidden.includes(category!)) return coloring;
    const of = (node: number): string | undefined => {
      const color = coloring.of(node);
      return color && cellOf!(node) !== category ? this.#style.styler!.tint(color, FADED) : color;
    };
    return { ...coloring, of };
  }

  /** What gives a node's entry in the legend, if that is one of categories. There is none before the first layout. */
  categoriesIn(tree: Tree): Coloring['cellOf'] {
    if (this.#style.styler) this.update(tree);
    return this.coloring?.legend?.kind === 'categories' ? this.coloring.cellOf : undefined;
  }

  /** The colours that a tree gets under a styler. */
  coloringFor(tree: Tree, styler: Styler, log = new ProblemLog()): Coloring {
    const { dark, resolve } = styler;
    const context = { tree, dark, resolve, titles: this.#feedback.messages, log, memory: this.#memory };
    const coloring = colorTree(context, optionsOf(this.#host, COLOR_OPTIONS));
    return withPaintedLegend(coloring, { tree, styler, classesOf: nodeClassReader(tree, this.#host.classField) });
  }

  update(tree: Tree | null): void {
    const { messages } = this.#feedback;
    const options = optionsOf(this.#host, COLOR_OPTIONS);
    const key = [
      tree,
      tree?.version,
      this.#style.version,
      messages,
      this.#memory,
      this.#host.classField,
      ...COLOR_OPTIONS.map((name) => options[name]),
    ];
    if (!differs(this.#key, key)) return;
    const log = new ProblemLog();
    this.coloring = tree ? this.coloringFor(tree, this.#style.styler!, log) : undefined;
    this.#key = key;
    this.problems = log.list();
  }
}
