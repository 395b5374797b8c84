import {
  atLeast,
  cached,
  defaultDetail,
  detailWriter,
  NO_NODE,
  nodeClassReader,
  type ChartContext,
  type Size,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';

/** Reads the page's style and decides the colours, what the filters leave, and where that leaves the view. */
export function prepareStyle({ model: { tree }, navigation, style, colors, filtered, locale }: Chart): void {
  const styler = style.renew();
  colors.update(tree);
  filtered.update();
  if (tree) return navigation.keepShown();
  // The first use of a font or of a number format takes tens of ms, which can pass while the data is on its way.
  const sample = locale.formats.number(1234567890.1) + locale.formats.share(1);
  const { font, quietFont } = styler.text('', undefined);
  for (const each of [font, quietFont, styler.text('', undefined, true).font]) style.meter.measure(sample, each);
}

/** Gathers the element's state into what core draws a chart from. */
export function chartContext(chart: Chart, tree: Tree, size: Size): ChartContext {
  const { host, navigation, lazy, style, colors, locale, describer, diagram, features } = chart;
  const moreTexts = new Map<number, string>();
  const levels = atLeast(0, host.levels, NaN);
  const coloring = colors.of(tree)!;
  const { withoutLabels } = host;
  const context: ChartContext = {
    tree,
    size,
    formats: locale.formats,
    current: navigation.node,
    levels: Number.isNaN(levels) ? undefined : levels,
    sort: locale.localized(host.sort || undefined),
    styler: style.styler!,
    coloring,
    measure: style.meter.measure,
    classesOf: nodeClassReader(tree, host.classField),
    labelOf: (node) => (withoutLabels ? null : node === NO_NODE ? '' : tree.whole.name(node)),
    detailOf: detailWriter(tree, locale.formats, coloring, host.labelDetail || defaultDetail(tree, diagram.hasEdges)),
    hasUnloaded: lazy.flagIn(tree.whole) ? (node) => lazy.hasUnloaded(node) : () => false,
    moreText: (count) => cached(moreTexts, count, () => describer.more(count)),
  };
  return features.all.reduce((sum, each) => ({ ...sum, ...each.addToContext?.(sum) }), context);
}
