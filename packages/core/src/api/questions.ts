import { cyclesIn } from '../features/questions/cycles.js';
import { pathsBetween } from '../features/questions/paths.js';
import { locate, nodeOf, type HierarchyNode } from '../model/node.js';
import { startAt } from './data.js';

interface QuestionOptions {
  /** Links have no direction. Data that says so needs no option. */
  undirected?: boolean;
}

/** The shortest routes that go with the links from one node to another, at most 100. Empty if there is none. */
export function paths(from: HierarchyNode, to: HierarchyNode, options: QuestionOptions = {}): HierarchyNode[][] {
  const [tree, start] = locate(from);
  const [, end] = startAt(from, to);
  return pathsBetween(tree, start, end, options).map((path) => path.map((node) => nodeOf(tree, node)));
}

/** The groups of nodes that reach each other, the largest first. */
export function cycles(root: HierarchyNode, options: QuestionOptions = {}): HierarchyNode[][] {
  const [tree] = locate(root);
  return cyclesIn(tree, options).map((group) => group.map((node) => nodeOf(tree, node)));
}
