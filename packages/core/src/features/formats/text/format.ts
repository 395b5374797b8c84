import type { ReadOptions } from '../../../data/options.js';
import { DataError, quote, type ProblemLog } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import type { Task } from '../../../task.js';
import { CHANCE, DECLARED, type Evidence } from '../candidate.js';

/** What a format is recognised by, and read with. */
export interface TextInput {
  text: string;
  /** The first lines that are not blank. */
  head: string[];
  options: ReadOptions;
  log: ProblemLog;
}

/** How sure a format is that a text is its own. */
export const CERTAINTY = {
  /** It could be cut up in this way, as most text can. */
  possible: { chance: CHANCE.even },
  /** Its lines have the form, which other text may have too. */
  likely: { chance: CHANCE.some },
  /** Its lines have marks that other text hardly has. */
  marked: {},
  /** It has marks that nothing else has. */
  sure: DECLARED,
} satisfies Record<string, Evidence>;

export interface Match {
  name: string;
  certainty: Evidence;
  /** Reading starts when this is run. */
  records: Task<Records>;
}

/** Undefined if the text lacks the format's marks. */
export type Format = (input: TextInput) => Match | undefined;

export const unknownText = (start: string): DataError =>
  new DataError(
    'no-hierarchy',
    `The text that starts with ${quote(start.trim())} is not a table, JSON, an indented outline or a list of paths. Give the data as CSV with a header, or as JSON. If a table starts further down, set header-row.`,
  );

/** Permissions, a hash, a status letter, a line number, or a gap between columns: what tools print beside a name. */
const OTHER_COLUMNS = /^(?:[-dlbcps][-rwxsStT]{9}\S?|[\da-f]{32,}|[ACDMRU?!]{1,2}(?=\s+\S*[/.]))\s|\S {2,}\S|:\d+:/;

/** Whether names have more beside them than a format has read, so that it would show something else as a name. */
export const haveOtherColumns = (names: string[]): boolean =>
  names.filter((name) => OTHER_COLUMNS.test(name.trim())).length * 2 > names.length;

const HEAD = { characters: 2 ** 16, lines: 60 };

export function headOf(text: string): string[] {
  const lines = text.slice(0, HEAD.characters).split(/[\r\n]+/);
  // The last line of a longer text is cut short.
  if (text.length > HEAD.characters && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim()).slice(0, HEAD.lines);
}
