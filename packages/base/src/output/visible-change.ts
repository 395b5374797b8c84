import {
  HIDDEN_ROOT,
  inView,
  labelBox,
  NO_NODE,
  nodeToRender,
  type HierarchyNode,
  type Scene,
  type Tree,
} from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';
import { differs } from '../host/differs.js';
import { dispatch } from '../host/events.js';

/** Fires `visible-change` when other nodes have room for a label, or what their labels say may have changed. */
export class VisibleChange extends Controller {
  /** Those of the last event. */
  nodes: readonly HierarchyNode[] = [];
  #emitted: unknown[] = [];

  emit(scene: Scene | undefined): void {
    const shown = this.chart.filtered.tree;
    const tree = shown?.whole;
    if (tree && scene?.marks[0]?.tree !== tree) return;
    const nodes = tree ? this.#labelledIn(scene!, tree) : [];
    const state = nodes.length ? [tree!.version, shown!.value[HIDDEN_ROOT], shown!.comparison, ...nodes] : [];
    if (!differs(state, this.#emitted)) return;
    this.#emitted = state;
    this.nodes = nodes;
    dispatch(this.chart.host, 'visible-change', { nodes });
  }

  #labelledIn(scene: Scene, tree: Tree): HierarchyNode[] {
    const nodes = new Set(this.chart.labels?.focused.map((id) => tree.ids.find(id)));
    for (const mark of scene.marks)
      if (mark.label && !mark.more && inView(labelBox(mark)!, scene)) nodes.add(mark.node);
    nodes.delete(NO_NODE);
    // In a steady order, so that a framework never moves an element, which would drop its focus.
    return [...nodes].sort((a, b) => a - b).map((node) => nodeToRender(tree, node));
  }
}
