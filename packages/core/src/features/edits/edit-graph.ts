import { graphOf } from '../../graph/graph.js';
import { linksOf } from '../../graph/links.js';
import { span } from '../../graph/span.js';
import { sumValues } from '../../model/totals.js';
import type { Link, Tree } from '../../model/tree.js';

/** Changes the nodes or links of a graph, then finds its spanning tree and totals anew. A tree becomes a graph. */
export function editGraph(tree: Tree, edit: (links: Link[]) => Link[]): void {
  if (!tree.graph) {
    // The spanning tree may now change shape, so ids that are paths are pinned first.
    const ids = Array.from(tree.preorder().subarray(1), (node) => [node, tree.ids.of(node)] as const);
    for (const [node, id] of ids) tree.ids.pin(id, node);
  }
  const links = linksOf(tree);
  for (let node = 1; node < tree.size; node++) tree.value[node] = tree.fields.counted ? NaN : tree.ownValue(node);
  tree.graph = graphOf(edit(links));
  span(tree, tree.graph.links);
  sumValues(tree, 'add', tree.fields.counted ? 1 : 0);
}
