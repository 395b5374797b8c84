import { boundsOf } from '../../geometry.js';
import { cardsUnder, isShown, STRAIGHT, type Card, type Offsets } from '../cards/card.js';
import type { Extent } from '../growth.js';
import { Rows } from './rows.js';
import { tidy, type TidyNode, type TidyOptions } from './tidy.js';

/** How a family of leaves hangs beside trunks. */
export interface Columns {
  /** A larger family gets two columns. */
  mostInOne: number;
  /** One that has more rows than this even then gets several trunks. */
  mostRows: number;
}

export interface Spacing extends TidyOptions {
  levelGap: number;
  horizontal: boolean;
  /** What an edge needs for its label. */
  labelRoom: Extent;
  /** The breadth of the label before a card, where those lie side by side. */
  labelBreadthOf(card: Card): number;
  /** Whether a card may be made as large as its neighbours. */
  stretches(card: Card): boolean;
}

/** A card's place. `start` is its near side and `offset` its middle, both from the centre of the top card. */
export interface Place extends TidyNode {
  start: number;
  length: number;
  /** The part of its breadth that is not the card's, but is kept for its edge's label. */
  margin: number;
  isStacked: boolean;
  offsets: Offsets;
}

/** The length of the line from a trunk to a card beside it. */
const STUB = 14;
/** How far inside its parent's flank the trunk of a single column leaves. */
const INDENT = 14;
/** The breadth that is kept free for a line that passes through a row. */
const CORRIDOR = 8;

const spacer = (breadth: number): TidyNode => ({ breadth, children: [], offset: 0 });

/** Hangs a node from another with their middles `by` apart, whatever the alignment of families. Returns it. */
function hang(above: TidyNode, below: TidyNode, by = 0): TidyNode {
  above.children = [below];
  above.pivot = { child: below, at: -by };
  return below;
}

/**
 * Places the cards on one side of a top card. Whatever is not a card in its row (a line that passes through, or the rest of
 * a column) goes into the tidy tree as a blank node, which keeps all else out of its way.
 */
export class SideLayout {
  readonly places = new Map<Card, Place>();
  readonly #spacing: Spacing;
  readonly #rows: Rows;
  readonly #columns?: Columns;
  /** The cards beside a trunk, with that trunk. Those of a column are placed by their block once it has its place. */
  readonly #besideTrunks: { place: Place; trunk: TidyNode; trunkAt: number }[] = [];

  constructor(top: Card, children: Card[], spacing: Spacing, columns?: Columns) {
    const cards = cardsUnder(top, children);
    const lengthOf = ({ size }: Card): number => (spacing.horizontal ? size.width : size.height);
    this.#spacing = spacing;
    this.#columns = columns;
    this.#rows = new Rows(cards, lengthOf, spacing.levelGap, spacing.labelRoom.along);
    for (const card of cards) {
      const { start, thickness } = this.#rows.all[this.#rows.indexOf(card)];
      const breadth = spacing.horizontal ? card.size.height : card.size.width;
      const length = spacing.stretches(card) ? thickness : lengthOf(card);
      this.places.set(card, {
        breadth,
        children: [],
        offset: 0,
        start,
        length,
        margin: 0,
        isStacked: false,
        offsets: STRAIGHT,
      });
    }
    for (const card of cards) {
      const family = card === top ? children : card.children;
      if (family.length) this.#placeFamily(card, family);
    }
    tidy(this.places.get(top)!, spacing);
    for (const { place, trunk, trunkAt } of this.#besideTrunks) {
      if (place.isStacked) place.offset += trunk.offset;
      place.offsets = { ...place.offsets, aside: trunk.offset + trunkAt - place.offset };
    }
  }

