import {
  asGroupBy,
  compareLabels,
  COUNT_ROWS,
  isSet,
  looseName,
  type Notes,
  type PeriodUnit,
} from '@hierarchy-elements/core';
import { byPeriodsIn, holdsPeriods, periodColumnsIn } from '@hierarchy-elements/core/features/formats/account/periods';
import { inferAmounts } from '@hierarchy-elements/core/features/formats/infer/amounts';
import { columnsOf } from '@hierarchy-elements/core/features/formats/infer/table';
import { PERIOD_UNITS, periodsOf } from '@hierarchy-elements/core/features/periods/periods';
import { conditionsOf, textOfCondition } from '@hierarchy-elements/core/features/rows/where';
import { html, nothing } from 'lit';
import type { Host } from '../../index.js';
import { renderChoice, renderField, renderSelect, textOf, type Entry, type Form, type Part } from './controls.js';

// The parts of the chooser that say which rows are read, and what they are compared with.

/** No column has this name, so it can stand for the columns that are periods. */
const WIDE = '\0';
/** A column with more different cells than this is no list to choose from. */
const MOST_CELLS = 300;

/** The column of periods, or the columns that are periods. Dates also get their unit. */
export function renderPeriods({ feedback, choice, options }: Form, { schema }: Notes, language?: string): Part {
  const all = schema ? columnsOf(schema) : [];
  const [likely, wide] = [all.filter(holdsPeriods), schema ? periodColumnsIn(schema) : []];
  const current = options.periodField ? textOf(options.periodField) : options.periodColumns ? WIDE : '';
  if ((!likely.length && !wide.length && !current) || typeof options.periodField === 'function') return nothing;
  const entries: Entry[] = [
    ['', feedback.text('noColumn')],
    ...likely.map(({ name }): Entry => [name, name]),
    ...(wide.length || options.periodColumns ? [[WIDE, feedback.text('periodColumns')] as Entry] : []),
  ];
  const pick = (name: string): void => {
    const column = likely.find((each) => each.name === name);
    const none = { periodField: undefined, periodUnit: undefined, periodColumns: undefined };
    const wanted = column
      ? byPeriodsIn(name, column.cells)
      : name
        ? { periodColumns: asGroupBy(wide) }
        : { baselinePeriod: undefined };
    choice.choose({ ...none, ...wanted });
  };

  const cells = all.find(({ name }) => looseName(name) === looseName(current))?.cells ?? [];
  const units = cells.length ? PERIOD_UNITS.filter((unit) => periodsOf(cells, unit)) : [];
  const unitNames = new Intl.DisplayNames(language, { type: 'dateTimeField' });
  const unitEntries: Entry[] = [
    ['', feedback.text('automatic')],
    ...units.map((unit): Entry => [unit, unitNames.of(unit) ?? unit]),
  ];
  const pickUnit = (unit: string): void => choice.choose({ periodUnit: (unit as PeriodUnit) || undefined });
  return html`${renderChoice('periods', feedback.text('period'), entries, current, pick)}
  ${units.length > 1 ? renderChoice('periodUnit', feedback.text('periodUnit'), unitEntries, options.periodUnit ?? '', pickUnit) : nothing}`;
}

/** A period or a column to compare with. Other data is the page's to give. */
export function renderBaseline(
  { feedback, choice, reading: { fields, shape } }: Form,
  { periods = [], schema }: Notes,
  host: Host,
): Part {
  const hasAmounts = schema && shape && fields.valueField && fields.valueField !== COUNT_ROWS;
  const others = (hasAmounts ? inferAmounts(schema, fields, shape) : []).filter(({ mayBeAmounts }) => mayBeAmounts);
  const entries: Entry[] = [
    ...(periods.length > 1 ? [['period previous', feedback.text('previousPeriod')] as Entry] : []),
    ...(periods.length > 1 ? periods.slice(0, MOST_CELLS) : []).map((period): Entry => [`period ${period}`, period]),
    ...others.map(({ options }) => textOf(options!.valueField)).map((name): Entry => [`column ${name}`, name]),
  ];
  const { baseline, baselineSrc, baselineField, baselinePeriod } = host;
  if (!entries.length || baseline != null || baselineSrc || typeof baselineField === 'function') return nothing;
  const current = baselineField
    ? `column ${baselineField.trim()}`
    : isSet(baselinePeriod)
      ? `period ${baselinePeriod}`
      : '';
  const pick = (value: string): void => {
    const [, kind, name] = /^(\w+) (.*)/s.exec(value) ?? [];
    choice.choose({
      baselineField: kind === 'column' ? name : undefined,
      baselinePeriod: kind === 'period' ? name : undefined,
    });
  };
  return renderChoice(
    'baseline',
    feedback.text('compareWith'),
    [['', feedback.text('noColumn')], ...entries],
    current,
    pick,
  );
}

/** One column, and the cell that the rows must have in it. A `where` that says more is the page's, and is left alone. */
export function renderWhere({ feedback, choice, options }: Form, { schema }: Notes): Part {
  const conditions = conditionsOf(options);
  const columns = (schema ? columnsOf(schema) : []).filter(
    ({ kind, distinct, cells }) => kind === 'text' && distinct > 1 && distinct * 2 <= cells.length,
  );
  if (!columns.length || conditions.length > 1 || conditions[0]?.cells.length > 1) return nothing;
  const [{ field = '', cells: [cell = ''] = [] } = {}] = conditions;
  const cellsIn = (name: string): string[] => {
    const { cells = [] } = columns.find((column) => looseName(column.name) === looseName(name)) ?? {};
    return [...new Set(cells.map(textOfCondition))].sort(compareLabels).slice(0, MOST_CELLS);
  };
  const pick = (name: string, value = cellsIn(name)[0]): void =>
    choice.choose({ where: name ? JSON.stringify({ [name]: value }) : undefined });
  const label = feedback.text('onlyRowsWith');
  const names: Entry[] = [['', feedback.text('all')], ...columns.map(({ name }): Entry => [name, name])];
  return renderField(label, [
    renderSelect('where', label, names, field, pick),
    field
      ? renderSelect(
          'whereCell',
          field,
          cellsIn(field).map((each): Entry => [each, each]),
          cell,
          (value) => pick(field, value),
        )
      : nothing,
  ]);
}
