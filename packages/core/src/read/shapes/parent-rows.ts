import { isMissing } from '../../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../../data/options.js';
import { DataError, listOf, quote } from '../../data/problems.js';
import { isDatum, type Schema } from '../../data/schema.js';
import { toKey, type Key } from '../../model/key-index.js';
import type { Tree } from '../../model/tree.js';
import { inChunks, type Task } from '../../task.js';
import type { TreeBuilder } from '../tree-builder.js';
import { mergeRepeatedIds } from './repeated-ids.js';

/** Makes the first node of each cycle a root. */
export function cutCycles(builder: TreeBuilder): void {
  const { parent, size } = builder.tree;
  const walk = new Int32Array(size);
  for (let start = 1; start < size; start++) {
    let node = start;
    for (; node && !walk[node]; node = parent[node]) walk[node] = start;
    if (!node || walk[node] !== start) continue;
    let first = node;
    for (let member = parent[node]; member !== node; member = parent[member]) first = Math.min(first, member);
    parent[first] = 0;
    builder.log.fault('cycle', builder.at(first, 'it became a root'));
  }
}

/** Exports from data frames write whole numbers as 1.0 in a column that has gaps. */
const withoutZeroFraction = (key: Key): Key =>
  typeof key === 'string' && /^-?\d+[.,]0+$/.test(key) ? toKey(parseInt(key))! : key;

/** Reads rows that name their parent, in any order. */
export function* readParentRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, options, log } = builder;
  const getParent = schema.required('parent-field', options.parentField, DEFAULT_NAMES.parent);
  builder.checkLimit(rows.length);
  tree.resize(rows.length + 1);
  tree.data = tree.data.concat(rows);
  tree.size = rows.length + 1;
  builder.rowIndexOf = (node) => node - 1;
  builder.chooseFields(schema);

  const hasIds = options.idField || schema.has(DEFAULT_NAMES.id);
  const getId = hasIds ? schema.required('id-field', options.idField, DEFAULT_NAMES.id) : tree.fields.label;
  const repeats = yield* builder.readIds(getId);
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
  const parentOf = (node: number, cell: unknown): number => {
    const key = toKey(isDatum(cell) ? getId(cell) : cell);
    if (key === undefined) return 0;
    const found = given.get(key);
    if (found) return found === node ? 0 : found;
    const whole = withoutZeroFraction(key);
    if (given.get(whole)) return given.get(whole) === node ? 0 : given.get(whole);
    if (whole !== 0 && whole !== '-1' && key !== under && !isMissing(key) && key !== 'NaN') {
      log.fault('missing-parent', builder.at(node, `parent ${quote(key)}`));
    }
    return 0;
  };
  yield* inChunks(1, tree.size, (from, to) => {
    // Siblings mostly follow one another.
    let lastCell: unknown;
    let last = 0;
    for (let node = from; node < to; node++) {
      const cell = getParent(data[node]);
      if (!last || last === node || cell !== lastCell) last = parentOf(node, cell);
      lastCell = cell;
      parent[node] = last;
      if (last > node) isOrdered = false;
    }
  });
  if (repeats.length && options.graph) return yield* mergeRepeatedIds(builder, repeats);
  yield* builder.renameRepeats(repeats);
  if (!isOrdered) cutCycles(builder);
  yield undefined;
  tree.link();
  yield* builder.readNodeValues();
  return yield* builder.finish();
}
