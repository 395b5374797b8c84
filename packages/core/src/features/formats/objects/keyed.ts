import { cached } from '../../../cached.js';
import { columnsNamed } from '../../../data/id-lists.js';
import { isNumber } from '../../../data/numbers.js';
import { DEFAULT_NAMES, NAMING, type Datum, type ReadOptions } from '../../../data/options.js';
import { isCell, isDatum, looseName, Schema } from '../../../data/schema.js';
import { childrenGetter } from '../../../read/named-fields.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { CHANCE } from '../candidate.js';
import type { Offer, Reader } from '../reader.js';
import { copyTree, isListOfObjects } from './converter.js';

const NODE_FIELDS = new Set<string>([DEFAULT_NAMES.id, DEFAULT_NAMES.label, DEFAULT_NAMES.value].flat());

/** Whether the keys of an object are the names of fields, and not those of its children. */
export function isRecord(object: Datum, childrenField = 'children'): boolean {
  const entries = Object.entries(object);
  const namesField = ([key, content]: [string, unknown]): boolean =>
    looseName(key) === looseName(childrenField) || (NODE_FIELDS.has(looseName(key)) && isCell(content));
  const hasText = entries.some(([, content]) => typeof content === 'string' && content && !isNumber(content));
  return hasText || entries.some(namesField);
}

/** Whether `children` is a map from names to nodes. Converters from XML put an only child there, without a list. */
export function isKeyedFamily(children: Datum): boolean {
  const contents = Object.values(children);
  return contents.every((content) => isDatum(content) || typeof content === 'number') && !isRecord(children);
}

const keyedFamilies = new WeakMap<Datum, Datum[]>();

/** The nodes of such a map. They are the same each time, so that a cycle through them is noticed. */
export const keyedFamily = (children: Datum): Datum[] =>
  cached(keyedFamilies, children, () =>
    Object.entries(children).map(([name, content]) =>
      isDatum(content) ? { name, ...content } : { name, value: content },
    ),
  );

function entriesOf(content: unknown): [string, unknown][] {
  if (!Array.isArray(content)) return Object.entries(content as Datum);
  return content.map((item) => (isCell(item) ? [String(item), null] : ['', item]));
}

/** The nodes in a `children` that is an object: by name, in its one list, or an only child, as converters from XML write it. */
export function familyIn(builder: TreeBuilder, children: Datum): readonly unknown[] {
  if (isKeyedFamily(children)) return keyedFamily(children);
  const lists = Object.values(children).filter(Array.isArray);
  const hasOwn = childrenGetter(builder, new Schema([children]))(children) !== undefined;
  const isWrapper = lists.length === 1 && !hasOwn && !isNode(children, builder.options);
  return isWrapper && (!lists[0].length || isDatum(lists[0][0])) ? lists[0] : [children];
}

function keyedTree(entries: [string, unknown][], options: ReadOptions): Datum[] {
  return copyTree(entries, options, ([name, content]) => {
    if (isCell(content)) return [isNumber(content) ? { name, value: content } : { name }];
    if (isDatum(content) && isRecord(content)) return [{ ...(name && { name }), ...content }];
    return [{ name }, entriesOf(content)];
  });
}

/** Objects whose keys are the names of their children, and whose leaves are numbers, lists or records. */
export const keyedByName: Reader = ({ value, builder: { options } }) => {
  if (!isDatum(value) || isRecord(value) || 'links' in value || 'edges' in value) return [];
  const entries = Object.entries(value);
  const contents = Object.values(value);
  const offer = (read: () => Datum[]): Offer[] => [
    { kind: 'format', evidence: { chance: CHANCE.some }, read: () => ({ value: read(), hasKeyedGroups: true }) },
  ];
  // An envelope has a list of objects.
  const isForeign = (content: unknown): boolean => typeof content === 'function' || typeof content === 'boolean';
  const lists = contents.filter(isListOfObjects).length;
  if (!entries.length || (lists > 0 && (lists === 1 || lists < contents.length)) || contents.some(isForeign)) return [];
  const holdsChildren = contents.every(isDatum) && new Schema(contents).has([String(options.childrenField)]);
  if (options.childrenField && !holdsChildren) return [];
  // Flat records are a table, whose rows may name each other by key, also in lists.
  const isFlat = (cell: unknown): boolean =>
    isCell(cell) || (Array.isArray(cell) && cell.every((key) => isCell(key) && Object.hasOwn(value, key)));
  if (contents.every((content) => isDatum(content) && isRecord(content) && Object.values(content).every(isFlat)))
    return offer(() => entries.map(([id, row]) => ({ id, ...row })));
  // Records beside lists are settings, such as those of a compiler.
  const areSettings = contents.some(Array.isArray) && contents.some((content) => isDatum(content) && isRecord(content));
  if (options.childrenField) return offer(() => keyedFamily(value));
  return areSettings ? [] : offer(() => keyedTree(entries, options));
};

/** Whether an object has a name, an id or a value, as a node has and an envelope has not. */
export function isNode(object: Datum, { labelField }: ReadOptions): boolean {
  const schema = new Schema([object]);
  const label = typeof labelField === 'string' ? columnsNamed(labelField, schema)[0] : labelField;
  return schema.has([...NAMING, ...DEFAULT_NAMES.value, ...DEFAULT_NAMES.path]) || schema.getter(label)(object) != null;
}
