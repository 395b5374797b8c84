import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData, getNode, readData } from '../../../src/core.js';
import { lines, outline, problemOf, read } from './helpers.js';

const TEAM = 'Chief=2(Cook=1(Helper=1) Clerk=1)';
const PLAN = '=9(Dig=7(Plan=3 Drill=4) Fill=2(Pour=2))';
const TOWNS = '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))';
const TOWN_ROWS = ['Fi,Oulu,45', 'Fi,Vaasa,25', 'Pt,Braga,30'];
const readingOf = (input, options) => readData(input, options).reading;

for (const [name, input, expected, shape, options] of [
  [
    'a parent column in any language and order',
    lines('Stjóri;Nafn;Nr', ';Chief;k1', 'k1;Cook;k2', 'k2;Helper;k3', 'k1;Clerk;k4'),
    TEAM,
    'parents',
  ],
  [
    'numbered parents with an empty root',
    lines('nr,nafn,stjóri', '1,Chief,NULL', '2,Cook,1', '3,Helper,2', '4,Clerk,1'),
    TEAM,
    'parents',
  ],
  [
    'numbered parents with a root of 0, by their name',
    lines('id,name,boss', '1,Chief,0', '2,Cook,1', '3,Helper,2', '4,Clerk,1'),
    TEAM,
    'parents',
  ],
  [
    'parents by name, beside ids',
    lines('id,name,above', '7,Chief,', '8,Cook,Chief', '9,Helper,Cook', '10,Clerk,Chief'),
    TEAM,
    'parents',
  ],
  [
    'the ids for a parent-field',
    lines('Staff no,Name,Over', '11,Chief,', '12,Cook,11', '13,Helper,12', '14,Clerk,11'),
    TEAM,
    'parents',
    { parentField: 'Over' },
  ],
  ['a root that is in no row', lines('Under,Over', 'Cook,Chief', 'Helper,Cook', 'Clerk,Chief'), TEAM, 'parents'],
  [
    'a manager rather than a mentor',
    lines('name,mentor,manager', 'Chief,,', 'Cook,Chief,Chief', 'Helper,Clerk,Cook', 'Clerk,Cook,Chief'),
    TEAM,
    'parents',
  ],
  [
    'parents in objects',
    [
      { key: 'a', text: 'Chief' },
      { key: 'b', text: 'Cook', up: 'a' },
      { key: 'c', text: 'Helper', up: 'b' },
      { key: 'd', text: 'Clerk', up: 'a' },
    ],
    TEAM,
    'parents',
  ],
  ['dotted names', lines('name,size', 'a,', 'a.b,1', 'a.c,', 'a.c.d,2'), 'a=3(b=1 c=2(d=2))', 'codes'],
  [
    'outline numbers',
    lines('Liður,Verk,Kr', '1,Dig,7', '1.1,Plan,3', '1.2,Drill,4', '2,Fill,2', '2.1,Pour,2'),
    PLAN,
    'codes',
  ],
  [
    'outline levels, by their sums',
    lines('Verk,Þrep,Kr', 'Dig,0,70', 'Plan,1,30', 'Drill,1,40', 'Fill,0,20', 'Pour,1,20'),
    '=90(Dig=70(Plan=30 Drill=40) Fill=20(Pour=20))',
    'depths',
  ],
  ['outline levels, by their name', lines('Task,Level', 'Chief,1', 'Cook,2', 'Helper,3', 'Clerk,2'), TEAM, 'depths'],
  ['paths with arrows', lines('Sales,Where', '45,Fi » Oulu', '25,Fi » Vaasa', '30,Pt » Braga'), TOWNS, 'paths'],
  [
    'paths among which groups are listed',
    lines('Where,Sales', 'Fi,70', 'Fi > Oulu,45', 'Fi > Vaasa,25', 'Pt,30', 'Es,1'),
    '=101(Fi=70(Oulu=45 Vaasa=25) Pt=30 Es=1)',
    'paths',
  ],
  [
    'account numbers with gaps',
    lines('Konto,Name,Saldo', '1,Dig,7', '1.1,Plan,3', '1.10,Drill,4', '2,Fill,2', '2.5,Pour,2'),
    PLAN,
    'codes',
  ],
  [
    'children and labels under other names',
    { key: 'a', values: [{ key: 'b', values: [{ key: 'c', value: 2 }] }] },
    'a=2(b=2(c=2))',
    'nested',
  ],
  [
    'paths in the column of names',
    lines('name,value', 'Fi > Oulu,45', 'Fi > Vaasa,25', 'Pt > Braga,30'),
    TOWNS,
    'paths',
  ],
  [
    'arrows in a column named path',
    lines('path,value', 'Fi > Oulu,45', 'Fi > Vaasa,25', 'Pt > Braga,30'),
    TOWNS,
    'paths',
  ],
  [
    'products under their categories',
    lines('name,category,value', 'Lime,Food > Fruit,1', 'Fig,Food > Fruit,2', 'Rye,Food > Bread,3'),
    'Food=6(Fruit=3(Lime=1 Fig=2) Bread=3(Rye=3))',
    'paths',
  ],
  [
    'columns that nest, in any order',
    lines('Sales,Town,Currency,Land', '45,Oulu,EUR,Fi', '25,Vaasa,EUR,Fi', '30,Braga,EUR,Pt'),
    TOWNS,
    'groups',
  ],
  ['a list under any name', lines('Town,Sales', 'Oulu,45', 'Braga,30'), '=75(Oulu=45 Braga=30)', 'groups'],
  ['a table without a header', lines(...TOWN_ROWS), TOWNS, 'groups'],
  [
    'children under any name',
    { name: 'Chief', reports: [{ name: 'Cook', reports: [{ name: 'Helper' }] }, { name: 'Clerk' }] },
    TEAM,
    'nested',
  ],
  [
    'children under a name for each level',
    [{ name: 'Fi', towns: [{ name: 'Oulu', shops: [{ name: 'A', sales: 4 }] }] }],
    'Fi=4(Oulu=4(A=4))',
    'nested',
  ],
  ['children by name', { name: 'Chief', children: { Cook: { children: { Helper: {} } }, Clerk: {} } }, TEAM, 'nested'],
]) {
  test(`infers ${name}`, () => {
    assert.equal(outline(read(input, options)), expected);
    assert.equal(readingOf(input, options).shape, shape);
  });
}

