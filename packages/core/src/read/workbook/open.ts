import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { isoDate } from '../../data/numbers.js';
import type { ReadOptions } from '../../data/options.js';
import { DataError, toProblem } from '../../data/problems.js';
import { runInSlices, type Job } from '../../slices.js';
import { checkSheetCells } from '../limits.js';
import { survey, type CellRange, type SheetSurvey } from './survey.js';
import { unpack } from './unpack.js';
import { Workbook, type Sheet } from './workbook.js';

// This file and its libraries are loaded when the first workbook arrives.

/** Text that is merged downwards holds for each of its rows. A number does not, or it would be counted again. */
function fillMerged(rows: unknown[][], { top, left, bottom }: CellRange): void {
  const cell = rows[top]?.[left];
  // In the first column, a number is a group such as a year.
  if (typeof cell !== 'string' && left > 0) return;
  for (let row = top + 1; row <= bottom && row < rows.length; row++) rows[row][left] = cell;
}

function toSheet(name: string, rows: unknown[][] = [], { isHidden, merged }: SheetSurvey): Sheet {
  for (const cells of rows) {
    cells.forEach((cell, column) => {
      if (cell instanceof Date) cells[column] = isoDate(cell);
    });
  }
  for (const range of merged) fillMerged(rows, range);
  return { name, isHidden, rows };
}

export async function openWorkbook(archive: Uint8Array, limits: ReadOptions, job: Job): Promise<Workbook> {
  try {
    const files = await runInSlices(unpack(archive, limits), job);
    if (!files['xl/workbook.xml'])
      throw new DataError('workbook', 'This archive is no Excel workbook (.xlsx). Open it and save as CSV.');
    const surveys = await runInSlices(survey(files), { signal: job.signal });
    checkSheetCells(
      surveys.reduce((sum, { area }) => sum + area, 0),
      limits,
    );
    // The library takes an archive. One without compression it unpacks with no worker, which a page's policy may forbid.
    const sheets = await readXlsxFile(zipSync(files, { level: 0 }).buffer as ArrayBuffer);
    return new Workbook(sheets.map(({ sheet, data }, index) => toSheet(sheet, data, surveys[index])));
  } catch (error) {
    if (error instanceof DataError || job.signal.aborted) throw error;
    const { message } = toProblem(error, 'workbook', 'The workbook is damaged');
    throw new DataError('workbook', `${message.replace(/\.$/, '')}. Open it and save it again, or save as CSV.`);
  }
}
