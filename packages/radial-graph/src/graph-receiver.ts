import type { Chart, Receiver } from '@hierarchy-elements/base';
import { copyNode, firstViewOf, HIDDEN_ROOT, mergeGraph, NO_NODE, Tree } from '@hierarchy-elements/core';
import { sharesIds } from './graph-edits.js';

type Dependencies = Pick<Chart, 'model' | 'navigation' | 'lazy'>;

/** A graph of one node of `tree`, linked to the roots of `answer`. */
function around(tree: Tree, node: number, answer: Tree): Tree {
  const result = new Tree();
  result.fields = answer.fields;
  const center = copyNode(result, tree, node, HIDDEN_ROOT);
  result.ids.pin(tree.ids.of(node), center);
  result.link();
  mergeGraph(result, answer, center);
  return result;
}

/** Takes loaded links as `request-mode` says: merged into the graph, or in its place. */
export class GraphReceiver implements Receiver {
  readonly #host: { requestMode: string };
  readonly #deps: Dependencies;
  #isReplacing = false;
  #hasNewData = false;

  constructor(host: { requestMode: string }, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    const { model } = deps;
    model.onReplace.add(() => (this.#hasNewData = !this.#isReplacing));
    model.onSync.add(() => this.#noteWhatCame());
  }

  /** Data of more than one node comes with the links of its own root, and of the node that it opens on. */
  #noteWhatCame(): void {
    const { model, navigation, lazy } = this.#deps;
    const { tree } = model;
    if (!this.#hasNewData || model.source.isLoading) return;
    this.#hasNewData = false;
    if (!tree || tree.size <= 2) return;
    for (const node of [tree.firstChild[HIDDEN_ROOT], firstViewOf(tree)])
      if (this.#host.requestMode !== 'replace' || node === navigation.node) lazy.markLoaded(node);
  }

  stillWants(node: number): boolean {
    return this.#host.requestMode !== 'replace' || node === this.#deps.navigation.node;
  }

  receive(node: number, answer: Tree): boolean {
    const tree = this.#deps.model.tree!;
    if (answer.isEmpty) return true;
    if (this.#host.requestMode === 'replace') this.#replace(tree, node, answer);
    else if (tree.links || answer.links || sharesIds(tree, answer, node)) mergeGraph(tree, answer, node);
    else return false;
    return true;
  }

  #replace(tree: Tree, node: number, answer: Tree): void {
    const { model, navigation, lazy } = this.#deps;
    // An answer that lists only the neighbours still needs its centre.
    const isWhole = answer.ids.find(tree.ids.of(node)) !== NO_NODE;
    this.#isReplacing = true;
    model.replace(isWhole ? answer : around(tree, node, answer));
    this.#isReplacing = false;
    lazy.markLoaded(navigation.node);
  }
}
