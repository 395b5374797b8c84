import type { Legend } from '../../color/coloring.js';
import type { ChartContext } from '../../scene/context.js';

export const RAMP_WIDTH = 140;

export function tickLabels(
  legend: Extract<Legend, { kind: 'ramp' }>,
  { formats }: Pick<ChartContext, 'formats'>,
): string[] {
  return legend.ticks.map((tick) => (legend.isValue ? formats.value(tick) : formats.color(tick, legend)));
}
