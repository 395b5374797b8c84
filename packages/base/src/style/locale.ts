import { makeFormats, ProblemLog, type Formats, type Problem } from '@hierarchy-elements/core';
import { differs } from '../host/differs.js';
import type { Host } from '../host/host.js';

/** The language that applies to an element, across shadow roots. */
function languageOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host);
}

/** How numbers are written: by `value-format`, and the language of the page. */
export class Locale {
  problems: Problem[] = [];
  readonly #host: Host<'valueFormat'>;
  #last?: { key: unknown[]; formats: Formats };

  constructor(host: Host<'valueFormat'>) {
    this.#host = host;
  }

  get formats(): Formats {
    const { valueFormat } = this.#host;
    const language = languageOf(this.#host);
    const key = [valueFormat, language];
    if (!this.#last || differs(this.#last.key, key)) {
      const log = new ProblemLog();
      this.#last = { key, formats: makeFormats(valueFormat, language, log) };
      this.problems = log.list();
    }
    return this.#last.formats;
  }
}
