import type { Legend } from '../../color/coloring.js';
import type { ChartContext } from '../../scene/context.js';

export const RAMP_WIDTH = 140;

export function tickLabels(
  legend: Extract<Legend, { kind: 'ramp' }>,
  { formats }: Pick<ChartContext, 'formats'>,
): string[] {
  const { ticks, isValue, openEnds: [isOpenBelow, isOpenAbove] = [] } = legend;
  const signs = ticks[0] <= ticks.at(-1)! ? ['≤ ', '≥ '] : ['≥ ', '≤ '];
  const signOf = (place: number): string =>
    (place ? place === ticks.length - 1 && isOpenAbove && signs[1] : isOpenBelow && signs[0]) || '';
  return ticks.map((tick, place) => signOf(place) + (isValue ? formats.value(tick) : formats.color(tick, legend)));
}
