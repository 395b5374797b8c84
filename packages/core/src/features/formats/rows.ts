import { DEFAULT_NAMES, namedColumns, NAMING, type Datum } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import type { Tree } from '../../model/tree.js';
import { nameInData } from '../../read/named-fields.js';
import { readNested } from '../../read/nested.js';
import { readParentRows } from '../../read/parent-rows.js';
import { parentsWithoutIds } from '../../read/plain.js';
import { readWithoutTotals, type RowReader } from '../../read/rows.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import type { Candidate } from './candidate.js';
import { TOTAL_ROW } from './faults.js';
import { inferLinks } from './infer/links.js';
import { inferParents } from './infer/parents.js';
import type { Inference, Table } from './infer/table.js';
import { findTotals } from './infer/totals/find-totals.js';
import type { Reader } from './reader.js';
import { readGraph } from './shapes/graph.js';
import { readGroupedRows } from './shapes/grouped-rows.js';
import { readCodedRows, readDepthRows, readHeadedRows } from './shapes/outline-rows.js';
import { readPathRows } from './shapes/path-rows.js';
import { choose } from './weigh.js';

const ROW_READERS = {
  groups: readGroupedRows,
  parents: readParentRows,
  paths: readPathRows,
  codes: readCodedRows,
  depths: readDepthRows,
  list: (builder, rows) => readNested(builder, rows, true),
} satisfies Record<string, RowReader>;

type RowShape = keyof typeof ROW_READERS;

/** Where no column is called `id`, or the parents are plainly not ids: the reading with the column that they do name. */
function* withIds(table: Table): Task<Candidate | undefined> {
  const { builder, schema, options, columns } = table;
  const name = parentsWithoutIds(builder, schema);
  if (!name) return undefined;
  const known = columns.find((column) => column.name === name);
  const [best] = known ? yield* inferParents(table, known) : [];
  // Two columns in which children come again, and nothing more, are links.
  if (!best && columns.length === 2 && !schema.has(NAMING)) return (yield* inferLinks(table))[0];
  // Labels serve as ids without an option that says so.
  const isByLabel =
    !options.labelField &&
    best?.options!.idField === nameInData(builder, 'labelField', schema) &&
    !schema.has(DEFAULT_NAMES.id);
  return isByLabel
    ? undefined
    : best && { ...best, options: { ...best.options, parentField: options.parentField || name } };
}

function* readCandidate(table: Table, chosen: Candidate): Task<Tree> {
  const { builder, list, schema } = table;
  const inferred = chosen.kind === 'parents' ? yield* withIds(table) : undefined;
  if (inferred) builder.adopt((choose(builder.notes, [inferred]) ?? inferred).options!);
  const { kind, addedRows, links } = inferred ?? chosen;
  if (links) builder.notes.use({ childrenField: builder.options.childrenField });
  if (kind === 'nested') return yield* readNested(builder, list, true);
  if (kind === 'links') return yield* links ? readGraph(builder, list, links) : readGraph(builder, undefined, list);
  if (kind === 'headings') return yield* readHeadedRows(builder, table.rows, schema);
  const rows = addedRows?.length ? table.rows.concat(addedRows) : table.rows;
  return yield* readWithoutTotals(builder, kind as RowShape, ROW_READERS[kind as RowShape], rows, schema);
}

/** A reader for tables. */
export const ofRows = (inference: Inference): Reader =>
  function* ({ table }) {
    const found = table ? inference(table) : [];
    const candidates = Array.isArray(found) ? found : yield* found;
    return candidates.map((candidate) => ({ ...candidate, read: () => readCandidate(table!, candidate) }));
  };

/** A reader that goes by the cells alone, and so is not for prose, or where nothing may be inferred. */
export const ofGuess = (inference: Inference): Reader =>
  ofRows((table) => {
    const { mayInfer, records, notes, options } = table.builder;
    if (!mayInfer || (records.isProse && !table.readsAsList)) return [];
    // A column that an option has claimed may come free.
    for (const name of namedColumns(options)) notes.contested.add(name);
    return inference(table);
  });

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
