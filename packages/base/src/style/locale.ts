import {
  decimalsOf,
  isAmericanEnglish,
  labelOrder,
  makeFormats,
  ProblemLog,
  type Formats,
  type Problem,
  type Sort,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { differs } from '../host/differs.js';
import { languageOf } from '../host/locales.js';

/** How numbers and dates are written: by `value-format` or the unit of the data, and the language of the page. */
export class Locale extends Controller {
  problems: Problem[] = [];
  #last?: { key: unknown[]; formats: Formats };

  constructor(chart: Chart) {
    super(chart);
    chart.source.onRead.add((tree) => (tree.locale = this.#language));
  }

  /** Where the page names no language, the browser's own applies. Only English is worth naming, since it is quicker. */
  get #language(): string | undefined {
    return languageOf(this.chart.host) || (isAmericanEnglish(navigator.language) ? 'en' : undefined);
  }

  /** A sort in which labels are ordered as the page's language has it. */
  localized(sort: Sort | undefined): Sort | undefined {
    const language = sort === 'label' && languageOf(this.chart.host);
    return language ? labelOrder(language) : sort;
  }

  get formats(): Formats {
    const { tree } = this.chart.model;
    const options = {
      valueFormat: this.chart.host.valueFormat || tree?.fields.unit,
      colorFormat: this.chart.host.colorFormat,
      chosenFormat: this.chart.features.first('chosenFormat'),
      locale: this.#language,
      decimals: tree ? decimalsOf(tree) : 0,
      meanWords: this.chart.feedback.messages.mean,
    };
    if (tree) tree.locale = options.locale;
    const key = Object.values(options);
    if (!this.#last || differs(this.#last.key, key)) {
      const log = new ProblemLog();
      this.#last = { key, formats: makeFormats(options, log) };
      this.problems = log.list();
    }
    return this.#last.formats;
  }
}
