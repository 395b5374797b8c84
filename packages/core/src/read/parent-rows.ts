import { columnsNamed, idsInCell } from '../data/id-lists.js';
import { isMissing } from '../data/numbers.js';
import type { Datum, Getter } from '../data/options.js';
import { DataError, listOf, quote } from '../data/problems.js';
import { isDatum, type Schema } from '../data/schema.js';
import { toKey, type Key } from '../model/key-index.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';
import { MISSING_PARENT } from './faults.js';
import { chooseFields } from './fields.js';
import { readIds, renameRepeats } from './given-ids.js';
import { namedField, nameInData } from './named-fields.js';
import { addOtherParent, warnOfOtherParents } from './several-parents.js';
import type { TreeBuilder } from './tree-builder.js';
import { finishRows } from './values.js';

/** The first node of each cycle among `size` parents. */
export function cycleStarts(parent: Int32Array, size: number): number[] {
  const starts: number[] = [];
  const walk = new Int32Array(size);
  for (let start = 1; start < size; start++) {
    let node = start;
    for (; node && !walk[node]; node = parent[node]) walk[node] = start;
    if (!node || walk[node] !== start) continue;
    let first = node;
    for (let member = parent[node]; member !== node; member = parent[member]) first = Math.min(first, member);
    starts.push(first);
  }
  return starts;
}

/** Makes the first node of each cycle a root. The parent that it had is then one of its others. */
export function cutCycles({ tree }: TreeBuilder): void {
  const { parent, size, firstParents, otherParents } = tree;
  for (const first of cycleStarts(parent, size)) {
    otherParents.set(first, [
      { ...firstParents.get(first), parent: parent[first] },
      ...(otherParents.get(first) ?? []),
    ]);
    firstParents.delete(first);
    parent[first] = HIDDEN_ROOT;
  }
}

/** Reads the cells in which a row names its parents. */
function parentColumns(builder: TreeBuilder, schema: Schema): { get: Getter; column?: string }[] {
  const { parentField } = builder.options;
  const columns = parentField ? columnsNamed(parentField, schema) : [];
  if (columns.length < 2) return [{ get: namedField(builder, 'parentField', schema) }];
  builder.notes.use({ parentField });
  return columns.map((name) => ({ get: schema.required('parent-field', name), column: schema.keyOf(name) }));
}

/** Exports from data frames write whole numbers as 1.0 in a column that has gaps. */
export const withoutZeroFraction = <Maybe extends Key | undefined>(key: Maybe): Maybe | Key =>
  typeof key === 'string' && /^-?\d+[.,]0+$/.test(key) ? toKey(parseInt(key))! : key;

/** Reads rows that name their parent, in any order. */
export function* readParentRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, options, log } = builder;
  const columns = parentColumns(builder, schema);
  const [{ get: getParent }] = columns;
  builder.addRows(rows);
  chooseFields(builder, schema);

  const hasIds = options.idField || nameInData(builder, 'idField', schema);
  const getId = hasIds ? namedField(builder, 'idField', schema) : tree.fields.label;
  const repeats = yield* readIds(builder, getId);
  const { given } = tree.ids;
  if (!given.count) {
    throw new DataError(
      'no-ids',
      `The rows name a parent but have no id or name to match it with. Set id-field to one of ${listOf(schema.names)}.`,
    );
  }
  const under = toKey(options.under);
  const { parent, data } = tree;
  let isOrdered = true;
  const keyOf = (id: unknown): Key | undefined => toKey(isDatum(id) ? getId(id) : id);
  const find = (key: Key | undefined): number =>
    key === undefined ? 0 : given.get(key) || given.get(withoutZeroFraction(key));
  const isNobody = (key: Key | undefined): boolean =>
    key === undefined || [0, '-1', 'NaN'].includes(withoutZeroFraction(key)) || isMissing(key);

  /** For a row whose cells are not simply one id that is known. */
  const readParents = (node: number): void => {
    const named = columns.flatMap(({ get, column }) => {
      const cell = get(data[node]);
      const ids = idsInCell(cell, (text) => find(toKey(text)) > 0);
      // Text of which no part is an id, such as a name with a comma, is one parent that is missing.
      const isList =
        typeof cell !== 'string' || !ids.length || under !== undefined || ids.some((id) => find(keyOf(id)));
      return (isList ? ids : [cell]).map((id) => ({ key: keyOf(id), column }));
    });
    const seen = new Set([node]);
    let hasFirst = false;
    for (const { key, column } of named) {
      const found = find(key);
      if (found ? seen.has(found) : isNobody(key)) continue;
      seen.add(found);
      const isOutside = !found && under !== undefined && named.length > 1;
      if (!found && !isOutside && key !== under) log.fault(MISSING_PARENT, builder.at(node, `parent ${quote(key)}`));
      else if (isOutside && key !== under) addOtherParent(tree, node, { parent: NO_NODE, id: String(key), column });
      else if (hasFirst)
        addOtherParent(tree, node, found ? { parent: found, column } : { parent: NO_NODE, id: String(key), column });
      else {
        hasFirst = true;
        parent[node] = found;
        if (column) tree.firstParents.set(node, { column });
      }
    }
  };
  yield* inChunks(1, tree.size, (from, to) => {
    // Siblings mostly follow one another.
    let lastCell: unknown;
    let last = 0;
    for (let node = from; node < to; node++) {
      const cell = getParent(data[node]);
      if (cell !== lastCell) last = columns.length > 1 || Array.isArray(cell) ? 0 : find(keyOf(cell));
      lastCell = cell;
      if (last && last !== node) parent[node] = last;
      else readParents(node);
      if (parent[node] > node) isOrdered = false;
    }
  });
  if (repeats.length && options.graph) return yield* builder.readers().asGraph(builder, repeats);
  yield* renameRepeats(builder, repeats);
  if (!isOrdered) cutCycles(builder);
  if (tree.otherParents.size && options.graph) return yield* builder.readers().asGraph(builder, []);
  yield* finishRows(builder);
  warnOfOtherParents(builder);
  return tree;
}
