import { isMissing, isoDate } from '../../data/numbers.js';
import { groupFields, type PeriodUnit, type RowOptions } from '../../data/options.js';
import { normalize } from '../../model/key-index.js';
import { areAmbiguous, timesOf, type Time } from './times.js';

export const PERIOD_UNITS: readonly PeriodUnit[] = ['year', 'quarter', 'month', 'day'];

export interface Periods {
  /** In their true order. */
  names: string[];
  /** The place in `names` of a cell's period; -1 for an empty cell. */
  placeOf(cell: unknown): number;
  /** The order or the unit rests on a guess that dates have the month first. */
  isAmbiguous: boolean;
}

const twoDigits = (number = 1): string => String(number).padStart(2, '0');

/** A cell as text. Midnight is that day, whether it is the reader's or that of UTC. */
export function cellAsText(cell: unknown): string {
  if (!(cell instanceof Date)) return isMissing(cell) ? '' : normalize(String(cell).trim());
  const isLocalDay = +cell % 86_400_000 !== 0 && +new Date(cell).setHours(0, 0, 0, 0) === +cell;
  return isLocalDay
    ? `${cell.getFullYear()}-${twoDigits(cell.getMonth() + 1)}-${twoDigits(cell.getDate())}`
    : isoDate(cell);
}

/** Undefined if the time is less exact than the unit. */
function nameIn(unit: PeriodUnit, { year, month, day }: Time): string | undefined {
  if (!year || (unit !== 'year' && !month) || (unit === 'day' && !day)) return undefined;
  if (unit === 'quarter') return `${year}-Q${Math.ceil(month! / 3)}`;
  return [year, twoDigits(month), twoDigits(day)].slice(0, { year: 1, month: 2, day: 3 }[unit]).join('-');
}

const rankOf = ({ year = 0, month = 0, day = 0, clock = 0 }: Time): number =>
  ((year * 13 + month) * 32 + day) * 86_400_000 + clock;

/** Names such as "Sales 2019" and "Sales 2020" without the words that they share. */
function withoutSharedWords(names: string[]): string[] {
  const [, before = '', after = ''] = /^(\D*)\d.*?(\D*)$/.exec(names[0] ?? '') ?? [];
  const isShared = names.every((name) => name.startsWith(before) && name.endsWith(after));
  return isShared ? names.map((name) => name.slice(before.length, name.length - after.length)) : names;
}

/** Whether months without a year follow one another, as those of a fiscal year do from April to March. */
const runOn = (times: Time[]): boolean =>
  times.every(({ year, month }, index) => !year && (!index || month === (times[index - 1].month! % 12) + 1));

/** A number for each name by which it is sorted. Without any sign of time, it is the place in the data. */
function ranksOf(names: string[]): number[] {
  const cores = withoutSharedWords(names);
  const times = timesOf(names) ?? timesOf(cores);
  if (times && !runOn(times)) return times.map(rankOf);
  return !times && names.every((name) => Number.isFinite(+name)) ? names.map(Number) : names.map((_, place) => place);
}

/** The periods that some cells name. With a unit, dates are gathered into it, and it is undefined if they are no dates. */
export function periodsOf(cells: Iterable<unknown>, unit?: PeriodUnit): Periods | undefined {
  const texts = new Map<unknown, string>();
  for (const cell of cells) if (!texts.has(cell)) texts.set(cell, cellAsText(cell));
  const written = [...new Set(texts.values())].filter(Boolean);
  const gathered = unit ? timesOf(written)?.map((time) => nameIn(unit, time)) : written;
  if (!gathered?.every((name) => name !== undefined)) return undefined;

  const distinct = [...new Set(gathered)];
  const ranks = ranksOf(distinct);
  const names = [...distinct.keys()].sort((a, b) => ranks[a] - ranks[b]).map((place) => distinct[place]);
  const places = new Map(names.map((name, place) => [name, place]));
  const byText = new Map(written.map((text, index) => [text, places.get(gathered[index])!]));
  // Where the months or the days are all the same, either reading gives the same order.
  const varies = (part: number): boolean => new Set(written.map((text) => +text.split(/\D+/)[part])).size > 1;
  const isAmbiguous =
    unit !== 'year' && areAmbiguous(written) && (unit ? varies(0) || varies(1) : varies(0) && varies(1));
  return { names, placeOf: (cell) => byText.get(texts.get(cell) ?? cellAsText(cell)) ?? -1, isAmbiguous };
}

/** The columns that `period-columns` names, in their true order. */
export const periodColumnsOf = ({ periodColumns }: RowOptions): string[] =>
  periodsOf(groupFields(periodColumns))!.names;
