import type { AreaScene } from '../scene/drill.js';
import type { Label } from '../scene/label.js';
import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { BarBlock } from './title-bar.js';

export interface TileLabel extends Label, Pick<BarBlock, 'steps' | 'barHeight'> {
  /** It names a group and lies over the children, on a plate of this paint. */
  plate?: Paint;
}

export class TileMark extends Mark {
  declare label?: TileLabel;
  shading?: 'shadow' | 'lit' | 'shaded' = undefined;
}

export interface TreemapScene extends AreaScene<TileMark> {
  /** An outline for large tiles while they cross each other. */
  seam: Paint;
  /** How strongly the seam shows in this frame. */
  seamOpacity: number;
}
