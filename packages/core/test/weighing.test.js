import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readData } from '../../../src/core.js';
import { lines, outline, read, sample } from './helpers.js';

const readingOf = (input, options) => readData(input, options).reading;
const TOWNS = ['Fi,Oulu', 'Fi,Vaasa', 'Pt,Braga', 'Pt,Faro'];
/** The towns with these columns, each given as its four cells. */
const towns = (columns) =>
  lines(
    ['Land,Town', ...Object.keys(columns)].join(),
    ...TOWNS.map((town, row) => [town, ...Object.values(columns).map((cells) => cells[row])].join()),
  );
const [SOME, FEW, MANY] = [
  [45, 25, 30, 700],
  [2, 3, 1, 9],
  [4500, 2500, 3000, 70000],
];

for (const [columns, value, isDoubtful] of [
  [{ Staff: FEW, Sales: SOME }, 'Sales', false],
  [{ Budget: SOME, Actual: [44, 27, 31, 720] }, 'Budget', true],
  [{ 'Unit price': SOME, Quantity: FEW, Total: [90, 75, 30, 6300] }, 'Total', false],
  [{ gdpPerCapita: MANY, pop: SOME }, 'pop', false],
  [{ 'Sales rank': MANY, 'Team budget': SOME }, 'Team budget', false],
  [{ 'Number of beds': FEW, 'Phone number': MANY }, 'Number of beds', false],
  [{ Staff: FEW, Sales: [45, -25, 30, 700] }, 'Sales', true],
  [{ Number: SOME }, 'Number', false],
  [{ Hæð: [170, 182, 165, 177], Velta: SOME }, 'Velta', true],
  [{ 'Average age': [41.5, 38.2, 44, 39.9] }, undefined, false],
  [{ 'Year of opening': [1998, 2004, 2015, 1961] }, undefined, false],
  [{ Change: [-2, 3, -1, 4] }, undefined, true],
  [{ Hæð: [170, 182, 165, 177], Þyngd: [71, 80, 66, 75] }, undefined, true],
  [{ Net: [10.5, 12, 9, 11], Gross: [13.1, 15, 11.2, 13.7] }, 'Net', true],
  [{ Velta: [45, '(25)', '(3)', 700] }, 'Velta', false],
  [{ Velta: SOME.map((amount) => -amount) }, 'Velta', false],
]) {
  test(`of ${Object.keys(columns).join(' and ')}, the value is ${value ?? 'none'}`, () => {
    const reading = readingOf(towns(columns));
    assert.deepEqual([reading.description, reading.isDoubtful], [`${value ?? 'Rows'} by Land › Town`, isDoubtful]);
  });
}

test('the other columns of amounts are offered, and `none` counts', () => {
  const { description, hints, unused } = readingOf(sample('countries.csv'));
  assert.deepEqual([description, unused], ['population by region › country', ['income', 'life expectancy']]);
  assert.match(hints[0].message, /"population".*value-field="income"/);
  assert.equal(read(sample('countries.csv'), { valueField: 'none' }).value, 187);
  assert.equal(read('name,none\na,4\nb,5', { valueField: 'none' }).value, 9);
});

test('numbers that stand for the words of another column are no amounts', () => {
  const rows = Array.from({ length: 9 }, (_, row) => `Cat ${row},${['safe,3', 'rare,40', 'gone,77'][row % 3]}`);
  assert.equal(read(lines('Kind,State,Skala', ...rows)).value, 9);
});

test('reading tells what was used, what of that was not set, and what is left', () => {
  assert.deepEqual(
    readingOf(lines('No,Name,Boss,Pay,Age', 'k1,Chief,,9,50', 'k2,Cook,k1,5,30'), { valueField: 'Pay' }),
    {
      format: 'csv',
      shape: 'parents',
      fields: { parentField: 'Boss', labelField: 'Name', valueField: 'Pay', idField: 'No' },
      inferred: ['parentField', 'labelField', 'idField'],
      hints: [],
      description: 'Pay by Boss',
      unused: ['Age'],
      isDoubtful: false,
    },
  );
});

test('columns that cross are drawn in doubt, with the other way round on offer', () => {
  const input = lines('Land,Ware,Sales', 'Fi,Tea,1', 'Fi,Rye,2', 'Pt,Tea,3', 'Pt,Rye,4');
  const { description, isDoubtful, hints } = readingOf(input);
  assert.deepEqual(
    [description, isDoubtful, hints[0].options],
    ['Sales by Land › Ware', true, { groupBy: 'Ware,Land' }],
  );
});

