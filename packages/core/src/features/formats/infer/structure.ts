import { DEFAULT_NAMES, namedColumns, type Datum } from '../../../data/options.js';
import type { Schema } from '../../../data/schema.js';
import type { Task } from '../../../task.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Candidate } from './candidate.js';
import { inferChildren } from './children.js';
import { inferCodes } from './codes.js';
import { inferDepths } from './depths.js';
import { inferGroups } from './groups.js';
import { inferLinks } from './links.js';
import { inferParents } from './parents.js';
import { inferPaths } from './paths.js';
import { columnsOf, freeColumns, type Inference, type Table } from './table.js';
import { choose } from './weigh.js';

const INFERENCES: Inference[] = [inferCodes, inferParents, inferDepths, inferLinks, inferPaths, inferGroups];

export function tableFor(
  { options, records }: TreeBuilder,
  rows: Datum[],
  schema: Schema,
  readsAsList: boolean,
): Table {
  const [columns, free] = [columnsOf(schema), freeColumns(schema, options)];
  return { rows, schema, options, columns, free, isHeadless: !!records.isHeadless, readsAsList };
}

/** The rows side by side. That is a poor picture of a table with more to say, or whose names keep coming back. */
function flatList({ schema, options, readsAsList }: Table): Candidate {
  const names = schema.sample.map(schema.getter(options.labelField, [...DEFAULT_NAMES.label, ...DEFAULT_NAMES.id]));
  const isNamed = !!(options.labelField || options.idField) || new Set(names.filter(Boolean)).size * 2 >= names.length;
  const evidence = { kept: readsAsList && isNamed ? 1 : 0.5 };
  return { kind: 'list', options: {}, evidence, reason: 'The rows could be a list.' };
}

/** The likeliest structure of rows, where no option and no default name gives one. */
export function* inferStructure({ notes, options }: TreeBuilder, table: Table): Task<Candidate | undefined> {
  const candidates = options.childrenField ? [] : inferChildren(table.schema.sample, options);
  if (table.readsAsList || table.schema.has(DEFAULT_NAMES.label)) candidates.push(flatList(table));
  for (const inference of INFERENCES) candidates.push(...(yield* inference(table)));
  for (const name of namedColumns(options)) notes.contested.add(name);
  return choose(notes, candidates);
}
