import {
  atLeast,
  cached,
  detailWriter,
  nodeClassReader,
  type ChartContext,
  type Size,
  type Tree,
} from '@hierarchy-elements/core';
import type { Describer } from '../content/describer.js';
import type { Labels } from '../content/labels.js';
import type { Pictures } from '../content/pictures.js';
import type { Host } from '../host/host.js';
import type { Filter } from '../state/filter.js';
import type { LazyLoader } from '../state/lazy-loader.js';
import type { Navigation } from '../state/navigation.js';
import type { Search } from '../state/search.js';
import type { Selection } from '../state/selection.js';
import type { Colors } from '../style/colors.js';
import type { Locale } from '../style/locale.js';
import type { PageStyle } from '../style/page-style.js';

interface Dependencies {
  host: Host<'levels' | 'sort' | 'classField' | 'labelDetail'>;
  navigation: Navigation;
  filter: Filter;
  search: Search;
  selection: Selection;
  lazy: LazyLoader;
  style: PageStyle;
  colors: Colors;
  locale: Locale;
  labels: Labels;
  pictures: Pictures;
  describer: Describer;
}

/** Reads the page's style and decides the colours, what the filters leave, and where that leaves the view. */
export function prepareStyle({ navigation, style, colors, filter, locale }: Dependencies, tree: Tree | null): void {
  const styler = style.renew();
  colors.update(tree);
  filter.update();
  if (tree) return navigation.keepShown();
  // The first use of a font or of a number format takes tens of ms, which can pass while the data is on its way.
  const sample = locale.formats.number(1234567890.1) + locale.formats.share(1);
  const { font, quietFont } = styler.text('', undefined);
  for (const each of [font, quietFont, styler.text('', undefined, true).font]) style.meter.measure(sample, each);
}

/** Gathers the element's state into what core draws a chart from. */
export function chartContext(deps: Dependencies, tree: Tree, size: Size): ChartContext {
  const { host, navigation, filter, search, selection, lazy, style, colors, locale, labels, pictures, describer } =
    deps;
  const moreTexts = new Map<number, string>();
  const levels = atLeast(0, host.levels, NaN);
  labels.beginLayout();
  pictures.trim();
  return {
    tree,
    size,
    formats: locale.formats,
    current: navigation.node,
    levels: Number.isNaN(levels) ? undefined : levels,
    sort: locale.localized(host.sort || undefined),
    styler: style.styler!,
    coloring: colors.drawn(tree, filter.hidden),
    measure: style.meter.measure,
    matches: filter.filtersByQuery ? undefined : search.matches,
    selected: selection.nodes.size ? selection.nodes : undefined,
    classesOf: nodeClassReader(tree, host.classField),
    labelOf: (node, isInView) => labels.contentOf(node, isInView),
    mayHaveHtml: labels.isCustom,
    detailOf: detailWriter(tree, locale.formats, colors.of(tree)!, host.labelDetail || labels.usualDetail),
    hasUnloaded: lazy.flagIn(tree.whole) ? (node) => lazy.hasUnloaded(node) : () => false,
    pictureAt: (url) => pictures.at(url),
    moreText: (count) => cached(moreTexts, count, () => describer.more(count)),
  };
}
