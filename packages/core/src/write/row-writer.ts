import { isMissing } from '../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { ownAmount, shownAmount } from '../model/amounts.js';
import { keepOwnValue, type Undo } from '../model/edit.js';
import { ownCount, ownRows, statedIn } from '../model/own-rows.js';
import { otherLinksOf } from '../model/parents.js';
import { resum } from '../model/totals.js';
import { HIDDEN_ROOT, type ParentData, type ParentLink, type Tree } from '../model/tree.js';
import { revalue } from '../read/reread.js';
import { resized } from '../resized.js';
import { numberLike, withCells } from './cells.js';
import { tableOf, type Table } from './row-form.js';

/** All that is written down of a node. */
interface Written {
  datum: Datum;
  rows?: Datum[];
  linkRows?: Datum[];
  label?: string;
  step?: string;
  isImplied?: number;
  firstParent?: ParentData;
  otherParents?: ParentLink[];
}

const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-12;

function setIn<Value>(map: Map<number, Value> | undefined, node: number, value: Value | undefined): void {
  if (value === undefined) map?.delete(node);
  else map?.set(node, value);
}

/** Whether the first amount above 0 has come, or the last has gone. That decides if negative ones get any area. */
function hasOtherSigns(tree: Tree): boolean {
  const { options, hasMagnitudes } = tree.fields;
  if (!tree.ownAmounts.size || (options.negativeValues || 'auto') !== 'auto') return false;
  return !!hasMagnitudes === tree.order.some((node) => !tree.firstChild[node] && ownAmount(tree, node) > 0);
}

