import { edgeOf, type Tree } from '@hierarchy-elements/core';
import { narrow, type Narrowing } from '@hierarchy-elements/core/features/filter/narrow';
import { narrowGraph, narrowLinks, withoutCutOff } from '@hierarchy-elements/core/features/filter/narrow-graph';
import { chainIn, followIn, isDeclaredDirected } from '@hierarchy-elements/core/graph/direction';
import { kindOfLink } from '@hierarchy-elements/core/graph/link-kinds';
import type { GraphOptions } from '../../index.js';

/** Undefined if neither `edgeFilter` nor the key of kinds has a say. */
export function withLinksThatPass(tree: Tree, { edgeFilter, hiddenKinds }: GraphOptions): Tree | undefined {
  if (!edgeFilter && !hiddenKinds.length) return undefined;
  return narrowLinks(
    tree,
    (link) => !hiddenKinds.includes(kindOfLink(tree, link)!) && (!edgeFilter || !!edgeFilter(edgeOf(tree, link))),
  );
}

/** Filters links, and the nodes of a graph by how they are reached from the centre. Undefined if all stays. */
export function narrowAround(
  center: number,
  tree: Tree,
  narrowing: Narrowing | undefined,
  options: GraphOptions,
): Tree | undefined {
  if (!tree.graph) {
    const part = narrowing && narrow(tree, narrowing);
    return withLinksThatPass(part ?? tree, options) ?? part;
  }
  const hasChains = isDeclaredDirected(tree, options);
  const linked = withLinksThatPass(tree, options);
  // What only a hidden link needs would otherwise hang on by the packages that it shares with others.
  const part = linked && hasChains ? withoutCutOff(tree, linked, center) : linked;
  const chain = hasChains || options.highlight === 'paths' ? [chainIn(tree, options)] : [];
  return narrowing ? narrowGraph(part ?? tree, narrowing.passes, center, [...chain, followIn(tree, options)]) : part;
}
