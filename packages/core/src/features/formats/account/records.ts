import { isJit } from '../../../data/jit.js';
import { isWord } from '../../../data/numbers.js';
import { DEFAULT_NAMES, namesStructure, type Datum, type ReadOptions } from '../../../data/options.js';
import { listOf } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Omission } from '../../../data/records.js';
import { isCell, isDatum } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { areShared, listsIn, type RecordList } from '../infer/children.js';

/** So many nodes are looked at, and ten times as many objects in them. */
export const MOST_COUNTED = 20_000;

/** The records in some lists, and at any depth in those. One with the name of a node is a reference to it. */
function countRecords(values: unknown[], known: Set<unknown>): number {
  const seen = new Set(values);
  let count = 0;
  for (const value of seen) {
    if (isCell(value) || seen.size > MOST_COUNTED * 10) continue;
    const contents = Object.values(value as object).filter((content) => !isCell(content) && !known.has(content));
    for (const content of contents) seen.add(content);
    if (Array.isArray(value))
      count += contents.filter((each) => isDatum(each) && textOf(each) && !known.has(nameOf(each))).length;
  }
  return count;
}

const textOf = (record: Datum): string =>
  Object.values(record)
    .filter((cell) => typeof cell === 'string' && isWord(cell))
    .join();
const nameOf = (record: Datum): unknown => DEFAULT_NAMES.label.map((name) => record[name]).find(Boolean);

/** Tags and the like are a few names that many nodes share. */
const areTags = (list: RecordList): boolean =>
  areShared(list) ||
  new Set(list.records.map((record) => Object.values(record).filter(isCell).map(String).join())).size * 2 <=
    list.records.length;

/** The fields of some lists that could hold children, and those of such lists at any depth in them. */
function childFieldsIn(first: RecordList[], options: ReadOptions): string[] {
  const lists = new Map(first.filter(({ areNamed }) => areNamed).map((list) => [list.field, list]));
  for (const { records } of lists.values())
    for (const inner of listsIn(records, options))
      if (inner.areNamed && !areTags(inner) && !lists.has(inner.field)) lists.set(inner.field, inner);
  return [...lists.keys()];
}

/** The lists of records that nodes hold beside their children. */
export function recordsLeftOut({ options, notes, records }: TreeBuilder, tree: Tree): Omission[] {
  const schema = notes.schema!;
  const { fields, unused, shape } = notes.reading;
  // A format that is known has said what its nodes are, and so has a page that shapes the rows.
  const isKnown = (notes.format && notes.format !== 'json') || records.columns || isJit(schema.sample);
  if (isKnown || namesStructure(notes.given) || typeof options.childrenField === 'function') return [];
  const all = listsIn(schema.sample, options).filter(
    (list) => unused.includes(list.field.split('.')[0]) && !areTags(list),
  );
  if (!all.length) return [];
  const nodes = Array.from(tree.order.subarray(1, MOST_COUNTED));
  const known = new Set<unknown>(nodes.flatMap((node) => [tree.data[node], tree.label(node)]));
  const countIn = (lists: RecordList[]): number =>
    countRecords(
      lists.flatMap(({ field }) => nodes.map((node) => tree.data[node]).map(schema.getter(field))),
      known,
    );
  const lists = all.filter((list) => countIn([list]) > 0);
  const names = listOf(
    lists.map(({ field }) => field),
    5,
  );
  const more = shape === 'nested' || shape === 'list' ? childFieldsIn(lists, options) : [];
  const childrenField = [...new Set([...String(fields.childrenField ?? '').split(','), ...more])]
    .filter(Boolean)
    .join();
  const other = more.length ? hint('Those could be children too.', { childrenField }) : undefined;
  if (other) notes.offer(hint(`${names} could hold children too.`, other.options));
  return [{ count: countIn(lists), things: `the records in ${names}`, advice: other?.message }];
}
