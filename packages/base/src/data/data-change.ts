import { dispatch, type EditRecord } from '../host/events.js';
import type { Host } from '../host/host.js';
import type { Source } from './source.js';

/** Fires `data-change` once for the edits of a tick. */
export class DataChange {
  readonly #host: Host;
  readonly #source: Source;
  #edits: EditRecord[] = [];

  constructor(host: Host, source: Source) {
    this.#host = host;
    this.#source = source;
    // A page that renders on hearing of an edit may hand its old data back. It has to hear of the new data first.
    source.beforeSet.add(() => this.#tell());
  }

  note(edits: EditRecord[]): void {
    this.#source.noteEdit();
    if (!this.#edits.length) queueMicrotask(() => this.#tell());
    for (const edit of edits) this.#edits.push(edit);
  }

  #tell(): void {
    const edits = this.#edits;
    this.#edits = [];
    if (edits.length) dispatch(this.#host, 'data-change', { edits });
  }
}
