/** Calls back once for the next frame, however often it is asked, and in a hidden tab as well. */
export class Clock {
  readonly #tick: () => void;
  #cancel?: () => void;

  constructor(tick: () => void) {
    this.#tick = tick;
  }

  request(): void {
    // Without a document, as when rendering on a server, there is nothing to draw.
    if (this.#cancel || typeof requestAnimationFrame === 'undefined') return;
    const run = (): void => {
      this.stop();
      this.#tick();
    };
    const frame = requestAnimationFrame(run);
    // Browsers stop frames for tabs and iframes that nobody can see.
    const timer = setTimeout(run, document.hidden ? 0 : 250);
    this.#cancel = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
