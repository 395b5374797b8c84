import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readData } from '../../../src/core.js';
import { lines, outline, problemOf, read } from './helpers.js';

const BY = { groupBy: 'Land,Town' };
const TOWNS = '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))';
const FLAT = '=100(Oulu=45 Vaasa=25 Braga=30)';
const grouped = (...rows) => lines('Land,Town,Sales', ...rows);
const flat = (...rows) => lines('name,Sales', ...rows);

for (const [name, input, count, expected = TOWNS, options = BY] of [
  [
    'subtotals after merged cells',
    grouped('Fi,Oulu,45', ',Vaasa,25', 'Fi Total,,70', 'Pt,Braga,30', 'Pt Total,,30', 'Grand Total,,100'),
    3,
  ],
  ['subtotals before their rows', grouped('Fi,,70', ',Oulu,45', ',Vaasa,25', 'Pt,,30', ',Braga,30'), 2],
  [
    'subtotals in the inner column',
    grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'Fi,Summe,70', 'Pt,Braga,30', 'Pt,Summe,30'),
    2,
  ],
  [
    'subtotals that all have one name',
    grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'Subtotal,,70', 'Pt,Braga,30', 'Subtotal,,30', 'Total,,100'),
    3,
  ],
  ['subtotals without any name', grouped('Fi,Oulu,45', 'Fi,Vaasa,25', ',,70', 'Pt,Braga,30', ',,30', ',,100'), 3],
  [
    'subtotals in an unknown language',
    grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'Fi samtals,,70', 'Pt,Braga,30', 'Pt samtals,,30', 'Alls,,100'),
    3,
  ],
  [
    'a pivot table sorted by value',
    grouped('Grand Total,,100', 'Fi Total,,70', 'Fi,Oulu,45', 'Pt Total,,30', 'Fi,Vaasa,25', 'Pt,Braga,30'),
    3,
  ],
  ['ROLLUP', grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'Fi,NULL,70', 'Pt,Braga,30', 'Pt,NULL,30', 'NULL,NULL,100'), 3],
  ['a total in every column', grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'All,All,100', 'Pt,Braga,30'), 1],
  ['a grand total in the inner column', grouped('Fi,Oulu,45', ',Vaasa,25', 'Pt,Braga,30', ',Grand Total,100'), 1],
  [
    'totals with no options',
    grouped('Fi,Oulu,45', ',Vaasa,25', 'Fi Total,,70', 'Pt,Braga,30', 'Pt Total,,30', 'Total,,100'),
    3,
    TOWNS,
    {},
  ],
  [
    'ROLLUP as objects',
    [
      ['Fi', 'Oulu', 45],
      ['Fi', 'Vaasa', 25],
      ['Fi', null, 70],
      ['Pt', 'Braga', 30],
      ['Pt', null, 30],
      [null, null, 100],
    ].map(([Land, Town, value]) => ({ Land, Town, value })),
    3,
  ],
  ['a total in the middle of a list', flat('Oulu,45', '合計,100', 'Vaasa,25', 'Braga,30'), 1, FLAT, {}],
  ['a total without a name', flat('Oulu,45', 'Vaasa,25', 'Braga,30', ',100'), 1, FLAT, {}],
  [
    'subtotals in a list',
    flat('Oulu,45', 'Vaasa,25', 'Total Fi,70', 'Braga,30', 'Total Pt,30', 'Total,100'),
    3,
    FLAT,
    {},
  ],
  [
    'subtotals that share only a word',
    flat('Oulu,45', 'Vaasa,25', 'Fi samtals,70', 'Braga,30', 'Pt samtals,30'),
    2,
    FLAT,
    {},
  ],
  [
    'the compact form of a pivot table',
    flat('Fi,70', 'Oulu,45', 'Vaasa,25', 'Pt,30', 'Braga,30', 'Grand Total,100'),
    3,
    FLAT,
    {},
  ],
  [
    'a rounded total',
    flat('a,33.3', 'b,33.3', 'c,33.3', 'Total,100.0'),
    1,
    '=99.89999999999999(a=33.3 b=33.3 c=33.3)',
    {},
  ],
  [
    'a total beside the company Total',
    flat('Shell,30', 'Total,21', 'Eni,9', 'Grand total,60'),
    1,
    '=60(Shell=30 Total=21 Eni=9)',
    {},
  ],
  [
    'a total under rows with parents',
    lines('id,parent,value', 'r,,', 'a,r,4', 'b,r,6', 'Total,,10'),
    1,
    'r=10(a=4 b=6)',
    {},
  ],
  ['a total under paths', lines('path,size', 'r/a,4', 'r/b,6', 'Sum,10'), 1, 'r=10(a=4 b=6)', {}],
  ['the last line of du -c in an unknown language', '4\tr/a\n6\tr/b\n10\tr\n10\tsamtals', 1, 'r=10(a=4 b=6)', {}],
  ['the last line of wc', ' 4 r/a\n 6 r/b\n10 total', 1, 'r=10(a=4 b=6)', {}],
  [
    'totals where rows are counted',
    lines('Land,Town,Sales,Staff', 'Fi,Oulu,45,2', 'Fi,Vaasa,25,3', 'Total,,70,5'),
    1,
    'Fi=2(Oulu=1 Vaasa=1)',
    { ...BY, valueField: 'none' },
  ],
]) {
  test(`leaves out ${name}, and says so`, () => {
    assert.equal(outline(read(input, options, ['total-row'])), expected);
    assert.equal(problemOf(input, options).count, count);
  });
}

