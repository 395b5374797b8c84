import { toProblem } from '@hierarchy-elements/core';
import type * as Modules from '../late-modules.js';
import type { Feedback } from './feedback.js';

/** The code that no first picture needs, and that should not delay it: d3-zoom and Floating UI. */
export class LateCode {
  /** Undefined if it could not be fetched. */
  readonly arrival: Promise<typeof Modules | undefined>;
  #start!: () => void;

  constructor(feedback: Feedback) {
    this.arrival = new Promise<void>((resolve) => (this.#start = resolve))
      .then(() => import('../late-modules.js'))
      .catch((error: unknown) => {
        const problem = toProblem(error, 'network', 'The tooltip and the zoom by wheel could not be loaded');
        return void feedback.report('late-code', { ...problem, severity: 'warning' });
      });
  }

  fetch(): Promise<typeof Modules | undefined> {
    this.#start();
    return this.arrival;
  }
}
