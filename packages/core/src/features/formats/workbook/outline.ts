import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { agreement } from '../infer/totals/members.js';
import { familiesIn, isIndented, withLevels, withStaircase } from '../tables/indents.js';

const agrees = agreement(false);

/** The order that puts each summary, which stands below its group, above it. */
function summariesFirst(levels: number[]): number[] {
  const done: { level: number; rows: number[] }[] = [];
  levels.forEach((level, row) => {
    const group = done.splice(done.findLastIndex((each) => each.level <= level) + 1);
    done.push({ level, rows: [row].concat(...group.map(({ rows }) => rows)) });
  });
  return done.flatMap(({ rows }) => rows);
}

/** With the rows in an order in which each summary is above its group: how many summaries there are, and what they hold. */
function summariesIn(
  rows: Datum[],
  levels: number[],
  columns: string[],
): { count: number; sums: number; empty: number } {
  const families = [...familiesIn(levels)];
  const sumOf = (parts: number[], name: string): number =>
    parts.reduce((sum, part) => sum + (+rows[part][name] || 0), 0);
  const holdsSum = ([row, parts]: [number, number[]]): boolean =>
    columns.some((name) => agrees({ amount: Math.abs(rows[row][name]) }, Math.abs(sumOf(parts, name)), parts.length));
  const isEmpty = ([row]: [number, number[]]): boolean => columns.every((name) => typeof rows[row][name] !== 'number');
  return { count: families.length, sums: families.filter(holdsSum).length, empty: families.filter(isEmpty).length };
}

/** The table of a sheet with a column of levels, if its rows are grouped or its names indented. */
export function withOutline(records: Records, sheetRows: { line: number; level: number; indent: number }[]): Records {
  const { lines = [], columns = [] } = records;
  const byLine = new Map(sheetRows.map((row) => [row.line, row]));
  const [levels, indents] = (['level', 'indent'] as const).map((name) => lines.map((line) => byLine.get(line)![name]));
  const withoutGroups = (): Records => (isIndented(indents) ? withLevels(records, indents) : withStaircase(records));
  if (levels.every((level) => level === levels[0])) return withoutGroups();

  const [above, below] = [[...levels.keys()], summariesFirst(levels)].map((order) => {
    const inOrder = <Item>(list: Item[]): Item[] => order.map((row) => list[row]);
    const value = inOrder(records.value as Datum[]);
    return {
      table: { ...records, value, lines: inOrder(lines) },
      levels: inOrder(levels),
      ...summariesIn(value, inOrder(levels), columns),
    };
  });
  // A sheet can say where its summaries are, but most leave that at its default whichever way they have it.
  const chosen = (below.sums - above.sums || levels[0] - levels.at(-1)!) > 0 ? below : above;
  // A few rows of a flat table may be grouped only to fold them away.
  const isFolded = !chosen.sums && !chosen.empty && chosen.count * 2 < levels.filter((level) => !level).length;
  return isFolded ? withoutGroups() : withLevels(chosen.table, chosen.levels);
}
