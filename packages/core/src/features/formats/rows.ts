import type { Datum } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import type { Tree } from '../../model/tree.js';
import { readNested } from '../../read/nested.js';
import { readParentRows } from '../../read/parent-rows.js';
import { readWithoutTotals, type RowReader } from '../../read/rows.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import { TOTAL_ROW } from './faults.js';
import { findTotals } from './infer/totals/find-totals.js';
import { readGroupedRows } from './shapes/grouped-rows.js';
import { readCodedRows, readDepthRows } from './shapes/outline-rows.js';
import { readPathRows } from './shapes/path-rows.js';

const ROW_READERS = {
  groups: readGroupedRows,
  parents: readParentRows,
  paths: readPathRows,
  codes: readCodedRows,
  depths: readDepthRows,
  list: (builder, rows) => readNested(builder, rows, true),
} satisfies Record<string, RowReader>;

export type RowShape = keyof typeof ROW_READERS;

/** Reads rows of a known shape, without those that are totals of others. */
export const readRows = (builder: TreeBuilder, shape: RowShape, rows: Datum[], schema: Schema): Task<Tree> =>
  readWithoutTotals(builder, shape, ROW_READERS[shape], rows, schema);

/** Takes the tree of a trial or, if some of its rows turn out to be totals of others, reads them again without those. */
export function* withoutTotals(builder: TreeBuilder, trial: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree } = trial;
  const shape = builder.notes.shape as RowShape;
  const totals = yield* findTotals(trial, rows, schema);
  if (!totals.size) {
    builder.log.absorb(trial.log);
    return tree;
  }
  // What was inferred with the totals in place stands.
  builder.adopt(trial.options);
  if (shape === 'groups') return yield* readGroupedRows(builder, rows, schema, totals);
  const nameOf = (row: Datum): string | undefined =>
    tree.fields.label(row) ? quote(tree.fields.label(row)) : undefined;
  const rest = builder.keepRows(
    rows,
    (row): row is Datum => !totals.has(row as Datum),
    (total, row) => builder.log.fault(TOTAL_ROW, () => ({ row, detail: nameOf(total as Datum) })),
  );
  return yield* ROW_READERS[shape](builder, rest, new Schema(rest, builder.records.columns));
}
