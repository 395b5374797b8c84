import { cached } from '../../../cached.js';
import type { Datum } from '../../../data/options.js';
import { linksFromParents } from '../../../model/parents.js';
import { HIDDEN_ROOT, NO_NODE } from '../../../model/structure.js';
import type { Link, Tree } from '../../../model/tree.js';
import { withCells } from '../../edits/cells.js';
import { formOf } from '../../edits/row-form.js';
import type { RowWriter } from '../../edits/row-writer.js';
import { withMissingCells, type Restoration } from './restoration.js';

/** By node of the edited tree: the branches of the whole that were left out, and come first in it or just after it. */
function placesOfLeftOut(restoration: Restoration): Record<'first' | 'after', Map<number, number[]>> {
  const { edited, whole, cut, inPart } = restoration;
  const [first, after] = [new Map<number, number[]>(), new Map<number, number[]>()];
  const listAt = (lists: Map<number, number[]>, node: number): number[] => cached(lists, node, (): number[] => []);
  for (const parent of cut.sources) {
    // A row that names a deleted parent keeps its cell, and is a root. Any other goes under the nearest ancestor that is left.
    let home = restoration.survivorOf(parent);
    for (let above = parent; home === NO_NODE; above = whole.parent[above])
      home = formOf(whole).parentCells ? HIDDEN_ROOT : restoration.survivorOf(whole.parent[above]);
    const last = home === restoration.survivorOf(parent) ? undefined : edited.children(home).at(-1);
    let list = last ? listAt(after, last) : listAt(first, home);
    for (const child of whole.children(parent)) {
      const sibling = restoration.survivorOf(child);
      if (!inPart.has(child)) list.push(child);
      else if (sibling !== NO_NODE && edited.parent[sibling] === home) list = listAt(after, sibling);
    }
  }
  return { first, after };
}

/** Restores a tree in which each row is a node. One that was left out follows the sibling that it followed. Returns the node of each row. */
export function restoreNodes(restoration: Restoration): number[] {
  const { edited, whole, copy, ofEdited, ofWhole } = restoration;
  const { first, after } = placesOfLeftOut(restoration);
  const addBranches = (tops: number[] = [], parent: number): void => {
    for (const top of tops)
      for (const node of whole.preorder(top))
        restoration.addWhole(node, node === top ? parent : ofWhole.get(whole.parent[node])!);
  };
  addBranches(first.get(HIDDEN_ROOT), HIDDEN_ROOT);
  for (const node of edited.order.subarray(1)) {
    const parent = ofEdited.get(edited.parent[node])!;
    addBranches(first.get(node), restoration.addEdited(node, parent));
    addBranches(after.get(node), parent);
  }

  const copyOf = (node: number): number =>
    ofWhole.get(node) ?? ofEdited.get(restoration.survivorOf(node)) ?? HIDDEN_ROOT;
  for (const node of ofWhole.keys()) copy.linkOtherParents(whole, node, copyOf);
  for (const node of ofEdited.keys()) copy.linkOtherParents(edited, node, (each) => ofEdited.get(each) ?? HIDDEN_ROOT);
  return restoration.cut.nodes!.map(copyOf).filter(Boolean);
}

/** Has the rows that were left out follow a parent which has another name, number or level now. */
export function followParents(restoration: Restoration, writer: RowWriter): void {
  const {
    whole,
    copy: { tree },
    ofWhole,
    inPart,
  } = restoration;
  const [before, now] = [whole, tree].map((each) => formOf(each).parentCells);
  for (const [node, own] of ofWhole) {
    const parents = (node ? linksFromParents(whole, node) : [])
      .map(({ source }) => source)
      .filter((parent) => inPart.has(parent));
    const left = parents.filter((parent) => restoration.survivorOf(parent) !== NO_NODE);
    if (now && left.length) {
      const [cells] = now.relinked(
        own,
        [tree.data[own]],
        left.map((parent) => before!.idOf(parent)),
      );
      tree.data[own] = withCells(tree.data[own], cells);
    } else if (!now && parents.some((parent) => tree.data[tree.parent[own]] !== whole.data[parent])) writer.place(own);
  }
}

/** Restores the nodes of a graph, and returns its links. One that was left out outlasts its ends, which then have nothing but an id. */
export function restoreGraph(restoration: Restoration): Link[] {
  const { edited, whole, cut, inPart, isChosen, ofEdited, ofWhole } = restoration;
  const byIndex = ({ order }: Tree): Int32Array => order.subarray(1).toSorted();
  for (const node of byIndex(whole)) {
    const survivor = restoration.survivorOf(node);
    if (!inPart.has(node)) restoration.addWhole(node, HIDDEN_ROOT);
    else if (survivor !== NO_NODE) ofWhole.set(node, restoration.addEdited(survivor, HIDDEN_ROOT));
  }
  for (const node of byIndex(edited)) if (!ofEdited.has(node)) restoration.addEdited(node, HIDDEN_ROOT);

  const endOf = (node: number): number =>
    ofWhole.get(node) ?? restoration.addWhole(node, HIDDEN_ROOT, [{ id: whole.ids.of(node) }]);
  const wasLeftOut = ({ source, target }: Link, place: number): boolean =>
    cut.nodes ? !inPart.has(source) || !inPart.has(target) : !isChosen[place];
  const known = new Set(whole.graph!.links.map(({ datum }) => datum));
  const withPeriod = (datum: Datum): Datum =>
    cut.nodes || known.has(datum) ? datum : withMissingCells(datum, restoration.part.cells);
  return [
    ...edited.graph!.links.map(({ source, target, datum }) => ({
      source: ofEdited.get(source)!,
      target: ofEdited.get(target)!,
      datum: withPeriod(datum),
    })),
    ...whole
      .graph!.links.filter(wasLeftOut)
      .map(({ source, target, datum }) => ({ source: endOf(source), target: endOf(target), datum })),
  ];
}
