import { HIDDEN_ROOT, NO_NODE, Tree } from '@hierarchy-elements/core';
import { mergeGraph, sharesIds } from '@hierarchy-elements/core/features/edits/merge';
import { copyNode } from '@hierarchy-elements/core/features/edits/tree-edits';
import type { Chart } from '../../index.js';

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

/** Merges an answer into a graph or puts it in the graph's place, as `request-mode` says. Returns false if it is only children. */
export function addLinks(chart: Chart, tree: Tree, node: number, answer: Tree): boolean {
  const { graphOptions: graph } = chart.diagram;
  if (!graph) return false;
  if (answer.isEmpty) return true;
  if (graph.requestMode === 'replace') replaceGraph(chart, tree, node, answer);
  else if (tree.graph || answer.graph || sharesIds(tree, answer, node)) mergeGraph(tree, answer, node);
  else return false;
  return true;
}
