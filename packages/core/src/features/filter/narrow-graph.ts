import { graphOf } from '../../graph/graph.js';
import { cutOffChains, shortestRoutes, walk } from '../../graph/routes.js';
import type { Follow } from '../../model/adjacency.js';
import { firstViewOf } from '../../model/topology.js';
import { HIDDEN_ROOT, NO_DATUM, type Tree, type Link } from '../../model/tree.js';
import { partOf } from './part-of.js';

/** A graph or a tree with only the links that pass. */
export function narrowLinks(tree: Tree, passes: (link: Link) => boolean): Tree {
  if (tree.graph) return partOf(tree, { graph: graphOf(tree.graph.links.filter(passes)) });
  const cut = new Uint8Array(tree.size);
  for (const target of tree.order) {
    const source = tree.parent[target];
    if (source > HIDDEN_ROOT && !passes({ source, target, datum: NO_DATUM })) cut[target] = 1;
  }
  return partOf(tree, { cut });
}

function without(tree: Tree, removed: Uint8Array): Tree {
  const links = tree.graph!.links.filter(({ source, target }) => !removed[source] && !removed[target]);
  return partOf(tree, { removed, graph: graphOf(links) });
}

/** A `part` with fewer links, without the nodes to which only the other links led from the top. The centre stays. */
export function withoutCutOff(tree: Tree, part: Tree, center: number): Tree {
  const removed = cutOffChains(tree, part, firstViewOf(tree)).map((isCutOff, node) => +(!!isCutOff || !tree.has(node)));
  removed[center] = 0;
  return without(part, removed);
}

/**
 * A graph with its centre and the nodes that pass. Where one of those cannot be reached through the others, the nodes on
 * all its shortest routes from the centre stay too. That holds for each of the ways in which links are followed.
 */
export function narrowGraph(tree: Tree, passes: (node: number) => boolean, center: number, follows: Follow[]): Tree {
  const removed = new Uint8Array(tree.size);
  const passing: number[] = [];
  for (let node = 1; node < tree.size; node++) {
    if (tree.has(node) && (node === center || passes(node))) passing.push(node);
    else removed[node] = 1;
  }
  const onlyOnRoute = new Set<number>();
  for (const follow of follows) {
    const { distance } = walk(tree, [center], follow, (node) => !removed[node]);
    const cutOff = passing.filter((node) => distance[node] < 0);
    for (const node of shortestRoutes(tree, walk(tree, [center], follow), follow, cutOff).nodes) {
      if (removed[node]) onlyOnRoute.add(node);
      removed[node] = 0;
    }
  }
  return partOf(without(tree, removed), { onlyOnRoute });
}
