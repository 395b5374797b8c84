import { atLeast, clamp, lerp, type Size } from '../geometry.js';

/** Lengths in the direction in which the tree grows, and across it. */
export interface Extent {
  along: number;
  across: number;
}

export const extentOf = ({ width, height }: Size, horizontal: boolean): Extent =>
  horizontal ? { along: width, across: height } : { along: height, across: width };

/** By how much a small tree has grown into its room: all of it, and then its gaps along the levels and across them. */
export interface Growth extends Extent {
  scale: number;
}

export const NO_GROWTH: Growth = { scale: 1, along: 1, across: 1 };

export interface Gaps {
  siblingGap: number;
  subtreeGap: number;
  levelGap: number;
}

const USUAL: Gaps = { siblingGap: 8, subtreeGap: 16, levelGap: 48 };
/** Rows are joined by steps, which look lost in a wide gap. Columns can lie further apart. */
const MOST = { scale: 1.35, across: 2, columns: 2.6, rows: 1.4 };
/** A tree grows to this share of its room. */
const FILL = 0.92;

/** Gaps that the page has set stay as they are. */
export function gapsOf(options: Partial<Gaps>, { along, across }: Extent = NO_GROWTH): Gaps {
  const [siblingGap, subtreeGap, levelGap] = (['siblingGap', 'subtreeGap', 'levelGap'] as const).map((name) =>
    atLeast(0, options[name], USUAL[name]),
  );
  const spread = siblingGap === USUAL.siblingGap && subtreeGap === USUAL.subtreeGap ? across : 1;
  return {
    siblingGap: siblingGap * spread,
    subtreeGap: subtreeGap * spread,
    levelGap: levelGap * (levelGap === USUAL.levelGap ? along : 1),
  };
}

/** How far a tree can grow within reason. `scalesAt` gives the scales at which it would just fit, with gaps that have grown. */
export function growthFor(scalesAt: (gaps: Extent) => Extent, horizontal: boolean, mayEnlarge: boolean): Growth {
  const limits = { along: horizontal ? MOST.columns : MOST.rows, across: MOST.across };
  const [plain, widest] = [scalesAt(NO_GROWTH), scalesAt(limits)];
  const scale = mayEnlarge ? clamp(Math.min(plain.along, plain.across) * FILL, 1, MOST.scale) : 1;
  // The extent is about linear in the gaps.
  const spread = (axis: keyof Extent): number => {
    const [least, most] = [1 / plain[axis], 1 / widest[axis]];
    return lerp(1, limits[axis], clamp((FILL / scale - least) / (most - least), 0, 1) || 0);
  };
  return { scale, along: spread('along'), across: spread('across') };
}
