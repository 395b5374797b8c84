import type { ColorAggregate, ColorType } from '../../color/coloring.js';
import type { Slots } from '../../color/memory.js';
import type { Palette } from '../../color/palette.js';

/** What the options say of the scale. */
export interface Scale {
  palette: Palette;
  domain?: number[];
  type?: ColorType;
  /** The domain was given in per cent. */
  isPercent: boolean;
  slots: Slots;
  aggregate?: ColorAggregate;
  /** What the other periods have, for which the scale has room too. */
  across?: { numbers: number[]; categories: string[] };
}
