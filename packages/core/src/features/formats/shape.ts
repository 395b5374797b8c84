import { cached } from '../../cached.js';
import { columnsNamed } from '../../data/id-lists.js';
import { isJit } from '../../data/jit.js';
import { isMissing, isWord } from '../../data/numbers.js';
import { DEFAULT_NAMES, groupFields, namesStructure, withDefaults, type Datum } from '../../data/options.js';
import { DataError, listOf, quote } from '../../data/problems.js';
import { isDatum, Schema } from '../../data/schema.js';
import type { Tree } from '../../model/tree.js';
import { defaultNames, nameInData, type NamedOption } from '../../read/named-fields.js';
import { readNested } from '../../read/nested.js';
import { holdsChildren, parentsWithoutIds } from '../../read/plain.js';
import { objectRows } from '../../read/rows.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import type { Candidate } from './infer/candidate.js';
import { inferChildren } from './infer/children.js';
import { inferLinks } from './infer/links.js';
import { inferParents } from './infer/parents.js';
import { inferStructure, tableFor } from './infer/structure.js';
import { columnsOf, type SampledColumn } from './infer/table.js';
import { choose } from './infer/weigh.js';
import { jitLinks } from './jit-links.js';
import { isListOfObjects } from './objects/converter.js';
import { ENVELOPES } from './objects/envelope.js';
import { readRows, type RowShape } from './rows.js';
import { readGraph } from './shapes/graph.js';
import { isSaved, readSaved } from './shapes/saved.js';
import { isMadeUp } from './tables/header.js';
import { unknownText } from './text/format.js';

const NAMING = [...DEFAULT_NAMES.label, ...DEFAULT_NAMES.id];

/** The columns that hold text, those with the fewest distinct values first. */
function textColumns(schema: Schema): string[] {
  const isText = ({ cells, kind }: SampledColumn): boolean =>
    kind !== 'date' && cells.filter((cell) => typeof cell === 'string' && isWord(cell)).length * 2 > cells.length;
  const columns = columnsOf(schema).filter((column) => isText(column) && !isMadeUp(column.name));
  return columns.sort((a, b) => a.distinct - b.distinct).map(({ name }) => name);
}

function noHierarchy({ records }: TreeBuilder, schema: Schema): DataError {
  const { start, columns, isProse, isHeadless } = records;
  if (start !== undefined && (isProse || columns?.length === 1)) return unknownText(start);
  if (start !== undefined && isHeadless) {
    const advice = 'Give it a header, and a column with the name or the parent of each row.';
    return new DataError(
      'no-hierarchy',
      `No hierarchy was found in the table that starts with ${quote(start)}. ${advice}`,
    );
  }
  const groups = textColumns(schema);
  const grouping = groups.length
    ? `Set group-by to some of ${listOf(groups)}, as in group-by="${groups.slice(0, 2).join(',')}", or set`
    : 'Set group-by,';
  const names = schema.names.filter((name) => !isMadeUp(name));
  return new DataError(
    'no-hierarchy',
    `No hierarchy was found in the columns ${listOf(names)}. ${grouping} parent-field or path-field.`,
  );
}

/** Named things are a forest of leaves, unless they are a table whose other columns were surely meant to be used. */
function readsAsList({ options, records }: TreeBuilder, schema: Schema): boolean {
  const isNamed = options.labelField || options.idField || schema.has(NAMING);
  if (!isNamed) return !records.columns && schema.has([...DEFAULT_NAMES.value, ...DEFAULT_NAMES.children]);
  return !!options.labelField || options.under !== undefined || !records.columns || textColumns(schema).length < 2;
}

function* readCandidate(builder: TreeBuilder, candidate: Candidate, rows: Datum[], schema: Schema): Task<Tree> {
  const { kind, options, addedRows = [] } = candidate;
  builder.adopt(options);
  if (kind === 'nested') return yield* readNested(builder, rows, true);
  if (kind === 'links') return yield* readGraph(builder, undefined, rows);
  return yield* readRows(builder, kind as RowShape, addedRows.length ? rows.concat(addedRows) : rows, schema);
}

