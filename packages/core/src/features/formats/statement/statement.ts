import type { Task } from '../../../task.js';
import type { StatementLine } from './line.js';
import { findSumsAbove } from './sums-above.js';
import { findTotalsBelow, type Totals } from './totals-below.js';

/** A long run of names without amounts is no ladder of headings. */
const MOST_LEVELS = 50;
/** The heading of a group that holds a line is looked for among so many lines above it. */
const MOST_SPAN = 1000;

export interface Statement extends Totals {
  lines: StatementLine[];
  /** By line: that of its heading, or -1. */
  parents: Int32Array;
  /** By line: the one after its group, where a sum shows how far that reaches. Otherwise 0. */
  ends: Int32Array;
}

/** A heading that no total closes lasts until the next of its rank. Of several in a row, each is a rank above the next. */
function parentsIn(lines: StatementLine[], ends: Int32Array): Int32Array {
  const ranks = new Int32Array(lines.length + 1);
  // Where totals close the groups, a name without one, directly above such a group, is an item that has no amount.
  const standsAlone = (line: number): boolean =>
    !ends[line] && ends[line + 1] > 0 && ends.subarray(Math.max(0, line - MOST_SPAN), line).some((end) => end > line);
  for (let line = lines.length - 1; line >= 0; line--)
    if (lines[line].isBare && !standsAlone(line)) ranks[line] = ranks[line + 1] + 1;
  const open: number[] = [];
  return ends.map((end, line) => {
    const ended = open.findIndex((heading) => ends[heading] && ends[heading] <= line);
    if (ended >= 0) open.length = ended;
    while (open.length && !ends[open.at(-1)!] && ranks[open.at(-1)!] <= ranks[line]) open.pop();
    const parent = open.at(-1) ?? -1;
    if ((end || ranks[line]) && open.length < MOST_LEVELS) open.push(line);
    return parent;
  });
}

export function* statementOf(lines: StatementLine[], findsTotals = true): Task<Statement> {
  const ends = yield* findSumsAbove(lines);
  const found = findsTotals ? yield* findTotalsBelow(lines, ends) : { totals: new Set<number>(), wrong: [] };
  return { lines, parents: parentsIn(lines, ends), ends, ...found };
}
