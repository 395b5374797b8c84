import type { Field } from '../../data/options.js';
import { DataError } from '../../data/problems.js';
import { Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import { reread } from '../formats/reread.js';
import { shareRowStore } from '../formats/row-store.js';
import { isCounted } from './part.js';

/** A column without any number gives amounts of 0, where reading it alone would count the rows. */
export function keepUncounted(tree: Tree): void {
  if (!isCounted(tree)) return;
  tree.value.fill(0);
  tree.ownValues = undefined;
  tree.fields = { ...tree.fields, counted: false, countsRows: false };
}

/** The same nodes with the values of another field. It shares the arrays of the tree, so neither may be edited while it is in use. */
export function withValues(tree: Tree, valueField: Field): ReadOutcome & { tree: Tree } {
  const { options, parentValue, unit } = tree.fields;
  if (valueField === options.valueField) return { tree, problems: [] };
  const view = new Tree();
  const own = { whole: view, value: new Float64Array(tree.value.length), ownAmounts: new Map(), comparison: undefined };
  Object.assign(view, tree, own);
  shareRowStore(view, tree);
  // "total" is also what a tree has in which no parent states a value.
  const meaning = parentValue === 'total' ? options.parentValue : parentValue;
  const { tree: read, problems } = reread(view, { ...options, valueField, parentValue: meaning }, false);
  if (!read) throw new DataError(problems[0].code, problems[0].message);
  keepUncounted(view);
  view.fields = { ...view.fields, unit, isValueGuessed: false, options: { ...options, valueField } };
  return { tree: view, problems };
}
