import {
  amountsOf,
  colorText,
  countBelow,
  datumOf,
  hasBothSigns,
  HIDDEN_ROOT,
  looseName,
  NO_CHANGE_FIGURES,
  NO_NODE,
  Schema,
  shownOf,
  sumOf,
  type ChangeFigures,
  type Matched,
  type More,
  type Shown,
} from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';
import { colorsByValueField, showsValues } from './shows-values.js';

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
  /** What the features add, such as the change since a baseline. */
  notes: string[];
}

/** Puts nodes into words. Tooltips, templates, tree items and the search box take their figures from here alone. */
export class Describer extends Controller {
  /** Such as "12 more". */
  more(count: number): string {
    return this.chart.feedback.text('more', { count: this.chart.locale.formats.number(count) });
  }

  /** The labels from the root to a node. The middle of a very long path is left out. */
  path(node: number, separator = ' / ', { start, end } = PATH_ENDS): string {
    const tree = this.chart.filtered.tree!;
    const path = tree.path(node).filter((step) => step !== HIDDEN_ROOT);
    const labelsOf = (steps: number[]): string[] => steps.map((step) => tree.label(step));
    if (path.length <= start + end + 1) return labelsOf(path).join(separator);
    return [...labelsOf(path.slice(0, start)), '…', ...labelsOf(path.slice(-end))].join(separator);
  }

  shown(node: number): Shown {
    return shownOf(this.chart.filtered.tree!, node);
  }

  /** Of a node, or of its "N more" mark. */
  describe(node: number, more?: More): NodeDescription {
    const notes = this.chart.features.all.flatMap((each) => each.notesOn?.(node, more) ?? []);
    const figures = { ...this.#figures(node, more), notes };
    if (more)
      return { name: more.isOpenEnded ? this.chart.feedback.text('moreToLoad') : this.more(more.count), ...figures };
    return {
      name: this.chart.model.nameOf(node),
      subtitle: this.chart.diagram.subtitle?.(node),
      ...figures,
      color: this.#color(node),
    };
  }

  /** What the matches of a query add up to. A count of leaves would only repeat that of the matches. */
  sumOf({ count, value, overall }: Matched): string[] {
    const { model, locale } = this.chart;
    const { tree } = model;
    if (!count || !tree || !showsValues(this.chart) || (tree.graph && tree.fields.counted)) return [];
    const { formats } = locale;
    return [tree.fields.counted ? [] : formats.value(value), hasBothSigns(tree) ? [] : formats.share(overall)].flat();
  }

  #figures(node: number, more?: More): Pick<NodeDescription, 'figures' | 'further'> {
    const { model, filtered, locale, feedback, diagram } = this.chart;
    const tree = filtered.tree!;
    const { formats } = locale;
    if (!tree.whole.has(node)) return { figures: [], further: [] };
    const inGraph = diagram.figures?.(node);
    if (inGraph) return { figures: inGraph, further: [] };
    if (!showsValues(this.chart)) {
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

  /** Undefined if there is no colour field, or it would repeat the value. */
  #color(node: number): string | undefined {
    const { host, filtered, colors, locale, feedback } = this.chart;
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
      : feedback.text('weightedMean', { mean, field: valueKey });
  }

  /** Undefined if the data has no such column. */
  #sum(node: number, field: string): string | undefined {
    const {
      filtered: { tree },
      locale: { formats },
    } = this.chart;
    const sum = sumOf(tree!, node, field);
    const isValue = looseName(field) === looseName(tree!.fields.valueKey ?? '');
    return Number.isNaN(sum) ? undefined : (isValue ? formats.value : formats.number)(sum);
  }

  /** What a `{{name}}` in a template stands for; undefined if the name means nothing. */
  placeholder(node: number, name: string): string | undefined {
    const tree = this.chart.filtered.tree!;
    if (name.startsWith('datum.')) {
      const datum = datumOf(tree, node);
      const value = new Schema([datum]).getter(name.slice('datum.'.length))(datum);
      return typeof value === 'function' ? '' : String(value ?? '');
    }
    if (name === 'label') return this.chart.model.nameOf(node);
    if (name === 'id') return tree.ids.of(node);
    if (name === 'path') return this.path(node);
    const { formats } = this.chart.locale;
    const coloring = this.chart.colors.of(tree);
    if (name === 'color') return (coloring && colorText(coloring, formats, node)) ?? '';
    if (name in NO_CHANGE_FIGURES)
      return tree.comparison?.write(name as keyof ChangeFigures, node, undefined, formats) ?? '';
    if (name.startsWith('sum.')) return this.#sum(node, name.slice('sum.'.length));
    if (name === 'count') return formats.number(countBelow(tree, node));
    if (name === 'value' || name === 'own') return formats.value(amountsOf(tree, node)[name]);
    return name === 'share' || name === 'overall' ? formats.share(amountsOf(tree, node)[name]) : undefined;
  }
}
