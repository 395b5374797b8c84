import { groupFields, type ReadOptions } from '../../../data/options.js';
import { DataError, listOf, quote, type ProblemLog } from '../../../data/problems.js';
import { hint, type Hint } from '../../../data/reading.js';
import type { Records } from '../../../data/records.js';
import { looseName } from '../../../data/schema.js';
import { readWith } from '../../../read/read.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Task } from '../../../task.js';
import { DECLARED } from '../candidate.js';
import { HIDDEN_ROW, NO_RESULT, TOTAL_ROW } from '../faults.js';
import { isYear } from '../infer/table.js';
import type { Reader } from '../reader.js';
import { readGrid } from '../tables/grid.js';
import { countFilled, nameCounter, SAMPLE_ROWS, type GridRow } from '../tables/header.js';
import { withOutline } from './outline.js';

const TRIED_ROWS = 300;

export interface SheetRow extends GridRow {
  /** Dates and times are text. */
  cells: unknown[];
  /** How deep it lies in the sheet's groups of rows. */
  level: number;
  /** That of its first text which has one. */
  indent: number;
  isHidden?: boolean;
  /** It has a formula such as SUBTOTAL, whose result leaves out the rows that a filter hides. */
  sumsVisibleRows?: boolean;
}

/** Cells of one column that are merged, by the lines of the first and the last. */
export interface CellRange {
  top: number;
  bottom: number;
  column: number;
}

export interface SheetContent {
  /** Those that hold something. */
  rows: SheetRow[];
  merged: CellRange[];
  /** The line of each formula that has no stored result. */
  uncomputed: number[];
  /** By column: how many more of its numbers are shown as percentages than are not. */
  percentLeads: number[];
}

export interface Sheet extends SheetContent {
  name: string;
  isHidden: boolean;
}

/** The rows with what is merged downwards in each of them. An amount is left in the first, or it would be counted again. */
function withMergedCells({ rows, merged }: Sheet, options: ReadOptions): SheetRow[] {
  const groups = new Set(groupFields(options.groupBy).map((field) => looseName(String(field))));
  const head = rows.slice(0, SAMPLE_ROWS);
  const isGroup = (column: number): boolean => head.some(({ cells }) => groups.has(looseName(String(cells[column]))));
  const places = new Map(rows.map(({ line }, place) => [line, place]));
  const filled = [...rows];
  for (const { top, bottom, column } of merged) {
    const first = places.get(top) ?? rows.length;
    const cell = rows[first]?.cells[column];
    const headsNames = rows[first]?.cells.slice(column + 1).some((next) => typeof next === 'string');
    if (typeof cell !== 'string' && column > 0 && !isGroup(column) && !(headsNames && isYear(cell))) continue;
    for (let place = first + 1; rows[place]?.line <= bottom; place++)
      filled[place] = { ...filled[place], cells: Object.assign(filled[place].cells.slice(), { [column]: cell }) };
  }
  return filled;
}

/** Hidden rows are read like all others, so a total of the visible ones is left out. A folded group hides nothing from a total. */
function withoutStaleTotals(rows: SheetRow[], options: ReadOptions, log: ProblemLog): SheetRow[] {
  const hidden = rows.filter(({ isHidden, level }) => isHidden && !level);
  for (const { line } of hidden) log.fault(HIDDEN_ROW, () => ({ row: line }));
  if (!hidden.length || options.withoutInference) return rows;
  for (const { line, sumsVisibleRows } of rows) if (sumsVisibleRows) log.fault(TOTAL_ROW, () => ({ row: line }));
  return rows.filter(({ sumsVisibleRows }) => !sumsVisibleRows);
}

/** A header and a row of two cells or more, or a column under a name that is looked for. */
function hasTable({ rows }: Sheet, options: ReadOptions): boolean {
  const filled = rows.slice(0, 1000).map(({ cells }) => cells);
  return (
    filled.filter((cells) => countFilled(cells) > 1).length > 1 ||
    (filled.length > 1 && nameCounter(options)(filled[0]) > 0)
  );
}

/** Whether the first rows of a sheet give a tree. */
function* isReadable({ options, readers }: TreeBuilder, sheet: Sheet): Task<boolean> {
  const start = new Workbook([{ ...sheet, rows: sheet.rows.slice(0, TRIED_ROWS) }]);
  return !!(yield* readWith(readers, start, { ...options, sheet: 1 })).tree;
}

/** The sheets of a workbook that has been opened. Another `sheet` is read from the same. */
export class Workbook {
  readonly #sheets: Sheet[];

  constructor(sheets: Sheet[]) {
    this.#sheets = sheets;
  }

  *read(builder: TreeBuilder): Task<Records> {
    const { options, log, notes } = builder;
    const sheet = this.#choose(options);
    if (!sheet) return { format: 'xlsx', value: [] };
    const rows = withoutStaleTotals(withMergedCells(sheet, options), options, log);
    const records = yield* readGrid(rows, options, log, (column) => sheet.percentLeads[column] > 0);
    for (const row of sheet.uncomputed) log.fault(NO_RESULT, () => ({ row }));
    const tables = this.#sheets.filter((other) => other === sheet || (!other.isHidden && hasTable(other, options)));
    notes.sheets = tables.map(({ name }) => name);
    const hints: Hint[] = [];
    for (const other of options.sheet ? [] : tables.filter((each) => each !== sheet))
      if (yield* isReadable(builder, other))
        hints.push(hint(`The sheet ${quote(other.name)} has a table too.`, { sheet: other.name }));
    notes.use({ sheet: options.sheet || sheet.name });
    notes.isGuessed = tables.length > 1 && !options.sheet;
    return {
      ...(options.withoutInference ? records : withOutline(records, sheet.rows)),
      format: 'xlsx',
      options: { sheet: sheet.name },
      hints,
    };
  }

  #choose(options: ReadOptions): Sheet | undefined {
    const sheets = this.#sheets;
    const wanted = String(options.sheet ?? '');
    if (!wanted) {
      const shown = sheets.filter(({ isHidden }) => !isHidden);
      const tables = shown.filter((sheet) => hasTable(sheet, options));
      return tables[0] ?? shown.find(({ rows }) => rows.length);
    }
    const named = sheets.find(({ name }) => looseName(name) === looseName(wanted));
    const numbered = sheets[Number(wanted) - 1];
    const sheet = typeof options.sheet === 'number' ? (numbered ?? named) : (named ?? numbered);
    if (sheet) return sheet;
    const names = listOf(sheets.map(({ name }) => name));
    throw new DataError(
      'unknown-sheet',
      `sheet names ${quote(wanted)}, which the workbook does not have. Its sheets are ${names}.`,
    );
  }
}

export const workbook: Reader = ({ value, builder }) =>
  value instanceof Workbook ? [{ kind: 'format', evidence: DECLARED, read: () => value.read(builder) }] : [];
