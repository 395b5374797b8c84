import { columnsNamed, idsInCell } from '../../data/id-lists.js';
import { isMissing } from '../../data/numbers.js';
import type { Datum, Getter } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { isDatum, type Schema } from '../../data/schema.js';
import { toKey, type Key } from '../../model/key-index.js';
import { otherParentLinks } from '../../model/parents.js';
import { linksWith } from '../../model/topology.js';
import { HIDDEN_ROOT, NO_NODE, type ParentLink, type Tree } from '../../model/tree.js';
import { withoutZeroFraction } from '../../read/parent-rows.js';
import { idsAsText } from './ids-as-text.js';

/** A node's links from all its parents, the first one first. */
export function parentLinksOf(tree: Tree, node: number): ParentLink[] {
  if (tree.graph) return linksWith(tree, 'target', node).map(({ source }) => ({ parent: source }));
  const first = { ...tree.firstParents.get(node), parent: tree.parent[node] };
  return [first, ...otherParentLinks(tree, node)].filter(({ parent }) => parent > HIDDEN_ROOT && tree.has(parent));
}

/** One cell in which a row names parents. */
interface Cell {
  row: number;
  column: string;
  old: unknown;
  entries: unknown[];
  /** The ids that an edit adds to it. */
  added: unknown[];
}

/** What a row has in place of a parent. */
const isRootMark = (entry: unknown): boolean => isMissing(entry) || ['0', '-1'].includes(String(entry));

/**
 * The cells in which rows name their parents. An edit replaces only the entries that stand for the links which it
 * changes. Every other entry stays as it is written, such as the name of a parent that has no row.
 */
export class ParentCells {
  readonly columns: string[];
  /** Reads the cell that a row is named by. */
  readonly #getId: Getter;
  readonly #tree: Tree;
  readonly #getters: Map<string, Getter>;
  /** What the first root has in place of a parent: nothing, 0 or its own id. A new root gets the same. */
  readonly #rootMark: unknown;
  readonly #rootsNameThemselves: boolean;

  constructor(tree: Tree, schema: Schema) {
    const { parentField, idField } = tree.origin.structure;
    this.#tree = tree;
    this.columns = (parentField ? columnsNamed(parentField, schema) : []).flatMap((field) => schema.keyOf(field) ?? []);
    this.#getId = idField ? schema.getter(idField) : tree.fields.label;
    this.#getters = new Map(this.columns.map((column) => [column, schema.getter(column)]));
    const first = tree.firstChild[HIDDEN_ROOT];
    const mark = this.#getters.get(this.columns[0])?.(tree.data[first]);
    this.#rootMark = isRootMark(mark) ? (mark ?? null) : tree.origin.columns ? '' : null;
    this.#rootsNameThemselves = toKey(mark) !== undefined && toKey(mark) === toKey(this.idOf(first));
  }

  /** What other rows call a node, given its datum. */
  idOf(node: number, datum = this.#tree.data[node]): unknown {
    return this.#getId(datum) ?? this.#tree.label(node);
  }

