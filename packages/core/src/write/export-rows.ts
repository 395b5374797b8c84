import { chooseDecimal, isMissing, isNumber, toNumber } from '../data/numbers.js';
import type { Datum, Field, ReadContext } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { firstResult } from '../first-result.js';
import { ownRows } from '../model/own-rows.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import { read } from '../read/read.js';
import { runToEnd } from '../task.js';
import { withCells } from './cells.js';
import { haveSameAmount, haveSameShape } from './compare.js';
import { parentRows } from './parent-rows.js';
import { withReferences } from './references.js';
import { tableOf } from './row-form.js';

/** The nodes as near to the order of the data as their order among siblings allows. */
function inDataOrder(tree: Tree): number[] {
  const places = new Int32Array(tree.size);
  for (const parent of tree.order) {
    const family = tree.children(parent);
    family.toSorted((a, b) => a - b).forEach((place, rank) => (places[place] = family[rank]));
  }
  return Array.from(places).filter(Boolean);
}

/** A node's rows as they are exported. */
function rowsOf(tree: Tree, node: number): Datum[] {
  const { keys, cellsOf } = tableOf(tree);
  const rows = ownRows(tree, node);
  const isLone = !!tree.linkRows && !rows.length && !tree.firstChild[node];
  if (isLone) return [{ [keys[0]]: tree.label(node) }];
  const extrasOf = (group: number): [string, unknown][] =>
    tree.isImplied?.[group]
      ? Object.entries(tree.data[group]).filter(([name, cell]) => !keys.includes(name) && !isMissing(cell))
      : [];
  if (tree.origin.shape === 'paths' && !rows.length && extrasOf(node).length) return [tree.data[node]];
  if (tree.origin.shape !== 'groups') return rows;
  // A table says what it knows of a group in each of its rows. Levels that were left empty to repeat the one above are spelt out.
  const ofGroups = tree.path(node).flatMap(extrasOf);
  return rows.map((row) =>
    withCells(row, { ...Object.fromEntries(ofGroups.filter(([name]) => isMissing(row[name]))), ...cellsOf(node, row) }),
  );
}

/** Rows that are summed, in the order in which they came. New ones are last. */
function summedRows(tree: Tree): Datum[] {
  const left = new Map(Array.from(tree.order.subarray(1), (node) => [node, rowsOf(tree, node).toReversed()]));
  const known = Array.from(tree.rowEnds!).flatMap((node) => left.get(node)?.pop() ?? []);
  return known.concat([...left.values()].flatMap((rows) => rows.reverse()));
}

function graphRows(tree: Tree): Datum[] {
  const [source, target] = tableOf(tree).keys;
  const nameOf = (node: number, cell: unknown): unknown =>
    String(cell).trim() === tree.label(node) ? cell : tree.label(node);
  const linked = new Set(tree.links!.flatMap((link) => [link.source, link.target]));
  const lone = Array.from(tree.order.subarray(1)).filter((node) => !linked.has(node));
  return tree
    .links!.map((link) =>
      withCells(link.datum, {
        [source]: nameOf(link.source, link.datum[source]),
        [target]: nameOf(link.target, link.datum[target]),
      }),
    )
    .concat(lone.map((node) => ({ [source]: tree.label(node) })));
}

/**
 * Cells such as "2.500" were read by what the rest of the file said of its decimal mark. Where a reader with the given
 * options would now take them for something else, they become numbers.
 */
export function withPlainNumbers(tree: Tree, rows: Datum[], options: ReadContext): Datum[] {
  const { fields } = tree;
  const doubtful = tableOf(tree).columns.flatMap((name): [string, string][] => {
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

/** Whether some rows give a tree's names and amounts again, if they are read with the given options. */
export function readsBackWith(tree: Tree, rows: Datum[], options: ReadContext): boolean {
  const { labelField, valueField, decimal } = tree.fields.options;
  const back = runToEnd(read(withPlainNumbers(tree, rows, { decimal }), { ...options, maxNodes: Infinity })).tree;
  const agree = (node: number, twin: number): boolean =>
    (typeof labelField === 'function' || tree.label(node) === back!.label(twin)) &&
    (tree.fields.counted || typeof valueField === 'function' || haveSameAmount(tree, node, back!, twin));
  return !!back && haveSameShape(tree, back, agree);
}

/** Not every tree can be written in every form: grouped rows have only so many levels, and no two siblings of one name. */
function readsBack(tree: Tree, rows: Datum[]): boolean {
  const { options, parentValue } = tree.fields;
  const { labelField, valueField, negativeValues, decimal } = options;
  const same = { ...tree.origin.structure, labelField, valueField, negativeValues, decimal, parentValue };
  return readsBackWith(tree, rows, { linkDirection: 'down', ...same, emptyCells: 'blank' });
}

/** The rows in the form in which they came, if that can say what the tree is now. */
function rowsAsTheyCame(tree: Tree): Datum[] | undefined {
  const { shape } = tree.origin;
  if (tree.links) return shape === 'links' && tableOf(tree).keys.length ? copies(tree, graphRows(tree)) : undefined;
  if (shape === 'nested') return undefined;
  const orders = [
    () => (tree.rowEnds ? summedRows(tree) : inDataOrder(tree).flatMap((node) => rowsOf(tree, node))),
    () => Array.from(tree.order).flatMap((node) => (node === HIDDEN_ROOT ? [] : rowsOf(tree, node))),
  ];
  return firstResult(orders, (order) => {
    const rows = copies(tree, order());
    return readsBack(tree, rows) ? rows : undefined;
  });
}

export interface ExportedRows {
  /** Numbers in text are as the data had them. */
  rows: Datum[];
  /** The data came as rows that say where a node is, and these say it in another way. */
  isReshaped: boolean;
}

/** `references` are the fields that name other nodes. */
export function rowsOfTree(tree: Tree, references: readonly Field[] = []): ExportedRows {
  const { idKey, keys } = tableOf(tree);
  const rows = tree.isEmpty ? [] : rowsAsTheyCame(tree);
  return {
    rows: withReferences(tree, rows ?? parentRows(tree), references, rows && idKey),
    isReshaped: !rows && !tree.links && keys.length > 0,
  };
}

/** The rows as objects, which have no delimiter to tell their decimal mark. */
export const asObjects = (tree: Tree, { rows }: ExportedRows): Datum[] =>
  withPlainNumbers(tree, rows, { decimal: tree.fields.options.decimal });
