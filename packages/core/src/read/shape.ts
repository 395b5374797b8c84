import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import type { Build } from './build.js';
import { END_NAMES, readGraph } from './graph.js';
import { jitLinks } from './jit.js';
import { readNested } from './nested.js';
import { isMissing, isWord } from './numbers.js';
import { DEFAULT_NAMES, groupFields, type Datum } from './options.js';
import { toDatum } from './packed-rows.js';
import { readParentRows } from './parent-rows.js';
import { readGroupedRows, readPathRows } from './path-rows.js';
import { DataError, listOf, quote } from './problems.js';
import { isSaved, readSaved } from './saved.js';
import { isDatum, Schema } from './schema.js';
import { withoutTotalRow } from './total-row.js';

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
function objectRows(build: Build, list: readonly unknown[]): Datum[] {
  let good = 0;
  while (isDatum(list[good])) good++;
  if (good === list.length) return list as Datum[];
  const lines: number[] = [];
  const rows = [...list].filter((entry, index): entry is Datum => {
    const row = build.rowAt(index)!;
    if (isDatum(entry)) lines.push(row);
    else build.log.fault('not-a-node', () => ({ row, detail: quote(entry) }));
    return isDatum(entry);
  });
  build.records.lines = lines;
  return rows;
}

function* readList(build: Build, list: readonly unknown[]): Task<Tree> {
  const { options, records } = build;
  if (!list.length) return yield* readNested(build, list, true);
  if (list.every((entry) => typeof entry === 'string'))
    return yield* readList(
      build,
      list.map((path) => ({ path })),
    );
  if (list.every(Array.isArray)) {
    const [header, ...cells] = list as unknown[][];
    records.columns = header.map((name) => String(name ?? '').trim());
    records.lines = cells.map((_, index) => index + 1);
    return yield* readList(
      build,
      cells.map((row) => toDatum(records.columns!, row)),
    );
  }
  const schema = new Schema(list, records.columns);
  if (!schema.sample.length)
    throw new DataError('unknown-shape', `Expected a list of objects, but it starts with ${quote(list[0])}.`);
  const rows = (): Datum[] => withoutTotalRow(build, objectRows(build, list), schema);
  if (groupFields(options.groupBy).length) return yield* readGroupedRows(build, rows(), schema);
  if (options.parentField) return yield* readParentRows(build, rows(), schema);
  if (options.pathField) return yield* readPathRows(build, rows(), schema);

  const getChildren = schema.getter(options.childrenField, DEFAULT_NAMES.children);
  const nests = schema.sample.some((datum) => {
    const children = getChildren(datum);
    // Rows may list the ids of their children beside their parent.
    return Array.isArray(children)
      ? children.some(isDatum) || (children.length > 0 && !schema.has(DEFAULT_NAMES.parent))
      : isDatum(children);
  });
  if (nests) return yield* readNested(build, list, true);
  if (schema.has(['adjacencies'])) return yield* readGraph(build, list, jitLinks(list as Datum[]));
  if (schema.has(DEFAULT_NAMES.parent)) return yield* readParentRows(build, rows(), schema);
  if (schema.has(END_NAMES.source) && schema.has(END_NAMES.target)) return yield* readGraph(build, undefined, list);
  if (schema.has(DEFAULT_NAMES.path)) return yield* readPathRows(build, rows(), schema);

  // Named things are a forest of leaves, unless they are a table whose other columns were surely meant to be used.
  const isNamed = options.labelField || options.idField || schema.has(NAMING);
  const isPlain =
    options.labelField || options.under !== undefined || !records.columns || groupingColumns(schema).length < 2;
  if (isNamed ? isPlain : !records.columns && schema.has([...DEFAULT_NAMES.value, ...DEFAULT_NAMES.children]))
    return yield* readNested(build, rows(), true);
  throw noHierarchy(schema);
}

/** A new row without a label is named as its siblings were: by its last group, or the last step of its path. */
function* readSingle(build: Build, datum: Datum): Task<Tree> {
  const tree = yield* readNested(build, [datum], false);
  const { groupBy, pathField, pathSeparator } = build.options;
  const schema = new Schema([datum]);
  const path = String(schema.getter(pathField, DEFAULT_NAMES.path)(datum) ?? '').split(pathSeparator || /[\\/]/);
  const name = [...path, ...groupFields(groupBy).map((field) => schema.getter(field)(datum))].findLast(
    (step) => !isMissing(step),
  );
  if (name !== undefined) tree.steps = [undefined, String(name)];
  return tree;
}

/** Tells the shape of parsed data by its content, and reads it. */
export function* readShape(build: Build, value: unknown): Task<Tree> {
  if (value == null) return yield* readList(build, []);
  if (Array.isArray(value)) return yield* readList(build, value);
  if (!isDatum(value))
    throw new DataError('unknown-shape', `Expected an object, a list or text, but got ${quote(value)}.`);
  if (build.options.single) return yield* readSingle(build, value);
  if (Symbol.iterator in value) return yield* readList(build, [...(value as Iterable<unknown>)]);
  if (typeof value.then === 'function') throw new DataError('unknown-shape', 'The data is a promise. Await it first.');
  if (isSaved(value)) return yield* readSaved(build, value);

  const { childrenField, labelField, groupBy, parentField, pathField } = build.options;
  const schema = new Schema([value]);
  const nodes = schema.getter('nodes')(value);
  const links = schema.getter(undefined, ['links', 'edges'])(value);
  if (Array.isArray(links) && (Array.isArray(nodes) || !schema.has([...NAMING, ...DEFAULT_NAMES.children]))) {
    return yield* readGraph(build, Array.isArray(nodes) ? nodes : undefined, links);
  }
  if (schema.getter(childrenField, DEFAULT_NAMES.children)(value) === undefined) {
    const lists = schema.names
      .filter((name) => name !== 'data' || !schema.has(NAMING))
      .filter((name) => Array.isArray(value[name]) && isDatum(value[name][0]));
    const isNode = labelField || schema.has([...NAMING, ...DEFAULT_NAMES.value, ...DEFAULT_NAMES.path]);
    // An envelope, such as {"rows": [...]}.
    if (!isNode && lists.length === 1 && !childrenField) return yield* readList(build, value[lists[0]]);
    if (!schema.names.length) return yield* readList(build, []);
    // JSON Lines with one line look like one object.
    const isRow =
      groupFields(groupBy).length ||
      parentField ||
      pathField ||
      (schema.has(END_NAMES.source) && schema.has(END_NAMES.target)) ||
      (schema.has(DEFAULT_NAMES.path) && !schema.has(NAMING));
    if (isRow && !lists.length) return yield* readList(build, [value]);
    if (!isNode) {
      throw new DataError(
        'unknown-shape',
        `No hierarchy was found in an object with the fields ${listOf(schema.names)}. Set children-field and label-field.`,
      );
    }
    if (lists.length) {
      const cause = schema.missing('children-field', childrenField) ?? 'The root has no "children".';
      build.log.warn('unknown-field', `${cause} If its children are in ${listOf(lists)}, set children-field.`);
    }
  }
  return yield* readNested(build, [value], false);
}
