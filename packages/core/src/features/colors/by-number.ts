import type { Coloring, Legend } from '../../color/coloring.js';
import type { Palette } from '../../color/palette.js';
import { clamp } from '../../geometry.js';
import type { Ceiling } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';

const RAMP_STEPS = 255;

/** A continuous scale through two or three ticks. */
export function byNumber(
  numbers: ArrayLike<number> | ((node: number, more?: Partial<Ceiling>) => number),
  ticks: number[],
  palette: Palette,
  title: string,
): Coloring & { legend: Legend } {
  const ramp = (ticks.length === 3 && palette.diverging) || palette.ramp;
  const colors = Array.from({ length: RAMP_STEPS + 2 }, (_, step) => ramp(step / (RAMP_STEPS + 1)));
  const fraction = (value: number, from: number, to: number): number =>
    from === to ? 0.5 : clamp((value - from) / (to - from), 0, 1);
  const [min, mid, max] = ticks;
  const position = (value: number): number => {
    if (ticks.length < 3) return fraction(value, min, mid);
    if (value === mid) return 0.5;
    return value < mid === min < max ? fraction(value, min, mid) / 2 : 0.5 + fraction(value, mid, max) / 2;
  };
  return {
    of: (node, more) =>
      colors[
        Math.round(position(typeof numbers === 'function' ? numbers(node, more) : numbers[node]) * (RAMP_STEPS + 1))
      ],
    legend: { kind: 'ramp', title, ticks, colors: colors.filter((_, step) => step % 16 === 0) },
  };
}

export function extent({ size, removed, firstChild }: Tree, numbers: ArrayLike<number>, leavesOnly = false): number[] {
  let min = Infinity;
  let max = -Infinity;
  for (let node = 1; node < size; node++) {
    if (removed?.[node] || (leavesOnly && firstChild[node])) continue;
    if (numbers[node] < min) min = numbers[node];
    if (numbers[node] > max) max = numbers[node];
  }
  return min <= max ? [min, max] : [0, 0];
}

/** An extent that holds some more numbers too. */
export const widened = ([min, max]: number[], others: number[] = []): number[] => [
  Math.min(min, ...others),
  Math.max(max, ...others),
];
