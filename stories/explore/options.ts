// What the front page sets for a visitor, and how it writes that as attributes.
import { attributeOf } from '../../packages/core/src/index.js';
import type { TreemapChart } from '../../src/index.js';

/** A column with such a name holds the amounts to compare with. */
const BASELINE =
  /(?:^|[\W_])(?:plan|planned|budget|budgeted|target|forecast|baseline|before|previous|prior|old)(?:$|[\W_])/i;

/** The options that show what has changed, if the data has periods or a column such as a plan. */
export function changeOptionsFor({ reading, root }: TreemapChart): object | undefined {
  const periods = reading?.hints.find(({ options }) => options.periodField ?? options.periodColumns)?.options;
  if (periods) return { ...periods, baselinePeriod: 'previous' };
  if (!reading || !root) return undefined;
  const amounts = [String(reading.fields.valueField), ...reading.unused].filter((name) => root.sum(name));
  const baselineField = amounts.find((name) => BASELINE.test(name));
  const actual = amounts.find((name) => !BASELINE.test(name));
  return baselineField && actual ? { valueField: actual, baselineField } : undefined;
}

/** What the visitor has done that any of the charts can show. */
export function viewOf(chart: TreemapChart): object {
  const { current, query, hiddenCategories, period } = chart.state;
  return { current, query, hiddenCategories, period };
}

/** An option that is off or automatic gives an empty text. */
export function asAttributes(options: object): Record<string, string> {
  const textOf = (name: string, value: unknown): string => {
    if (value == null || value === false || value === 'auto') return '';
    return typeof value === 'object' && ['where', 'hiddenCategories'].includes(name)
      ? JSON.stringify(value)
      : String(value);
  };
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [attributeOf(name), textOf(name, value)]));
}