test('a sum over the years says so and is in doubt, with the year on offer as the period and then as a level', () => {
  const rows = [2020, 2024].flatMap((year) => TOWNS.map((town, row) => `${town},${year},${SOME[row]}`));
  const { description, isDoubtful, hints } = readingOf(lines('Land,Town,Ár,People', ...rows));
  assert.deepEqual(
    [description, isDoubtful, hints[0].options, hints[1].options],
    ['People by Land › Town, summed over Ár', true, { periodField: 'Ár' }, { groupBy: 'Ár,Land,Town' }],
  );
});

const chain = (count) =>
  Array.from({ length: count }, (_, row) => `e${row},Role ${row},${row ? `e${(row - 1) >> 1}` : ''}`);

for (const [name, input, expected, codes = []] of [
  [
    'keeps the column that names things, though it crosses another',
    lines(
      'Wing,Ward,Item,Cost',
      'East,A&E,Gloves,4',
      'East,A&E,Masks,2',
      'East,Eyes,Gloves,1',
      'West,Bones,Casts,7',
      'West,Skin,Cream,3',
    ),
    '=17(East=7(A&E=6(Gloves=4 Masks=2) Eyes=1(Gloves=1)) West=10(Bones=7(Casts=7) Skin=3(Cream=3)))',
  ],
  [
    'keeps it where it comes first',
    lines(
      'Item,Wing,Ward,Cost',
      'Gloves,East,A&E,4',
      'Masks,East,A&E,2',
      'Gloves,East,Eyes,1',
      'Masks,West,Bones,7',
      'Gloves,West,Skin,3',
    ),
    '=17(East=7(A&E=6(Gloves=4 Masks=2) Eyes=1(Gloves=1)) West=10(Bones=7(Masks=7) Skin=3(Gloves=3)))',
  ],
  [
    'makes no level of a remark',
    lines('What,Cost,Hint', 'Tea,4,ask first', 'Rye,3,', 'Fig,2,', 'Oat,1,sold out'),
    '=10(Tea=4 Rye=3 Fig=2 Oat=1)',
  ],
  ['takes ids that a data frame wrote as 1.0', lines('No,Name,Boss', '1.0,Chief,', '2.0,Cook,1.0'), 'Chief=1(Cook=1)'],
  [
    'makes no level of gender',
    lines('Who,Gender,Team', 'Cook,f,Galley', 'Helper,m,Galley', 'Mate,f,Deck'),
    '=3(Galley=2(Cook=1 Helper=1) Deck=1(Mate=1))',
  ],
  [
    'ends a branch at NULL, and at NA where that lacks a level',
    lines('A,B,C,n', 'x,p,u,1', 'x,p,v,2', 'x,q,NULL,5', 'y,NA,NA,9'),
    '=17(x=8(p=3(u=1 v=2) q=5) y=9)',
  ],
  [
    'keeps NA as a name elsewhere',
    lines('Part,Land,Sales', 'Africa,NA,4', 'Africa,ZA,9', 'Africa,KE,2', 'Europe,FI,5'),
    '=20(Africa=15(NA=4 ZA=9 KE=2) Europe=5(FI=5))',
  ],
  ['takes no years for ids', lines('name,from year,until', 'a,1990,1994', 'b,1994,2001', 'c,2001,'), '=3(a=1 b=1 c=1)'],
  [
    'takes no predecessor for a parent',
    lines('name,Predecessor,Hours', 'Dig,,9', 'Pour,Dig,4', 'Dry,Pour,7'),
    '=20(Dig=9 Pour=4 Dry=7)',
  ],
  [
    'names staff by name, and not by job title',
    lines('No,Surname,Title,Boss', '1,Ash,Chief,', '2,Elm,Cook,1', '3,Oak,Cook,1'),
    'Ash=2(Elm=1 Oak=1)',
  ],
  [
    'names rows with numbered ids by their text',
    [
      { id: 1, text: 'Menu' },
      { id: 2, parent: 1, text: 'Soup' },
    ],
    'Menu=1(Soup=1)',
  ],
  [
    'finds amounts inside an object',
    { key: 'All', values: [{ key: 'a', values: [{ key: 'b', data: { amount: 4 } }] }] },
    'All=4(a=4(b=4))',
  ],
  [
    'keeps a last zero that is a level',
    lines('Code,Name', '1,Care', '1.1,Clinics', '1.1.0,Any', '2,Roads'),
    '=2(Care=1(Clinics=1(Any=1)) Roads=1)',
  ],
  [
    'reads codes that add digits',
    lines('Kode,Heiti', '11,Farms', '111,Crops', '1111,Grain', '112,Herds', '21,Mines', '211,Ores'),
    '=3(Farms=2(Crops=1(Grain=1) Herds=1) Mines=1(Ores=1))',
  ],
  [
    'reads a staircase of numbers',
    lines(',,,Task,Cost', '1,,,Hull,9', ',1.1,,Keel,5', ',,1.1.1,Oak,5', ',1.2,,Mast,4'),
    'Hull=9(Keel=5(Oak=5) Mast=4)',
  ],
  [
    'reads indented names',
    lines('Account,Amount', 'Costs,10', '  Staff,7', '    Wages,7', '  Rent,3'),
    'Costs=10(Staff=7(Wages=7) Rent=3)',
  ],
  [
    'warns of a word among amounts',
    towns({ Sales: [45, 'ca. 25', 30, 7] }),
    '=82(Fi=45(Oulu=45 Vaasa=0) Pt=37(Braga=30 Faro=7))',
    ['unreadable-value'],
  ],
  [
    'warns of a subtotal that is out of date',
    lines('name,parent,value', 'r,,20', 'a,r,5', 'x,a,3', 'y,a,4', 'b,r,13', 'z,b,6', 'w,b,7'),
    'r=20(a=7(x=3 y=4) b=13(z=6 w=7))',
    ['small-total'],
  ],
  [
    'adds the pay of managers, though most earn more than their one report',
    lines('name,parent,value', 'r,,9', 'a,r,6', 'x,a,3', 'b,r,6', 'y,b,4'),
    'r=28(a=9(x=3) b=10(y=4))',
  ],
])
  test(name, () => assert.equal(outline(read(input, {}, codes)), expected));

