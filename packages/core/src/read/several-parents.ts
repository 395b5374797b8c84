import { cached } from '../cached.js';
import { formatCount, quote } from '../data/problems.js';
import { otherLinksOf } from '../model/parents.js';
import type { ParentLink, Tree } from '../model/tree.js';
import { CYCLE } from './faults.js';
import type { TreeBuilder } from './tree-builder.js';

export function addOtherParent(tree: Tree, node: number, link: ParentLink): void {
  cached(tree.otherParents, node, (): ParentLink[] => []).push(link);
}

/** Warns of what a chart that draws one parent for each node leaves out, or else of the links that lead back. */
export function warnOfOtherParents(builder: TreeBuilder, linkCount?: number): void {
  const { tree, options, log } = builder;
  const { to, closing } = otherLinksOf(tree);
  const count = [...to.values()].reduce((sum, links) => sum + links.length, 0);
  if (count && linkCount && !options.drawsAllParents) {
    log.warn(
      'spanning-tree',
      `The data is a graph. Each node is drawn under its first parent, without ${formatCount(count)} of its ${formatCount(linkCount)} links. <space-tree> and <radial-graph> draw them all.`,
    );
    return;
  }
  for (const { source, target } of closing) log.fault(CYCLE, builder.at(target, `from ${quote(tree.ids.of(source))}`));
}
