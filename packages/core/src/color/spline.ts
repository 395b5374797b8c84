import { clamp } from '../geometry.js';

/** A uniform cubic B-spline over [0, 1] that starts and ends on its first and last control values. */
export function spline(controls: number[], t: number): number {
  const last = controls.length - 1;
  const place = clamp(t, 0, 1) * last;
  const index = Math.min(last - 1, Math.floor(place));
  const [b, c] = controls.slice(index);
  const [a = 2 * b - c, d = 2 * c - b] = [controls[index - 1], controls[index + 2]];
  const [u, v] = [place - index, 1 - place + index];
  return (a * v ** 3 + b * (4 - 3 * u * u * (1 + v)) + c * (4 - 3 * v * v * (1 + u)) + d * u ** 3) / 6;
}