for (const [name, odd, code] of [
  ['a repeated id', 'e7,Twin,e1', 'repeated-id'],
  ['a parent that is not listed', 'e90,Stray,e99', 'missing-parent'],
  ['two rows that name each other', 'e90,One,e91\ne91,Other,e90', 'cycle'],
]) {
  test(`${name} gets a warning, and does not change the reading`, () => {
    const input = lines('a,b,c', ...chain(40), odd);
    assert.equal(
      read(input, {}, [code])
        .descendants()
        .find(({ id }) => id === 'e39').label,
      'Role 39',
    );
    assert.equal(readingOf(input).shape, 'parents');
  });
}

test('an outline number whose parent is missing hangs from the next above, with a warning', () => {
  const codes = ['1', '1.1', '1.2', '1.3', '2', '2.1', '2.2', '2.3.1'];
  const root = read(lines('WBS,Task', ...codes.map((code) => `${code},Do ${code}`)), {}, ['odd-level']);
  assert.equal(root.children[1].children.at(-1).label, 'Do 2.3.1');
});

test('a code that two rows share by accident is no level', () => {
  const rows = Array.from({ length: 60 }, (_, row) => `Land ${row},C${row || 1},${row * row}`);
  assert.equal(readingOf(lines('Land,Code,GDP', ...rows)).description, 'GDP by Land');
});

test('the ids of another table are no parents, and numbered groups are offered', () => {
  const rows = Array.from({ length: 40 }, (_, row) => `${row + 1},Ware ${row},${(row >> 2) + 1},${(row % 3) + 1}`);
  const { description, hints } = readingOf(lines('wareID,Ware,supplierID,category', ...rows));
  assert.equal(description, 'Rows by Ware');
  assert.ok(hints.some(({ options }) => options.groupBy?.endsWith(',Ware')));
});

test('a kind or a colour does not name a node', () => {
  assert.equal(read({ id: 7, type: 'folder', owner: 'ops', icon: 'box' }).label, '7');
  assert.equal(
    outline(read({ children: ['red', 'blue', 'gold'].map((color) => ({ color, value: 1 })) })),
    '=3(=1 =1 =1)',
  );
});

test('a few empty cells in a column of repeating names do not repeat the one above', () => {
  const rows = Array.from({ length: 12 }, (_, row) => `${row === 5 ? '' : `Land ${row % 3}`},Town ${row}`);
  assert.equal(read(lines('Land,Town', ...rows), { groupBy: 'Land,Town' }).children.at(-1).label, '(blank)');
});

