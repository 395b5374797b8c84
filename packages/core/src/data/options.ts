/** An object or row of the user's data. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- its fields are the user's, who should not have to cast them
export type Datum = Record<string, any>;

/** A field name, in which dots reach into objects, or a function of the datum. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- without a row type, users can annotate the parameter with their own
export type Field<Row extends Datum = Datum> = string | ((datum: string extends keyof Row ? any : Row) => unknown);

export type Getter = (datum: Datum) => unknown;

/** What a value on a parent means. */
export type ParentValue = 'auto' | 'total' | 'add' | 'ignore';

/** What an empty cell of a group means: the same as the one `above`, or a group of its own. */
export type EmptyCells = 'auto' | 'above' | 'blank';

/** Whether a link leads `down` from parent to child, or `up`. */
export type LinkDirection = 'auto' | 'down' | 'up';

/** What a value below 0 is worth: its `magnitude`, or `zero`. With `auto`, its magnitude only if no leaf is above 0. */

export type NegativeValues = 'auto' | 'magnitude' | 'zero';

/** As a `valueField` that the data does not have, it means that rows or leaves are counted. */
export const COUNT_ROWS = 'none';

/** The cell, or the list of cells, that a row must have in each of some columns. */
export type Where = Readonly<Record<string, unknown>>;

/** The span of time into which dates are gathered. */
export type PeriodUnit = 'year' | 'quarter' | 'month' | 'day';

/** The options that say which rows are read. */
export interface RowOptions {
  /** As text, it is JSON. */
  where?: Where | string;
  rowFilter?: (row: Datum) => unknown;
  periodField?: Field;
  periodUnit?: PeriodUnit;
  periodColumns?: string | readonly string[];
  period?: string | number;
}

/** How to read data. Each option matches the attribute of the same name. */
export interface ReadOptions extends RowOptions {
  idField?: Field;
  parentField?: Field;
  pathField?: Field;
  depthField?: Field;
  headingRows?: boolean;
  childrenField?: Field;
  sourceField?: Field;
  targetField?: Field;
  linkDirection?: LinkDirection;
  labelField?: Field;
  valueField?: Field;
  groupBy?: string | readonly Field[];
  emptyCells?: EmptyCells;
  pathSeparator?: string;
  parentValue?: ParentValue;
  negativeValues?: NegativeValues;
  encoding?: string;
  delimiter?: string;
  decimal?: string;
  headerRow?: number;
  sheet?: string | number;
  withoutInference?: boolean;
  /** Like `classField` and `baselineField`, it is not read here. Inference leaves the column that it names to that job. */
  colorField?: Field;
  classField?: Field;
  baselineField?: Field;
  /** It is not read here. The chooser sets it with the others. */
  baselinePeriod?: string | number;
  maxNodes?: number;
  maxBytes?: number;
  /** Keep every link and treat a repeated id as the same node, as `<radial-graph>` does. */
  graph?: boolean;
}

/** The options, with what the reader knows of where the data is going. */
export interface ReadContext extends ReadOptions {
  /** The chart has a line from each of a node's parents. */
  drawsAllParents?: boolean;
  /** The id of the node that the data will hang under. Rows may name it as their parent. */
  under?: string;
  /** The data is one new node with its children inside it, whatever shape the options speak of. */
  single?: boolean;
  /** The delimiter that the text turned out to have, which hints at its decimal mark. */
  foundDelimiter?: string;
  /** The data is to join a tree that was read with these fields. They are looked for first, and nothing is inferred. */
  partOf?: ReadOptions;
  /** Inferred: a row is not the end of its path, but a leaf under it. */
  hangsUnderPath?: boolean;
}

export const MAX_NODES = 5_000_000;
/** Tilings multiply values with each other, which must stay finite. */
export const MAX_VALUE = 1e140;
export const MAX_BYTES = 512 * 2 ** 20;

/** What values count. Each is also a `valueFormat`. */
export const VALUE_UNITS = ['bytes', 'milliseconds'] as const;
export type ValueUnit = (typeof VALUE_UNITS)[number];

