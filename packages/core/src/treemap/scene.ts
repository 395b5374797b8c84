import { Mark } from '../scene/mark.js';
import type { Paint } from '../scene/paint.js';
import type { Scene } from '../scene/scene.js';

export class TileMark extends Mark {
  shading?: 'shadow' | 'lit' | 'shaded' = undefined;
}

export interface TreemapScene extends Scene<TileMark> {
  /** An outline for large tiles while they cross each other. */
  seam: Paint;
  /** How strongly the seam shows in this frame. */
  seamOpacity: number;
}
