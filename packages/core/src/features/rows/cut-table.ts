import { BLANK, groupFields, type Datum, type Field } from '../../data/options.js';
import type { Problem } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import { schemaOf, unknownField } from '../../model/node-fields.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import { perVersion, type Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import type { Task } from '../../task.js';
import { amountOfRows, ownRows, rowStoreOf, statedIn } from '../formats/row-store.js';
import { hasStatedParents, parts, rowsInOrder, sumsRows, type RowTable } from './part.js';
import { TreeCopy } from './tree-copy.js';
import { withValues } from './with-values.js';

const placesInOrder = perVersion(({ order, size }) => {
  const ranks = new Int32Array(size);
  order.forEach((node, rank) => (ranks[node] = rank));
  return ranks;
});

const holdsTotals = perVersion((tree) => tree.fields.parentValue === 'total' && hasStatedParents(tree));

/** These are found again for each part. */
const OF_PARTS = ['negative-value', 'repeated-id'];
const OF_VALUES = ['unreadable-value', 'ambiguous-number', 'small-total'];

/**
 * Rows of which each has its place in one tree. The tree of some of them is cut from that: their nodes with all
 * ancestors. So a row keeps its place even where that depends on rows that are left out, as in an outline.
 */
export class CutTable implements RowTable {
  readonly whole: Tree;
  readonly rows: Datum[];
  readonly schema: Schema;
  readonly #all: ReadOutcome;
  /** Undefined where the rows are the links of a graph. */
  readonly #nodes?: number[];

  /** In a graph, the rows are its links if only those have the `fields`. */
  constructor(all: ReadOutcome, fields: Field[] = []) {
    const whole = all.tree!;
    const links = whole.graph?.links.map(({ datum }) => datum);
    const isOnLinks = (field: Field): boolean =>
      !!schemaOf(whole).missing('', field) && !unknownField(whole, '', field);
    const areLinks = !!links && fields.some(isOnLinks);
    this.#all = all;
    this.whole = whole;
    this.rows = areLinks ? links : rowsInOrder(whole).rows;
    this.#nodes = areLinks ? undefined : rowsInOrder(whole).nodes;
    this.schema = new Schema(this.rows, whole.origin.columns);
  }

  reader(field: Field): (place: number) => unknown {
    const { whole, rows } = this;
    const get = this.schema.getter(field);
    const { shape, structure } = whole.origin;
    const nodes = this.#nodes;
    if (nodes && shape === 'nested' && !whole.graph) {
      // A nested object that lacks the field has that of the one around it.
      const cells: unknown[] = new Array(whole.size);
      for (const node of whole.order.subarray(1)) {
        const cell = get(whole.data[node]);
        cells[node] = cell === undefined ? cells[whole.parent[node]] : cell;
      }
      return (place) => cells[nodes[place]];
    }
    // The empty cell of a group may repeat the one above.
    const level = groupFields(structure.groupBy).findIndex(
      (each) => this.schema.keyOf(each) === this.schema.keyOf(field),
    );
    if (!nodes || level < 0 || typeof field === 'function') return (place) => get(rows[place]);
    return (place) => {
      const cell = get(rows[place]);
      const step = cell === '' || cell == null ? whole.steps![whole.path(nodes[place]).filter(Boolean)[level]] : BLANK;
      return step === BLANK ? cell : step;
    };
  }

  hasAmount(place: number): boolean {
    return !this.#nodes || amountOfRows(this.whole, this.#nodes[place], [this.rows[place]]) !== 0;
  }

  // eslint-disable-next-line require-yield -- a cut is quick, but other tables take their time
  *read(places: readonly number[], valueField?: Field): Task<ReadOutcome> {
    const revalued = valueField ? withValues(this.whole, valueField) : undefined;
    const whole = revalued?.tree ?? this.whole;
    const chosen = this.#rowsByNode(places);
    const copy = new TreeCopy(whole);
    const { tree } = copy;
    const copies = new Map<number, number>();
    const sources = [HIDDEN_ROOT];
    const uncounted = new Set<number>();
    const copyOf = (node: number): number => copies.get(node) ?? HIDDEN_ROOT;

    for (const node of this.#withAncestors(chosen)) {
      const rows = chosen.get(node) ?? [];
      const own = rows.length || sumsRows(whole) ? rows : ownRows(whole, node);
      const added = copy.add(whole, node, copyOf(whole.parent[node]), own, amountOfRows(whole, node, rows));
      copies.set(node, added);
      sources.push(node);
      // A row that is only the total of others is no longer that of those which are chosen.
      const isTotal =
        holdsTotals(whole) && whole.firstChild[node] && !whole.ownValue(node) && places.length < this.rows.length;
      if (own !== rows || (isTotal && statedIn(whole, own))) uncounted.add(added);
    }
    for (const node of whole.otherParents.keys()) if (copies.has(node)) copy.linkOtherParents(whole, node, copyOf);

    const links = this.#nodes ? whole.graph?.links : places.map((place) => whole.graph!.links[place]);
    const problems = copy.finish(
      links
        ?.map(({ source, target, datum }) => ({ source: copyOf(source), target: copyOf(target), datum }))
        .filter(({ source, target }) => source && target),
    );
    rowStoreOf(tree).uncounted = uncounted;
    // The cells of parents include rows that the part lacks, so an edit neither follows nor writes them.
    if (holdsTotals(whole) && places.length < this.rows.length) {
      const parentValue = 'ignore';
      tree.fields = {
        ...tree.fields,
        parentValue,
        writesTotals: false,
        options: { ...tree.fields.options, parentValue },
      };
    }
    parts.set(tree, {
      whole,
      rows: this.rows,
      places,
      version: tree.version,
      cells: {},
      cut: { sources, nodes: this.#nodes },
    });

    const isStale = ({ code }: Problem): boolean =>
      code === 'repeated-id'
        ? !copy.repeats
        : OF_PARTS.includes(code) || (whole !== this.whole && OF_VALUES.includes(code));
    const ofWhole = [
      ...this.#all.problems.filter((each) => !isStale(each)),
      ...(revalued?.problems ?? []).filter(({ code }) => OF_VALUES.includes(code)),
    ];
    return { tree, problems: [...ofWhole, ...problems], notes: this.#all.notes };
  }

  #rowsByNode(places: readonly number[]): Map<number, Datum[]> {
    const { whole, rows } = this;
    const nodes = this.#nodes;
    if (!nodes) return new Map(Array.from(whole.order.subarray(1), (node) => [node, ownRows(whole, node)]));
    const chosen = new Map<number, Datum[]>();
    for (const place of places)
      if (!chosen.get(nodes[place])?.push(rows[place])) chosen.set(nodes[place], [rows[place]]);
    return chosen;
  }

  /** In the order of the whole, so parents come first. A graph has no ancestors to keep. */
  #withAncestors(chosen: Map<number, Datum[]>): Iterable<number> {
    const { whole } = this;
    const kept = new Set(chosen.keys());
    if (whole.graph) return Int32Array.from(kept).sort();
    for (const node of kept) {
      if (whole.parent[node]) kept.add(whole.parent[node]);
      for (const { parent } of whole.otherParents.get(node) ?? [])
        if (parent > HIDDEN_ROOT && whole.has(parent)) kept.add(parent);
    }
    const ranks = placesInOrder(whole);
    return Int32Array.from(kept, (node) => ranks[node])
      .sort()
      .map((rank) => whole.order[rank]);
  }
}
