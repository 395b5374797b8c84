import type { Task } from '../../task.js';

// What the workbook library does not tell: which cells are merged, which sheets are hidden, and how large a sheet is.

/** Rows and columns from 0, with both ends included. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface SheetSurvey {
  isHidden: boolean;
  merged: CellRange[];
  /** How many cells it has when the gaps between them are filled. */
  area: number;
}

const PIECE = 2 ** 20;
/** A cell that holds something, a row, or merged cells. */
const PLACE =
  /<(?:\w+:)?(?:c [^>]*?\br="([A-Z]+)(\d+)"[^>]*>|row [^>]*?\br="(\d+)"|mergeCell [^>]*?\bref="([A-Z]+)(\d+):([A-Z]+)(\d+)")/g;

const columnOf = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1];

function tagsIn(file: Uint8Array | undefined, name: string): string[] {
  return new TextDecoder().decode(file).match(new RegExp(`<(?:\\w+:)?${name}\\s(?:"[^"]*"|[^>"])*>`, 'g')) ?? [];
}

function* surveySheet(file: Uint8Array = new Uint8Array()): Task<Omit<SheetSurvey, 'isHidden'>> {
  const decoder = new TextDecoder();
  const merged: CellRange[] = [];
  const extent = { rows: 0, filledRows: 0, columns: 0, cells: 0 };
  let rest = '';
  for (let at = 0; at < file.length; at += PIECE) {
    const text = rest + decoder.decode(file.subarray(at, at + PIECE), { stream: true });
    const end = text.lastIndexOf('>') + 1;
    rest = text.slice(end).slice(-1000);
    extent.cells += text.split(/<(?:\w+:)?c[ >/]/).length - 1;
    for (const [tag, column, cellRow, row, left, top, right, bottom] of text.slice(0, end).matchAll(PLACE)) {
      if (left)
        merged.push({ top: Number(top) - 1, left: columnOf(left), bottom: Number(bottom) - 1, right: columnOf(right) });
      else if (row) extent.rows = Math.max(extent.rows, Number(row));
      else if (!tag.endsWith('/>')) {
        extent.columns = Math.max(extent.columns, columnOf(column) + 1);
        extent.filledRows = Math.max(extent.filledRows, Number(cellRow));
      }
    }
    yield undefined;
  }
  return { merged, area: Math.max(extent.cells, extent.rows, extent.filledRows * extent.columns) };
}

/** The sheets of a workbook, in their order. */
export function* survey(files: Record<string, Uint8Array>): Task<SheetSurvey[]> {
  const relations = tagsIn(files['xl/_rels/workbook.xml.rels'], 'Relationship');
  const paths = new Map(
    relations.map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target')?.replace(/^(?:\/xl\/)?/, 'xl/')]),
  );
  const sheets: SheetSurvey[] = [];
  for (const tag of tagsIn(files['xl/workbook.xml'], 'sheet')) {
    const file = files[paths.get(attribute(tag, 'id')) ?? ''];
    sheets.push({ isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''), ...(yield* surveySheet(file)) });
  }
  return sheets;
}
