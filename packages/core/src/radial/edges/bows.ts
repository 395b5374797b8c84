import { cached } from '../../cached.js';
import { contains, grow } from '../../geometry.js';
import type { StyledGraph } from '../styled-graph.js';

/** How far the control point of a link may lie from its middle, as shares of its length, in order of preference. */
const BOWS = [0.22, 0.32, 0.14, 0.44, 0.58, 0.74, 0.95, 0.06];
/** The shares of the way along a link at which it is checked to be in the box. */
const SAMPLES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** To leave the box counts as cutting so many px into dots. */
const COST_OUTSIDE = 1000;

/** The px that a link keeps from the dots that are not its ends, and from another link between the same two. */
const CLEARANCE = { dot: 4, twin: 9 };
/** With more links times nodes than this, there is no clear way to look for. */
const MOST_WORK = 600_000;

/** A dot that a link might meet: how far along it lies as a share of the link, and in px how far to its right. */
interface Obstacle {
  along: number;
  aside: number;
  radius: number;
}

function obstaclesOf({ layout: { x, y, nodes }, dots }: StyledGraph, from: number, to: number): Obstacle[] {
  const dx = x[to] - x[from];
  const dy = y[to] - y[from];
  const length = Math.hypot(dx, dy);
  const obstacles: Obstacle[] = [];
  for (let slot = 0; slot < nodes.length; slot++) {
    const along = ((x[slot] - x[from]) * dx + (y[slot] - y[from]) * dy) / length ** 2;
    if (along <= 0 || along >= 1 || slot === from || slot === to) continue;
    const aside = ((y[slot] - y[from]) * dx - (x[slot] - x[from]) * dy) / length;
    obstacles.push({ along, aside, radius: dots.radiusAt(slot, 1) + CLEARANCE.dot });
  }
  return obstacles;
}

/** How deep a parabola cuts into obstacles, in px in all. */
function depthIn(obstacles: Obstacle[], bow: number, length: number): number {
  let depth = 0;
  for (const { along, aside, radius } of obstacles) {
    const slope = 2 * bow * (1 - 2 * along);
    const distance = Math.abs(aside - 2 * bow * length * along * (1 - along)) / Math.sqrt(1 + slope * slope);
    if (distance < radius) depth += radius - distance;
  }
  return depth;
}

/**
 * Chooses how far each link outside the spanning tree bends to its right, as a share of its length. All of them bend, so
 * none lies on a straight one. Each takes the gentlest curve that keeps clear of other dots and of its twins.
 */
export function chooseBows(graph: StyledGraph, keepsStraight: boolean): number[] {
  const { context, layout, lines, center } = graph;
  const { x, y, nodes } = layout;
  const { rtl } = context.styler.theme;
  const looksForWay = lines.extras.length * nodes.length <= MOST_WORK;
  const twins = new Map<number, number[]>();
  const view = grow({ x: 0, y: 0, ...context.size }, -3);
  return lines.extras.map(({ source, target, child, repeat }) => {
    if (source === target || (keepsStraight && !repeat)) return 0;
    const [from, to] = [Math.min(source, target), Math.max(source, target)];
    const dx = x[to] - x[from];
    const dy = y[to] - y[from];
    const length = Math.hypot(dx, dy) || 1;
    const taken = cached(twins, from * nodes.length + to, () => (child >= 0 || keepsStraight ? [0] : []));
    const obstacles = looksForWay ? obstaclesOf(graph, from, to) : [];
    const inward = x[from] * dy - y[from] * dx >= 0 ? 1 : -1;
    const costOf = (bow: number): number => {
      const isOutside = SAMPLES.some((along) => {
        const aside = 2 * bow * along * (1 - along);
        const across = x[from] + along * dx - aside * dy;
        return !contains(view, center.x + (rtl ? -across : across), center.y + y[from] + along * dy + aside * dx);
      });
      const crowding = taken.reduce(
        (sum, other) => sum + Math.max(0, CLEARANCE.twin - (Math.abs(bow - other) * length) / 2),
        0,
      );
      return depthIn(obstacles, bow, length) + 3 * crowding + (isOutside ? COST_OUTSIDE : 0);
    };
    let best = 0;
    let least = Infinity;
    for (const bow of BOWS.flatMap((size) => [size * inward, -size * inward])) {
      const cost = costOf(bow);
      if (cost < least) [best, least] = [bow, cost];
      if (!least) break;
    }
    taken.push(best);
    return (source === from) === rtl ? -best : best;
  });
}
