// Names that come from several columns, or from dates.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData, readData, treemapToSVG } from '../../../src/core.js';
import { labelCells } from '../src/features/edits/cells.js';
import { ids, lines, outline, problemOf, read } from './helpers.js';

const STAFF = lines('id,Given,Family,boss', '1,Ash,Grove,', '2,Elm,,1', '3,Oak,Hill,1');

test('label-field joins several columns, unless one has that whole name', () => {
  assert.equal(outline(read(STAFF, { labelField: 'family, given' })), 'Grove Ash=2(Elm=1 Hill Oak=1)');
  assert.equal(read([{ 'a,b': 'Whole', a: 'x', b: 'y' }], { labelField: 'a,b' }).label, 'Whole');
  assert.match(problemOf(STAFF, { labelField: 'Given,Middle' }).message, /"Middle"/);
});

test('a first and a last name are found, and a manager may be named by both', () => {
  const input = lines('First Name,Last Name,Parent', 'Ash,Grove,', 'Ash,Hill,Ash Grove', 'Elm,Hill,Ash Grove');
  assert.equal(outline(read(input)), 'Ash Grove=2(Ash Hill=1 Elm Hill=1)');
  assert.equal(outline(read(exportData(read(input)))), 'Ash Grove=2(Ash Hill=1 Elm Hill=1)');
});

test('the ids of other rows name nobody', () => {
  const input = lines('id,Nafn,parent,Maki', 'P1,Ash,,P2', 'P2,Elm,,P1', 'P3,Oak,P1,P4', 'P4,Yew,,P3');
  assert.equal(outline(read(input)), '=3(Ash=1(Oak=1) Elm=1 Yew=1)');
});

test('each level of nested objects may have its own field for names', () => {
  const input = [
    { landName: 'Fi', towns: [{ name: 'Oulu' }, { name: 'Vaasa' }] },
    { landName: 'Pt', towns: [{ name: 'Faro' }] },
  ];
  assert.equal(outline(read(input)), '=3(Fi=2(Oulu=1 Vaasa=1) Pt=1(Faro=1))');
});

for (const [label, cells] of [
  ['Mary Ann Hill', { last: 'Hill' }],
  ['Jo van Dam', { first: 'Jo' }],
  ['Elm Grove', { first: 'Elm', last: 'Grove' }],
  ['Mary Ann', { last: '' }],
  ['Head of Sales', { first: 'Head of Sales', last: '' }],
])
  test(`the new name "${label}" changes only the cells that differ`, () =>
    assert.deepEqual(labelCells(['first', 'last'], { first: 'Mary Ann', last: 'van Dam' }, label), cells));

const [MARCH, APRIL] = [new Date('2024-03-01'), new Date(2024, 3, 2)];

test('dates as groups and labels are short dates, and keep their ids', () => {
  const rows = [MARCH, new Date(MARCH), APRIL].map((day) => ({ day, value: 1 }));
  const root = read(rows, { groupBy: 'day' });
  assert.deepEqual([outline(root), ids(root.children)], ['=3(Mar 1, 2024=2 Apr 2, 2024=1)', [`${MARCH}`, `${APRIL}`]]);
  const list = read({ name: 'r', children: rows.map(({ day }) => ({ name: day })) });
  assert.deepEqual([list.children[2].label, ids(list.children)], ['Apr 2, 2024', ['r/', 'r/#2', 'r/#3']]);
  assert.match(readData([{ name: new Date(2024, 3, 2, 9, 30) }]).root.label, /^Apr 2, 2024, 9:30/);
});

test('dates as categories are short dates in the language of the picture', () => {
  const root = read([MARCH, APRIL].map((day, index) => ({ name: `n${index}`, day, value: 1 })));
  assert.match(treemapToSVG(root, { width: 500, height: 300, colorField: 'day', locale: 'de' }), />01\.03\.2024</);
});

test('a field without a name is saved, also where a function gives the children', () => {
  const input = { name: 'All', kids: [{ name: 'Fi', value: 1, '': { note: 'kept' } }] };
  const saved = exportData(read(input, { childrenField: (datum) => datum.kids }));
  assert.deepEqual(read(saved).children[0].datum, input.kids[0]);
});
