import { fillIn, HIDDEN_ROOT, type FieldWords, type Problem, type Tree } from '@hierarchy-elements/core';
import { differs } from './differs.js';
import type { Host } from './host.js';
import { languageOf, LOCALES } from './locales.js';
import { MESSAGES, type Messages } from './messages.js';

export type MessageName = Exclude<keyof Messages, 'problem'>;
type Values = Record<string, string | number>;

/** What the element says to its user: built-in strings, announcements, and problems that are not the data's own. */
export class Feedback {
  /** The strings that the page has set. */
  given: Partial<Messages> = {};
  /** The last text for screen readers. */
  announcement = '';
  readonly #host: Host;
  #merged?: { key: unknown[]; messages: Messages; words: Messages & FieldWords };
  /** By what raised them. */
  readonly #reports = new Map<string, Problem>();

  constructor(host: Host) {
    this.#host = host;
  }

  get #current(): { messages: Messages; words: Messages & FieldWords } {
    const { fieldLabels } = this.#host;
    const locale = LOCALES.size ? LOCALES.get(languageOf(this.#host)?.toLowerCase().split('-')[0] ?? '') : undefined;
    const key = [locale, this.given, JSON.stringify(fieldLabels)];
    if (this.#merged && !differs(key, this.#merged.key)) return this.#merged;
    const own = { ...locale, ...this.given };
    // The strings of code that is loaded later are inherited.
    const messages = Object.keys(own).length ? Object.setPrototypeOf({ ...MESSAGES, ...own }, MESSAGES) : MESSAGES;
    this.#merged = { key, messages, words: Object.setPrototypeOf({ fieldLabels }, messages) };
    return this.#merged;
  }

  /** The page's own strings, or else those of the element's language, or else the English ones. */
  get messages(): Messages {
    return this.#current.messages;
  }

  /** The same, with the names of columns. */
  get words(): Messages & FieldWords {
    return this.#current.words;
  }

  get problems(): Problem[] {
    return [...this.#reports.values()];
  }

  /** A built-in string with its `{places}` filled. */
  text(name: MessageName, values: Values = {}): string {
    return fillIn(this.messages[name], values);
  }

  nameOf(tree: Tree, node: number): string {
    return node === HIDDEN_ROOT ? this.text('all') : tree.name(node);
  }

  announce(name: MessageName, values?: Values): void {
    this.say(this.text(name, values));
  }

  say(text: string): void {
    // A live region speaks only when its text changes.
    this.announcement = text === this.announcement ? `${text}\u00a0` : text;
    this.#host.requestUpdate();
  }

  /** A problem lasts until its cause is reported again without one. */
  report(cause: string, problem?: Problem): void {
    if (!problem && !this.#reports.has(cause)) return;
    if (problem) this.#reports.set(cause, problem);
    else this.#reports.delete(cause);
    this.#host.requestUpdate();
  }
}
