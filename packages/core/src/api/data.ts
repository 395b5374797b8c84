import type { ReadOptions } from '../data/options.js';
import { toProblem, type Problem } from '../data/problems.js';
import type { Reading } from '../data/reading.js';
import type { SavedData } from '../data/saved-format.js';
import { ownAmount, shownAmount } from '../model/amounts.js';
import { locate, nodeOf, resolveRef, type HierarchyNode, type NodeRef } from '../model/node.js';
import { saveTree } from '../model/save.js';
import { search } from '../model/search.js';
import { resum } from '../model/totals.js';
import { HIDDEN_ROOT, NO_NODE, type Tree } from '../model/tree.js';
import { download } from '../read/download.js';
import { read, type ReadOutcome } from '../read/read.js';
import { runInSlices } from '../slices.js';
import { runToEnd } from '../task.js';

export interface ReadResult {
  /** Null if there is an error or no data. */
  root: HierarchyNode | null;
  problems: Problem[];
  /** How the data was understood. Absent if there is no data, or it could not be parsed. */
  reading?: Reading;
}

function resultOf({ tree, problems, notes }: ReadOutcome): ReadResult {
  return {
    root: tree && !tree.isEmpty ? nodeOf(tree, tree.root) : null,
    problems,
    ...(notes && { reading: notes.reading }),
  };
}

/** Reads objects, text or bytes of any shape that the elements take. It never throws: faults are in `problems`. */
export function readData(input: unknown, options: ReadOptions = {}): ReadResult {
  return resultOf(runToEnd(read(input, options)));
}

/** As `readData`, in slices. It also takes a workbook, a Blob, a Response or a URL object, and never rejects. */
export async function loadData(input: unknown, options: ReadOptions = {}): Promise<ReadResult> {
  const job = { signal: new AbortController().signal };
  try {
    return resultOf(await runInSlices(read(await download(await input, options, job), options), job));
  } catch (error) {
    return { root: null, problems: [toProblem(error, 'network', 'The data could not be loaded')] };
  }
}

/** The node with this id in the tree that `root` belongs to, or null. */
export function getNode(root: HierarchyNode, id: string | number): HierarchyNode | null {
  const [tree] = locate(root);
  const node = tree.ids.find(id);
  return node === NO_NODE ? null : nodeOf(tree, node);
}

/** The nodes whose label contains the text, ignoring case and accents. */
export function find(root: HierarchyNode, text: string): HierarchyNode[] {
  const [tree] = locate(root);
  return search(tree, text).map((node) => nodeOf(tree, node));
}

/** The whole tree or graph as plain JSON that `readData` and the elements accept. */
export function exportData(root: HierarchyNode): SavedData {
  return saveTree(locate(root)[0]);
}

/**
 * A copy of a node and what lies up to `levels` below it, as a tree of its own.
 * Ids stay, and a node that loses its children keeps their value.
 */
export function prune(top: HierarchyNode, levels = Infinity): HierarchyNode {
  const [source, start] = locate(top);
  const tree = runToEnd(read(saveTree(source), { graph: true, maxNodes: Infinity })).tree!;
  const order = source.preorder();
  // Saving lists a tree's nodes in this order, and a graph's as they came.
  if (source.links) order.sort();
  const twin = new Int32Array(source.size);
  order.forEach((node, place) => (twin[node] = place));
  const { depth } = source.metrics;
  const kept = new Uint8Array(tree.size);
  for (const node of source.preorder(start)) if (depth[node] - depth[start] <= levels) kept[twin[node]] = 1;
  tree.fields = { ...tree.fields, counted: false, hasMagnitudes: source.fields.hasMagnitudes };
  tree.removed = kept.map((isKept, node) => (isKept || node === HIDDEN_ROOT ? 0 : 1));
  for (const node of order)
    if (node !== HIDDEN_ROOT) tree.parent[twin[node]] = node === start ? HIDDEN_ROOT : twin[source.parent[node]];
  for (const node of order) tree.value[twin[node]] = source.value[node];
  for (const node of order) tree.setShare(twin[node], source.firstChild[node] ? source.ownValue(node) : 0);
  for (const node of source.ownAmounts.size ? order : []) {
    const isCut = depth[node] - depth[start] >= levels;
    tree.ownAmounts.set(twin[node], isCut ? shownAmount(source, node) : ownAmount(source, node));
  }
  tree.links &&= tree.links.filter(({ source, target }) => kept[source] && kept[target]);
  tree.link();
  resum(tree, HIDDEN_ROOT);
  return nodeOf(tree, tree.root);
}

/** The tree behind a root, and the node in it that an option names. */
export function startAt(root: HierarchyNode, ref?: NodeRef): [Tree, number] {
  const [tree, own] = locate(root);
  const node = ref === undefined ? own : resolveRef(tree, ref);
  if (node === NO_NODE) throw new RangeError(`There is no node with the id "${String(ref)}".`);
  return [tree, node];
}
