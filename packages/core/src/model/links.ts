import { toNumber } from '../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { adjacency, type Adjacency, type Follow } from './graph.js';
import { linksFromParents, otherLinksOf } from './parents.js';
import { HIDDEN_ROOT, perVersion, type Link, type Tree } from './tree.js';

// Questions about the links at a node. In a tree, those go from each parent to its children.

const adjacencies = {
  both: perVersion(({ size, links }) => adjacency(size, links!, 'both')),
  out: perVersion(({ size, links }) => adjacency(size, links!, 'out')),
  in: perVersion(({ size, links }) => adjacency(size, links!, 'in')),
};

/** The adjacency of a graph, kept until it is edited. */
export const adjacencyOf = (tree: Tree, follow: Follow): Adjacency => (adjacencies[follow] ?? adjacencies.both)(tree);

/** The nodes that one step leads to. One comes as often as it is linked, and the node itself never. */
export function neighborsOf(tree: Tree, node: number, follow: Follow): Int32Array | number[] {
  if (tree.links) {
    const { start, nodes } = adjacencyOf(tree, follow);
    return nodes.subarray(start[node], start[node + 1]);
  }
  const { parent, firstChild, nextSibling, cut } = tree;
  const nodes = follow !== 'out' && parent[node] > HIDDEN_ROOT && !cut?.[node] ? [parent[node]] : [];
  if (follow === 'in' || node === HIDDEN_ROOT) return nodes;
  for (let child = firstChild[node]; child; child = nextSibling[child]) if (!cut?.[child]) nodes.push(child);
  return nodes;
}

const linksByEnd = perVersion(({ size, links }) => {
  const byEnd = { source: new Array<Link[] | undefined>(size), target: new Array<Link[] | undefined>(size) };
  for (const link of links!) {
    for (const end of ['source', 'target'] as const) {
      byEnd[end][link[end]] ??= [];
      byEnd[end][link[end]]!.push(link);
    }
  }
  return byEnd;
});

/** The links that have the node as the given end, in the order of the data. */
export function linksWith(tree: Tree, end: 'source' | 'target', node: number): readonly Link[] {
  if (tree.links) return linksByEnd(tree)[end][node] ?? [];
  const isUncut = ({ target }: Link): boolean => !tree.cut?.[target];
  if (end === 'target') return linksFromParents(tree, node).filter(isUncut);
  const firsts = node === HIDDEN_ROOT ? [] : tree.children(node).map((child) => linksFromParents(tree, child)[0]);
  return firsts.filter(isUncut).concat(otherLinksOf(tree).from.get(node) ?? []);
}

/** By node: what its links come to, those that arrive, those that leave, and all. A link to itself is one of all. */
export type LinkSums = Record<Follow, Float64Array>;

function sumLinks({ size, links }: Tree, numberOf: (link: Link) => number): LinkSums {
  const sums = { in: new Float64Array(size), out: new Float64Array(size), both: new Float64Array(size) };
  for (const link of links!) {
    const weight = numberOf(link);
    sums.in[link.target] += weight;
    sums.out[link.source] += weight;
    sums.both[link.source] += weight;
    if (link.target !== link.source) sums.both[link.target] += weight;
  }
  return sums;
}

/** How many links each node of a graph has. */
export const linkCounts = perVersion((tree) => sumLinks(tree, () => 1));

/** Gives the number of a node's links. */
export function degreeReader(tree: Tree): (node: number) => number {
  const counts = tree.links && linkCounts(tree).both;
  return (node) => (counts ? counts[node] : neighborsOf(tree, node, 'both').length);
}

const hasNodeValues = perVersion(
  ({ fields, data, rows }) => !fields.counted && (rows.size > 0 || data.some((datum) => fields.value(datum) != null)),
);

/** What the links of each node carry, in a graph whose links have numbers and whose nodes have none. */
export const linkWeights = perVersion((tree): LinkSums | undefined => {
  const { links, fields } = tree;
  if (!links || hasNodeValues(tree)) return undefined;
  const schema = new Schema(links.map(({ datum }) => datum));
  const get = schema.getter(fields.options.valueField, [...DEFAULT_NAMES.value, 'weight']);
  const numberIn = (datum: Datum): number => toNumber(get(datum), fields.decimal) || 0;
  return schema.sample.some(numberIn) ? sumLinks(tree, ({ datum }) => numberIn(datum)) : undefined;
});

/**
 * Gives how much a node matters. What lies below a node of a graph is a matter of chance, so there it is its own value or,
 * where nodes have none, what its links carry or else their number.
 */
export function weightReader(tree: Tree): (node: number) => number {
  const sums = tree.links && !hasNodeValues(tree) && (linkWeights(tree) ?? linkCounts(tree)).both;
  return (node) => (sums ? Math.abs(sums[node]) : tree.shownValue(node));
}

/** Where a view starts. In a graph that is the one node that no other points to, or else the best linked. */
export const firstViewOf = perVersion((tree): number => {
  if (!tree.links?.length) return tree.home;
  const { both, out, in: arriving } = linkCounts(tree);
  const sources: number[] = [];
  let best = tree.home;
  for (let node = 1; node < tree.size; node++) {
    if (both[node] > both[best]) best = node;
    // A link to itself both leaves and arrives.
    if (out[node] === both[node] && arriving[node] < both[node]) sources.push(node);
  }
  return sources.length === 1 ? sources[0] : best;
});
