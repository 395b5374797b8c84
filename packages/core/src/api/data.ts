import type { Datum, ReadOptions } from '../data/options.js';
import { toProblem, type Problem } from '../data/problems.js';
import type { Reading } from '../data/reading.js';
import type { SavedData } from '../data/saved-format.js';
import { copyNode } from '../features/edits/tree-edits.js';
import { asCsv } from '../features/export/csv.js';
import { asObjects, rowsOfTree } from '../features/export/export-rows.js';
import { saveTree } from '../features/export/save.js';
import { wholeOf } from '../features/export/whole.js';
import { readChosen } from '../features/rows/read-chosen.js';
import { graphOf } from '../graph/graph.js';
import { shownAmount } from '../model/amounts.js';
import { rowsAt, rowsIn } from '../model/branch-rows.js';
import { locate, nodeOf, resolveRef, type HierarchyNode, type NodeRef } from '../model/node.js';
import { otherParentLinks } from '../model/parents.js';
import { search } from '../model/search.js';
import { resum } from '../model/totals.js';
import { HIDDEN_ROOT, NO_NODE, Tree } from '../model/tree.js';
import { download } from '../read/download.js';
import { isArchive, toBytes } from '../read/file.js';
import type { ReadOutcome } from '../read/read.js';
import { runInSlices, type Job } from '../slices.js';
import { runToEnd } from '../task.js';

export interface ReadResult {
  /** Null if there is an error or no data. */
  root: HierarchyNode | null;
  problems: Problem[];
  /** How the data was understood. Absent if there is no data, or it could not be parsed. */
  reading?: Reading;
  /** Present if the data is read by periods: all of them in their order, and the one that `root` is of. */
  periods?: string[];
  period?: string;
}

function resultOf({ tree, problems, notes }: ReadOutcome): ReadResult {
  return {
    root: tree && !tree.isEmpty ? nodeOf(tree, tree.root) : null,
    problems,
    ...(notes && { reading: notes.reading }),
    ...(notes?.periods && { periods: notes.periods, period: notes.period }),
  };
}

/** Reads objects, text or bytes of any shape that the elements take. It never throws: faults are in `problems`. */
export function readData(input: unknown, options: ReadOptions = {}): ReadResult {
  return resultOf(runToEnd(readChosen(input, options)));
}

/** As `readData`, in slices. It also takes a workbook, a Blob, a Response or a URL object, and never rejects. */
export async function loadData(input: unknown, options: ReadOptions = {}): Promise<ReadResult> {
  const job = { signal: new AbortController().signal };
  try {
    return resultOf(await runInSlices(readChosen(await fetchToRead(await input, options, job), options), job));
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
  return saveTree(wholeOf(locate(root)[0]));
}

/** The tree as rows that `readData` reads back to the same tree. Data that came as rows keeps its columns. */
export function exportRows(root: HierarchyNode): Datum[] {
  const tree = wholeOf(locate(root)[0]);
  return asObjects(tree, rowsOfTree(tree));
}

/** The same rows as CSV, in which text stays text in a spreadsheet. */
export function toCSV(root: HierarchyNode): string {
  const tree = wholeOf(locate(root)[0]);
  return asCsv(tree, rowsOfTree(tree));
}

/**
 * A copy of a node and what lies up to `levels` below it, as a tree of its own.
 * Ids stay, and a node that loses its children keeps their value.
 */
export function prune(top: HierarchyNode, levels = Infinity): HierarchyNode {
  const [source, start] = locate(top);
  const tree = new Tree();
  tree.fields = { ...source.fields, counted: false };
  const twins = new Map([[start, start === HIDDEN_ROOT ? HIDDEN_ROOT : copyNode(tree, source, start, HIDDEN_ROOT)]]);
  let family = [start];
  for (let level = 0; level < levels && family.length; level++) {
    family = family.flatMap((node) => source.children(node));
    for (const node of family) twins.set(node, copyNode(tree, source, node, twins.get(source.parent[node])!));
  }
  tree.link();
  const sources = [...twins.keys()].slice(start === HIDDEN_ROOT ? 1 : 0);
  tree.rowsOf = (node) => (tree.firstChild[node] ? rowsAt : rowsIn)(source, sources[node - 1]);
  for (const [node, twin] of twins) {
    if (node !== HIDDEN_ROOT) tree.ids.pin(source.ids.of(node), twin);
    tree.value[twin] = source.value[node];
    tree.setOwnValue(twin, tree.firstChild[twin] ? source.ownValue(node) : 0);
    if (source.firstParents.has(node) && node !== start) tree.firstParents.set(twin, source.firstParents.get(node)!);
    const others = otherParentLinks(source, node).filter(({ parent }) => twins.has(parent));
    if (others.length)
      tree.otherParents.set(
        twin,
        others.map((link) => ({ ...link, parent: twins.get(link.parent)! })),
      );
    if (source.ownAmounts.size && !tree.firstChild[twin]) tree.ownAmounts.set(twin, shownAmount(source, node));
  }
  const links = source.graph?.links
    .filter((link) => twins.has(link.source) && twins.has(link.target))
    .map((link) => ({ ...link, source: twins.get(link.source)!, target: twins.get(link.target)! }));
  tree.graph = links && graphOf(links);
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

/** What `read` takes: the bytes of a URL, a file or a response, and a workbook opened. Anything else is passed through. */
export async function fetchToRead(
  input: unknown,
  limits: ReadOptions,
  job: Job = { signal: new AbortController().signal },
): Promise<unknown> {
  const content = await download(input, limits, job);
  if (!isArchive(content)) return content;
  const { openWorkbook } = await import('../features/formats/workbook/open.js');
  return openWorkbook(toBytes(content)!, limits, { signal: job.signal });
}
