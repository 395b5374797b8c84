import type { Edge, LinkedScene } from '../edges/edge.js';
import type { Portrait } from '../edges/portrait.js';
import type { Shape } from '../edges/symbols.js';
import type { Box, Point } from '../geometry.js';
import type { Badge } from '../scene/context.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Offsets } from './cards/card.js';
import type { Toggle } from './cards/toggle.js';

export interface Trim {
  accent: Box & { paint: Paint };
  face?: Box & { portrait: Portrait };
}

const ACROSS = { x: 1, y: 0 };

export class CardMark extends Mark {
  /** What is drawn in place of the rectangle, with its centre measured like the label. */
  symbol?: Point & { shape: Shape } = undefined;
  toggle?: Toggle = undefined;
  badge?: Badge = undefined;
  /** What a card of an organisation chart has besides its text, measured like the label. */
  trim?: Trim = undefined;
  /** The direction in which its later siblings lie. */
  flow: Point = ACROSS;
}

export interface TreeEdge extends Edge<CardMark> {
  /** The direction in which it leaves the source. */
  angle: number;
  offsets: Offsets;
  /** It starts at the rim of its source's toggle, which would hide an arrowhead, and which the hover must not paint over. */
  clearsToggle?: boolean;
  /** As in `Line`. */
  passes?: Box[];
  turn?: number;
  /** The corners of a dotted line, which has no other course. */
  via?: Point[];
}

export type SpaceTreeScene = LinkedScene<CardMark, TreeEdge>;
