import { toNumber } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { labelColumn, labelOption } from './label.js';
import { NAMED } from './names.js';
import type { Guess, Inference, SampledColumn, Table } from './table.js';

/** Whether the first is the least, and none is more than one deeper than the one before. */
function isOutline(depths: number[]): boolean {
  const [top] = depths;
  const isStep = (depth: number, index: number): boolean => depth >= top && (!index || depth <= depths[index - 1] + 1);
  return (top === 0 || top === 1) && depths.every(isStep) && depths.some((depth) => depth > top);
}

/** The chance that the same numbers in a random order would pass. */
function chanceOf(depths: number[]): number {
  const atMost = (limit: number): number => depths.filter((depth) => depth <= limit).length / depths.length;
  return depths.slice(0, -1).reduce((chance, depth) => chance * atMost(depth + 1), 1);
}

/** Whether, in some column, each row that has deeper ones under it holds their sum. */
function sumsAgree({ rows, columns }: Table, depths: number[], depthColumn: SampledColumn): boolean {
  const agreesIn = ({ get }: SampledColumn): boolean => {
    const amounts = depths.map((_, row) => toNumber(get(rows[row]), '.') ?? 0);
    let checked = 0;
    for (const [row, depth] of depths.entries()) {
      let end = row + 1;
      while (depths[end] > depth) end++;
      const parts = amounts.slice(row + 1, end).filter((_, index) => depths[row + 1 + index] === depth + 1);
      // The sample may end in the middle of a branch.
      if (!parts.length || (end === depths.length && end < rows.length)) continue;
      if (Math.abs(parts.reduce((sum, part) => sum + part) - amounts[row]) > 1e-6) return false;
      if (parts.length > 1 && amounts[row] >= 10) checked++;
    }
    return checked > 0;
  };
  return columns.some((column) => column !== depthColumn && column.kind === 'number' && agreesIn(column));
}

/** A column with each row's level in an outline, as project plans and bills of materials have. */
export const inferDepths: Inference = function* (table) {
  const { rows, free } = table;
  const guesses: Guess[] = [];
  for (const column of free.filter(({ kind }) => kind === 'number')) {
    const depthsIn = (some: Datum[]): number[] => some.flatMap((row) => toNumber(column.get(row), '.') ?? []);
    const head = depthsIn(rows.slice(0, 200));
    if (!head.every(Number.isInteger) || !isOutline(head) || !labelColumn(table, [column])) continue;
    yield undefined;
    if (!isOutline(depthsIn(rows))) continue;
    // Numbers that only rise are a rank, or what the table is sorted by.
    const comesBack = head.some((depth, index) => depth < head[index - 1]);
    const isRunning = new Set(head).size === head.length;
    const isNamed = NAMED.level(column.name);
    if (!isNamed && (isRunning || NAMED.amount(column.name))) continue;
    const hasOneTop = head.lastIndexOf(head[0]) === 0;
    const isProven = isNamed
      ? comesBack || hasOneTop
      : (comesBack && chanceOf(head) < 1e-4) || sumsAgree(table, head, column);
    if (!isProven && !comesBack) continue;
    const options = { depthField: column.name, ...labelOption(table, [column]) };
    guesses.push({
      shape: 'depths',
      options,
      isProven,
      reason: `${quote(column.name)} could be the level of each row in an outline.`,
    });
  }
  return guesses;
};
