import type { Datum } from '../data/options.js';
import { quote } from '../data/problems.js';
import { isDatum, Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { findTotals } from './infer/totals/find-totals.js';
import { readGroupedRows } from './shapes/grouped-rows.js';
import { readNested } from './shapes/nested.js';
import { readCodedRows, readDepthRows } from './shapes/outline-rows.js';
import { readParentRows } from './shapes/parent-rows.js';
import { readPathRows } from './shapes/path-rows.js';
import type { TreeBuilder } from './tree-builder.js';

type RowReader = (builder: TreeBuilder, rows: Datum[], schema: Schema) => Task<Tree>;

const READERS = {
  groups: readGroupedRows,
  parents: readParentRows,
  paths: readPathRows,
  codes: readCodedRows,
  depths: readDepthRows,
  list: (builder, rows) => readNested(builder, rows, true),
} satisfies Record<string, RowReader>;

export type RowShape = keyof typeof READERS;

/** The rows that are objects; the others are reported. */
export function objectRows(builder: TreeBuilder, list: readonly unknown[]): Datum[] {
  let good = 0;
  while (isDatum(list[good])) good++;
  if (good === list.length) return list as Datum[];
  return builder.keepRows(list, isDatum, (entry, row) =>
    builder.log.fault('not-a-node', () => ({ row, detail: quote(entry) })),
  );
}

/** Reads rows of a known shape. If some turn out to be totals of others, it reads them again without those. */
export function* readRows(builder: TreeBuilder, shape: RowShape, rows: Datum[], schema: Schema): Task<Tree> {
  builder.notes.shape = shape;
  if (!builder.mayInfer) return yield* READERS[shape](builder, rows, schema);
  const trial = builder.trial();
  const tree = yield* READERS[shape](trial, rows, schema);
  const totals = tree.links ? new Set<Datum>() : yield* findTotals(trial, rows, schema);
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
    (total, row) => builder.log.fault('total-row', () => ({ row, detail: nameOf(total as Datum) })),
  );
  return yield* READERS[shape](builder, rest, new Schema(rest, builder.records.columns));
}
