import { columnsNamed } from '../data/id-lists.js';
import { isWord } from '../data/numbers.js';
import { DEFAULT_NAMES, namesStructure, shapeOptionsIn, type Datum, type Getter } from '../data/options.js';
import { isCell, isDatum, Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { lacksAreas } from './checks.js';
import { childrenGetter, defaultNames, nameInData } from './named-fields.js';
import { readNested } from './nested.js';
import { readParentRows } from './parent-rows.js';
import { objectRows, readWithoutTotals } from './rows.js';
import type { TreeBuilder } from './tree-builder.js';

/** So many entries of a list show whether it is plain. */
const HEAD = 100;

/** An object with only cells and a list of `children`. What other tools hold or write has more in it. */
function isPlainRecord(value: unknown): value is Datum {
  if (!isDatum(value) || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)) return false;
  return Object.entries(value).every(([name, content]) =>
    name === 'children' ? content == null || Array.isArray(content) : isCell(content) && typeof content !== 'function',
  );
}

/** Whether a record without children is a node with a name, and not a row or a link. */
const isLoneNode = (record: Datum): boolean =>
  DEFAULT_NAMES.label.some((name) => typeof record[name] === 'string') &&
  !new Schema([record]).has(DEFAULT_NAMES.source);

/** Whether some of the records hold their children, and not just the ids of other rows. */
export function holdsChildren(builder: TreeBuilder, schema: Schema): boolean {
  const getChildren = childrenGetter(builder, schema);
  return schema.sample
    .map(getChildren)
    .some((children) => (Array.isArray(children) ? children.some(isDatum) : isDatum(children)));
}

/** The column of parents, if no column is called `id` or the parents are plainly not ids. The ids must then be inferred. */
export function parentsWithoutIds(builder: TreeBuilder, schema: Schema): string | undefined {
  const { idField, parentField } = builder.options;
  if (!builder.mayInfer || idField || typeof parentField === 'function') return undefined;
  const [first] = parentField ? columnsNamed(parentField, schema) : [];
  const name = typeof first === 'string' ? schema.spellings(first)[0] : nameInData(builder, 'parentField', schema);
  const holdsWords = (get: Getter): boolean => schema.sample.slice(0, 20).map(get).some(isWord);
  const hasIds = schema.has(DEFAULT_NAMES.id) && (holdsWords(schema.getter('id')) || !holdsWords(schema.getter(name)));
  return hasIds ? undefined : name;
}

/** With one of these fields, rows that have a parent may be links. */
const OF_LINKS = ['adjacencies', 'child'];

function* readPlainList(builder: TreeBuilder, list: readonly unknown[]): Task<Tree | undefined> {
  const { options, notes } = builder;
  if (!list.length) return yield* readNested(builder, list, true);
  const schema = new Schema(list);
  const set = shapeOptionsIn(options);
  notes.schema = schema;
  if (!set.length && holdsChildren(builder, schema)) return yield* readNested(builder, list, true);
  const hasParents = set.length
    ? set.join() === 'parentField'
    : schema.has(defaultNames(builder, 'parentField')) && !schema.has(OF_LINKS);
  if (!hasParents || parentsWithoutIds(builder, schema)) return undefined;
  return yield* readWithoutTotals(builder, 'parents', readParentRows, objectRows(builder, list), schema);
}

/** Whether a field other than `children` has objects inside a list or an object. They may be records that are in no node. */
const holdsMore = (datum: Datum): boolean =>
  Object.entries(datum).some(
    ([name, content]) => name !== 'children' && !isCell(content) && !Object.values(content).every(isCell),
  );

/** Reads nested objects, and rows with ids and parents, if they have only cells beside that. Undefined for other data. */
export function* readPlain(builder: TreeBuilder): Task<Tree | undefined> {
  const { options, records, notes } = builder;
  const value = records.value ?? [];
  let tree: Tree | undefined;
  if (options.childrenField || options.single) return undefined;
  if (Array.isArray(value) && value.slice(0, HEAD).every(isPlainRecord)) tree = yield* readPlainList(builder, value);
  else if (isPlainRecord(value) && !namesStructure(options) && (value.children || isLoneNode(value)))
    tree = yield* readNested(builder, [value], false);
  if (
    tree &&
    builder.mayInfer &&
    (notes.schema!.sample.some(holdsMore) || (!options.valueField && lacksAreas(builder, tree)))
  )
    builder.readers().account(builder, tree);
  return tree;
}
