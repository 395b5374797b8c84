import type { Datum } from '../../data/options.js';
import { isDatum } from '../../data/schema.js';

/** The links in `adjacencies`. The JavaScript InfoVis Toolkit lets both ends list the same link, and counts it once. */
export function jitLinks(nodes: Datum[]): Datum[] {
  const links: Datum[] = [];
  const seen = new Set<string>();
  for (const node of nodes) {
    for (const entry of Array.isArray(node?.adjacencies) ? node.adjacencies : []) {
      const link: Datum = isDatum(entry) ? entry : { nodeTo: entry };
      const direction: unknown = link.data?.$direction;
      const [source, target] = Array.isArray(direction) ? direction : [node.id, link.nodeTo];
      const pair = JSON.stringify([String(source), String(target)].sort());
      if (!seen.has(pair)) links.push({ ...link, source, target });
      seen.add(pair);
    }
  }
  return links;
}
