/** An object or row of the user's data. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- its fields are the user's, who should not have to cast them
export type Datum = Record<string, any>;

/** A field name, in which dots reach into objects, or a function of the datum. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets users annotate the parameter with their own type
export type Field = string | ((datum: any) => unknown);

export type Getter = (datum: Datum) => unknown;

/** What a value on a parent means. */
export type ParentValue = 'auto' | 'total' | 'add' | 'ignore';

/** How to read data. Each option matches the attribute of the same name. */
export interface ReadOptions {
  idField?: Field;
  parentField?: Field;
  pathField?: Field;
  childrenField?: Field;
  labelField?: Field;
  valueField?: Field;
  groupBy?: string | readonly Field[];
  pathSeparator?: string;
  parentValue?: ParentValue;
  encoding?: string;
  delimiter?: string;
  decimal?: string;
  maxNodes?: number;
  maxBytes?: number;
  /** Keep every link and treat a repeated id as the same node, as `<radial-graph>` does. */
  graph?: boolean;
}

/** The options, with what the reader knows of where the data is going. */
export interface ReadContext extends ReadOptions {
  /** The id of the node that the data will hang under. Rows may name it as their parent. */
  under?: string;
  /** The data is one new node with its children inside it, whatever shape the options speak of. */
  single?: boolean;
  /** The delimiter that the text turned out to have, which hints at its decimal mark. */
  foundDelimiter?: string;
}

export const MAX_NODES = 5_000_000;
/** Tilings multiply values with each other, which must stay finite. */
export const MAX_VALUE = 1e140;
export const MAX_BYTES = 512 * 2 ** 20;

/** How a tree's labels and values were read, so that later edits are read the same way. */
export interface Fields {
  label: Getter;
  value: Getter;
  /** The name of the value field as the data spells it. */
  valueKey?: string;
  decimal: string;
  /** The data has no values, so every leaf counts 1. */
  counted: boolean;
  parentValue: Exclude<ParentValue, 'auto'>;
  options: ReadContext;
}

export const nothing: Getter = () => undefined;

export const NO_FIELDS: Fields = {
  label: nothing,
  value: nothing,
  decimal: '.',
  counted: true,
  parentValue: 'total',
  options: {},
};

export const DEFAULT_NAMES = {
  id: ['id'],
  parent: ['parent', 'parentId', 'parent_id', 'parent id'],
  path: ['path'],
  children: ['children'],
  label: ['name', 'label', 'title'],
  value: ['value', 'size'],
} as const;

export function groupFields(groupBy: ReadOptions['groupBy']): readonly Field[] {
  return typeof groupBy === 'string' ? groupBy.split(',').filter((name) => name.trim()) : (groupBy ?? []);
}
