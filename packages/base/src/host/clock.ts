import { windowOf } from './window.js';

/** Calls back once for the next frame of an element's window, however often one is requested, and in a hidden tab as well. */
export class Clock {
  readonly #element: Element;
  readonly #tick: () => void;
  #cancel?: () => void;

  constructor(element: Element, tick: () => void) {
    this.#element = element;
    this.#tick = tick;
  }

  request(): void {
    // Without a document, as when rendering on a server, there is nothing to draw.
    if (this.#cancel || typeof requestAnimationFrame === 'undefined') return;
    const run = (): void => {
      this.stop();
      this.#tick();
    };
    const page = windowOf(this.#element);
    const frame = page.requestAnimationFrame(run);
    // Browsers stop frames for tabs and iframes that nobody can see.
    const timer = setTimeout(run, page.document.hidden ? 0 : 250);
    this.#cancel = () => {
      page.cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