const rowsOf = (header, count, row) => lines(header, ...Array.from({ length: count }, (_, index) => row(index)));

for (const [kind, input, description, options] of [
  [
    'one word that stands for no number keeps a column of numbers',
    rowsOf(
      'Land,Town,Plan 24',
      24,
      (row) => `Land ${'abc'[row % 3]},Town ${row},${row % 4 ? 170 + row * row * 13 : '#Missing'}`,
    ),
    'Plan 24 by Land › Town',
  ],
  [
    'a remark is no level',
    'Kind,Notes,Description,Amount\nBed,late,Inn,65\nBed,late,Hut,85\nBed,paid,Camp,70\nRide,window,Train,180\nRide,aisle,Bus,16',
    'Amount by Kind › Description',
  ],
  [
    'signs are no path',
    rowsOf(
      'Land,Town,Sign,Sales',
      8,
      (row) => `Land ${'ab'[row % 2]},Town ${row},${['+', '+/-', '+/=', '-'][row % 4]},${30 + row * 17}`,
    ),
    'Sales by Land › Town',
  ],
  [
    "a figure that repeats its group's is not summed",
    rowsOf(
      'Fund,Item,Spent amount,Total amount',
      12,
      (row) => `Fund ${'abc'[row % 3]},Item ${row},${30.5 + row * 17},${[900.5, 7000, 2500][row % 3]}`,
    ),
    'Spent amount by Fund › Item',
  ],
  [
    'a list of links without a header has its ends first',
    '1\t2\t981\t8\n1\t3\t981\t6\n2\t3\t982\t1\n3\t4\t981\t7',
    'Rows by column 1 → column 2',
    { graph: true },
  ],
  [
    'a table may follow a log, and its header may be longer than its rows',
    '9 text files.\n2 files ignored.\n\nfiles,language,blank,lines,"counted in 0.1 s"\n56,Go,187,1077\n11,Rust,79,662\n2,JSON,0,62\n3,CSS,4,16',
    'lines by language',
  ],
]) {
  test(kind, () => assert.equal(readingOf(input, options).description, description));
}

test("a manager's id and name that differ in one row still beat a level", () => {
  const bosses = [undefined, 0, 0, 1, 1, 1, 2, 2, 2, 2, 2];
  const staff = rowsOf('Job,Name,Boss job,Boss name,Level', bosses.length, (row) => {
    const [boss, named] = [bosses[row], row === 9 ? 1 : bosses[row]];
    return row ? `J${row},Name ${row},J${boss},Name ${named},${boss ? 3 : 2}` : 'J0,Name 0,,,1';
  });
  assert.equal(readingOf(staff).shape, 'parents');
});

test('totals that do not add up get a warning', () => {
  const tasks = rowsOf('name,value', 7, (row) => (row < 6 ? `Task ${row},${10 + row}` : 'Total,61'));
  assert.equal(read(tasks, {}, ['odd-total']).children.length, 7);
  const plan = rowsOf('id,parent,value', 12, (row) => (row ? `t${row},all,10` : 'all,,104'));
  assert.equal(read(plan, {}, ['small-total']).value, 110);
});

test('a total among nested parts gets a warning', () => {
  read({ Code: { Python: 30, Rust: 12, Total: 42 } }, {}, ['odd-total']);
  const file = (total) => ({ total, covered: total - 2, pct: 80 });
  read({ 'a.js': file(10), 'b.js': file(20), 'c.js': file(30), 'd.js': file(40) }, {}, ['odd-total']);
  assert.equal(read({ Shell: 30, BP: 25, Total: 20 }).value, 75);
});

test('"all" within a name makes no total, and a flag is no amount', () => {
  assert.equal(read('name,value\nDraw,2\nCheck,3\nBuild all parts,5\nShip,4').value, 14);
  assert.equal(readingOf(towns({ 'Is revenue': [0, 1, 0, 0] })).description, 'Rows by Land › Town');
});

test('ids that are names with digits keep naming the nodes', () => {
  const nodes = 'libc6 zlib1g libgcc-s1 python3-yaml libglib2.0-0 x11-utils libx11-6 libqt5core5a'
    .split(' ')
    .map((id, index) => ({ id, summary: `What package ${index} does` }));
  assert.equal(
    read({ nodes, links: [{ source: 'libc6', target: 'zlib1g' }] }, { graph: true }).children[0].label,
    'libc6',
  );
});

