import type { Datum, ReadOptions } from '../../../data/options.js';
import { toDatum } from '../../../data/packed-rows.js';
import type { ProblemLog } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import { checkCells } from '../../../read/limits.js';
import { inChunks, type Task } from '../../../task.js';
import { countFilled, findHeader, firstSampledLine, SAMPLE_ROWS, type GridRow } from './header.js';

/** Reads rows that are already split into cells: a sheet, or a Markdown table. */
export function* readGrid(
  grid: GridRow[],
  options: ReadOptions,
  log: ProblemLog,
  isPercent?: (column: number) => boolean,
): Task<Records> {
  const from = firstSampledLine(options);
  const sample: GridRow[] = [];
  for (const row of grid) {
    if (row.line >= from && countFilled(row.cells)) sample.push(row);
    if (sample.length === SAMPLE_ROWS) break;
  }
  if (!sample.length && !from) return { value: [] };
  const { columns, isHeadless, isData, leftOut } = findHeader(sample, options, log);
  const rows: Datum[] = [];
  const lines: number[] = [];
  let beyond = 0;
  yield* inChunks(0, grid.length, (start, end) => {
    for (const { cells, line } of grid.slice(start, end)) {
      if (!isData(cells, line)) continue;
      const isBeyond = cells.length > columns.length && countFilled(cells.slice(columns.length)) > 0;
      if (isBeyond) beyond++;
      if (isBeyond && !countFilled(cells.slice(0, columns.length))) continue;
      checkCells(rows.push(toDatum(columns, cells)) * columns.length, options);
      lines.push(line);
    }
  });
  const percentColumns = columns.filter((name, column) => name && isPercent?.(column));
  return {
    value: rows,
    leftOut: [leftOut, { count: beyond, things: 'cells in a column without a header', advice: 'Give it one.' }],
    lines,
    columns: columns.filter(Boolean),
    ...(percentColumns.length && { percentColumns }),
    isHeadless,
    start: sample[0].cells.filter((cell) => cell != null).join(', '),
  };
}
