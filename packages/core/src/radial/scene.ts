import type { Edge, LinkedScene } from '../edges/edge.js';
import type { Portrait } from '../edges/portrait.js';
import type { Shape } from '../edges/symbols.js';
import type { Box, Point } from '../geometry.js';
import type { Badge } from '../scene/context.js';
import { labelBox } from '../scene/label.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';

export class DotMark extends Mark {
  shape!: Shape;
  /** It is painted as part of a band, where the scene has bands. */
  inBand = false;
  /** It has a label where its neighbours have none, so it stands clear of them. */
  isSingledOut = false;
  /** Its edges have arrowheads, which a label along the radius leaves free. */
  hasArrows = false;
  /** It lies on a lit route, so its label has a plate behind it. */
  isOnRoute = false;
  /** It does not lie on its ring, so its edges are straight. */
  isOffRing = false;
  /** It is collapsed, and a click opens it. */
  isClosed = false;
  /** Its label lies in its place, so the dot is drawn only while it has none. */
  isBare = false;
  portrait?: Portrait = undefined;
  badge?: Badge = undefined;
}

/** The box of a label that stands for its dot. */
export const boxOfBare = (mark: DotMark): Box | undefined => (mark.isBare ? labelBox(mark) : undefined);

export interface RadialEdge extends Edge<DotMark> {
  /** It is no part of the spanning tree. */
  cross: boolean;
  /** It is part of a lit route, which runs through no name. */
  isOnRoute?: boolean;
  /** How far its control point lies to its right, as a share of its length. */
  bow: number;
  /** It lies less than a pixel from its neighbours, with which it is painted as one fan from this end. */
  fan?: 'source' | 'target';
}

export interface Ring {
  radius: number;
  paint: Paint;
  opacity: number;
}

/** Dots that lie on each other along a ring, between two angles. */
export interface Band {
  radius: number;
  start: number;
  end: number;
  width: number;
  /** The paint of the dots. */
  of: Paint;
}

export interface RadialScene extends LinkedScene<DotMark, RadialEdge> {
  center: Point;
  /** Rings are so many times as wide as they are high. */
  stretch: number;
  /** The marks that have labels at rest. */
  named: DotMark[];
  rings: Ring[];
  /** Absent in motion, when every dot is painted by itself. */
  bands?: Band[];
  /** Angles run the other way. */
  rtl: boolean;
  /** Dots travel to this scene round the centre, and not straight. */
  isPolar: boolean;
  /** In an emphasis: the marks under it whose labels are painted over. */
  displaced?: DotMark[];
}
