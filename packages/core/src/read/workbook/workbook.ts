import type { ReadOptions } from '../../data/options.js';
import { DataError, listOf, quote, type ProblemLog } from '../../data/problems.js';
import { hint } from '../../data/reading.js';
import type { Records } from '../../data/records.js';
import { looseName } from '../../data/schema.js';
import type { Task } from '../../task.js';
import { readGrid } from '../tables/grid.js';
import { countFilled, nameCounter } from '../tables/header.js';

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** Merged cells are filled in, and dates are text. */
  rows: unknown[][];
}

/** A header and a row of two cells or more, or a column under a name that is looked for. */
function hasTable({ rows }: Sheet, options: ReadOptions): boolean {
  const filled = rows.slice(0, 1000).filter(countFilled);
  return (
    filled.filter((cells) => countFilled(cells) > 1).length > 1 ||
    (filled.length > 1 && nameCounter(options)(filled[0]) > 0)
  );
}

/** The sheets of a workbook that has been opened. Another `sheet` is read from the same. */
export class Workbook {
  readonly #sheets: Sheet[];

  constructor(sheets: Sheet[]) {
    this.#sheets = sheets;
  }

  *read(options: ReadOptions, log: ProblemLog): Task<Records> {
    const sheet = this.#choose(options);
    if (!sheet) return { value: [] };
    const grid = sheet.rows.map((cells, index) => ({ cells, line: index + 1 }));
    const others = this.#sheets.filter((other) => other !== sheet && !other.isHidden && hasTable(other, options));
    const hints = options.sheet
      ? []
      : others.map(({ name }) => hint(`The sheet ${quote(name)} has a table too.`, { sheet: name }));
    return { ...(yield* readGrid(grid, options, log)), options: { sheet: sheet.name }, hints };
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
