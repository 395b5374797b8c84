import type { Edge, LinkedScene } from '../edges/edge.js';
import type { Shape } from '../edges/symbols.js';
import type { Point } from '../geometry.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { TextRun } from '../scene/text.js';

/** A small figure beside the label, measured like it. */
export interface Badge {
  outline: Point[];
  paint: Paint;
  run: TextRun;
}

export class CardMark extends Mark {
  /** What is drawn in place of the rectangle, with its centre measured like the label. */
  symbol?: Point & { shape: Shape } = undefined;
  badge?: Badge = undefined;
}

export interface TreeEdge extends Edge<CardMark> {
  /** The direction in which it leaves the source. */
  angle: number;
  /** How far it runs before it may turn. */
  lead: number;
}

export type SpaceTreeScene = LinkedScene<CardMark, TreeEdge>;
