import { boundsOf, boundsOfPoints, contains, grow, inView, type Box, type Point } from '../geometry.js';
import { isDrawn } from '../scene/mark.js';
import { labelPlacer, type Edge, type LinkedScene } from './edge.js';
import { distanceToLine, flatten } from './polyline.js';

/** An edge with its course in the view. */
export interface TracedEdge {
  edge: Edge;
  points: Point[];
  /** Of the course and the label. */
  bounds: Box;
  labelBox?: Box;
}

/** The px from a line within which it is pointed at. */
const REACH = 5;

export function traceEdge(scene: LinkedScene, edge: Edge, placeLabel = labelPlacer()): TracedEdge {
  const points = flatten(scene.renderer.route(scene, edge));
  const labelBox = edge.label && placeLabel(edge, points);
  return { edge, points, labelBox, bounds: boundsOf([boundsOfPoints(points), ...(labelBox ? [labelBox] : [])]) };
}

/** The edges that show in a scene and stand for a link. */
export function traceEdges(scene: LinkedScene, moving: boolean): TracedEdge[] {
  const shows = ({ source, target, opacity, minor }: Edge): boolean =>
    opacity > 0 && !(moving && minor) && !source.more && !target.more && isDrawn(source) && isDrawn(target);
  const placeLabel = labelPlacer();
  return scene.edges
    .filter(shows)
    .map((edge) => traceEdge(scene, edge, placeLabel))
    .filter(({ bounds }) => inView(grow(bounds, 0.5), scene));
}

/** The edge whose label is at a point, or else the nearest within reach. Of those on one trunk, the one that ends nearest. */
export function edgeNear(edges: TracedEdge[], point: Point): TracedEdge | undefined {
  let best: TracedEdge | undefined;
  let least = Infinity;
  for (const traced of edges) {
    if (!contains(grow(traced.bounds, REACH), point.x, point.y)) continue;
    if (traced.labelBox && contains(traced.labelBox, point.x, point.y)) return traced;
    const distance = distanceToLine(point, traced.points);
    const end = traced.points.at(-1)!;
    const score = distance + Math.hypot(end.x - point.x, end.y - point.y) / 1000;
    if (distance > REACH || score >= least) continue;
    best = traced;
    least = score;
  }
  return best;
}
