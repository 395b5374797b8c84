import { isMissing } from '../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { ownAmount, shownAmount } from '../model/amounts.js';
import { keepOwnValue, moveSubtree, type Undo } from '../model/edit.js';
import { ownCount, statedIn } from '../model/own-rows.js';
import { editGraph, linksOf } from '../model/graph.js';
import { linksWith } from '../model/links.js';
import { resum } from '../model/totals.js';
import { HIDDEN_ROOT, type Link, type ParentData, type ParentLink, type Tree } from '../model/tree.js';
import { revalue } from '../read/reread.js';
import { resized } from '../resized.js';
import { numberLike, withCells } from './cells.js';
import { parentLinksOf } from './parent-cells.js';
import { tableOf, type Table } from './row-form.js';
import { followCells, hasKnownTotals, isClose, readsTotals, statedAt, withAncestors } from './total-cells.js';

/** All that is written down of a node. */
interface Written {
  datum: Datum;
  rows?: Datum[];
  linkRows?: Datum[];
  extraRows?: Datum[];
  label?: string;
  step?: string;
  isImplied?: number;
  firstParent?: ParentData;
  otherParents?: ParentLink[];
}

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
  /** For each node that has got other parents, those that it had. */
  readonly #formerParents = new Map<number, number[]>();
  /** The nodes whose children or whose value have changed. */
  readonly #changed = new Set<number>();
  readonly #size: number;
  /** All values are read again after the edit, and what parents' values mean is guessed anew. */
  #recounts = false;
  /** They are read again with the meaning that they have. */
  #rereads = false;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.#size = tree.size;
    this.table = tableOf(tree);
    if (tree.fields.writesTotals === undefined) tree.fields = { ...tree.fields, writesTotals: hasKnownTotals(tree) };
  }

  /** Makes an edit, which gives the way to take back what it does to the structure and the values. */
  static edit(tree: Tree, act: (writer: RowWriter) => Undo): Undo {
    const writer = new RowWriter(tree);
    const { options, parentValue } = tree.fields;
    const undo = act(writer);
    const undoSettling = writer.#settle();
    const { revaluations } = tree;
    return () => {
      undoSettling();
      undo();
      writer.#restore(tree.fields.options.labelField === options.labelField);
      if (writer.#recounts || tree.revaluations !== revaluations || !writer.#settleTotals())
        revalue(tree, tree.fields.options.valueField === options.valueField ? parentValue : undefined);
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
      extraRows: this.#tree.extraRows.get(node),
      label: labels?.[node],
      step: steps?.[node],
      isImplied: isImplied?.[node],
      firstParent: this.#tree.firstParents.get(node),
      otherParents: this.#tree.otherParents.get(node),
    });
  }

  #restore(hasSameLabels: boolean): void {
    const tree = this.#tree;
    for (const [node, written] of this.#before) {
      const { datum, rows, linkRows, extraRows, label, step, isImplied, firstParent, otherParents } = written;
      setIn(tree.firstParents, node, firstParent);
      setIn(tree.otherParents, node, otherParents);
      tree.data[node] = datum;
      setIn(tree.rows, node, rows);
      setIn(tree.linkRows, node, linkRows);
      setIn(tree.extraRows, node, extraRows);
      if (tree.labels) tree.labels[node] = hasSameLabels || rows ? label : undefined;
      if (tree.steps) tree.steps[node] = step;
      if (tree.isImplied && isImplied !== undefined) tree.isImplied[node] = isImplied;
    }
    tree.touch();
  }

  /** The rows that an edit of a node writes to. Its extra rows are last. */
  #rowsOf(node: number): Datum[] {
    const { linkRows, rows, data, extraRows } = this.#tree;
    const own = linkRows ? (linkRows.get(node) ?? []) : (rows.get(node) ?? [data[node]]);
    return [...own, ...(extraRows.get(node) ?? [])];
  }

  /** Writes cells into each of a node's rows. */
  write(node: number, cellsFor: (row: Datum, index: number) => Datum): void {
    const tree = this.#tree;
    const before = this.#rowsOf(node);
    const rows = (before.length ? before : [{}]).map((row, index) => withCells(row, cellsFor(row, index)));
    const extraRows = rows.splice(rows.length - (tree.extraRows.get(node)?.length ?? 0));
    this.#remember(node);
    if (extraRows.length) tree.extraRows.set(node, extraRows);
    if (tree.linkRows) return setIn(tree.linkRows, node, rows.length ? rows : undefined);
    tree.data[node] = rows[0];
    if (rows.length > 1) tree.rows.set(node, rows);
  }

  /** Writes the cells for each of a node's rows, if any of them is news. */
  #writeChanges(node: number, changes: Datum[]): void {
    const differs = (row: Datum, index: number): boolean =>
      Object.entries(changes[index]).some(([key, cell]) => row[key] !== cell);
    if (this.#rowsOf(node).some(differs)) this.write(node, (_, index) => changes[index]);
  }

  /** Where the rows are links, a node's datum is none of them. */
  writeDatum(node: number, cells: Datum): void {
    this.#remember(node);
    this.#tree.data[node] = withCells(this.#tree.data[node], cells);
  }

  /** Writes where a node is now, and what lies below it as far as its rows say that. */
  place(top: number): void {
    const tree = this.#tree;
    const { cellsOf, parentCells, reach } = this.table;
    if (!reach || (tree.links && !parentCells)) return;
    const children = (): number[] => linksWith(tree, 'source', top).map(({ target }) => target);
    for (const node of reach > 1 ? tree.preorder(top) : [top, ...children()]) {
      // In a table of links, a root that gets a parent has no row yet.
      if (tree.linkRows && tree.parent[node] && !tree.linkRows.has(node)) {
        this.#remember(node);
        tree.linkRows.set(node, [{}]);
      }
      if (parentCells) this.#relink(node);
      else
        this.#writeChanges(
          node,
          this.#rowsOf(node).map((row) => cellsOf(node, row)),
        );
    }
  }

  /** Writes a node's parents into its parent cells, in place of those that it had before this edit. */
  #relink(node: number): void {
    const cells = this.table.parentCells!;
    const formerId = (each: number): unknown => cells.idOf(each, this.#before.get(each)?.datum);
    const former = this.#formerParents.get(node) ?? this.#parentsOf(node);
    this.#writeChanges(node, cells.relinked(node, this.#rowsOf(node), former.map(formerId), formerId(node)));
  }

  #parentsOf(node: number): number[] {
    return parentLinksOf(this.#tree, node).map(({ parent }) => parent);
  }

  /** Notes the parents that a node's rows name, before it gets others. */
  willRelink(node: number, parents = this.#parentsOf(node)): void {
    this.#formerParents.set(node, [...(this.#formerParents.get(node) ?? []), ...parents]);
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

  /** Moves a node in the tree. `place` then writes that into the rows. */
  move(node: number, parent: number, index: number): Undo {
    const tree = this.#tree;
    this.willRelink(node);
    this.changed(tree.parent[node]);
    // What a root's data says of the link from its parent is about a parent that has gone.
    if (!tree.parent[node] && tree.firstParents.has(node)) {
      this.#remember(node);
      tree.firstParents.delete(node);
    }
    return this.under(parent, () => moveSubtree(tree, node, parent, index));
  }

  /** Changes the nodes or the links of a graph, and the rows of the nodes whose parents that changes. */
  editLinks(edit: (links: Link[]) => Link[]): void {
    const tree = this.#tree;
    const before = linksOf(tree);
    let after = before;
    editGraph(tree, (links) => (after = edit(links)));
    if (!this.table.parentCells) return;
    const pairOf = ({ source, target }: Link): number => source * tree.size + target;
    const [old, kept] = [before, after].map((links) => new Set(links.map(pairOf)));
    const changed = [...before, ...after].filter((link) => old.has(pairOf(link)) !== kept.has(pairOf(link)));
    for (const { source, target } of changed) this.willRelink(target, [source]);
    for (const { target } of changed) if (tree.has(target)) this.#relink(target);
  }

  /** Gives a node its links from further parents and, if that is another one now, from its first. */
  setParents(node: number, others: ParentLink[], first?: ParentData): void {
    const tree = this.#tree;
    const rows = tree.linkRows?.get(node);
    this.willRelink(node);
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
    this.#writeName(node);
  }

  /** Writes a node's new name where other cells repeat it: in the ways that lead through it, or in its children's rows. */
  #writeName(top: number): void {
    const { withStep, reach } = this.table;
    if (reach === 1) this.place(top);
    if (!withStep) return;
    for (const node of this.#tree.preorder(top))
      this.#writeChanges(
        node,
        this.#rowsOf(node).map((row) => withStep(top, row)),
      );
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
    const isStep = hasSteps && (!hasCell || structure.hangsUnderPath || tree.rows.has(node));
    if (isStep) tree.steps![node] = label;
    if (hasCell && key && String(fields.label(tree.data[node])) !== label) this.write(node, () => ({ [key]: label }));
    tree.setLabel(node, undefined);
    if (tree.label(node) !== label || tree.rows.has(node)) tree.setLabel(node, label);
    if (isStep || !hasSteps) this.#writeName(node);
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
    const shareOf = (row: Datum, index: number): number => (sum ? statedIn(tree, [row]) / sum : index ? NaN : 1);
    const sample = (row: Datum): unknown => value(row) ?? (tree.origin.delimiter === undefined ? 0 : '');
    // A row that has no share of the amount keeps its cell.
    this.write(node, (row, index) => {
      const share = index < rows.length && shareOf(row, index);
      return share ? { [key]: numberLike(sample(row), amount * share, decimal) } : {};
    });
  }

  /** Notes a node whose children or whose value have changed. */
  changed(node: number): void {
    this.#changed.add(node);
  }

  /** Notes that the data has gained its first value, after which its leaves are no longer counted. */
  recount(): void {
    this.#recounts = true;
  }

  /** Notes that nodes have come back whose values were read with other options. */
  reread(): void {
    this.#rereads = true;
    this.#recounts ||= this.#tree.fields.counted;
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
      tree.setOwnValue(node, Math.max(0, (counted || countsRows ? ownCount(tree, node) : statedAt(tree, node)) || 0));
      resum(tree, node);
    }
    if (!this.#settleTotals()) this.#recounts = true;
    // The last value may have gone.
    this.#recounts ||= !counted && !tree.value[HIDDEN_ROOT] && !tree.isEmpty;
    this.#recounts ||= hasOtherSigns(tree);
    if (this.#recounts || this.#rereads) revalue(tree, this.#recounts ? undefined : parentValue);
    tree.touch();
    return () => undos.forEach((undo) => undo());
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
