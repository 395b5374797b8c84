import { showsValues, type Chart } from '@hierarchy-elements/base';
import { amountOf } from '@hierarchy-elements/core';
import { linkCounts, linkWeights, type LinkSums } from '@hierarchy-elements/core/graph/links';

/** A graph node's own value or what its links carry, and how many those are. */
export function figuresInGraph(chart: Chart, node: number): string[] {
  const {
    filtered,
    feedback,
    locale: { formats },
  } = chart;
  const tree = filtered.tree!;
  const inAndOut = (sums: LinkSums, format: (value: number) => string): string =>
    feedback.text('inAndOut', { incoming: format(sums.in[node]), outgoing: format(sums.out[node]) });
  const counts = linkCounts(tree);
  const links = `${feedback.text('links', { count: formats.number(counts.both[node]) })} (${inAndOut(counts, formats.number)})`;
  const weights = linkWeights(tree);
  if (weights) return [links, feedback.text('carried', { amounts: inAndOut(weights, formats.value) })];
  return tree.fields.counted || !showsValues(chart) ? [links] : [formats.value(amountOf(tree, node)), links];
}
