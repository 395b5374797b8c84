import { linksFromParents, otherLinksOf } from './parents.js';
import { HIDDEN_ROOT } from './structure.js';
import type { Link, Topology, Tree } from './tree.js';

/** Links go from each parent to its children. A node may have further parents. */
const HIERARCHY: Topology = {
  linksWith(tree, end, node) {
    const isUncut = ({ target }: Link): boolean => !tree.cut?.[target];
    if (end === 'target') return linksFromParents(tree, node).filter(isUncut);
    const firsts = node === HIDDEN_ROOT ? [] : tree.children(node).map((child) => linksFromParents(tree, child)[0]);
    return firsts.filter(isUncut).concat(otherLinksOf(tree).from.get(node) ?? []);
  },
  firstView: (tree) => tree.root,
  branches: (tree) => tree,
};

export const topologyOf = (tree: Tree): Topology => tree.graph ?? HIERARCHY;

export const linksWith = (tree: Tree, end: 'source' | 'target', node: number): readonly Link[] =>
  topologyOf(tree).linksWith(tree, end, node);

export const firstViewOf = (tree: Tree): number => topologyOf(tree).firstView(tree);
