import type { ReadOptions } from './options.js';
import type { Hint } from './reading.js';

/** Parsed data whose shape is not yet known. */
export interface Records {
  value: unknown;
  /** The line in the file on which each row starts. */
  lines?: number[];
  /** The header, if the data is a table. */
  columns?: string[];
  delimiter?: string;
  /** The columns in which digits are written as ="007", so that a spreadsheet keeps them as text. */
  textColumns?: string[];
  /** The table has no header, so the names of its columns are made up. */
  isHeadless?: boolean;
  /** The first row, as the file has it, for messages. */
  start?: string;
  /** It was split into cells, but does not look like a table. */
  isProse?: boolean;
  /** It is a listing of sizes in which parents hold totals. */
  totals?: boolean;
  /** Its values were rounded to a few digits, as by `du -h`. */
  isRounded?: boolean;
  /** What its values count, where the format says so. */
  unit?: 'bytes';
  /** An end of a link that is a number is the place of a node, even where nodes have ids. */
  numbersAreIndices?: boolean;
  /** The sheets of its workbook that have a table. */
  sheets?: string[];
  /** Options that the format implies. Those of the page go first. */
  options?: ReadOptions;
  hints?: Hint[];
}
