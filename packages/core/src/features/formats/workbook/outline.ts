import type { Datum } from '../../../data/options.js';
import type { Records } from '../../../data/records.js';
import { isIndented, withLevels, withStaircase } from '../tables/indents.js';

/** The order that puts each summary, which stands below its group, above it. */
function summariesFirst(levels: number[]): number[] {
  const done: { level: number; rows: number[] }[] = [];
  levels.forEach((level, row) => {
    const group = done.splice(done.findLastIndex((each) => each.level <= level) + 1);
    done.push({ level, rows: [row].concat(...group.map(({ rows }) => rows)) });
  });
  return done.flatMap(({ rows }) => rows);
}

/** The table of a sheet with a column of levels, if its rows are grouped or its names indented. */
export function withOutline(records: Records, sheetRows: { line: number; level: number; indent: number }[]): Records {
  const { lines = [] } = records;
  const byLine = new Map(sheetRows.map((row) => [row.line, row]));
  const [levels, indents] = (['level', 'indent'] as const).map((name) => lines.map((line) => byLine.get(line)![name]));
  if (levels.every((level) => level === levels[0]))
    return isIndented(indents) ? withLevels(records, indents) : withStaircase(records);
  // A sheet can say where its summaries are, but most leave that at its default whichever way they have it.
  const areBelow = levels[0] > levels.at(-1)!;
  const order = areBelow ? summariesFirst(levels) : [...levels.keys()];
  const inOrder = <Item>(list: Item[]): Item[] => order.map((row) => list[row]);
  return withLevels({ ...records, value: inOrder(records.value as Datum[]), lines: inOrder(lines) }, inOrder(levels));
}
