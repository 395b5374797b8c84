import { isMissing } from '../../data/numbers.js';
import { DEFAULT_NAMES } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { linksOf } from '../../graph/links.js';
import { linksWith } from '../../model/topology.js';
import type { Link, ParentData, ParentLink, Tree } from '../../model/tree.js';
import { resized } from '../../resized.js';
import { rowStoreOf } from '../formats/row-store.js';
import { labelCells } from './cells.js';
import { editGraph } from './edit-graph.js';
import { parentLinksOf } from './parent-cells.js';
import { formOf, type TableForm } from './row-form.js';
import { RowJournal, setIn } from './row-journal.js';
import { moveSubtree, type Undo } from './tree-edits.js';
import { followSigns, ValueWriter } from './value-writer.js';

/** Writes one edit into the rows that it touches: where nodes are, and what they are called. `values` has their amounts. */
export class RowWriter {
  readonly form: TableForm;
  readonly rows: RowJournal;
  readonly values: ValueWriter;
  readonly #tree: Tree;
  /** For each node that has got other parents, those that it had. */
  readonly #formerParents = new Map<number, number[]>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.form = formOf(tree);
    this.rows = new RowJournal(tree);
    this.values = new ValueWriter(tree, this.rows);
  }

  /** Makes an edit, which gives the way to take back what it does to the structure and the values. */
  static edit(tree: Tree, act: (writer: RowWriter) => Undo): Undo {
    const writer = new RowWriter(tree);
    const { labelField } = tree.fields.options;
    const undo = act(writer);
    const undoSettling = writer.values.settle();
    return () => {
      undoSettling();
      undo();
      writer.rows.restore(tree.fields.options.labelField === labelField);
      writer.values.settleAgain();
    };
  }

  /** Writes where a node is now, and what lies below it as far as its rows say that. */
  place(top: number): void {
    const tree = this.#tree;
    const { cellsOf, parentCells, reach } = this.form;
    if (!reach || (tree.graph && !parentCells)) return;
    // Children name their parent, but not where that is.
    const keepsId = !!parentCells && parentCells.idOf(top, this.rows.formerDatum(top)) === parentCells.idOf(top);
    const children = (): number[] => (keepsId ? [] : linksWith(tree, 'source', top).map(({ target }) => target));
    for (const node of reach > 1 ? tree.preorder(top) : [top, ...children()]) {
      // In a table of links, a root that gets a parent has no row yet.
      if (tree.linkRows && tree.parent[node] && !tree.linkRows.has(node)) {
        this.rows.remember(node);
        tree.linkRows.set(node, [{}]);
      }
      if (parentCells) this.#relink(node);
      else this.rows.update(node, (row) => cellsOf(node, row));
    }
  }

  /** Writes a node's parents into its parent cells, in place of those that it had before this edit. */
  #relink(node: number): void {
    const cells = this.form.parentCells!;
    const formerId = (each: number): unknown => cells.idOf(each, this.rows.formerDatum(each));
    const former = this.#formerParents.get(node) ?? this.#parentsOf(node);
    const changes = cells.relinked(node, this.rows.rowsOf(node), former.map(formerId), formerId(node));
    this.rows.update(node, (_, index) => changes[index]);
  }

  #parentsOf(node: number): number[] {
    return parentLinksOf(this.#tree, node).map(({ parent }) => parent);
  }

  /** Notes the parents that a node's rows name, before it gets others. */
  willRelink(node: number, parents = this.#parentsOf(node)): void {
    this.#formerParents.set(node, [...(this.#formerParents.get(node) ?? []), ...parents]);
  }

  /** Moves a node in the tree. `place` then writes that into the rows. */
  move(node: number, parent: number, index: number): Undo {
    const tree = this.#tree;
    this.willRelink(node);
    this.values.changed(tree.parent[node]);
    // What a root's data says of the link from its parent is about a parent that has gone.
    if (!tree.parent[node] && tree.firstParents.has(node)) {
      this.rows.remember(node);
      tree.firstParents.delete(node);
    }
    return this.values.under(parent, () => moveSubtree(tree, node, parent, index));
  }

  /** Changes the nodes or the links of a graph, and the rows of the nodes whose parents that changes. */
  editLinks(edit: (links: Link[]) => Link[]): void {
    const tree = this.#tree;
    const before = linksOf(tree);
    let after = before;
    editGraph(tree, (links) => (after = edit(links)));
    followSigns(tree);
    if (!this.form.parentCells) return;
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
    this.rows.remember(node);
    if (rows) {
      const own = first?.datum
        ? [first.datum]
        : rows.slice(0, rows.length - (tree.otherParents.get(node)?.length ?? 0));
      tree.linkRows!.set(node, [...own, ...others.map(({ datum = {} }) => datum)]);
      // A node is worth what the links into it carry.
      if (!tree.fields.counted) this.values.recount();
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
    this.rows.remember(node);
    tree.steps![node] = step;
    if (tree.rows.has(node) || tree.labels?.[node] !== undefined) tree.setLabel(node, step);
    this.#writeName(node);
  }

  /** Writes a node's new name where other cells repeat it: in the ways that lead through it, or in its children's rows. */
  #writeName(top: number): void {
    const { withStep, reach } = this.form;
    if (reach === 1) this.place(top);
    if (!withStep) return;
    for (const node of this.#tree.preorder(top)) this.rows.update(node, (row) => withStep(top, row));
  }

  rename(node: number, label: string): void {
    const tree = this.#tree;
    const { shape, structure } = tree.origin;
    const { fields } = tree;
    const hasSteps = shape === 'groups' || shape === 'paths';
    const hasCell = hasSteps ? !isMissing(fields.label(tree.data[node])) : shape !== 'links';
    const key = fields.labelKey ?? (fields.options.labelField ? undefined : DEFAULT_NAMES.label[0]);
    tree.ids.freeze(tree.parent[node]);
    this.rows.remember(node);
    const isStep = hasSteps && (!hasCell || structure.hangsUnderPath || tree.rows.has(node));
    if (isStep) tree.steps![node] = label;
    const cells = fields.labelKeys
      ? labelCells(fields.labelKeys, plainDatum(tree.data[node]), label)
      : key && { [key]: label };
    if (hasCell && cells && String(fields.label(tree.data[node])) !== label) this.rows.write(node, () => cells);
    tree.setLabel(node, undefined);
    if (tree.label(node) !== label || tree.rows.has(node)) tree.setLabel(node, label);
    if (isStep || !hasSteps) this.#writeName(node);
  }

  /** Gives a new row the columns that all others have, in their order. */
  complete(node: number): void {
    const tree = this.#tree;
    if (tree.origin.shape === 'nested' || tree.origin.shape === 'links') return;
    const datum = plainDatum(tree.data[node]);
    const { columns, fullColumns, keys } = this.form;
    const isBare = Object.keys(datum).every((key) => keys.includes(key) || isMissing(datum[key]));
    const names = columns.filter((name) => name in datum || fullColumns.includes(name));
    tree.data[node] = { ...Object.fromEntries(names.map((name) => [name, tree.origin.columns ? '' : null])), ...datum };
    const store = rowStoreOf(tree);
    if (!store.isImplied || !isBare || tree.origin.shape !== 'groups') return;
    store.isImplied = resized(store.isImplied, tree.value.length);
    store.isImplied[node] = 1;
  }
}