/** Rows that name their parent. Where no column is called `id`, or the parents are plainly not ids, the right one is looked for. */
function* readWithParents(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { parentField } = builder.options;
  const name = parentsWithoutIds(builder, schema);
  if (name) {
    const [first] = parentField ? columnsNamed(parentField, schema) : [];
    const table = tableFor(builder, rows, schema, false);
    const known = table.columns.find((column) => column.name === name);
    const [best] = known ? yield* inferParents(table, known) : [];
    // Labels serve as ids without an option that says so.
    const isByLabel =
      best?.options.idField === nameInData(builder, 'labelField', schema) && !schema.has(DEFAULT_NAMES.id);
    if (best && parentField && first !== parentField) best.options.parentField = parentField;
    if (best && !isByLabel) return yield* readCandidate(builder, choose(builder.notes, [best]) ?? best, rows, schema);
    // Two columns in which children come again, and nothing more, are links.
    const [links] = !best && table.columns.length === 2 && !schema.has(NAMING) ? yield* inferLinks(table) : [];
    if (links) return yield* readCandidate(builder, choose(builder.notes, [links]) ?? links, rows, schema);
  }
  return yield* readRows(builder, 'parents', rows, schema);
}

/** Rows of which no option and no default name says how they hang together. */
function* readUnknownRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const isList = readsAsList(builder, schema);
  if (builder.mayInfer && (isList || !builder.records.isProse)) {
    const chosen = yield* inferStructure(builder, tableFor(builder, rows, schema, isList));
    if (chosen) return yield* readCandidate(builder, chosen, rows, schema);
  }
  if (isList) return yield* readRows(builder, 'list', rows, schema);
  throw noHierarchy(builder, schema);
}

function* readList(builder: TreeBuilder, list: readonly unknown[]): Task<Tree> {
  const { options, records } = builder;
  if (!list.length) return yield* readNested(builder, list, true);
  if (list.every((entry) => typeof entry === 'string'))
    return yield* readList(
      builder,
      list.map((path) => ({ path })),
    );
  const schema = new Schema(list, records.columns);
  if (!schema.sample.length)
    throw new DataError('unknown-shape', `Expected a list of objects, but it starts with ${quote(list[0])}.`);
  builder.notes.schema = schema;
  const rows = (): Datum[] => objectRows(builder, list);
  const has = (option: NamedOption): boolean => schema.has(defaultNames(builder, option));

  if (groupFields(options.groupBy).length) return yield* readRows(builder, 'groups', rows(), schema);
  if (options.parentField) return yield* readWithParents(builder, rows(), schema);
  if (options.pathField) return yield* readRows(builder, 'paths', rows(), schema);
  if (options.depthField) return yield* readRows(builder, 'depths', rows(), schema);
  if (options.sourceField || options.targetField) return yield* readGraph(builder, undefined, list);

  if (holdsChildren(builder, schema)) return yield* readNested(builder, list, true);
  if (schema.has(['adjacencies'])) return yield* readGraph(builder, list, jitLinks(list as Datum[]));
  if (has('parentField')) return yield* readWithParents(builder, rows(), schema);
  if (has('sourceField') && has('targetField')) return yield* readGraph(builder, undefined, list);
  if (has('pathField')) return yield* readRows(builder, 'paths', rows(), schema);
  return yield* readUnknownRows(builder, rows(), schema);
}

/** A new row without a label is named as its siblings were: by its last group, or the last step of its path. */
function* readSingle(builder: TreeBuilder, datum: Datum): Task<Tree> {
  const tree = yield* readNested(builder, [datum], false);
  const { groupBy, pathField, pathSeparator } = withDefaults(builder.options, builder.options.partOf);
  const schema = new Schema([datum]);
  const path = String(schema.getter(pathField, DEFAULT_NAMES.path)(datum) ?? '').split(pathSeparator || /[\\/]/);
  const name = [...path, ...groupFields(groupBy).map((field) => schema.getter(field)(datum))].findLast(
    (step) => !isMissing(step),
  );
  if (name !== undefined) tree.steps = [undefined, String(name).trim()];
  return tree;
}

