import { chooseDecimal } from '../../../data/numbers.js';
import { DEFAULT_NAMES, VALUE_UNITS, type Datum, type Field, type ParentValue } from '../../../data/options.js';
import { UNKNOWN_ORIGIN, type Origin } from '../../../data/origin.js';
import { DataError, quote } from '../../../data/problems.js';
import { describeField, FORMAT, type SavedData } from '../../../data/saved-format.js';
import { isDatum, Schema } from '../../../data/schema.js';
import { ownAmount } from '../../../model/amounts.js';
import { allParentLinks } from '../../../model/ancestry.js';
import { toKey, type Key } from '../../../model/key-index.js';
import { NO_DATUM, type Tree } from '../../../model/tree.js';
import { chooseFields } from '../../../read/fields.js';
import { renameRepeats } from '../../../read/given-ids.js';
import { cutCycles } from '../../../read/parent-rows.js';
import { addOtherParent, warnOfOtherParents } from '../../../read/several-parents.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { countsParents, finishTree, readValues } from '../../../read/values.js';
import type { Task } from '../../../task.js';
import { DECLARED } from '../candidate.js';
import type { Reader } from '../reader.js';
import { ownCount, ownRows, rowStoreOf, statedIn } from '../row-store.js';
import { finishAsGraph, finishGraph, rowsInto } from './graph.js';
import { readValuesAgain } from './own-values.js';

const isSaved = (value: Datum): value is SavedData => value.format === FORMAT && Array.isArray(value.nodes);

/** What `exportData()` gave. Its structure stands whatever the options say. */
export const savedData: Reader = ({ value, builder }) =>
  isDatum(value) && isSaved(value)
    ? [{ kind: 'saved', evidence: DECLARED, read: () => readSaved(builder, value) }]
    : [];

