import { adjacency } from '../../../model/adjacency.js';
import { cycleGroups } from '../../../model/cycles.js';
import { HIDDEN_ROOT, NO_DATUM, NO_NODE, type Link, type Tree } from '../../../model/tree.js';
import { addOtherParent } from '../../../read/several-parents.js';

/** Where links form cycles, each node hangs from the parent by which it is first reached, so that paths stay short. */
function hangByReach({ size, parent }: Tree, links: Link[]): void {
  const { start, nodes } = adjacency(size, links, 'out');
  const hasParent = new Set(links.flatMap(({ source, target }) => (source === target ? [] : target)));
  const all = Array.from({ length: size - 1 }, (_, index) => index + 1);
  parent.fill(NO_NODE, 1, size);
  for (const roots of [all.filter((node) => !hasParent.has(node)), ...all.map((node) => [node])]) {
    const reached = roots.filter((node) => parent[node] === NO_NODE);
    for (const root of reached) parent[root] = HIDDEN_ROOT;
    for (const node of reached) {
      for (const child of nodes.subarray(start[node], start[node + 1])) {
        if (parent[child] !== NO_NODE) continue;
        parent[child] = node;
        reached.push(child);
      }
    }
  }
}

/** Makes the source of each link a parent of its target, in the order of the links. None is turned round or lost. */
export function hangByLinks(tree: Tree, links: Link[]): void {
  const groups = cycleGroups(tree.size, links);
  const between = links.filter(({ source, target }) => source !== target);
  tree.parent.fill(HIDDEN_ROOT, 1);
  if (between.some(({ source, target }) => groups[source] === groups[target])) hangByReach(tree, links);
  else for (const { source, target } of between) tree.parent[target] ||= source;
  const hasFirst = new Uint8Array(tree.size);
  for (const { source, target, datum } of links) {
    if (hasFirst[target] || source !== tree.parent[target]) addOtherParent(tree, target, { parent: source, datum });
    else {
      hasFirst[target] = 1;
      if (datum !== NO_DATUM) tree.firstParents.set(target, { datum });
    }
  }
  tree.link();
}
