import { cached } from '../../../cached.js';
import { isMissing, isNumber } from '../../../data/numbers.js';
import { DEFAULT_NAMES, namedColumns, type Datum, type Getter, type ReadContext } from '../../../data/options.js';
import { looseName, type Schema } from '../../../data/schema.js';
import type { Task } from '../../../task.js';
import type { Candidate } from './candidate.js';
import { NAMED } from './names.js';

/** A column as a sample of the rows shows it. */
export interface SampledColumn {
  name: string;
  get: Getter;
  /** Those that are not missing, in the order of the rows. */
  cells: unknown[];
  /** The share of the rows that have a cell. */
  filled: number;
  distinct: number;
  kind: 'number' | 'text' | 'date' | 'other';
}

const DATE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?\/\d\d?\/\d\d|\d\d?:\d\d)(?:$|[ T:]\d)/;
/** What a spreadsheet or a program writes where it could not work a number out. */
const FAILED_NUMBER = /^(?:#[A-Z/0]+[!?]|[-+]?(?:nan|inf|infinity))$/i;
const ADDRESS = /^(?:https?:|www\.)|^\S+@\S+$/i;
const FLAG = /^(?:true|false|yes|no|[-+=*/ ]+)$/i;
const CODE = /^(?:\S*\d\S*|[A-Z]{1,5}|\w\w?)$/;

/** Whether all pass but a few odd ones: a tenth, or one of four and more. */
export function nearlyAll<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  const odd = items.length - items.filter(test).length;
  return odd <= Math.max(items.length / 10, items.length > 3 ? 1 : 0);
}

export const shareOf = <Item>(items: Item[], test: (item: Item, index: number) => boolean): number =>
  items.filter(test).length / (items.length || 1);

export const isYear = (cell: unknown): boolean => /^(?:18|19|20)\d\d$/.test(String(cell));

function kindOf(name: string, cells: unknown[]): SampledColumn['kind'] {
  // One word among numbers, however often it comes, is how the table says that there is none.
  const hasOneWord = new Set(cells.filter((cell) => !isNumber(cell))).size === 1 && new Set(cells).size > 10;
  if ((NAMED.amount(name) || hasOneWord) && shareOf(cells, isNumber) > 0.5) return 'number';
  if (cells.some(isNumber) && nearlyAll(cells, (cell) => isNumber(cell) || FAILED_NUMBER.test(String(cell))))
    return 'number';
  if (nearlyAll(cells, (cell) => typeof cell === 'string' && DATE.test(cell))) return 'date';
  return cells.every((cell) => typeof cell === 'string' || typeof cell === 'number') ? 'text' : 'other';
}

/** Undefined if the sample has no cell in it. Dots in the name reach into objects. */
export function sampleColumn(schema: Schema, name: string): SampledColumn | undefined {
  const get = schema.getter(name);
  const cells = schema.sample.map(get).filter((cell) => !isMissing(cell));
  const filled = cells.length / schema.sample.length;
  return cells.length
    ? { name, get, cells, filled, distinct: new Set(cells).size, kind: kindOf(name, cells) }
    : undefined;
}

const sampled = new WeakMap<Schema, SampledColumn[]>();

export const columnsOf = (schema: Schema): SampledColumn[] =>
  cached(sampled, schema, () =>
    // Another spelling of the same name is the same column.
    schema.names
      .filter((name) => schema.spellings(name)[0] === name)
      .flatMap((name) => sampleColumn(schema, name) ?? []),
  );

/** Whether a column holds text to show, and not addresses, flags or signs. */
export const holdsText = ({ kind, cells }: SampledColumn): boolean =>
  kind === 'text' &&
  !cells.every((cell) => FLAG.test(String(cell))) &&
  shareOf(cells, (cell) => ADDRESS.test(String(cell))) < 0.5;

/** Whether it holds names, which are shorter than sentences. */
export const holdsNames = (column: SampledColumn): boolean =>
  holdsText(column) && column.cells.join('').length <= column.cells.length * 80;

/** Whether it holds codes such as "A17" or "FIN", which tell things apart but say little. */
export function holdsCodes({ cells }: SampledColumn): boolean {
  const texts = cells.map(String);
  // Names such as "libc6" and "python3-yaml" have digits too, but differ in their words and in their length.
  const words = new Set(texts.filter((text) => /[g-z]{2}/.test(text)).map((text) => text.replace(/\d/g, '')));
  const areWords = words.size * 2 > texts.length && new Set(texts.map(({ length }) => length)).size > 3;
  return !areWords && nearlyAll(texts, (text) => CODE.test(text));
}

/** The columns that no option names, and that are not the value by their name. */
export function freeColumns(schema: Schema, options: ReadContext): SampledColumn[] {
  const taken = new Set([...namedColumns(options), ...(options.valueField ? [] : DEFAULT_NAMES.value)].map(looseName));
  return columnsOf(schema).filter(({ name }) => !taken.has(looseName(name)));
}

/** Rows whose structure is to be found. */
export interface Table {
  rows: Datum[];
  schema: Schema;
  options: ReadContext;
  columns: SampledColumn[];
  free: SampledColumn[];
  /** Its columns have no names of their own. */
  isHeadless: boolean;
  /** Without a structure, the rows would be drawn as a flat list. Otherwise they would be refused. */
  readsAsList: boolean;
}

/** Looks at a sample of the rows, and only then at all of them. */
export type Inference = (table: Table) => Task<Candidate[]>;
