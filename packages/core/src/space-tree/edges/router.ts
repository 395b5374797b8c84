import RBush, { type BBox } from 'rbush';
import { lengthOf, pointAlong } from '../../edges/polyline.js';
import { boundsOfPoints, centerOf, grow, lerp, overlaps, type Box, type Point, type Size } from '../../geometry.js';
import { findDetour, type Zone } from './detour.js';

/** What a px of a way costs close to a card, and on another line. In the open it costs 1. */
const COST = { close: 1.6, shared: 6 };
/** A way keeps this far from cards if it can, and from other lines. */
const CLEARANCE = { card: 11, line: 4 };
/**
 * The work that all lines of a layout share to get round cards, and then to keep clear of cards and lines. However many they
 * are, each may spend `least` on the first.
 */
const BUDGET = { around: 2_000_000, least: 20_000, clear: 200_000 };
/** Of more lines than this, none is kept clear of the others. There would be no room for that. */
const MOST_KEPT_CLEAR = 50;
/** Overlaps below this many px come from snapping to the grid. */
const TOLERANCE = 0.2;

/** A share of the way along a line, and how far from there the middle of a label lies. */
export interface LabelSpot {
  place: number;
  shift?: Point;
}

type Entry = Zone & BBox;

const rangeOf = ({ x, y, width, height }: Box): BBox => ({ minX: x, minY: y, maxX: x + width, maxY: y + height });

/** The index knows a zone by its inside, so that a way along its rim does not meet it. */
function entryOf(box: Box, clearance: number, cost: number): Entry {
  const { x, y, width, height } = grow(box, clearance);
  const [minX, minY] = [x + TOLERANCE, y + TOLERANCE];
  return { x, y, width, height, cost, minX, minY, maxX: x + width - TOLERANCE, maxY: y + height - TOLERANCE };
}

const closeTo = (card: Box): Entry => entryOf(card, CLEARANCE.card, COST.close);

const piecesOf = (points: Point[]): Box[] =>
  points.slice(1).map((point, index) => boundsOfPoints([points[index], point]));

/** The level and upright pieces of a line, which another may cross but should not follow. */
const entriesAlong = (points: Point[]): Entry[] =>
  piecesOf(points)
    .filter(({ width, height }) => Math.min(width, height) < TOLERANCE)
    .map((piece) => entryOf(piece, CLEARANCE.line, COST.shared));

/** Of the zones on one piece of a way, those that reach furthest to each side. To pass these is mostly to pass all. */
function outermost(zones: Entry[]): Entry[] {
  const least = (measure: (zone: Entry) => number): Entry => zones.reduce((a, b) => (measure(b) < measure(a) ? b : a));
  if (!zones.length) return [];
  return [least(({ minX }) => minX), least(({ minY }) => minY), least(({ maxX }) => -maxX), least(({ maxY }) => -maxY)];
}

/**
 * Finds ways round the cards of one layout. A search among all cards would take time with their square. So a search knows only
 * the zones that earlier tries have run into, which an index of the whole layout gives, and is repeated until its way meets no other.
 */
export class Router {
  /** The zones that no way may enter, and those that only cost more. */
  readonly #closed = new RBush<Entry>();
  readonly #costly?: RBush<Entry>;
  readonly #labels: Box[] = [];
  readonly #margin: number;
  readonly #allowance: { around: number; clear: number };

  /** `lines` gives those that are there already. A way comes no closer to a card than `margin`, and `count` ways share the budget. */
  constructor(cards: Box[], lines: () => Point[][], margin: number, count: number) {
    this.#margin = margin;
    this.#allowance = {
      around: Math.max(BUDGET.least, BUDGET.around / count),
      clear: count > MOST_KEPT_CLEAR ? 0 : BUDGET.clear / count,
    };
    this.#closed.load(cards.map((card) => this.#closedBy(card)));
    if (this.#allowance.clear)
      this.#costly = new RBush<Entry>().load([...cards.map(closeTo), ...lines().flatMap(entriesAlong)]);
  }

  #closedBy(card: Box): Entry {
    return entryOf(card, this.#margin, Infinity);
  }

  /** The corners of a way. Past the budget it may run close to cards or on other lines, and at last it is a straight line. */
  find(from: Box, to: Box): Point[] {
    const known = new Set<Zone>([from, to].flatMap((card) => [this.#closedBy(card), closeTo(card)]));
    const { around, clear } = this.#allowance;
    let best: Point[] | undefined;
    for (let spent = 0; spent < (best ? clear : around);) {
      const { way, work } = findDetour(from, to, [...known], this.#margin);
      if (!way) break;
      spent += work;
      const newIn = (index: RBush<Entry>): Entry[] =>
        this.#betweenStubs(way).flatMap((piece) =>
          outermost(index.search(rangeOf(piece)).filter((zone) => !known.has(zone))),
        );
      let met = newIn(this.#closed);
      if (!met.length) {
        best = way;
        met = this.#costly ? newIn(this.#costly) : [];
      }
      if (!met.length) break;
      for (const zone of met) known.add(zone);
    }
    for (const entry of entriesAlong(best ?? [])) this.#costly?.insert(entry);
    return best ?? [centerOf(from), centerOf(to)];
  }

  /** Where a label is clear of cards and other labels: on its way if it can be, or else beside the middle of it. */
  placeLabel(way: Point[], size: Size): LabelSpot {
    const length = lengthOf(way);
    const beside = [0.6, 0.9, 1.2, 1.6].flatMap((far) => [
      ...[far, -far].map((x) => ({ x: x * size.width, y: 0 })),
      ...[far, -far].map((y) => ({ x: 0, y: 2 * y * size.height })),
    ]);
    const spots: LabelSpot[] = [
      ...[0.5, 0.35, 0.65, 0.2, 0.8].map((place) => ({ place })),
      ...beside.map((shift) => ({ place: 0.5, shift })),
    ];
    const boxOf = ({ place, shift = { x: 0, y: 0 } }: LabelSpot): Box => {
      const { x, y } = pointAlong(way, length * place);
      return { ...size, x: x + shift.x - size.width / 2, y: y + shift.y - size.height / 2 };
    };
    const isFree = (box: Box): boolean =>
      !this.#closed.collides(rangeOf(box)) && !this.#labels.some((other) => overlaps(box, other));
    const spot = spots.find((each) => isFree(boxOf(each))) ?? spots[0];
    this.#labels.push(boxOf(spot));
    return spot;
  }

  /** The pieces of a way, without the stubs by which it leaves its cards. */
  #betweenStubs(way: Point[]): Box[] {
    const inset = (end: Point, next: Point): Point => {
      const share = this.#margin / Math.hypot(next.x - end.x, next.y - end.y) || 0;
      return { x: lerp(end.x, next.x, share), y: lerp(end.y, next.y, share) };
    };
    return piecesOf([inset(way[0], way[1]), ...way.slice(1, -1), inset(way.at(-1)!, way.at(-2)!)]);
  }
}
