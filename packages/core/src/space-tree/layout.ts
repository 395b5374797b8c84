import type { Box, Size } from '../geometry.js';
import type { Sort } from '../model/order.js';
import type { Link } from '../model/tree.js';
import type { More } from '../scene/mark.js';
import type { ItemTree } from '../scene/plan.js';
import type { Card, CardSize, ChildRange, Offsets } from './cards/card.js';
import type { Growth } from './growth.js';

// What the two layouts of a space tree have in common: the tidy one, and the layered one for several parents.

/** The side on which the root lies. */
export type Orientation = 'left' | 'right' | 'top' | 'bottom';

export interface SpacingOptions {
  orientation?: Orientation;
  siblingGap?: number;
  subtreeGap?: number;
  levelGap?: number;
  maxChildren?: number;
}

/** What the picture adds to the options. */
export interface LayoutState {
  /** The node whose subtree is laid out. Defaults to the root. */
  top?: number;
  current: number;
  /** The open nodes. Without it, those on the way to `current` are open, and `levels` below it. */
  expanded?: ReadonlySet<number>;
  /** If given, other children get no card. */
  only?: ReadonlySet<number>;
  levels: number;
  /** What the tree should fit in. */
  room?: Size;
  /** If given, no more of those levels open than fit the room at this scale. */
  leastScale?: number;
  /** Beyond those levels, as many branches open as fit. */
  opensMore?: boolean;
  /** How far the tree has grown, or that it is to find that out, and whether it may then be enlarged too. */
  growth?: Growth | { mayEnlarge(): boolean };
  /** Families in which the user has opened an "N more". */
  windows?: ReadonlyMap<number, ChildRange>;
  /** Nodes besides `current` that a wide family must not fold away. */
  pinned?: readonly number[];
  sort?: Sort;
  rtl?: boolean;
  /** The size of the largest label of an edge. */
  edgeLabel?: Size;
  /** As in `ChartContext`. */
  unloadedOf?(node: number): number;
  labelWidthOf?(node: number): number;
  sizeOf(node: number, more?: More): CardSize;
  /** Whether a card may be made as large as its neighbours. */
  stretches?(card: Card): boolean;
  isAssistant?(node: number): boolean;
  /** The level that `level-field` puts a node on, counted from the root of the data. */
  levelOf?(node: number): number | undefined;
}

/** A line that leads to a card. */
export interface Line {
  source: Card;
  link: Link;
  /** The direction in which it leaves. */
  angle: number;
  offsets: Offsets;
  /** Where it crosses the levels between, as boxes without breadth. */
  passes?: Box[];
  /** It joins partners, side by side. */
  isBeside?: boolean;
  /** Where its label lies, in px before its end. Default: right there. */
  labelAt?: number;
  /** As a step, it turns by this share of the gap beyond the gap's middle. */
  turn?: number;
}

export interface Layout {
  /** Each after the one that it hangs from. The first is the top one, or the undrawn parent of several roots. */
  readonly cards: Card[];
  readonly byNode: ReadonlyMap<number, Card>;
  readonly horizontal: boolean;
  readonly growth: Growth;
  readonly items: ItemTree;
  /** All of a parent's children, in the order in which a wide family is paged. */
  childrenOf(parent: number): readonly number[];
  linesTo(card: Card): Line[];
  /** Partners that could not stand side by side. */
  readonly farPartners?: Link[];
  /** Links that cross so many levels that they have no line here. */
  readonly farParents?: Link[];
}

const ANGLES: Record<Orientation, number> = { left: 0, top: Math.PI / 2, right: Math.PI, bottom: -Math.PI / 2 };

/** The direction in which a tree grows. */
export const angleOf = ({ orientation = 'left' }: SpacingOptions): number =>
  Object.hasOwn(ANGLES, orientation) ? ANGLES[orientation] : 0;

/** Leaves out of each family the children that are to get no card. */
export const restricted = (childrenOf: Layout['childrenOf'], { only }: LayoutState): Layout['childrenOf'] =>
  only ? (parent) => childrenOf(parent).filter((child) => only.has(child)) : childrenOf;
