import { toKey, type Key } from '../model/key-index.js';
import type { Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';
import type { Build } from './build.js';
import { isMissing } from './numbers.js';
import { DEFAULT_NAMES, type Datum } from './options.js';
import { DataError, listOf, quote } from './problems.js';
import { isDatum, type Schema } from './schema.js';

/** Makes the first node of each cycle a root. */
export function cutCycles(build: Build): void {
  const { parent, size } = build.tree;
  const walk = new Int32Array(size);
  for (let start = 1; start < size; start++) {
    let node = start;
    for (; node && !walk[node]; node = parent[node]) walk[node] = start;
    if (!node || walk[node] !== start) continue;
    let first = node;
    for (let member = parent[node]; member !== node; member = parent[member]) first = Math.min(first, member);
    parent[first] = 0;
    build.log.fault('cycle', build.at(first, 'it became a root'));
  }
}

/** Exports from data frames write whole numbers as 1.0 in a column that has gaps. */
const withoutZeroFraction = (key: Key): Key =>
  typeof key === 'string' && /^-?\d+[.,]0+$/.test(key) ? toKey(parseInt(key))! : key;

/** Reads rows that name their parent, in any order. */
export function* readParentRows(build: Build, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, options, log } = build;
  const getParent = schema.required('parent-field', options.parentField, DEFAULT_NAMES.parent);
  build.checkLimit(rows.length);
  tree.resize(rows.length + 1);
  tree.data = tree.data.concat(rows);
  tree.size = rows.length + 1;
  build.rowIndexOf = (node) => node - 1;
  build.chooseFields(schema);

  const hasIds = options.idField || schema.has(DEFAULT_NAMES.id);
  const getId = hasIds ? schema.required('id-field', options.idField, DEFAULT_NAMES.id) : tree.fields.label;
  const repeats = yield* build.readIds(getId);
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
      log.fault('missing-parent', build.at(node, `parent ${quote(key)}`));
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
  if (repeats.length && options.unite) return yield* options.unite(build, repeats);
  yield* build.renameRepeats(repeats);
  if (!isOrdered) cutCycles(build);
  yield undefined;
  tree.link();
  yield* build.readNodeValues();
  return yield* build.finish();
}
