import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { getNode, loadData } from '../../../src/core.js';
import { outline, problemOf } from './helpers.js';
import { report, xlsx } from './xlsx.js';

const errorOf = async (input, options) => (await loadData(input, options)).problems[0];

test('the first sheet with a table is read, with merged cells, stored results and dates', async () => {
  for (const input of [report(), report().buffer, new Blob([report()]), new Response(report())]) {
    const { root, problems, reading } = await loadData(input);
    assert.equal(outline(root), '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))');
    assert.deepEqual(getNode(root, 'Fi/Vaasa').datum, { Land: 'Fi', Town: 'Vaasa', Opened: '2024-01-02', Sales: 25 });
    assert.deepEqual(
      problems.map(({ code, row }) => [code, row]),
      [['total-row', 7]],
    );
    assert.deepEqual(
      [reading.format, reading.fields.sheet, reading.hints.map(({ options }) => options)],
      ['xlsx', 'Towns', [{ sheet: 'Staff' }]],
    );
  }
});

test('sheet goes by name or by number', async () => {
  for (const sheet of ['staff', 4, '4'])
    assert.equal(outline((await loadData(report(), { sheet })).root), 'Chief=1(Cook=1)');
  assert.match((await errorOf(report(), { sheet: 'Costs' })).message, /"Costs".*"Cover", "Old", "Towns", "Staff"/);
});

test('a number in merged cells counts once', async () => {
  const rows = [['name', 'value'], ['a', 6], ['b'], ['c', 1]];
  assert.equal((await loadData(xlsx({ S: { rows, merged: ['B2:B3'] } }))).root.value, 7);
});

test('a workbook is refused while it unpacks past max-bytes', async () => {
  const bomb = xlsx({ S: { extra: ' '.repeat(40e6) } });
  assert.ok(bomb.length < 100_000);
  // Its end is damaged, so only a reader that stops early gives this message.
  assert.match((await errorOf(bomb.slice(0, -2000), { maxBytes: 2 ** 20 })).message, /unpacks to more than 1 MB/);
});

test('a cell far from the others does not fill the memory', async () => {
  const extra = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>';
  assert.equal((await errorOf(xlsx({ S: { rows: [['a']], extra } }))).code, 'too-many-rows');
});

test('other archives, damaged workbooks and failed responses are explained', async () => {
  assert.match((await errorOf(zipSync({ 'a.txt': new Uint8Array(3) }))).message, /no Excel workbook/);
  assert.equal((await errorOf(report().slice(0, 900))).code, 'workbook');
  assert.match((await errorOf(new Response('', { status: 404 }))).message, /HTTP 404/);
  assert.match(problemOf(report()).message, /loadData/);
});

test('a workbook with any bytes changed gives a result or a problem', async () => {
  const whole = report();
  for (let at = 4; at < whole.length; at += 23) {
    const { root, problems } = await loadData(whole.with(at, whole[at] ^ 0x55));
    assert.ok(root || problems.length, `byte ${at}`);
  }
});

const opened = (sheet, parts, options) => loadData(xlsx({ S: sheet }, parts), options);
const number = (value, style = 1) => ({ xml: `<c @ s="${style}"><v>${value}</v></c>` });

for (const [format, stored, expected, settings] of [
  [20, 0.395833333333333, '09:30'],
  ['hh:mm:ss', 0.5000115740740741, '12:00:01'],
  ['d\\. mmmm yyyy', 45352, '2024-03-01'],
  ['[$-409]mmm-yy;@', 45352, '2024-03-01'],
  [22, 45352.39583333333, '2024-03-01T09:30:00'],
  [14, 1, '1900-01-01'],
  [14, 43890, '2024-03-01', '<workbookPr date1904="true"/>'],
  ['[h]:mm', 1.25, 30],
  ['[mm]:ss', 0.0625, 90],
  ['0.0 "days"', 12.5, 12.5],
  ['#,##0\\ \\m;[Red]-#,##0', 45352, 45352],
  ['General', 45352, 45352],
]) {
  test(`${stored} in the format ${format} is ${expected}`, async () => {
    // A file may give a format of its own an id that is otherwise a date's.
    const own = typeof format === 'string' ? `<numFmt numFmtId="56" formatCode='${format}'/>` : '';
    const styles = `<numFmts>${own}</numFmts><cellXfs><xf/><xf numFmtId="${own ? 56 : format}"/></cellXfs>`;
    const { root } = await opened(
      {
        rows: [
          ['name', 'cell'],
          ['a', number(stored)],
        ],
      },
      { styles, settings },
    );
    assert.equal(root.datum.cell, expected);
  });
}

