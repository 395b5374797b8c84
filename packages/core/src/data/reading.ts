import { fillIn, labelOfField, type FieldWords } from '../fill-in.js';
import { COUNT_ROWS, groupFields, type Field, type ReadOptions } from './options.js';
import { attributeOf } from './problems.js';

/** The options that say where in the data the hierarchy, the labels and the values are. */
export type FieldOptions = Pick<
  ReadOptions,
  | 'idField'
  | 'parentField'
  | 'pathField'
  | 'pathSeparator'
  | 'depthField'
  | 'headingRows'
  | 'childrenField'
  | 'groupBy'
  | 'emptyCells'
  | 'sourceField'
  | 'targetField'
  | 'linkDirection'
  | 'labelField'
  | 'valueField'
  | 'sheet'
  | 'periodField'
  | 'periodColumns'
>;

/** How a hierarchy is written down. */
export type DataShape =
  'nested' | 'parents' | 'codes' | 'depths' | 'headings' | 'paths' | 'groups' | 'links' | 'list' | 'saved';

/** Another reading that the data allows, and the options that give it. */
export interface Hint {
  message: string;
  options: ReadOptions & { valueFormat?: string };
}

/** How the data was understood. */
export interface Reading {
  /** Such as `csv`, `json`, `xlsx`, `du` or `plotly`. */
  format: string;
  /** Null if no hierarchy was found. */
  shape: DataShape | null;
  /** What was used for each option. */
  fields: FieldOptions;
  /** Those of `fields` that were not set. */
  inferred: (keyof FieldOptions)[];
  /** Other readings, the likeliest first. */
  hints: Hint[];
  /** In a few words, such as "Sales by Region › Shop". */
  description: string;
  /** The columns that play no part in it. */
  unused: string[];
  /** A column of periods that the sums run over, such as a year. */
  summedOver?: string;
  /** Another reading is about as good, or the evidence is thin. */
  isDoubtful: boolean;
}

/** The words of a description. */
export interface ReadingWords {
  /** With the places `{value}` and `{levels}`. */
  reading: string;
  readingRows: string;
  /** With the places `{reading}` and `{field}`. */
  summedOver: string;
}

export const READING_WORDS: ReadingWords = {
  reading: '{value} by {levels}',
  readingRows: 'Rows',
  summedOver: '{reading}, summed over {field}',
};

/** The columns that say how the rows hang together, or else the one that names them. */
function levelsOf(fields: FieldOptions, nameOf: (field: Field) => string): string {
  const { groupBy, parentField, pathField, depthField, sourceField, targetField, childrenField } = fields;
  if (groupFields(groupBy).length) return groupFields(groupBy).map(nameOf).join(' › ');
  if (sourceField && targetField) return `${nameOf(sourceField)} → ${nameOf(targetField)}`;
  const codes = fields.pathSeparator !== undefined && fields.idField;
  const children = childrenField !== 'children' && childrenField;
  const column = parentField || pathField || depthField || codes;
  // These may name many fields, which need room to wrap.
  return column
    ? nameOf(column)
    : nameOf(children || fields.labelField || fields.idField || '').replace(/,(?=\S)/g, ', ');
}

export function describeReading(
  { fields, summedOver }: Pick<Reading, 'fields' | 'summedOver'>,
  words: ReadingWords & FieldWords = READING_WORDS,
): string {
  const nameOf = (field: Field): string => (typeof field === 'string' ? labelOfField(field.trim(), words) : '…');
  const { valueField } = fields;
  const value = valueField && valueField !== COUNT_ROWS ? nameOf(valueField) : words.readingRows;
  const levels = levelsOf(fields, nameOf);
  const reading = levels ? fillIn(words.reading, { value, levels }) : value;
  return summedOver ? fillIn(words.summedOver, { reading, field: nameOf(summedOver) }) : reading;
}

/** Options as they are written in a tag. */
export const asAttributes = (options: object): string =>
  Object.entries(options)
    .map(([name, value]) => attributeOf(name) + (value === true ? '' : `="${value}"`))
    .join(' ');

export const hint = (lead: string, options: Hint['options']): Hint => ({
  message: `${lead} Set ${asAttributes(options)}.`,
  options,
});

/** The words that say which rows a picture is of. `colorValue` is a field with one of its cells. */
export type RowWords = Record<'colorValue' | 'period' | 'onlyRows' | 'someRows', string>;
