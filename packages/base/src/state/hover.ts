import { findMark, sameNode, type Mark, type Point, type Scene, type Tree } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** What the user is pointing at, by pointer or keyboard, here or in another element of the group. */
export class Hover {
  /** -1 for nothing. */
  node = -1;
  /** Which "N more" mark of that node, or 0 for the node's own. */
  slot = 0;
  by: 'pointer' | 'keyboard' | 'group' = 'pointer';
  /** The pointer's place in the window. */
  client?: Point;
  readonly #chart: Chart;
  /** The mark that the pointer found, which spares looking for it again. */
  #picked?: { mark: Mark; scene?: Scene };

  constructor(chart: Chart) {
    this.#chart = chart;
  }

  set(node: number, by: Hover['by'], slot = 0): void {
    const chart = this.#chart;
    if (node === this.node && slot === this.slot && by === this.by) return;
    const changed = node !== this.node;
    Object.assign(this, { node, slot, by });
    chart.tooltip.dismissed = false;
    chart.stage.repaintOverlay();
    if (by !== 'group') chart.group.shareHover();
    if (changed) chart.emit('node-hover', { node: node < 0 ? null : chart.node(node) });
  }

  setMark(mark: Mark | undefined): void {
    this.#picked = mark && { mark, scene: this.#chart.stage.shown };
    if (mark || this.by === 'pointer') this.set(mark?.node ?? -1, 'pointer', mark?.more?.slot);
  }

  markIn(scene: Scene): Mark | undefined {
    const picked = this.#picked;
    if (picked?.scene === scene && this.by === 'pointer' && picked.mark.node === this.node) return picked.mark;
    const mark = this.node < 0 ? undefined : findMark(scene, this.#chart.tree, this.node, this.slot);
    return mark?.hidden ? undefined : mark;
  }

  treeChanged(previous: Tree | null): void {
    const chart = this.#chart;
    this.#picked = undefined;
    if (this.node < 0) return;
    this.node = sameNode(previous, this.node, chart.tree);
    // With new data the node is another object, which a live tooltip has to show.
    if (this.node < 0 || previous !== chart.tree)
      chart.emit('node-hover', { node: this.node < 0 ? null : chart.node(this.node) });
  }
}
