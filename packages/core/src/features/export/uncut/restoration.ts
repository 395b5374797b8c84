import type { Datum } from '../../../data/options.js';
import { ownAmount } from '../../../model/amounts.js';
import { HIDDEN_ROOT, NO_NODE } from '../../../model/structure.js';
import type { Tree } from '../../../model/tree.js';
import { withCells } from '../../edits/cells.js';
import { ownRows, rowStoreOf, statedIn } from '../../formats/row-store.js';
import { isCounted, sumsRows, type Cut, type Part } from '../../rows/part.js';
import { TreeCopy } from '../../rows/tree-copy.js';

const emptyIn = (row: Datum, cells: Datum): [string, unknown][] =>
  Object.entries(cells).filter(([name]) => row[name] == null || row[name] === '');

export const lacksCells = (row: Datum, cells: Datum): boolean => emptyIn(row, cells).length > 0;

/** A row with those of some cells that it has left empty. */
export const withMissingCells = (row: Datum, cells: Datum): Datum =>
  withCells(row, Object.fromEntries(emptyIn(row, cells)));

/** A new tree being made of an edited part, and of the rows of the whole that the part left out. */
export class Restoration {
  readonly edited: Tree;
  readonly whole: Tree;
  readonly part: Part;
  readonly cut: Cut;
  readonly copy: TreeCopy;
  /** By the place of a row: 1 if it was chosen. */
  readonly isChosen: Uint8Array;
  /** By node of the whole: the one that was cut from it. */
  readonly inPart: Map<number, number>;
  /** The nodes of the new tree, by those of the edited one and by those of the whole. */
  readonly ofEdited = new Map([[HIDDEN_ROOT, HIDDEN_ROOT]]);
  readonly ofWhole = new Map([[HIDDEN_ROOT, HIDDEN_ROOT]]);

  constructor(edited: Tree, part: Part) {
    this.edited = edited;
    this.whole = part.whole;
    this.part = part;
    this.cut = part.cut!;
    this.copy = new TreeCopy(part.whole);
    this.inPart = new Map(this.cut.sources.map((source, node) => [source, node]));
    this.isChosen = new Uint8Array(part.rows.length);
    for (const place of part.places) this.isChosen[place] = 1;
    // An edit may have brought the first value.
    if (isCounted(part.whole) && !isCounted(edited)) this.copy.tree.fields = edited.fields;
  }

  /** The node of the edited tree that stands for one of the whole, or `NO_NODE`. */
  survivorOf(node: number): number {
    const own = this.inPart.get(node) ?? NO_NODE;
    return this.edited.has(own) ? own : NO_NODE;
  }

  /** What a node of the edited tree amounts to by itself. A part that has lost its last value counts its rows, which the whole does not. */
  amountOf(node: number): number {
    const { edited, whole } = this;
    const source = this.cut.sources[node];
    const hasSameCell = (): boolean =>
      Object.is(statedIn(edited, [edited.data[node]]), statedIn(edited, [whole.data[source]]));
    if (!sumsRows(edited) && rowStoreOf(edited).uncounted?.has(node) && hasSameCell()) return ownAmount(whole, source);
    return isCounted(edited) && !isCounted(whole) ? 0 : ownAmount(edited, node);
  }

  /** The rows of a node of the edited tree. New ones get the cells by which the others were chosen. */
  rowsOf(node: number, areNew = !!this.cut.nodes && this.cut.sources[node] === undefined): Datum[] {
    return ownRows(this.edited, node).map((row) => (areNew ? withMissingCells(row, this.part.cells) : row));
  }

  addEdited(node: number, parent: number, rows = this.rowsOf(node)): number {
    const copy = this.copy.add(this.edited, node, parent, rows, this.amountOf(node));
    this.ofEdited.set(node, copy);
    return copy;
  }

  addWhole(node: number, parent: number, rows = ownRows(this.whole, node)): number {
    const amount = isCounted(this.whole) && !isCounted(this.edited) ? 0 : ownAmount(this.whole, node);
    const copy = this.copy.add(this.whole, node, parent, rows, amount);
    this.ofWhole.set(node, copy);
    return copy;
  }
}
