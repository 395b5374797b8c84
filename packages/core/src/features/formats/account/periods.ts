import { asGroupBy, namesStructure, type PeriodUnit, type ReadOptions } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { periodsOf } from '../../periods/periods.js';
import { isTime } from '../../periods/times.js';
import { NAMED } from '../infer/names.js';
import { columnsOf, freeColumns, isYear, type SampledColumn } from '../infer/table.js';
import { hasRepeatedIds } from '../row-store.js';

/** So many summed nodes show whether the sums run over periods. */
const MOST_CHECKED = 200;
/** Dates are gathered into the finest unit that gives no more periods than this. */
const MOST_OFFERED = 60;
const LEAST_COLUMNS = 3;

export const holdsPeriods = ({ name, kind, cells, distinct }: SampledColumn): boolean =>
  distinct > 1 &&
  (kind === 'date' || (NAMED.period(name) && !NAMED.amount(name)) || (!NAMED.amount(name) && cells.every(isYear)));

/** Whether rows that differ in a column were added up. */
function isSummedOver({ rows }: Tree, { get }: SampledColumn): boolean {
  let checked = 0;
  for (const own of rows.values()) {
    if (own.some((row) => String(get(row)) !== String(get(own[0])))) return true;
    if (++checked > MOST_CHECKED) break;
  }
  return false;
}

/** The options that read the data by a column of periods. */
export function byPeriodsIn(name: string, cells: unknown[]): ReadOptions {
  const countIn = (unit?: PeriodUnit): number => periodsOf(cells, unit)?.names.length ?? 0;
  const units = countIn() > MOST_OFFERED ? (['month', 'quarter', 'year'] as const) : [];
  const periodUnit = units.find((unit) => countIn(unit) > 1 && (unit === 'year' || countIn(unit) <= MOST_OFFERED));
  return { periodField: name, ...(periodUnit && { periodUnit }) };
}

/** The columns of amounts that are named for periods, if there are several. */
export function periodColumnsIn(schema: Schema): string[] {
  const names = columnsOf(schema).flatMap(({ name, kind }) => (kind === 'number' ? name : []));
  const times = names.length < LEAST_COLUMNS ? [] : names.filter(isTime);
  return times.length < LEAST_COLUMNS ? [] : times;
}

/** Offers to read a table period by period, ahead of any other reading. It notes a column that the sums run over. */
export function offerPeriods({ notes, options }: TreeBuilder, tree: Tree): void {
  const { schema } = notes;
  if (!schema || options.periodField || options.periodColumns) return;
  const candidates = freeColumns(schema, options).filter(holdsPeriods);
  const summed = candidates.find((column) => isSummedOver(tree, column));
  const repeats = candidates.length > 0 && tree.ids.given.count >= tree.count && hasRepeatedIds(tree);
  const column = summed ?? (repeats ? candidates[0] : undefined);
  const wide = periodColumnsIn(schema);
  notes.summedOver = column?.name;
  notes.isGuessed ||= !!column && !namesStructure(notes.given);
  if (column)
    notes.hints.unshift(
      hint(`The rows could be shown one ${quote(column.name)} at a time.`, byPeriodsIn(column.name, column.cells)),
    );
  else if (wide.length)
    notes.hints.unshift(hint('There is a column for each period.', { periodColumns: asGroupBy(wide) }));
}
