import { boundsOf, centerOf, grow, TAU, type Box, type Point, type Size } from '../../geometry.js';
import { besideDot } from '../labels/sides.js';
import { LABEL_GAP } from '../labels/spokes.js';
import type { RadialLayout } from '../layout/layout.js';
import type { RingSpacing } from './ring-radii.js';

/** What has to be in the box at one node: its dot, and its label beside it or along the radius. */
export interface Claim {
  slot: number;
  radius: number;
  label: Size;
  isTurned: boolean;
}

export interface Fit {
  radii: number[];
  /** Where the centre goes, before any mirroring. */
  center: Point;
  /** By how much the layout is turned. */
  turn: number;
  canFit: boolean;
}

const MARGIN = 6;
/** Rings close up to fit the box, as far as the least px apart. If that is not enough, they overflow it at the usual. */
const RING_GAP = { usual: 14, least: 3 };
/** However few the rings, they are no further apart than this share of the box's longer side. */
const MOST_RING_GAP = 0.4;
/** Ways to turn a picture, and by how much larger it has to get for that to be worth it. */
const TURNS = [-2, 2, 4, -1, 1, -3, 3].map((eighths) => (eighths * TAU) / 8);
const WORTH_TURNING = 1.08;

/** A claim as an upright box about its node, which lies at `cos` and `sin` times the radius of its ring. */
interface Footprint extends Box {
  ring: number;
  cos: number;
  sin: number;
}

function footprintOf(
  { ring, angle, stretch }: RadialLayout,
  { slot, radius, label, isTurned }: Claim,
  turn: number,
): Footprint {
  const cos = Math.cos(angle[slot] + turn) * stretch;
  const sin = Math.sin(angle[slot] + turn);
  const dot = { x: -radius, y: -radius, width: 2 * radius, height: 2 * radius };
  const reach = (radius + LABEL_GAP + label.width) / Math.hypot(cos, sin);
  const text = isTurned
    ? grow({ x: cos * reach, y: sin * reach, width: 0, height: 0 }, label.height / 2)
    : besideDot(dot, slot ? Math.atan2(sin, cos) : Math.PI / 2, label);
  return { ...boundsOf(label.width ? [dot, text] : [dot]), ring: ring[slot], cos, sin };
}

function extentOf(footprints: Footprint[], radii: number[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { ring, cos, sin, x, y, width, height } of footprints) {
    left = Math.min(left, radii[ring] * cos + x);
    right = Math.max(right, radii[ring] * cos + x + width);
    top = Math.min(top, radii[ring] * sin + y);
    bottom = Math.max(bottom, radii[ring] * sin + y + height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The largest rings at which all claims fit the box, centred on what is drawn. If it `mayTurn`, a long picture lies along a long box. */
export function fitRings(
  layout: RadialLayout,
  claims: Claim[],
  spacing: RingSpacing,
  size: Size,
  mayTurn: boolean,
): Fit {
  const fitAt = (turn: number): Fit => {
    const footprints = claims.map((claim) => footprintOf(layout, claim, turn));
    const fits = ({ width, height }: Size): boolean =>
      width <= size.width - 2 * MARGIN && height <= size.height - 2 * MARGIN;
    const tightest = layout.rings * RING_GAP.least;
    const canFit = fits(extentOf(footprints, spacing(tightest)));
    let low = tightest;
    let high = layout.rings * MOST_RING_GAP * Math.max(size.width, size.height);
    while (canFit && high - low > 0.5) {
      const middle = (low + high) / 2;
      if (fits(extentOf(footprints, spacing(middle)))) low = middle;
      else high = middle;
    }
    const radii = spacing(canFit ? low : layout.rings * RING_GAP.usual);
    // A picture that cannot fit starts from its centre.
    const middle = canFit ? centerOf(extentOf(footprints, radii)) : { x: 0, y: 0 };
    return { radii, turn, canFit, center: { x: size.width / 2 - middle.x, y: size.height / 2 - middle.y } };
  };
  let best = fitAt(0);
  for (const other of mayTurn ? TURNS.map(fitAt) : [])
    if (other.canFit && (!best.canFit || other.radii.at(-1)! > best.radii.at(-1)! * (best.turn ? 1.02 : WORTH_TURNING)))
      best = other;
  return best;
}