  get #stub(): number {
    return STUB + this.#spacing.labelRoom.across;
  }

  #columnsFor(parent: Card, reports: Card[]): number {
    const isLeaf = (card: Card): boolean => !card.children.length && card.level === parent.level + 1;
    if (this.#columns === undefined || !isShown(parent) || reports.length < 2 || !reports.every(isLeaf)) return 0;
    return reports.length > this.#columns.mostInOne ? 2 : 1;
  }

  #placeFamily(parent: Card, family: Card[]): void {
    const rows = this.#rows;
    const place = this.places.get(parent)!;
    const assistants = family.filter((card) => card.rank);
    const reports = assistants.length ? family.filter((card) => !card.rank) : family;
    const columns = this.#columnsFor(parent, reports);
    const exit = columns === 1 && !assistants.length ? -Math.max(0, (place.breadth - place.margin) / 2 - INDENT) : 0;
    const next = rows.indexAfter(parent);

    // The trunk runs through the rows of assistants, be they this parent's or another's.
    let trunk: TidyNode = place;
    const last = reports.length ? next - 1 : rows.indexOf(assistants.at(-1)!);
    for (let row = rows.indexOf(parent) + 1; row <= last; row++)
      trunk = this.#passRow(
        trunk,
        trunk === place ? exit : 0,
        assistants.filter((card) => rows.indexOf(card) === row),
      );
    if (columns === 2 && reports.length > 2 * this.#columns!.mostRows) this.#stackInBlocks(trunk, reports, place);
    else if (columns) this.#stack(trunk, reports, columns, exit, trunk === place ? exit : 0);
    else if (reports.length) trunk.children = reports.map((card) => this.#lower(card, next, place));
  }

  /** Takes a trunk one row further, between at most two assistants. */
  #passRow(above: TidyNode, by: number, assistants: Card[]): TidyNode {
    const breadth = assistants.length ? Math.max(0, 2 * (this.#stub + 6 - this.#spacing.siblingGap)) : CORRIDOR;
    const trunk = hang(above, spacer(breadth), by);
    const places = assistants.map((card) => this.places.get(card)!);
    above.children = [...places.slice(0, -1), trunk, ...places.slice(-1)];
    for (const place of places) this.#besideTrunks.push({ place, trunk, trunkAt: 0 });
    return trunk;
  }

  /** What stands for a card in its family's row: the card, or the corridor down to its lower level. */
  #lower(card: Card, familyRow: number, parent: Place): TidyNode {
    const rows = this.#rows;
    const place = this.places.get(card)!;
    const lead = rows.endOf(familyRow - 1) - parent.start - parent.length;
    const tail = place.start - rows.all[familyRow].start + this.#spacing.labelRoom.along;
    if (lead || tail) place.offsets = { ...STRAIGHT, lead, tail };
    place.margin = Math.max(0, this.#spacing.labelBreadthOf(card) - place.breadth);
    place.breadth += place.margin;
    let top: TidyNode = place;
    for (let row = rows.indexOf(card); row > familyRow; row--) {
      const corridor = spacer(CORRIDOR);
      hang(corridor, top);
      top = corridor;
    }
    return top;
  }

  /** Hangs cards beside several trunks, to which the lines branch in the gap above them. */
  #stackInBlocks(above: TidyNode, cards: Card[], parent: Place): void {
    const rows = this.#rows;
    const row = rows.indexOf(cards[0]);
    const count = Math.ceil(cards.length / (2 * this.#columns!.mostRows));
    const size = 2 * Math.ceil(cards.length / count / 2);
    const blocks: TidyNode[] = [];
    for (let start = 0; start < cards.length; start += size) {
      const holder = spacer(0);
      this.#stack(holder, cards.slice(start, start + size), 2, 0, 0);
      blocks.push(holder.children[0]);
    }
    above.children = blocks;
    const lead = rows.endOf(row - 1) - parent.start - parent.length;
    for (const place of cards.map((card) => this.places.get(card)!))
      place.offsets = { ...place.offsets, lead, tail: place.start - rows.all[row].start };
  }

  /** Hangs cards beside a trunk that lies `by` from the middle of `above`. The first column is filled first. */
  #stack(above: TidyNode, cards: Card[], columns: number, exit: number, by: number): void {
    const rows = this.#rows;
    const places = cards.map((card) => this.places.get(card)!);
    const most = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
    const breadth = most(places.map((place) => place.breadth));
    const overhang = most(cards.map(({ size }) => size.overhang ?? 0));
    const pitch = most(places.map((place) => place.length)) + this.#spacing.siblingGap + overhang;
    const count = Math.ceil(cards.length / columns);
    const blockBreadth = columns * (breadth + this.#stub);
    const trunkAt = columns === 1 ? -blockBreadth / 2 : 0;
    const block = hang(above, spacer(blockBreadth), by - trunkAt);
    places.forEach((place, index) => {
      const side = columns === 2 && index < count ? -1 : 1;
      if (this.#spacing.stretches(cards[index])) place.breadth = breadth;
      place.start += (index % count) * pitch;
      place.offset = trunkAt + side * (this.#stub + place.breadth / 2);
      place.isStacked = true;
      place.offsets = { ...STRAIGHT, exit };
      this.#besideTrunks.push({ place, trunk: block, trunkAt });
    });

    // The lines to a row run in the gap before it, so a block that reaches into that gap takes its place in the row.
    const first = rows.indexOf(cards[0]);
    const end = rows.all[first].start + count * pitch - this.#spacing.siblingGap;
    let below = block;
    for (let row = first + 1; row < rows.all.length && rows.endOf(row - 1) < end; row++)
      below = hang(below, spacer(blockBreadth));
  }

  get extent(): Extent {
    const { width, height } = boundsOf(
      [...this.places.values()].map(({ start, length, offset, breadth }) => ({
        x: start,
        y: offset - breadth / 2,
        width: length,
        height: breadth,
      })),
    );
    return { along: width, across: height };
  }
}
