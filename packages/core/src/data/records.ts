import type { ReadOptions, ValueUnit } from './options.js';
import type { Hint } from './reading.js';

/** A part of the input that is in no node. */
export interface Omission {
  count: number;
  /** What was counted, in the plural, such as `records in "towns"`. */
  things: string;
  /** What would bring it in, as a sentence. */
  advice?: string;
}

/** Data on its way to a tree: text, objects or rows, with what its format says of it. */
export interface Records {
  value: unknown;
  /** As in `Reading`. Absent if it is that of the records which these came from. */
  format?: string;
  leftOut?: Omission[];
  /** The line in the file on which each row starts. */
  lines?: number[];
  /** The header, if the data is a table. */
  columns?: string[];
  delimiter?: string;
  /** The columns in which digits are written as ="007", so that a spreadsheet keeps them as text. */
  textColumns?: string[];
  /** The columns whose numbers the file shows as percentages. */
  percentColumns?: string[];
  /** The table has no header, so the names of its columns are made up. */
  isHeadless?: boolean;
  /** The first row, as the file has it, for messages. */
  start?: string;
  /** Keys have named its groups, and the records in them may have their names in any field. */
  hasKeyedGroups?: boolean;
  /** It was split into cells, but does not look like a table. */
  isProse?: boolean;
  /** It is a listing of sizes in which parents hold totals. */
  totals?: boolean;
  /** Its values were rounded to a few digits, as by `du -h`. */
  isRounded?: boolean;
  /** What its values count, where the format says so. */
  unit?: ValueUnit;
  /** Present if it says whether its links have a direction. */
  isDirected?: boolean;
  /** An end of a link that is a number is the place of a node, even where nodes have ids. */
  numbersAreIndices?: boolean;
  /** Options that the format implies. Those of the page go first. */
  options?: ReadOptions;
  hints?: Hint[];
}
