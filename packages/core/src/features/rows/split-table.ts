import { COUNT_ROWS, type Datum, type Field, type ReadContext } from '../../data/options.js';
import { isDatum, Schema } from '../../data/schema.js';
import { NO_DATUM, Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import type { Task } from '../../task.js';
import { read } from '../formats/index.js';
import { ParsedTable } from '../formats/read-any.js';
import { hasRepeatedIds, rowStoreOf, statedIn } from '../formats/row-store.js';
import {
  hasStatedParents,
  isCounted,
  parts,
  rowsInOrder,
  sumsRows,
  tables,
  type RowList,
  type RowTable,
} from './part.js';
import { keepUncounted } from './with-values.js';

/** Whether a table holds several hierarchies in one, such as a company year by year, or is links, of which any may go. */
export function mustBeSplit(tree: Tree): boolean {
  const { shape } = tree.origin;
  if (shape === 'nested') return false;
  if (shape === 'links') return true;
  if (sumsRows(tree))
    return tree.fields.parentValue === 'total' && [...tree.rows.keys()].some((node) => tree.firstChild[node]);
  return hasRepeatedIds(tree);
}

/** The rows of a tree as a table, for data whose format has left none. */
export function tableOfTree(tree: Tree): ParsedTable {
  const known = tables.get(tree);
  const { columns, delimiter, textColumns, percentColumns, totals, unit, shape } = tree.origin;
  const links = (): Datum[] => [
    ...tree.graph!.links.map(({ datum }) => datum),
    ...[...rowStoreOf(tree).extraRows.values()].flat(),
  ];
  const value =
    known?.version === tree.version ? known.rows : tree.graph && shape === 'links' ? links() : rowsInOrder(tree).rows;
  return new ParsedTable({ value, columns, delimiter, textColumns, percentColumns, totals, unit });
}

/** Reads the rows of a table at some places by themselves. */
export function readSome(
  { records, rowWord }: ParsedTable,
  places: readonly number[],
  options: ReadContext,
): Task<ReadOutcome> {
  const value = places.map((place) => records.value[place]);
  const lines = places.map((place) => records.lines?.[place] ?? place);
  return read(new ParsedTable({ ...records, value, lines }, [], rowWord), options);
}

/** Reads rows exactly as those of another tree were read. Nothing is guessed anew, and no guess becomes a fact. */
export function* readLike(
  model: Tree,
  table: ParsedTable,
  places: readonly number[],
  valueField?: Field,
): Task<ReadOutcome> {
  const { options, decimal, parentValue, isValueGuessed, isLabelGuessed } = model.fields;
  const countsRows = !valueField && isCounted(model);
  const value = { valueField: valueField ?? (countsRows ? COUNT_ROWS : options.valueField) };
  const meaning = parentValue !== 'total' || hasStatedParents(model) ? { parentValue } : {};
  const outcome = yield* readSome(table, places, {
    ...options,
    ...model.origin.structure,
    ...value,
    ...(!countsRows && meaning),
    decimal,
  });
  const { tree } = outcome;
  if (!tree) return outcome;
  if (!countsRows) keepUncounted(tree);
  tree.fields = {
    ...tree.fields,
    options: { ...options, ...(valueField && value) },
    isValueGuessed: isValueGuessed && !valueField,
    isLabelGuessed,
  };
  return outcome;
}

/** The rows of a table, in their places. An entry that is no object is an empty row. */
export function listOfRows({ records }: ParsedTable): RowList {
  const rows = records.value.map((row) => (isDatum(row) ? row : NO_DATUM));
  const schema = new Schema(rows, records.columns);
  const reader: RowList['reader'] = (field) => {
    const get = schema.getter(field);
    return (place) => get(rows[place]);
  };
  return { rows, schema, reader };
}

/** Rows of which those that are chosen are read by themselves, so that each choice may have a structure of its own. */
export class SplitTable implements RowTable {
  readonly rows: readonly Datum[];
  readonly schema: Schema;
  readonly reader: RowList['reader'];
  readonly whole: Tree;
  readonly #table: ParsedTable;
  readonly #model: ReadOutcome;

  /** The `model` is the reading that all choices follow. The `whole` has all rows in that structure. */
  constructor(table: ParsedTable, model: ReadOutcome, whole: Tree) {
    this.#table = table;
    this.#model = model;
    this.whole = whole;
    ({ rows: this.rows, schema: this.schema, reader: this.reader } = listOfRows(table));
    tables.set(whole, { rows: this.rows, version: whole.version });
  }

  hasAmount(place: number): boolean {
    return !Number.isNaN(statedIn(this.#model.tree!, [this.rows[place]]));
  }

  *read(places: readonly number[], valueField?: Field): Task<ReadOutcome> {
    const model = this.#model.tree!;
    const outcome = places.length
      ? yield* readLike(model, this.#table, places, valueField)
      : { tree: Object.assign(new Tree(), { fields: model.fields, origin: model.origin }), problems: [] };
    const { tree } = outcome;
    if (tree) parts.set(tree, { whole: this.whole, rows: this.rows, places, version: tree.version, cells: {} });
    return { tree, problems: [...this.#table.problems, ...outcome.problems], notes: this.#model.notes };
  }
}
