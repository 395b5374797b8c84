import type { Datum } from '../../data/options.js';
import type { ParentData, ParentLink, Tree } from '../../model/tree.js';
import { rowStoreOf } from '../formats/row-store.js';
import { withCells } from './cells.js';

/** All that is written down of a node. */
interface Written {
  datum: Datum;
  rows?: Datum[];
  linkRows?: Datum[];
  extraRows?: Datum[];
  label?: string | Date;
  step?: string;
  isImplied?: number;
  firstParent?: ParentData;
  otherParents?: ParentLink[];
}

export function setIn<Value>(map: Map<number, Value> | undefined, node: number, value: Value | undefined): void {
  if (value === undefined) map?.delete(node);
  else map?.set(node, value);
}

/** Writes cells into a tree's rows during one edit, and can take that back. It writes copies, so the page's objects stay as they are. */
export class RowJournal {
  readonly #tree: Tree;
  readonly #before = new Map<number, Written>();
  readonly #size: number;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#size = tree.size;
  }

  /** A node's datum as it was before the edit. */
  formerDatum(node: number): Datum {
    return this.#before.get(node)?.datum ?? this.#tree.data[node];
  }

  /** Keeps what is written down of a node, ahead of its first change. */
  remember(node: number): void {
    const { data, rows, linkRows, labels, steps } = this.#tree;
    const { isImplied, extraRows } = rowStoreOf(this.#tree);
    // A new node keeps its row when its insertion is taken back.
    if (this.#before.has(node) || node >= this.#size) return;
    this.#before.set(node, {
      datum: data[node],
      rows: rows.get(node),
      linkRows: linkRows?.get(node),
      extraRows: extraRows.get(node),
      label: labels?.[node],
      step: steps?.[node],
      isImplied: isImplied?.[node],
      firstParent: this.#tree.firstParents.get(node),
      otherParents: this.#tree.otherParents.get(node),
    });
  }

  restore(hasSameLabels: boolean): void {
    const tree = this.#tree;
    for (const [node, written] of this.#before) {
      const store = rowStoreOf(tree);
      const { datum, rows, linkRows, extraRows, label, step, isImplied, firstParent, otherParents } = written;
      setIn(tree.firstParents, node, firstParent);
      setIn(tree.otherParents, node, otherParents);
      tree.data[node] = datum;
      setIn(tree.rows, node, rows);
      setIn(tree.linkRows, node, linkRows);
      setIn(store.extraRows, node, extraRows);
      if (tree.labels) tree.labels[node] = hasSameLabels || rows ? label : undefined;
      if (tree.steps) tree.steps[node] = step;
      if (store.isImplied && isImplied !== undefined) store.isImplied[node] = isImplied;
    }
    tree.touch();
  }

  /** The rows that an edit of a node writes to. Its extra rows are last. */
  rowsOf(node: number): Datum[] {
    const { linkRows, rows, data } = this.#tree;
    const { extraRows } = rowStoreOf(this.#tree);
    const own = linkRows ? (linkRows.get(node) ?? []) : (rows.get(node) ?? [data[node]]);
    return [...own, ...(extraRows.get(node) ?? [])];
  }

  /** Writes cells into each of a node's rows. */
  write(node: number, cellsFor: (row: Datum, index: number) => Datum): void {
    const tree = this.#tree;
    const before = this.rowsOf(node);
    const rows = (before.length ? before : [{}]).map((row, index) => withCells(row, cellsFor(row, index)));
    const extraRows = rows.splice(rows.length - (rowStoreOf(tree).extraRows.get(node)?.length ?? 0));
    this.remember(node);
    if (extraRows.length) rowStoreOf(tree).extraRows.set(node, extraRows);
    if (tree.linkRows) return setIn(tree.linkRows, node, rows.length ? rows : undefined);
    tree.data[node] = rows[0];
    if (rows.length > 1) tree.rows.set(node, rows);
  }

  /** The same, but rows that have those cells already stay the objects that they are. */
  update(node: number, cellsFor: (row: Datum, index: number) => Datum): void {
    const rows = this.rowsOf(node);
    const changes = rows.map(cellsFor);
    const differs = (row: Datum, index: number): boolean =>
      Object.entries(changes[index]).some(([key, cell]) => row[key] !== cell);
    if (rows.some(differs)) this.write(node, (_, index) => changes[index]);
  }

  /** Where the rows are links, a node's datum is none of them. */
  writeDatum(node: number, cells: Datum): void {
    this.remember(node);
    this.#tree.data[node] = withCells(this.#tree.data[node], cells);
  }
}
