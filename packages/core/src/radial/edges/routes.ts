import { elbow } from '../../edges/elbow.js';
import { pointOnCubic, type Route } from '../../edges/polyline.js';
import { centerOf, clamp, lerp, shorterArc, type Point } from '../../geometry.js';
import { fromPolar, toPolar } from '../ellipse.js';
import { boxOfBare, type DotMark, type RadialEdge, type RadialScene } from '../scene.js';

/** All of a scene that the course of an edge goes by. */
export type EdgeSpace = Pick<RadialScene, 'center' | 'stretch' | 'curvature'>;

/** The point on a node's rim that faces `toward`. */
function rim(mark: DotMark, toward: Point): Point {
  const { x, y } = centerOf(mark);
  const length = Math.sqrt((toward.x - x) ** 2 + (toward.y - y) ** 2) || 1;
  const box = boxOfBare(mark);
  const toSide = (start: number, extent: number, way: number): number =>
    Math.abs((way > 0 ? start + extent : start) / way) || Infinity;
  const reach = box
    ? Math.min(1, toSide(box.x - x, box.width, toward.x - x), toSide(box.y - y, box.height, toward.y - y))
    : Math.min(mark.hidden ? 0 : mark.width / 2 + 0.5, length) / length;
  return { x: x + (toward.x - x) * reach, y: y + (toward.y - y) * reach };
}

/** A link from a node to itself, across its radius. */
export function loopRoute(source: DotMark, repeat: number, center: Point): Route {
  const { x, y } = centerOf(source);
  const outward =
    Math.hypot(x - center.x, y - center.y) < 1 ? -Math.PI / 4 : Math.atan2(y - center.y, x - center.x) + Math.PI / 2;
  const reach = source.width / 2 + 26 + 8 * repeat;
  const [a, b] = [-0.6, 0.6].map((side) => ({
    x: x + reach * Math.cos(outward + side),
    y: y + reach * Math.sin(outward + side),
  }));
  return [[rim(source, a)], [a, b, rim(source, b)]];
}

function bowed({ source, target }: RadialEdge, control: Point): Route {
  const from = rim(source, control);
  const to = rim(target, control);
  const toward = (end: Point): Point => ({ x: lerp(end.x, control.x, 2 / 3), y: lerp(end.y, control.y, 2 / 3) });
  return [[from], [toward(from), toward(to), to]];
}

/** An elbow in polar coordinates, as short straight pieces. */
function polarElbow({ source, target }: RadialEdge, scene: EdgeSpace): Route | undefined {
  const [from, to] = [source, target].map((mark) => {
    const { radius, angle } = toPolar(scene, centerOf(mark));
    return { x: radius, y: angle };
  });
  const reach = (source.width + target.width) / 2 + 1;
  if (Math.min(from.x, to.x) < 1 || Math.abs(to.x - from.x) <= reach) return undefined;
  const outward = Math.sign(to.x - from.x);
  // A step along the radius is longer where the rings are stretched.
  const rimOf = ({ width }: DotMark, angle: number): number =>
    (width / 2 + 0.5) / Math.hypot(Math.cos(angle) * scene.stretch, Math.sin(angle));
  from.x += outward * rimOf(source, from.y);
  to.x -= outward * rimOf(target, to.y);
  to.y = from.y + shorterArc(from.y, to.y);
  const place = ({ x: radius, y: angle }: Point): [Point] => [fromPolar(scene, radius, angle)];
  const route: Route = [place(from)];
  let last = from;
  for (const piece of elbow(from, to, scene.curvature).slice(1)) {
    const end = piece.at(-1)!;
    const steps = clamp(Math.ceil((Math.abs(end.y - last.y) * end.x) / 4), piece.length > 1 ? 6 : 1, 64);
    const [a, b] = piece.length > 1 ? (piece as Point[]) : [last, end];
    for (let step = 1; step <= steps; step++) route.push(place(pointOnCubic(last, a, b, end, step / steps)));
    last = end;
  }
  return route;
}

/** The course of an edge in a radial graph, from rim to rim. */
export function radialRoute(edge: RadialEdge, scene: EdgeSpace): Route {
  const { center, curvature } = scene;
  const { source, target, repeat, cross, bow } = edge;
  if (source === target) return loopRoute(source, repeat, center);
  const from = centerOf(source);
  const to = centerOf(target);
  const isStraight = source.isOffRing || target.isOffRing || source.isBare;
  if (bow && (repeat || !isStraight))
    return bowed(edge, {
      x: (from.x + to.x) / 2 - (to.y - from.y) * bow,
      y: (from.y + to.y) / 2 + (to.x - from.x) * bow,
    });
  return (
    (curvature > 0 && !cross && !isStraight && polarElbow(edge, scene)) || [[rim(source, to)], [rim(target, from)]]
  );
}
