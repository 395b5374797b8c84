import {
  amountOf,
  colorText,
  datumOf,
  hasBothSigns,
  HIDDEN_ROOT,
  linkCounts,
  linkWeights,
  looseName,
  NO_NODE,
  Schema,
  shownOf,
  type LinkSums,
  type More,
  type Shown,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';
import type { Filter } from '../state/filter.js';
import type { Colors } from '../style/colors.js';
import type { Locale } from '../style/locale.js';

const PATH_ENDS = { start: 8, end: 8 };

/** Puts nodes into words, for tooltips, templates and screen readers. */
export class Describer {
  /** Set by an element that shows a second line under a node's name. */
  subtitle?: (node: number) => string;
  /** Set by an element that shows more about the focused node than its figures: the same in words. */
  relations?: (node: number) => string[];
  readonly #model: Model;
  readonly #filter: Filter;
  readonly #locale: Locale;
  readonly #colors: Colors;
  readonly #feedback: Feedback;

  constructor(model: Model, filter: Filter, locale: Locale, colors: Colors, feedback: Feedback) {
    this.#filter = filter;
    this.#colors = colors;
    this.#model = model;
    this.#locale = locale;
    this.#feedback = feedback;
  }

  /** Such as "12 more". */
  more(count: number): string {
    return this.#feedback.text('more', { count: this.#locale.formats.number(count) });
  }

  /** The labels from the root to a node. The middle of a very long path is left out. */
  path(node: number, separator = ' / ', { start, end } = PATH_ENDS): string {
    const tree = this.#filter.tree!;
    const path = tree.path(node).filter((step) => step !== HIDDEN_ROOT);
    const labelsOf = (steps: number[]): string[] => steps.map((step) => tree.label(step));
    if (path.length <= start + end + 1) return labelsOf(path).join(separator);
    return [...labelsOf(path.slice(0, start)), '…', ...labelsOf(path.slice(-end))].join(separator);
  }

  shown(node: number, more?: More): Shown {
    return shownOf(this.#filter.tree!, node, more);
  }

  /** What the tooltip shows and a screen reader hears of a node, or of its "N more": the value, and its share of the parent. */
  figures(node: number, more?: More): string[] {
    const tree = this.#filter.tree!;
    const { formats } = this.#locale;
    if (tree.links) return this.#figuresInGraph(node);
    const { value, share } = this.shown(node, more);
    const parent = more ? node : tree.parentOf(node);
    const figure = tree.fields.countsRows
      ? this.#feedback.text(value === 1 ? 'row' : 'rows', { count: formats.value(value) })
      : formats.value(value);
    if (parent === NO_NODE) return [figure];
    return [
      figure,
      this.#feedback.text(hasBothSigns(tree) ? 'shareBySize' : 'shareOf', {
        share: formats.share(share),
        parent: this.#model.nameOf(parent),
      }),
    ];
  }

  /** What only the tooltip adds to those, where it is news: a parent's own part, and the share of all. */
  furtherFigures(node: number, more?: More): string[] {
    const tree = this.#filter.tree!;
    const { formats } = this.#locale;
    if (tree.links) return [];
    const { own, share, overall } = this.shown(node, more);
    return [
      own && tree.firstChild[node] ? this.#feedback.text('ownPart', { value: formats.value(own) }) : [],
      overall < share ? this.#feedback.text('shareOfAll', { share: formats.share(overall) }) : [],
    ].flat();
  }

  /** Its own value or what its links carry, and how many those are. */
  #figuresInGraph(node: number): string[] {
    const tree = this.#filter.tree!;
    const { formats } = this.#locale;
    const inAndOut = (sums: LinkSums, format: (value: number) => string): string =>
      this.#feedback.text('inAndOut', { incoming: format(sums.in[node]), outgoing: format(sums.out[node]) });
    const counts = linkCounts(tree);
    const links = `${this.#feedback.text('links', { count: formats.number(counts.both[node]) })} (${inAndOut(counts, formats.number)})`;
    const weights = linkWeights(tree);
    if (weights) return [links, this.#feedback.text('carried', { amounts: inAndOut(weights, formats.value) })];
    return tree.fields.counted ? [links] : [formats.value(amountOf(tree, node)), links];
  }

  /** The node's colour field, such as "change: +9%". Undefined if there is none, or it would repeat the value. */
  color(node: number): string | undefined {
    const coloring = this.#colors.of(this.#filter.tree!);
    const value = coloring && colorText(coloring, this.#locale.formats, node);
    const field = coloring?.legend?.title;
    const { valueKey } = this.#filter.tree!.fields;
    if (value === undefined || !field) return value;
    return valueKey && looseName(valueKey) === looseName(field)
      ? undefined
      : this.#feedback.text(coloring.isMean?.(node) ? 'colorMean' : 'colorValue', { field, value });
  }

  /** What a `{{name}}` in a template stands for; undefined if the name means nothing. */
  placeholder(node: number, name: string): string | undefined {
    const tree = this.#filter.tree!;
    if (name.startsWith('datum.')) {
      const datum = datumOf(tree, node);
      const value = new Schema([datum]).getter(name.slice('datum.'.length))(datum);
      return typeof value === 'function' ? '' : String(value ?? '');
    }
    if (name === 'label') return this.#model.nameOf(node);
    if (name === 'id') return tree.ids.of(node);
    if (name === 'path') return this.path(node);
    const { formats } = this.#locale;
    const coloring = this.#colors.of(tree);
    if (name === 'color') return (coloring && colorText(coloring, formats, node)) ?? '';
    if (name === 'value' || name === 'own') return formats.value(this.shown(node)[name]);
    return name === 'share' || name === 'overall' ? formats.share(this.shown(node)[name]) : undefined;
  }
}
