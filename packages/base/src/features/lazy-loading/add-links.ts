import { HIDDEN_ROOT, NO_NODE, Tree } from '@hierarchy-elements/core';
import { mergeGraph } from '@hierarchy-elements/core/features/edits/merge';
import { copyNode } from '@hierarchy-elements/core/features/edits/tree-edits';
import type { Chart } from '../../index.js';
import type { Arrival } from './read-answer.js';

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

function replaceGraph({ model, navigation, lazy }: Chart, tree: Tree, node: number, answer: Tree): void {
  // An answer that lists only the neighbours still needs its centre.
  const isWhole = answer.ids.find(tree.ids.of(node)) !== NO_NODE;
  model.replace(isWhole ? answer : around(tree, node, answer));
  lazy.markLoaded(navigation.node);
}

/** Whether an answer names a node of the tree other than the one that it is for, and the children that earlier pages gave that. */
function repeatsOthers(tree: Tree, node: number, answer: Tree, wasHere: Arrival['wasHere']): boolean {
  return answer.ids.given.keys.some((key) => {
    const twin = key === undefined ? NO_NODE : tree.ids.find(key);
    return twin !== NO_NODE && twin !== node && tree.parent[twin] !== node && !wasHere(String(key));
  });
}

/**
 * Merges an answer into a graph or puts it in the graph's place, as `request-mode` says. A page after the first is always merged.
 * Returns how many nodes are new, or undefined if the answer is only children.
 */
export function addLinks(
  chart: Chart,
  tree: Tree,
  node: number,
  answer: Tree,
  { isFirst, wasHere }: Arrival,
): number | undefined {
  const { graphOptions: graph } = chart.diagram;
  const { size } = tree;
  if (!graph) return undefined;
  if (answer.isEmpty) return 0;
  if (graph.requestMode === 'replace' && isFirst) {
    replaceGraph(chart, tree, node, answer);
    return chart.model.tree!.count - 1;
  }
  if (!tree.graph && !answer.graph && !repeatsOthers(tree, node, answer, wasHere)) return undefined;
  mergeGraph(tree, answer, node);
  return tree.size - size;
}
