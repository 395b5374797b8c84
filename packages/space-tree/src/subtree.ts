import { Controller, focusMarks, type Chart, type Host } from '@hierarchy-elements/base';
import { idOfRef, NO_NODE, resolveRef, unknownId, type NodeRef } from '@hierarchy-elements/core';
import { topNodeOf } from '@hierarchy-elements/core/space-tree/plan';
import { html, type TemplateResult } from 'lit';
import type { BranchState } from './branches.js';

/** Keeps `root-id` and the current node in step: the view stays under that root, and going outside it widens it. */
export class Subtree extends Controller {
  readonly #host: Host & { rootId?: NodeRef };

  constructor(host: Host & { rootId?: NodeRef }, chart: Chart, branches: BranchState) {
    super(chart);
    this.#host = host;
    const { model, navigation, camera } = chart;
    navigation.beforeMove.add((node) => this.include(node));
    model.onSync.add(() => this.#enter());
    host.onOptionChange.add((name) => {
      if (name !== 'rootId') return;
      branches.anchor = undefined;
      if (model.tree) camera.keepingSetView(() => camera.reset());
    });
  }

  /** The node that is drawn as the root. */
  get top(): number {
    return topNodeOf(this.chart.model.tree!, this.#host.rootId);
  }

  /** Moves the root up until a node lies under it. */
  include(node: number): void {
    const tree = this.chart.model.tree!;
    if (this.top === tree.root || tree.isWithin(node, this.top)) return;
    const shared = tree.path(this.top).findLast((step) => tree.isWithin(node, step)) ?? tree.root;
    this.#host.rootId = shared === tree.root ? undefined : tree.ids.of(shared);
  }

  #enter(): void {
    const { model, navigation, feedback } = this.chart;
    const { tree } = model;
    const { rootId } = this.#host;
    const isUnknown = !!tree && rootId != null && rootId !== '' && resolveRef(tree, rootId) === NO_NODE;
    feedback.report('root', isUnknown ? unknownId(idOfRef(rootId), ' to draw as the root') : undefined);
    if (tree && this.top !== tree.root && !tree.isWithin(navigation.chosen, this.top)) navigation.go(this.top, true);
  }

  renderWayUp(): TemplateResult | undefined {
    const { model, navigation, feedback } = this.chart;
    const { tree } = model;
    if (!tree || this.top === tree.root) return undefined;
    const parent = tree.parent[this.top];
    const goUp = (): void => {
      navigation.go(parent);
      focusMarks(this.#host);
    };
    return html`<div class="note way-up" part="message">
      <button @click=${goUp}>${feedback.text('hiddenLevels', { label: model.nameOf(parent) })}</button>
    </div>`;
  }
}
