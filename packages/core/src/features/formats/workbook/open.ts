import type { ReadOptions } from '../../../data/options.js';
import { DataError, quote, toProblem } from '../../../data/problems.js';
import { checkBytes, checkSheetCells } from '../../../read/limits.js';
import { runInSlices, type Job } from '../../../slices.js';
import type { Task } from '../../../task.js';
import { readFormats } from './cell-formats.js';
import { readSheet, readStrings } from './sheet.js';
import { unpack } from './unpack.js';
import { Workbook, type Sheet } from './workbook.js';
import { walkXml } from './xml.js';

// This file, and all that only it imports, is loaded when the first workbook arrives.

function* readWorkbook(archive: Uint8Array, limits: ReadOptions): Task<Workbook> {
  const files = yield* unpack(archive, limits);
  if (!files['xl/workbook.xml'])
    throw new DataError('workbook', 'This archive is no Excel workbook (.xlsx). Open it and save as CSV.');

  // The parts of a workbook, by their ids and by their types.
  const parts = new Map<string | undefined, Uint8Array | undefined>();
  yield* walkXml(files['xl/_rels/workbook.xml.rels'], {
    open(_, attribute) {
      const file = files[attribute('Target')?.replace(/^(?:\/xl\/|\.\/)?/, 'xl/') ?? ''];
      for (const key of [attribute('Id'), attribute('Type')?.replace(/.*\//, '')]) parts.set(key, file);
    },
  });
  const listed: { name: string; isHidden: boolean; id?: string }[] = [];
  let countsFrom1904 = false;
  yield* walkXml(files['xl/workbook.xml'], {
    open(tag, attribute) {
      if (tag === 'workbookPr') countsFrom1904 ||= /^(?:1|true)$/.test(attribute('date1904') ?? '');
      if (tag !== 'sheet') return;
      listed.push({
        name: attribute('name') ?? '',
        isHidden: /hidden/i.test(attribute('state') ?? ''),
        id: attribute('id'),
      });
    },
  });
  const strings = yield* readStrings(parts.get('sharedStrings') ?? files['xl/sharedStrings.xml']);
  const formats = yield* readFormats(parts.get('styles') ?? files['xl/styles.xml']);

  const sheets: Sheet[] = [];
  let cells = 0;
  const checkArea = (area: number): void => checkSheetCells(cells + area, limits);
  for (const { id, ...sheet } of listed) {
    const file = parts.get(id);
    if (!file) throw new Error(`The sheet ${quote(sheet.name)} is missing`);
    const content = yield* readSheet(file, { strings, formats, countsFrom1904, checkArea });
    cells += content.area;
    sheets.push({ ...sheet, ...content });
  }
  return new Workbook(sheets);
}

export async function openWorkbook(archive: Uint8Array, limits: ReadOptions, job: Job): Promise<Workbook> {
  checkBytes(archive.length, limits);
  try {
    return await runInSlices(readWorkbook(archive, limits), job);
  } catch (error) {
    if (error instanceof DataError || job.signal.aborted) throw error;
    const { message } = toProblem(error, 'workbook', 'The workbook is damaged');
    throw new DataError('workbook', `${message.replace(/\.$/, '')}. Open it and save it again, or save as CSV.`);
  }
}
