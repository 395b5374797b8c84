import { cached } from '../../../cached.js';
import type { Datum, Getter } from '../../../data/options.js';
import { DataError, formatCount, listOf, quote } from '../../../data/problems.js';
import { isDatum, Schema } from '../../../data/schema.js';
import { graphOf } from '../../../graph/graph.js';
import { span } from '../../../graph/span.js';
import { allParentLinks } from '../../../model/ancestry.js';
import { toKey } from '../../../model/key-index.js';
import { NO_DATUM, type Link, type Tree } from '../../../model/tree.js';
import { chooseFields } from '../../../read/fields.js';
import { readIds, renameRepeats } from '../../../read/given-ids.js';
import { namedField, nameInData } from '../../../read/named-fields.js';
import { warnOfOtherParents } from '../../../read/several-parents.js';
import { TreeBuilder } from '../../../read/tree-builder.js';
import { countEveryNode, finishTree, readNodeValues, readValues } from '../../../read/values.js';
import { inChunks, type Task } from '../../../task.js';
import { BROKEN_LINK, MISSING_NODE } from '../faults.js';
import { netted } from '../netted.js';
import { rowStoreOf } from '../row-store.js';
import { hangByLinks } from './hang-by-links.js';
import { leadingDown } from './link-direction.js';
import { endsAreIndices } from './link-ends.js';

/** Completes a graph, or a tree in which a node may have several parents. */
export function* finishGraph(builder: TreeBuilder, links: Link[]): Task<Tree> {
  const { tree, options, log } = builder;
  yield undefined;
  // The InfoVis Toolkit lists a link at either end, and draws a graph from its first node.
  const isDirected = !tree.data[1]?.adjacencies;
  if (options.graph || !isDirected) span(tree, links, isDirected);
  else hangByLinks(tree, links);
  const others = links.length - (tree.size - 1 - tree.childCount(0));
  if (options.graph) tree.graph = graphOf(links);
  else if (isDirected) warnOfOtherParents(builder, links.length);
  else if (others) {
    log.warn(
      'spanning-tree',
      `The data is a graph, so its spanning tree is drawn, without ${formatCount(others)} of its ${formatCount(links.length)} links. <radial-graph> draws them all.`,
    );
  }
  // Which nodes of a graph are parents is a matter of chance, so each keeps its own value.
  return yield* finishTree(builder, others || options.graph ? 'add' : 'auto');
}

/** Completes as a graph what was read as a linked tree with several parents. */
export function* finishAsGraph(builder: TreeBuilder): Task<Tree> {
  const { tree } = builder;
  const links = allParentLinks(tree);
  tree.otherParents.clear();
  return yield* finishGraph(builder, links);
}

