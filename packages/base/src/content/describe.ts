import { datumOf, linkCount, Schema } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

const PATH_ENDS = 8;

/** The labels from the root to a node. The middle of a very long path is left out. */
export function pathText(chart: Chart, node: number, separator = ' / '): string {
  const tree = chart.tree!;
  const path = tree.path(node).filter(Boolean);
  const name = (steps: number[]): string[] => steps.map((step) => tree.label(step));
  return (
    path.length > 2 * PATH_ENDS + 1
      ? [...name(path.slice(0, PATH_ENDS)), '…', ...name(path.slice(-PATH_ENDS))]
      : name(path)
  ).join(separator);
}

function shareOf(chart: Chart, value: number, parent: number): string {
  return chart.looks.formats.share(parent < 0 ? 1 : value / chart.tree!.value[parent] || 0);
}

/** The figures that the tooltip shows and a screen reader hears: the value, and its share of the parent. */
export function figuresOf(
  chart: Chart,
  node: number,
  value = chart.tree!.value[node],
  parent = chart.tree!.parentOf(node),
): string[] {
  const tree = chart.tree!;
  const { formats } = chart.looks;
  if (tree.links) {
    return [
      ...(tree.fields.counted ? [] : [formats.value(tree.worth(node))]),
      chart.say('links', { count: formats.number(linkCount(tree, node)) }),
    ];
  }
  const share =
    parent < 0 ? [] : [chart.say('shareOf', { share: shareOf(chart, value, parent), parent: chart.nameOf(parent) })];
  return [formats.value(value), ...share];
}

/** What a `{{name}}` in a template stands for; undefined if the name means nothing. */
export function placeholder(chart: Chart, node: number, name: string): string | undefined {
  const tree = chart.tree!;
  if (name.startsWith('datum.')) {
    const datum = datumOf(tree, node);
    const value = new Schema([datum]).getter(name.slice(6))(datum);
    return typeof value === 'function' ? '' : String(value ?? '');
  }
  if (name === 'label') return chart.nameOf(node);
  if (name === 'id') return tree.ids.of(node);
  if (name === 'path') return pathText(chart, node);
  if (name === 'value') return chart.looks.formats.value(tree.worth(node));
  return name === 'share' ? shareOf(chart, tree.value[node], tree.parentOf(node)) : undefined;
}
