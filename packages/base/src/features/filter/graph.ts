import { edgeOf, type Tree } from '@hierarchy-elements/core';
import { narrow, type Narrowing } from '@hierarchy-elements/core/features/filter/narrow';
import { narrowGraph, narrowLinks } from '@hierarchy-elements/core/features/filter/narrow-graph';
import type { GraphOptions } from '../../index.js';

/** Filters links by `edgeFilter`, and the nodes of a graph by how they are reached from the centre. Undefined if all stays. */
export function narrowAround(
  center: number,
  tree: Tree,
  narrowing: Narrowing | undefined,
  { edgeFilter, follow }: GraphOptions,
): Tree | undefined {
  const withLinksThatPass = (part: Tree): Tree =>
    edgeFilter ? narrowLinks(part, (link) => !!edgeFilter(edgeOf(part, link))) : part;
  if (!narrowing) return edgeFilter && withLinksThatPass(tree);
  if (!tree.graph) return withLinksThatPass(narrow(tree, narrowing));
  return narrowGraph(withLinksThatPass(tree), narrowing.passes, center, follow);
}
