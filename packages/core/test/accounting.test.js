// What a reading says of the input that it leaves out, and of the options that it does not follow.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readData } from '../../../src/core.js';
import { check, lines, outline, problemOf, read, trees } from './helpers.js';

const named = (...names) => names.map((name) => ({ name }));
const LANDS = {
  name: 'All',
  children: [
    { name: 'Fi', towns: named('Oulu', 'Vaasa') },
    { name: 'Pt', towns: named('Faro') },
  ],
};

for (const [name, input, message, mended] of [
  ['lists under another name below the children', LANDS, /"towns" \(3\)/, 'All=3(Fi=2(Oulu=1 Vaasa=1) Pt=1(Faro=1))'],
  ['the same in JSON text', JSON.stringify(LANDS), /"towns" \(3\)/, 'All=3(Fi=2(Oulu=1 Vaasa=1) Pt=1(Faro=1))'],
  [
    'files beside folders',
    { name: 'r', folders: [{ name: 'd', folders: named('e'), files: named('a', 'b') }], files: named('c') },
    /"files" \(3\)/,
  ],
  [
    'several lists, with more lists in them',
    {
      name: 'r',
      children: [
        { name: 'm', kinds: [{ name: 'K', acts: named('go', 'stop') }], acts: named('go'), marks: named('x') },
      ],
    },
    /"kinds", "acts", "marks" \(5\)/,
    'r=4(m=4(K=2(go=1 stop=1) go=1 x=1))',
  ],
  [
    'leaves that nearly all lack the value',
    Array.from({ length: 30 }, (_, id) => ({ id, parent: id ? 0 : null, size: id === 1 ? 9 : '' })),
    /without a "size" \(28\)/,
  ],
  [
    'a second list in an envelope',
    { data: named('a', 'b'), included: named('x', 'y', 'z') },
    /"included" \(3\)/,
    '=5(a=1 b=1 x=1 y=1 z=1)',
  ],
  [
    'records without a name',
    { name: 'r', children: [{ name: 'a', lines: [{ ware: 'Tea' }, { ware: 'Rye' }] }] },
    /"lines" \(2\)/,
  ],
  [
    'rows that are mostly blank',
    lines('#,Room,Job', '1,Attic,Clear', '2,Attic,Paint', '3,Hall,Seal', ...'4567'.split('').map((n) => `${n},,`)),
    /without a name \(4\)\. Of 7 rows/,
  ],
  [
    'paths beside a flat list',
    [
      ['Tea', 'A/1x', 4],
      ['Rye', 'A/2x', 3],
      ['Fig', 'B/1x', 2],
    ].map(([name, shelf, value]) => ({ name, shelf, value })),
    /paths in "shelf" \(3\)/,
    '=9(A=7(Tea=4 Rye=3) B=2(Fig=2))',
  ],
  [
    'rows above a later header',
    lines('Ware,Kind,Sold', 'Tea,Drink,4', 'Rye,Food,3', 'id,parent,value', 'a,,', 'b,a,1'),
    /rows above.*line 4 \(3\)/,
  ],
  [
    'notes between the branches of a tree',
    lines('r', '├── a', '│   see below', '│   and above', '├── b', '└── c'),
    /lines.*\(2\)/,
  ],
  [
    'packages that nothing needs',
    {
      lockfileVersion: 3,
      packages: { '': { name: 'app' }, 'node_modules/a': { version: '1' }, 'node_modules/b': { version: '1' } },
    },
    /packages.*\(2\)/,
  ],
]) {
  test(`${name} are a warning and a doubt`, () => {
    const { problems, reading } = readData(input);
    assert.deepEqual([problems.map(({ code }) => code), reading.isDoubtful], [['data-left-out'], true]);
    assert.match(problems[0].message, message);
    if (mended) assert.equal(outline(read(input, reading.hints[0].options)), mended);
  });
}

const crew = (fields) => ({ name: 'Chief', children: [...'abcdef'].map((name) => ({ name, ...fields(name) })) });

for (const [name, input, options] of [
  ['tags that nodes share', crew(() => ({ skills: named('Rowing', 'Knots') }))],
  ['references to other nodes', crew(() => ({ friends: named('a', 'b', 'c', 'd') }))],
  [
    'a little',
    { name: 'r', children: [{ name: 'x', notes: named('One', 'Two') }, ...named(...'abcdefghijklmnopqrstuvwxyz')] },
  ],
  ['lists beside the children, without inference', LANDS, { withoutInference: true }],
  ['the description of the columns', { fields: named('id', 'parent'), data: [{ id: 'a' }, { id: 'b', parent: 'a' }] }],
])
  test(`${name}: no warning and no doubt`, () => {
    const { problems, reading } = readData(input, options);
    assert.deepEqual([problems, reading.isDoubtful], [[], false]);
  });

