import { namedColumns, type RowOptions } from '../../data/options.js';
import { describeReading, type FieldOptions } from '../../data/reading.js';
import { looseName } from '../../data/schema.js';
import type { Notes } from '../../read/reading-notes.js';
import { cellAsText } from '../periods/periods.js';
import type { RowList } from './part.js';
import { fieldsIn, type RowSelection } from './selection.js';

/** The notes on a reading of all rows, or of other rows, as they hold for one choice. */
export function notesOfChoice(
  notes: Notes,
  options: RowOptions,
  selection: RowSelection,
  period?: string,
  table?: RowList,
): Notes {
  const { periods, passing, byPeriod } = selection;
  const { summedOver, ...reading } = notes.reading;
  const ofPeriods = {
    periodField: byPeriod && options.periodField,
    periodColumns: !byPeriod && period && options.periodColumns,
    ...(!byPeriod && period && { valueField: period }),
  };
  const fields: FieldOptions = Object.fromEntries(
    Object.entries({ ...reading.fields, ...ofPeriods }).filter(([, field]) => field),
  );
  const used = [...fieldsIn(options), ...namedColumns(fields)].map((field) => looseName(String(field)));
  const unused = reading.unused.filter((name) => !used.includes(looseName(name)));

  const cellAt = summedOver && !period && table?.reader(summedOver);
  const isSummed = cellAt
    ? passing.some((place) => cellAsText(cellAt(place)) !== cellAsText(cellAt(passing[0])))
    : summedOver && !period;
  const described = { ...reading, fields, unused, ...(isSummed && { summedOver }) };
  const description = reading.shape ? describeReading(described) : '';
  return { ...notes, periods: period ? periods : undefined, period, reading: { ...described, description } };
}