/** How a tree's labels and values were read, so that later edits are read the same way. */
export interface Fields {
  label: Getter;
  value: Getter;
  /** The names of the label field and the value field, as the data spells them. */
  labelKey?: string;
  valueKey?: string;
  /** In place of `labelKey`, where a label is joined from several fields. */
  labelKeys?: string[];
  /** Where names come from: a `field` that may have to be found, a `default` name or else the steps, or the `steps` alone. */
  labels?: 'field' | 'default' | 'steps';
  /** Only inference would find the label field again. */
  isLabelGuessed?: boolean;
  /** The value field was chosen by inference. No option, format or default name says that it holds the values. */
  isValueGuessed?: boolean;
  decimal: string;
  /** The data has no values, so every leaf counts 1. */
  counted: boolean;
  /** The data has no values, and a node's value is the number of its rows. */
  countsRows?: boolean;
  /** Negative values are sized by their magnitude. */
  hasMagnitudes?: boolean;
  /** What the values count, where the format says so. */
  unit?: ValueUnit;
  parentValue: Exclude<ParentValue, 'auto'>;
  /** The cells of parents are known to be totals, so edits keep them up to date. The first edit decides this. */
  writesTotals?: boolean;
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
  depth: [],
  children: ['children'],
  source: ['source', 'from'],
  target: ['target', 'to'],
  label: ['name', 'label', 'title'],
  value: ['value', 'size'],
} as const;

/** The default names of the fields that tell nodes apart. */
export const NAMING = [...DEFAULT_NAMES.label, ...DEFAULT_NAMES.id];

export function groupFields(groupBy: ReadOptions['groupBy']): readonly Field[] {
  return typeof groupBy === 'string' ? groupBy.split(',').filter((name) => name.trim()) : (groupBy ?? []);
}

/** Columns as `groupBy`: text that an attribute can hold, unless a name has a comma in it. */
export const asGroupBy = (names: string[]): string | string[] =>
  names.some((name) => name.includes(',')) ? names : names.join();

/** Whether an option has a value other than its default. */
export const isSet = (value: unknown): boolean =>
  value != null && value !== '' && value !== false && value !== 'auto' && !(Array.isArray(value) && !value.length);

export const ROW_OPTIONS = ['where', 'rowFilter', 'periodField', 'periodUnit', 'periodColumns', 'period'] as const;

export const choosesRows = (options: RowOptions): boolean => ROW_OPTIONS.some((name) => isSet(options[name]));

/** The options, with defaults for those that are not set. */
export function withDefaults<Options extends ReadOptions>(options: Options, defaults: ReadOptions = {}): Options {
  const lacking = Object.entries(defaults).filter(([name]) => !isSet(options[name as keyof Options]));
  return { ...options, ...Object.fromEntries(lacking) };
}

/** The options of which each gives rows a shape, in the order in which they go first. */
export const SHAPE_OPTIONS = {
  groupBy: 'groups',
  parentField: 'parents',
  pathField: 'paths',
  depthField: 'depths',
  headingRows: 'headings',
  sourceField: 'links',
  targetField: 'links',
} as const;

type ShapeOption = keyof typeof SHAPE_OPTIONS;

/** Those of them that are set. */
export const shapeOptionsIn = (options: ReadOptions): ShapeOption[] =>
  (Object.keys(SHAPE_OPTIONS) as ShapeOption[]).filter((name) =>
    isSet(name === 'groupBy' ? groupFields(options.groupBy) : options[name]),
  );

/** Whether the options say how rows hang together. */
export const namesStructure = (options: ReadOptions): boolean => shapeOptionsIn(options).length > 0;

/** The columns that the options give a job. */
export function namedColumns(options: ReadOptions): string[] {
  const fields = Object.entries(options).flatMap(([name, field]) => (name.endsWith('Field') ? [field] : []));
  return [...fields, ...[options.groupBy, options.periodColumns].flatMap(groupFields)].flatMap((field) =>
    typeof field === 'string' && field ? [...new Set([field, ...field.split(',')])] : [],
  );
}

/** The group of rows that leave a cell empty. */
export const BLANK = '(blank)';
