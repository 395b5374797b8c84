import type { Edge, LinkedScene } from '../edges/edge.js';
import type { Portrait } from '../edges/portrait.js';
import type { Shape } from '../edges/symbols.js';
import { contains, type Box, type Point } from '../geometry.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { TextRun } from '../scene/text.js';
import type { Course } from './card.js';

/** A small figure beside the label, measured like it. */
export interface Badge {
  /** Where a click counts as one on it. */
  box: Box;
  outline: Point[];
  paint: Paint;
  run: TextRun;
}

export interface Trim {
  accent: Box & { paint: Paint };
  face?: Box & { portrait: Portrait };
}

const ACROSS = { x: 1, y: 0 };

export class CardMark extends Mark {
  /** What is drawn in place of the rectangle, with its centre measured like the label. */
  symbol?: Point & { shape: Shape } = undefined;
  badge?: Badge = undefined;
  /** What a card of an organisation chart has besides its text, measured like the label. */
  trim?: Trim = undefined;
  /** The direction in which its later siblings lie. */
  flow: Point = ACROSS;
}

/** Whether a point of the view is on the figure that opens and closes a card. */
export function isOnToggle(mark: Mark, { x, y }: Point): boolean {
  const { badge, scale } = mark as CardMark;
  return !!badge && contains(badge.box, (x - mark.x) / scale, (y - mark.y) / scale);
}

export interface TreeEdge extends Edge<CardMark> {
  /** The direction in which it leaves the source. */
  angle: number;
  course: Course;
  /** The corners of a dotted line, which has no other course. */
  via?: Point[];
}

export type SpaceTreeScene = LinkedScene<CardMark, TreeEdge>;
