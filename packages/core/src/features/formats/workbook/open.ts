import type { ReadOptions } from '../../../data/options.js';
import { DataError, quote, toProblem } from '../../../data/problems.js';
import { checkBytes, checkSheetCells } from '../../../read/limits.js';
import { runInSlices, type Job } from '../../../slices.js';
import type { Task } from '../../../task.js';
import { Archive } from './archive.js';
import { readFormats } from './cell-formats.js';
import { readSheet, readStrings } from './sheet.js';
import { Workbook, type Sheet } from './workbook.js';
import { isTrue, walkXml } from './xml.js';

// This file, and all that only it imports, is loaded when the first workbook arrives.

/** The parts that a part refers to, by the id and by the type of each reference. The archive itself is the part "". */
function* partsRelatedTo(archive: Archive, part: string): Task<Map<string | undefined, string>> {
  const parts = new Map<string | undefined, string>();
  yield* walkXml(archive.piecesOf(part.replace(/[^/]*$/, '_rels/$&.rels')), {
    open(tag, attribute) {
      if (tag !== 'Relationship' || attribute('TargetMode') === 'External') return;
      const target = decodeURI(new URL(attribute('Target') ?? '', `file:///${part}`).pathname).slice(1);
      for (const key of [attribute('Id'), attribute('Type')?.replace(/.*\//, '')]) parts.set(key, target);
    },
  });
  return parts;
}

function* readWorkbook(bytes: Uint8Array, limits: ReadOptions): Task<Workbook> {
  const archive = new Archive(bytes, limits);
  const main = (yield* partsRelatedTo(archive, '')).get('officeDocument') ?? 'xl/workbook.xml';
  const listed: { name: string; isHidden: boolean; id?: string }[] = [];
  const settings = { countsFrom1904: false, isToBeRecalculated: false };
  yield* walkXml(main.endsWith('.bin') ? [] : archive.piecesOf(main), {
    open(tag, attribute) {
      if (tag === 'workbookPr') settings.countsFrom1904 ||= isTrue(attribute('date1904'));
      if (tag === 'calcPr') settings.isToBeRecalculated = isTrue(attribute('fullCalcOnLoad'));
      if (tag !== 'sheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      listed.push({ name: attribute('name') ?? '', isHidden, id: attribute('id') });
    },
  });
  if (!listed.length)
    throw new DataError('workbook', 'This archive is no Excel workbook (.xlsx). Open it and save as CSV.');

  const parts = yield* partsRelatedTo(archive, main);
  const strings = yield* readStrings(archive.piecesOf(parts.get('sharedStrings') ?? 'xl/sharedStrings.xml'));
  const formats = yield* readFormats(archive.piecesOf(parts.get('styles') ?? 'xl/styles.xml'));
  let cells = 0;
  const shared = { ...settings, strings, formats, countCell: () => checkSheetCells(++cells, limits) };
  const sheets: Sheet[] = [];
  for (const { id, ...sheet } of listed) {
    const part = parts.get(id) ?? '';
    // A module of macros is listed as a hidden sheet without a part.
    if (!archive.has(part) && !sheet.isHidden) throw new Error(`The sheet ${quote(sheet.name)} is missing`);
    sheets.push({ ...sheet, ...(yield* readSheet(archive.piecesOf(part), shared)) });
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
