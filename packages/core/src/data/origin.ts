import type { ReadContext, ReadOptions, ValueUnit } from './options.js';
import type { DataShape } from './reading.js';

/** How a tree was written down. Its edits are written the same way, and its rows are read again by the same rules. */
export interface Origin {
  /** `links` only for a table of links, which has no list of nodes. */
  shape: Exclude<DataShape, 'saved'>;
  /** The options that gave the structure, whether they were set or inferred. */
  structure: ReadContext;
  /** The header, if it was a table. */
  columns?: string[];
  delimiter?: string;
  /** As in `Records`. */
  textColumns?: string[];
  percentColumns?: string[];
  totals?: boolean;
  isDirected?: boolean;
  unit?: ValueUnit;
  options?: ReadOptions;
}

/** The options that say how rows hang together. One way to do that replaces another. */
export const STRUCTURE_OPTIONS = [
  'groupBy',
  'parentField',
  'idField',
  'pathField',
  'pathSeparator',
  'depthField',
  'headingRows',
  'childrenField',
  'sourceField',
  'targetField',
  'linkDirection',
] as const;

export const UNKNOWN_ORIGIN: Origin = { shape: 'nested', structure: {} };