test('nodes without names get a warning that tells where text is', () => {
  const children = [...'abcde'].map((letter) => ({ about: { called: `Node ${letter}` }, value: 1 }));
  assert.match(readData({ children }).problems[0].message, /"about", set label-field/);
});

test('pipdeptree gives one graph in either form', () => {
  const of = (name, dependencies) => ({ key: name, package_name: name, installed_version: '1.0', dependencies });
  const flat = [
    { package: of('idna'), dependencies: [] },
    { package: of('anyio'), dependencies: [of('idna')] },
    { package: of('httpx'), dependencies: [of('anyio'), of('idna')] },
  ];
  const nested = [of('httpx', [of('anyio', [of('idna', [])]), of('idna', [])])];
  for (const input of [flat, nested]) {
    const { label, children } = read(input, { graph: true });
    assert.deepEqual([label, ...children.map(outline).sort()], ['httpx', 'anyio=1', 'idna=1']);
  }
});

for (const [kind, input, expected] of [
  [
    '"from" and "to" that are dates are no links',
    'name,dept,from,to,value\nFiling,Ops,2020-01-01,2021-01-01,3\nPost,Ops,2020-02-01,2022-01-01,4\nTests,Lab,2019-02-01,2022-03-01,5',
    '=12(Ops=7(Filing=3 Post=4) Lab=5(Tests=5))',
  ],
  [
    'a parent that is always 0 gives way to the nested records',
    [{ id: 1, name: 'a', parent_id: 0, child: [{ id: 2, name: 'b', parent_id: 1, child: [] }] }],
    'a=1(b=1)',
  ],
  ['years name the rows where nothing else does', 'Year,Budget\n2021,40\n2022,55', '=95(2021=40 2022=55)'],
  [
    'a fraction in a name is no path',
    'Ware,Part,Cost\nJar 1/2 l,Lid,1\nJar 1/2 l,Pot,2\nJar 1/4 l,Cap,4',
    '=7(Jar 1/2 l=3(Lid=1 Pot=2) Jar 1/4 l=4(Cap=4))',
  ],
  [
    'keys that are paths',
    { 'docs/a': 1, 'docs/b': 2, 'blog/c': 4, 'blog/d': 8 },
    '=15(docs=3(a=1 b=2) blog=12(c=4 d=8))',
  ],
  [
    'true and false in German are no level',
    'Konto;Art;Aktiv\nKasse;Haben;FALSCH\nLager;Haben;FALSCH\nZins;Soll;WAHR\nRest;Eigen;FALSCH',
    '=4(Haben=2(Kasse=1 Lager=1) Soll=1(Zins=1) Eigen=1(Rest=1))',
  ],
  [
    'samples count wherever their lineage ends',
    'Sample\tTaxon\na91f\tLife; Trees; Oak\nb22c\tLife; Trees; Oak\nc07e\tLife; Trees\nd4d1\tLife; Herbs',
    'Life=4(Trees=3(Oak=2) Herbs=1)',
  ],
  ['tags with semicolons are no lineage', 'name,tags\na,x;y;z\nb,x;z;y\nc,y;x', '=3(a=1 b=1 c=1)'],
  [
    'a range of codes holds each of them',
    'Code,Name\n21,Mines\n211,Ores\n31-32,Making\n311,Food\n3111,Feed\n321,Wood',
    '=3(Mines=1(Ores=1) Making=2(Food=1(Feed=1) Wood=1))',
  ],
  [
    'a code over other codes is no header',
    'A00,Aches\nA001,Head\nA002,Back\nA01,Colds\nA011,Mild',
    '=3(Aches=2(Head=1 Back=1) Colds=1(Mild=1))',
  ],
  [
    'a table may follow a longer summary',
    'Client,X1\nPaid,4\nOpen,9\nLost,2\nDue,5\nWare,Code,Kind,Note,Sales\nTea,T1,Drink,,30\nRye,R2,Food,old,70\nFig,F3,Food,new,5',
    '=105(Drink=30(Tea=30) Food=75(Rye=70 Fig=5))',
  ],
])
  test(kind, () => assert.equal(outline(read(input)), expected));

test('a column that divides summed transactions further is offered as a level', () => {
  const input = rowsOf(
    'Region,Shop,Ware,Sales',
    60,
    (row) => `Land ${'ab'[row % 2]},Shop ${'pqrs'[row % 4]},${['Tea', 'Rye', 'Fig'][row % 3]},${10 + row * row}`,
  );
  const { description, hints } = readingOf(input);
  assert.deepEqual([description, hints[0].options], ['Sales by Region › Shop', { groupBy: 'Region,Shop,Ware' }]);
});

