import { colorTree, ProblemLog, type Coloring, type Problem, type Tree } from '@hierarchy-elements/core';
import { differs } from '../host/differs.js';
import type { Feedback } from '../host/feedback.js';
import { optionsOf, type Host } from '../host/host.js';
import type { PageStyle } from './page-style.js';

const COLOR_OPTIONS = ['colorField', 'colorType', 'colorBy', 'palette', 'colorDomain'] as const;

type ColorsHost = Host<(typeof COLOR_OPTIONS)[number]>;

/** The colours of the nodes. They are decided again only when something that they go by has changed. */
export class Colors {
  coloring?: Coloring;
  problems: Problem[] = [];
  readonly #host: ColorsHost;
  readonly #style: PageStyle;
  readonly #feedback: Feedback;
  #key: unknown[] = [];

  constructor(host: ColorsHost, style: PageStyle, feedback: Feedback) {
    this.#host = host;
    this.#style = style;
    this.#feedback = feedback;
  }

  update(tree: Tree | null): void {
    const { messages } = this.#feedback;
    const options = optionsOf(this.#host, COLOR_OPTIONS);
    const key = [tree, tree?.version, this.#style.version, messages, ...COLOR_OPTIONS.map((name) => options[name])];
    if (!differs(this.#key, key)) return;
    const { dark, resolve } = this.#style.styler!;
    const log = new ProblemLog();
    this.coloring = tree ? colorTree({ tree, dark, resolve, titles: messages, log }, options) : undefined;
    this.#key = key;
    this.problems = log.list();
  }
}
