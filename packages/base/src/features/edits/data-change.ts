import { Controller, dispatch, type Chart, type EditRecord } from '../../index.js';

/** Fires `data-change` once for the edits of a tick. */
export class DataChange extends Controller {
  #edits: EditRecord[] = [];

  constructor(chart: Chart) {
    super(chart);
    const { source } = chart;
    // A page that renders on hearing of an edit may hand its old data back. It has to hear of the new data first.
    source.beforeSet.add(() => this.#emit());
  }

  note(edits: EditRecord[]): void {
    this.chart.source.noteEdit();
    if (!this.#edits.length) queueMicrotask(() => this.#emit());
    for (const edit of edits) this.#edits.push(edit);
  }

  /** Gives a function that forgets the edits that are noted from now on. */
  checkpoint(): () => void {
    const [edits, { length }] = [this.#edits, this.#edits];
    return () => void edits.splice(length);
  }

  #emit(): void {
    const edits = this.#edits;
    this.#edits = [];
    if (edits.length) dispatch(this.chart.host, 'data-change', { edits });
  }
}
