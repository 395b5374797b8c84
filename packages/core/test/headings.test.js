import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, exportRows, readData } from '../../../src/core.js';
import { check, lines, outline, problemOf, read, trees } from './helpers.js';

const SET = { headingRows: true };
const statement = (...rows) => lines('Line,Amount', ...rows);
const treeOf = (input, options) => outline(readData(input, options).root);

for (const [name, input, expected, totals] of [
  [
    'headings with totals after them',
    statement('Owned,', 'Cash,30', 'Stock,41', 'Total owned,71', 'Owed,', 'Loan,25', 'Bills,20', 'Total owed,45'),
    '=116(Owned=71(Cash=30 Stock=41) Owed=45(Loan=25 Bills=20))',
    2,
  ],
  [
    'headings of two ranks, without totals or a header',
    lines(
      'Owned,',
      'Liquid,',
      'Cash,10',
      'Stock,25',
      'Fixed,',
      'Plant,50',
      'Land,7',
      'Owed,',
      'Short,',
      'Bills,4',
      'Tax,9',
    ),
    '=105(Owned=92(Liquid=35(Cash=10 Stock=25) Fixed=57(Plant=50 Land=7)) Owed=13(Short=13(Bills=4 Tax=9)))',
  ],
  [
    'an income statement with its results, and an amount of one year only',
    lines(
      'Line,2023,2022',
      'Income,,',
      'Sales,900,800',
      'Fees,100,90',
      'Total income,1000,890',
      'Goods,400,300',
      'Gross profit,600,590',
      'Costs,,',
      'Rent,120,110',
      'Pay,310,300',
      'Ads,,20',
      'Total costs,430,430',
      'Net income,170,160',
    ),
    '=1830(Income=1000(Sales=900 Fees=100) Goods=400 Costs=430(Rent=120 Pay=310 Ads=0))',
    4,
  ],
  [
    'headings that hold their subtotal and no count',
    lines('Part,Count,Cost', 'Frame,,50', 'Tube,3,30', 'Bolt,10,20', ',,', 'Drive,,75', 'Chain,1,15', 'Crank,2,60'),
    '=125(Frame=50(Tube=30 Bolt=20) Drive=75(Chain=15 Crank=60))',
  ],
  [
    'such headings, of which one has a single item',
    lines('Part,Count,Cost', 'Frame,,20', 'Bolt,10,20', 'Drive,,80', 'Chain,1,15', 'Crank,2,60', 'Oil,,5'),
    '=100(Frame=20(Bolt=20) Drive=80(Chain=15 Crank=60 Oil=5))',
  ],
  [
    'a pivot table of three levels in its compact form',
    statement(
      'Fi,1373',
      'Oulu,946',
      'Tea,473',
      'Rye,473',
      'Vaasa,427',
      'Tea,116',
      'Fig,311',
      'Pt,859',
      'Faro,859',
      'Tea,652',
      'Rye,207',
      'Grand Total,2232',
    ),
    '=2232(Fi=1373(Oulu=946(Tea=473 Rye=473) Vaasa=427(Tea=116 Fig=311)) Pt=859(Faro=859(Tea=652 Rye=207)))',
    1,
  ],
]) {
  test(`reads ${name}, with the option or with none`, () => {
    for (const options of [{}, SET]) {
      const { root, problems, reading } = readData(input, options);
      assert.deepEqual([outline(root), reading.shape, reading.fields.headingRows], [expected, 'headings', true]);
      assert.deepEqual(
        problems.map(({ code, count }) => [code, count]),
        totals ? [['total-row', totals]] : [],
      );
    }
  });
}

for (const [name, input, expected] of [
  [
    'one level of subtotals',
    statement('Fi,70', 'Oulu,45', 'Vaasa,25', 'Pt,30', 'Braga,30', 'Total,100'),
    '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))',
  ],
  [
    'round sums',
    statement('Home,2000', 'Rent,1500', 'Heat,500', 'Food,600', 'Shop,400', 'Inn,200'),
    '=2600(Home=2000(Rent=1500 Heat=500) Food=600(Shop=400 Inn=200))',
  ],
]) {
  test(`only offers headings for ${name}`, () => {
    const { root, reading } = readData(input);
    assert.equal(root.height, 1);
    assert.match(reading.hints[0].message, /Set heading-rows /);
    assert.equal(treeOf(input, reading.hints[0].options), expected);
  });
}

