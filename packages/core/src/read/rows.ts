import type { Datum } from '../data/options.js';
import { quote } from '../data/problems.js';
import type { DataShape } from '../data/reading.js';
import { isDatum, type Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { NOT_A_NODE } from './faults.js';
import { mayHaveTotals } from './totals/suspect.js';
import type { TreeBuilder } from './tree-builder.js';

export type RowReader = (builder: TreeBuilder, rows: Datum[], schema: Schema) => Task<Tree>;

/** The rows that are objects; the others are reported. */
export function objectRows(builder: TreeBuilder, list: readonly unknown[]): Datum[] {
  let good = 0;
  while (isDatum(list[good])) good++;
  if (good === list.length) return list as Datum[];
  return builder.keepRows(list, isDatum, (entry, row) =>
    builder.log.fault(NOT_A_NODE, () => ({ row, detail: quote(entry) })),
  );
}

/** Reads rows of a known shape. If some may be totals of others, the readers look into that. */
export function* readWithoutTotals(
  builder: TreeBuilder,
  shape: DataShape,
  read: RowReader,
  rows: Datum[],
  schema: Schema,
): Task<Tree> {
  builder.notes.shape = shape;
  if (!builder.mayInfer) return yield* read(builder, rows, schema);
  const trial = builder.trial();
  const tree = yield* read(trial, rows, schema);
  if (!tree.graph && mayHaveTotals(trial, rows))
    return yield* builder.readers().withoutTotals(builder, trial, rows, schema);
  builder.log.absorb(trial.log);
  return tree;
}
