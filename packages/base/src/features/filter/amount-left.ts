import { HIDDEN_ROOT, shownAmount, type Tree } from '@hierarchy-elements/core';
import { linksOf } from '@hierarchy-elements/core/graph/links';
import { showsValues, type Chart } from '../../index.js';

const linkCount = (tree: Tree): number => linksOf(tree).filter(({ target }) => !tree.cut?.[target]).length;

/** How much the filters have left, in the first measure by which the part differs from the whole. */
export function describeAmountLeft(chart: Chart, tree: Tree): string | undefined {
  const { value, number } = chart.locale.formats;
  const measures = {
    filtered: (each: Tree) => (showsValues(chart) && !tree.graph ? value(shownAmount(each, HIDDEN_ROOT)) : ''),
    filteredNodes: (each: Tree) => number(each.order.filter((node) => node && each.has(node)).length),
    filteredLinks: (each: Tree) => number(linkCount(each)),
  };
  for (const [message, measure] of Object.entries(measures)) {
    const [part, whole] = [tree, tree.whole].map(measure);
    if (part !== whole) return chart.feedback.text(message as keyof typeof measures, { part, whole });
  }
  return undefined;
}
