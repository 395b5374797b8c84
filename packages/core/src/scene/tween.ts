import { easeCubicInOut, easeCubicOut } from 'd3-ease';
import { lerp } from '../geometry.js';
import type { Mark } from './mark.js';
import type { Blend } from './paint.js';
import type { MarkPair } from './pairing.js';

// The pieces that a renderer's `interpolate` is made of. Each writes to the mark of the present frame.

/** A move that cuts into another starts at speed. */
export const easingFor = (hurried: boolean): ((time: number) => number) => (hurried ? easeCubicOut : easeCubicInOut);

export function tweenBox({ start, end, mark }: MarkPair<Mark>, t: number): void {
  mark.x = lerp(start.x, end.x, t);
  mark.y = lerp(start.y, end.y, t);
  mark.width = lerp(start.width, end.width, t);
  mark.height = lerp(start.height, end.height, t);
}

/** Blends the looks of a mark that both scenes have, but for its label. */
export function tweenStyle(mark: Mark, from: Mark, to: Mark, t: number, blend: Blend): void {
  const appears = from.hidden && !to.hidden;
  const vanishes = to.hidden && !from.hidden;
  mark.opacity = lerp(appears ? 0 : from.opacity, vanishes ? 0 : to.opacity, t);
  mark.paint = blend(from.paint, to.paint);
  mark.radius = lerp(from.radius, to.radius, t);
  mark.scale = lerp(from.scale, to.scale, t);
}

/** How much of a mark that only one scene has is there, from 0 to 1. */
export const presenceOf = ({ to }: { to?: unknown }, t: number): number => (to ? t : 1 - t);
