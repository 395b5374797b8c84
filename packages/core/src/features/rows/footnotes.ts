import { BLANK } from '../../data/options.js';
import type { RowWords } from '../../data/reading.js';
import { fillIn, labelOfField, type FieldWords } from '../../fill-in.js';
import type { Tree } from '../../model/tree.js';
import { choiceOf } from './row-choice.js';
import { conditionsOf } from './where.js';

/** Says which rows a tree is of, if `where` or `rowFilter` leaves any out. */
export function describeChoice(tree: Tree, words: RowWords & FieldWords): string[] {
  const { choice } = choiceOf(tree) ?? {};
  if (!choice?.leavesOut) return [];
  const named = conditionsOf(choice.options)
    .filter(({ field }) => choice.hasField(field))
    .map(({ field, cells }) =>
      fillIn(words.colorValue, {
        field: labelOfField(field, words),
        value: cells.map((cell) => cell || BLANK).join(', '),
      }),
    );
  return [
    ...(named.length ? [fillIn(words.onlyRows, { conditions: named.join('; ') })] : []),
    ...(choice.options.rowFilter ? [words.someRows] : []),
  ];
}

/** For under an exported picture: its period, and the rows that it is of. */
export function rowNotes(tree: Tree, words: RowWords & FieldWords): string[] {
  const { choice, period } = choiceOf(tree) ?? {};
  const { periodField } = choice?.options ?? {};
  const field = typeof periodField === 'string' ? labelOfField(periodField.trim(), words) : words.period;
  return [...(period ? [fillIn(words.colorValue, { field, value: period })] : []), ...describeChoice(tree, words)];
}
