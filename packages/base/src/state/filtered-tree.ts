import { idOfRef, nearestKept, NO_NODE, resolveRef, type NodeRef, type Tree } from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';

/** What the extensions leave of the model to be shown. The model stays whole. */
export class FilteredTree extends Controller {
  /** A node that passes every filter, such as while its name is being typed. */
  exemptNode = NO_NODE;
  #part?: Tree;

  /** The tree as it was last narrowed, or the whole one. */
  get tree(): Tree | null {
    const { tree } = this.chart.model;
    return this.#part?.whole === tree && this.#part.version === tree.version ? this.#part : tree;
  }

  /** There is data, but none of it is left to draw. */
  get isEmpty(): boolean {
    const { tree } = this;
    if (!tree) return false;
    const { top } = this.chart.diagram;
    return tree.isEmpty || (top !== undefined && !tree.has(top));
  }

  /** The index of a node of the model, or of a ghost that is drawn beside those. `NO_NODE` for neither. */
  find(ref: NodeRef): number {
    const { tree } = this;
    const node = tree ? resolveRef(tree.whole, ref) : NO_NODE;
    return node === NO_NODE ? (tree?.comparison?.ghostWith(idOfRef(ref)) ?? NO_NODE) : node;
  }

  exempt(node: number): void {
    this.exemptNode = node;
    this.chart.scheduler.relayout();
  }

  update(): void {
    const { model, features, feedback } = this.chart;
    const before = this.#part;
    // The page's `filter` may read the element while it runs.
    this.#part = undefined;
    this.#part = model.tree ? features.all.reduce((tree, each) => each.narrow?.(tree) ?? tree, model.tree) : undefined;
    if (this.#part !== before && this.isEmpty) feedback.announce('nothingLeft');
  }

  /** The node itself if it is shown, or else its nearest ancestor that is. The centre of a graph always stays. */
  nearestShown(node: number): number {
    this.update();
    return this.isEmpty || (this.tree!.graph && this.tree!.whole.has(node)) ? node : nearestKept(this.tree!, node);
  }
}
