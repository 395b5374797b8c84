import type { Change, Chart, Edits } from '@hierarchy-elements/base';
import { NO_NODE } from '@hierarchy-elements/core';

const DEPTH = 200;

/** Undo and redo. Both ask listeners as the edit itself did, so a page that mirrors edits stays in step. */
export class History {
  readonly #model: Chart['model'];
  readonly #edits: Edits;
  readonly #past: Change[] = [];
  readonly #future: Change[] = [];
  /** The node that the last undo or redo was about. */
  touched = NO_NODE;

  constructor(model: Chart['model'], edits: Edits) {
    this.#model = model;
    this.#edits = edits;
    edits.onEdit = (inverse) => {
      if (this.#past.push(inverse) > DEPTH) this.#past.shift();
      this.#future.length = 0;
    };
    model.onReplace.add(() => {
      this.#past.length = 0;
      this.#future.length = 0;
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

  /** Takes back the last edit for good. */
  withdraw(): boolean {
    return this.#step(this.#past, []);
  }

  undo(): boolean {
    return this.#step(this.#past, this.#future);
  }

  redo(): boolean {
    return this.#step(this.#future, this.#past);
  }

  #step(from: Change[], to: Change[]): boolean {
    this.#model.sync();
    const change = from.at(-1);
    const inverse = change && this.#edits.run(change);
    if (!inverse) return false;
    from.splice(from.lastIndexOf(change), 1);
    to.push(inverse);
    this.touched = change.steps.findLast(({ node }) => this.#model.tree?.has(node))?.node ?? NO_NODE;
    return true;
  }
}
