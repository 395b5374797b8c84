import { DecimalVote, toNumber } from '../data/numbers.js';
import { COUNT_ROWS, MAX_VALUE, type Datum, type ParentValue, type ReadOptions } from '../data/options.js';
import { quote, type Fault } from '../data/problems.js';
import type { DataShape } from '../data/reading.js';
import { smallInteger } from '../model/key-index.js';
import { sumValues } from '../model/totals.js';
import type { Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';
import { checkTree } from './checks.js';
import { NEGATIVE_VALUE, SMALL_TOTAL, UNREADABLE_VALUE } from './faults.js';
import type { TreeBuilder } from './tree-builder.js';

/** Fills `values` with the value of each record from `start` on: NaN where there is none, 0 where it is unusable. */
export function* readValues(
  builder: TreeBuilder,
  records: Datum[],
  start: number,
  values: Float64Array,
  describe: (index: number, detail?: string) => () => Fault,
): Task {
  const { tree, options, log } = builder;
  const get = tree.fields.value;
  const vote = new DecimalVote(options);
  let stated = 0;
  let texts = 0;
  const store = (index: number, value: number | undefined, cell: unknown): void => {
    if (value === undefined) return;
    stated++;
    const isUsable = Math.abs(value) < MAX_VALUE;
    values[index] = isUsable ? value + 0 : 0;
    if (values[index] < 0 && !builder.hasNegatives) {
      builder.hasNegatives = true;
      log.expect(NEGATIVE_VALUE);
    }
    if (!isUsable) log.fault(UNREADABLE_VALUE, describe(index, typeof cell === 'number' ? String(cell) : quote(cell)));
  };
  yield* inChunks(start, records.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const cell = get(records[i]);
      const plain = typeof cell === 'string' && cell ? smallInteger(cell) : cell;
      if (typeof plain === 'number' && plain >= 0 && plain < MAX_VALUE) {
        values[i] = plain;
        stated++;
        continue;
      }
      values[i] = NaN;
      if (typeof cell === 'string') {
        vote.add(cell, i);
        if (cell) texts++;
      } else if (cell != null) store(i, toNumber(cell, '.'), cell);
    }
  });
  const { decimal, doubt } = vote;
  yield* inChunks(start, texts ? records.length : 0, (from, to) => {
    for (let i = from; i < to; i++) {
      const cell = Number.isNaN(values[i]) && get(records[i]);
      if (typeof cell === 'string') store(i, toNumber(cell, decimal), cell);
    }
  });
  if (doubt) {
    const { row } = describe(doubt.index)();
    log.warn('ambiguous-number', vote.explain(row === undefined ? '' : ` at ${log.rowWord} ${row}`), row);
  }
  tree.fields = { ...tree.fields, decimal, counted: !stated };
}

/** Reads each node's value from its own datum. */
export function* readNodeValues(builder: TreeBuilder): Task {
  const { tree } = builder;
  tree.fit();
  yield* readValues(builder, tree.data, 1, tree.value, (node, detail) => builder.at(node, detail));
  countEveryNode(builder);
}

/** Where each row is a node, and the options have parents counted too, makes each node worth 1. */
export function countEveryNode({ tree, options }: TreeBuilder): void {
  if (!tree.fields.counted || !countsParents(null, options)) return;
  tree.value.fill(1);
  tree.fields = { ...tree.fields, counted: false, countsRows: true };
}

/** Makes sizes of a tree's signed sums, as `negative-values` says. */
function sizeNegatives(builder: TreeBuilder): void {
  const { tree, log } = builder;
  const { firstChild, value, order } = tree;
  const rule = builder.options.negativeValues || 'auto';
  const hasMagnitudes =
    rule === 'magnitude' || (rule === 'auto' && !order.some((node) => !firstChild[node] && value[node] > 0));
  for (const node of order) {
    const own = tree.ownValue(node);
    if (own >= 0) continue;
    if (rule !== 'zero') tree.ownAmounts.set(node, own);
    if (!hasMagnitudes) log.fault(NEGATIVE_VALUE, builder.at(node, String(+own.toPrecision(15))));
    if (firstChild[node]) tree.setOwnValue(node, hasMagnitudes ? -own : 0);
    else value[node] = hasMagnitudes ? -own : 0;
  }
  for (const node of order.toReversed())
    if (firstChild[node]) value[node] = tree.ownValue(node) + tree.sumOfChildren(node);
  tree.fields = { ...tree.fields, hasMagnitudes };
}

/** Sums the values of the linked tree, which is then complete. */
export function* finishTree(builder: TreeBuilder, fallback: ParentValue = 'auto'): Task<Tree> {
  const { tree, options, records, notes, log } = builder;
  yield undefined;
  const chosen = options.parentValue && options.parentValue !== 'auto' ? options.parentValue : fallback;
  const parentValue = sumValues(
    tree,
    records.totals && chosen === 'auto' ? 'total' : chosen,
    tree.fields.counted ? 1 : 0,
    (node, stated, sum) => {
      // A listing rounds each of its sizes up, which adds up only where it has many small ones.
      if (!records.totals || sum > stated * 1.25) log.fault(SMALL_TOTAL, builder.at(node, `${stated} over ${sum}`));
    },
  );
  if (builder.hasNegatives) sizeNegatives(builder);
  const countsRows = tree.fields.countsRows ?? (tree.fields.counted && notes.shape === 'list' && !!records.columns);
  tree.fields = { ...tree.fields, parentValue, countsRows };
  tree.resize(tree.size);
  checkTree(builder);
  return tree;
}

/** Completes a tree in which each row is a node, once each has its parent. */
export function* finishRows(builder: TreeBuilder): Task<Tree> {
  yield undefined;
  builder.tree.link();
  yield* readNodeValues(builder);
  return yield* finishTree(builder);
}

/**
 * Whether a row counts where there are no values, though its node has children. In groups it always does. A list of
 * files names its folders too, so in paths it does only if the options have rows counted.
 */
export function countsParents(shape: DataShape | null, { valueField, parentValue }: ReadOptions): boolean {
  if (shape === 'paths') return valueField === COUNT_ROWS || parentValue === 'add';
  return shape === 'groups' || (valueField === COUNT_ROWS && parentValue === 'add');
}
