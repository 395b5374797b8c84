import FlatQueue from 'flatqueue';
import { clamp, grow, type Box, type Point } from '../../geometry.js';

/** A turn costs as much as so many px in the open. */
const TURN_COST = 30;
const [STEP_X, STEP_Y] = [
  [1, 0, -1, 0],
  [0, 1, 0, -1],
];

/** A box in which a px of the way costs more than the 1 that it does in the open. Its rim is outside it. */
export interface Zone extends Box {
  cost: number;
}

const snap = (value: number): number => Math.round(value * 8) / 8;

/** The lines along one axis on which a way can run. Cells are numbered in half steps: even on a line, odd between two. */
class Axis {
  readonly lines: number[];
  readonly #indices: Map<number, number>;

  constructor(values: number[]) {
    this.lines = [...new Set(values.map(snap))].sort((a, b) => a - b);
    this.#indices = new Map(this.lines.map((line, index) => [line, index]));
  }

  indexOf(value: number): number {
    return this.#indices.get(snap(value))!;
  }
}

interface Door {
  inside: Point;
  outside: Point;
  heading: number;
}

/** Where a way may leave a card: on each side, off its middle, which the tree's own lines use. */
function doorsOf({ x, y, width, height }: Box, margin: number): Door[] {
  return [0, 1, 2, 3].flatMap((heading) =>
    [-0.25, 0.25].map((off) => {
      const [dx, dy] = [STEP_X[heading], STEP_Y[heading]];
      const inside = { x: x + width * (0.5 + dx / 2 + dy * off), y: y + height * (0.5 + dy / 2 + dx * off) };
      return { inside, outside: { x: inside.x + dx * margin, y: inside.y + dy * margin }, heading };
    }),
  );
}

/** The lines along the rims of some zones and through some points, and the cost of each piece of them. */
class Grid {
  readonly xs: number[];
  readonly ys: number[];
  readonly #axes: [Axis, Axis];
  readonly #costs: Float32Array;

  constructor(zones: Zone[], points: Point[]) {
    const xs = new Axis(zones.flatMap(({ x, width }) => [x, x + width]).concat(points.map(({ x }) => x)));
    const ys = new Axis(zones.flatMap(({ y, height }) => [y, y + height]).concat(points.map(({ y }) => y)));
    this.#axes = [xs, ys];
    [this.xs, this.ys] = [xs.lines, ys.lines];
    const stride = 2 * xs.lines.length;
    this.#costs = new Float32Array(stride * 2 * ys.lines.length).fill(1);
    for (const { x, y, width, height, cost } of zones.toSorted((a, b) => a.cost - b.cost || 0)) {
      const [left, right] = [2 * xs.indexOf(x), 2 * xs.indexOf(x + width)];
      const bottom = 2 * ys.indexOf(y + height);
      for (let row = 2 * ys.indexOf(y) + 1; row < bottom; row++)
        this.#costs.fill(cost, row * stride + left + 1, row * stride + right);
    }
  }

  cornerAt({ x, y }: Point): number {
    return this.#axes[1].indexOf(y) * this.xs.length + this.#axes[0].indexOf(x);
  }

  xOf(corner: number): number {
    return this.xs[corner % this.xs.length];
  }

  yOf(corner: number): number {
    return this.ys[Math.floor(corner / this.xs.length)];
  }

  after(corner: number, heading: number): number {
    return corner + STEP_Y[heading] * this.xs.length + STEP_X[heading];
  }

  /** The cost of going on to the next corner. It is no finite number where there is no way. */
  costOf(corner: number, heading: number): number {
    const { xs, ys } = this;
    const dx = STEP_X[heading];
    const dy = STEP_Y[heading];
    const column = corner % xs.length;
    const row = Math.floor(corner / xs.length);
    if (column + dx < 0 || column + dx >= xs.length || row + dy < 0 || row + dy >= ys.length) return Infinity;
    const length = Math.abs(xs[column + dx] - xs[column]) + Math.abs(ys[row + dy] - ys[row]);
    return length * this.#costs[(2 * row + dy) * 2 * xs.length + 2 * column + dx];
  }
}

export interface Detour {
  /** Its corners. Undefined if the zones leave no way. */
  way?: Point[];
  /** The corners of the grid that was searched, as a measure of the time that this took. */
  work: number;
}

/** The cheapest way of level and upright pieces between two cards, by A* search. It leaves them by stubs of `margin` px. */
export function findDetour(from: Box, to: Box, zones: Zone[], margin: number): Detour {
  const [exits, entries] = [doorsOf(from, margin), doorsOf(to, margin)];
  const grid = new Grid(
    zones,
    [...exits, ...entries].map(({ outside }) => outside),
  );
  const work = grid.xs.length * grid.ys.length;
  const goal = grow(to, margin);

  // A state is a corner and the heading in which it was reached.
  const costs = new Float64Array(4 * work).fill(Infinity);
  const befores = new Int32Array(4 * work);
  const isDone = new Uint8Array(4 * work);
  const queue = new FlatQueue<number>();
  const reach = (corner: number, heading: number, cost: number, before: number): void => {
    const state = corner * 4 + heading;
    if (cost >= costs[state]) return;
    costs[state] = cost;
    befores[state] = before;
    const x = grid.xOf(corner);
    const y = grid.yOf(corner);
    const dx = clamp(x, goal.x, goal.x + goal.width) - x;
    const dy = clamp(y, goal.y, goal.y + goal.height) - y;
    const turns = Number(dx !== 0 && dx * STEP_X[heading] <= 0) + Number(dy !== 0 && dy * STEP_Y[heading] <= 0);
    queue.push(state, cost + Math.abs(dx) + Math.abs(dy) + turns * TURN_COST);
  };
  const stateOf = ({ outside }: Door, heading: number): number => grid.cornerAt(outside) * 4 + heading;
  const starts = new Map(exits.map((door) => [stateOf(door, door.heading), door.inside]));
  const ends = new Map(entries.map((door) => [stateOf(door, (door.heading + 2) % 4), door.inside]));
  for (const state of starts.keys()) reach(state >> 2, state & 3, 0, -1);

  for (let state = queue.pop(); state !== undefined; state = queue.pop()) {
    if (ends.has(state)) {
      const way = [ends.get(state)!];
      for (; befores[state] >= 0; state = befores[state])
        if (state >> 2 === befores[state] >> 2) way.push({ x: grid.xOf(state >> 2), y: grid.yOf(state >> 2) });
      return { way: [...way, starts.get(state)!].reverse(), work };
    }
    if (isDone[state]) continue;
    isDone[state] = 1;
    const corner = state >> 2;
    const heading = state & 3;
    const step = grid.costOf(corner, heading);
    if (step < Infinity) reach(grid.after(corner, heading), heading, costs[state] + step, state);
    reach(corner, (heading + 1) % 4, costs[state] + TURN_COST, state);
    reach(corner, (heading + 3) % 4, costs[state] + TURN_COST, state);
  }
  return { work };
}