for (const [name, input, offered] of [
  [
    'ratings that are ids by chance',
    lines('id,name,score,value', '1,a,1,5', '2,b,1,5', '3,c,2,7'),
    { idField: 'id', parentField: 'score' },
  ],
  ['partners, who form cycles', [{ name: 'a', with: 'b' }, { name: 'b', with: 'a' }, { name: 'c' }]],
  [
    'two columns that could each be the parent',
    [{ name: 'a' }, { name: 'b', x: 'a', y: 'a' }, { name: 'c', x: 'a', y: 'b' }],
    { idField: 'name', parentField: 'x' },
  ],
  ['prices that look like outline numbers', lines('name,price', 'a,1.0', 'b,1.1', 'c,1.2', 'd,2.0')],
  ['versions', lines('version,name,value', '1.0,a,1', '1.1,b,1', '2.0,c,1')],
  ['a rank', lines('name,place,value', 'a,1,9', 'b,2,8', 'c,3,7')],
  [
    'names with a slash',
    lines('name,value', 'AC/DC,1', 'AC/AC,2', 'TCP/IP,3'),
    { pathField: 'name', pathSeparator: '/' },
  ],
  [
    'named objects with a category',
    [
      { name: 'a', kind: 'x' },
      { name: 'b', kind: 'x' },
      { name: 'c', kind: 'y' },
    ],
    { groupBy: 'kind,name' },
  ],
  ['rows with tags', ['a', 'b'].map((name) => ({ name, tags: [{ name: 'new' }] })), { childrenField: 'tags' }],
]) {
  test(`leaves ${name} flat`, () => {
    assert.deepEqual([read(input).height, readingOf(input).shape], [1, 'list']);
    if (offered) assert.deepEqual(readingOf(input).hints[0].options, offered);
  });
}

test('the only column of amounts is the value; ids, years, codes and changes are none', () => {
  const input = lines(
    'Nr,Land,Town,Ár,Póst,Tel,Breyting,Velta',
    '1,Fi,Oulu,2024,90101,0123,-2,45',
    '2,Fi,Vaasa,2024,65107,0456,3,25',
    '3,Pt,Braga,2025,47003,0789,-1,30',
  );
  assert.equal(outline(read(input)), TOWNS);
  assert.equal(read(lines('name,Ár', 'a,1999', 'b,2024')).value, 2);
});

