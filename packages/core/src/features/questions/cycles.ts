import { cached } from '../../cached.js';
import { isUndirected, type DirectionOptions } from '../../graph/direction.js';
import { adjacencyOf } from '../../graph/links.js';
import type { Ends } from '../../model/adjacency.js';
import { cycleGroups } from '../../model/cycles.js';
import { perVersion, type Tree } from '../../model/tree.js';
import { asGraph } from './paths.js';

/** Gives each pair of neighbours the direction in which a depth-first search crosses it. By Robbins' theorem (1939), that keeps every cycle. */
function oriented(tree: Tree): Ends[] {
  const { start, nodes } = adjacencyOf(tree, 'both');
  const next = start.slice();
  const depths = new Int32Array(tree.size);
  const links: Ends[] = [];
  for (let first = 1; first < tree.size; first++) {
    const stack = depths[first] ? [] : [first];
    while (stack.length) {
      const source = stack.at(-1)!;
      depths[source] = stack.length;
      const target = next[source] < start[source + 1] ? nodes[next[source]++] : 0;
      if (!target) stack.pop();
      else if (depths[target] < depths[source] - 1 || !depths[target]) links.push({ source, target });
      if (target && !depths[target]) stack.push(target);
    }
  }
  return links;
}

function groupsIn(tree: Tree, links: readonly Ends[]): number[][] {
  const groups = cycleGroups(tree.size, links);
  const looped = new Set(
    tree.graph!.links.filter(({ source, target }) => source === target).map(({ source }) => source),
  );
  const members = new Map<number, number[]>();
  groups.forEach((group, node) => cached(members, group, (): number[] => []).push(node));
  return [...members.values()]
    .filter((nodes) => nodes.length > 1 || looped.has(nodes[0]))
    .sort((a, b) => b.length - a.length);
}

const CYCLES = {
  directed: perVersion((tree) => groupsIn(tree, tree.graph!.links)),
  undirected: perVersion((tree) => groupsIn(tree, oriented(tree))),
};

/** The groups of nodes that lie on cycles with each other, the largest first. A node with a link to itself is one. */
export const cyclesIn = (tree: Tree, options: DirectionOptions): number[][] =>
  CYCLES[isUndirected(tree, options) ? 'undirected' : 'directed'](asGraph(tree));
