import { fillIn, HIDDEN_ROOT, type Problem, type Tree } from '@hierarchy-elements/core';
import type { Host } from './host.js';
import { MESSAGES, type Messages } from './messages.js';

export type MessageName = Exclude<keyof Messages, 'problem'>;
type Values = Record<string, string | number>;

/** What the element says to its user: built-in strings, announcements, and problems that are not the data's own. */
export class Feedback {
  messages = MESSAGES;
  /** The last text for screen readers. */
  announcement = '';
  readonly #host: Host;
  /** By what raised them. */
  readonly #reports = new Map<string, Problem>();

  constructor(host: Host) {
    this.#host = host;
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
