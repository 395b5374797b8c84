import { cached } from '../../cached.js';
import type { Box } from '../../geometry.js';
import { STRAIGHT, type Card } from '../cards/card.js';
import { extentOf, type Extent, type Gaps } from '../growth.js';
import type { LayoutState, Line } from '../layout.js';
import { placeCenters } from './centers.js';
import type { Kin } from './kin.js';
import { tracksOf, type Step } from './tracks.js';
import type { Descent, Unit, Units } from './units.js';

/** The length of the line between partners. It has room for a toggle on either. */
const PARTNER_GAP = 28;
/** The most px between the lines that arrive at one card. */
const PORT_PITCH = 12;

interface Position extends Extent {
  /** Of its near side, and of its middle across the levels. */
  start: number;
  center: number;
}

/** Gives the cards and the lines of some units their places, first as if the tree grew along the x axis. */
export class Drawing {
  readonly extent: Extent;
  readonly #units: Units;
  readonly #state: LayoutState;
  readonly #angle: number;
  readonly #horizontal: boolean;
  readonly #rows: { start: number; end: number }[] = [];
  readonly #places = new Map<Card, Position>();

  constructor(units: Units, gaps: Gaps, angle: number, state: LayoutState) {
    this.#units = units;
    this.#state = state;
    this.#angle = angle;
    this.#horizontal = angle % Math.PI === 0;
    const labelRoom = state.edgeLabel ? extentOf(state.edgeLabel, this.#horizontal).along : 0;
    let start = 0;
    for (const level of units.levels) {
      const thickness = level.reduce((most, unit) => Math.max(most, this.#measure(unit)), 0);
      this.#rows.push({ start, end: start + thickness });
      start += thickness + gaps.levelGap + labelRoom;
    }
    placeCenters(units.levels, gaps);
    let [least, most] = [0, 0];
    units.levels.forEach((level, index) => {
      for (const unit of level) this.#placeCards(unit);
      const [first, last] = [level[0], level.at(-1)!];
      least = Math.min(index ? least : Infinity, first.center - first.breadth / 2);
      most = Math.max(index ? most : -Infinity, last.center + last.breadth / 2);
    });
    this.extent = { along: this.#rows.at(-1)!.end, across: most - least };
  }

  #sizeOf({ size }: Card): Extent {
    return extentOf(size, this.#horizontal);
  }

  /** Gives a unit its breadth, which in a row holds the labels of its edges too. Returns its length. */
  #measure(unit: Unit): number {
    const { cards } = unit;
    const own = cards.reduce((sum, card) => sum + this.#sizeOf(card).across + PARTNER_GAP, -PARTNER_GAP);
    let side = -own / 2;
    const stops = cards.flatMap((card) => {
      const { across } = this.#sizeOf(card);
      side += across + PARTNER_GAP;
      return [side - PARTNER_GAP - across / 2, side - PARTNER_GAP / 2];
    });
    if (cards.length) unit.stops = stops.slice(0, -1);
    const label = !this.#horizontal && cards.length === 1 && this.#state.labelWidthOf?.(cards[0].node);
    unit.breadth = Math.max(0, own, (label || 0) * unit.above.length);
    return cards.reduce((most, card) => Math.max(most, this.#sizeOf(card).along), 0);
  }

  #placeCards({ cards, level, center, stops }: Unit): void {
    const row = this.#rows[level];
    const sizes = cards.map((card) => this.#sizeOf(card));
    const longest = Math.max(...sizes.map(({ along }) => along));
    const stretches = cards.every((card) => this.#state.stretches?.(card));

    cards.forEach((card, index) => {
      const { across } = sizes[index];
      const along = stretches ? row.end - row.start : sizes[index].along;
      // The line between partners joins their middles.
      const start = row.start + (stretches ? 0 : (longest - along) / 2);
      this.#places.set(card, { start, along, center: center + stops[2 * index], across });
    });
  }

  get #forward(): number {
    return Math.round(Math.cos(this.#angle) + Math.sin(this.#angle));
  }

  get #mirror(): number {
    return this.#state.rtl && !this.#horizontal ? -1 : 1;
  }

  /** Offsets measure to the right of the direction in which a line runs. */
  get #right(): number {
    return this.#horizontal ? this.#forward : -this.#forward * this.#mirror;
  }

  #boxOf({ start, along, center, across }: Position): Box {
    const [middle, aside] = [(start + along / 2) * this.#forward, center * this.#mirror];
    return this.#horizontal
      ? { x: middle - along / 2, y: aside - across / 2, width: along, height: across }
      : { x: aside - across / 2, y: middle - along / 2, width: across, height: along };
  }

  /** Turns the cards the right way, and gives the lines that lead to each. */
  apply(kin: Kin): Map<Card, Line[]> {
    const lines = new Map<Card, Line[]>();
    const arriving = new Map<Card, Descent[]>();
    for (const [card, place] of this.#places)
      Object.assign(card, this.#boxOf(place), { angle: this.#angle, level: this.#units.of.get(card)!.level });
    for (const descent of this.#units.descents) cached(arriving, descent.child, (): Descent[] => []).push(descent);
    const turns = this.#turns();
    for (const [child, descents] of arriving) {
      const pitch = Math.min(PORT_PITCH, this.#places.get(child)!.across / (descents.length + 1));
      const cameFrom = (descent: Descent): number => descent.lanes.at(-1)?.center ?? this.#exitOf(descent);
      const ordered = descents.toSorted((a, b) => cameFrom(a) - cameFrom(b));
      const portOf = (descent: Descent): number => (ordered.indexOf(descent) - (descents.length - 1) / 2) * pitch;
      lines.set(
        child,
        descents.flatMap((descent) => this.#linesOf(descent, portOf(descent), turns.get(descent)!)),
      );
    }
    for (const { cards } of this.#units.levels.flat()) {
      cards.slice(1).forEach((card, index) => {
        const source = cards[index];
        if (!kin.arePartners(card.node, source.node)) return;
        const link = { source: source.node, target: card.node, datum: {} };
        const angle = this.#angle + (this.#right * Math.PI) / 2;
        cached(lines, card, (): Line[] => []).push({ source, link, angle, offsets: STRAIGHT, isBeside: true });
      });
    }
    return lines;
  }

  /** Where a descent starts across the levels: at its parent's middle, or half way between a couple. */
  #exitOf({ parents }: Descent): number {
    const [first, second] = parents.map(({ card }) => this.#places.get(card)!).sort((a, b) => a.center - b.center);
    return second ? first.center + first.across / 2 + PARTNER_GAP / 2 : first.center;
  }

  /**
   * How far through its first gap each descent turns, as a share. Families whose steps would lie on each other there, and
   * so seem to be one, get tracks of their own.
   */
  #turns(): Map<Descent, number> {
    const byLevel = new Map<number, Map<number, Step & { descents: Descent[] }>>();
    for (const descent of this.#units.descents) {
      const exit = this.#exitOf(descent);
      const end = descent.lanes[0]?.center ?? this.#places.get(descent.child)!.center;
      const families = cached(byLevel, this.#units.of.get(descent.parents[0].card)!.level, () => new Map());
      const family = cached(families, exit, () => ({ exit, least: exit, most: exit, descents: [] as Descent[] }));
      Object.assign(family, { least: Math.min(family.least, end), most: Math.max(family.most, end) });
      family.descents.push(descent);
    }
    const turns = new Map<Descent, number>();
    for (const families of byLevel.values()) {
      const steps = [...families.values()];
      const tracks = tracksOf(steps);
      const count = tracks.reduce((most, track) => Math.max(most, track)) + 1;
      steps.forEach(({ descents }, index) => {
        for (const descent of descents) turns.set(descent, (tracks[index] + 1) / (count + 1));
      });
    }
    return turns;
  }

  #linesOf(descent: Descent, port: number, turn: number): Line[] {
    const { parents, child, lanes } = descent;
    const end = this.#places.get(child)!;
    const { level } = this.#units.of.get(parents[0].card)!;
    const gap = this.#rows[level + 1].start - this.#rows[level].end;
    const passes = lanes.map(({ level: crossed, center }) => {
      const { start, end: far } = this.#rows[crossed];
      return this.#boxOf({ start, along: far - start, center, across: 0 });
    });
    const tail = end.start - this.#rows[level + lanes.length + 1].start;
    return parents.map(({ card, link }) => {
      const own = this.#places.get(card)!;
      const offsets = {
        exit: (this.#exitOf(descent) - own.center) * this.#right,
        lead: this.#rows[level].end - own.start - own.along,
        tail,
        aside: port * this.#right,
      };
      return { source: card, link, angle: this.#angle, offsets, passes, turn: turn - 0.5, labelAt: tail + gap * 0.42 };
    });
  }
}
