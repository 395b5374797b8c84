import { showsValues, type Chart } from '@hierarchy-elements/base';
import { amountOf } from '@hierarchy-elements/core';
import { isUndirected } from '@hierarchy-elements/core/graph/direction';
import { linkCounts, linkWeights, type LinkSums } from '@hierarchy-elements/core/graph/links';

/** A graph node's own value or what its links carry, and how many those are. */
export function figuresInGraph(chart: Chart, node: number): string[] {
  const {
    filtered,
    feedback,
    diagram,
    locale: { formats },
  } = chart;
  const tree = filtered.tree!;
  const inAndOut = (sums: LinkSums, format: (value: number) => string): string =>
    feedback.text('inAndOut', { incoming: format(sums.in[node]), outgoing: format(sums.out[node]) });
  const counts = linkCounts(tree);
  const hasDirection = !isUndirected(tree, diagram.graphOptions!);
  const count = feedback.text('links', { count: formats.number(counts.both[node]) });
  const links = hasDirection ? `${count} (${inAndOut(counts, formats.number)})` : count;
  const weights = linkWeights(tree);
  const amounts = weights && (hasDirection ? inAndOut(weights, formats.value) : formats.value(weights.both[node]));
  if (amounts) return [links, feedback.text('carried', { amounts })];
  return tree.fields.counted || !showsValues(chart) ? [links] : [formats.value(amountOf(tree, node)), links];
}