  /** Whether every node has an id of its own, so that the cells can name any of them. */
  get canNameAll(): boolean {
    const nodes = this.#tree.order.subarray(1);
    const keys = new Set(Array.from(nodes, (node) => toKey(this.#getId(this.#tree.data[node]))));
    return keys.size === nodes.length && !keys.has(undefined);
  }

  /** The parent cell of a node that has no parent. */
  rootCell(node: number): Datum {
    return { [this.columns[0]]: this.#rootsNameThemselves ? this.idOf(node) : this.#rootMark };
  }

  #keyOf(entry: unknown): Key | undefined {
    return withoutZeroFraction(toKey(isDatum(entry) ? this.#getId(entry) : entry));
  }

  #nodeWith(entry: unknown): number {
    const key = this.#keyOf(entry);
    const hasKey = (node: number): boolean => node !== HIDDEN_ROOT && this.#keyOf(this.idOf(node)) === key;
    return (key !== undefined && this.#tree.order.find(hasKey)) || NO_NODE;
  }

  /** The parents that a row names. One that has no row is `NO_NODE`. */
  linksIn(row: Datum): ParentLink[] {
    return this.columns.flatMap((column) =>
      idsInCell(this.#getters.get(column)!(row), (text) => this.#nodeWith(text) !== NO_NODE).flatMap((id) => {
        const parent = this.#nodeWith(id);
        if (parent === NO_NODE && isRootMark(id)) return [];
        return { parent, id: String(id), ...(this.columns.length > 1 && { column }) };
      }),
    );
  }

  /** The links that a node gets if its row becomes `row`. It throws a RangeError if that brings in an unknown id. */
  linksAfter(node: number, row: Datum): ParentLink[] {
    const known = new Set(this.linksIn(this.#tree.data[node]).map(({ id }) => id));
    const links = this.linksIn(row).filter(({ parent }) => parent !== node);
    const unknown = links.find(({ parent, id }) => parent === NO_NODE && !known.has(id));
    if (unknown) throw new RangeError(`There is no node with the id ${quote(unknown.id)} to move into.`);
    return links.filter(({ parent }) => parent !== NO_NODE);
  }

  /**
   * For each of a node's rows, the cells that must change to name the parents that the node has now.
   * `formerIds` are those of the parents that it had, and `formerOwnId` is the one that it had itself.
   * Without them, ids are only added.
   */
  relinked(node: number, rows: Datum[], formerIds?: unknown[], formerOwnId = this.idOf(node)): Datum[] {
    const links = parentLinksOf(this.#tree, node).map((link) => ({ ...link, id: this.idOf(link.parent) }));
    const wanted = new Set(links.map(({ id }) => this.#keyOf(id)));
    const isRenamed = formerOwnId !== this.idOf(node);
    const former = new Set([...(formerIds ?? []), ...(isRenamed ? [formerOwnId] : [])].map((id) => this.#keyOf(id)));
    const isLink = (entry: unknown): boolean => wanted.has(this.#keyOf(entry));
    const isGone = (entry: unknown): boolean => former.has(this.#keyOf(entry)) && !isLink(entry);
    const cells = this.#cellsOf(rows, (text) => isLink(text) || isGone(text));

    const named = new Set(cells.flatMap(({ entries }) => entries.map((entry) => this.#keyOf(entry))));
    const vacated = cells.flatMap((cell) => cell.entries.filter(isGone).map(() => cell));
    const hadParent = !formerIds || vacated.length > 0 || cells.some(({ entries }) => entries.some(isLink));
    const isFree = ({ entries, added }: Cell): boolean => hadParent && !entries.length && !added.length;
    for (const link of links.filter(({ id }) => !named.has(this.#keyOf(id)))) {
      const column = this.#usualColumnOf(link.parent, node) ?? link.column;
      const cell = vacated.shift() ?? cells.find((each) => each.column === column) ?? cells.find(isFree) ?? cells[0];
      cell.added.push(link.id);
    }

    const changes = rows.map((): Datum => ({}));
    for (const { row, column, old, entries, added } of cells) {
      if (!added.length && !entries.some(isGone)) continue;
      const own = new Set([...entries, ...added].map((entry) => this.#keyOf(entry)));
      const ids = [...new Set(links.flatMap(({ id }) => (own.has(this.#keyOf(id)) ? [id] : [])))];
      // A row whose only parent had no row of its own gives that one up for the new one.
      const isReplaced = (entry: unknown, place: number): boolean =>
        isLink(entry) || isGone(entry) || isRootMark(entry) || (!hadParent && !place);
      const kept = entries.flatMap((entry, place) => (isReplaced(entry, place) ? ids.splice(0, 1) : [entry]));
      const isRootCell = !links.length && !kept.length && column === this.columns[0] && !Array.isArray(old);
      changes[row][column] = isRootCell ? this.rootCell(node)[column] : this.#cellOf([...kept, ...ids], old);
    }
    return changes;
  }

  /** The column in which a parent's other children name it, so that a mother stays a mother. */
  #usualColumnOf(parent: number, except: number): string | undefined {
    const sibling =
      this.columns.length > 1 && linksWith(this.#tree, 'source', parent).find(({ target }) => target !== except);
    if (!sibling) return undefined;
    const isParent = (entry: unknown): boolean => this.#keyOf(entry) === this.#keyOf(this.idOf(parent));
    return this.#cellsOf([this.#tree.data[sibling.target]], isParent).find(({ entries }) => entries.some(isParent))
      ?.column;
  }

  #cellsOf(rows: Datum[], isId: (text: string) => boolean): Cell[] {
    return rows.flatMap((datum, row) =>
      this.columns.map((column) => {
        const old = this.#getters.get(column)!(datum);
        const parts = idsInCell(old, isId);
        // Text with a comma of which no part is an id is one name, such as "Doe, Jane".
        const isOneName =
          typeof old === 'string' &&
          !/[;|[]/.test(old) &&
          parts.length > 1 &&
          !parts.some((part) => isId(String(part)));
        return { row, column, old, entries: isOneName ? [old] : parts, added: [] };
      }),
    );
  }

  /** Several ids are a list where the cells may be lists, and else text. */
  #cellOf(ids: unknown[], old: unknown): unknown {
    const isObjects = this.#tree.origin.delimiter === undefined;
    if (Array.isArray(old) || (ids.length > 1 && isObjects && typeof old !== 'string')) return ids;
    return ids.length < 2 ? (ids[0] ?? this.#rootMark) : idsAsText(ids, old);
  }
}
