import type { Datum, Getter } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { isDatum } from '../../data/schema.js';
import { amountOf } from '../../model/amounts.js';
import { linkDataOf, otherLinksOf } from '../../model/parents.js';
import type { Tree } from '../../model/tree.js';
import { childrenDropper } from '../export/save.js';
import { ownRows } from '../formats/row-store.js';
import { flatCells } from './cells.js';

const otherNames = (tree: Tree, node: number): string | undefined =>
  otherLinksOf(tree)
    .to.get(node)
    ?.map(({ source }) => tree.label(source))
    .join();

/** Whether two trees have the same shape, and `agree` of each two nodes at the same place. */
export function haveSameShape(a: Tree, b: Tree, agree: (node: number, twin: number) => boolean): boolean {
  const [order, twins] = [a.order, b.order];
  const isAlike = (node: number, twin: number): boolean =>
    !a.firstChild[node] === !b.firstChild[twin] &&
    !a.nextSibling[node] === !b.nextSibling[twin] &&
    otherNames(a, node) === otherNames(b, twin);
  return (
    order.length === twins.length && order.every((node, i) => !i || (isAlike(node, twins[i]) && agree(node, twins[i])))
  );
}

export const haveSameAmount = (a: Tree, node: number, b: Tree, twin: number): boolean =>
  Math.abs(amountOf(a, node) - amountOf(b, twin)) <= Math.abs(amountOf(a, node)) * 1e-9;

/** The cells that a row fills, as text, since JSON and CSV lose types. */
const textsOf = (row: Datum): Map<string, string> =>
  new Map(
    flatCells(plainDatum(row)).flatMap(([name, cell]) => (cell == null || cell === '' ? [] : [[name, String(cell)]])),
  );

/** Whether two lists have the same cells. `added` are columns that only the second need have. */
export function areSameRows(rows: readonly Datum[], others: readonly unknown[], added: string[] = []): boolean {
  const isSame = (row: Datum, other: unknown): boolean => {
    if (!isDatum(other)) return false;
    const [texts, otherTexts] = [textsOf(row), textsOf(other)];
    for (const name of added) if (!texts.has(name)) otherTexts.delete(name);
    return texts.size === otherTexts.size && [...texts].every(([name, text]) => otherTexts.get(name) === text);
  };
  return rows.length === others.length && rows.every((row, index) => isSame(row, others[index]));
}

/** Whether data that has been read says all that a tree says, and no more. */
export function saysTheSame(tree: Tree, read: Tree): boolean {
  const [dropChildren, dropOthers] = [childrenDropper(tree), childrenDropper(read)];
  const linksOf = ({ graph, ids }: Tree): Datum[] =>
    graph?.links.map(({ source, target, datum }) => ({
      ends: [ids.of(source), ids.of(target)],
      datum: plainDatum(datum),
    })) ?? [];
  const agree = (node: number, twin: number): boolean =>
    tree.label(node) === read.label(twin) &&
    (typeof read.fields.options.idField !== 'function' || tree.ids.of(node) === read.ids.of(twin)) &&
    haveSameAmount(tree, node, read, twin) &&
    areSameRows(ownRows(tree, node).map(dropChildren), ownRows(read, twin).map(dropOthers), ['id', 'parent']);
  return haveSameShape(tree, read, agree) && areSameRows(linksOf(tree), linksOf(read));
}

/** What a function gives for a row, as a list. Two functions that throw for a row are alike there. */
function resultOf(get: Getter, row: Datum): unknown[] {
  try {
    return [get(row)].flat().map((part) => (part instanceof Date ? part.getTime() : part));
  } catch {
    return [Error];
  }
}

/** Whether two field functions give the same for every row of a tree. */
export function readAlike(tree: Tree, a: Getter, b: Getter): boolean {
  const agree = (row: Datum): boolean => {
    const [first, second] = [a, b].map((get) => resultOf(get, plainDatum(row)));
    return first.length === second.length && first.every((part, index) => Object.is(part, second[index]));
  };
  return tree.order.every((node) => !node || ownRows(tree, node).every(agree)) && linkDataOf(tree).every(agree);
}
