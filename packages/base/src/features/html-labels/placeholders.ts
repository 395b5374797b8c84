import {
  amountsOf,
  colorText,
  countBelow,
  datumOf,
  looseName,
  NO_CHANGE_FIGURES,
  Schema,
  sumOf,
  type Tree,
  type ChangeFigures,
  type Formats,
} from '@hierarchy-elements/core';
import type { Chart } from '../../index.js';

/** Undefined if the data has no such column. */
function sumIn(tree: Tree, formats: Formats, node: number, field: string): string | undefined {
  const sum = sumOf(tree, node, field);
  const isValue = looseName(field) === looseName(tree.fields.valueKey ?? '');
  return Number.isNaN(sum) ? undefined : (isValue ? formats.value : formats.number)(sum);
}

/** What a `{{name}}` in a template stands for; undefined if the name means nothing. */
export function placeholder(
  { model, filtered, describer, locale, colors }: Chart,
  node: number,
  name: string,
): string | undefined {
  const tree = filtered.tree!;
  if (name.startsWith('datum.')) {
    const datum = datumOf(tree, node);
    const value = new Schema([datum]).getter(name.slice('datum.'.length))(datum);
    return typeof value === 'function' ? '' : String(value ?? '');
  }
  if (name === 'label') return model.nameOf(node);
  if (name === 'id') return tree.ids.of(node);
  if (name === 'path') return describer.path(node);
  const { formats } = locale;
  const coloring = colors.of(tree);
  if (name === 'color') return (coloring && colorText(coloring, formats, node)) ?? '';
  if (name in NO_CHANGE_FIGURES)
    return tree.comparison?.write(name as keyof ChangeFigures, node, undefined, formats) ?? '';
  if (name.startsWith('sum.')) return sumIn(tree, formats, node, name.slice('sum.'.length));
  if (name === 'count') return formats.number(countBelow(tree, node));
  if (name === 'value' || name === 'own') return formats.value(amountsOf(tree, node)[name]);
  return name === 'share' || name === 'overall' ? formats.share(amountsOf(tree, node)[name]) : undefined;
}
