import { BLANK, DEFAULT_NAMES, type Datum, type ParentValue } from '../../../data/options.js';
import type { FaultKind } from '../../../data/problems.js';
import type { Schema } from '../../../data/schema.js';
import { KeyIndex, toKey } from '../../../model/key-index.js';
import { NO_DATUM, type Tree } from '../../../model/tree.js';
import { chooseFields } from '../../../read/fields.js';
import { readIds, renameRepeats } from '../../../read/given-ids.js';
import { namedField, nameInData } from '../../../read/named-fields.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { countsParents, finishTree, readValues } from '../../../read/values.js';
import { inChunks, type Task } from '../../../task.js';
import { MISSING_PATH } from '../faults.js';
import { netted } from '../netted.js';
import { rowStoreOf } from '../row-store.js';
import { arrowIn, stepOf } from '../steps.js';

/** How rows lead to their nodes. */
export interface RowRoute {
  stepsOf(row: Datum): string[];
  /** The datum of a node that no row ends on. */
  implied(steps: string[]): Datum;
  parentValue: ParentValue;
  /** Why a row that has no steps is left out. */
  leftOut: FaultKind;
}

/** Follows each row down its steps, making nodes on the way. Rows that end on one node are summed. */
export function* readRoutes(builder: TreeBuilder, rows: Datum[], route: RowRoute): Task<Tree> {
  const { tree, log } = builder;
  const steps: (string | undefined)[] = [undefined];
  tree.steps = steps;
  const index = new KeyIndex();
  index.reserve(Math.min(rows.length, 2 ** 20));
  const ends = new Int32Array(rows.length);
  // Neighbouring rows mostly share their first steps.
  let previous: string[] = [];
  const trail: number[] = [];

  const follow = (path: string[]): number => {
    let level = 0;
    while (level < path.length && path[level] === previous[level]) level++;
    for (; level < path.length; level++) {
      const parent = level ? trail[level - 1] : 0;
      const node = index.add(`${parent}/${path[level]}`, tree.size);
      trail[level] = node;
      if (node < tree.size) continue;
      builder.add(level < path.length - 1 ? route.implied(path.slice(0, Math.min(level + 1, 64))) : NO_DATUM, parent);
      steps[node] = path[level];
    }
    previous = path;
    return path.length ? trail[path.length - 1] : 0;
  };
  yield* inChunks(0, rows.length, (from, to) => {
    for (let i = from; i < to; i++) ends[i] = follow(route.stepsOf(rows[i]));
  });
  tree.link();

  const values = new Float64Array(rows.length);
  yield* readValues(builder, rows, 0, values, (i, detail) => builder.at(ends[i], detail, i));
  const firstRow = new Int32Array(tree.size).fill(-1);
  builder.rowIndexOf = (node) => (firstRow[node] < 0 ? undefined : firstRow[node]);
  const { counted } = tree.fields;
  const countsInner = countsParents(builder.notes.shape, builder.options);
  const { value, data } = tree;
  value.fill(NaN);
  yield* inChunks(0, rows.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const node = ends[i];
      if (!node) {
        log.fault(route.leftOut, () => ({ row: builder.rowAt(i) }));
        continue;
      }
      if (firstRow[node] < 0) {
        firstRow[node] = i;
        data[node] = rows[i];
      } else if (!tree.rows.get(node)?.push(rows[i])) tree.rows.set(node, [data[node], rows[i]]);
      const amount = counted ? (countsInner || !tree.firstChild[node] ? 1 : NaN) : values[i];
      value[node] = netted(value[node], amount);
    }
  });
  const isImplied = new Uint8Array(tree.size);
  for (let node = 1; node < tree.size; node++) if (firstRow[node] < 0) isImplied[node] = 1;
  Object.assign(rowStoreOf(tree), { rowEnds: ends, isImplied });
  return yield* finishRoutes(builder, route.parentValue);
}

/** Completes a tree whose nodes have the sums of their rows. Rows that are counted may then be more than its leaves. */
export function* finishRoutes(builder: TreeBuilder, parentValue: ParentValue): Task<Tree> {
  const { tree } = builder;
  const { counted } = tree.fields;
  tree.fields = { ...tree.fields, countsRows: counted };
  const hasInnerRows = counted && hasCountedParent(tree);
  if (counted) tree.fields = { ...tree.fields, counted: !tree.rows.size && !hasInnerRows };
  return yield* finishTree(
    builder,
    counted && countsParents(builder.notes.shape, builder.options) ? 'add' : parentValue,
  );
}

const hasCountedParent = (tree: Tree): boolean =>
  tree.value.some((value, node) => value > 0 && tree.firstChild[node] > 0);

/** Reads rows with a path such as `src/a/b.ts`. */
export function* readPathRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { pathField, pathSeparator, idField, hangsUnderPath } = builder.options;
  const getPath = namedField(builder, 'pathField', schema);
  const using = (mark: string): number => schema.sample.filter((row) => stepOf(getPath(row)).includes(mark)).length;
  const slash = using('\\') > using('/') ? '\\' : '/';
  // Names of files may hold anything, so a listing has no other separator.
  const mayDiffer = builder.mayInfer && using(slash) * 2 < schema.sample.length && builder.records.totals === undefined;
  const separator =
    pathSeparator ||
    (mayDiffer &&
      (arrowIn(schema.sample.map(getPath)) || [...'|;'].find((mark) => using(mark) * 2 > schema.sample.length))) ||
    slash;
  builder.notes.use({ pathSeparator: separator });
  const name = schema.spellings(typeof pathField === 'string' ? pathField : 'path')[0] ?? 'path';
  const stepsOf = (row: Datum): string[] => {
    const path = getPath(row);
    // `du /` ends with the root itself.
    if (path === separator && builder.records.totals) return [separator];
    const steps = (Array.isArray(path) ? path : stepOf(path).split(separator)).map(stepOf).filter(Boolean);
    if (hangsUnderPath) steps.push(stepOf(builder.tree.fields.label(row)) || BLANK);
    return rooted && stepOf(path).startsWith(separator) ? [separator, ...steps] : steps;
  };
  const rooted = !!builder.records.totals && getPath(rows.at(-1)!) === separator;
  // A path may be in the column of names, and is then no label.
  const isLabel = name === nameInData(builder, 'labelField', schema);
  chooseFields(builder, schema, { labels: isLabel ? 'steps' : 'default' });
  const tree = yield* readRoutes(builder, rows, {
    stepsOf,
    implied: (steps) => ({ [name]: steps.join(separator) }),
    parentValue: 'auto',
    leftOut: MISSING_PATH,
  });
  const getId = schema.required('id-field', idField, DEFAULT_NAMES.id);
  builder.notes.use({ idField });
  if (idField || schema.has(DEFAULT_NAMES.id)) {
    yield* renameRepeats(
      builder,
      yield* readIds(builder, (row) => (toKey(getId(row)) === toKey(getPath(row)) ? undefined : getId(row))),
    );
  }
  return tree;
}