test('a list is still reported when children-field names the others', () =>
  assert.match(problemOf(LANDS, { childrenField: 'children' }).message, /"towns"/));

test('nested records under any two names are all drawn, or else counted in a warning', () =>
  check([trees(30), fc.array(fc.boolean(), { minLength: 31, maxLength: 31 })], (tree, isOther) => {
    let count = 0;
    const write = ({ name, children }) => ({
      name: `Node ${name}`,
      ...(count++, children && { [isOther[count % 31] ? 'parts' : 'children']: children.map(write) }),
    });
    const { root, problems } = readData(write(tree));
    const lost = count - root.descendants().length;
    const counted = problems.reduce((sum, { message }) => sum + Number(/\((\d+)\)/.exec(message)[1]), 0);
    assert.equal(counted, lost > Math.max(1, (count - lost) / 10) ? lost : 0);
  }));

const numbered = (cell) =>
  lines(
    'id,parent,name,size',
    ...Array.from({ length: 12 }, (_, row) => `${row + 1},${row ? (row + 1) >> 1 : ''},Role ${row},${cell(row)}`),
  );

test('a doubt marks a picture that hardly can be what is meant', () => {
  const isDoubtful = (input, options) => readData(input, options).reading.isDoubtful;
  const measured = lines('Name,Boss,Hæð,Þyngd', 'Chief,,170,71', 'Cook,Chief,182,80', 'Mate,Chief,165,66');
  const flat = (header, cell) => lines(header, ...Array.from({ length: 60 }, (_, row) => `Ware ${row}${cell(row)}`));
  assert.deepEqual(
    [
      isDoubtful(numbered((row) => row + 1)),
      isDoubtful(numbered((row) => Math.floor(Math.log2(row + 1)))),
      isDoubtful(measured),
      isDoubtful('id,name,parent\n1,Ash,\n2,Elm,1\n3,,\n4,,\n5,,'),
      isDoubtful(
        lines('Client,Ware,Sales', ...['a,Tea,4', 'a,Rye,30', 'b,Fig,9'].map((row) => 'c0ffee42'.repeat(4) + row)),
      ),
      isDoubtful(flat('name,Kóði', (row) => `,${row}-x-${row}`)),
      isDoubtful(lines('name,value', 'a,40', 'b,25', 'Total north,70', 'c,30', 'Total south,33', 'd,1')),
    ],
    [true, true, true, true, true, true, true],
  );
  assert.deepEqual(
    [
      isDoubtful(numbered((row) => (row * 37) % 23)),
      isDoubtful(
        numbered((row) => row + 1),
        { valueField: 'size' },
      ),
      isDoubtful(measured, { drawsAllParents: true }),
      isDoubtful(flat('name', () => '')),
    ],
    [false, false, false, false],
  );
});

const LOCK = {
  name: 'app',
  lockfileVersion: 3,
  packages: {
    '': { name: 'app', license: 'MIT', dependencies: { a: '1', b: '1' } },
    'node_modules/a': { version: '1', license: 'MIT' },
    'node_modules/b': { version: '1', license: 'ISC' },
  },
};
const KIDS = { text: 'r', kids: [{ text: 'a' }] };

for (const [name, input, options, expected] of [
  ['children-field inside an envelope', { ok: true, data: KIDS }, { childrenField: 'kids' }, 'r=1(a=1)'],
  [
    'children-field inside a list in an envelope',
    { data: [KIDS] },
    { childrenField: 'kids', labelField: 'text' },
    'r=1(a=1)',
  ],
  [
    'children-field with lists of ids',
    { r: { text: 'R', kids: ['a'] }, a: { text: 'A' } },
    { childrenField: 'kids' },
    'R=1(A=1)',
  ],
  [
    'label-field on an object keyed by id',
    { r: { text: 'R', about: {} }, a: { text: 'A', parent: 'r', about: {} } },
    { labelField: 'text' },
    'R=1(A=1)',
  ],
  ['group-by on a lock file', LOCK, { groupBy: 'license,name' }, '=3(MIT=2(app=1 a=1) ISC=1(b=1))'],
  ['path-field on the column of names', { 'a/b': 1, 'c/d': 2 }, { pathField: 'name' }, '=3(a=1(b=1) c=2(d=2))'],
  [
    'label-field on an answer in an envelope',
    { data: [{ text: 'a' }, { text: 'b' }] },
    { labelField: 'text', under: 'r' },
    '=2(a=1 b=1)',
  ],
])
  test(`${name} is followed`, () => assert.equal(outline(read(input, options)), expected));

