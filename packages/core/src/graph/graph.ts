import { perVersion, type Graph, type Link } from '../model/tree.js';
import { linkCounts } from './links.js';
import { spannedFrom } from './span.js';
import { distinctName, nodeWithVersion } from './versions.js';

const linksByEnd = perVersion(({ size, graph }) => {
  const byEnd = { source: new Array<Link[] | undefined>(size), target: new Array<Link[] | undefined>(size) };
  for (const link of graph!.links) {
    for (const end of ['source', 'target'] as const) {
      byEnd[end][link[end]] ??= [];
      byEnd[end][link[end]]!.push(link);
    }
  }
  return byEnd;
});

/** The one node that no other points to, or else the best linked. */
const firstView = perVersion((tree): number => {
  if (!tree.graph!.links.length) return tree.home;
  const { both, out, in: arriving } = linkCounts(tree);
  const sources: number[] = [];
  let best = tree.home;
  for (let node = 1; node < tree.size; node++) {
    if (both[node] > both[best]) best = node;
    // A link to itself both leaves and arrives.
    if (out[node] === both[node] && arriving[node] < both[node]) sources.push(node);
  }
  return sources.length === 1 && tree.origin.isDirected !== false ? sources[0] : best;
});

/** The topology of a tree whose nodes are joined by these links, and whose arrays hold only their spanning tree. */
export const graphOf = (links: Link[]): Graph => ({
  links,
  linksWith: (tree, end, node) => linksByEnd(tree)[end][node] ?? [],
  firstView,
  nameOf: distinctName,
  find: nodeWithVersion,
  branches: (tree) => (firstView(tree) === tree.root ? tree : spannedFrom(tree, firstView(tree))),
});
