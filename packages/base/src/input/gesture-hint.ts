import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';

const HINT_MS = 1400;

/** Shows for a moment how to zoom, when the user has tried a gesture that was left to the page. */
export class GestureHint {
  /** Empty while none shows. */
  text = '';
  readonly #host: Host;
  readonly #feedback: Feedback;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: Host, feedback: Feedback) {
    this.#host = host;
    this.#feedback = feedback;
    host.addController({ hostDisconnected: () => this.hide() });
  }

  show(name: 'wheelHint' | 'touchHint'): void {
    this.#set(this.#feedback.text(name, { key: /Mac|iP/.test(navigator.userAgent) ? '⌘' : 'Ctrl' }));
    this.#timer = setTimeout(() => this.hide(), HINT_MS);
  }

  hide(): void {
    this.#set('');
  }

  #set(text: string): void {
    clearTimeout(this.#timer);
    if (text !== this.text) this.#host.requestUpdate();
    this.text = text;
  }
}
