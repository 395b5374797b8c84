import { nothing, type Datum, type Field, type Getter } from './options.js';
import { plainDatum } from './packed-rows.js';
import { DataError, listOf, quote } from './problems.js';

const SAMPLE = 300;

export const isDatum = (value: unknown): value is Datum =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A name without regard to case or surrounding spaces. */
export const looseName = (name: string): string => name.trim().toLowerCase().normalize('NFC');

/** An engine reads a field whose name is in the code several times faster than one whose name is in a variable. */
const USUAL = new Map<string, Getter>([
  ['id', (datum) => datum.id],
  ['parent', (datum) => datum.parent],
  ['name', (datum) => datum.name],
  ['value', (datum) => datum.value],
  ['size', (datum) => datum.size],
  ['children', (datum) => datum.children],
]);

function firstOf(keys: string[]): Getter {
  // Every object inherits some names, such as "constructor".
  if (keys.some((key) => key in Object.prototype))
    return (datum) => datum[keys.find((key) => Object.hasOwn(plainDatum(datum), key)) ?? ''];
  const [first, ...rest] = keys;
  const get = USUAL.get(first) ?? ((datum: Datum) => datum[first]);
  if (!rest.length) return get;
  const next = firstOf(rest);
  return (datum) => {
    const value = get(datum);
    return value == null || value === '' ? (next(datum) ?? value) : value;
  };
}

function inEach(list: unknown[], get: Getter): unknown[] | undefined {
  const found = list.filter(isDatum).flatMap((datum) => get(datum) ?? []);
  return found.length ? found : undefined;
}

/** The field names of some records, learnt from a sample: the first few hundred, and as many spread over the rest. */
export class Schema {
  readonly sample: Datum[] = [];
  readonly #records: readonly unknown[];
  /** Each loose name with its spellings. */
  readonly #names = new Map<string, string[]>();

  constructor(records: readonly unknown[], columns: readonly string[] = []) {
    this.#records = records;
    const stride = Math.ceil(records.length / SAMPLE) | 1;
    for (let i = 0; i < records.length; i += i < SAMPLE ? 1 : stride) {
      const record = records[i];
      if (isDatum(record)) this.sample.push(record);
    }
    const keys = new Set(columns);
    for (const datum of this.sample) for (const key in datum) keys.add(key);
    for (const key of keys) this.#names.set(looseName(key), [...this.spellings(key), key]);
  }

  /** The sample is all there is. */
  get isWhole(): boolean {
    return this.#records.length <= SAMPLE;
  }

  get names(): string[] {
    return [...this.#names.values()].flat();
  }

  spellings(name: string): string[] {
    return this.#names.get(looseName(name)) ?? [];
  }

  /** The name under which a field can be written. Undefined for a function. */
  keyOf(field: Field | undefined): string | undefined {
    return typeof field === 'string' ? (this.spellings(field)[0] ?? field.trim()) : undefined;
  }

  has(names: readonly string[]): boolean {
    return names.some((name) => this.#names.has(looseName(name)));
  }

  /** Reads the field, or else the first of the default names that a datum has. */
  getter(field: Field | null | undefined, defaults: readonly string[] = []): Getter {
    if (typeof field === 'function') return (datum) => field(plainDatum(datum));
    if (!field) {
      const keys = defaults.flatMap((name) => (this.has([name]) ? this.spellings(name) : [name]));
      return keys.length ? firstOf(keys) : nothing;
    }
    if (this.has([field])) return firstOf(this.spellings(field));
    const dot = field.indexOf('.');
    if (dot < 1) return firstOf([field.trim()]);
    const outer = this.getter(field.slice(0, dot));
    const inner = new Schema(this.sample.flatMap(outer)).getter(field.slice(dot + 1));
    return (datum) => {
      const value = outer(datum);
      if (typeof value !== 'object' || !value) return datum[field];
      // A name reaches through a list into each of its objects, and a number picks one of them.
      return inner(value) ?? (Array.isArray(value) ? inEach(value, inner) : undefined);
    };
  }

  /** A message if the attribute names a field that no record has. */
  missing(attribute: string, field: Field | null | undefined): string | undefined {
    if (!field || typeof field === 'function' || this.has([field]) || !this.names.length) return undefined;
    const get = this.getter(field);
    if (this.#records.some((record) => isDatum(record) && get(record) !== undefined)) return undefined;
    return `${attribute} names ${quote(field.trim())}, which the data does not have. Its fields are ${listOf(this.names)}.`;
  }

  /** Reads a field without which there is no hierarchy. */
  required(attribute: string, field: Field | null | undefined, defaults?: readonly string[]): Getter {
    const message = this.missing(attribute, field);
    if (message) throw new DataError('unknown-field', message);
    return this.getter(field, defaults);
  }
}

/** Text, a number or the like, as a cell of a table would hold. */
export const isCell = (value: unknown): boolean => typeof value !== 'object' || value === null || value instanceof Date;
