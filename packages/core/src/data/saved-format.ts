import type { Datum, Field, ValueUnit } from './options.js';
import type { Origin } from './origin.js';

export const FORMAT = 'hierarchy-elements';

export interface SavedNode {
  /** Left out only where it is a very long path of labels, which reading makes again. */
  id?: string;
  /** The index of the parent in `nodes`; null for a root. */
  parent: number | null;
  label: string;
  /** What the node amounts to without its children, with its sign. Left out if leaves are counted. */
  value?: number;
  datum: Datum;
  /** The rows that were summed into the node, where there were several. */
  rows?: Datum[];
  /** Further rows that name the node: those that repeat its id in a graph, and links with one end. */
  extraRows?: Datum[];
  /** What the data said of the link from its parent: the link's own data, or the column that named the parent. */
  link?: { datum?: Datum; column?: string };
  /** Its further parents, as indices in `nodes`. */
  otherParents?: { parent: number; datum?: Datum; column?: string }[];
  /** No row stands for it: it is a group or a folder. */
  isImplied?: true;
}

/** What `exportData()` gives. It is flat, so that a tree of any depth survives `JSON.stringify`. */
export interface SavedData {
  format: typeof FORMAT;
  version: 1;
  /** The fields that gave the labels and values. Reading with other fields takes those from each datum instead. */
  fields: { label: string | null; value: string | null };
  /** The value field was only guessed. */
  isValueGuessed?: true;
  /** What the values count, where the data said so. */
  unit?: ValueUnit;
  /** Present if the data said whether its links have a direction. */
  isDirected?: boolean;
  /** Present if the data came as rows: how those were written. */
  table?: Pick<Origin, 'shape' | 'structure' | 'columns' | 'delimiter' | 'textColumns' | 'percentColumns'>;
  /** The node of each row, as an index in `nodes`. Left out if the rows are in the order of the nodes. */
  rowOrder?: number[];
  nodes: SavedNode[];
  /** Present for a graph. Ends are indices in `nodes`. */
  links?: { source: number; target: number; datum: Datum }[];
}

export const describeField = (field: Field | null | undefined): string | null =>
  typeof field === 'function' ? '(function)' : field?.trim().toLowerCase() || null;