function* readSaved(builder: TreeBuilder, saved: SavedData): Task<Tree> {
  const { tree, options } = builder;
  builder.notes.shape = 'saved';
  if (saved.version !== 1) {
    throw new DataError(
      'unknown-version',
      `The data was saved in format version ${quote(saved.version)}. Update hierarchy-elements to open it.`,
    );
  }
  const nodeAt = (index: unknown): number => {
    if (typeof index === 'number' && saved.nodes[index]) return index + 1;
    throw new DataError(
      'damaged',
      `The saved data is damaged: it refers to node ${quote(index)}, which it does not hold.`,
    );
  };
  const differs = (field: Field | undefined, used: string | null | undefined): boolean =>
    !!field && describeField(field) !== used;
  const labels: (string | undefined)[] = [];
  tree.labels = labels;
  const steps: (string | undefined)[] = [];
  tree.steps = steps;
  const repeats: [number, Key][] = [];
  saved.nodes.forEach((entry, index) => {
    const node = nodeAt(index);
    builder.add(isDatum(entry.datum) ? entry.datum : NO_DATUM, entry.parent == null ? 0 : nodeAt(entry.parent));
    steps[node] = String(entry.label ?? '');
    if (!differs(options.labelField, saved.fields?.label)) labels[node] = steps[node];
    const key = toKey(entry.id);
    if (key !== undefined && tree.ids.given.add(key, node) !== node) repeats.push([node, key]);
    if (isDatum(entry.link)) tree.firstParents.set(node, entry.link);
    for (const link of Array.isArray(entry.otherParents) ? entry.otherParents : [])
      addOtherParent(tree, node, { ...link, parent: nodeAt(link?.parent) });
    if (Array.isArray(entry.rows) && entry.rows.every(isDatum)) tree.rows.set(node, entry.rows);
    if (Array.isArray(entry.extraRows) && entry.extraRows.every(isDatum))
      rowStoreOf(tree).extraRows.set(node, entry.extraRows);
  });
  if (Array.isArray(saved.rowOrder)) rowStoreOf(tree).rowEnds = Int32Array.from(saved.rowOrder, nodeAt);
  tree.fit();
  builder.rowIndexOf = (node) => node - 1;
  yield* renameRepeats(builder, repeats);
  // Summed rows and later edits go by the fields that the data was first read with.
  const named = (used: unknown): string | undefined =>
    typeof used === 'string' && used !== describeField(String) ? used : undefined;
  const savedFields = { labelField: named(saved.fields?.label), valueField: named(saved.fields?.value) };
  builder.adopt(savedFields);
  const isDirected = typeof saved.isDirected === 'boolean' ? saved.isDirected : undefined;
  tree.origin = { ...originOf(saved, builder), isDirected, options: savedFields };
  rowStoreOf(tree).isImplied = Uint8Array.from([0, ...saved.nodes.map((entry) => +!!entry.isImplied)]);
  options.foundDelimiter = tree.origin.delimiter;
  chooseFields(builder, new Schema(tree.data), {
    labels: tree.origin.shape === 'groups' ? 'steps' : 'default',
    infersValue: false,
  });

  if (tree.rows.size) builder.notes.schema = new Schema([...tree.rows.values(), tree.data].flat());
  const { parentValue } = options;
  const hasOtherValues = differs(options.valueField, saved.fields?.value);
  if (!hasOtherValues) {
    const { value } = tree.fields;
    tree.fields = { ...tree.fields, value: (entry) => entry.value };
    yield* readValues(builder, [NO_DATUM, ...saved.nodes], 1, tree.value, (node, detail) => builder.at(node, detail));
    const decimal = chooseDecimal(tree.data.map(value), options);
    const isValueGuessed = tree.fields.isValueGuessed && !!saved.isValueGuessed;
    tree.fields = {
      ...tree.fields,
      value,
      decimal,
      isValueGuessed,
      unit: VALUE_UNITS.find((unit) => unit === saved.unit),
    };
  }
  // Saved values are each node's own, however parents' values were meant at first.
  options.parentValue = 'add';
  if (Array.isArray(saved.links)) {
    const links = saved.links.map((link) => ({
      source: nodeAt(link?.source),
      target: nodeAt(link?.target),
      datum: isDatum(link.datum) ? link.datum : NO_DATUM,
    }));
    yield* finishGraph(builder, links);
  } else {
    cutCycles(builder);
    tree.link();
    if (options.graph && tree.otherParents.size) yield* finishAsGraph(builder);
    else yield* finishTree(builder);
    warnOfOtherParents(builder);
  }
  if (tree.origin.shape === 'links' && !tree.graph) tree.linkRows = rowsInto(tree, allParentLinks(tree));
  // Later edits go by the option again.
  options.parentValue = parentValue;
  if (hasOtherValues) yield* readValuesAgain(builder);
  else restoreMeaning(tree, parentValue);
  return tree;
}

/** Finds how the rows meant their values, so that edits go on in the same way. */
function restoreMeaning(tree: Tree, chosen: ParentValue | undefined): void {
  const { shape } = tree.origin;
  const stated = (node: number): number => statedIn(tree, ownRows(tree, node));
  const isOwnShare = (node: number): boolean =>
    !!tree.firstChild[node] && stated(node) === ownAmount(tree, node) && stated(node) !== tree.value[node];
  const areShares = !!tree.graph || shape === 'groups' || tree.order.some(isOwnShare);
  const parentValue = chosen && chosen !== 'auto' && !tree.graph ? chosen : areShares ? 'add' : 'total';
  const isCount = (node: number): boolean =>
    Number.isNaN(stated(node)) && tree.ownValue(node) === (ownCount(tree, node) || 0);
  const countsRows =
    (shape === 'paths' || countsParents(shape, tree.fields.options)) && tree.order.subarray(1).every(isCount);
  tree.fields = { ...tree.fields, parentValue, countsRows };
}

/** Data that was saved without its table may still be rows that name their parents. */
function originOf({ table }: SavedData, { tree, options }: TreeBuilder): Origin {
  if (isDatum(table) && isDatum(table.structure)) return table;
  const schema = new Schema(tree.data);
  const [parentField] = options.parentField
    ? [options.parentField]
    : DEFAULT_NAMES.parent.flatMap((name) => schema.spellings(name));
  const idField = options.idField ?? schema.spellings('id')[0];
  return parentField ? { shape: 'parents', structure: { parentField, idField } } : UNKNOWN_ORIGIN;
}
