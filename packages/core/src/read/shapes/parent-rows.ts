import { isMissing } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { DataError, listOf, quote } from '../../data/problems.js';
import { isDatum, type Schema } from '../../data/schema.js';
import { toKey, type Key } from '../../model/key-index.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import { inChunks, type Task } from '../../task.js';
import { chooseFields } from '../fields.js';
import type { TreeBuilder } from '../tree-builder.js';
import { finishRows } from '../values.js';
import { mergeRepeatedIds } from './repeated-ids.js';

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

/** Makes the first node of each cycle a root. */
export function cutCycles(builder: TreeBuilder): void {
  const { parent, size } = builder.tree;
  for (const first of cycleStarts(parent, size)) {
    parent[first] = HIDDEN_ROOT;
    builder.log.fault('cycle', builder.at(first, 'it became a root'));
  }
}

/** Exports from data frames write whole numbers as 1.0 in a column that has gaps. */
export const withoutZeroFraction = <Maybe extends Key | undefined>(key: Maybe): Maybe | Key =>
  typeof key === 'string' && /^-?\d+[.,]0+$/.test(key) ? toKey(parseInt(key))! : key;

/** Reads rows that name their parent, in any order. */
export function* readParentRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, options, log } = builder;
  const getParent = builder.field('parentField', schema);
  builder.addRows(rows);
  chooseFields(builder, schema);

  const hasIds = options.idField || builder.nameInData('idField', schema);
  const getId = hasIds ? builder.field('idField', schema) : tree.fields.label;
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
  return yield* finishRows(builder);
}
