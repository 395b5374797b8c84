import { cached } from '../../../cached.js';
import { isMissing, isWord } from '../../../data/numbers.js';
import type { Datum } from '../../../data/options.js';
import { plainDatum } from '../../../data/packed-rows.js';
import type { Records } from '../../../data/records.js';
import type { CellReader } from './cells.js';
import { SAMPLE_ROWS, type Header } from './header.js';

// A table can show its levels by indenting names, by grouping rows, or by a staircase of numbers. These become a column, which inference weighs.

const LEVEL_COLUMN = 'outline level';

/** Whether some indents look meant: many rows are further in than the first, and hardly any less far. */
export function isIndented(indents: number[]): boolean {
  const count = (test: (indent: number) => boolean): number => indents.filter(test).length;
  return (
    count((indent) => indent > indents[0]) >= indents.length * 0.3 &&
    count((indent) => indent < indents[0]) * 10 < indents.length
  );
}

/** The first column of delimited text whose words are indented by several spaces. One is a slip of the hand. */
export function indentedColumn(reader: CellReader, isData: Header['isData']): number | undefined {
  const rows: number[][] = [];
  while (rows.length < SAMPLE_ROWS && reader.advance()) {
    const cells = reader.cells();
    if (isData(cells, reader.rowLine))
      rows.push(cells.map((cell, column) => (isWord(cell) ? reader.indentOf(column) : 0)));
  }
  const column = rows[0]?.findIndex((_, index) => isIndented(rows.map((indents) => indents[index] >> 1)));
  return column >= 0 ? column : undefined;
}

/** The table with a column of levels, given the indent of each row in any unit. */
export function withLevels(records: Records, indents: number[]): Records {
  if (!indents.length || records.columns!.includes(LEVEL_COLUMN)) return records;
  const steps = [...new Set(indents)].sort((a, b) => a - b);
  const levels = new Map(steps.map((indent, index) => [indent, index + 1]));
  const value = (records.value as Datum[]).map((row, index) => ({
    ...plainDatum(row),
    [LEVEL_COLUMN]: levels.get(indents[index]),
  }));
  return { ...records, value, columns: [...records.columns!, LEVEL_COLUMN] };
}

/** The table with a column of levels, if each row has its outline number in one of the first columns, the deeper the later. */
export function withStaircase(records: Records): Records {
  const { columns = [] } = records;
  const rows = records.value as Datum[];
  const stepOf = (row: Datum): number => columns.findIndex((name) => !isMissing(row[name]));
  const head = columns.length > 2 ? rows.slice(0, SAMPLE_ROWS) : [];
  const stairs = columns.slice(0, Math.max(0, ...head.map(stepOf)) + 1);
  const hasOneNumber = (row: Datum): boolean =>
    /^\d[\d.]*$/.test(
      stairs
        .map((name) => row[name])
        .join(' ')
        .trim(),
    );
  const isStaircase = stairs.length > 1 && stairs.length < columns.length && head.every(hasOneNumber);
  return isStaircase ? withLevels(records, rows.map(stepOf)) : records;
}

/** For each row of an outline that has rows directly under it: those rows. */
export function familiesIn(levels: number[]): Map<number, number[]> {
  const open: number[] = [];
  const families = new Map<number, number[]>();
  levels.forEach((level, row) => {
    while (levels[open.at(-1)!] >= level) open.pop();
    if (open.length) cached(families, open.at(-1)!, (): number[] => []).push(row);
    open.push(row);
  });
  return families;
}
