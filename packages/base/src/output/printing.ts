import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { whileConnected } from '../host/window.js';

/** Knows whether the page is being printed, and draws pending changes first. Without the feature for print, the canvas is printed. */
export class Printing {
  isActive = false;
  readonly onChange = new Callbacks();

  constructor({ host, frames, features }: Chart) {
    const set = (isActive: boolean): void => {
      if (isActive) frames.drawNow();
      this.isActive = isActive;
      this.onChange.run();
      features.update();
    };
    whileConnected(host, (page, signal) => {
      page.addEventListener('beforeprint', () => set(true), { signal });
      page.addEventListener('afterprint', () => set(false), { signal });
      return () => set(false);
    });
  }
}
