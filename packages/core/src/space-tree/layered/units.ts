import { cycleGroups } from '../../model/cycles.js';
import type { Link } from '../../model/tree.js';
import type { Card } from '../cards/card.js';
import type { Kin } from './kin.js';

/** A layout may have so many lanes, and so many more for each descent. */
const LANES = { free: 2000, each: 4 };
/** Parting one household may spare others, but each try takes a search of all. After so many, the rest are parted at once. */
const MOST_PARTED_SINGLY = 20;

/** What takes one place in a level: a card, partners side by side, or a lane for lines that pass through. */
export interface Unit {
  /** In their order across. A lane has none. */
  cards: Card[];
  level: number;
  above: Tie[];
  below: Tie[];
  /** Its place in the order of its level. */
  rank: number;
  breadth: number;
  /** From its middle: that of each card, and of each gap between two. */
  stops: number[];
  /** Where its middle lies across the levels. */
  center: number;
}

/** Joins two units of neighbouring levels. Each end is a share of its unit's breadth, from -0.5 to 0.5. */
export interface Tie {
  upper: Unit;
  lower: Unit;
  from: number;
  to: number;
}

/** The way from a parent, or from a couple, down to a child. */
export interface Descent {
  /** One, or two that stand side by side. */
  parents: { card: Card; link: Link }[];
  child: Card;
  lanes: Unit[];
}

const unitOf = (cards: Card[], level = 0): Unit => ({
  cards,
  level,
  above: [],
  below: [],
  rank: 0,
  breadth: 0,
  stops: [0],
  center: 0,
});

/** Partners in a row, so that as many as can be stand beside each other: one with two has one on each side. */
function inRow(members: number[], kin: Kin): number[] {
  const row = [members[0]];
  const left = new Set(members.slice(1));
  while (left.size) {
    const [after, before] = [row.at(-1)!, row[0]].map((end) =>
      kin.partnersOf(end).find((partner) => left.has(partner)),
    );
    const next = after ?? before ?? left.values().next().value!;
    left.delete(next);
    if (next === before && after === undefined) row.unshift(next);
    else row.push(next);
  }
  return row;
}

/** Groups cards into units, and gives each a level below all its parents. */
export class Units {
  /** By level, from 0. */
  readonly levels: Unit[][] = [];
  descents: Descent[] = [];
  /** The descents that are too long to get lanes. */
  far: Descent[] = [];
  readonly of = new Map<Card, Unit>();
  /** Each card's place in its unit, as the units were made. */
  readonly #seats = new Map<Card, number>();

  /** `linksTo` gives a card's links from the parents that have cards. */
  constructor(cards: Card[], byNode: ReadonlyMap<number, Card>, kin: Kin, linksTo: (card: Card) => Link[]) {
    for (const card of cards) {
      if (this.of.has(card)) continue;
      const members = card.more ? [] : [...kin.withPartners([card.node])].filter((node) => byNode.has(node));
      const unit = unitOf(members.length > 1 ? inRow(members, kin).map((node) => byNode.get(node)!) : [card]);
      this.#seat(unit);
    }
    const links = new Map(
      cards.map((card) => [card, linksTo(card).map((link) => ({ card: byNode.get(link.source)!, link }))]),
    );
    if (this.of.size > new Set(this.of.values()).size) this.#partAcrossGenerations(links);
    for (const [child, parents] of links) this.#addDescents(child, parents, kin);
    this.#assignLevels();
  }

