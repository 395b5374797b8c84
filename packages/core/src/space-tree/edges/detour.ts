import FlatQueue from 'flatqueue';
import { clamp, grow, type Box, type Point } from '../../geometry.js';

/** What a px of the way costs: in the open, close to a card, and on another line. A turn costs as much as so many px. */
const COST = { open: 1, close: 1.6, shared: 6, turn: 30 };
/** The way keeps this far from cards if it can, and from other lines. */
const CLEARANCE = { card: 11, line: 4 };
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

export interface Terrain {
  /** What may not be crossed. The two ends are among them. */
  cards: Box[];
  /** What may be crossed, but should not be followed. */
  lines: Box[];
  /** How close to a card the way may pass. */
  margin: number;
}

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

const snap = (value: number): number => Math.round(value * 8) / 8;

/** Where a way may leave a card: on each side, off its middle, which the tree's own lines use. */
function doorsOf({ x, y, width, height }: Box, margin: number): { inside: Point; outside: Point; heading: number }[] {
  return STEPS.flatMap(([dx, dy], heading) =>
    [-0.25, 0.25].map((off) => {
      const inside = { x: x + width * (0.5 + dx / 2 + dy * off), y: y + height * (0.5 + dy / 2 + dx * off) };
      return { inside, outside: { x: inside.x + dx * margin, y: inside.y + dy * margin }, heading };
    }),
  );
}

/** The lines that pass close by everything on a terrain, and the cost of each piece of them. */
class Grid {
  readonly xs: Axis;
  readonly ys: Axis;
  readonly #costs: Float32Array;

  constructor({ cards, lines, margin }: Terrain, points: Point[]) {
    const zones: [Box, number][] = [
      ...cards.map((card): [Box, number] => [grow(card, CLEARANCE.card), COST.close]),
      ...lines.map((line): [Box, number] => [grow(line, CLEARANCE.line), COST.shared]),
      ...cards.map((card): [Box, number] => [grow(card, margin), Infinity]),
    ];
    this.xs = new Axis(zones.flatMap(([{ x, width }]) => [x, x + width]).concat(points.map(({ x }) => x)));
    this.ys = new Axis(zones.flatMap(([{ y, height }]) => [y, y + height]).concat(points.map(({ y }) => y)));
    const stride = 2 * this.xs.lines.length;
    this.#costs = new Float32Array(stride * 2 * this.ys.lines.length).fill(COST.open);
    for (const [{ x, y, width, height }, cost] of zones) {
      const [left, right] = [x, x + width].map((value) => 2 * this.xs.indexOf(value));
      const [top, bottom] = [y, y + height].map((value) => 2 * this.ys.indexOf(value));
      for (let row = top + 1; row < bottom; row++)
        this.#costs.fill(cost, row * stride + left + 1, row * stride + right);
    }
  }

  cornerAt({ x, y }: Point): number {
    return this.ys.indexOf(y) * this.xs.lines.length + this.xs.indexOf(x);
  }

  pointOf(corner: number): Point {
    const { lines } = this.xs;
    return { x: lines[corner % lines.length], y: this.ys.lines[Math.floor(corner / lines.length)] };
  }

  /** The next corner in a direction and the cost of getting there, if there is a way. */
  step(corner: number, heading: number): [corner: number, cost: number] | undefined {
    const [xs, ys] = [this.xs.lines, this.ys.lines];
    const [dx, dy] = STEPS[heading];
    const column = corner % xs.length;
    const row = Math.floor(corner / xs.length);
    const length = Math.abs(xs[column + dx] - xs[column]) + Math.abs(ys[row + dy] - ys[row]);
    const cost = length * this.#costs[(2 * row + dy) * 2 * xs.length + 2 * column + dx];
    return cost < Infinity ? [corner + dy * xs.length + dx, cost] : undefined;
  }
}

/** The corners of the cheapest way of level and upright pieces between two cards, by A* search. */
export function findDetour(from: Box, to: Box, terrain: Terrain): Point[] | undefined {
  const [exits, entries] = [from, to].map((card) => doorsOf(card, terrain.margin));
  const grid = new Grid(
    terrain,
    [...exits, ...entries].map(({ outside }) => outside),
  );
  const goal = grow(to, terrain.margin);
  const distanceLeft = ({ x, y }: Point): number =>
    Math.abs(x - clamp(x, goal.x, goal.x + goal.width)) + Math.abs(y - clamp(y, goal.y, goal.y + goal.height));

  // A state is a corner and the heading in which it was reached.
  const reached = new Map<number, { cost: number; before?: number }>();
  const queue = new FlatQueue<number>();
  const reach = (corner: number, heading: number, cost: number, before?: number): void => {
    const state = corner * 4 + heading;
    if (cost >= (reached.get(state)?.cost ?? Infinity)) return;
    reached.set(state, { cost, before });
    queue.push(state, cost + distanceLeft(grid.pointOf(corner)));
  };
  const stateOf = ({ outside }: { outside: Point }, heading: number): number => grid.cornerAt(outside) * 4 + heading;
  const starts = new Map(exits.map((door) => [stateOf(door, door.heading), door.inside]));
  const ends = new Map(entries.map((door) => [stateOf(door, (door.heading + 2) % 4), door.inside]));
  for (const state of starts.keys()) reach(state >> 2, state & 3, 0);

  for (let state = queue.pop(); state !== undefined; state = queue.pop()) {
    if (ends.has(state)) {
      const states = [state];
      for (let { before } = reached.get(state)!; before !== undefined; { before } = reached.get(before)!)
        states.unshift(before);
      const turns = states.filter((each, index) => index && each >> 2 === states[index - 1] >> 2);
      return [starts.get(states[0])!, ...turns.map((turn) => grid.pointOf(turn >> 2)), ends.get(state)!];
    }
    const { cost } = reached.get(state)!;
    const [corner, heading] = [state >> 2, state & 3];
    const ahead = grid.step(corner, heading);
    if (ahead) reach(ahead[0], heading, cost + ahead[1], state);
    for (const turn of [1, 3]) reach(corner, (heading + turn) % 4, cost + COST.turn, state);
  }
  return undefined;
}
