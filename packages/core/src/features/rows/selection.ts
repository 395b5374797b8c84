import { isSet, type Field, type RowOptions } from '../../data/options.js';
import { formatCount, listOf, notAChoice, ProblemLog, type Problem } from '../../data/problems.js';
import { PERIOD_UNITS, periodColumnsOf, periodsOf, type Periods } from '../periods/periods.js';
import type { RowList } from './part.js';
import { conditionsOf, rowTest } from './where.js';

/** More than this are no periods, but times or ids. */
const MOST_PERIODS = 20_000;

/** The rows that `where` and `rowFilter` leave of a table, by period. */
export interface RowSelection {
  /** In their order. Empty if the data is not read by periods. */
  periods: string[];
  /** The places of the rows that pass. */
  passing: number[];
  /** With a column of periods: the places of the rows of each, and of those that have none. */
  byPeriod?: { places: number[][]; without: number[]; cellOf(period: number): unknown };
  problems: Problem[];
}

/** The fields by which the options choose rows. */
export const fieldsIn = (options: RowOptions): Field[] => [
  ...conditionsOf(options).map(({ field }) => field),
  ...(options.periodField ? [options.periodField] : []),
];

function periodsInColumns({ schema }: RowList, options: RowOptions, log: ProblemLog): string[] {
  return periodColumnsOf(options).filter((name) => {
    const missing = schema.missing('period-columns', name);
    if (missing) log.warn('unknown-field', missing);
    return !missing;
  });
}

function periodsInField(cells: unknown[], { periodUnit }: RowOptions, log: ProblemLog): Periods | undefined {
  const isKnown = !!periodUnit && PERIOD_UNITS.includes(periodUnit);
  const gathered = isKnown ? periodsOf(cells, periodUnit) : undefined;
  const periods = gathered ?? periodsOf(cells)!;
  if (periodUnit && !isKnown) log.warn('invalid-option', notAChoice('period-unit', periodUnit, PERIOD_UNITS));
  else if (periodUnit && !gathered)
    log.warn(
      'invalid-option',
      `period-unit was not used, since not every period is a date with its ${periodUnit}: ${listOf(periods.names, 5)}.`,
    );
  if (periods.isAmbiguous)
    log.warn(
      'ambiguous-date',
      'The dates of period-field could start with the day or with the month, and were read with the month first. Write them as 2024-12-31 to be sure.',
    );
  if (periods.names.length <= MOST_PERIODS) return periods;
  log.warn(
    'invalid-option',
    `period-field was not used, since it has ${formatCount(periods.names.length)} periods. For dates, set period-unit.`,
  );
  return undefined;
}

/** Sorts the rows of a table by the options. `period-field` goes before `period-columns`. */
export function select(table: RowList, options: RowOptions): RowSelection {
  const { periodField } = options;
  const log = new ProblemLog();
  const passes = rowTest(table, options, log);
  const everything = [...table.rows.keys()];
  const passing = passes ? everything.filter(passes) : everything;
  const missing = table.schema.missing('period-field', periodField);
  if (missing) log.warn('unknown-field', missing);
  if (!periodField || missing) return { periods: periodsInColumns(table, options, log), passing, problems: log.list() };
  if (isSet(options.periodColumns))
    log.warn('invalid-option', 'period-columns was not used, since period-field goes first.');

  const cellAt = table.reader(periodField);
  const cells = passing.map(cellAt);
  const periods = periodsInField(cells, options, log);
  if (!periods?.names.length) return { periods: [], passing, problems: log.list() };
  const places = periods.names.map((): number[] => []);
  const without: number[] = [];
  passing.forEach((place, index) => (places[periods.placeOf(cells[index])] ?? without).push(place));
  const byPeriod = { places, without, cellOf: (period: number) => cellAt(places[period][0]) };
  return { periods: periods.names, passing, byPeriod, problems: log.list() };
}
