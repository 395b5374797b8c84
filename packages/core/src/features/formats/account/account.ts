import { isMissing, toNumber } from '../../../data/numbers.js';
import { BLANK, COUNT_ROWS, isSet } from '../../../data/options.js';
import { formatCount, quote } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Omission } from '../../../data/records.js';
import type { Tree } from '../../../model/tree.js';
import { lacksAreas } from '../../../read/checks.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { rowStoreOf } from '../row-store.js';
import { isFlat, looksWrong } from './doubts.js';
import { checkOptions } from './options.js';
import { offerPeriods } from './periods.js';
import { MOST_COUNTED, recordsLeftOut } from './records.js';

/** Less than this share of the nodes is a little, and gets no warning. */
const A_LITTLE = 0.1;

/** A column of paths beside a picture that has no levels. */
function pathsLeftOut({ notes }: TreeBuilder, tree: Tree): Omission[] {
  const { hints, unused } = notes.reading;
  const offered = hints.find(({ options }) => unused.some((name) => name === options.pathField));
  if (!offered || !isFlat(tree)) return [];
  return [{ count: tree.count, things: `paths in ${quote(offered.options.pathField)}`, advice: offered.message }];
}

/** The rows that have no name, if they are most, and so all in one node. */
function namesLeftOut({ notes }: TreeBuilder, tree: Tree): Omission[] {
  const { length } = rowStoreOf(tree).rowEnds ?? [];
  const advice = `Of ${formatCount(length)} rows, they are drawn as one "${BLANK}". Remove them, or set group-by to other columns.`;
  for (const [node, rows] of isSet(notes.given.emptyCells) ? [] : tree.rows)
    if (rows.length * 2 > length && tree.label(node) === BLANK)
      return [{ count: rows.length, things: 'rows without a name', advice }];
  return [];
}

/** The leaves without a value, if they are nearly all, and so have no area. */
function unsized(builder: TreeBuilder, tree: Tree): Omission[] {
  const { notes } = builder;
  const { valueKey, value } = tree.fields;
  if (!notes.wasInferred('valueField') || tree.rows.size || !lacksAreas(builder, tree)) return [];
  const leaves = tree.order.subarray(1, MOST_COUNTED).filter((node) => !tree.firstChild[node]);
  const count = leaves.filter((node) => isMissing(value(tree.data[node])) && !tree.data[node].hasChildren).length;
  const other = hint('The rows could be counted.', { valueField: COUNT_ROWS });
  if (count * 2 < leaves.length) return [];
  notes.offer(other);
  return [{ count, things: `the leaves without a ${quote(valueKey)}`, advice: other.message }];
}

function hasRowsOfTotals({ fields, data, firstChild, order, steps }: Tree): boolean {
  const statesValue = (node: number): boolean =>
    firstChild[node] > 0 && !!toNumber(fields.value(data[node]), fields.decimal);
  return !steps && fields.parentValue === 'total' && order.subarray(1, MOST_COUNTED).some(statesValue);
}

/** After a reading: warns of the options that had no say, and of what is in no node if that is more than a little. */
export function account(builder: TreeBuilder, tree: Tree): void {
  const { notes, records, options, log, mayInfer } = builder;
  // A part of a tree goes by the options of the whole, and saved data has its own structure.
  if (options.partOf || options.under !== undefined) return;
  if (mayInfer) offerPeriods(builder, tree);
  if (notes.shape === 'saved') return;
  checkOptions(builder);
  // As groups, the rows of parents would be added to the rows that they are the totals of.
  if (hasRowsOfTotals(tree)) notes.hints = notes.hints.filter((other) => !other.options.groupBy);
  const found = mayInfer
    ? [recordsLeftOut, pathsLeftOut, namesLeftOut, unsized].flatMap((find) => find(builder, tree))
    : [];
  const leftOut = [...(records.leftOut ?? []), ...found].filter(({ count }) => count);
  const isMuch =
    leftOut.reduce((sum, { count }) => sum + count, 0) > Math.max(1, Math.min(tree.count, MOST_COUNTED) * A_LITTLE);
  if (isMuch || (mayInfer && looksWrong(builder, tree))) notes.doubt();
  for (const { count, things, advice = '' } of isMuch ? leftOut : []) {
    const howMany = (tree.count > MOST_COUNTED ? 'at least ' : '') + formatCount(count);
    log.warn('data-left-out', `The picture does not show ${things} (${howMany}). ${advice}`.trim());
  }
}
