import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData, icicleToSVG } from '../../../src/core.js';
import { lines, outline, problemOf, read } from './helpers.js';

const typed = (dtype, ...bytes) => ({ dtype, bdata: btoa(String.fromCharCode(...bytes)) });
const FILES = 'r=9(a=4 d=5(e=5))';
const nested = (value) => ({
  name: 'r',
  value,
  children: [
    { name: 'a', value: 4 },
    { name: 'b', value: 5 },
  ],
});
const hash = 'c0ffee'.repeat(6) + '1234';
const listing = (...details) => lines(`[${details[0]}]  r`, `└── [${details[1]}]  [id].ts`);

for (const [name, input, expected = FILES, codes] of [
  [
    'Plotly with typed ids, after another trace',
    {
      data: [
        { type: 'bar' },
        {
          labels: ['a', 'd', 'e'],
          ids: typed('uint8', 1, 2, 3),
          parents: typed('u1c', 0, 0, 2),
          values: typed('u1', 4, 0, 5),
        },
      ],
    },
    '0=9(a=4 d=5(e=5))',
  ],
  [
    'ECharts with a parent below its children',
    { baseOption: { series: [{ type: 'treemap', data: [nested(7)] }] } },
    'r=9(a=4 b=5)',
    ['small-total'],
  ],
  [
    'an ECharts timeline',
    { baseOption: { series: [{ type: 'sunburst' }] }, options: [{ series: [{ data: [nested()] }] }] },
    'r=9(a=4 b=5)',
  ],
  [
    'an ECharts sankey',
    {
      series: {
        type: 'sankey',
        data: [...'rade'].map((id) => ({ name: id })),
        links: ['ra4', 'rd5', 'de5'].map(([source, target, value]) => ({ source, target, value })),
      },
    },
  ],
  [
    'Google Charts with sizes on parents, and none',
    [
      ['ID', 'In', 'Lines', 'Heat'],
      ['r', null, 70, 1],
      ['a', 'r', 4, 90],
      ['d', 'r', null, 3],
      ['e', 'd', 5, 80],
    ],
  ],
  [
    'a Google org chart',
    [
      ['Name', 'Manager'],
      [{ v: 'r', f: 'Chief<div>of all</div>' }, ''],
      ['a', 'r'],
    ],
    'Chief of all=1(a=1)',
  ],
  [
    'a list of lists with our own names',
    [
      ['id', 'parent', 'value'],
      ['r', null, 1],
      ['a', 'r', 4],
    ],
    'r=5(a=4)',
  ],
  [
    'pandas, split, with a named index',
    { columns: ['Sales'], index: ['Oulu', 'Faro'], data: [[4], [5]] },
    '=9(Oulu=4 Faro=5)',
  ],
  [
    'pandas by columns, with a named index',
    { Land: { Oulu: 'Fi', Vaasa: 'Fi' }, Sales: { Oulu: 4, Vaasa: 5 } },
    'Fi=9(Oulu=4 Vaasa=5)',
  ],
  [
    "networkx's Cytoscape data",
    {
      elements: {
        nodes: [7, 9].map((value) => ({ data: { id: `${value}`, value } })),
        edges: [{ data: { source: 7, target: 9 } }],
      },
    },
    '7=1(9=1)',
  ],
  [
    'ncdu with a sparse file',
    [1, 2, { progname: 'ncdu' }, [{ name: 'r' }, { name: 'a', asize: 1e10 }, { name: 'b', dsize: 4 }]],
    'r=4(a=0 b=4)',
  ],
  [
    'tree -J -h',
    [
      {
        type: 'directory',
        name: 'r',
        size: '4.0K',
        contents: [
          { name: 'a', size: '1.5M' },
          { name: 'b', size: '12' },
        ],
      },
    ],
    'r=1572876(a=1572864 b=12)',
  ],
  [
    'tree -J --si',
    [{ type: 'directory', name: 'r', size: '4.1k', contents: [{ name: 'a', size: '1.5M' }] }],
    'r=1500000(a=1500000)',
  ],
  ['tree -sD', listing('       4096 Mar  3 10:15', '         12 Dec 24  2024'), 'r=12([id].ts=12)'],
  [
    'tree -pugs',
    listing('drwxr-xr-x app      1000            4096', '-rw-r--r-- app      1000              12'),
    'r=12([id].ts=12)',
  ],
  ['tree -ug, which has no sizes', listing('1000     1000    ', '1000     1000    '), 'r=1([id].ts=1)'],
  ['tree --si', listing('4.1k', '2.0M'), 'r=2000000([id].ts=2000000)'],
  ['tree -C', lines('\x1b[01;34mr\x1b[0m', '└── \x1b[00m[slug] a\x1b[0m'), 'r=1([slug] a=1)'],
  ['git ls-tree -r', lines(`100644 blob ${hash}\tr/a`, `100755 blob ${hash}\tr/b`), 'r=2(a=1 b=1)'],
  ['git ls-tree -r -l', lines(`100644 blob ${hash}       4\tr/a`, `100755 blob ${hash}       5\tr/d/e`)],
  [
    'pnpm list',
    [{ name: 'r', path: '/r', dependencies: { a: { version: '1' } }, devDependencies: { b: { version: '1' } } }],
    'r=2(a=1 b=1)',
  ],
  [
    'an esbuild metafile',
    {
      inputs: {},
      outputs: {
        'r.map': { bytes: 99, inputs: {} },
        r: { bytes: 9, inputs: { a: { bytesInOutput: 4 }, 'd/e': { bytesInOutput: 5 } } },
      },
    },
  ],
  ['stacks that start with a brace', lines('{r};a 4'), '{r}=4(a=4)'],
  ['differential stacks', lines('r;a 1 4', 'r;d;e 8 5')],
  ['a numbered outline with tabs, out of order', lines('1.2.1\te', '1\tr', '1.1\ta', '1.2\td'), 'r=2(a=1 d=1(e=1))'],
  ['categories after their ids', lines('# Version 3', '8 - r', '3 - r > a, b', '5 - r > d'), 'r=2(a, b=1 d=1)'],
  ['categories alone', lines('r > a', 'r > d > e'), 'r=2(a=1 d=1(e=1))'],
  [
    'Markdown with front matter',
    lines('---', 'tags:', '  - x', '---', '# r', '- _a_', '- __init__ or *b*'),
    'r=2(a=1 __init__ or b=1)',
  ],
])
  test(`reads ${name}`, () => assert.equal(outline(read(input, {}, codes)), expected));

