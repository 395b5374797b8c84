import { DEFAULT_NAMES, type Datum } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { describeField, FORMAT, type SavedData, type SavedNode } from '../../data/saved-format.js';
import { isCell, isDatum, looseName } from '../../data/schema.js';
import { ownAmount } from '../../model/amounts.js';
import { LONG_ID } from '../../model/ids.js';
import { firstLinkDatum, otherParentLinks } from '../../model/parents.js';
import { NO_DATUM, type ParentData, type Tree } from '../../model/tree.js';
import { rowNodes, rowStoreOf } from '../formats/row-store.js';

/** A copy that JSON can hold, without references to other nodes or to itself. */
function plain(value: unknown, nodes: Set<unknown>, open: unknown[] = []): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (open.length && (nodes.has(value) || open.includes(value) || open.length > 100)) return undefined;
  if (value instanceof Date) return value.toJSON();
  const inside = [...open, value];
  if (Array.isArray(value)) {
    return value.some((item) => nodes.has(item)) ? undefined : value.map((item) => plain(item, nodes, inside) ?? null);
  }
  const entries = Object.entries(value).map(([name, item]) => [name, plain(item, nodes, inside)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

/** A value without the list or object at the end of a path of names. An empty list stays. */
function withoutList(value: unknown, [first, ...rest]: string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutList(item, [first, ...rest]));
  if (!isDatum(value) || isCell(value)) return value;
  const entries = Object.entries(value).flatMap(([name, cell]) => {
    if (looseName(name) !== looseName(first) || isCell(cell) || cell.length === 0) return [[name, cell]];
    return rest.length ? [[name, withoutList(cell, rest)]] : [];
  });
  return Object.fromEntries(entries);
}

/** Gives a function that takes from a datum the field that held its children, which edits have left behind. */
export function childrenDropper({ origin: { shape, structure } }: Tree): (datum: Datum) => Datum {
  const named = typeof structure.childrenField === 'string' ? structure.childrenField : '';
  const namedPaths = named ? [[named], ...named.split(',').map((name) => name.split('.'))] : [];
  const paths = [...namedPaths, [...DEFAULT_NAMES.children]];
  return (datum) => (shape === 'nested' ? (paths.reduce(withoutList, plainDatum(datum)) as Datum) : datum);
}

export function saveTree(tree: Tree): SavedData {
  // A graph keeps the order of its nodes, which decides its root.
  const order = tree.graph ? tree.preorder().subarray(1).sort() : tree.preorder().subarray(1);
  const place = new Int32Array(tree.size);
  order.forEach((node, index) => (place[node] = index));
  const data = new Set<unknown>(tree.data);
  const copy = (datum: Datum): Datum => plain(plainDatum(datum), data) as Datum;
  const withoutChildren = childrenDropper(tree);
  const { counted, isValueGuessed, unit, options } = tree.fields;
  const linkOf = ({ datum = NO_DATUM, column }: ParentData): ParentData => ({
    ...(datum !== NO_DATUM && { datum: copy(datum) }),
    ...(column && { column }),
  });
  const nodes = Array.from(order, (node): SavedNode => {
    const id = tree.ids.of(node);
    const rows = tree.rows.get(node);
    const isGiven = tree.ids.given.keys[node] !== undefined;
    const link = tree.parent[node] ? linkOf({ ...tree.firstParents.get(node), datum: firstLinkDatum(tree, node) }) : {};
    const others = otherParentLinks(tree, node).filter(({ parent }) => tree.has(parent));
    // In a table of links, a node that has become a root keeps its row, with one end.
    const ofRoot = tree.parent[node] ? [] : (tree.linkRows?.get(node) ?? []);
    const extraRows = [
      ...ofRoot.slice(0, ofRoot.length - otherParentLinks(tree, node).length),
      ...(rowStoreOf(tree).extraRows.get(node) ?? []),
    ];
    return {
      ...((isGiven || id.length <= LONG_ID) && { id }),
      parent: tree.parent[node] ? place[tree.parent[node]] : null,
      label: tree.label(node),
      ...(!counted && { value: ownAmount(tree, node) }),
      datum: copy(withoutChildren(tree.data[node])),
      ...(rows && { rows: rows.map(copy) }),
      ...(extraRows.length > 0 && { extraRows: extraRows.map(copy) }),
      ...((link.datum || link.column) && { link }),
      ...(others.length > 0 && {
        otherParents: others.map((each) => ({ parent: place[each.parent], ...linkOf(each) })),
      }),
      ...(!!rowStoreOf(tree).isImplied?.[node] && { isImplied: true }),
    };
  });
  const links = tree.graph?.links.map((link) => ({
    source: place[link.source],
    target: place[link.target],
    datum: copy(link.datum),
  }));
  const fields = { label: describeField(options.labelField), value: describeField(options.valueField) };
  const { shape, structure, columns, delimiter, textColumns, percentColumns, isDirected } = tree.origin;
  const table =
    shape !== 'nested' &&
    (plain({ shape, structure, columns, delimiter, textColumns, percentColumns }, data) as SavedData['table']);
  const rowOrder = table ? rowNodes(tree).map((node) => place[node]) : [];
  return {
    format: FORMAT,
    version: 1,
    fields,
    ...(isValueGuessed && { isValueGuessed }),
    ...(unit && { unit }),
    ...(isDirected !== undefined && { isDirected }),
    ...(table && { table }),
    ...(rowOrder.some((node, row) => node < rowOrder[row - 1]) && { rowOrder }),
    nodes,
    ...(links && { links }),
  };
}
