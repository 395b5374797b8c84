import { atLeast, clamp, lerp, type Size } from '../../geometry.js';
import { cardsUnder, STRAIGHT, type Card } from '../cards/card.js';
import { SideLayout, type Extent, type Place, type Spacing } from './side-layout.js';
import type { ChildAlign } from './tidy.js';

/** The side on which the root lies. */
export type Orientation = 'left' | 'right' | 'top' | 'bottom';

/** When families of leaves hang in columns. */
export type Stacking = 'auto' | 'leaves' | 'none';

export interface ArrangeOptions {
  orientation?: Orientation;
  twoSided?: boolean;
  siblingGap?: number;
  subtreeGap?: number;
  levelGap?: number;
  childAlign?: ChildAlign;
  stack?: Stacking;
}

/** What the picture adds to the options. */
export interface ArrangeState {
  /** What the tree should fit in. */
  room?: Size;
  rtl?: boolean;
  /** The size of the largest label of an edge. */
  edgeLabel?: Size;
  labelWidthOf?(node: number): number;
  /** Whether a card may be made as large as its neighbours. */
  stretches?(card: Card): boolean;
}

const ANGLES: Record<Orientation, number> = { left: 0, top: Math.PI / 2, right: Math.PI, bottom: -Math.PI / 2 };

/** Ways to stack, the best first: the largest family that gets only one column. */
const COLUMN_LIMITS = [6, 12, Infinity, 2];
const GAPS = { sibling: 8, subtree: 16, level: 48 };
/** The most by which a small tree is enlarged, and by which its gaps grow along its levels and across them. */
const MOST_GROWTH = { scale: 1.35, along: 2.6, across: 2 };
/** It grows to this share of its room. */
const FILL = 0.92;
/** A larger tree fits in no way, so the ways are not compared. */
const MOST_TO_COMPARE = 2000;

/** By how much a small tree has grown into its room: all of it, and then its gaps along the levels and across them. */
export interface Growth extends Extent {
  scale: number;
}

export const NO_GROWTH: Growth = { scale: 1, along: 1, across: 1 };

/** The two sides of the top card, and the scale at which they would just fit the room. */
interface Proposal {
  sides: SideLayout[];
  mostInColumn?: number;
  /** In each direction. */
  scales: Extent;
  scale: number;
}

/** Chooses how to arrange cards in their room, and turns the result the right way. */
export class Arranger {
  readonly horizontal: boolean;
  readonly #options: ArrangeOptions;
  readonly #state: ArrangeState;
  readonly #spacing: Spacing;
  readonly #angle: number;

  constructor(options: ArrangeOptions, state: ArrangeState) {
    const { childAlign, orientation = 'left' } = options;
    const { edgeLabel = { width: 0, height: 0 }, stretches = () => false } = state;
    this.#options = options;
    this.#state = state;
    this.#angle = Object.hasOwn(ANGLES, orientation) ? ANGLES[orientation] : 0;
    this.horizontal = this.#angle % Math.PI === 0;
    this.#spacing = {
      siblingGap: atLeast(0, options.siblingGap, GAPS.sibling),
      subtreeGap: atLeast(0, options.subtreeGap, GAPS.subtree),
      levelGap: atLeast(0, options.levelGap, GAPS.level),
      align: childAlign === 'start' || childAlign === 'end' ? childAlign : 'center',
      horizontal: this.horizontal,
      labelRoom: this.#extentOf(edgeLabel),
      labelBreadthOf: ({ node, more }) => (!this.horizontal && !more && state.labelWidthOf?.(node)) || 0,
      stretches,
    };
  }

  #extentOf({ width, height }: Size): Extent {
    return this.horizontal ? { along: width, across: height } : { along: height, across: width };
  }

  /** The top card's children, as one family or as one for each side. Assistants stay on the first. */
  #sidesOf({ parent, children }: Card): Card[][] {
    const reports = this.#options.twoSided && !parent ? children.filter(({ rank }) => !rank) : [];
    const opposite = new Set(reports.slice(Math.ceil(reports.length / 2)));
    return opposite.size ? [children.filter((card) => !opposite.has(card)), [...opposite]] : [children];
  }

  /** Gaps that the page has set stay as they are. */
  #spacingFor({ along, across }: Extent): Spacing {
    const { siblingGap, subtreeGap, levelGap } = this.#spacing;
    const isUsual = siblingGap === GAPS.sibling && subtreeGap === GAPS.subtree;
    return {
      ...this.#spacing,
      ...(isUsual && { siblingGap: siblingGap * across, subtreeGap: subtreeGap * across }),
      ...(levelGap === GAPS.level && { levelGap: levelGap * along }),
    };
  }

  #propose(top: Card, mostInColumn: number | undefined, growth: Extent): Proposal {
    const spacing = this.#spacingFor(growth);
    const sides = this.#sidesOf(top).map((family) => new SideLayout(top, family, spacing, mostInColumn));
    if (!this.#state.room) return { sides, mostInColumn, scales: NO_GROWTH, scale: 1 };
    const room = this.#extentOf(this.#state.room);
    const extents = sides.map(({ extent }) => extent);
    const shared = (sides.length - 1) * this.#extentOf(top.size).along;
    const along = room.along / extents.reduce((sum, extent) => sum + extent.along, -shared);
    const across = Math.min(...extents.map((extent) => room.across / extent.across));
    return { sides, mostInColumn, scales: { along, across }, scale: Math.min(along, across) };
  }

  /** The first way that fits, or else the one that comes nearest. */
  #best(top: Card, growth = NO_GROWTH): Proposal {
    const { stack } = this.#options;
    const mayStack = stack === 'auto' && !this.horizontal;
    const ways = stack === 'leaves' ? COLUMN_LIMITS : [undefined, ...(mayStack ? COLUMN_LIMITS : [])];
    if (ways.length > 1 && cardsUnder(top).length > MOST_TO_COMPARE)
      return this.#propose(top, COLUMN_LIMITS[0], growth);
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
    const scale = mayEnlarge ? clamp(plain.scale * FILL, 1, MOST_GROWTH.scale) : 1;
    // Rows are joined by steps, which look lost in a wide gap.
    const limits = this.horizontal ? MOST_GROWTH : { ...MOST_GROWTH, along: 1.4 };
    const widest = this.#propose(top, plain.mostInColumn, limits);
    // The extent is about linear in the gaps.
    const spread = (axis: keyof Extent): number => {
      const [least, most] = [plain, widest].map(({ scales }) => 1 / scales[axis]);
      return lerp(1, limits[axis], clamp((FILL / scale - least) / (most - least), 0, 1) || 0);
    };
    const growth = { scale, along: spread('along'), across: spread('across') };
    return this.#best(top, growth).mostInColumn === plain.mostInColumn ? growth : { ...NO_GROWTH, scale };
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
    // A course measures to the right of the direction in which it runs.
    const right = horizontal ? forward : -forward * mirror;
    const { offsets } = place;
    card.offsets =
      offsets === STRAIGHT ? offsets : { ...offsets, exit: offsets.exit * right, aside: offsets.aside * right };
  }
}
