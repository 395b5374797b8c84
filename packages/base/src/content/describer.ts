import {
  amountsOf,
  countBelow,
  hasBothSigns,
  HIDDEN_ROOT,
  NO_NODE,
  shownOf,
  type More,
  type Shown,
} from '@hierarchy-elements/core';
import { Controller } from '../host/controller.js';
import { showsValues } from './shows-values.js';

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

/** Puts nodes into words. Tooltips and tree items take their figures from here alone. */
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
      color: this.chart.features.first('colorOf')?.(node),
    };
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
      parent === NO_NODE
        ? []
        : feedback.text(parent === HIDDEN_ROOT ? ofAll : ofParent, {
            share: formats.share(share),
            parent: model.nameOf(parent),
          }),
    ];
    const further = [
      own && tree.firstChild[node] ? feedback.text('ownPart', { value: formats.value(own) }) : [],
      overall < share ? feedback.text(ofAll, { share: formats.share(overall) }) : [],
    ];
    return { figures: figures.flat(), further: further.flat() };
  }
}
