import { atLeast, type Size } from '../geometry.js';
import { cardsUnder, STRAIGHT, type Card } from './card.js';
import { Seating, type Extent, type Seat, type Spacing } from './seating.js';
import type { ChildAlign } from './tidy.js';

/** The side on which the root lies. */
export type Orientation = 'left' | 'right' | 'top' | 'bottom';

/** When families of leaves hang in columns. */
export type Stacking = 'auto' | 'leaves' | 'none';

export interface PlacementOptions {
  orientation?: Orientation;
  twoSided?: boolean;
  siblingGap?: number;
  subtreeGap?: number;
  levelGap?: number;
  childAlign?: ChildAlign;
  stack?: Stacking;
}

/** What the picture adds to the options. */
export interface PlacementState {
  /** What the tree should fit in. */
  room?: Size;
  rtl?: boolean;
  /** The size of the largest label of an edge. */
  edgeLabel?: Size;
  /** Whether a card may be made as large as its neighbours. */
  stretches?(card: Card): boolean;
}

const ANGLES: Record<Orientation, number> = { left: 0, top: Math.PI / 2, right: Math.PI, bottom: -Math.PI / 2 };

/** Ways to stack, widest first: the largest family that gets only one column. */
const COLUMN_LIMITS = [6, 12, Infinity];
/** A larger tree fits in no way, so the ways are not compared. */
const MOST_TO_COMPARE = 2000;

/** The two sides of the top card, and by how much they would have to shrink to fit the room. */
interface Proposal {
  sides: Seating[];
  scale: number;
}

/** Chooses how to arrange cards in their room, and turns the result the right way. */
export class Placement {
  readonly horizontal: boolean;
  readonly #options: PlacementOptions;
  readonly #state: PlacementState;
  readonly #spacing: Spacing;
  readonly #angle: number;

  constructor(options: PlacementOptions, state: PlacementState) {
    const { childAlign, orientation = 'left' } = options;
    const { edgeLabel = { width: 0, height: 0 }, stretches = () => false } = state;
    this.#options = options;
    this.#state = state;
    this.#angle = Object.hasOwn(ANGLES, orientation) ? ANGLES[orientation] : 0;
    this.horizontal = this.#angle % Math.PI === 0;
    this.#spacing = {
      siblingGap: atLeast(0, options.siblingGap, 8),
      subtreeGap: atLeast(0, options.subtreeGap, 16),
      levelGap: atLeast(0, options.levelGap, 48),
      align: childAlign === 'start' || childAlign === 'end' ? childAlign : 'center',
      horizontal: this.horizontal,
      labelRoom: this.#extentOf(edgeLabel),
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

  #propose(top: Card, mostInColumn?: number): Proposal {
    const sides = this.#sidesOf(top).map((family) => new Seating(top, family, this.#spacing, mostInColumn));
    if (!this.#state.room) return { sides, scale: 1 };
    const room = this.#extentOf(this.#state.room);
    const extents = sides.map(({ extent }) => extent);
    const shared = (sides.length - 1) * this.#extentOf(top.size).along;
    const along = extents.reduce((sum, extent) => sum + extent.along, -shared);
    return { sides, scale: Math.min(1, room.along / along, ...extents.map(({ across }) => room.across / across)) };
  }

  /** The first way that fits, or else the one that comes nearest. */
  #best(top: Card): Proposal {
    const { stack } = this.#options;
    const mayStack = stack === 'auto' && !this.horizontal;
    const ways = stack === 'leaves' ? COLUMN_LIMITS : [undefined, ...(mayStack ? COLUMN_LIMITS : [])];
    if (ways.length > 1 && cardsUnder(top).length > MOST_TO_COMPARE) return this.#propose(top, COLUMN_LIMITS[0]);
    let best = this.#propose(top, ways[0]);
    for (const way of ways.slice(1)) {
      if (best.scale === 1) break;
      const other = this.#propose(top, way);
      if (other.scale > best.scale) best = other;
    }
    return best;
  }

  /** By how much a card and what is open below it would have to shrink to fit the room. */
  scaleToFit(top: Card): number {
    return this.#best(top).scale;
  }

  /** Gives a card and all that is open below it their places, with its centre at the origin. */
  place(top: Card): void {
    this.#best(top).sides.forEach(({ seats }, index) => {
      for (const [card, seat] of seats) if (!index || card !== top) this.#seat(card, seat, index ? -1 : 1);
    });
  }

  #seat(card: Card, seat: Seat, side: Card['side']): void {
    const { horizontal } = this;
    const angle = this.#angle + (side > 0 ? 0 : Math.PI);
    const forward = Math.round(Math.cos(angle) + Math.sin(angle));
    const mirror = this.#state.rtl && !horizontal ? -1 : 1;
    const along = (seat.start + seat.length / 2) * forward;
    const across = seat.offset * mirror;
    card.width = horizontal ? seat.length : seat.breadth;
    card.height = horizontal ? seat.breadth : seat.length;
    card.x = (horizontal ? along : across) - card.width / 2;
    card.y = (horizontal ? across : along) - card.height / 2;
    card.side = side;
    card.angle = angle;
    card.isStacked = seat.isStacked;
    // A course measures to the right of the direction in which it runs.
    const right = horizontal ? forward : -forward * mirror;
    const { course } = seat;
    card.course = course === STRAIGHT ? course : { ...course, exit: course.exit * right, aside: course.aside * right };
  }
}
