import type { Chart, Receiver } from '@hierarchy-elements/base';
import { copyNode, HIDDEN_ROOT, mergeGraph, NO_NODE, Tree } from '@hierarchy-elements/core';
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

  constructor(host: { requestMode: string }, deps: Dependencies) {
    this.#host = host;
    this.#deps = deps;
    const { model, lazy } = deps;
    model.onReplace.add(() => {
      const { tree } = model;
      // Data of more than one node comes with the links of its own root.
      if (tree && !this.#isReplacing && tree.size > 2) lazy.markLoaded(tree.firstChild[HIDDEN_ROOT]);
    });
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
