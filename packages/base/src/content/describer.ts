import {
  amountOf,
  amountsOf,
  colorText,
  countBelow,
  datumOf,
  hasBothSigns,
  HIDDEN_ROOT,
  linkCounts,
  linkWeights,
  NO_NODE,
  Schema,
  shownOf,
  type LinkSums,
  type Matched,
  type More,
  type Shown,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';
import type { Host } from '../host/host.js';
import type { Filter } from '../state/filter.js';
import type { Colors } from '../style/colors.js';
import type { Locale } from '../style/locale.js';
import { colorsByValueField } from './shows-values.js';

const PATH_ENDS = { start: 8, end: 8 };
const SHARES = ['shareOf', 'shareOfAll'] as const;
/** Where gains and losses offset each other, a share of the size is no share of the amount. */
const SHARES_BY_SIZE = ['shareBySize', 'shareOfAllBySize'] as const;

/** A node as it is shown, in words. */
export interface NodeDescription {
  name: string;
  subtitle?: string;
  /** Its value and its share of the parent, or its links, or how many lie below it. */
  figures: string[];
  /** What a tooltip has room to add, where it is news: a parent's own part, and the share of all. */
  further: string[];
  /** Its colour field, such as "change: +9%". */
  color?: string;
}

interface Dependencies {
  host: Host<'colorField'>;
  model: Model;
  filter: Filter;
  locale: Locale;
  colors: Colors;
  feedback: Feedback;
  showsValues(): boolean;
}

/** Puts nodes into words. Tooltips, templates, tree items and the search box take their figures from here alone. */
export class Describer {
  /** Set by an element that shows a second line under a node's name. */
  subtitle?: (node: number) => string;
  /** Set by an element that shows more about the focused node than its figures: the same in words. */
  relations?: (node: number) => string[];
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  /** Such as "12 more". */
  more(count: number): string {
    return this.#deps.feedback.text('more', { count: this.#deps.locale.formats.number(count) });
  }

  /** The labels from the root to a node. The middle of a very long path is left out. */
  path(node: number, separator = ' / ', { start, end } = PATH_ENDS): string {
    const tree = this.#deps.filter.tree!;
    const path = tree.path(node).filter((step) => step !== HIDDEN_ROOT);
    const labelsOf = (steps: number[]): string[] => steps.map((step) => tree.label(step));
    if (path.length <= start + end + 1) return labelsOf(path).join(separator);
    return [...labelsOf(path.slice(0, start)), '…', ...labelsOf(path.slice(-end))].join(separator);
  }

  shown(node: number): Shown {
    return shownOf(this.#deps.filter.tree!, node);
  }

  /** Of a node, or of its "N more" mark. */
  describe(node: number, more?: More): NodeDescription {
    const figures = this.#figures(node, more);
    if (more) return { name: this.more(more.count), ...figures };
    return {
      name: this.#deps.model.nameOf(node),
      subtitle: this.subtitle?.(node),
      ...figures,
      color: this.#color(node),
    };
  }

  /** What the matches of a query add up to. A count of leaves would only repeat that of the matches. */
  sumOf({ count, value, overall }: Matched): string[] {
    const { model, locale, showsValues } = this.#deps;
    const { tree } = model;
    if (!count || !tree || !showsValues() || (tree.links && tree.fields.counted)) return [];
    const { formats } = locale;
    return [tree.fields.counted ? [] : formats.value(value), hasBothSigns(tree) ? [] : formats.share(overall)].flat();
  }

  #figures(node: number, more?: More): Pick<NodeDescription, 'figures' | 'further'> {
    const { model, filter, locale, feedback, showsValues } = this.#deps;
    const tree = filter.tree!;
    const { formats } = locale;
    if (tree.links) return { figures: this.#figuresInGraph(node), further: [] };
    if (!showsValues()) {
      const count = more ? 0 : countBelow(tree, node);
      return { figures: count ? [feedback.text('below', { count: formats.number(count) })] : [], further: [] };
    }
    const { value, own, share, overall } = amountsOf(tree, node, more);
    const parent = more ? node : tree.parentOf(node);
    const [ofParent, ofAll] = hasBothSigns(tree) ? SHARES_BY_SIZE : SHARES;
    const figures = [
      tree.fields.countsRows
        ? feedback.text(value === 1 ? 'row' : 'rows', { count: formats.value(value) })
        : formats.value(value),
      parent === NO_NODE ? [] : feedback.text(ofParent, { share: formats.share(share), parent: model.nameOf(parent) }),
    ];
    const further = [
      own && tree.firstChild[node] ? feedback.text('ownPart', { value: formats.value(own) }) : [],
      overall < share ? feedback.text(ofAll, { share: formats.share(overall) }) : [],
    ];
    return { figures: figures.flat(), further: further.flat() };
  }

  /** Its own value or what its links carry, and how many those are. */
  #figuresInGraph(node: number): string[] {
    const tree = this.#deps.filter.tree!;
    const { formats } = this.#deps.locale;
    const inAndOut = (sums: LinkSums, format: (value: number) => string): string =>
      this.#deps.feedback.text('inAndOut', { incoming: format(sums.in[node]), outgoing: format(sums.out[node]) });
    const counts = linkCounts(tree);
    const links = `${this.#deps.feedback.text('links', { count: formats.number(counts.both[node]) })} (${inAndOut(counts, formats.number)})`;
    const weights = linkWeights(tree);
    if (weights) return [links, this.#deps.feedback.text('carried', { amounts: inAndOut(weights, formats.value) })];
    return tree.fields.counted || !this.#deps.showsValues() ? [links] : [formats.value(amountOf(tree, node)), links];
  }

  /** Undefined if there is no colour field, or it would repeat the value. */
  #color(node: number): string | undefined {
    const { host, filter, colors, locale, feedback } = this.#deps;
    const tree = filter.tree!;
    const coloring = colors.of(tree);
    if (!coloring || colorsByValueField(host, tree)) return undefined;
    const field = coloring.legend?.title;
    const value = colorText(coloring, locale.formats, node, field ? (text) => text : undefined);
    if (value === undefined || !field) return value;
    if (!coloring.isMean?.(node)) return feedback.text('colorValue', { field, value });
    const mean = feedback.text('colorMean', { field, value });
    const { counted, countsRows, valueKey = feedback.text('value') } = tree.fields;
    return counted || countsRows ? mean : feedback.text('weightedMean', { mean, field: valueKey });
  }

  /** What a `{{name}}` in a template stands for; undefined if the name means nothing. */
  placeholder(node: number, name: string): string | undefined {
    const tree = this.#deps.filter.tree!;
    if (name.startsWith('datum.')) {
      const datum = datumOf(tree, node);
      const value = new Schema([datum]).getter(name.slice('datum.'.length))(datum);
      return typeof value === 'function' ? '' : String(value ?? '');
    }
    if (name === 'label') return this.#deps.model.nameOf(node);
    if (name === 'id') return tree.ids.of(node);
    if (name === 'path') return this.path(node);
    const { formats } = this.#deps.locale;
    const coloring = this.#deps.colors.of(tree);
    if (name === 'color') return (coloring && colorText(coloring, formats, node)) ?? '';
    if (name === 'count') return formats.number(countBelow(tree, node));
    if (name === 'value' || name === 'own') return formats.value(amountsOf(tree, node)[name]);
    return name === 'share' || name === 'overall' ? formats.share(amountsOf(tree, node)[name]) : undefined;
  }
}
