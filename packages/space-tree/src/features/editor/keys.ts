import { Controller, type Chart } from '@hierarchy-elements/base';
import { HIDDEN_ROOT, sameNode } from '@hierarchy-elements/core';
import { indexOf } from '@hierarchy-elements/core/features/edits/tree-edits';
import type { NameInput } from './name-input.js';
import type { UserEdits } from './user-edits.js';

type MoveTarget = [parent: number, index: number];

/** Editing by keyboard. Moves are as in an outliner: Alt with an arrow, or cut and paste. */
export class EditingKeys extends Controller {
  readonly #edits: UserEdits;
  readonly #input: NameInput;
  #cut: number[] = [];

  constructor(chart: Chart, edits: UserEdits, input: NameInput) {
    super(chart);
    this.#input = input;
    this.#edits = edits;
    chart.model.onReplace.add(
      (previous) => (this.#cut = this.#cut.map((node) => sameNode(previous, node, chart.model.tree))),
    );
  }

  /** Returns true if it took the key. */
  keydown(event: KeyboardEvent, node: number): boolean {
    const edits = this.#edits;
    const { key, altKey, shiftKey } = event;
    if (event.ctrlKey || event.metaKey) return this.#command(key.toLowerCase(), shiftKey, node);
    const adds = key === 'Insert' || (altKey && key === 'Enter');
    const removes = key === 'Delete' || key === 'Backspace';
    // Keys that were meant for a name must not delete the node that has the focus in its place.
    this.#input.wasCutOff &&= removes || key.length === 1 || key === 'Shift';
    if (this.#input.wasCutOff) return true;
    const isRoot = node === this.chart.model.tree!.root;
    if (key === 'F2' && edits.can('rename', node)) edits.rename(node);
    else if (adds && edits.can('add', node))
      edits.add(key === 'Insert' || shiftKey || isRoot ? 'child' : 'sibling', node);
    else if (removes && edits.can('remove', node)) edits.remove(node, shiftKey);
    else if (altKey && key.startsWith('Arrow') && edits.allows('move')) this.#move([node], this.#placeFor(key, node));
    else return false;
    return true;
  }

  /** It goes by the siblings that are shown, in the order in which they are shown. */
  #placeFor(key: string, node: number): MoveTarget | undefined {
    const { model, style, planner } = this.chart;
    const tree = model.tree!;
    const parent = tree.parent[node];
    const family = planner.plan!.items.childrenOf(parent);
    const [before, after] = [-1, 1].map((step) => family[family.indexOf(node) + step] as number | undefined);
    // Where siblings are sorted, there is no place between them to choose.
    const inPlaceOf = (other: number | undefined): MoveTarget | undefined =>
      other && (planner.context!.sort ?? 'input') === 'input' ? [parent, indexOf(tree, other)] : undefined;
    if (key === 'ArrowUp') return inPlaceOf(before);
    if (key === 'ArrowDown') return inPlaceOf(after);
    if (key === (style.isRtl ? 'ArrowLeft' : 'ArrowRight')) return before ? [before, Infinity] : undefined;
    return parent === HIDDEN_ROOT || parent === tree.root
      ? undefined
      : [tree.parent[parent], indexOf(tree, parent) + 1];
  }

  #move(nodes: number[], place: MoveTarget | undefined): boolean {
    const { feedback } = this.chart;
    const [node] = nodes;
    const moved = !!place && this.#edits.move(nodes, ...place);
    if (moved) this.#edits.keyboard.moveTo(node);
    else feedback.announce('cannotMove', { label: this.#edits.nameOf(nodes) });
    return moved;
  }

  #command(key: string, shift: boolean, node: number): boolean {
    const { feedback, model } = this.chart;
    if (key === 'z' || key === 'y') this.#edits.undo(key === 'y' || shift);
    else if (!this.#edits.allows('move')) return false;
    else if (key === 'x') {
      this.#cut = this.#edits.topsWith(node);
      feedback.announce('cut', { label: this.#edits.nameOf(this.#cut) });
    } else if (key !== 'v') return false;
    else {
      const left = this.#cut.filter((each) => model.tree!.has(each));
      if (left.length && this.#move(left, [node, Infinity])) this.#cut = [];
    }
    return true;
  }
}
