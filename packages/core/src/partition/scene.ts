import type { Arc, Box, Point, Size } from '../geometry.js';
import type { Label } from '../scene/label.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Scene } from '../scene/scene.js';
import type { PathSink, Surface } from '../scene/surface.js';
import type { Block, TextRoom } from '../scene/tile-text.js';

/** Where a mark is, in shares of the chart: `start` to `end` along its level, and `near` to `far` from the top node. */
export interface Span {
  start: number;
  end: number;
  near: number;
  far: number;
}

/** A label as it is set, before it has a place. */
export interface SetLabel extends Block {
  direction?: Direction;
}

/** How text lies in a sector: along the ring, along the radius, or level. */
export type Direction = 'ring' | 'spoke' | 'level';

/** A name beyond the rim of a sunburst, and the line that leads to it. Both are in px of the view. */
export interface Callout {
  label: Label;
  leader: Point[];
  paint: Paint;
}

export class SliceMark extends Mark {
  span!: Span;
  /** The part of the view that the whole chart takes. */
  field!: Box;
  shape!: PartitionShape;
  setLabel?: SetLabel = undefined;
  callout?: Callout = undefined;
  /** It has children that there is no level for. */
  goesDeeper = false;
}

export interface PartitionScene extends Scene<SliceMark> {
  shape: PartitionShape;
  field: Box;
  /** The colour of the lines between marks. */
  ground: string;
  rtl: boolean;
  /** The total, in a centre that no node takes. */
  total?: Label;
  /** Shows which part of a chart that scrolls is in view. */
  thumb?: Box & { paint: Paint };
}

/** What there is room for in a mark: a box for text, and how it would lie. */
export interface Room extends TextRoom {
  direction?: Direction;
}

/** All in which a sunburst differs from an icicle. `field` is the part of the view that the whole chart takes. */
export interface PartitionShape {
  /** Shapes with the same key can move into each other. */
  readonly key: string;
  /** On a right-to-left page, siblings run the other way. */
  readonly mirrors: boolean;
  /** The px that a level needs to be read. */
  readonly leastBand: number;
  /** Whatever its area, a slice of fewer px cannot be told from its neighbours. */
  readonly leastLength: number;
  /** Levels beyond those that the box has room for are reached by scrolling. */
  readonly scrolls: boolean;
  /** The px of every level, if the page has set that. */
  readonly levelSize?: number;
  /** Leaves may be named beyond its rim. */
  readonly hasCallouts?: boolean;
  /** The field of a chart at rest that is so many px deep, with the top node's side on that of the view. */
  fieldOf(depth: number, view: Size): Box;
  /** The px from the top node's side to the far side of the last level. */
  depthOf(field: Size): number;
  /** The px along a level at a depth, from 0 to 1. */
  lengthAt(depth: number, field: Size): number;
  /** The share of the depth that the top node takes, above so many levels. */
  topShare(levels: number, isDrawn: boolean): number;
  boundsOf(span: Span, field: Box): Box;
  trace(sink: PathSink, span: Span, field: Box): void;
  fill(surface: Surface, mark: SliceMark, paint: Paint): void;
  contains(mark: SliceMark, point: Point): boolean;
  /** The boxes that text could take, the better first. */
  roomsIn(mark: SliceMark, view: Size): Room[];
  /** An upright box for HTML, in px of the view. */
  uprightRoom(mark: SliceMark, view: Size): Box;
  /** Where a label goes, from the mark's corner. */
  place(label: SetLabel, mark: SliceMark, view: Size, rtl: boolean): Label;
  arcOf?(mark: SliceMark): Arc;
}

/** The px beyond the last level, for the sign that a branch goes deeper. */
export const RIM = 6;
