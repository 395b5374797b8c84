import { chooseDecimal, isNumber } from '../../data/numbers.js';
import { namedColumns, namesStructure, type Field, type ReadContext } from '../../data/options.js';
import type { Tree } from '../../model/tree.js';
import { readWith, type ReadOutcome } from '../../read/read.js';
import type { Readers } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import { ALL_READERS } from '../formats/index.js';
import { readAny, type ParsedTable } from '../formats/read-any.js';
import { periodColumnsOf } from '../periods/periods.js';
import { CutTable } from './cut-table.js';
import type { RowList, RowTable } from './part.js';
import { listOfRows, mustBeSplit, readLike, readSome, SplitTable, tableOfTree } from './split-table.js';
import { keepUncounted } from './with-values.js';

/** Inference on more rows than this takes too long to be tried a second time. */
const MOST_TRIED = 100_000;

/** Data that has been read with all its rows, from which any of them can be chosen. */
export class AllRows {
  readonly outcome: ReadOutcome;
  readonly #options: ReadContext;
  readonly #parsed?: ParsedTable;

  constructor(outcome: ReadOutcome, options: ReadContext, parsed?: ParsedTable) {
    this.outcome = outcome;
    this.#options = options;
    this.#parsed = parsed;
  }

  /** Reads data. With `period-columns`, the value is the last of those that the data has. */
  static *read(input: unknown, options: ReadContext, columns = periodColumnsOf(options)): Task<AllRows> {
    let parsed: ParsedTable | undefined;
    const readers: Readers = { ...ALL_READERS, read: (builder) => readAny(builder, (table) => (parsed = table)) };
    const given = { ...options, ...(columns.length > 0 && { valueField: columns.at(-1) }) };
    const outcome = yield* readWith(() => readers, input, given);
    const present = columns.filter((name) => !outcome.notes?.schema?.missing('', name));
    if (present.at(-1) !== columns.at(-1)) return yield* AllRows.read(outcome.file ?? input, options, present);
    if (outcome.tree && columns.length) keepUncounted(outcome.tree);
    return new AllRows(outcome, given, outcome.notes?.reading.shape === 'saved' ? undefined : parsed);
  }

  /** The rows, if they are a table in which each row says by itself where it is. */
  get table(): ParsedTable | undefined {
    const { tree } = this.outcome;
    if (tree?.origin.shape === 'nested') return undefined;
    return this.#parsed ?? (tree ? tableOfTree(tree) : undefined);
  }

  /** Whether the structure is a guess that some of the rows might overturn: rows of several years do not look like parents. */
  get #isUnsure(): boolean {
    const { tree, notes } = this.outcome;
    return !!this.#parsed && (!tree || (!namesStructure(this.#options) && !!notes?.isGuessed));
  }

  /**
   * The way to read some of the rows. `sample` gives the rows of one choice, such as the last period, where a choice may
   * be a hierarchy of its own. Undefined if the data cannot be read at all.
   */
  *tableFor(fields: Field[], sample?: (table: RowList) => number[]): Task<RowTable | undefined> {
    const { outcome } = this;
    const isSplit = !!outcome.tree && mustBeSplit(outcome.tree);
    const table = isSplit || (sample && this.#isUnsure) ? this.table : undefined;
    const places = table && this.#parsed && sample?.(listOfRows(table));
    if (places?.length && places.length <= MOST_TRIED) {
      const model = yield* readSome(table!, places, this.#options);
      const shape = model.tree?.origin.shape;
      if (model.tree && (!outcome.tree || shape === 'parents' || shape === 'codes')) {
        settleValues(model.tree, table!, outcome.tree);
        const isAlike = isSplit && shape === outcome.tree!.origin.shape;
        const { tree: whole } = isAlike
          ? outcome
          : yield* readLike(model.tree, table!, [...table!.records.value.keys()]);
        if (whole) return new SplitTable(table!, withFormatOf(outcome, model), whole);
      }
    }
    if (isSplit) return new SplitTable(table!, outcome, outcome.tree!);
    return outcome.tree ? new CutTable(outcome, fields) : undefined;
  }
}

/** The rows of one period may have no amounts, or none that shows its decimal mark. All rows decide how those are read. */
function settleValues(model: Tree, table: ParsedTable, whole: Tree | null): void {
  const { fields, origin } = model;
  const isFree = (name?: string): boolean => !!name && !namedColumns(origin.structure).includes(name);
  const valueField = fields.options.valueField || [fields.valueKey, whole?.fields.valueKey].find(isFree);
  const { rows, schema } = listOfRows(table);
  const value = valueField && schema.getter(valueField);
  const cells = value ? rows.map(value) : [];
  if (!value || !cells.some(isNumber)) return;
  const decimal = chooseDecimal(cells, fields.options);
  model.fields = {
    ...fields,
    value,
    decimal,
    counted: false,
    countsRows: false,
    options: { ...fields.options, valueField },
  };
}

function withFormatOf({ notes }: ReadOutcome, model: ReadOutcome): ReadOutcome {
  const own = model.notes!;
  const { sheets, reading } = notes ?? own;
  const fields = { ...own.reading.fields, ...(reading.fields.sheet && { sheet: reading.fields.sheet }) };
  return { ...model, notes: { ...own, sheets, reading: { ...own.reading, format: reading.format, fields } } };
}
