import { toNumber } from '../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { adjacency, type Adjacency, type Follow } from '../model/adjacency.js';
import { HIDDEN_ROOT } from '../model/structure.js';
import { NO_DATUM, perVersion, type Link, type Tree } from '../model/tree.js';

// Questions about the links at a node. In a tree, those go from each parent to its children.

const adjacencies = {
  both: perVersion(({ size, graph }) => adjacency(size, graph!.links, 'both')),
  out: perVersion(({ size, graph }) => adjacency(size, graph!.links, 'out')),
  in: perVersion(({ size, graph }) => adjacency(size, graph!.links, 'in')),
};

/** The adjacency of a graph, kept until it is edited. */
export const adjacencyOf = (tree: Tree, follow: Follow): Adjacency => (adjacencies[follow] ?? adjacencies.both)(tree);

/** The nodes that one step leads to. One comes as often as it is linked, and the node itself never. */
export function neighborsOf(tree: Tree, node: number, follow: Follow): Int32Array | number[] {
  if (tree.graph) {
    const { start, nodes } = adjacencyOf(tree, follow);
    return nodes.subarray(start[node], start[node + 1]);
  }
  const { parent, firstChild, nextSibling, cut } = tree;
  const nodes = follow !== 'out' && parent[node] > HIDDEN_ROOT && !cut?.[node] ? [parent[node]] : [];
  if (follow === 'in' || node === HIDDEN_ROOT) return nodes;
  for (let child = firstChild[node]; child; child = nextSibling[child]) if (!cut?.[child]) nodes.push(child);
  return nodes;
}

/** The links of a graph, or those from each parent to its children. */
export function linksOf(tree: Tree): Link[] {
  if (tree.graph) return tree.graph.links;
  const below = tree.preorder().filter((node) => tree.parent[node] > 0);
  const firsts = Array.from(below, (target) => ({ source: tree.parent[target], target, datum: NO_DATUM }));
  const others = [...tree.otherParents].flatMap(([target, links]) =>
    links.flatMap(({ parent, datum = NO_DATUM }) => (tree.has(parent) ? { source: parent, target, datum } : [])),
  );
  return firsts.concat(others);
}

/** By node: what its links come to, those that arrive, those that leave, and all. A link to itself is one of all. */
export type LinkSums = Record<Follow, Float64Array>;

function sumLinks({ size, graph }: Tree, numberOf: (link: Link) => number): LinkSums {
  const sums = { in: new Float64Array(size), out: new Float64Array(size), both: new Float64Array(size) };
  for (const link of graph!.links) {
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
  const counts = tree.graph && linkCounts(tree).both;
  return (node) => (counts ? counts[node] : neighborsOf(tree, node, 'both').length);
}

const hasNodeValues = perVersion(
  ({ fields, data, rows }) => !fields.counted && (rows.size > 0 || data.some((datum) => fields.value(datum) != null)),
);

/** What the links of each node carry, in a graph whose links have numbers and whose nodes have none. */
export const linkWeights = perVersion((tree): LinkSums | undefined => {
  const { graph, fields } = tree;
  if (!graph || hasNodeValues(tree)) return undefined;
  const schema = new Schema(graph.links.map(({ datum }) => datum));
  const get = schema.getter(fields.options.valueField, [...DEFAULT_NAMES.value, 'weight']);
  const numberIn = (datum: Datum): number => toNumber(get(datum), fields.decimal) || 0;
  return schema.sample.some(numberIn) ? sumLinks(tree, ({ datum }) => numberIn(datum)) : undefined;
});

/**
 * Gives how much a node matters. What lies below a node of a graph is a matter of chance, so there it is its own value or,
 * where nodes have none, what its links carry or else their number.
 */
export function weightReader(tree: Tree): (node: number) => number {
  const sums = tree.graph && !hasNodeValues(tree) && (linkWeights(tree) ?? linkCounts(tree)).both;
  return (node) => (sums ? Math.abs(sums[node]) : tree.shownValue(node));
}
