import { cached } from '../../../cached.js';
import { isMissing, isNumber, isWord } from '../../../data/numbers.js';
import {
  DEFAULT_NAMES,
  namedColumns,
  NAMING,
  type Datum,
  type Getter,
  type ReadContext,
} from '../../../data/options.js';
import { looseName, Schema } from '../../../data/schema.js';
import { objectRows } from '../../../read/rows.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Task } from '../../../task.js';
import type { Candidate } from '../candidate.js';
import { isMadeUp } from '../tables/header.js';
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
/** True and false as spreadsheets write them in their languages, yes and no, and signs. */
const FLAG =
  /^(?:true|false|vrai|faux|wahr|falsch|verdadei?ro|vero|falso|(?:on)?waar|истина|ложь|yes|no|oui|non|ja|nein|nee|s[ií]|sim|não|да|нет|[-+=*/ ]+)$/i;
const CODE = /^(?:\S*\d\S*|\P{L}*|[A-Z]{1,5}|\w\w?)$/u;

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
  if (nearlyAll(cells, (cell) => cell instanceof Date || (typeof cell === 'string' && DATE.test(cell)))) return 'date';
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

/** Whether a text is a UUID or a hash, which tells a reader nothing. */
export const isOpaque = (cell: unknown): boolean => /^(?=.*\d)[\da-f-]{24,}$/i.test(String(cell));

/** The columns that no option names, and that are not the value by their name. */
export function freeColumns(schema: Schema, options: ReadContext): SampledColumn[] {
  const taken = new Set([...namedColumns(options), ...(options.valueField ? [] : DEFAULT_NAMES.value)].map(looseName));
  return columnsOf(schema).filter(({ name }) => !taken.has(looseName(name)));
}

/** A list of objects whose structure is to be found. Only a sample is looked at until `rows` is read. */
export class Table {
  readonly builder: TreeBuilder;
  /** As it came, with any entries that are no objects. */
  readonly list: readonly unknown[];
  readonly schema: Schema;
  readonly options: ReadContext;
  #rows?: Datum[];
  #free?: SampledColumn[];

  constructor(builder: TreeBuilder, list: readonly unknown[]) {
    this.builder = builder;
    this.list = list;
    this.schema = new Schema(list, builder.records.columns);
    this.options = builder.options;
  }

  get rows(): Datum[] {
    this.#rows ??= objectRows(this.builder, this.list);
    return this.#rows;
  }

  get columns(): SampledColumn[] {
    return columnsOf(this.schema);
  }

  get free(): SampledColumn[] {
    this.#free ??= freeColumns(this.schema, this.options);
    return this.#free;
  }

  /** Its columns have no names of their own. */
  get isHeadless(): boolean {
    return !!this.builder.records.isHeadless;
  }

  /** The names of the columns that hold words, those with the fewest distinct cells first. */
  get textColumns(): string[] {
    const isText = ({ cells, kind, name }: SampledColumn): boolean =>
      kind !== 'date' && !isMadeUp(name) && shareOf(cells, (cell) => typeof cell === 'string' && isWord(cell)) > 0.5;
    const columns = this.columns.filter(isText);
    return columns.sort((a, b) => a.distinct - b.distinct).map(({ name }) => name);
  }

  /** Named things are a forest of leaves, unless they are a table whose other columns were surely meant to be used. */
  get readsAsList(): boolean {
    const { options, schema } = this;
    const isTable = !!this.builder.records.columns;
    if (!options.labelField && !options.idField && !schema.has(NAMING))
      return !isTable && schema.has([...DEFAULT_NAMES.value, ...DEFAULT_NAMES.children]);
    return !!options.labelField || options.under !== undefined || !isTable || this.textColumns.length < 2;
  }
}

/** Offers structures for a table. It looks at a sample of the rows, and only then at all of them. */
export type Inference = (table: Table) => Task<Candidate[]> | Candidate[];
