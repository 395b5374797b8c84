import { DEFAULT_NAMES, type Datum, type Fields } from '../../data/options.js';
import { ownAmount, shownAmount } from '../../model/amounts.js';
import { resum } from '../../model/totals.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import { revalue } from '../formats/reread.js';
import { ownCount, ownRows, rowStoreOf, statedIn } from '../formats/row-store.js';
import { decimalsIn, numberLike } from './cells.js';
import type { RowJournal } from './row-journal.js';
import { followCells, hasKnownTotals, isClose, readsTotals, statedAt, withAncestors } from './total-cells.js';
import { keepOwnValue, type Undo } from './tree-edits.js';

/** Whether the first amount above 0 has come, or the last has gone. That decides if negative ones get any area. */
function hasOtherSigns(tree: Tree): boolean {
  const { options, hasMagnitudes } = tree.fields;
  if (!tree.ownAmounts.size || (options.negativeValues || 'auto') !== 'auto') return false;
  return !!hasMagnitudes === tree.order.some((node) => !tree.firstChild[node] && ownAmount(tree, node) > 0);
}

/** After an edit of a graph, sizes its negative amounts as a fresh read would. */
export function followSigns(tree: Tree): void {
  if (hasOtherSigns(tree)) revalue(tree);
}

/**
 * Divides an amount in the proportions of some others, by their index. Those that are 0 get nothing. Parts are rounded
 * to hundredths, or as finely as the numbers are, and the last takes what that leaves over.
 */
function apportion(amount: number, before: number[]): Map<number, number> {
  const sum = before.reduce((total, each) => total + each, 0);
  const sharers = sum ? before.flatMap((each, index) => (each ? index : [])) : [0];
  const decimals = before.reduce((most, each) => Math.max(most, decimalsIn(each)), Math.max(2, decimalsIn(amount)));
  const round = (number: number): number => Number(number.toFixed(Math.min(decimals, 100)));
  const parts = new Map(sharers.slice(0, -1).map((index) => [index, round((amount * before[index]) / sum)]));
  const given = [...parts.values()].reduce((total, each) => total + each, 0);
  return parts.set(sharers.at(-1)!, parts.size ? round(amount - given) : amount);
}

/** Keeps a tree's values and the amounts in its rows in line with each other through one edit. */
export class ValueWriter {
  readonly #tree: Tree;
  readonly #rows: RowJournal;
  readonly #before: Fields;
  /** The nodes whose children or whose value have changed. */
  readonly #changed = new Set<number>();
  /** All values are read again after the edit, and what parents' values mean is guessed anew. */
  #recounts = false;
  /** All values are read again after the edit, with the meaning that they have. */
  #rereads = false;
  /** The tree's count of revaluations at the end of the edit. */
  #revaluations = 0;

  constructor(tree: Tree, rows: RowJournal) {
    if (tree.fields.writesTotals === undefined) tree.fields = { ...tree.fields, writesTotals: hasKnownTotals(tree) };
    this.#tree = tree;
    this.#rows = rows;
    this.#before = tree.fields;
  }

  /** Runs a step that gives a node a child. Where totals are written, the node keeps what it is worth by itself. */
  under<Result>(parent: number, act: () => Result): Result {
    const tree = this.#tree;
    const own = tree.ownValue(parent);
    const result = act();
    if (tree.fields.writesTotals && readsTotals(tree)) {
      tree.setOwnValue(parent, own);
      resum(tree, parent);
    }
    this.changed(parent);
    return result;
  }

  /** Makes a node's rows amount to a number. Several keep their shares of it. */
  setAmount(node: number, amount: number): void {
    const tree = this.#tree;
    const { valueKey, options, decimal, value } = tree.fields;
    const key =
      valueKey ??
      (typeof options.valueField === 'function' ? undefined : String(options.valueField || DEFAULT_NAMES.value[0]));
    const rows = tree.linkRows ? ownRows(tree, node) : (tree.rows.get(node) ?? [tree.data[node]]);
    const sum = statedIn(tree, rows);
    this.#rows.remember(node);
    const { isImplied } = rowStoreOf(tree);
    if (isImplied?.[node]) isImplied[node] = 0;
    if (!key || isClose(sum, amount)) return;
    tree.fields = { ...tree.fields, valueKey: key };
    const parts = apportion(
      amount,
      rows.map((row) => statedIn(tree, [row]) || 0),
    );
    const sample = (row: Datum): unknown => value(row) ?? (tree.origin.delimiter === undefined ? 0 : '');
    this.#rows.write(node, (row, index) =>
      parts.has(index) ? { [key]: numberLike(sample(row), parts.get(index)!, decimal) } : {},
    );
  }

  /** Notes a node whose children or whose value have changed. */
  changed(node: number): void {
    this.#changed.add(node);
  }

  /** Has all values read again, as when the data gains its first value and its leaves are no longer counted. */
  recount(): void {
    this.#recounts = true;
  }

  /** Notes that nodes have come back whose values were read with other options. */
  reread(): void {
    this.#rereads = true;
    this.#recounts ||= this.#tree.fields.counted;
  }

  /** Makes the values what the rows say, and the totals in the rows what the values are. */
  settle(): Undo {
    const tree = this.#tree;
    const { counted, countsRows, parentValue } = tree.fields;
    const undos: Undo[] = [];
    for (const node of this.#changed) {
      const isLeaf = !tree.firstChild[node];
      if (node === HIDDEN_ROOT || !tree.has(node) || !(counted || countsRows || (isLeaf && parentValue === 'ignore')))
        continue;
      undos.unshift(keepOwnValue(tree, node));
      tree.setOwnValue(node, Math.max(0, (counted || countsRows ? ownCount(tree, node) : statedAt(tree, node)) || 0));
      resum(tree, node);
    }
    if (!this.#settleTotals()) this.#recounts = true;
    // The last value may have gone.
    this.#recounts ||= !counted && !tree.value[HIDDEN_ROOT] && !tree.isEmpty;
    this.#recounts ||= hasOtherSigns(tree);
    if (this.#recounts || this.#rereads) revalue(tree, this.#recounts ? undefined : parentValue);
    this.#revaluations = tree.revaluations;
    tree.touch();
    return () => undos.forEach((undo) => undo());
  }

  /** The same after the edit has been taken back. Parents' values get the meaning that they had before it. */
  settleAgain(): void {
    const tree = this.#tree;
    const { options, parentValue } = this.#before;
    if (this.#recounts || tree.revaluations !== this.#revaluations || !this.#settleTotals())
      revalue(tree, tree.fields.options.valueField === options.valueField ? parentValue : undefined);
  }

  /** Brings the totals above the changed nodes and their cells into line. Returns false if all values must be read again. */
  #settleTotals(): boolean {
    const tree = this.#tree;
    if (!readsTotals(tree)) return true;
    const nodes = withAncestors(tree, this.#changed);
    if (!tree.fields.writesTotals) return followCells(tree, nodes);
    for (const node of nodes) if (!Number.isNaN(statedAt(tree, node))) this.setAmount(node, shownAmount(tree, node));
    return true;
  }
}
