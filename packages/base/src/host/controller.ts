import type { Chart } from '../chart.js';

/** One concern of an element. It reaches the other controllers through the chart. */
export abstract class Controller {
  constructor(protected readonly chart: Chart) {}
}