test('a small scale that keeps coming back is no amount', () =>
  assert.equal(
    readingOf(rowsOf('Name,Hætta', 24, (row) => `Cat ${row},${((row * 7) % 5) + 1}`)).description,
    'Rows by Name',
  ));

for (const [kind, input, expected] of [
  [
    'a price gives way to far larger numbers',
    'Firm,Price,Verðmæti\nAsh,179,92293693\nElm,116,2018319\nOak,265,4680000',
    '=98992012(Ash=92293693 Elm=2018319 Oak=4680000)',
  ],
  [
    'codes that are listed level by level',
    'code,name\n1,A\n2,B\n11,C\n21,D\n22,E\n111,F\n211,G\n221,H',
    '=3(A=1(C=1(F=1)) B=2(D=1(G=1) E=1(H=1)))',
  ],
  [
    'codes that add characters after their dot',
    'code,name\n01,A\n01.1,B\n01.11,C\n01.11Z,D\n01.12,E\n01.12Z,F\n01.13,G\n01.13Z,H',
    'A=3(B=3(C=1(D=1) E=1(F=1) G=1(H=1)))',
  ],
  [
    'a list that is named for children',
    [{ id: 'a', child_ids: ['b'] }, { id: 'b' }, { id: 'c' }, { id: 'd' }],
    '=3(a=1(b=1) c=1 d=1)',
  ],
  ['pairs of names with slashes', 'x/app x/ui\nx/app y/log\nx/ui z/dom', 'x/app=2(x/ui=1(z/dom=1) y/log=1)'],
  [
    'an object of lists beside a title',
    { heiti: 'Inn', menu: { Cold: [{ dishName: 'Fig', cost: 4 }], Hot: [{ dishName: 'Pie', cost: 9 }] } },
    '=13(Cold=4(Fig=4) Hot=9(Pie=9))',
  ],
])
  test(kind, () => assert.equal(outline(read(input)), expected));

test('two numbered columns of parents are both used', () =>
  assert.equal(
    readingOf('Nafn,Foreldri 1,Foreldri 2\nAsh,,\nElm,,\nOak,Ash,Elm\nYew,Ash,Elm').fields.parentField,
    'Foreldri 1,Foreldri 2',
  ));

test('many groups inside few are in no doubt, though the columns cross', () => {
  const { description, isDoubtful, hints } = readingOf(
    rowsOf('Land,Ware,Sales', 8, (row) => `Land ${'ab'[row % 2]},Ware ${'pqrs'[row >> 1]},${9 + row * row}`),
  );
  assert.deepEqual(
    [description, isDoubtful, hints[0].options],
    ['Sales by Land › Ware', false, { groupBy: 'Ware,Land' }],
  );
});

test('names with hyphens stay flat, in doubt, with the path on offer', () => {
  const { shape, isDoubtful, hints } = readingOf('Steps,Visits\nhome-shop,40\nhome-shop-pay,7\nhome-help,12');
  assert.deepEqual([shape, isDoubtful, hints[0].options], ['groups', true, { pathField: 'Steps', pathSeparator: '-' }]);
});

test('running ids with a letter are no codes', () =>
  assert.equal(readingOf(rowsOf('id,name', 60, (row) => `P${row + 1},Name ${row}`)).shape, 'list'));

for (const [kind, input, expected, options] of [
  [
    'a column of numbers shows a table, though most rows are short',
    'Beast,Seen,Hue\nBear,218,red\nElk,49\nFox,3\nLynx,20,blue\nOwl,7',
    '=297(Bear=218 Elk=49 Fox=3 Lynx=20 Owl=7)',
  ],
  ['a path that an option names may have bars', 'at\tn\nA|B\t6\nA|C\t4', 'A=10(B=6 C=4)', { pathField: 'at' }],
])
  test(kind, () => assert.equal(outline(read(input, options)), expected));

test('a table whose rows each have a sentence is not refused', () =>
  assert.equal(
    read(
      rowsOf(
        'Land,Sales,About',
        4,
        (row) => `Land ${row},${9 + row * row},It lies far to the north of the others.`,
      ).replace('About', 'What it is that we know of it'),
    ).value,
    50,
  ));
