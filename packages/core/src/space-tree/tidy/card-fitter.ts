import { cardsUnder, STRAIGHT, type Card } from '../cards/card.js';
import { extentOf, gapsOf, growthFor, NO_GROWTH, type Extent, type Growth } from '../growth.js';
import { angleOf, type LayoutState, type SpacingOptions } from '../layout.js';
import { SideLayout, type Columns, type Place, type Spacing } from './side-layout.js';
import type { ChildAlign } from './tidy.js';

/** When families of leaves hang in columns. */
export type Stacking = 'auto' | 'leaves' | 'none';

export interface TidyLayoutOptions extends SpacingOptions {
  twoSided?: boolean;
  childAlign?: ChildAlign;
  stack?: Stacking;
}

/** Ways to stack, the best first. */
const STACKINGS: Columns[] = [
  { mostInOne: 6, mostRows: Infinity },
  { mostInOne: 12, mostRows: Infinity },
  { mostInOne: Infinity, mostRows: Infinity },
  { mostInOne: 2, mostRows: 5 },
  { mostInOne: 2, mostRows: 3 },
];
/** A larger tree fits in no way, so the ways are not compared. */
const MOST_TO_COMPARE = 2000;

/** The two sides of the top card, and the scale at which they would just fit the room. */
interface Proposal {
  sides: SideLayout[];
  columns?: Columns;
  /** In each direction. */
  scales: Extent;
  scale: number;
}

/** Chooses how to arrange cards in their room, and turns the result the right way. */
export class CardFitter {
  readonly horizontal: boolean;
  readonly #options: TidyLayoutOptions;
  readonly #state: LayoutState;
  readonly #spacing: Spacing;
  readonly #angle: number;

  constructor(options: TidyLayoutOptions, state: LayoutState) {
    const { childAlign } = options;
    const { edgeLabel = { width: 0, height: 0 }, stretches = () => false } = state;
    this.#options = options;
    this.#state = state;
    this.#angle = angleOf(options);
    this.horizontal = this.#angle % Math.PI === 0;
    this.#spacing = {
      ...gapsOf(options),
      align: childAlign === 'start' || childAlign === 'end' ? childAlign : 'center',
      horizontal: this.horizontal,
      labelRoom: extentOf(edgeLabel, this.horizontal),
      labelBreadthOf: ({ node, more }) => (!this.horizontal && !more && state.labelWidthOf?.(node)) || 0,
      stretches,
    };
  }

  /** The top card's children, as one family or as one for each side. Assistants stay on the first. */
  #sidesOf({ parent, children }: Card): Card[][] {
    const reports = this.#options.twoSided && !parent ? children.filter(({ rank }) => !rank) : [];
    const opposite = new Set(reports.slice(Math.ceil(reports.length / 2)));
    return opposite.size ? [children.filter((card) => !opposite.has(card)), [...opposite]] : [children];
  }

  #propose(top: Card, columns: Columns | undefined, growth: Extent): Proposal {
    const spacing = { ...this.#spacing, ...gapsOf(this.#options, growth) };
    const sides = this.#sidesOf(top).map((family) => new SideLayout(top, family, spacing, columns));
    if (!this.#state.room) return { sides, columns, scales: NO_GROWTH, scale: 1 };
    const room = extentOf(this.#state.room, this.horizontal);
    const extents = sides.map(({ extent }) => extent);
    const shared = (sides.length - 1) * extentOf(top.size, this.horizontal).along;
    const along = room.along / extents.reduce((sum, extent) => sum + extent.along, -shared);
    const across = Math.min(...extents.map((extent) => room.across / extent.across));
    return { sides, columns, scales: { along, across }, scale: Math.min(along, across) };
  }

  /** The first way that fits, or else the one that comes nearest. */
  #best(top: Card, growth = NO_GROWTH): Proposal {
    const { stack } = this.#options;
    const mayStack = stack === 'auto' && !this.horizontal;
    const ways = stack === 'leaves' ? STACKINGS : [undefined, ...(mayStack ? STACKINGS : [])];
    if (ways.length > 1 && cardsUnder(top).length > MOST_TO_COMPARE) return this.#propose(top, STACKINGS[0], growth);
    let best = this.#propose(top, ways[0], growth);
    for (const way of ways.slice(1)) {
      if (best.scale >= 1) break;
      const other = this.#propose(top, way, growth);
      if (other.scale > best.scale) best = other;
    }
    return best;
  }

  /** By how much a card and what is open below it would have to shrink to fit the room. */
  scaleToFit(top: Card): number {
    return Math.min(1, this.#best(top).scale);
  }

  /** How far a tree can grow within reason, and still leave some of the room free. */
  growthFor(top: Card, mayEnlarge: boolean): Growth {
    const plain = this.#best(top);
    const scalesAt = (gaps: Extent): Extent =>
      (gaps === NO_GROWTH ? plain : this.#propose(top, plain.columns, gaps)).scales;
    const growth = growthFor(scalesAt, this.horizontal, mayEnlarge);
    return this.#best(top, growth).columns === plain.columns ? growth : { ...NO_GROWTH, scale: growth.scale };
  }

  /** Gives a card and all that is open below it their places, with its centre at the origin. */
  place(top: Card, growth: Growth): void {
    this.#best(top, growth).sides.forEach(({ places }, index) => {
      for (const [card, place] of places) if (!index || card !== top) this.#turn(card, place, index ? -1 : 1);
    });
  }

  #turn(card: Card, place: Place, side: Card['side']): void {
    const { horizontal } = this;
    const angle = this.#angle + (side > 0 ? 0 : Math.PI);
    const forward = Math.round(Math.cos(angle) + Math.sin(angle));
    const mirror = this.#state.rtl && !horizontal ? -1 : 1;
    const along = (place.start + place.length / 2) * forward;
    const across = place.offset * mirror;
    card.width = horizontal ? place.length : place.breadth - place.margin;
    card.height = horizontal ? place.breadth : place.length;
    card.x = (horizontal ? along : across) - card.width / 2;
    card.y = (horizontal ? across : along) - card.height / 2;
    card.side = side;
    card.angle = angle;
    card.isStacked = place.isStacked;
    // Offsets measure to the right of the direction in which a line runs.
    const right = horizontal ? forward : -forward * mirror;
    const { offsets } = place;
    card.offsets =
      offsets === STRAIGHT ? offsets : { ...offsets, exit: offsets.exit * right, aside: offsets.aside * right };
  }
}
