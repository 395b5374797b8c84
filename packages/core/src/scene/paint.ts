import { mix } from '../color/tone.js';
import { lerp } from '../geometry.js';
import { Memo } from './memo.js';

/** How a shape is painted. Equal paints are one object, so surfaces batch by identity. */
export interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dash?: readonly number[];
  opacity?: number;
  /** The `border-radius` of the page's CSS, in px. A chart gives it to the mark, in place of its own. */
  radius?: number;
}

/** The paint between two others, for one frame of a transition. */
export type Blend = (from: Paint, to: Paint) => Paint;

/** Blends each pair of paints once, which keeps equal paints identical. */
export function paintBlender(t: number): Blend {
  const blends = new Memo<Paint>();
  const color = (from?: string, to?: string): string | undefined => {
    if (from && to && from !== to) return mix(from, to, t);
    return t < 0.5 ? from : to;
  };
  const blend = (from: Paint, to: Paint): Paint => ({
    fill: color(from.fill, to.fill),
    stroke: color(from.stroke, to.stroke),
    strokeWidth: lerp(from.strokeWidth ?? 1, to.strokeWidth ?? 1, t),
    dash: (t < 0.5 ? from : to).dash,
    opacity: lerp(from.opacity ?? 1, to.opacity ?? 1, t),
  });
  return (from, to) => (from === to ? to : blends.get(from, to, () => blend(from, to)));
}