/** Reads links, with the nodes they join if those are listed. */
export function* readGraph(
  builder: TreeBuilder,
  nodes: readonly unknown[] | undefined,
  rows: readonly unknown[],
): Task<Tree> {
  const { tree, options, log } = builder;
  for (const node of nodes ?? []) builder.add(isDatum(node) ? node : { id: node }, 0);
  const schema = new Schema(tree.data);
  if (nodes) builder.rowIndexOf = (node) => (node <= nodes.length ? node - 1 : undefined);
  const linkSchema = new Schema(rows);
  builder.notes.shape = 'links';
  const getSource = namedField(builder, 'sourceField', linkSchema);
  const getTarget = namedField(builder, 'targetField', linkSchema);
  const hasEnd = (end: 'sourceField' | 'targetField'): boolean =>
    !!(options[end] || nameInData(builder, end, linkSchema));
  if (linkSchema.sample.length && !(hasEnd('sourceField') && hasEnd('targetField'))) {
    throw new DataError(
      'unknown-field',
      `Links need the fields "source" and "target". These have ${listOf(linkSchema.names)}. Set source-field and target-field.`,
    );
  }
  const listed = nodes?.length ? schema : new Schema([]);
  const endsOf = (row: unknown): unknown[] =>
    Array.isArray(row) ? row : isDatum(row) ? [getSource(row), getTarget(row)] : [];
  const byIndex = !!nodes?.length && endsAreIndices(builder, nodes, listed, rows, endsOf);
  chooseFields(builder, nodes ? listed : linkSchema, {
    labels: nodes ? 'field' : 'default',
    infersValue: !nodes && !options.graph,
  });
  const getId: Getter = namedField(builder, 'idField', listed);
  let repeats = yield* readIds(builder, getId);
  const { given } = tree.ids;
  const hasIds = given.count > 0;
  if (!hasIds) repeats = yield* readIds(builder, tree.fields.label);
  if (options.graph && hasIds && !byIndex) {
    // The same node, listed again.
    for (const [node, key] of repeats) tree.data[given.get(key)] = { ...tree.data[node], ...tree.data[given.get(key)] };
    if (repeats.length) {
      const again = new Set(repeats.map(([node]) => node));
      return yield* readGraph(
        new TreeBuilder(builder),
        tree.data.filter((_, node) => node && !again.has(node)),
        rows,
      );
    }
  }
  yield* renameRepeats(builder, repeats);
  for (let node = 1; node < tree.size; node++)
    if (given.keys[node] === undefined && given.add(node - 1, node) !== node) tree.ids.addRepeat(node - 1, node);

  let byObject: Map<unknown, number> | undefined;
  const nodeFor = (end: unknown, index: number): number => {
    // d3-force replaces the ends of links by the nodes themselves.
    if (isDatum(end)) {
      byObject ??= new Map(tree.data.map((datum, node) => [datum, node]));
      return byObject.get(end) ?? nodeFor(getId(end), index);
    }
    const key = toKey(end);
    if (key === undefined) return 0;
    const isIndex = byIndex ? typeof key === 'number' : builder.records.numbersAreIndices && typeof end === 'number';
    if (isIndex) return Number.isInteger(key) && Number(key) < nodes!.length ? Number(key) + 1 : 0;
    const known = given.get(key);
    if (known) return known;
    if (nodes?.length && String(key) !== options.under)
      log.fault(MISSING_NODE, () => ({ row: builder.rowAt(index), detail: quote(key) }));
    return given.add(key, builder.add({ id: String(key) }, 0));
  };
  const written: Link[] = [];
  /** The node of each row. It is 0 for a link until the direction of the links is known. */
  const rowEnds: number[] = [];
  yield* inChunks(0, rows.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const row = rows[i];
      const datum: Datum = isDatum(row) ? row : NO_DATUM;
      const ends = endsOf(row);
      const source = nodeFor(ends[0], i);
      const target = nodeFor(ends[1], i);
      if (source && target) {
        written.push({ source, target, datum });
        rowEnds.push(0);
      } else if (!nodes && (source || target)) {
        // In a list of links alone, a row with one end is how a root or a lone node is written.
        if (isDatum(row)) cached(rowStoreOf(tree).extraRows, source || target, (): Datum[] => []).push(row);
        rowEnds.push(source || target);
      } else log.fault(BROKEN_LINK, () => ({ row: builder.rowAt(i) }));
    }
  });
  tree.fit();
  const links = options.graph ? written : leadingDown(builder, written);
  if (nodes) yield* readNodeValues(builder);
  else yield* readLinkValues(builder, links, rows);
  yield* finishGraph(builder, links);
  if (nodes || tree.graph) return tree;
  tree.linkRows = rowsInto(tree, links);
  let link = 0;
  rowStoreOf(tree).rowEnds = Int32Array.from(rowEnds, (node) => node || links[link++].target);
  return tree;
}

/** The rows that lead to each node. The one from its parent comes first. */
export function rowsInto({ parent }: Tree, links: Link[]): Map<number, Datum[]> {
  const rows = new Map<number, Datum[]>();
  const firsts = new Set<number>();
  for (const { source, target, datum } of links) {
    const isFirst = source === parent[target] && !firsts.has(target);
    if (isFirst) firsts.add(target);
    cached(rows, target, (): Datum[] => [])[isFirst ? 'unshift' : 'push'](datum);
  }
  return rows;
}

/** Without a list of nodes, a node is worth what the links into it carry. In a tree, a row that names it alone adds to that. */
function* readLinkValues(builder: TreeBuilder, links: Link[], rows: readonly unknown[]): Task {
  const { value } = builder.tree;
  const { extraRows } = rowStoreOf(builder.tree);
  const oneEnded = [...extraRows].flatMap(([target, own]) => own.map((datum) => ({ target, datum })));
  const carriers = builder.options.graph ? links : [...links, ...oneEnded];
  const values = new Float64Array(carriers.length);
  const describe =
    (i: number, detail?: string): ReturnType<TreeBuilder['at']> =>
    () =>
      builder.at(carriers[i].target, detail, rows.indexOf(carriers[i].datum))();
  yield* readValues(
    builder,
    carriers.map(({ datum }) => datum),
    0,
    values,
    describe,
  );
  value.fill(NaN);
  carriers.forEach(({ target }, i) => {
    value[target] = netted(value[target], values[i]);
  });
  countEveryNode(builder);
}