test('text is read as it was written: rich, escaped, in CDATA, and an ISO date in any time zone', async () => {
  const strings =
    '<si><r><t>Re</t></r><r><t xml:space="preserve">d &#x1F34E; &amp;_x000A_x</t></r><rPh><t>no</t></rPh></si>';
  const cells = [
    '<c @ t="s"><v>0</v></c>',
    '<c @ t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c>',
    '<c @ t="d"><v>2024-03-01T00:00:00</v></c>',
  ];
  const { root } = await opened({ rows: [['name', 'value'], ...cells.map((xml) => [{ xml }, 1])] }, { strings });
  assert.deepEqual(
    root.children.map(({ label }) => label),
    ['Red 🍎 &\nx', 'a<b', '2024-03-01'],
  );
});

test('rows and cells that do not say where they are follow one another', async () => {
  const extra = '<x:row xmlns:x="y"><x:c t="str"><x:v>a</x:v></x:c><x:c/><x:c><x:v>4</x:v></x:c></x:row>';
  assert.equal(outline((await opened({ rows: [['name', 'note', 'value']], extra })).root), 'a=4');
});

test('an error, and a formula without a result, are named with their row', async () => {
  const cells = [
    3,
    { xml: '<c @ t="e"><f>1/0</f><v>#DIV/0!</v></c>' },
    { xml: '<c @><f>B2*2</f><v/></c>' },
    { xml: '<c @ t="str"><f>""</f><v/></c>' },
  ];
  const { root, problems } = await opened({
    rows: [['name', 'value'], ...cells.map((cell, row) => [`n${row}`, cell])],
  });
  assert.deepEqual(
    [root.value, problems.map(({ code, row, count }) => [code, row, count])],
    [
      3,
      [
        ['no-result', 4, 1],
        ['unreadable-value', 3, 1],
      ],
    ],
  );
  assert.match(problems[1].message, /#DIV\/0!/);
});

const COSTS = 'Costs=10(Staff=7(Wages=5 Courses=2) Rent=3)';
const HEADER = ['Account', 'Amount'];

test('grouped rows are an outline, with their summaries above or below', async () => {
  const above = {
    rows: [HEADER, ['Costs', 10], ['Staff', 7], ['Wages', 5], ['Courses', 2], ['Rent', 3]],
    levels: [0, 0, 1, 2, 2, 1],
  };
  const below = {
    rows: [HEADER, ['Wages', 5], ['Courses', 2], ['Staff', 7], ['Rent', 3], ['Costs', 10]],
    levels: [0, 2, 2, 1, 1, 0],
  };
  for (const sheet of [above, below]) assert.equal(outline((await opened(sheet)).root), COSTS);
});

test('indented names are an outline', async () => {
  const styles = `<cellXfs><xf/>${[1, 3].map((indent) => `<xf><alignment indent="${indent}"/></xf>`).join('')}</cellXfs>`;
  const name = (text, style) => ({ xml: `<c @ s="${style}" t="str"><v>${text}</v></c>` });
  const rows = [
    HEADER,
    ['Costs', 10],
    [name('Staff', 1), 7],
    [name('Wages', 2), 5],
    [name('Courses', 2), 2],
    [name('Rent', 1), 3],
  ];
  assert.equal(outline((await opened({ rows }, { styles })).root), COSTS);
});

test("a spreadsheet's own subtotals, with their groups of rows, leave the columns as the levels", async () => {
  const rows = [
    ['Land', 'Town', 'Sales'],
    ['Fi', 'Oulu', 45],
    ['Fi', 'Vaasa', 25],
    ['Fi Total', null, 70],
    ['Pt', 'Braga', 20],
    ['Pt', 'Faro', 10],
    ['Pt Total', null, 30],
    ['Grand Total', null, 100],
  ];
  const { root } = await opened({ rows, levels: [0, 2, 2, 1, 2, 2, 1, 0] });
  assert.equal(outline(root), '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=20 Faro=10))');
});

test('a merged number holds for each row where it is a level', async () => {
  const rows = [
    ['Land', 'Shift', 'Town', 'Sales'],
    ['Fi', 1, 'Oulu', 3],
    [null, null, 'Vaasa', 2],
  ];
  const { root } = await opened({ rows, merged: ['A2:A3', 'B2:B3'] }, {}, { groupBy: 'Land,Shift,Town' });
  assert.equal(outline(root), 'Fi=5(1=5(Oulu=3 Vaasa=2))');
});
