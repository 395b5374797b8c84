import { chooseDecimal, isMissing, isNumber, toNumber } from '../../data/numbers.js';
import type { Datum, Field, ReadContext } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { firstResult } from '../../first-result.js';
import { linksWith } from '../../model/topology.js';
import type { Tree } from '../../model/tree.js';
import { runToEnd } from '../../task.js';
import { withCells } from '../edits/cells.js';
import { areSameRows, haveSameAmount, haveSameShape } from '../edits/compare.js';
import { formOf } from '../edits/row-form.js';
import { read } from '../formats/index.js';
import { ownRows, rowNodes, rowStoreOf } from '../formats/row-store.js';
import { tables } from '../rows/part.js';
import { parentRows } from './parent-rows.js';
import { withReferences } from './references.js';

/** The nodes as near to the order of their rows as their order among siblings allows. New ones are last. */
function inDataOrder(tree: Tree): number[] {
  const nodes = [...new Set([...rowNodes(tree), ...tree.order])];
  const ranks = new Int32Array(tree.size);
  nodes.forEach((node, rank) => (ranks[node] = rank));
  const places = new Int32Array(nodes.length);
  for (const parent of tree.order) {
    const family = tree.children(parent);
    Int32Array.from(family, (node) => ranks[node])
      .sort()
      .forEach((place, index) => (places[place] = family[index]));
  }
  return Array.from(places).filter(Boolean);
}

/** A node's rows as they are exported. With `spellsOut`, levels that were left empty to repeat the one above are filled. */
function rowsOf(tree: Tree, node: number, spellsOut = false): Datum[] {
  const { keys, cellsOf, parentCells } = formOf(tree);
  const rows = [...ownRows(tree, node), ...((parentCells && rowStoreOf(tree).extraRows.get(node)) ?? [])];
  // Rows that were loaded later, or merged in, may not name the parent that they were put under.
  if (parentCells) return parentCells.relinked(node, rows).map((cells, index) => withCells(rows[index], cells));
  const isLone = !!tree.linkRows && !rows.length && !linksWith(tree, 'source', node).length;
  if (isLone) return [{ [keys[0]]: tree.label(node) }];
  const extrasOf = (group: number): [string, unknown][] =>
    rowStoreOf(tree).isImplied?.[group]
      ? Object.entries(tree.data[group]).filter(([name, cell]) => !keys.includes(name) && !isMissing(cell))
      : [];
  if (tree.origin.shape === 'paths' && !rows.length && extrasOf(node).length) return [tree.data[node]];
  if (tree.origin.shape !== 'groups') return rows;
  // A table says what it knows of a group in each of its rows.
  const ofGroups = tree.path(node).flatMap(extrasOf);
  return rows.map((row) =>
    withCells(row, {
      ...Object.fromEntries(ofGroups.filter(([name]) => isMissing(row[name]))),
      ...(spellsOut && cellsOf(node, row)),
    }),
  );
}

/** The rows in the order in which they came, whatever order their nodes are in now. New ones are last. */
function inRowOrder(tree: Tree, spellsOut = false): Datum[] {
  const nodes = tree.order.subarray(1).toSorted();
  const left = new Map(Array.from(nodes, (node) => [node, rowsOf(tree, node, spellsOut).toReversed()]));
  const known = rowNodes(tree).flatMap((node) => left.get(node)?.pop() ?? []);
  return known.concat([...left.values()].flatMap((rows) => rows.reverse()));
}

/** A table of links in which the link from each node's first parent comes before any other mention of that node. */
function firstLinksFirst(tree: Tree): Datum[] {
  const rows = Array.from(tree.order.subarray(1), (node) => rowsOf(tree, node));
  return [...rows.flatMap((own) => own.slice(0, 1)), ...rows.flatMap((own) => own.slice(1))];
}

/** The rows of a graph that came as a table of links. */
function linkTable(tree: Tree): Datum[] {
  const { keys, cellsOf } = formOf(tree);
  const [source, target] = keys;
  const nameOf = (node: number, cell: unknown): unknown =>
    String(cell).trim() === tree.label(node) ? cell : tree.label(node);
  const linked = new Set(tree.graph!.links.flatMap((link) => [link.source, link.target]));
  const oneEnded = Array.from(tree.order.subarray(1).toSorted()).flatMap(
    (node) =>
      rowStoreOf(tree)
        .extraRows.get(node)
        ?.map((row) => withCells(row, cellsOf(node, row))) ?? (linked.has(node) ? [] : { [source]: tree.label(node) }),
  );
  return tree
    .graph!.links.map((link) =>
      withCells(link.datum, {
        [source]: nameOf(link.source, link.datum[source]),
        [target]: nameOf(link.target, link.datum[target]),
      }),
    )
    .concat(oneEnded);
}

/**
 * Cells such as "2.500" were read by what the rest of the file said of its decimal mark. Where a reader with the given
 * options would now take them for something else, they become numbers.
 */
