import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hierarchy, stratify } from 'd3-hierarchy';
import { readData } from '../../../src/core.js';
import { lines, outline, problemOf, read } from './helpers.js';

const FILES = 'r=9(a b.c=4 d=5(e=5))';
const NAMES = 'r=2(a b.c=1 d=1(e=1))';
const NESTED = {
  name: 'r',
  children: [
    { name: 'a b.c', value: 4 },
    { name: 'd', children: [{ name: 'e', value: 5 }] },
  ],
};
const TOWNS = '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))';
const ROWS = [
  ['Fi', 'Oulu', 45],
  ['Fi', 'Vaasa', 25],
  ['Pt', 'Braga', 30],
];
const RECORDS = ROWS.map(([Land, Town, Sales]) => ({ Land, Town, Sales }));
const COLUMNS = { Land: ['Fi', 'Fi', 'Pt'], Town: ['Oulu', 'Vaasa', 'Braga'], Sales: [45, 25, 30] };
const TRACE = { labels: ['a b.c', 'd', 'e'], parents: ['r', 'r', 'd'] };

for (const [name, format, input, expected] of [
  ['du with spaces', 'sizes', lines('4   r/a b.c', '5   r/d/e', '5   r/d', '9   r'), FILES],
  ['du -0', 'sizes', '4\tr/a b.c\x005\tr/d/e\x005\tr/d\x009\tr\x00', FILES],
  [
    'du --time',
    'sizes',
    lines('4\t2026-01-02 10:30\tr/a b.c', '5\t2026-01-02 10:31\tr/d/e', '9\t2026-01-02 10:31\tr'),
    FILES,
  ],
  ['du --si', 'sizes', lines('4.1k\tr/a', '2.0M\tr/b'), 'r=2004100(a=4100 b=2000000)'],
  ['wc with three counts', 'sizes', lines('  4  20 100 r/a b.c', '  5  30 200 r/d/e'), FILES],
  ['find with the size first', 'sizes', lines('4 r/a b.c', '5 r/d/e'), FILES],
  ['find with the size last', 'sizes', lines('r/a b.c\t4', 'r/d/e\t5'), FILES],
  ['find with its folders', 'sizes', lines('4096 r', '5000 r/a', '7 r/b'), 'r=9103(a=5000 b=7)'],
  [
    'git ls-files',
    'paths',
    lines('README.md', 'go.mod', '"d/\\346\\227\\245 \\"x\\".md"'),
    '=3(README.md=1 go.mod=1 d=1(日 "x".md=1))',
  ],
  ['find -print0', 'paths', 'r/a b.c\0r/d/e\0', NAMES],
  ['tree', 'tree', lines('r', '├── a b.c', '└── d', '\u00a0\u00a0  └── e', '', '2 directories, 2 files'), NAMES],
  ['tree in ASCII', 'tree', lines('r', '|-- a b.c', '`-- d', '    `-- e'), NAMES],
  [
    'tree -s',
    'tree',
    lines('[       4096]  r', '├── [          4]  a b.c', '└── [       4096]  d', '    └── [          5]  e'),
    FILES,
  ],
  ['npm ls', 'tree', lines('r', '├── a b.c', '└─┬ d', '  └── e'), NAMES],
  ['text indented by spaces', 'outline', lines('r', '  a b.c', '  d', '     e'), NAMES],
  ['indented text with commas', 'outline', lines('r', '\ta, b', '\tc, d'), 'r=2(a, b=1 c, d=1)'],
  ['Markdown headings and lists', 'outline', lines('# r', '', '1. [a b.c](x.md)', '2. **d**', '   * [x] e'), NAMES],
  ['a numbered outline', 'outline', lines('1 r', '1.1 a b.c', '1.2 d', '1.2.1 e'), NAMES],
  [
    'a Markdown table',
    'markdown',
    lines('Our towns:', '', 'Land | Town | Sales', ':-- | --- | --:', ...ROWS.map((row) => row.join(' | '))),
    TOWNS,
  ],
  [
    'the table of an SQL shell',
    'markdown',
    lines('+--+', '| Land | Town | Sales |', '+--+', ...ROWS.map((row) => `| ${row.join(' | ')} |`), '+--+', '3 rows'),
    TOWNS,
  ],
  ['d3.hierarchy', 'd3', hierarchy(NESTED), FILES],
  ['d3.hierarchy, counted', 'd3', hierarchy(NESTED).count(), NAMES],
  [
    'd3.stratify',
    'd3',
    stratify()
      .id((d) => d.k)
      .parentId((d) => d.p)([{ k: 'r' }, { k: 'a', p: 'r' }]),
    'r=1(a=1)',
  ],
  [
    'd3.group',
    'd3',
    new Map([
      [
        'Fi',
        new Map([
          ['Oulu', [RECORDS[0]]],
          ['Vaasa', [RECORDS[1]]],
        ]),
      ],
      ['Pt', new Map([['Braga', [RECORDS[2]]]])],
    ]),
    TOWNS,
  ],
  [
    'd3.rollups',
    'd3',
    [
      [
        'Fi',
        [
          ['Oulu', 45],
          ['Vaasa', 25],
        ],
      ],
      ['Pt', [['Braga', 30]]],
    ],
    TOWNS,
  ],
  [
    'an ECharts option',
    'echarts',
    JSON.stringify({ title: { text: 'x' }, series: { type: 'sunburst', data: [NESTED] } }),
    FILES,
  ],
  [
    'an ECharts graph',
    'echarts',
    { series: [{ type: 'graph', data: [{ name: 'r' }, { name: 'a' }], links: [{ source: 'r', target: 'a' }] }] },
    'r=1(a=1)',
  ],
  [
    'a Plotly figure with totals',
    'plotly',
    { data: [{ ...TRACE, values: [4, 5, 5], branchvalues: 'total' }], layout: {} },
    FILES,
  ],
  ['a Plotly trace with remainders', 'plotly', { ...TRACE, values: [4, 5, 5] }, 'r=14(a b.c=4 d=10(e=5))'],
  [
    'a Plotly figure from Python',
    'plotly',
    { data: [{ ...TRACE, values: { dtype: 'i1', bdata: btoa('\x04\x00\x05') } }] },
    FILES,
  ],
  [
    'a Google treemap with a colour column',
    'google-charts',
    [
      ['Place', 'In', 'Size', 'Heat'],
      ['r', null, 0, 0],
      [{ v: 'a', f: 'A' }, 'r', 4, 9],
    ],
    'r=4(A=4)',
  ],
  [
    'a Google DataTable',
    'google-charts',
    { cols: [{ label: 'Who' }, { label: 'Over' }], rows: [{ c: [{ v: 'r' }, null] }, { c: [{ v: 'a' }, { v: 'r' }] }] },
    'r=1(a=1)',
  ],
  [
    'a list of Cytoscape elements',
    'cytoscape',
    [{ data: { id: 'r' } }, { data: { id: 'a' } }, { data: { source: 'r', target: 'a' } }],
    'r=1(a=1)',
  ],
  [
    'compound nodes of Cytoscape',
    'cytoscape',
    { elements: [{ data: { id: 'r' } }, { data: { id: 'a', parent: 'r' } }] },
    'r=1(a=1)',
  ],
  ['a data frame by lists', 'pandas', COLUMNS, TOWNS],
  [
    'a data frame by columns',
    'pandas',
    Object.fromEntries(Object.entries(COLUMNS).map(([key, cells]) => [key, { ...cells }])),
    TOWNS,
  ],
  ['a data frame by index', 'objects', { ...RECORDS }, '=100(Oulu=45 Vaasa=25 Braga=30)'],
  [
    'a data frame with its schema',
    'objects',
    { schema: { fields: [] }, data: [{ id: 'r' }, { id: 'a', parent: 'r' }] },
    'r=1(a=1)',
  ],
  ['numbers keyed by name', 'objects', { r: { 'a b.c': 4, d: { e: 5 } } }, FILES],
  ['lists keyed by name', 'objects', { r: { d: ['e', 'f'], g: null } }, 'r=3(d=2(e=1 f=1) g=1)'],
  ['a tree in an envelope', 'objects', { status: 'ok', tree: NESTED }, FILES],
  [
    'npm ls --json',
    'npm',
    { name: 'r', dependencies: { 'a b.c': { version: '1' }, d: { dependencies: { e: { version: '1' }, unmet: {} } } } },
    NAMES,
  ],
  [
    'tree -J with the sizes of folders',
    'tree',
    [{ type: 'directory', name: 'r', size: 4096, contents: [{ name: 'a', size: 4 }] }, { type: 'report' }],
    'r=4(a=4)',
  ],
  [
    'ncdu with a hard link',
    'ncdu',
    [
      1,
      2,
      { progname: 'ncdu' },
      [{ name: 'r', dsize: 1 }, ...['a', 'b'].map((name) => ({ name, asize: 3, dsize: 4, ino: 7, hlnkc: true }))],
    ],
    'r=5(a=4 b=0)',
  ],
]) {
  test(`reads ${name}`, () => {
    assert.equal(outline(read(input)), expected);
    assert.equal(readData(input).reading.format, format);
  });
}

