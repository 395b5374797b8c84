import { isMissing, isNumber } from '../../data/numbers.js';
import type { Datum, Getter, ReadContext } from '../../data/options.js';
import type { DataShape } from '../../data/reading.js';
import type { Schema } from '../../data/schema.js';
import type { Task } from '../../task.js';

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

const DATE = /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:19|20)\d\d|\d\d?\/\d\d?\/\d\d)(?:$|[ T]\d)/;
/** What a spreadsheet or a program writes where it could not work a number out. */
const FAILED_NUMBER = /^(?:#[A-Z/0]+[!?]|[-+]?(?:nan|inf|infinity))$/i;
/** A stray word does not turn a column of numbers into text. */
const MOSTLY = 0.9;

function kindOf(cells: unknown[]): SampledColumn['kind'] {
  const isMostly = (test: (cell: unknown) => boolean): boolean => cells.filter(test).length >= cells.length * MOSTLY;
  if (cells.some(isNumber) && isMostly((cell) => isNumber(cell) || FAILED_NUMBER.test(String(cell)))) return 'number';
  if (isMostly((cell) => typeof cell === 'string' && DATE.test(cell))) return 'date';
  return cells.every((cell) => typeof cell === 'string' || typeof cell === 'number') ? 'text' : 'other';
}

export function columnsOf(schema: Schema): SampledColumn[] {
  return schema.names.flatMap((name) => {
    // Another spelling of the same name is the same column.
    if (schema.spellings(name)[0] !== name) return [];
    const get = schema.getter(name);
    const cells = schema.sample.map(get).filter((cell) => !isMissing(cell));
    const filled = cells.length / schema.sample.length;
    return cells.length ? [{ name, get, cells, filled, distinct: new Set(cells).size, kind: kindOf(cells) }] : [];
  });
}

/** Rows whose structure is to be found. */
export interface Table {
  rows: Datum[];
  schema: Schema;
  options: ReadContext;
  columns: SampledColumn[];
  /** The columns that no option names, and that are not the value by their name. */
  free: SampledColumn[];
  /** Without a structure, the rows would be drawn as a flat list. Otherwise they would be refused. */
  readsAsList: boolean;
}

/** A structure that the rows may have. */
export interface Guess {
  shape: DataShape;
  options: ReadContext;
  /** Nothing else explains the data. A guess that is not proven is only offered. */
  isProven: boolean;
  /** What was seen, as a sentence. */
  reason: string;
  /** Rows for nodes that are named but not listed. */
  addedRows?: Datum[];
}

/** Looks at a sample of the rows, and only then at all of them. Its guesses come best first. */
export type Inference = (table: Table) => Task<Guess[]>;