/** Writes one edit into the rows that it touches. Those are copies, so the page's objects stay as they are. */
export class RowWriter {
  readonly table: Table;
  readonly #tree: Tree;
  readonly #before = new Map<number, Written>();
  /** The nodes whose children or whose value have changed. */
  readonly #changed = new Set<number>();
  readonly #size: number;
  #recounts = false;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#size = tree.size;
    this.table = tableOf(tree);
  }

  /** Makes an edit, which gives the way to take back what it does to the structure and the values. */
  static edit(tree: Tree, act: (writer: RowWriter) => Undo): Undo {
    const writer = new RowWriter(tree);
    const { labelField } = tree.fields.options;
    const undo = act(writer);
    const undoSettling = writer.#settle();
    const { revaluations } = tree;
    return () => {
      undoSettling();
      undo();
      writer.#restore(tree.fields.options.labelField === labelField);
      if (writer.#recounts || tree.revaluations !== revaluations) revalue(tree);
      else writer.#writeTotals();
    };
  }

  #remember(node: number): void {
    const { data, rows, linkRows, labels, steps, isImplied } = this.#tree;
    // A new node keeps its row when its insertion is taken back.
    if (this.#before.has(node) || node >= this.#size) return;
    this.#before.set(node, {
      datum: data[node],
      rows: rows.get(node),
      linkRows: linkRows?.get(node),
      label: labels?.[node],
      step: steps?.[node],
      isImplied: isImplied?.[node],
      firstParent: this.#tree.firstParents.get(node),
      otherParents: this.#tree.otherParents.get(node),
    });
  }

  #restore(hasSameLabels: boolean): void {
    const tree = this.#tree;
    for (const [node, { datum, rows, linkRows, label, step, isImplied, firstParent, otherParents }] of this.#before) {
      setIn(tree.firstParents, node, firstParent);
      setIn(tree.otherParents, node, otherParents);
      tree.data[node] = datum;
      setIn(tree.rows, node, rows);
      setIn(tree.linkRows, node, linkRows);
      if (tree.labels) tree.labels[node] = hasSameLabels || rows ? label : undefined;
      if (tree.steps) tree.steps[node] = step;
      if (tree.isImplied && isImplied !== undefined) tree.isImplied[node] = isImplied;
    }
    tree.touch();
  }

  /** Writes cells into each of a node's rows. */
  write(node: number, cellsFor: (row: Datum, index: number) => Datum): void {
    const tree = this.#tree;
    const written = (row: Datum, index: number): Datum => withCells(row, cellsFor(row, index));
    this.#remember(node);
    if (tree.linkRows) return setIn(tree.linkRows, node, (tree.linkRows.get(node) ?? [{}]).map(written));
    const rows = (tree.rows.get(node) ?? [tree.data[node]]).map(written);
    tree.data[node] = rows[0];
    if (rows.length > 1) tree.rows.set(node, rows);
  }

  /** Where the rows are links, a node's datum is none of them. */
  writeDatum(node: number, cells: Datum): void {
    this.#remember(node);
    this.#tree.data[node] = withCells(this.#tree.data[node], cells);
  }

  /** Writes where a node is now, and what lies below it as far as its rows say that. */
  place(top: number): void {
    const tree = this.#tree;
    const { cellsOf, reach } = this.table;
    if (!reach || (tree.links && tree.origin.shape !== 'parents')) return;
    const shared =
      otherLinksOf(tree)
        .from.get(top)
        ?.map(({ target }) => target) ?? [];
    for (const node of reach > 1 ? tree.preorder(top) : [top, ...tree.children(top), ...shared]) {
      const differs = (row: Datum): boolean =>
        Object.entries(cellsOf(node, row)).some(([key, cell]) => row[key] !== cell);
      const rows = tree.linkRows?.get(node) ?? tree.rows.get(node) ?? [tree.data[node]];
      const needsNoRow = tree.linkRows && !tree.linkRows.has(node) && !tree.parent[node];
      if (!needsNoRow && rows.some(differs)) this.write(node, (row) => cellsOf(node, row));
    }
  }

  /** Gives a node its links from further parents and, if that is another one now, from its first. */
  setParents(node: number, others: ParentLink[], first?: ParentData): void {
    const tree = this.#tree;
    const rows = tree.linkRows?.get(node);
    this.#remember(node);
    if (rows) {
      const own = first?.datum
        ? [first.datum]
        : rows.slice(0, rows.length - (tree.otherParents.get(node)?.length ?? 0));
      tree.linkRows!.set(node, [...own, ...others.map(({ datum = {} }) => datum)]);
      // A node is worth what the links into it carry.
      this.#recounts ||= !tree.fields.counted;
    }
    if (first) tree.firstParents.set(node, { datum: first.datum, column: first.column });
    setIn(tree.otherParents, node, others.length ? others : undefined);
    tree.touch();
    this.place(node);
  }

  /** Gives a group or a part of a path another name. */
  setStep(node: number, step: string): void {
    const tree = this.#tree;
    tree.ids.freeze(tree.parent[node]);
    this.#remember(node);
    tree.steps![node] = step;
    if (tree.rows.has(node) || tree.labels?.[node] !== undefined) tree.setLabel(node, step);
    this.place(node);
  }

  rename(node: number, label: string): void {
    const tree = this.#tree;
    const { shape, structure } = tree.origin;
    const { fields } = tree;
    const hasSteps = shape === 'groups' || shape === 'paths';
    const hasCell = hasSteps ? !isMissing(fields.label(tree.data[node])) : shape !== 'links';
    const key = fields.labelKey ?? (fields.options.labelField ? undefined : DEFAULT_NAMES.label[0]);
    tree.ids.freeze(tree.parent[node]);
    this.#remember(node);
    if (hasSteps && (!hasCell || structure.hangsUnderPath || tree.rows.has(node))) tree.steps![node] = label;
    if (hasCell && key && String(fields.label(tree.data[node])) !== label) this.write(node, () => ({ [key]: label }));
    tree.setLabel(node, undefined);
    if (tree.label(node) !== label || tree.rows.has(node)) tree.setLabel(node, label);
    this.place(node);
  }

  /** Makes a node's rows amount to a number. Several keep their shares of it. */
  setAmount(node: number, amount: number): void {
    const tree = this.#tree;
    const { valueKey, options, decimal, value } = tree.fields;
    const key =
      valueKey ??
      (typeof options.valueField === 'function' ? undefined : String(options.valueField || DEFAULT_NAMES.value[0]));
    const rows = tree.linkRows?.get(node) ?? tree.rows.get(node) ?? [tree.data[node]];
    const sum = statedIn(tree, rows);
    this.#remember(node);
    if (tree.isImplied?.[node]) tree.isImplied[node] = 0;
    if (!key || isClose(sum, amount)) return;
    tree.fields = { ...tree.fields, valueKey: key };
    const shareOf = (row: Datum, index: number): number => (sum ? (statedIn(tree, [row]) || 0) / sum : +!index);
    const sample = (row: Datum): unknown => value(row) ?? (tree.origin.delimiter === undefined ? 0 : '');
    this.write(node, (row, index) => ({ [key]: numberLike(sample(row), amount * shareOf(row, index), decimal) }));
  }

  /** Notes a node whose children or whose value have changed. */
  changed(node: number): void {
    this.#changed.add(node);
  }

  /** Notes that the data has gained its first value, after which its leaves are no longer counted. */
  recount(): void {
    this.#recounts = true;
  }

  /** Gives a new row the columns that all others have, in their order. */
  complete(node: number): void {
    const tree = this.#tree;
    if (tree.origin.shape === 'nested' || tree.origin.shape === 'links') return;
    const datum = plainDatum(tree.data[node]);
    const { columns, fullColumns, keys } = this.table;
    const isBare = Object.keys(datum).every((key) => keys.includes(key) || isMissing(datum[key]));
    const names = columns.filter((name) => name in datum || fullColumns.includes(name));
    tree.data[node] = { ...Object.fromEntries(names.map((name) => [name, tree.origin.columns ? '' : null])), ...datum };
    if (!tree.isImplied || !isBare || tree.origin.shape !== 'groups') return;
    tree.isImplied = resized(tree.isImplied, tree.value.length);
    tree.isImplied[node] = 1;
  }

  /** Makes the values what the rows say, and the totals in the rows what the values are. */
  #settle(): Undo {
    const tree = this.#tree;
    const { counted, countsRows, parentValue } = tree.fields;
    const undos: Undo[] = [];
    for (const node of this.#changed) {
      const isLeaf = !tree.firstChild[node];
      if (node === HIDDEN_ROOT || !tree.has(node) || !(counted || countsRows || (isLeaf && parentValue === 'ignore')))
        continue;
      undos.unshift(keepOwnValue(tree, node));
      tree.setOwnValue(
        node,
        Math.max(0, (counted || countsRows ? ownCount(tree, node) : statedIn(tree, ownRows(tree, node))) || 0),
      );
      resum(tree, node);
    }
    this.#writeTotals();
    // The last value may have gone.
    this.#recounts ||= !counted && !tree.value[HIDDEN_ROOT] && !tree.isEmpty;
    this.#recounts ||= hasOtherSigns(tree);
    if (this.#recounts) revalue(tree);
    tree.touch();
    return () => undos.forEach((undo) => undo());
  }

  #writeTotals(): void {
    const tree = this.#tree;
    const { counted, countsRows, parentValue } = tree.fields;
    if (counted || countsRows || parentValue !== 'total') return;
    const done = new Set<number>();
    for (const start of this.#changed) {
      for (let node = start; node > HIDDEN_ROOT && tree.has(node) && !done.has(node); node = tree.parent[node]) {
        done.add(node);
        const stated = statedIn(tree, ownRows(tree, node));
        if (!Number.isNaN(stated) && !isClose(stated, shownAmount(tree, node)))
          this.setAmount(node, shownAmount(tree, node));
      }
    }
  }
}
