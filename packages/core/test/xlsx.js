import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A cell is text, a number, `{formula, result}`, `{day}` counted from 1900, or `{xml}` with `@` for its place. */
function cellXml(cell, column, row) {
  const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
  if (cell == null) return '';
  if (typeof cell === 'string') return `<c ${place} t="inlineStr"><is><t>${cell}</t></is></c>`;
  if (cell.xml) return cell.xml.replace('@', place);
  if (cell.formula) return `<c ${place}><f>${cell.formula}</f><v>${cell.result}</v></c>`;
  return cell.day ? `<c ${place} s="1"><v>${cell.day}</v></c>` : `<c ${place}><v>${cell}</v></c>`;
}

function sheetXml({ rows = [], levels = [], hidden = [], merged = [], extra = '' }) {
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}" outlineLevel="${levels[row] ?? 0}" hidden="${+hidden.includes(row)}">${cells.map((cell, column) => cellXml(cell, column, row)).join('')}</row>`,
  );
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet ${MAIN}><sheetData>${data.join('')}${extra}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

const STYLES = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>';

/** The files of a workbook with these sheets, by name. */
export function partsOf(sheets, { styles = STYLES, strings = '', settings = '' } = {}) {
  const each = (xml) =>
    Object.entries(sheets)
      .map(([name, sheet], index) => xml(index + 1, name, sheet))
      .join('');
  return {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">${settings}<sheets>${each((n, name, { state = 'visible' }) => `<sheet name="${name}" sheetId="${n}" state="${state}" r:id="r${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Type="${RELATIONS}/worksheet" Target="worksheets/s${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}>${styles}</styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings}</sst>`,
    ...Object.fromEntries(
      Object.values(sheets).map((sheet, index) => [`xl/worksheets/s${index + 1}.xml`, sheetXml(sheet)]),
    ),
  };
}

export const xlsx = (sheets, options) =>
  zipSync(Object.fromEntries(Object.entries(partsOf(sheets, options)).map(([path, text]) => [path, strToU8(text)])));

/** A cover, a hidden sheet, a table with a title, merged cells, a date and formulas, and a second table. */
export const report = () =>
  xlsx({
    Cover: { rows: [['Annual report']] },
    Old: {
      state: 'hidden',
      rows: [
        ['name', 'value'],
        ['x', 1],
      ],
    },
    Towns: {
      rows: [
        ['Sales by town'],
        [],
        ['Land', 'Town', 'Opened', 'Sales'],
        ['Fi', 'Oulu', { day: 45292 }, 45],
        [null, 'Vaasa', { day: 45293 }, { formula: 'D4-20', result: 25 }],
        ['Pt', 'Braga', { day: 45294 }, 30],
        ['Total', null, null, { formula: 'SUM(D4:D6)', result: 100 }],
      ],
      merged: ['A1:D1', 'A4:A5', 'A7:C7'],
    },
    Staff: { rows: [['Role', 'Boss'], ['Chief'], ['Cook', 'Chief']] },
  });