for (const [name, input, total, options] of [
  ['a row that equals the rest', flat('Rent,30', 'Food,20', 'Bus,10'), 60],
  ['a row named Total that is no sum', flat('Shell,30', 'Total,21', 'Eni,9'), 60],
  ['a row named Total that equals one other', flat('Shell,30', 'Total,30', 'Eni,9'), 69],
  ['round numbers that fall into blocks', flat('a,2000', 'b,1000', 'c,1000', 'd,600', 'e,300', 'f,300'), 5200],
  ["a group's own share", grouped('Fi,Oulu,45', 'Fi,Vaasa,25', 'Fi,,5', 'Pt,Braga,30'), 105, BY],
  ['one of many short branches', grouped('Fi,Oulu,4', 'Fi,Vaasa,2', 'Mc,,9', 'Va,,1', 'Sm,,2', 'Pt,Braga,0'), 18, BY],
  ['a file as large as the others', '4\ta\n6\tb\n10\tc', 20],
  ['files that are named like totals', '4.0K\tr/a\n6.0K\tr/b\n10K\tr/total\n4.0K\tx\n24K\tresult.py', 49_152],
  ['every row without inference', lines('name,value', 'a,4', 'b,6', 'Total,10'), 20, { withoutInference: true }],
])
  test(`keeps ${name}`, () => assert.equal(read(input, options).value, total));

test('a total includes the negative rows, which get no area', () =>
  assert.equal(
    read(lines('name,value', 'a,40', 'b,-5', 'c,6', 'Total,41'), {}, ['total-row', 'negative-value']).value,
    46,
  ));

test('a warning names the line of the total, and later faults keep theirs', () => {
  const { problems } = readData(lines('name,value', 'Total,10', 'a,4', 'b,6', 'c,many'));
  assert.deepEqual(
    problems.map(({ code, row }) => [code, row]),
    [
      ['total-row', 2],
      ['unreadable-value', 5],
    ],
  );
});

test('totals are found in a large table, wherever the grand total stands', () => {
  const rows = [];
  for (let land = 0; land < 20; land++) {
    for (let town = 0; town < 1000; town++) rows.push(`L${land},T${town},${land + 1}`);
    rows.push(`L${land} Total,,${(land + 1) * 1000}`);
  }
  rows.splice(7777, 0, 'Total,,210000');
  assert.equal(read(['Land,Town,value', ...rows].join('\n'), BY, ['total-row']).value, 210_000);
});

test('a name that only starts as a total does is kept, if the row is no sum in another column', () => {
  const wares = (profit) =>
    lines('Ware,Revenue,Profit', 'Soap,40,7', 'Brush,60,21', `Total Cleaner,100,${profit}`, 'Mop,35,9');
  assert.deepEqual([read(wares(13)).value, read(wares(28), {}, ['total-row']).value], [235, 135]);
});

test('the results of a statement are left out with its totals', () => {
  const input = grouped(
    'In,Sales,913',
    'In,Fees,104',
    'Out,Rent,121',
    'Out,Pay,315',
    'Total earned,,1017',
    'Total spent,,436',
    'Profit,,581',
  );
  assert.equal(outline(read(input, BY, ['total-row'])), '=1453(In=1017(Sales=913 Fees=104) Out=436(Rent=121 Pay=315))');
});

test('a listing whose sizes were rounded up beyond their folder gets a warning', () =>
  assert.equal(read('1\tr/a\n1\tr/b\n1\tr/c\n2\tr', {}, ['small-total']).value, 3));

test('beside several totals that add up, one that does not is a total too', () => {
  const rows = [
    'a,4',
    'b,7',
    'Total x,11',
    'c,5',
    'd,9',
    'Total y,14',
    'e,2',
    'f,21',
    'Total z,23',
    'g,3',
    'Total w,88',
    'All others,1',
  ];
  assert.deepEqual(
    [read(flat(...rows), {}, ['total-row']).value, readData(flat(...rows)).reading.isDoubtful],
    [52, true],
  );
});

test('a grand total that is no sum gets a warning, however small it is', () =>
  assert.equal(problemOf(flat('a,40', 'b,51', 'c,62', 'd,33', 'e,74', 'Grand Total,6')).code, 'odd-total'));

test('short branches are not taken for the results of totals', () => {
  const short = [...Array(40).keys()].map((row) => `Land ${row},,${1001 + row * 7}`);
  const totals = [1, 2, 3, 4, 5, 6].flatMap((n) => [
    `G${n},a,${n * 101}`,
    `G${n},b,${n * n}`,
    `Total G${n},,${n * 101 + n * n}`,
  ]);
  assert.equal(problemOf(grouped(...totals, ...short), BY).count, 6);
});
