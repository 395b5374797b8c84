import type { Chart, Narrowing } from '@hierarchy-elements/base';
import {
  edgeOf,
  narrow,
  narrowGraph,
  narrowLinks,
  type Follow,
  type HierarchyEdge,
  type Tree,
} from '@hierarchy-elements/core';

interface GraphHost {
  follow: Follow;
  edgeFilter?: (edge: HierarchyEdge) => unknown;
}

/** Filters links by `edgeFilter`, and the nodes of a graph by how they are reached from the centre. */
export function graphNarrowing(host: GraphHost, { navigation }: Pick<Chart, 'navigation'>): Narrowing {
  const withLinksThatPass = (tree: Tree): Tree => {
    const { edgeFilter } = host;
    return edgeFilter ? narrowLinks(tree, (link) => !!edgeFilter(edgeOf(tree, link))) : tree;
  };
  return {
    inputs: ({ links }) => (links ? [host.edgeFilter, host.follow, navigation.chosen] : [host.edgeFilter]),
    narrow(tree, passes) {
      if (!passes) return host.edgeFilter && withLinksThatPass(tree);
      if (!tree.links) return withLinksThatPass(narrow(tree, passes, true));
      return narrowGraph(withLinksThatPass(tree), passes, navigation.chosen, host.follow);
    },
  };
}
