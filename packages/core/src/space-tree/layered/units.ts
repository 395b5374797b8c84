import { cycleGroups } from '../../model/cycles.js';
import type { Link } from '../../model/tree.js';
import type { Card } from '../cards/card.js';
import type { Kin } from './kin.js';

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
  readonly descents: Descent[] = [];
  readonly of = new Map<Card, Unit>();

  /** `linksTo` gives a card's links from the parents that have cards. */
  constructor(cards: Card[], byNode: ReadonlyMap<number, Card>, kin: Kin, linksTo: (card: Card) => Link[]) {
    for (const card of cards) {
      if (this.of.has(card)) continue;
      const members = card.more ? [] : [...kin.householdOf(card.node)].filter((node) => byNode.has(node));
      const unit = unitOf(members.length > 1 ? inRow(members, kin).map((node) => byNode.get(node)!) : [card]);
      for (const member of unit.cards) this.of.set(member, unit);
    }
    const links = new Map(
      cards.map((card) => [card, linksTo(card).map((link) => ({ card: byNode.get(link.source)!, link }))]),
    );
    if (this.of.size > new Set(this.of.values()).size) this.#partAcrossGenerations(links);
    for (const [child, parents] of links) this.#addDescents(child, parents, kin);
    this.#assignLevels();
  }

  /** Partners cannot stand on one level if one of them must lie above the other. */
  #partAcrossGenerations(links: Map<Card, Descent['parents']>): void {
    for (;;) {
      const units = [...new Set(this.of.values())];
      const indices = new Map(units.map((unit, index) => [unit, index]));
      const indexOf = (card: Card): number => indices.get(this.of.get(card)!)!;
      const ends = [...links].flatMap(([child, parents]) =>
        parents.map(({ card }) => ({ source: indexOf(card), target: indexOf(child) })),
      );
      const groups = cycleGroups(units.length, ends);
      const onCycle = ends.filter(({ source, target }) => groups[source] === groups[target]);
      const household = onCycle.map(({ target }) => units[target]).findLast(({ cards }) => cards.length > 1);
      if (!household) return;
      for (const card of household.cards) this.of.set(card, unitOf([card]));
    }
  }

  #addDescents(child: Card, parents: Descent['parents'], kin: Kin): void {
    const left = [...parents];
    while (left.length) {
      const first = left.shift()!;
      const { cards } = this.of.get(first.card)!;
      const isCouple = ({ card }: Descent['parents'][number]): boolean =>
        cards.includes(card) &&
        Math.abs(cards.indexOf(card) - cards.indexOf(first.card)) === 1 &&
        kin.partnersOf(card.node).includes(first.card.node);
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
    for (const descent of this.descents) this.#tie(descent);
    this.#fillLevels([...children.keys()].filter((unit) => !unit.above.length));
  }

  /** Where some cards of a unit are in it. */
  #shareOf(cards: Card[]): number {
    const all = this.of.get(cards[0])!.cards;
    return cards.reduce((sum, card) => sum + all.indexOf(card) + 0.5, 0) / cards.length / all.length - 0.5;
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
