import type { ReadOptions } from './options.js';
import { attributeOf } from './problems.js';

/** The options that say where in the data the hierarchy, the labels and the values are. */
export type FieldOptions = Pick<
  ReadOptions,
  | 'idField'
  | 'parentField'
  | 'pathField'
  | 'pathSeparator'
  | 'depthField'
  | 'childrenField'
  | 'groupBy'
  | 'emptyCells'
  | 'sourceField'
  | 'targetField'
  | 'labelField'
  | 'valueField'
  | 'sheet'
>;

/** How a hierarchy is written down. */
export type DataShape = 'nested' | 'parents' | 'codes' | 'depths' | 'paths' | 'groups' | 'links' | 'list' | 'saved';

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
  hints: Hint[];
}

/** Options as they are written in a tag. */
export const asAttributes = (options: object): string =>
  Object.entries(options)
    .map(([name, value]) => `${attributeOf(name)}="${value}"`)
    .join(' ');

export const hint = (lead: string, options: Hint['options']): Hint => ({
  message: `${lead} Set ${asAttributes(options)}.`,
  options,
});