for (const [name, ...rows] of [
  ['ls -l', 'total 8', '-rw-r--r-- 1 app app 10 Mar  3 10:15 a.ts', '-rw-r--r-- 1 app app 20 Mar  3 10:16 b.ts'],
  ['ls -lR', '.:', '-rw-r--r-- 1 app app 10 Mar  3 10:15 a.ts', '-rw-r--r-- 1 app app 20 Mar  3 10:16 b.ts'],
  [
    'find -ls',
    ' 901  4 -rw-r--r--   1 app  app   10 Mar  3 10:15 r/a',
    ' 902  4 -rw-r--r--   1 app  app   20 Mar  3 10:15 r/b',
  ],
  ['checksums', `${hash}  r/a.ts`, `${hash}  r/b.ts`],
  ['grep -n', 'r/a.ts:12:let a', 'r/b.ts:7:let b'],
  ['git status', ' M r/a.ts', '?? r/b.ts'],
  ['df', 'Filesystem  Size  Used Mounted', '/dev/sda1    20G   12G /', '/dev/sdb1   100G    1G /srv'],
  ['lcov', 'SF:r/a.ts', 'DA:1', 'DA:2', 'SF:r/b.ts', 'DA:1'],
  ['YAML', 'jobs:', '  test:', '    runs-on: linux', '    timeout: 5'],
  ['code', 'function a() {', '  return 1;', '}'],
  ['numbers without a header', '1,2', '3,4', '5,9'],
]) {
  test(`refuses ${name}, and quotes it`, () => {
    const { severity, message } = problemOf(lines(...rows));
    assert.equal(severity, 'error');
    assert.ok(message.includes(rows[0].trim().slice(0, 20)), message);
    assert.doesNotMatch(message, /column \d/);
  });
}

