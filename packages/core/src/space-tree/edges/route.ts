import { elbow } from '../../edges/elbow.js';
import type { Route } from '../../edges/polyline.js';
import { centerOf, clamp, lerp, project, type Box, type Point } from '../../geometry.js';
import { STRAIGHT, type Offsets } from '../cards/card.js';
import type { TreeEdge } from '../scene.js';

/** The largest radius of the turn into a card's flank. */
const CORNER = 8;

/** From the far side of a parent to a child that lies in the direction of `angle`. */
export function treeRoute(
  source: Box,
  target: Box,
  angle: number,
  offsets: Offsets,
  curvature: number,
  turn = 0,
): Route {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  // The route is found as if the tree grew along the x axis, and then turned.
  const unturned = (box: Box): Box => {
    const { x, y } = centerOf(box);
    const width = Math.abs(cos * box.width) + Math.abs(sin * box.height);
    const height = Math.abs(sin * box.width) + Math.abs(cos * box.height);
    return { x: x * cos + y * sin - width / 2, y: y * cos - x * sin - height / 2, width, height };
  };
  const route = routeAlongX(unturned(source), unturned(target), offsets, curvature, turn);
  for (const point of route.flat())
    Object.assign(point, { x: point.x * cos - point.y * sin, y: point.x * sin + point.y * cos });
  return route;
}

function routeAlongX(
  source: Box,
  target: Box,
  { exit, lead, tail, aside }: Offsets,
  curvature: number,
  turn: number,
): Route {
  const middle = centerOf(target);
  const from = { x: source.x + source.width, y: centerOf(source).y + exit };
  const to = { x: target.x, y: middle.y + aside };
  const bend = { x: from.x + clamp(to.x - from.x, 0, lead), y: from.y };
  const bent = { x: to.x - clamp(to.x - bend.x, 0, tail), y: to.y };
  const shift = curvature > 0.5 ? 2 * turn * (bent.x - bend.x) : 0;
  (shift > 0 ? bend : bent).x += shift;
  const pieces = elbow(bend, bent, curvature);
  const route: Route = bend.x > from.x ? [[from], ...pieces] : pieces;
  // The line from one of a couple runs to the other as far as their middle.
  const own = centerOf(source);
  if (Math.abs(exit) > source.height / 2)
    route.unshift([{ x: own.x, y: own.y + (Math.sign(exit) * source.height) / 2 }], [{ x: own.x, y: from.y }]);
  const stub = Math.abs(aside) - target.height / 2;
  if (stub <= 0) return bent.x < to.x ? [...route, [to]] : route;

  const radius = curvature < 1 ? Math.min(CORNER, stub, target.width / 2) : 0;
  const inward = -Math.sign(aside);
  const at = (back: number, across: number): Point => ({ x: middle.x - back, y: to.y + inward * across });
  return [...route, [at(radius, 0)], [at(radius / 2, 0), at(0, radius / 2), at(0, radius)], [at(0, stub)]];
}

export function mapOffsets(value: (name: keyof Offsets) => number): Offsets {
  return { exit: value('exit'), lead: value('lead'), tail: value('tail'), aside: value('aside') };
}

/** The same by way of some boxes on the levels between. */
export function routeThrough(
  source: Box,
  target: Box,
  { angle, offsets, passes = [], turn }: Pick<TreeEdge, 'angle' | 'offsets' | 'passes' | 'turn'>,
  curvature: number,
): Route {
  if (!passes.length) return treeRoute(source, target, angle, offsets, curvature, turn);
  const { exit, lead, tail, aside } = offsets;
  const route = treeRoute(source, passes[0], angle, { ...STRAIGHT, exit, lead }, curvature, turn);
  passes.forEach((pass, index) => {
    const next = passes[index + 1];
    route.push(...treeRoute(pass, next ?? target, angle, next ? STRAIGHT : { ...STRAIGHT, tail, aside }, curvature));
  });
  return route;
}

/** The course of any edge of a space tree. */
export function routeOfTreeEdge(edge: TreeEdge, curvature: number): Route {
  const { source, target, angle, via, clearsToggle } = edge;
  if (via) return roundedRoute(via, curvature < 1 ? CORNER * target.scale : 0);
  const route = routeThrough(source, target, edge, curvature);
  const button = clearsToggle && source.toggle?.button;
  if (!button) return route;
  const [[start]] = route;
  const { x, y } = centerOf(project(button, { x: source.x, y: source.y, k: source.scale }));
  const reach = (button.height / 2) * source.scale;
  Object.assign(start, { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) });
  return route;
}

/** Straight pieces through the points, with rounded corners. */
function roundedRoute(points: Point[], radius: number): Route {
  const route: Route = [[{ ...points[0] }]];
  for (let i = 1; i < points.length - 1; i++) {
    const corner = points[i];
    const toward = (other: Point, share: number): Point => {
      const t = Math.min(0.5, radius / Math.hypot(other.x - corner.x, other.y - corner.y) || 0) * share;
      return { x: lerp(corner.x, other.x, t), y: lerp(corner.y, other.y, t) };
    };
    const [before, after] = [points[i - 1], points[i + 1]];
    route.push([toward(before, 1)], [toward(before, 0.4), toward(after, 0.4), toward(after, 1)]);
  }
  return [...route, [{ ...points.at(-1)! }]];
}
