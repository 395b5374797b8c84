import { colorText, type Coloring } from '../color/coloring.js';
import type { Formats } from '../data/number-formats.js';
import type { Datum } from '../data/options.js';
import { notAChoice, warning, type Problem } from '../data/problems.js';
import { countBelow } from '../model/branch-sizes.js';
import { NO_CHANGE_FIGURES, type ChangeFigures } from '../model/comparison.js';
import { nodeOf, type HierarchyNode } from '../model/node.js';
import { amountsOf, shownOf, type Shown } from '../model/shown.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import type { Merged } from './mark.js';
import type { Font, Measure } from './text.js';

const WORDS = ['value', 'share', 'overall', 'count', 'color', 'baseline', 'difference', 'change', 'none'];

/** What stands with a name: words from `value`, `share`, `overall`, `count`, `color`, `baseline`, `difference`, `change` and `none`, or a function. */
export type LabelDetail<Row extends Datum = Datum> =
  string | ((node: HierarchyNode<Row>, shown: Shown) => string | number | null | undefined);

/** Gives the parts of a mark's detail. Each is drawn whole or not at all. */
export type DetailWriter = (node: number, more?: Merged) => string[];

export const DETAIL_SEPARATOR = ' · ';
/** From a leaf of this value on, the marks of a chart have their values in short. */
const LONG_VALUE = 1e6;

const wordsOf = (option?: LabelDetail): string[] => (typeof option === 'string' && option.match(/[^\s,]+/g)) || [];

/** Whether labels show values, or shares of them. */
export const detailHasValues = (option?: LabelDetail): boolean =>
  wordsOf(option).some((word) => !['count', 'color', 'none'].includes(word));

/** What stands with a name unless the page says otherwise. */
export const defaultDetail = ({ comparison }: Tree, hasEdges?: boolean): string =>
  hasEdges ? 'none' : comparison ? 'value change' : 'value';

export function labelDetailProblem(option?: LabelDetail): Problem | undefined {
  const unknown = wordsOf(option).find((word) => !WORDS.includes(word));
  return unknown === undefined ? undefined : warning('invalid-option', notAChoice('label-detail', unknown, WORDS));
}

/** It goes by all of the data, so that no drill, zoom or filter changes the notation. */
function hasLongValues({ whole: tree }: Tree): boolean {
  const large = [HIDDEN_ROOT];
  for (const node of large) {
    if (tree.ownValue(node) >= LONG_VALUE) return true;
    if (tree.value[node] < LONG_VALUE) continue;
    for (let child = tree.firstChild[node]; child; child = tree.nextSibling[child])
      if (tree.value[child] >= LONG_VALUE) large.push(child);
  }
  return false;
}

export function detailWriter(tree: Tree, formats: Formats, coloring: Coloring, option: LabelDetail): DetailWriter {
  if (typeof option === 'function') {
    const linesOf = (text: unknown): string[] => String(text ?? '').match(/\S(?:.*\S)?/g) ?? [];
    return (node, more) => (more ? [] : linesOf(option(nodeOf(tree, node), shownOf(tree, node))));
  }
  const words = wordsOf(option).filter((word) => word !== 'none');
  if (!words.length) return () => [];
  const writeValue = detailHasValues(option) && hasLongValues(tree) ? formats.short : formats.value;
  const inLabels = { ...formats, value: writeValue };
  return (node, more) => {
    const { value, share, overall } = amountsOf(tree, node, more);
    // A count of 1 under every name would say nothing, and neither would 100% on the root.
    const isCount = tree.fields.counted && (more ? more.value === more.count : !tree.firstChild[node] || !!tree.graph);
    const isRoot = !more && node === tree.root && !tree.graph;
    const write = (word: string): string | undefined => {
      if (word in NO_CHANGE_FIGURES) return tree.comparison?.write(word as keyof ChangeFigures, node, more, inLabels);
      if (tree.comparison?.statusOf(node) === 'removed') return undefined;
      if (word === 'value') return isCount ? undefined : writeValue(value);
      if (word === 'color') return more ? undefined : colorText(coloring, formats, node);
      if (word === 'count')
        return more || tree.graph || !countBelow(tree, node) ? undefined : formats.number(countBelow(tree, node));
      if (word === 'share') return isRoot || tree.graph ? undefined : formats.share(share);
      return word === 'overall' && !isRoot ? formats.share(overall) : undefined;
    };
    return words.flatMap((word) => write(word) || []);
  };
}

/** As many of the parts, from the first on, as fit on one line. */
export function detailLine(parts: string[], width: number, font: Font, measure: Measure): string {
  for (let count = parts.length; count > 0; count--) {
    const text = parts.slice(0, count).join(DETAIL_SEPARATOR);
    if (mayFit(text, width, font) && measure(text, font) <= width) return text;
  }
  return '';
}

/** Text that is far too long is not measured. */
const mayFit = (text: string, width: number, font: Font): boolean => text.length * font.size * 0.3 <= width;
