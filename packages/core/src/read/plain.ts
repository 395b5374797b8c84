import { columnsNamed } from '../data/id-lists.js';
import { isWord } from '../data/numbers.js';
import {
  DEFAULT_NAMES,
  groupFields,
  namesStructure,
  type Datum,
  type Getter,
  type ReadContext,
} from '../data/options.js';
import { isCell, isDatum, Schema } from '../data/schema.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { defaultNames, nameInData } from './named-fields.js';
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
const isLoneNode = (record: Datum, options: ReadContext): boolean =>
  DEFAULT_NAMES.label.some((name) => typeof record[name] === 'string') &&
  !namesStructure(options) &&
  !new Schema([record]).has(DEFAULT_NAMES.source);

/** Whether a value is nothing, a root, or a list of records, and so needs no converting. */
export function isPlain(value: unknown, options: ReadContext): boolean {
  if (options.childrenField || options.single) return false;
  if (Array.isArray(value)) return value.slice(0, HEAD).every(isPlainRecord);
  return value == null || (isPlainRecord(value) && (!!value.children || isLoneNode(value, options)));
}

export function holdsChildren(builder: TreeBuilder, schema: Schema): boolean {
  const getChildren = schema.getter(builder.options.childrenField, defaultNames(builder, 'childrenField'));
  return schema.sample.some((datum) => {
    const children = getChildren(datum);
    if (!Array.isArray(children)) return isDatum(children);
    // Rows may list the ids of their children beside their parent.
    return children.some(isDatum) || (children.length > 0 && !schema.has(DEFAULT_NAMES.parent));
  });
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

/** Reads a plain value if it is nested objects, or rows with ids and parents. It leaves any other shape to the readers. */
export function* readPlain(builder: TreeBuilder): Task<Tree> {
  const { options, records } = builder;
  const list = records.value ?? [];
  if (!Array.isArray(list)) return yield* readNested(builder, [list], false);
  if (!list.length) return yield* readNested(builder, list, true);
  const schema = new Schema(list, records.columns);
  builder.notes.schema = schema;
  if (!namesStructure(options) && holdsChildren(builder, schema)) return yield* readNested(builder, list, true);
  const hasParents = namesStructure(options)
    ? options.parentField && !groupFields(options.groupBy).length
    : schema.has(defaultNames(builder, 'parentField')) && !schema.has(['adjacencies']);
  if (!hasParents || parentsWithoutIds(builder, schema)) return yield* builder.readers().readShape(builder);
  return yield* readWithoutTotals(builder, 'parents', readParentRows, objectRows(builder, list), schema);
}