test('refuses settings, and names their fields', () =>
  assert.match(problemOf({ compilerOptions: { target: 'es2022' }, include: ['src'] }).message, /"compilerOptions"/));

for (const [name, input, expected] of [
  [
    'cargo tree',
    lines('r', '├── a', '│   [build-dependencies]', '│   └── b', '└── c', '[dev-dependencies]', '└── d'),
    'r=3(a=1(b=1) c=1 d=1)',
  ],
  ['npm ls with a package that is not installed', lines('r', '├── UNMET OPTIONAL DEPENDENCY x@1', '└── a'), 'r=1(a=1)'],
  [
    "a tree in Maven's log",
    lines('[INFO] Scanning', '[INFO] ---', '[INFO] r', '[INFO] +- a', '[INFO] |  \\- b', '[INFO] \\- c', '[INFO] Done'),
    'r=2(a=1(b=1) c=1)',
  ],
  ['ls -R', lines('r:', 'a', 'd', '', 'r/d:', 'e'), 'r=2(a=1 d=1(e=1))'],
  ['stacks after a comment, with tabs', lines('# sampled', 'r;a\t4', 'r;d;e\t5'), FILES],
  [
    'children in a wrapper',
    { name: 'r', children: { key: 'k', list: [{ name: 'a', children: { list: [] } }] } },
    'r=1(a=1)',
  ],
  [
    'children under marriages',
    { name: 'r', marriages: [{ children: [{ name: 'a' }] }, { children: [{ name: 'b' }] }] },
    'r=2(a=1 b=1)',
  ],
  [
    'children as the ids of other rows',
    [
      { id: 1, name: 'r', children: [2] },
      { id: 2, name: 'a' },
    ],
    'r=1(a=1)',
  ],
  [
    'networkx with tuples',
    { nodes: [{ id: [0, 0] }, { id: [0, 1] }], links: [{ source: [0, 0], target: [0, 1] }] },
    '(0, 0)=1((0, 1)=1)',
  ],
  ['nodes by id', { nodes: { x: { name: 'r' }, y: { name: 'a' } }, links: [{ source: 'x', target: 'y' }] }, 'r=1(a=1)'],
])
  test(`reads ${name}`, () => assert.equal(outline(read(input)), expected));

test('a lock file that is no JSON is named', () =>
  assert.match(problemOf(lines('# yarn lockfile v1', 'a@1:', '  version "1"')).message, /lock file/));

const frame = (id, functionName, children, hitCount) => ({
  id,
  callFrame: { functionName, url: 'a.js', lineNumber: id },
  children,
  hitCount,
});
const PROFILE = {
  nodes: [frame(1, '(root)', [2], 0), frame(2, 'main', [3], 1), frame(3, '', undefined, 3)],
  startTime: 0,
  endTime: 8000,
};

test('a CPU profile is sized by the time until the next sample, in milliseconds', () => {
  // The samples are at 1, 5, 2 and 7 ms. The last lasts their mean interval.
  const root = read({ ...PROFILE, samples: [2, 3, 3, 2], timeDeltas: [1000, 4000, -3000, 5000] });
  assert.deepEqual([outline(root), root.children[0].datum.line], ['(root)=8(main=8((anonymous)=5))', 3]);
  assert.match(icicleToSVG(read(exportData(root))), />8 ms</);
  assert.equal(outline(read(PROFILE)), '(root)=8(main=8((anonymous)=6))');
});

test('several lists of records are refused, since they may be the same things at other times', () =>
  assert.match(problemOf([[{ name: 'a', size: 1 }], [{ name: 'a', size: 2 }]]).message, /list of lists/));
