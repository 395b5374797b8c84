import { namedColumns, type Datum, type Getter } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import type { Problem } from '../../data/problems.js';
import { looseName } from '../../data/schema.js';
import { graphOf } from '../../graph/graph.js';
import { span } from '../../graph/span.js';
import { toKey } from '../../model/key-index.js';
import { schemaOf } from '../../model/node-fields.js';
import { Tree, type Link } from '../../model/tree.js';
import { finishTree } from '../../read/values.js';
import { runToEnd } from '../../task.js';
import { builderFor } from '../formats/reread.js';
import { countedRows, rowStoreOf } from '../formats/row-store.js';

/** Puts a new tree together from nodes of others. It is linked, and its values are read, like the tree that it is `like`. */
export class TreeCopy {
  readonly tree = new Tree();
  /** How many of its ids are repeated. */
  repeats = 0;
  readonly #like: Tree;
  /** What each node amounts to by itself. */
  readonly #amounts = [NaN];
  readonly #implied: number[] = [];
  readonly #getId?: Getter;

  constructor(like: Tree) {
    const { fields, origin, locale } = like;
    const { idField } = origin.structure;
    this.#like = like;
    this.#getId = idField ? schemaOf(like).getter(idField) : undefined;
    Object.assign(this.tree, { fields, origin, locale, steps: like.steps && [] });
  }

  /** Adds a node with the given rows. Without any, it is a group or a folder. */
  add(source: Tree, node: number, parent: number, rows: Datum[], amount: number): number {
    const { tree } = this;
    const copy = tree.add(source.data[node], parent);
    if (tree.steps) tree.steps[copy] = source.steps?.[node];
    // A node that had several rows was named by its step for want of one row to name it.
    const isNamedByStep = source.rows.has(node) && source.labels?.[node] === source.steps?.[node];
    if (source.labels?.[node] !== undefined && !isNamedByStep) tree.setLabel(copy, source.labels[node]);
    if (source.firstParents.has(node)) tree.firstParents.set(copy, source.firstParents.get(node)!);
    if (!rows.length && !rowStoreOf(source).isImplied?.[node])
      tree.data[copy] = this.#structuralCells(source.data[node]);
    this.setRows(copy, rows, amount);
    this.#copyId(source, node, copy);
    return copy;
  }

  setRows(node: number, rows: Datum[], amount: number): void {
    const { tree } = this;
    this.#amounts[node] = amount;
    this.#implied[node] = +!rows.length;
    if (rows.length) tree.data[node] = rows[0];
    if (rows.length < 2) return;
    tree.rows.set(node, rows);
    if (tree.origin.shape === 'groups' && tree.labels?.[node] === undefined) tree.setLabel(node, tree.steps![node]);
  }

  /** The cells of a row that say where it is, for a group that has lost its own rows. */
  #structuralCells(row: Datum): Datum {
    const names = namedColumns(this.#like.origin.structure).map(looseName);
    return Object.fromEntries(Object.entries(plainDatum(row)).filter(([name]) => names.includes(looseName(name))));
  }

  /** An id that was repeated among all rows may be the only one among some. */
  #copyId(source: Tree, node: number, copy: number): void {
    const { ids } = this.tree;
    let key = source.ids.given.keys[node];
    if (key === undefined) return;
    if (typeof key === 'string' && key.includes('#')) {
      const stated = toKey(this.#getId?.(source.data[node]));
      if (key.replace(/#\d+$/, '') === String(stated)) key = stated!;
    }
    if (ids.given.add(key, copy) === copy) return;
    ids.addRepeat(key, copy);
    this.repeats++;
  }

  /** Gives a node the further parents that it has in its source. `copyOf` gives 0 for one that is not in the copy. */
  linkOtherParents(source: Tree, node: number, copyOf: (node: number) => number): void {
    const links = source.otherParents.get(node)?.map((link) => ({ ...link, parent: copyOf(link.parent) }));
    const kept = links?.filter(({ parent }) => parent > 0);
    if (kept?.length) this.tree.otherParents.set(copyOf(node), kept);
  }

  /** Links the nodes, as a graph if there are `links`, and sums their amounts. Returns what is wrong with those. */
  finish(links?: Link[]): Problem[] {
    const { tree } = this;
    const { fields } = tree;
    tree.fit();
    if (links) {
      span(tree, links);
      tree.graph = graphOf(links);
    } else tree.link();
    rowStoreOf(tree).isImplied = Uint8Array.from(this.#implied, (flag) => flag ?? 0);
    tree.rowsOf = (node) => countedRows(tree, node);

    const builder = builderFor(tree, { ...fields.options, parentValue: 'add', withoutInference: true });
    builder.hasNegatives = this.#amounts.some((amount) => amount < 0);
    if (fields.counted) tree.value.fill(NaN);
    else tree.value.set(this.#amounts);
    tree.fields = { ...fields, hasMagnitudes: undefined };
    runToEnd(finishTree(builder));
    tree.fields = { ...fields, hasMagnitudes: tree.fields.hasMagnitudes };
    return builder.log.list();
  }
}
