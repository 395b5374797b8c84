import type { Chart } from '@hierarchy-elements/base';
import { HIDDEN_ROOT, indexOf, NO_NODE } from '@hierarchy-elements/core';
import type { History } from './history.js';
import type { Mover } from './mover.js';

type Dependencies = Pick<Chart, 'feedback' | 'model' | 'style' | 'keyboard'>;

/** Moving nodes by keyboard: Alt with an arrow as in an outliner, cut and paste, undo and redo. */
export class KeyEditor {
  readonly #deps: Dependencies;
  readonly #mover: Mover;
  readonly #history: History;
  #cut = NO_NODE;

  constructor(deps: Dependencies, mover: Mover, history: History) {
    this.#deps = deps;
    this.#mover = mover;
    this.#history = history;
    deps.model.onReplace.add(() => (this.#cut = NO_NODE));
  }

  /** Returns true if it took the key. */
  keydown(event: KeyboardEvent, node: number): boolean {
    if (event.ctrlKey || event.metaKey) return this.#command(event.key.toLowerCase(), event.shiftKey, node);
    if (!event.altKey || !event.key.startsWith('Arrow')) return false;
    const tree = this.#deps.model.tree!;
    const parent = tree.parent[node];
    const index = indexOf(tree, node);
    const family = tree.children(parent);
    const inward = this.#deps.style.isRtl ? 'ArrowLeft' : 'ArrowRight';
    let place: [parent: number, index: number] | false;
    if (event.key === 'ArrowUp') place = index > 0 && [parent, index - 1];
    else if (event.key === 'ArrowDown') place = index < family.length - 1 && [parent, index + 1];
    else if (event.key === inward) place = index > 0 && [family[index - 1], Infinity];
    else place = parent !== HIDDEN_ROOT && parent !== tree.root && [tree.parent[parent], indexOf(tree, parent) + 1];
    this.#move(node, place);
    return true;
  }

  #move(node: number, place: [parent: number, index: number] | false): boolean {
    const { feedback, model, keyboard } = this.#deps;
    const moved = !!place && !model.tree!.isWithin(place[0], node) && this.#mover.move(node, ...place);
    if (moved) keyboard.moveTo(node);
    else feedback.announce('cannotMove', { label: model.nameOf(node) });
    return moved;
  }

  #command(key: string, shift: boolean, node: number): boolean {
    const { feedback, model, keyboard } = this.#deps;
    const history = this.#history;
    if (key === 'x') {
      this.#cut = node;
      feedback.announce('cut', { label: model.nameOf(node) });
    } else if (key === 'v') {
      if (model.tree!.has(this.#cut) && this.#move(this.#cut, [node, Infinity])) this.#cut = NO_NODE;
    } else if (key === 'z' || key === 'y') {
      const isUndo = key === 'z' && !shift;
      if (!(isUndo ? history.undo() : history.redo())) return true;
      feedback.announce(isUndo ? 'undone' : 'redone');
      if (model.tree?.has(history.touched)) keyboard.moveTo(history.touched);
    } else return false;
    return true;
  }
}