/** An object without `children`: an envelope round rows, one row, or a root whose children have another name. */
function* readChildless(builder: TreeBuilder, value: Datum, schema: Schema): Task<Tree> {
  const { options } = builder;
  if (!schema.names.length) return yield* readList(builder, []);
  const lists = schema.names.filter((name) => isListOfObjects(value[name]) && !(name === 'data' && isJit([value])));
  const isNode = options.labelField || schema.has([...NAMING, ...DEFAULT_NAMES.value, ...DEFAULT_NAMES.path]);
  if (lists.length === 1 && !options.childrenField) {
    const [name] = lists;
    const inner = new Schema(value[name]);
    const holdsRows =
      namesStructure(options) || inner.has([...DEFAULT_NAMES.parent, ...DEFAULT_NAMES.path, ...DEFAULT_NAMES.source]);
    // A name that comes back inside is that of the children.
    const comesBack = inner.has([name]);
    const isEnvelope = builder.mayInfer ? !comesBack && (!isNode || holdsRows || ENVELOPES.test(name)) : !isNode;
    if (isEnvelope) return yield* readList(builder, value[name]);
  }
  // JSON Lines with one line look like one object.
  const isLink = schema.has(DEFAULT_NAMES.source) && schema.has(DEFAULT_NAMES.target);
  const isRow = namesStructure(options) || isLink || (schema.has(DEFAULT_NAMES.path) && !schema.has(NAMING));
  if (isRow && !lists.length) return yield* readList(builder, [value]);

  const guess =
    builder.mayInfer && !options.childrenField ? choose(builder.notes, inferChildren([value], options)) : undefined;
  if (guess) builder.adopt(guess.options);
  else if (!isNode) {
    const message = `No hierarchy was found in an object with the fields ${listOf(schema.names)}. Set children-field and label-field.`;
    throw new DataError('unknown-shape', message);
  } else if (lists.length) {
    const cause = schema.missing('children-field', options.childrenField) ?? 'The root has no "children".';
    builder.log.warn('unknown-field', `${cause} If its children are in ${listOf(lists)}, set children-field.`);
  }
  return yield* readNested(builder, [value], false);
}

const usedUp = new WeakMap<object, unknown[]>();

/** An iterator, such as `map.values()`, gives its items only once. They are kept for the next time that it is read. */
const itemsOf = (list: Iterable<unknown>): unknown[] =>
  'next' in list ? cached(usedUp, list, () => [...list]) : [...list];

/** Finds the shape of parsed data by its content, and reads it. */
export function* readShape(builder: TreeBuilder): Task<Tree> {
  const { options, records, notes } = builder;
  const { value } = records;
  for (const other of records.hints ?? []) notes.offer(other);
  if (value == null) return yield* readList(builder, []);
  if (Array.isArray(value)) return yield* readList(builder, value);
  if (!isDatum(value))
    throw new DataError('unknown-shape', `Expected an object, a list or text, but got ${quote(value)}.`);
  if (options.single) return yield* readSingle(builder, value);
  if (Symbol.iterator in value) return yield* readList(builder, itemsOf(value as Iterable<unknown>));
  if (typeof value.then === 'function') throw new DataError('unknown-shape', 'The data is a promise. Await it first.');
  if (isSaved(value)) return yield* readSaved(builder, value);

  const schema = new Schema([value]);
  const nodes = schema.getter('nodes')(value);
  const links = schema.getter(undefined, ['links', 'edges'])(value);
  if (Array.isArray(links) && (Array.isArray(nodes) || !schema.has([...NAMING, ...DEFAULT_NAMES.children])))
    return yield* readGraph(builder, Array.isArray(nodes) ? nodes : undefined, links);
  const hasChildren = schema.getter(options.childrenField, defaultNames(builder, 'childrenField'))(value) !== undefined;
  return yield* hasChildren ? readNested(builder, [value], false) : readChildless(builder, value, schema);
}