test('a list in which some amounts are missing stays a list', () => {
  const input = statement('Oulu,45', 'Lund,', 'Vaasa,25', 'Faro,9', 'Kiel,', 'Braga,30', 'Ghent,12');
  assert.equal(read(input).height, 1);
});

test('equal amounts among plain rows, and a dash, start no group', () =>
  assert.equal(treeOf(statement('Rent,30', 'Heat,30', 'Tax,-', 'Bus,7'), SET), '=67(Rent=30 Heat=30 Tax=0 Bus=7)'));

test('a total that does not add up gets a warning, and is not counted as an item', () => {
  const rows = [
    'Owned,',
    'Cash,n/a',
    'Stock,41',
    'Total owned,71',
    'Owed,',
    'Loan,25',
    'Tax,4',
    'Total owed,29',
    'Grand total,950',
  ];
  const { root, problems } = readData(statement(...rows));
  assert.equal(outline(root), '=70(Owned=41(Cash=0 Stock=41) Owed=29(Loan=25 Tax=4))');
  assert.match(problems[0].message, /2 totals are not the sums of their rows.*line 5, line 10/);
  assert.equal(
    treeOf(statement('Owned,', 'Cash,3', 'Total other things,41', 'All others,2'), SET),
    'Owned=5(Cash=3 All others=2)',
  );
});

test('a heading waits for the total that has its name, and an empty item holds no group', () => {
  const debts = ['DEBTS AND EQUITY:,', 'Short:,', 'Bills,4', 'Tax,9', 'Total short,13', 'Loan,20', 'Total debts,33'];
  const equity = [
    'Pledges,',
    "Owners' equity:,",
    'Shares,7',
    'Reserve,1',
    'Total owners’ equity,8',
    'Total debts and equity,41',
  ];
  assert.equal(
    treeOf(statement(...debts, ...equity)),
    "DEBTS AND EQUITY:=41(Short:=13(Bills=4 Tax=9) Loan=20 Pledges=0 Owners' equity:=8(Shares=7 Reserve=1))",
  );
});

test('a heading without a total, inside one that has a total, is in doubt', () => {
  const isDoubtful = (...end) =>
    readData(statement('Owned,', 'Claims,', 'Near,5', 'Far,15', ...end), SET).reading.isDoubtful;
  assert.deepEqual(
    [isDoubtful('Plant,40', 'Total owned,60'), isDoubtful('Total claims,20', 'Plant,40', 'Total owned,60')],
    [true, false],
  );
});

test('a total names its line, and stays without inference', () => {
  const input = statement('Owned,', 'Cash,30', 'Stock,41', 'Total,71');
  assert.equal(problemOf(input, SET).row, 5);
  assert.equal(read(input, { ...SET, labelField: 'Line', valueField: 'Amount', withoutInference: true }).value, 142);
});

test('a statement is saved, and exported as it came', () => {
  const root = read(statement('Owned,', 'Cash,30', 'Stock,41', 'Owed,', 'Loan,25', 'Tax,3'));
  assert.equal(outline(read(exportData(root))), outline(root));
  assert.deepEqual(exportRows(root).slice(0, 2), [
    { Line: 'Owned', Amount: '' },
    { Line: 'Cash', Amount: '30' },
  ]);
});

const sumOf = ({ value, children }) => value ?? children.reduce((sum, child) => sum + sumOf(child), 0);
const STYLES = {
  'totals below': (node, inner) => [`${node.name},`, ...inner, `Total ${node.name},${sumOf(node)}`],
  'sums in the headings': (node, inner) => [`${node.name},${sumOf(node)}`, ...inner],
};

for (const [style, write] of Object.entries(STYLES)) {
  test(`any tree that is written with ${style} reads back`, () =>
    check([trees(30, fc.noBias(fc.integer({ min: 1e5, max: 1e8 }).map((number) => number * 10 + 1)))], (tree) => {
      const rowsOf = (node) =>
        node.children ? write(node, node.children.flatMap(rowsOf)) : [`${node.name},${node.value}`];
      // One amount over the same amount is taken for two rows.
      const hasFork = ({ children }) => !!children && (children.length > 1 || hasFork(children[0]));
      fc.pre(hasFork(tree));
      assert.equal(treeOf(statement(...rowsOf(tree)), SET), outline(read(tree)));
    }));
}
