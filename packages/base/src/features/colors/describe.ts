import { colorText, labelOfField } from '@hierarchy-elements/core';
import { type Chart, colorsByValueField } from '../../index.js';

/** Undefined if there is no colour field, or it would repeat the value. */
export function describeColor(chart: Chart, node: number): string | undefined {
  const { host, filtered, colors, locale, feedback } = chart;
  const tree = filtered.tree!;
  const coloring = colors.of(tree);
  if (!coloring || colorsByValueField(host, tree)) return undefined;
  const field = coloring.legend?.title;
  const value = colorText(coloring, locale.formats, node, field ? (text) => text : undefined);
  if (value === undefined || !field) return value;
  if (!coloring.isMean?.(node)) return feedback.text('colorValue', { field, value });
  const mean = feedback.text('colorMean', { field, value });
  const { counted, countsRows, valueKey = feedback.text('value') } = tree.fields;
  return counted || countsRows || coloring.isUnweighted
    ? mean
    : feedback.text('weightedMean', { mean, field: labelOfField(valueKey, feedback.words) });
}
