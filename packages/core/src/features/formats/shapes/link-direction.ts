import { hint } from '../../../data/reading.js';
import type { Link } from '../../../model/tree.js';
import { NAMED } from '../infer/names.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';

/** How many links have each node at one end. */
function countEnds(size: number, links: Link[], end: 'source' | 'target'): Int32Array {
  const counts = new Int32Array(size);
  for (const link of links) counts[link[end]]++;
  return counts;
}

/**
 * Links that lead up come from many nodes and end in few. So do those of two owners to one company, which lead down.
 * It takes the names of the columns or else a tree, with more than one meeting of links below a single last one.
 */
function seemToLeadUp({ tree, options }: TreeBuilder, links: Link[]): boolean {
  const [leaving, arriving] = [countEnds(tree.size, links, 'source'), countEnds(tree.size, links, 'target')];
  const [source, target] = [options.sourceField, options.targetField].map((name) => NAMED.parent(String(name ?? '')));
  const countLacking = (counts: Int32Array): number => counts.filter((count) => !count).length;
  if (source !== target) return target && countLacking(leaving) < countLacking(arriving);
  const meetings = [...arriving.keys()].filter((node) => arriving[node] > 1);
  if (!meetings.length || leaving.some((count) => count > 1)) return false;
  return meetings.length > 1 || (!leaving[meetings[0]] && links.length > 2);
}

/** The links from parent to child. */
export function leadingDown(builder: TreeBuilder, links: Link[]): Link[] {
  const { options, notes } = builder;
  const given = options.linkDirection !== 'auto' && options.linkDirection;
  if ((given || options.partOf?.linkDirection || (builder.mayInfer && seemToLeadUp(builder, links) && 'up')) !== 'up')
    return links;
  notes.use({ linkDirection: 'up' });
  if (!given) notes.offer(hint('The links could lead from parent to child.', { linkDirection: 'down' }));
  return links.map(({ source, target, datum }) => ({ source: target, target: source, datum }));
}
