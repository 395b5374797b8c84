import type { Chart } from '@hierarchy-elements/base';
import { indexOf } from '@hierarchy-elements/core';
import type { TreeDiagram } from './tree-diagram.js';

/** Moving nodes by keyboard: Alt with an arrow as in an outliner, cut and paste, undo and redo. */
export class KeyEditor {
  readonly #chart: Chart;
  readonly #diagram: TreeDiagram;
  #cut = -1;

  constructor(chart: Chart, diagram: TreeDiagram) {
    this.#chart = chart;
    this.#diagram = diagram;
  }

  forget(): void {
    this.#cut = -1;
  }

  keydown(event: KeyboardEvent, node: number): boolean {
    if (event.ctrlKey || event.metaKey) return this.#command(event.key.toLowerCase(), event.shiftKey, node);
    if (!event.altKey || !event.key.startsWith('Arrow')) return false;
    const tree = this.#chart.tree!;
    const parent = tree.parent[node];
    const index = indexOf(tree, node);
    const family = tree.children(parent);
    const inward = this.#chart.looks.styler?.theme.rtl ? 'ArrowLeft' : 'ArrowRight';
    let place: [parent: number, index: number] | false;
    if (event.key === 'ArrowUp') place = index > 0 && [parent, index - 1];
    else if (event.key === 'ArrowDown') place = index < family.length - 1 && [parent, index + 1];
    else if (event.key === inward) place = index > 0 && [family[index - 1], Infinity];
    else place = parent > 0 && parent !== tree.root && [tree.parent[parent], indexOf(tree, parent) + 1];
    this.#move(node, place);
    return true;
  }

  #move(node: number, place: [parent: number, index: number] | false): boolean {
    const chart = this.#chart;
    const moved = !!place && !chart.tree!.isWithin(place[0], node) && this.#diagram.moveFor(node, ...place);
    if (moved) chart.keyboard.moveTo(node);
    else chart.announce(chart.say('cannotMove', { label: chart.nameOf(node) }));
    return moved;
  }

  #command(key: string, shift: boolean, node: number): boolean {
    const chart = this.#chart;
    const { history } = this.#diagram;
    if (key === 'x') {
      this.#cut = node;
      chart.announce(chart.say('cut', { label: chart.nameOf(node) }));
    } else if (key === 'v') {
      if (chart.tree!.has(this.#cut) && this.#move(this.#cut, [node, Infinity])) this.forget();
    } else if (key === 'z' || key === 'y') {
      const isUndo = key === 'z' && !shift;
      if (!(isUndo ? history.undo() : history.redo())) return true;
      chart.announce(chart.say(isUndo ? 'undone' : 'redone'));
      if (chart.tree?.has(history.touched)) chart.keyboard.moveTo(history.touched);
    } else return false;
    return true;
  }
}
