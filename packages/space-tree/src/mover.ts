import type { Chart, Edits } from '@hierarchy-elements/base';
import { HIDDEN_ROOT } from '@hierarchy-elements/core';
import type { BranchState } from './branches.js';

/** Moves a node for the user, and shows and says where it went. */
export class Mover {
  readonly #deps: Pick<Chart, 'model' | 'feedback'>;
  readonly #edits: Edits;
  readonly #branches: BranchState;

  constructor(deps: Pick<Chart, 'model' | 'feedback'>, edits: Edits, branches: BranchState) {
    this.#deps = deps;
    this.#edits = edits;
    this.#branches = branches;
  }

  /** Returns false if nothing changed. */
  move(node: number, parent: number, index: number): boolean {
    const { model, feedback } = this.#deps;
    const tree = model.tree!;
    this.#branches.takeOver();
    this.#branches.holdStill(parent);
    if (!this.#edits.move(model.node(node), parent === HIDDEN_ROOT ? null : model.node(parent), index)) return false;
    this.#branches.uncover(node);
    const position = tree.children(parent).indexOf(node) + 1;
    feedback.announce('moved', { label: tree.label(node), parent: model.nameOf(parent), position });
    return true;
  }
}
