import { cached } from '../../cached.js';
import { flatten } from '../../edges/polyline.js';
import { radialRoute, type EdgeSpace } from '../edges/routes.js';
import type { Highlight } from '../highlight/highlight.js';
import type { DotMark, RadialEdge } from '../scene.js';
import type { LabelSpace } from './label-space.js';

/** Routes with more links than this are a web, which no name can keep clear of. */
const MOST_LINKS = 300;

/** Keeps the labels that are still to be placed off the lit routes. Returns the marks on those, each with its neighbours there. */
export function reserveRoutes(
  taken: LabelSpace,
  edges: RadialEdge[],
  space: EdgeSpace,
  highlight?: Highlight,
): Map<DotMark, DotMark[]> {
  const lit = edges.filter(({ isOnRoute }) => isOnRoute);
  const neighbours = new Map<DotMark, DotMark[]>();
  for (const edge of lit.length <= MOST_LINKS ? lit : []) {
    const { source, target } = edge;
    if (source.hidden || target.hidden) continue;
    // In a web, a name lies beside its dot and over the thin lines, rather than far from both.
    const mayBeCovered = highlight?.isWeb && [source, target].some(({ node }) => highlight.aside.has(node));
    taken.reserveRoute(mayBeCovered ? [] : flatten(radialRoute(edge, space)), [source, target]);
    cached(neighbours, source, (): DotMark[] => []).push(target);
    cached(neighbours, target, (): DotMark[] => []).push(source);
  }
  return neighbours;
}

/** Keeps upright labels off the arrowheads, those nearest to the centre first. */
export function reserveHeads(taken: LabelSpace, edges: RadialEdge[], space: EdgeSpace): void {
  const layerOf = ({ source, target }: RadialEdge): number => Math.min(source.layer, target.layer);
  const withHeads = edges
    .filter(({ arrows, fan }) => arrows !== 'none' && !fan)
    .sort((a, b) => layerOf(a) - layerOf(b));
  for (const edge of withHeads.slice(0, MOST_LINKS)) {
    const points = flatten(radialRoute(edge, space));
    if (edge.arrows !== 'end') taken.reserveHead(points);
    if (edge.arrows !== 'start') taken.reserveHead(points.reverse());
  }
}
