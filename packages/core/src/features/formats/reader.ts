import type { Records } from '../../data/records.js';
import type { Tree } from '../../model/tree.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import type { Candidate } from './candidate.js';
import type { Table } from './infer/table.js';
import type { TextInput } from './text/format.js';

/** The data as readers look at it. Text has `text`, and a list of objects has `table`. */
export interface Input {
  builder: TreeBuilder;
  value: unknown;
  text?: TextInput;
  table?: Table;
}

/** A candidate with the way to read it: to the tree, or to records for the readers that come later in the list. */
export interface Offer extends Candidate {
  read(): Task<Tree | Records> | Records;
}

/** Looks at the data, and offers the readings that it knows. */
export type Reader = (input: Input) => Task<Offer[]> | Offer[];
