import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strToU8, Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import { getNode, loadData, treemapToSVG } from '../../../src/core.js';
import { outline, problemOf } from './helpers.js';
import { partsOf, report, xlsx } from './xlsx.js';

const errorOf = async (input, options) => (await loadData(input, options)).problems[0];

/** The entry of a file in the central directory comes last in an archive, and has its checksum 30 bytes before its name. */
function withWrongChecksum(archive, name) {
  const at = Buffer.from(archive).lastIndexOf(name) - 30;
  return archive.with(at, archive[at] ^ 1);
}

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
  // The sheet's checksum is wrong, so only a reader that stops early gives this message.
  assert.match(
    (await errorOf(withWrongChecksum(bomb, 'xl/worksheets/s1.xml'), { maxBytes: 2 ** 20 })).message,
    /unpacks to more than 1 MB/,
  );
});

test('a stray cell far from the table is one cell', async () => {
  for (const place of ['Z1048576', 'XFD1000000']) {
    const extra = `<row r="${place.replace(/\D+/, '')}"><c r="${place}"><v>1</v></c></row>`;
    const rows = [['name', 'value'], ...[...'abcd'].map((name) => [name, 2])];
    const { root, problems } = await loadData(xlsx({ S: { rows, extra } }));
    assert.deepEqual([outline(root), problems], ['=8(a=2 b=2 c=2 d=2)', []]);
  }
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

const PAIR = {
  rows: [
    ['name', 'value'],
    [{ xml: '<c @ t="s"><v>0</v></c>' }, 1],
    ['b', 2],
  ],
};
const pairParts = () => partsOf({ S: PAIR }, { strings: '<si><t>a</t></si>' });
const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
const renamed = (parts, rename) =>
  Object.fromEntries(Object.entries(parts).map(([name, text]) => [rename(name), text]));

/** An archive whose files do not state their sizes before their content. */
function streamed(parts) {
  const pieces = [];
  const zip = new Zip((_, piece) => pieces.push(piece));
  for (const [name, text] of Object.entries(parts)) {
    const file = name.endsWith('.png') ? new ZipPassThrough(name) : new ZipDeflate(name);
    zip.add(file);
    file.push(strToU8(text), true);
  }
  zip.end();
  return Buffer.concat(pieces);
}

for (const [name, archive] of [
  ['parts in another case', () => zipped(renamed(pairParts(), (part) => part.replace('shared', 'Shared')))],
  ['backslashes in the names of parts', () => zipped(renamed(pairParts(), (part) => part.replaceAll('/', '\\')))],
  [
    'a main part that only the relationships name',
    () =>
      zipped({
        ...renamed(pairParts(), (part) => part.replace('workbook.xml', 'main book.xml')),
        '_rels/.rels':
          '<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/xl/main%20book.xml"/></Relationships>',
      }),
  ],
  [
    'a module of macros among its sheets',
    () => {
      const parts = pairParts();
      const module = '<sheets><sheet name="Module1" state="veryHidden" r:id=""/>';
      return zipped({ ...parts, 'xl/workbook.xml': parts['xl/workbook.xml'].replace('<sheets>', module) });
    },
  ],
  [
    'the mark of a file inside a picture',
    () => streamed({ 'xl/media/a.png': `..PK\x03\x04${'x'.repeat(99)}`, ...pairParts() }),
  ],
]) {
  test(`a workbook opens with ${name}`, async () => {
    const { root, problems } = await loadData(archive());
    assert.deepEqual([problems, root && outline(root)], [[], '=3(a=1 b=2)']);
  });
}

test('a part that fails its checksum is refused', async () =>
  assert.match(
    (await errorOf(withWrongChecksum(zipped(pairParts()), 'xl/worksheets/s1.xml'))).message,
    /checksum.*s1\.xml/,
  ));

test('escaped characters are decoded in any case, and in the results of formulas', async () => {
  const cells = ['a_x000d_b', { xml: '<c @ t="str"><v>c_x000A_d_x005F_x0041_</v></c>' }];
  const { root } = await opened({ rows: [['name', 'value'], ...cells.map((cell) => [cell, 1])] });
  assert.deepEqual(
    root.children.map(({ label }) => label),
    ['a\rb', 'c\nd_x0041_'],
  );
});

test('a last column without a header gets a warning', async () => {
  const { problems, reading } = await opened({
    rows: [
      ['name', 'value'],
      ['a', 1, 40],
      ['b', 2, 50],
    ],
  });
  assert.deepEqual([problems.map(({ code }) => code), reading.isDoubtful], [['data-left-out'], true]);
  assert.match(problems[0].message, /without a header \(2\)/);
});

test('a column in a per cent format colours in per cent', async () => {
  const styles =
    '<numFmts><numFmt numFmtId="170" formatCode="0.0%"/></numFmts><cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="170"/></cellXfs>';
  const { root } = await opened(
    {
      rows: [
        ['name', 'value', 'Change'],
        ['a', 5, number(0.023, 1)],
        ['b', 4, number(-0.04, 2)],
      ],
    },
    { styles },
  );
  assert.match(
    treemapToSVG(root, { width: 400, height: 300, colorField: 'change', labelDetail: 'color' }),
    />\+2\.3%</,
  );
});

test('the sums show whether summaries are above or below, after a row that is in no group', async () => {
  const rows = [
    HEADER,
    ['Rent', 50],
    ['Pay', 300],
    ['Bonus', 40],
    ['Staff', 340],
    ['Air', 20],
    ['Inns', 15],
    ['Trips', 35],
  ];
  const { root } = await opened({ rows, levels: [0, 0, 1, 1, 0, 1, 1, 0] });
  assert.equal(outline(root), '=425(Rent=50 Staff=340(Pay=300 Bonus=40) Trips=35(Air=20 Inns=15))');
});

const TOWNS = [
  ['Land', 'Town', 'Sales'],
  ['Fi', 'Oulu', 45],
  ['Fi', 'Vaasa', 25],
  ['Pt', 'Braga', 30],
  ['Pt', 'Faro', 60],
  ['Se', 'Lund', 17],
];
const ALL_TOWNS = '=177(Fi=70(Oulu=45 Vaasa=25) Pt=90(Braga=30 Faro=60) Se=17(Lund=17))';

test('a few grouped rows of a flat table are no outline', async () =>
  assert.equal(outline((await opened({ rows: TOWNS, levels: [0, 0, 0, 1, 1, 0] })).root), ALL_TOWNS));

test('filtered rows are drawn with a warning, and the total of the others is left out', async () => {
  const rows = [...TOWNS, ['Total', null, { formula: 'SUBTOTAL(109,C2:C6)', result: 160 }]];
  const { root, problems } = await opened({ rows, hidden: [5] });
  assert.deepEqual(
    [outline(root), problems.map(({ code, row }) => [code, row])],
    [
      ALL_TOWNS,
      [
        ['hidden-row', 6],
        ['total-row', 7],
      ],
    ],
  );
});

test('a formula stored as 0 has no result only where the workbook asks to be computed', async () => {
  const rows = [
    ['name', 'value'],
    ['a', 4],
    ['b', { formula: 'B2-4', result: 0 }],
  ];
  const codesWith = async (settings) => (await opened({ rows }, { settings })).problems.map(({ code }) => code);
  assert.deepEqual([await codesWith(''), await codesWith('<calcPr fullCalcOnLoad="1"/>')], [[], ['no-result']]);
});

test('a sheet that would be refused is no hint', async () => {
  const { reading } = await loadData(
    xlsx({
      A: { rows: TOWNS },
      B: {
        rows: [
          [1, 2],
          [3, 4],
          [5, 9],
        ],
      },
      C: { rows: TOWNS },
    }),
  );
  assert.deepEqual(
    reading.hints.map(({ options }) => options),
    [{ sheet: 'C' }],
  );
});
