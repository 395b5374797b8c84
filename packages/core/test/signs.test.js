import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, prune, readData, treemapToSVG } from '../../../src/core.js';
import { check, lines, near, problemOf, read } from './helpers.js';

/** Each node as its label, its size and its amount. */
const signed = ({ label, value, amount, children }) =>
  `${label}=${value}/${amount}${children.length ? `(${children.map(signed).join(' ')})` : ''}`;
const ledger = (...rows) => lines('Group,Item,Amount', ...rows);
const BY = { groupBy: 'Group,Item' };
const MIXED = ledger('g,a,40', 'g,b,-5', 'g,c,6');

for (const [name, input, options, expected, codes] of [
  ['rows are netted first', ledger('g,a,500', 'g,b,300', 'g,a,-450'), {}, 'g=350/350(a=50/50 b=300/300)'],
  ['rows that cancel out leave nothing', ledger('g,a,0.3', 'g,a,-0.1', 'g,a,-0.2', 'g,b,1'), {}, 'g=1/1(a=0/0 b=1/1)'],
  [
    'amounts that are all spent are sized by magnitude',
    ledger('g,a,-4', 'g,b,-6', 'g,c,0'),
    {},
    'g=10/-10(a=4/-4 b=6/-6 c=0/0)',
  ],
  ['a negative leaf among others gets no area', MIXED, {}, 'g=46/41(a=40/40 b=0/-5 c=6/6)', ['negative-value']],
  ['`magnitude` sizes any so', MIXED, { negativeValues: 'magnitude' }, 'g=51/41(a=40/40 b=5/-5 c=6/6)'],
  ['`zero` counts any as 0', ledger('g,a,-4'), { negativeValues: 'zero' }, 'g=0/0(a=0/0)', ['negative-value']],
  [
    'a negative total is left out',
    ledger('g,a,-4', 'g,b,-6', 'Total,,-10'),
    {},
    'g=10/-10(a=4/-4 b=6/-6)',
    ['total-row'],
  ],
])
  test(name, () => assert.equal(signed(read(input, { ...BY, ...options }, codes)), expected));

test("a parent's total includes its negative children", () => {
  const parent = (value, ...parts) => ({
    name: 'g',
    value,
    children: parts.map((part, index) => ({ name: index, value: part })),
  });
  assert.equal(signed(read(parent(41, 46, -5), {}, ['negative-value'])), 'g=46/41(0=46/46 1=0/-5)');
  assert.equal(signed(read(parent(-12, -4, -6))), 'g=12/-12(0=4/-4 1=6/-6)');
});

test('labels show the amount, and an unknown rule is refused', () => {
  assert.match(treemapToSVG(read(ledger('g,a,-400', 'g,b,-600'), BY)), />-400<[^]*>-600<|>-600<[^]*>-400</);
  assert.equal(problemOf(MIXED, { negativeValues: 'abs' }).code, 'invalid-option');
});

test('the amount is the sum of the rows under any rule but `zero`, also saved and pruned', () => {
  const rows = fc.array(fc.tuple(fc.nat(2), fc.nat(3), fc.integer({ min: -50, max: 50 })), { minLength: 1 });
  check([rows, fc.constantFrom('auto', 'magnitude')], (cells, negativeValues) => {
    const input = ledger(...cells.map(([group, item, amount]) => `g${group},i${item},${amount}`));
    const { root } = readData(input, { ...BY, valueField: 'Amount', withoutInference: true, negativeValues });
    near(
      root.amount,
      cells.reduce((sum, [, , amount]) => sum + amount, 0),
    );
    assert.ok(root.descendants().every(({ value }) => value >= 0));
    assert.equal(signed(readData(exportData(root), { negativeValues }).root), signed(root));
    assert.deepEqual([prune(root, 1).value, prune(root, 1).amount], [root.value, root.amount]);
  });
});
