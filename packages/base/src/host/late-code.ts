import { toProblem } from '@hierarchy-elements/core';
import type { Feedback } from './feedback.js';

/** The code that no first picture needs, and that should not delay it: d3-zoom and Floating UI. */
export class LateCode<Code> {
  /** Undefined if it could not be fetched. */
  readonly arrival: Promise<Code | undefined>;
  #start!: () => void;

  constructor(load: () => Promise<Code>, feedback: Feedback) {
    this.arrival = new Promise<void>((resolve) => (this.#start = resolve)).then(load).catch((error: unknown) => {
      const problem = toProblem(error, 'network', 'The tooltip could not be loaded');
      return void feedback.report('late-code', { ...problem, severity: 'warning' });
    });
  }

  fetch(): Promise<Code | undefined> {
    this.#start();
    return this.arrival;
  }
}
