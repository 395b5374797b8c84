import { jitLinks } from '../data/jit.js';
import { isMissing, isWord } from '../data/numbers.js';
import { DEFAULT_NAMES, groupFields, type Datum } from '../data/options.js';
import { toDatum } from '../data/packed-rows.js';
import { DataError, listOf, quote } from '../data/problems.js';
import { isDatum, Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { END_NAMES, readGraph } from './shapes/graph.js';
import { readNested } from './shapes/nested.js';
import { readParentRows } from './shapes/parent-rows.js';
import { readGroupedRows, readPathRows } from './shapes/path-rows.js';
import { isSaved, readSaved } from './shapes/saved.js';
import { withoutTotalRow } from './total-row.js';
import type { TreeBuilder } from './tree-builder.js';

const NAMING = [...DEFAULT_NAMES.label, ...DEFAULT_NAMES.id];

/** The columns that hold text, those with the fewest distinct values first. */
export function groupingColumns(schema: Schema): string[] {
  const isText = (cell: unknown): boolean => typeof cell === 'string' && isWord(cell);
  return schema.names
    .map((name) => ({ name, cells: schema.sample.map((row) => row[name]).filter((cell) => !isMissing(cell)) }))
    .filter(({ cells }) => cells.filter(isText).length * 2 > cells.length)
    .map(({ name, cells }) => ({ name, distinct: new Set(cells).size }))
    .sort((a, b) => a.distinct - b.distinct)
    .map(({ name }) => name);
}

function noHierarchy(schema: Schema): DataError {
  const groups = groupingColumns(schema);
  const grouping = groups.length
    ? `Set group-by to some of ${listOf(groups)}, as in group-by="${groups.slice(0, 2).join(',')}", or set`
    : 'Set group-by,';
  return new DataError(
    'no-hierarchy',
    `No hierarchy was found in the columns ${listOf(schema.names)}. ${grouping} parent-field or path-field.`,
  );
}

/** The rows that are objects; the others are reported. */
function objectRows(builder: TreeBuilder, list: readonly unknown[]): Datum[] {
  let good = 0;
  while (isDatum(list[good])) good++;
  if (good === list.length) return list as Datum[];
  const lines: number[] = [];
  const rows = [...list].filter((entry, index): entry is Datum => {
    const row = builder.rowAt(index)!;
    if (isDatum(entry)) lines.push(row);
    else builder.log.fault('not-a-node', () => ({ row, detail: quote(entry) }));
    return isDatum(entry);
  });
  builder.records.lines = lines;
  return rows;
}

function* readList(builder: TreeBuilder, list: readonly unknown[]): Task<Tree> {
  const { options, records } = builder;
  if (!list.length) return yield* readNested(builder, list, true);
  if (list.every((entry) => typeof entry === 'string'))
    return yield* readList(
      builder,
      list.map((path) => ({ path })),
    );
  if (list.every(Array.isArray)) {
    const [header, ...cells] = list as unknown[][];
    records.columns = header.map((name) => String(name ?? '').trim());
    records.lines = cells.map((_, index) => index + 1);
    return yield* readList(
      builder,
      cells.map((row) => toDatum(records.columns!, row)),
    );
  }
  const schema = new Schema(list, records.columns);
  if (!schema.sample.length)
    throw new DataError('unknown-shape', `Expected a list of objects, but it starts with ${quote(list[0])}.`);
  const rows = (): Datum[] => withoutTotalRow(builder, objectRows(builder, list), schema);
  if (groupFields(options.groupBy).length) return yield* readGroupedRows(builder, rows(), schema);
  if (options.parentField) return yield* readParentRows(builder, rows(), schema);
  if (options.pathField) return yield* readPathRows(builder, rows(), schema);

  const getChildren = schema.getter(options.childrenField, DEFAULT_NAMES.children);
  const nests = schema.sample.some((datum) => {
    const children = getChildren(datum);
    // Rows may list the ids of their children beside their parent.
    return Array.isArray(children)
      ? children.some(isDatum) || (children.length > 0 && !schema.has(DEFAULT_NAMES.parent))
      : isDatum(children);
  });
  if (nests) return yield* readNested(builder, list, true);
  if (schema.has(['adjacencies'])) return yield* readGraph(builder, list, jitLinks(list as Datum[]));
  if (schema.has(DEFAULT_NAMES.parent)) return yield* readParentRows(builder, rows(), schema);
  if (schema.has(END_NAMES.source) && schema.has(END_NAMES.target)) return yield* readGraph(builder, undefined, list);
  if (schema.has(DEFAULT_NAMES.path)) return yield* readPathRows(builder, rows(), schema);

  // Named things are a forest of leaves, unless they are a table whose other columns were surely meant to be used.
  const isNamed = options.labelField || options.idField || schema.has(NAMING);
  const isPlain =
    options.labelField || options.under !== undefined || !records.columns || groupingColumns(schema).length < 2;
  if (isNamed ? isPlain : !records.columns && schema.has([...DEFAULT_NAMES.value, ...DEFAULT_NAMES.children]))
    return yield* readNested(builder, rows(), true);
  throw noHierarchy(schema);
}

/** A new row without a label is named as its siblings were: by its last group, or the last step of its path. */
function* readSingle(builder: TreeBuilder, datum: Datum): Task<Tree> {
  const tree = yield* readNested(builder, [datum], false);
  const { groupBy, pathField, pathSeparator } = builder.options;
  const schema = new Schema([datum]);
  const path = String(schema.getter(pathField, DEFAULT_NAMES.path)(datum) ?? '').split(pathSeparator || /[\\/]/);
  const name = [...path, ...groupFields(groupBy).map((field) => schema.getter(field)(datum))].findLast(
    (step) => !isMissing(step),
  );
  if (name !== undefined) tree.steps = [undefined, String(name)];
  return tree;
}

/** Tells the shape of parsed data by its content, and reads it. */
export function* readShape(builder: TreeBuilder, value: unknown): Task<Tree> {
  if (value == null) return yield* readList(builder, []);
  if (Array.isArray(value)) return yield* readList(builder, value);
  if (!isDatum(value))
    throw new DataError('unknown-shape', `Expected an object, a list or text, but got ${quote(value)}.`);
  if (builder.options.single) return yield* readSingle(builder, value);
  if (Symbol.iterator in value) return yield* readList(builder, [...(value as Iterable<unknown>)]);
  if (typeof value.then === 'function') throw new DataError('unknown-shape', 'The data is a promise. Await it first.');
  if (isSaved(value)) return yield* readSaved(builder, value);

  const { childrenField, labelField, groupBy, parentField, pathField } = builder.options;
  const schema = new Schema([value]);
  const nodes = schema.getter('nodes')(value);
  const links = schema.getter(undefined, ['links', 'edges'])(value);
  if (Array.isArray(links) && (Array.isArray(nodes) || !schema.has([...NAMING, ...DEFAULT_NAMES.children]))) {
    return yield* readGraph(builder, Array.isArray(nodes) ? nodes : undefined, links);
  }
  if (schema.getter(childrenField, DEFAULT_NAMES.children)(value) === undefined) {
    const lists = schema.names
      .filter((name) => name !== 'data' || !schema.has(NAMING))
      .filter((name) => Array.isArray(value[name]) && isDatum(value[name][0]));
    const isNode = labelField || schema.has([...NAMING, ...DEFAULT_NAMES.value, ...DEFAULT_NAMES.path]);
    // An envelope, such as {"rows": [...]}.
    if (!isNode && lists.length === 1 && !childrenField) return yield* readList(builder, value[lists[0]]);
    if (!schema.names.length) return yield* readList(builder, []);
    // JSON Lines with one line look like one object.
    const isRow =
      groupFields(groupBy).length ||
      parentField ||
      pathField ||
      (schema.has(END_NAMES.source) && schema.has(END_NAMES.target)) ||
      (schema.has(DEFAULT_NAMES.path) && !schema.has(NAMING));
    if (isRow && !lists.length) return yield* readList(builder, [value]);
    if (!isNode) {
      throw new DataError(
        'unknown-shape',
        `No hierarchy was found in an object with the fields ${listOf(schema.names)}. Set children-field and label-field.`,
      );
    }
    if (lists.length) {
      const cause = schema.missing('children-field', childrenField) ?? 'The root has no "children".';
      builder.log.warn('unknown-field', `${cause} If its children are in ${listOf(lists)}, set children-field.`);
    }
  }
  return yield* readNested(builder, [value], false);
}
