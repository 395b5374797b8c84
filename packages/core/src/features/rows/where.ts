import { cached } from '../../cached.js';
import { isSet, type RowOptions, type Where } from '../../data/options.js';
import { plainDatum } from '../../data/packed-rows.js';
import { quote, type ProblemLog } from '../../data/problems.js';
import { isCell, isDatum } from '../../data/schema.js';
import { normalize } from '../../model/key-index.js';
import { cellAsText } from '../periods/periods.js';
import type { RowList } from './part.js';

/** A column, and the cells as text of which a row must have one there. */
export interface Condition {
  field: string;
  cells: string[];
}

function parse(where: Where | string): unknown {
  try {
    return typeof where === 'string' ? JSON.parse(where) : where;
  } catch {
    return undefined;
  }
}

/** What `where` says. Anything but an object of cells gets a warning, and says nothing. */
export function conditionsOf({ where }: RowOptions, log?: ProblemLog): Condition[] {
  if (!isSet(where)) return [];
  const parsed = parse(where!);
  const listOfCells = (value: unknown): unknown[] =>
    Array.isArray(value) || value instanceof Set ? [...value] : [value];
  // A framework's template leaves a filter that is not chosen undefined.
  const entries = isDatum(parsed) ? Object.entries(parsed).filter(([, value]) => value !== undefined) : undefined;
  if (entries?.every(([, value]) => listOfCells(value).every(isCell)))
    return entries.map(([field, value]) => ({ field, cells: listOfCells(value).map(textOfCondition) }));
  const given = typeof where === 'string' ? where : JSON.stringify(where);
  log?.warn(
    'invalid-option',
    `where must give a value or a list of values for each column, as in {"env": "prod"}, not ${quote(given)}. All rows are shown.`,
  );
  return [];
}

/** "NA" and "None" may be names, so only a cell with nothing in it is empty. */
export const textOfCondition = (cell: unknown): string =>
  typeof cell === 'string' ? normalize(cell.trim()) : cellAsText(cell);

/** Whether a cell is one of some. The number 5 is the text "5" or "5.0", and true is "TRUE". */
function matcher(cells: string[]): (cell: unknown) => boolean {
  const canonical = (text: string): string =>
    /^(?:true|false)$/i.test(text) ? text.toLowerCase() : text.replace(/^(-?\d+)(?:\.0+|(\.\d*[1-9])0+)$/, '$1$2');
  const wanted = new Set(cells.map(canonical));
  const known = new Map<unknown, boolean>();
  return (cell) => cached(known, cell, () => wanted.has(canonical(textOfCondition(cell))));
}

/** Tests the row at a place by `where` and `rowFilter`. Undefined if all pass. A column that the data lacks gets a warning. */
export function rowTest(
  table: RowList,
  options: RowOptions,
  log: ProblemLog,
): ((place: number) => boolean) | undefined {
  const tests = conditionsOf(options, log).flatMap(({ field, cells }): ((place: number) => boolean)[] => {
    const missing = table.schema.missing('where', field);
    if (missing) log.warn('unknown-field', missing);
    const [cellAt, matches] = [table.reader(field), matcher(cells)];
    return missing ? [] : [(place) => matches(cellAt(place))];
  });
  const { rowFilter } = options;
  if (rowFilter) tests.push((place) => !!rowFilter(plainDatum(table.rows[place])));
  return tests.length ? (place) => tests.every((test) => test(place)) : undefined;
}
