import { isJit } from '../../data/jit.js';
import { isWord } from '../../data/numbers.js';
import { BLANK, DEFAULT_NAMES, isSet, namesStructure, shapeOptionsIn, type Datum } from '../../data/options.js';
import { attributeOf, formatCount, quote } from '../../data/problems.js';
import { hint, type DataShape } from '../../data/reading.js';
import type { Omission } from '../../data/records.js';
import { isCell, isDatum, Schema } from '../../data/schema.js';
import { Tree } from '../../model/tree.js';
import { TreeBuilder } from '../../read/tree-builder.js';
import { looksWrong } from './doubts.js';
import { areShared, listsIn } from './infer/children.js';
import { rowStoreOf } from './row-store.js';

// After a reading, this asks what of the input is in no node, and which of the options that are set had no say.

/** Less than this share of the nodes is a little, and gets no warning. */
const A_LITTLE = 0.1;
/** The names of so many nodes are compared, and so many records counted. */
const MOST_COUNTED = 20_000;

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
function recordsLeftOut({ options, notes, records }: TreeBuilder, tree: Tree): Omission[] {
  const { sample } = notes.schema!;
  const { fields, unused } = notes.outcome.reading;
  // A format that is known has said what its nodes are, and so has a page that sets the structure.
  const isSettled = namesStructure(notes.given) || !!records.format?.match(/^(?!json$)/) || !!records.columns;
  if (isSettled || isJit(sample) || (notes.given.childrenField && tree.size > 2)) return [];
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

/** Warns if most rows have no name, and so are all in one node. */
function checkBlank({ log, notes }: TreeBuilder, tree: Tree): void {
  const rowEnds = rowStoreOf(tree).rowEnds ?? [];
  const [node, rows] = [...tree.rows].find(([, { length }]) => length * 2 > rowEnds.length) ?? [];
  if (!node || tree.label(node) !== BLANK || isSet(notes.given.emptyCells)) return;
  const counts = `${formatCount(rows!.length)} of the ${formatCount(rowEnds.length)} rows`;
  log.warn(
    'data-left-out',
    `${counts} have no name, and are drawn as one "${BLANK}". Remove them, or set group-by to other columns.`,
  );
  notes.doubt();
}

const SHAPE_WORDS: Partial<Record<DataShape, string>> = {
  nested: 'it is nested objects',
  links: 'it is nodes and links',
};

/** Warns of the options for the structure that the page has set, and that the reading does not go by. */
function checkOptions({ notes, log }: TreeBuilder): void {
  const { fields, shape } = notes.outcome.reading;
  const names = [...shapeOptionsIn(notes.given), 'childrenField', 'idField'] as const;
  const [first] = names.filter((name) => name in fields && isSet(notes.given[name]) && name !== 'idField');
  const cause = first ? `${attributeOf(first)} goes first` : (SHAPE_WORDS[shape!] ?? 'it has another structure');
  for (const name of names.filter((each) => isSet(notes.given[each]) && !(each in fields)))
    log.warn('invalid-option', `${attributeOf(name)} was not used for this data, since ${cause}.`);
}

/** Warns of what is in no node, if that is more than a little. The reading is then in doubt. */
export function account(builder: TreeBuilder, tree: Tree): void {
  const { notes, records, options, log } = builder;
  // Saved data has its own structure, and a part of a tree goes by the options of the whole.
  if (notes.shape === 'saved' || options.partOf || options.under !== undefined) return;
  checkOptions(builder);
  checkBlank(builder, tree);
  if (builder.mayInfer && looksWrong(builder, tree)) notes.doubt();
  const leftOut = [...(records.leftOut ?? []), ...(builder.mayInfer ? recordsLeftOut(builder, tree) : [])];
  const total = leftOut.reduce((sum, { count }) => sum + count, 0);
  if (total <= Math.max(1, Math.min(tree.count, MOST_COUNTED) * A_LITTLE)) return;
  const lead = tree.count > MOST_COUNTED ? 'at least ' : '';
  for (const { count, things, advice = '' } of leftOut.filter((each) => each.count))
    log.warn(
      'data-left-out',
      `Some of the data is in no node: ${things} (${lead}${formatCount(count)}). ${advice}`.trim(),
    );
  notes.doubt();
}
