import type { Change, Chart, Edits } from '@hierarchy-elements/base';

const DEPTH = 200;

/** Undo and redo. Both ask listeners as the edit itself did, so a page that mirrors edits stays in step. */
export class History {
  readonly #chart: Chart;
  readonly #edits: Edits;
  readonly #past: Change[] = [];
  readonly #future: Change[] = [];
  /** The node that the last undo or redo was about. */
  touched = -1;

  constructor(chart: Chart, edits: Edits) {
    this.#chart = chart;
    this.#edits = edits;
    edits.onEdit = (inverse) => {
      if (this.#past.push(inverse) > DEPTH) this.#past.shift();
      this.#future.length = 0;
    };
  }

  clear(): void {
    this.#past.length = this.#future.length = 0;
  }

  undo(): boolean {
    return this.#step(this.#past, this.#future);
  }

  redo(): boolean {
    return this.#step(this.#future, this.#past);
  }

  #step(from: Change[], to: Change[]): boolean {
    this.#chart.sync();
    const change = from.at(-1);
    const inverse = change && this.#edits.run(change);
    if (!inverse) return false;
    from.splice(from.lastIndexOf(change), 1);
    to.push(inverse);
    this.touched = change.event?.node ?? -1;
    return true;
  }
}