  #seat(unit: Unit): void {
    unit.cards.forEach((card, seat) => {
      this.of.set(card, unit);
      this.#seats.set(card, seat);
    });
  }

  /** Partners cannot stand on one level if one of them must lie above the other. */
  #partAcrossGenerations(links: Map<Card, Descent['parents']>): void {
    for (let round = 0; ; round++) {
      const units = [...new Set(this.of.values())];
      const indices = new Map(units.map((unit, index) => [unit, index]));
      const indexOf = (card: Card): number => indices.get(this.of.get(card)!)!;
      const ends = [...links].flatMap(([child, parents]) =>
        parents.map(({ card }) => ({ source: indexOf(card), target: indexOf(child) })),
      );
      const groups = cycleGroups(units.length, ends);
      const onCycle = ends.filter(({ source, target }) => groups[source] === groups[target]);
      const households = onCycle.map(({ target }) => units[target]).filter(({ cards }) => cards.length > 1);
      if (!households.length) return;
      for (const { cards } of new Set(round < MOST_PARTED_SINGLY ? households.slice(-1) : households))
        for (const card of cards) this.#seat(unitOf([card]));
    }
  }

  #addDescents(child: Card, parents: Descent['parents'], kin: Kin): void {
    const left = [...parents];
    while (left.length) {
      const first = left.shift()!;
      const isCouple = ({ card }: Descent['parents'][number]): boolean =>
        kin.arePartners(card.node, first.card.node) &&
        this.of.get(card) === this.of.get(first.card) &&
        Math.abs(this.#seats.get(card)! - this.#seats.get(first.card)!) === 1;
      const partner = left.findIndex(isCouple);
      this.descents.push({ parents: partner < 0 ? [first] : [first, ...left.splice(partner, 1)], child, lanes: [] });
    }
  }

  #upperOf({ parents }: Descent): Unit {
    return this.of.get(parents[0].card)!;
  }

  /** The longest way from a root gives the level. Then what has more children than parents moves down to its children. */
  #assignLevels(): void {
    const children = new Map([...this.of.values()].map((unit): [Unit, Unit[]] => [unit, []]));
    const parentCounts = new Map<Unit, number>();
    for (const descent of this.descents) {
      const lower = this.of.get(descent.child)!;
      children.get(this.#upperOf(descent))!.push(lower);
      parentCounts.set(lower, (parentCounts.get(lower) ?? 0) + 1);
    }
    const waiting = new Map(parentCounts);
    const order = [...children.keys()].filter((unit) => !waiting.has(unit));
    for (const unit of order) {
      for (const lower of children.get(unit)!) {
        lower.level = Math.max(lower.level, unit.level + 1);
        waiting.set(lower, waiting.get(lower)! - 1);
        if (!waiting.get(lower)) order.push(lower);
      }
    }
    for (const unit of order.toReversed()) {
      const below = children.get(unit)!;
      if (below.length >= Math.max(1, parentCounts.get(unit) ?? 0))
        unit.level = below.reduce((least, { level }) => Math.min(least, level), Infinity) - 1;
    }
    this.#setFarAside();
    for (const descent of this.descents) this.#tie(descent);
    this.#fillLevels([...children.keys()].filter((unit) => !unit.above.length));
  }

  /** A descent takes a lane on every level that it crosses, so long ones would take time and room with the square of their number. */
  #setFarAside(): void {
    const lanesOf = (descent: Descent): number => this.of.get(descent.child)!.level - this.#upperOf(descent).level - 1;
    const lanes = this.descents.reduce((sum, descent) => sum + lanesOf(descent), 0);
    if (lanes <= LANES.free + LANES.each * this.descents.length) return;
    this.far = this.descents.filter((descent) => lanesOf(descent) > LANES.each);
    this.descents = this.descents.filter((descent) => lanesOf(descent) <= LANES.each);
  }

  /** Where some cards of a unit are in it. */
  #shareOf(cards: Card[]): number {
    const { length } = this.of.get(cards[0])!.cards;
    return cards.reduce((sum, card) => sum + this.#seats.get(card)! + 0.5, 0) / cards.length / length - 0.5;
  }

  #tie(descent: Descent): void {
    const end = this.of.get(descent.child)!;
    let upper = this.#upperOf(descent);
    let from = this.#shareOf(descent.parents.map(({ card }) => card));
    while (upper !== end) {
      const lower = upper.level + 1 < end.level ? unitOf([], upper.level + 1) : end;
      const tie = { upper, lower, from, to: lower === end ? this.#shareOf([descent.child]) : 0 };
      upper.below.push(tie);
      lower.above.push(tie);
      if (lower !== end) descent.lanes.push(lower);
      [upper, from] = [lower, 0];
    }
  }

  /** Depth first, which is the order of the data and, for a plain tree, has no crossings. */
  #fillLevels(roots: Unit[]): void {
    const seen = new Set<Unit>();
    const stack = roots.toReversed();
    while (stack.length) {
      const unit = stack.pop()!;
      if (seen.has(unit)) continue;
      seen.add(unit);
      this.levels[unit.level] ??= [];
      unit.rank = this.levels[unit.level].push(unit) - 1;
      for (const { lower } of unit.below.toSorted((a, b) => a.from - b.from).reverse()) stack.push(lower);
    }
  }
}
