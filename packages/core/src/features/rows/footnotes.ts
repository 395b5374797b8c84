import { BLANK } from '../../data/options.js';
import type { RowWords } from '../../data/reading.js';
import { fillIn } from '../../fill-in.js';
import type { Tree } from '../../model/tree.js';
import { choiceOf } from './row-choice.js';
import { conditionsOf } from './where.js';

/** For under an exported picture: its period, and the rows that it is of. */
export function rowNotes(tree: Tree, words: RowWords): string[] {
  const { choice, period } = choiceOf(tree) ?? {};
  if (!choice) return [];
  const { options, leavesOut } = choice;
  const pair = (field: string, value: string): string => fillIn(words.colorValue, { field, value });
  const conditions = conditionsOf(options).filter(({ field }) => choice.hasField(field));
  const named = conditions.map(({ field, cells }) => pair(field, cells.map((cell) => cell || BLANK).join(', ')));
  return [
    ...(period
      ? [pair(typeof options.periodField === 'string' ? options.periodField.trim() : words.period, period)]
      : []),
    ...(leavesOut && named.length ? [fillIn(words.onlyRows, { conditions: named.join('; ') })] : []),
    ...(leavesOut && options.rowFilter ? [words.someRows] : []),
  ];
}
