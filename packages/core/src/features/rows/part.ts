import type { Datum, Field } from '../../data/options.js';
import type { Schema } from '../../data/schema.js';
import { perVersion, type Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import type { Task } from '../../task.js';
import { ownRows, rowNodes, rowStoreOf, statedIn } from '../formats/row-store.js';

/** Where a tree of some rows comes from. With this, the rows that it leaves out are put back in an export. */
export interface Part {
  /** The tree of all rows. */
  whole: Tree;
  /** All rows, in the order of the data. */
  rows: readonly Datum[];
  /** The places in `rows` of those that were chosen. */
  places: readonly number[];
  /** The version that the tree had before any edit. */
  version: number;
  /** The cells that a new row gets, so that it is chosen too. */
  cells: Datum;
  /** Present if the tree was cut from the whole one, and not read by itself. */
  cut?: Cut;
}

export interface Cut {
  /** For each node of the part, the node of the whole that it stands for. */
  sources: number[];
  /** For each row, its node in the whole. Undefined where the rows are the links of a graph. */
  nodes?: number[];
}

export const parts = new WeakMap<Tree, Part>();

/** The rows of the data that a tree was chosen from, such as those of all periods. Empty for a tree of all rows. */
export function rowsAround(tree: Tree): readonly Datum[] {
  const part = parts.get(tree);
  return !part ? [] : parts.has(part.whole) ? rowsAround(part.whole) : part.rows;
}

/** For a tree of all rows in which ids repeat, or that are links: those rows as they came, while it has the version. */
export const tables = new WeakMap<Tree, { rows: readonly Datum[]; version: number }>();

export interface RowList {
  readonly rows: readonly Datum[];
  readonly schema: Schema;
  /** Reads a field of the row at a place. */
  reader(field: Field): (place: number) => unknown;
}

/** Rows that can be read some at a time. */
export interface RowTable extends RowList {
  /** The tree of all the rows. */
  readonly whole: Tree;
  /** Whether the row at a place adds to a figure. */
  hasAmount(place: number): boolean;
  /** The tree of the rows at some places, which are in rising order. A `valueField` takes the place of the usual one. */
  read(places: readonly number[], valueField?: Field): Task<ReadOutcome>;
}

/** The rows of a tree in the order in which they came, and the node of each. */
export const rowsInOrder = perVersion((tree): { rows: Datum[]; nodes: number[] } => {
  const { extraRows } = rowStoreOf(tree);
  const ends = rowNodes(tree);
  const [taken, left] = [new Int32Array(tree.size), new Int32Array(tree.size)];
  const result = { rows: [] as Datum[], nodes: [] as number[] };
  for (const node of ends) left[node]++;
  for (const node of ends) {
    const own =
      tree.linkRows || !extraRows.has(node) ? ownRows(tree, node) : [tree.data[node], ...extraRows.get(node)!];
    // Saved data and edits may list a node less often than it has rows, or more often. Its last place takes all that are left.
    const end = --left[node] ? Math.min(own.length, taken[node] + 1) : own.length;
    for (; taken[node] < end; taken[node]++) {
      result.rows.push(own[taken[node]]);
      result.nodes.push(node);
    }
  }
  return result;
});

/** Whether several rows may end on one node, which has no row of its own otherwise. */
export const sumsRows = ({ origin: { shape } }: Tree): boolean => shape === 'groups' || shape === 'paths';

export const hasStatedParents = (tree: Tree): boolean =>
  tree.order.some((node) => node && tree.firstChild[node] && !Number.isNaN(statedIn(tree, ownRows(tree, node))));

/** The data has no values, so leaves or rows are counted. */
export const isCounted = ({ fields }: Tree): boolean => fields.counted || !!fields.countsRows;
