import { isMissing } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { isDatum, Schema } from '../../data/schema.js';
import { descendsFrom } from '../../model/ancestry.js';
import { otherParentLinks } from '../../model/parents.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../../model/tree.js';
import { childrenDropper } from '../export/save.js';
import { ownRows, statedIn } from '../formats/row-store.js';
import { newId, randomId } from './new-id.js';
import { handOnSharedChildren, promote, redirect, spareSharedNodes } from './parent-edits.js';
import { setValue, withoutCommonNames } from './patch.js';
import { formOf, goesByLabel } from './row-form.js';
import { RowWriter } from './row-writer.js';
import { graft, indexOf, keepOwnValue, removeSubtree, restoreSubtree, type Undo } from './tree-edits.js';

// The edits of the structure. Each changes the tree and its rows together, and gives the way to take that back.

/** Where a node goes. */
export interface Destination {
  parent: number;
  index: number;
}

export const moveNode = (tree: Tree, node: number, to: Destination): Undo =>
  RowWriter.edit(tree, (writer) => {
    const from = tree.parent[node];
    // A link that would lead from nowhere, or from where another does, is no more.
    const twin = otherParentLinks(tree, node).findIndex(
      ({ parent }) => parent === to.parent || (!to.parent && !descendsFrom(tree, parent, node)),
    );
    if (twin >= 0 && from !== to.parent) return promote(tree, writer, node, twin);
    const undo = writer.move(node, to.parent, to.index);
    if (from !== to.parent) writer.place(node);
    return undo;
  });

/** With `keepsChildren`, those take its place. */
export const removeNode = (tree: Tree, node: number, keepsChildren = false): Undo =>
  RowWriter.edit(tree, (writer) => {
    const [parent, index] = [tree.parent[node], indexOf(tree, node)];
    const heirs = keepsChildren ? tree.children(node) : [];
    if (keepsChildren) handOnSharedChildren(tree, writer, node);
    // An heir that would be left without its first parent has another already.
    const isOrphan = (heir: number): boolean => !!parent || !tree.otherParents.has(heir);
    const undos = heirs.filter(isOrphan).map((heir, rank) => writer.move(heir, parent, index + 1 + rank));
    undos.push(...spareSharedNodes(tree, writer, node), removeSubtree(tree, node));
    writer.values.changed(parent);
    for (const heir of heirs.filter((each) => tree.has(each))) {
      if (tree.otherParents.has(heir)) redirect(tree, writer, heir, parent, HIDDEN_ROOT);
      else writer.place(heir);
    }
    return () => undos.toReversed().forEach((undo) => undo());
  });

/** A datum for a new child of a node, with an id if the rows need one. A tree that `isPartial` has further nodes on a server. */
export const withId = (tree: Tree, datum: Datum, parent: number, isPartial = false): Datum =>
  withIds(tree, datum, tree.data[parent], { taken: [], isPartial });

function withIds(tree: Tree, datum: Datum, above: Datum, ids: { taken: unknown[]; isPartial: boolean }): Datum {
  const { taken, isPartial } = ids;
  const { idKey, nextId } = formOf(tree);
  if (!idKey || goesByLabel(tree)) return datum;
  const getId = new Schema([datum, ...tree.data.slice(1, 2)]).getter(idKey);
  const freeId = (): unknown => nextId?.(getId(above), taken) ?? (isPartial ? randomId() : newId(tree, getId, taken));
  const id = isMissing(getId(datum)) ? freeId() : getId(datum);
  taken.push(id);
  const children =
    Array.isArray(datum.children) &&
    datum.children.map((child) => (isDatum(child) ? withIds(tree, child, { [idKey]: id }, ids) : child));
  return id === getId(datum) && !children ? datum : { ...datum, [idKey]: id, ...(children && { children }) };
}

/** Gives a new node the further parents that its row names. A single one in a single column is only where it was to go. */
function nameParents(tree: Tree, node: number, row: Datum, writer: RowWriter): void {
  const { parentCells, keys } = formOf(tree);
  if (!parentCells) return;
  if (!tree.parent[node] && !(keys[0] in row)) writer.rows.write(node, () => parentCells.rootCell(node));
  const named = parentCells.linksIn(row).filter(({ parent }) => parent !== NO_NODE && parent !== node);
  const others = named.filter(({ parent }) => parent !== tree.parent[node]);
  // A column that it leaves empty is for the parent that it has.
  const free = keys.find((key) => isMissing(row[key]));
  writer.willRelink(
    node,
    others.map(({ parent }) => parent),
  );
  if (named.length > 1 || keys.length > 1)
    writer.setParents(node, others, named.find(({ parent }) => parent === tree.parent[node]) ?? { column: free });
}

/** Makes the datum of a new node a row like the others. */
function adopt(tree: Tree, node: number, part: Tree, twin: number, writer: RowWriter): void {
  const { shape } = tree.origin;
  const own = plainDatum(tree.data[node]);
  const isValued = !Number.isNaN(statedIn(part, [own]));
  if (shape !== 'nested') tree.data[node] = withoutCommonNames(tree, childrenDropper(part)(own));
  if (tree.linkRows && tree.parent[node])
    writer.rows.write(node, () => withoutCommonNames(tree, childrenDropper(part)(own)));
  nameParents(tree, node, own, writer);
  if (part.label(twin) && (shape !== 'nested' || tree.fields.labelKey || tree.fields.labelKeys))
    writer.rename(node, part.label(twin));
  writer.place(node);
  if (isValued) writer.values.setAmount(node, statedIn(part, [own]));
  writer.complete(node);
  if (isValued && (tree.fields.counted || tree.fields.countsRows)) writer.values.recount();
  writer.values.changed(node);
}

/** An insertion, made by `attach`, and the way to take it back. */
const inserting = (tree: Tree, node: number, to: Destination, attach: (writer: RowWriter) => void): Undo =>
  RowWriter.edit(tree, (writer) => {
    const restore = keepOwnValue(tree, to.parent);
    writer.values.under(to.parent, () => attach(writer));
    return () => {
      removeSubtree(tree, node);
      restore();
    };
  });

/** Copies in the one tree of a `part`, whose top becomes node `tree.size`. An id that is taken becomes `id#2`, and `repeated` hears of it. */
export function insertPart(tree: Tree, part: Tree, to: Destination, repeated: (id: string) => void): Undo {
  const top = tree.size;
  return inserting(tree, top, to, (writer) => {
    graft(tree, part, part.children(HIDDEN_ROOT), to.parent, to.index, repeated);
    part.order.subarray(1).forEach((twin, offset) => adopt(tree, top + offset, part, twin, writer));
  });
}

/** Makes an insertion again that was taken back. If the tree's values were read again meanwhile, its own are read too. */
export const reinsert = (tree: Tree, node: number, to: Destination): Undo =>
  inserting(tree, node, to, (writer) => {
    if (tree.revaluations) {
      const restoreParent = keepOwnValue(tree, to.parent);
      for (const each of tree.preorder(node).reverse()) setValue(tree, each, statedIn(tree, ownRows(tree, each)));
      restoreParent();
      writer.values.reread();
    }
    restoreSubtree(tree, node, to.parent, to.index);
  });