test('an option wins, and a column that it names keeps that job', () => {
  const staff = lines('name,boss,pay', 'Chief,,9', 'Cook,Chief,5');
  assert.equal(outline(read(staff, { labelField: 'name', colorField: 'boss' })), '=14(Chief=9 Cook=5)');
  assert.equal(outline(read(staff, { colorField: 'pay' })), 'Chief=1(Cook=1)');
  assert.equal(read(lines('where,n', 'a > b,1', 'a > c,2'), { labelField: 'where' }).height, 1);
});

test('without inference, only options and default names count', () => {
  const off = { withoutInference: true };
  assert.equal(
    outline(
      read(
        [
          { name: 'a', pay: 9 },
          { name: 'b', boss: 'a', pay: 5 },
        ],
        off,
      ),
    ),
    '=2(a=1 b=1)',
  );
  assert.equal(problemOf(lines('Land,Town,Sales', ...TOWN_ROWS), off).code, 'no-hierarchy');
  assert.equal(outline(read(lines('name,at', 'a,1', 'b,2'), { ...off, depthField: 'at' })), 'a=1(b=1)');
  assert.equal(read('a,b\nx,p\n,q', { ...off, groupBy: 'a,b' }).children[1].label, '(blank)');
});

test('empty-cells decides what an empty group means', () => {
  const merged = lines('Land,Town,Sales', 'Fi,Oulu,45', ',Vaasa,25', 'Pt,Braga,30');
  assert.equal(outline(read(merged)), TOWNS);
  assert.equal(getNode(read(merged, { groupBy: 'Land,Town', emptyCells: 'blank' }), '(blank)').value, 25);
  assert.equal(read('a,b\nx,p\nx,q\n,r', { groupBy: 'a,b', emptyCells: 'above' }).label, 'x');
  assert.equal(problemOf(merged, { emptyCells: 'left' }).code, 'invalid-option');
});

test('groups that differ only in case stay apart, with a warning', () =>
  assert.match(problemOf('a,b\nFi,x\nFI,y', { groupBy: 'a,b' }).message, /"Fi" and "FI"/));

test('header-row names the header, or says that there is none', () => {
  const input = lines('name,value', 'Land,Sales', 'Fi,4', 'Pt,6');
  assert.equal(outline(read(input, { headerRow: 2 })), '=10(Fi=4 Pt=6)');
  assert.equal(read('a,b\nc,d', { headerRow: 0, groupBy: 'column 1,column 2' }).value, 2);
  for (const headerRow of [9, -1, 1.5]) assert.equal(problemOf(input, { headerRow }).code, 'invalid-option');
});

test('source-field and target-field name the ends of links', () =>
  assert.equal(outline(read('from,to,via\nx,a,b\nx,b,c', { sourceField: 'to', targetField: 'via' })), 'a=1(b=1(c=1))'));

test('what was inferred is saved, and opens the same', () => {
  const root = read(lines('Land,Town,Sales', ...TOWN_ROWS, 'Pt,Braga,5'));
  assert.equal(outline(read(exportData(root))), outline(root));
  assert.equal(getNode(read(exportData(root)), 'Pt/Braga').datum.Sales, 35);
});

test('a parent column is found in a large table in random order', () => {
  const size = 30_000;
  const rows = Array.from({ length: size }, (_, place) => (place * 7919) % size).map(
    (i) => `e${i},N ${i},${i ? `e${(i - 1) >> 2}` : ''}`,
  );
  const root = read(['a,b,c', ...rows].join('\n'));
  assert.deepEqual([root.label, root.descendants().length, root.height], ['N 0', size, 8]);
});

test('a failed formula does not keep a short column from being the value, and is warned of', () => {
  for (const cell of ['#DIV/0!', '#NAME?', 'NaN', 'inf']) {
    const text = `Region,Country,Sales\nEurope,France,${cell}\nEurope,Spain,800\nAsia,Japan,2100\nAsia,India,950`;
    assert.equal(read(text, {}, ['unreadable-value']).value, 3850, cell);
  }
});
