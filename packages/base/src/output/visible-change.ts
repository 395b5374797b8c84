import { inView, labelBox, NO_NODE, nodeOf, type HierarchyNode, type Scene, type Tree } from '@hierarchy-elements/core';
import type { Labels } from '../content/labels.js';
import type { Model } from '../data/model.js';
import { differs } from '../host/differs.js';
import { dispatch } from '../host/events.js';
import type { Host } from '../host/host.js';

/** Fires `visible-change` when other nodes have room for a label. */
export class VisibleChange {
  readonly #host: Host;
  readonly #model: Model;
  readonly #labels: Labels;
  #told: unknown[] = [];

  constructor(host: Host, model: Model, labels: Labels) {
    this.#host = host;
    this.#model = model;
    this.#labels = labels;
  }

  tell(scene: Scene | undefined): void {
    const { tree } = this.#model;
    if (tree && scene?.marks[0]?.tree !== tree) return;
    const nodes = tree ? this.#labelledIn(scene!, tree) : [];
    const state = nodes.length ? [tree!.version, ...nodes] : [];
    if (!differs(state, this.#told)) return;
    this.#told = state;
    dispatch(this.#host, 'visible-change', { nodes });
  }

  #labelledIn(scene: Scene, tree: Tree): HierarchyNode[] {
    const nodes = new Set(this.#labels.focused.map((id) => tree.ids.find(id)));
    for (const mark of scene.marks)
      if (mark.label && !mark.more && inView(labelBox(mark)!, scene)) nodes.add(mark.node);
    nodes.delete(NO_NODE);
    // In a steady order, so that a framework never moves an element, which would drop its focus.
    return [...nodes].sort((a, b) => a - b).map((node) => nodeOf(tree, node));
  }
}
