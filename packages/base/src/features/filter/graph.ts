import { edgeOf, type Tree } from '@hierarchy-elements/core';
import { narrow } from '@hierarchy-elements/core/features/filter/narrow';
import { narrowGraph, narrowLinks } from '@hierarchy-elements/core/features/filter/narrow-graph';
import type { GraphOptions } from '../../index.js';
import type { Test } from './within-matches.js';

/** Filters links by `edgeFilter`, and the nodes of a graph by how they are reached from the centre. Undefined if all stays. */
export function narrowAround(
  center: number,
  tree: Tree,
  passes: Test | undefined,
  { edgeFilter, follow }: GraphOptions,
): Tree | undefined {
  const withLinksThatPass = (part: Tree): Tree =>
    edgeFilter ? narrowLinks(part, (link) => !!edgeFilter(edgeOf(part, link))) : part;
  if (!passes) return edgeFilter && withLinksThatPass(tree);
  if (!tree.graph) return withLinksThatPass(narrow(tree, passes, true));
  return narrowGraph(withLinksThatPass(tree), passes, center, follow);
}
