import type { Datum } from '../data/options.js';
import { cycleGroups } from './cycles.js';
import { HIDDEN_ROOT, NO_DATUM, perVersion, type Link, type ParentLink, type Tree } from './tree.js';

// A node of a tree may have several parents. The arrays of the tree hold the first, under which its value is counted.

/** A node's links from all but its first parent. In a table of links, their rows are the last of those that lead to it. */
export function otherParentLinks({ whole }: Tree, node: number): ParentLink[] {
  const links = whole.otherParents.get(node) ?? [];
  const rows = whole.linkRows?.get(node);
  return rows ? links.map((link, index) => ({ ...link, datum: rows.at(index - links.length) })) : links;
}

/** What the data says of the link from a node's first parent. */
export const firstLinkDatum = ({ whole }: Tree, node: number): Datum =>
  (whole.parent[node] && (whole.linkRows?.get(node)?.[0] ?? whole.firstParents.get(node)?.datum)) || NO_DATUM;

export interface OtherLinks {
  /** By parent and by child, in the order of the data. */
  from: Map<number, Link[]>;
  to: Map<number, Link[]>;
  /** Those that close a cycle. Without them, every parent can lie above its children. */
  closing: Set<Link>;
}

function groupBy(links: Link[], end: 'source' | 'target'): Map<number, Link[]> {
  const groups = new Map<number, Link[]>();
  for (const link of links) if (!groups.get(link[end])?.push(link)) groups.set(link[end], [link]);
  return groups;
}

/** Of the links on a cycle, those that lead no deeper among the first parents. Those alone never lead back. */
function closingLinks(tree: Tree, links: Link[]): Set<Link> {
  if (!links.length) return new Set();
  const { depth } = tree.whole.metrics;
  const backward = links.filter(({ source, target }) => (depth[source] - depth[target] || source - target) >= 0);
  if (!backward.length) return new Set();
  const firsts = Array.from(tree.order.subarray(1), (target) => ({ source: tree.parent[target], target }));
  const groups = cycleGroups(tree.size, [...firsts, ...links]);
  return new Set(backward.filter(({ source, target }) => groups[source] === groups[target]));
}

/** The links from all but first parents, between the nodes that a tree has. */
export const otherLinksOf = perVersion((tree): OtherLinks => {
  const links = [...tree.whole.otherParents.keys()]
    .sort((a, b) => a - b)
    .flatMap((target) =>
      otherParentLinks(tree, target).map(({ parent, datum = NO_DATUM }) => ({ source: parent, target, datum })),
    )
    .filter(({ source, target }) => source > HIDDEN_ROOT && tree.has(source) && tree.has(target));
  return { from: groupBy(links, 'source'), to: groupBy(links, 'target'), closing: closingLinks(tree, links) };
});

/** The links that lead to a node, that of its first parent first. */
export function linksFromParents(tree: Tree, target: number): Link[] {
  const source = tree.parent[target];
  const first = source > HIDDEN_ROOT ? [{ source, target, datum: firstLinkDatum(tree, target) }] : [];
  return tree.whole.otherParents.has(target) ? first.concat(otherLinksOf(tree).to.get(target) ?? []) : first;
}

/** The nodes that have this one as a parent, though not as their first, and do not also lie above it. */
export function sharedChildren(tree: Tree, node: number): number[] {
  if (!tree.whole.otherParents.size) return [];
  const { from, closing } = otherLinksOf(tree);
  const links = from.get(node)?.filter((link) => !closing.has(link) && tree.parent[link.target] !== node);
  return [...new Set(links?.map(({ target }) => target))];
}

/** By way of any parent. */
export const allChildren = (tree: Tree, node: number): number[] =>
  tree.children(node).concat(sharedChildren(tree, node));

export const hasChildren = (tree: Tree, node: number): boolean =>
  tree.firstChild[node] > 0 || sharedChildren(tree, node).length > 0;

/** The data of all links that the tree knows. */
export const linkDataOf = perVersion(({ whole }): Datum[] => {
  if (whole.graph) return whole.graph.links.map(({ datum }) => datum);
  const links = [...whole.firstParents.values(), ...[...whole.otherParents.values()].flat()];
  return [...(whole.linkRows?.values() ?? [])].flat().concat(links.flatMap(({ datum }) => datum ?? []));
});

/** Whether a tree has a node with several parents, other than by a link that closes a cycle. */
export function hasSharedNodes({ whole }: Tree): boolean {
  const { to, closing } = otherLinksOf(whole);
  return [...to.values()].some((links) => links.some((link) => !closing.has(link)));
}
