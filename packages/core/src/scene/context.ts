import type { Coloring } from '../color/coloring.js';
import type { Formats } from '../data/number-formats.js';
import type { Size } from '../geometry.js';
import type { Status } from '../model/comparison.js';
import type { RestOf } from '../model/merged.js';
import type { Sort } from '../model/order.js';
import type { Matches } from '../model/search.js';
import type { Tree } from '../model/tree.js';
import type { DetailWriter } from './detail.js';
import type { Mark } from './mark.js';
import type { Paint } from './paint.js';
import type { Picture } from './picture.js';
import type { Styler } from './styler.js';
import type { Surface } from './surface.js';
import type { Measure } from './text.js';

/** A label is text, nothing, or HTML of which a chart knows only the size. */
export type LabelContent = string | null | Size;

/** Draws over a mark. */
export type Badge = (surface: Surface, mark: Mark) => void;

/** How a chart with edges shows what has changed since a baseline. */
export interface Badges {
  /** The paint of a removed node. */
  ghost: Paint;
  /** The nodes that have a status. */
  changed: readonly number[];
  /** How many of those some branches hold, with their tops. */
  changesIn(tops: readonly number[]): number;
  onCard(status: Status | null, hidden: number): Badge;
  onDot(status: Status | null, hidesChanges: boolean): Badge;
}

/** The part of a chart that one sheet of paper shows. */
export interface SheetPart {
  top: number;
  /** In a tree: the nodes below the top that get a card. */
  nodes?: ReadonlySet<number>;
  /** Whether a node has its card on another sheet, so that its name stands in for it here. */
  isEcho?(node: number): boolean;
  /** Says where a branch goes on. */
  noteOf?(node: number): string;
}

/** How a plan for an export or for paper differs from the one on screen. */
export interface Copy {
  /** It has no toggles. */
  isPlain?: boolean;
  /** It has all that is open on screen, with no "N more" for a wide family. */
  isWhole?: boolean;
  /** A small tree is enlarged up to this scale to fill its room. */
  mostScale?: number;
  sheet?: SheetPart;
}

/** What every chart is drawn from, apart from its own options and the camera. */
export interface ChartContext {
  /** What the filters have left of the model. */
  tree: Tree;
  size: Size;
  /** Present if the plan is not for the screen. Making it must leave the element as it is. */
  copy?: Copy;
  current: number;
  /** Undefined for the chart's default, as is `sort`. */
  levels?: number;
  sort?: Sort;
  styler: Styler;
  coloring: Coloring;
  formats: Formats;
  measure: Measure;
  /** Present in a chart of areas that draws only the largest children. */
  restOf?: RestOf;
  /** Marks keep their neighbours as the values change. */
  isStable?: boolean;
  /** Present in a chart with edges that has a comparison. */
  badgesFor?(context: ChartContext): Badges;
  matches?: Matches;
  /** Gives the matches that the user is after. Present with a query, also where that is a filter. */
  sought?(): number[];
  selected?: ReadonlySet<number>;
  /** The part names that `class-field` gives, each after a space. */
  classesOf?(node: number): string;
  /** Out of view, HTML is not made and its size may be a guess. `NO_NODE`, for an "N more" mark, gives '' or null. */
  labelOf(node: number, inView: boolean): LabelContent;
  /** Without it, `labelOf` gives only text or nothing. */
  mayHaveHtml?: boolean;
  detailOf: DetailWriter;
  /** Whether the node is known to have children that are not loaded. */
  hasUnloaded(node: number): boolean;
  /** How many of a node's children are known not to be loaded. Infinity stands for a further page of unknown length. */
  unloadedOf?(node: number): number;
  /** The data says how many children each node has, loaded or not. */
  statesChildCounts?: boolean;
  /** Present if the chart has an `image-field`. */
  pictureAt?(url: string): Picture;
  moreText(count: number): string;
}