test('an empty list in an envelope is no node', () => {
  for (const answer of [{ data: [] }, { items: [], total: 0 }])
    assert.equal(read(answer, { under: 'r', labelField: 'text' }), null);
});

for (const [input, options, message] of [
  [LOCK, { groupBy: 'team' }, /group-by.*nodes and links/],
  [{ name: 'r', children: named('a') }, { pathField: 'name' }, /path-field.*nested/],
  [{ name: 'r', children: named('a') }, { headingRows: true }, /heading-rows.*nested/],
  [[{ id: 'a', kind: 'x' }], { groupBy: 'kind', parentField: 'id' }, /parent-field.*group-by goes first/],
  [[{ id: 'a', up: '', at: 1 }], { parentField: 'up', depthField: 'at' }, /depth-field.*parent-field goes first/],
  ['id,parent\na,\nb,a', { childrenField: 'kids' }, /children-field/],
])
  test(`${Object.keys(options).join(' with ')} gets a warning where it is not followed`, () => {
    assert.equal(problemOf(input, options).code, 'invalid-option');
    assert.match(problemOf(input, options).message, message);
  });

const CELLS = {
  words: (row, pick) => `Word ${'abcdefg'[pick % 7]}`,
  names: (row) => `Name ${row}`,
  ids: (row) => row + 1,
  above: (row, pick) => (row ? (pick % row) + 1 : null),
  amounts: (row, pick) => (pick % 5 ? pick % 977 : null),
  levels: (row, pick) => row && (pick % 2) + 1,
  paths: (row, pick) => `${'ab'[pick % 2]}/${'cde'[pick % 3]}/f${row}`,
  lineages: (row, pick) => ['Life', 'Life; Trees', 'Life; Trees; Oak', 'Life; Herbs; Mint'][pick % 4],
  years: (row, pick) => 2020 + (pick % 3),
  lists: (row, pick) => named(`Part ${row}`, `Piece ${row}`).slice(pick % 3),
};
const HEADERS = 'id name title parent child from to path value Level Sales Land first last a,b a.b Boss'.split(' ');

test('every hint reads, and its options are those that are used', () => {
  const columns = fc.uniqueArray(fc.tuple(fc.constantFrom(...HEADERS), fc.constantFrom(...Object.keys(CELLS))), {
    selector: ([name]) => name,
    minLength: 1,
    maxLength: 5,
  });
  const picks = fc.array(fc.noBias(fc.nat(1e6)), { minLength: 2, maxLength: 14 });
  const forms = {
    rows: (rows) => rows,
    keyed: (rows) => ({ ...rows }),
    envelope: (rows) => ({ data: rows }),
    text: (rows) => lines(...[Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join('\t'))),
  };
  let hints = 0;
  check(
    [columns, picks, fc.constantFrom(...Object.keys(forms)), fc.boolean()],
    (kinds, numbers, form, graph) => {
      const rows = numbers.map((pick, row) =>
        Object.fromEntries(kinds.map(([name, kind], at) => [name, CELLS[kind](row, pick >> at)])),
      );
      const input = forms[form](rows);
      for (const { options, message } of readData(input, { graph }).reading?.hints ?? []) {
        const { root, problems, reading } = readData(input, { graph, ...options });
        const refusals = problems.filter(({ code }) => code === 'unknown-field' || code === 'invalid-option');
        assert.deepEqual([!!root, refusals], [true, []], message);
        for (const name of Object.keys(options).filter((each) => /Field|groupBy/.test(each)))
          assert.deepEqual(reading.fields[name], options[name], message);
        hints++;
      }
    },
    1500,
  );
  assert.ok(hints > 500, `${hints} hints`);
});

test('no hint groups rows of which some are the totals of others', () => {
  const plan = (first, second) =>
    lines(
      'WBS,Task,Trade,Cost',
      `1,Hull,Wood,${first}`,
      '1.1,Keel,Wood,5',
      '1.2,Deck,Wood,4',
      `2,Rig,Rope,${second}`,
      '2.1,Mast,Rope,7',
    );
  const offersGroups = (input) => readData(input).reading.hints.some(({ options }) => options.groupBy);
  assert.deepEqual([offersGroups(plan('', '')), offersGroups(plan(9, 7))], [true, false]);
});
