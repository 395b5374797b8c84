import { isJit } from '../../../data/jit.js';
import { isWord } from '../../../data/numbers.js';
import { DEFAULT_NAMES, namesStructure, type Datum } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Omission } from '../../../data/records.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { areShared, listsIn } from '../infer/children.js';

/** So many nodes are looked at, and ten times as many objects in them. */
export const MOST_COUNTED = 20_000;

/** How many of the objects at any depth in some values are not the data of nodes, and have text that no other has. */
function countRecords(values: unknown[], known: Set<unknown>): number {
  const seen = new Set(values);
  const texts = new Set<string>();
  for (const value of seen) {
    if (isCell(value) || known.has(value) || seen.size > MOST_COUNTED * 10) continue;
    const contents = Object.values(value as object);
    const words = isDatum(value) ? contents.filter((cell) => typeof cell === 'string' && isWord(cell)) : [];
    // A record with the name of a node is a reference to it.
    if (words.length && !known.has(new Schema([value]).getter(undefined, DEFAULT_NAMES.label)(value as Datum)))
      texts.add(words.join());
    for (const content of contents) if (!isCell(content)) seen.add(content);
  }
  return texts.size;
}

/** The lists of records that nodes hold beside their children. */
export function recordsLeftOut({ options, notes, records }: TreeBuilder, tree: Tree): Omission[] {
  const { sample } = notes.schema!;
  const { fields, unused } = notes.reading;
  // A format that is known has said what its nodes are, and so has a page that sets the structure.
  const isKnown = (notes.format && notes.format !== 'json') || records.columns || isJit(sample);
  if (isKnown || namesStructure(notes.given) || notes.given.childrenField) return [];
  const lists = listsIn(sample, options).filter(({ field }) => unused.includes(field.split('.')[0]));
  if (!lists.length) return [];
  const nodes = Array.from(tree.order.subarray(1, MOST_COUNTED));
  const known = new Set<unknown>(nodes.flatMap((node) => [tree.data[node], tree.label(node)]));
  return lists.flatMap((list) => {
    const count = countRecords(nodes.map((node) => tree.data[node]).map(notes.schema!.getter(list.field)), known);
    // Tags and the like are a few names that many nodes share.
    if (areShared(list) || count * 2 < list.records.length) return [];
    const childrenField = [fields.childrenField, list.field].filter((name) => typeof name === 'string').join();
    const other = hint(`${quote(list.field)} could hold children too.`, { childrenField });
    const mayNest = list.areNamed && (notes.shape === 'nested' || notes.shape === 'list');
    if (mayNest) notes.offer(other);
    const things = `records in ${quote(list.field)}`;
    return [{ count, things, advice: mayNest ? other.message : undefined }];
  });
}