test("options still reach the `data` of d3's nodes", () =>
  assert.equal(
    outline(read(hierarchy(NESTED), { labelField: (node) => node.data.name, valueField: 'data.value' })),
    FILES,
  ));

for (const [name, input] of [
  ['Newick', '((a,b)c:0.1,\nd)e;'],
  ['GraphML', '<?xml version="1.0"?>\n<graphml xmlns="x"></graphml>'],
])
  test(`${name} is named`, () => assert.match(problemOf(input).message, new RegExp(name)));

test('text that is no table gets no advice about columns', () => {
  for (const text of [
    'Dear reader\nThis is a letter\nGoodbye',
    'Well, it was late.\nThey left, as one does.\nNobody, alas, came back.',
  ])
    assert.doesNotMatch(problemOf(text).message, /group-by/);
});

test('rows with a parent are refused as soon as there are too many', () => {
  // The broken quote at the end is never reached.
  const { problems } = readData('id,parent\n' + '1,\n'.repeat(50) + '"', { maxNodes: 10 });
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['too-many-nodes'],
  );
});

test('a table with more cells than fit in memory is refused', () => {
  const header = Array.from({ length: 20_000 }, (_, column) => `c${column}`).join();
  assert.match(
    problemOf(`${header}\n${'a\n'.repeat(7000)}`, { groupBy: 'c0', headerRow: 1 }).message,
    /120,000,000 cells/,
  );
});

test('JSON with more objects than fit in memory is refused unparsed', () =>
  assert.match(problemOf(`[${'{},'.repeat(23_000_000)}`).message, /10,000,000 objects/));