export function withPlainNumbers(tree: Tree, rows: Datum[], options: ReadContext): Datum[] {
  const { fields } = tree;
  const doubtful = formOf(tree).columns.flatMap((name): [string, string][] => {
    const cells = rows.map((row) => row[name]);
    const meant = name === fields.valueKey ? fields.decimal : chooseDecimal(cells, fields.options);
    const holdsNumbers = name === fields.valueKey || cells.every((cell) => isMissing(cell) || isNumber(cell));
    const isMisread = (cell: unknown): boolean => isNumber(cell) && toNumber(cell, '.') !== toNumber(cell, ',');
    return meant !== chooseDecimal(cells, options) && holdsNumbers && cells.some(isMisread) ? [[name, meant]] : [];
  });
  const numbersIn = (row: Datum): [string, unknown][] =>
    doubtful.flatMap(([name, decimal]) =>
      Number.isFinite(toNumber(row[name], decimal)) ? [[name, toNumber(row[name], decimal)]] : [],
    );
  return doubtful.length ? rows.map((row) => ({ ...row, ...Object.fromEntries(numbersIn(row)) })) : rows;
}

/** Copies, which the page may keep and change. Each row of a table has all its columns. */
function copies(tree: Tree, rows: Datum[]): Datum[] {
  const blank = Object.fromEntries((tree.origin.columns ?? []).map((name) => [name, '']));
  return rows.map((row) => ({ ...blank, ...plainDatum(row) }));
}

/** Whether some rows, or their CSV, give a tree's names and amounts again if they are read with the given options. */
export function readsBackWith(tree: Tree, rows: Datum[] | string, options: ReadContext, withAmounts = true): boolean {
  const { labelField, valueField, decimal } = tree.fields.options;
  const input = typeof rows === 'string' ? rows : withPlainNumbers(tree, rows, { decimal });
  const back = runToEnd(read(input, { ...options, maxNodes: Infinity })).tree;
  const agree = (node: number, twin: number): boolean =>
    (typeof labelField === 'function' || tree.label(node) === back!.label(twin)) &&
    (!withAmounts ||
      tree.fields.counted ||
      typeof valueField === 'function' ||
      haveSameAmount(tree, node, back!, twin));
  return !!back && haveSameShape(tree, back, agree);
}

/** Not every tree can be written in every form: grouped rows have only so many levels, and no two siblings of one name. */
export function readsBack(tree: Tree, rows: Datum[] | string): boolean {
  const { options, parentValue } = tree.fields;
  const { labelField, valueField, negativeValues, decimal } = options;
  const same = { ...tree.origin.structure, labelField, valueField, negativeValues, decimal, parentValue };
  return readsBackWith(tree, rows, { linkDirection: 'down', ...same, emptyCells: options.emptyCells });
}

/** The rows in the form in which they came, if that can say what the tree is now. */
function rowsAsTheyCame(tree: Tree): Datum[] | undefined {
  const { shape } = tree.origin;
  const { keys, parentCells } = formOf(tree);
  const inOrderOf = (nodes: number[], spellsOut = false): Datum[] =>
    nodes.flatMap((node) => rowsOf(tree, node, spellsOut));
  if (parentCells?.canNameAll) return copies(tree, tree.graph ? inRowOrder(tree) : inOrderOf(inDataOrder(tree)));
  if (tree.graph) return shape === 'links' && keys.length ? copies(tree, linkTable(tree)) : undefined;
  if (shape === 'nested') return undefined;
  const orders = [
    ...(rowStoreOf(tree).rowEnds ? [() => inRowOrder(tree)] : []),
    () => (shape === 'groups' ? inRowOrder(tree, true) : inOrderOf(inDataOrder(tree))),
    () => inOrderOf(Array.from(tree.order.subarray(1)), true),
    ...(shape === 'links' ? [() => firstLinksFirst(tree)] : []),
  ];
  const readable = firstResult(orders, (order) => {
    const rows = copies(tree, order());
    return readsBack(tree, rows) ? rows : undefined;
  });
  // Links between names of their own still say everything, though another link may then be read as a node's first.
  const hasOwnNames = (): boolean =>
    new Set(Array.from(tree.order.subarray(1), (node) => tree.label(node))).size === tree.count;
  return readable ?? (shape === 'links' && keys.length && hasOwnNames() ? copies(tree, inRowOrder(tree)) : undefined);
}

export interface ExportedRows {
  /** Numbers in text are as the data had them. */
  rows: Datum[];
  /** Where `rows` spell out groups that the data wrote only once: the rows as they came. Only a table is read so. */
  unfilled?: Datum[];
  /** The order of the columns, as far as it is known. An object lists names such as 2024 before all others. */
  columns: string[];
  /** The data came as rows that say where a node is, and these say it in another way. */
  isReshaped: boolean;
}

/** `references` are the fields that name other nodes. */
export function rowsOfTree(tree: Tree, references: readonly Field[] = []): ExportedRows {
  const { idKey, keys, parentCells } = formOf(tree);
  const table = tables.get(tree);
  if (table?.version === tree.version)
    return { rows: copies(tree, [...table.rows]), columns: tree.origin.columns ?? [], isReshaped: false };
  const rows = tree.isEmpty ? [] : rowsAsTheyCame(tree);
  const unfilled = rows && tree.origin.shape === 'groups' && tree.origin.columns && copies(tree, inRowOrder(tree));
  return {
    ...(unfilled && !areSameRows(unfilled, rows) && { unfilled }),
    rows: withReferences(tree, rows ?? parentRows(tree), references, rows && parentCells && idKey),
    columns: [...(rows ? [] : ['id', 'parent']), ...(tree.origin.columns ?? [])],
    isReshaped: !rows && (keys.length > 0 || tree.origin.shape === 'headings'),
  };
}

/** The rows as objects, which have no delimiter to imply their decimal mark. */
export const asObjects = (tree: Tree, { rows }: ExportedRows): Datum[] =>
  withPlainNumbers(tree, rows, { decimal: tree.fields.options.decimal });
