import type { Datum, ReadOptions } from '../../../data/options.js';
import { toDatum } from '../../../data/packed-rows.js';
import type { ProblemLog } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import { inChunks, type Task } from '../../../task.js';
import { countFilled, findHeader, firstSampledLine, SAMPLE_ROWS, type GridRow } from './header.js';

/** Reads rows that are already split into cells: a sheet, or a Markdown table. */
export function* readGrid(grid: GridRow[], options: ReadOptions, log: ProblemLog): Task<Records> {
  const from = firstSampledLine(options);
  const sample: GridRow[] = [];
  for (const row of grid) {
    if (row.line >= from && countFilled(row.cells)) sample.push(row);
    if (sample.length === SAMPLE_ROWS) break;
  }
  if (!sample.length && !from) return { value: [] };
  const { columns, isHeadless, isData } = findHeader(sample, options, log);
  const rows: Datum[] = [];
  const lines: number[] = [];
  yield* inChunks(0, grid.length, (start, end) => {
    for (const { cells, line } of grid.slice(start, end)) {
      if (!isData(cells, line)) continue;
      rows.push(toDatum(columns, cells));
      lines.push(line);
    }
  });
  return {
    value: rows,
    lines,
    columns: columns.filter(Boolean),
    isHeadless,
    start: sample[0].cells.filter((cell) => cell != null).join(', '),
  };
}
