import { NO_NODE } from '@hierarchy-elements/core';
import type { Chart } from '../../index.js';
import type { Change } from './change.js';
import type { Edits } from './edits.js';

const DEPTH = 200;

/** Undo and redo. Both fire the events of an edit, so a page that mirrors edits stays in step. */
export class History {
  readonly #model: Chart['model'];
  readonly #edits: Edits;
  readonly #past: Change[] = [];
  #future: Change[] = [];
  /** What could be made again before the last edit. Withdrawing that edit brings it back. */
  #formerFuture: Change[] = [];
  /** The node that the last undo or redo was about. */
  touched = NO_NODE;

  constructor(model: Chart['model'], edits: Edits) {
    this.#model = model;
    this.#edits = edits;
    edits.onEdit = (inverse) => {
      if (this.#past.push(inverse) > DEPTH) this.#past.shift();
      this.#formerFuture = this.#future;
      this.#future = [];
    };
    model.onReplace.add(() => {
      this.#past.length = 0;
      this.#future = [];
    });
  }

  /** What `undo()` would do. */
  get last(): Change | undefined {
    return this.#past.at(-1);
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** The last edit stays, and is taken back with the one before it. That one must undo it as well. */
  forgetLast(): void {
    this.#past.pop();
  }

  /** Takes back the edit that has just been made, as if it had never been. */
  withdraw(): boolean {
    const future = this.#formerFuture;
    const isWithdrawn = this.#step(this.#past, []);
    // A listener may have answered with edits of its own.
    if (isWithdrawn && future === this.#formerFuture) this.#future = future;
    return isWithdrawn;
  }

  undo(): boolean {
    return this.#step(this.#past, this.#future);
  }

  redo(): boolean {
    return this.#step(this.#future, this.#past);
  }

  #step(from: Change[], to: Change[]): boolean {
    this.#model.sync();
    const change = this.#edits.isInTransaction ? undefined : from.at(-1);
    const inverse = change && this.#edits.run(change);
    if (!inverse) return false;
    from.splice(from.lastIndexOf(change), 1);
    to.push(inverse);
    this.touched = change.steps.findLast(({ node }) => this.#model.tree?.has(node))?.node ?? NO_NODE;
    return true;
  }
}
