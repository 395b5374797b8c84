import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData } from '../../../src/core.js';
import { ids, lines, outline, problemOf, read } from './helpers.js';

const GRAPH = { graph: true };

/** The links by the labels of their ends, and how many nodes there are. */
function graphOf(input) {
  const { nodes, links } = exportData(read(input, GRAPH));
  return `${links
    .map(({ source, target }) => `${nodes[source].label}>${nodes[target].label}`)
    .sort()
    .join(' ')} of ${nodes.length}`;
}

const named = (fields) => ['A', 'B', 'C'].map((name, index) => ({ ...fields(index), name }));
const ends = (...pairs) => pairs.map(([source, target]) => ({ source, target }));
const RING = 'A>B B>C C>A of 3';

for (const [name, input, expected = RING] of [
  [
    'graphology',
    {
      nodes: ['C', 'A', 'B'].map((label, index) => ({ key: `${index + 1}`, attributes: { label } })),
      edges: ends('23', '31', '12'),
    },
  ],
  [
    'numbers that a field of the nodes has',
    { nodes: named((index) => ({ node: 2 - index })), links: ends([2, 1], [1, 0], [0, 2]) },
  ],
  [
    'pairs of keys',
    {
      nodes: named((index) => ({ key: `k${index}` })),
      edges: [
        ['k0', 'k1'],
        ['k1', 'k2'],
        ['k2', 'k0'],
      ],
    },
  ],
  ['names, where nodes also have ids', { nodes: named((index) => ({ id: index + 7 })), links: ends('AB', 'BC', 'CA') }],
  [
    "d3's indices, where ids are words",
    { nodes: named((index) => ({ id: `n${index}` })), links: ends([0, 1], [1, 2], [2, 0]) },
  ],
  [
    'ECharts, whose numbers are indices even beside ids',
    {
      series: {
        type: 'graph',
        data: named((index) => ({ id: `${2 - index}` })),
        links: ends([0, 1], ['1', '0'], [2, '2']),
      },
    },
  ],
  [
    "d3's indices, which some values equal by chance",
    { nodes: named((index) => ({ value: index + 1 })), links: ends([1, 2]) },
    'B>C of 3',
  ],
  ['an adjacency list', { A: ['B'], B: ['C'], C: ['A'] }],
  ['an adjacency list with weights', { A: { B: 2 }, B: { C: { weight: 1 } }, C: { A: 4 } }],
  [
    'networkx without direction',
    { directed: false, nodes: [{ id: 'A' }, { id: 'B' }], adjacency: [[{ id: 'B' }], [{ id: 'A' }]] },
    'A>B of 2',
  ],
  [
    'pairs',
    [
      ['A', 'B'],
      ['B', 'C'],
      ['C', 'A'],
    ],
  ],
  ['pairs without a header', lines('A\tB', 'B\tC', 'C\tA')],
  ['two columns of the same names', lines('Heim,Gast,Tore', 'A,B,4', 'B,C,2', 'C,A,7')],
  ['two columns of different things', lines('Actor,Film', 'A,X', 'A,Y', 'B,X', 'B,Y'), 'A>X A>Y B>X B>Y of 4'],
])
  test(`links are read from ${name}`, () => assert.equal(graphOf(input), expected));

test('numbers that are no places and no ids are refused', () =>
  assert.match(problemOf({ nodes: named(() => ({})), links: ends([1, 2], [2, 3]) }).message, /"3".*counted from 0/));

test('a treemap groups the columns that a graph links, and so loses no row', () =>
  assert.equal(read(lines('origin,destination,count', 'A,B,4', 'A,C,1', 'B,C,2', 'C,A,7')).value, 14));

test('groups with their members are no graph', () =>
  assert.equal(
    outline(read({ Fruit: ['Fruit', 'Fig'], Corn: ['Rye'] }, GRAPH)),
    '=3(Fruit=2(Fruit=1 Fig=1) Corn=1(Rye=1))',
  ));

test('a package is one node for each version, with the id of its shallowest place', () => {
  const log = (version, dependencies) => ({ log: { version, dependencies } });
  const dependencies = {
    '@x/ui': { version: '2', dependencies: log('3', { ms: { version: '1' } }) },
    db: { version: '1', dependencies: log('2') },
    ...log('3'),
  };
  const input = { name: 'app', version: '1', dependencies };
  assert.equal(graphOf(input), '@x/ui>log app>@x/ui app>db app>log db>log log>ms of 6');
  const inTree = ids(read(input).descendants());
  assert.deepEqual(
    ids(read(input, GRAPH).descendants()).sort(),
    inTree.filter((id) => id !== 'app/@x\\/ui/log').sort(),
  );
});

test('a lock file links each package to the one that Node would find', () => {
  const packages = {
    '': { name: 'app', dependencies: { db: '1', log: '3' } },
    'node_modules/db': { version: '1', dependencies: { log: '2' }, peerDependencies: { absent: '1' } },
    'node_modules/db/node_modules/log': { version: '2', dependencies: { db: '1' } },
    'node_modules/log': { version: '3' },
    'node_modules/web': { link: true, resolved: 'packages/web' },
    'packages/web': { name: 'web', version: '0', devDependencies: { log: '3' } },
  };
  assert.equal(graphOf({ lockfileVersion: 3, packages }), 'app>db app>log app>web db>log log>db web>log of 5');
  const dependencies = { db: { version: '1', requires: { log: '3' } }, log: { version: '3' } };
  assert.equal(graphOf({ name: 'app', lockfileVersion: 1, dependencies }), 'app>db db>log of 3');
});

test('a node lists the links that arrive and leave, in a graph and in a tree', () => {
  const endsOf = (edges) =>
    edges.map(({ source, target, datum }) => source.id + target.id + (datum.kind ?? '')).join(' ');
  const b = read('source,target,kind\na,b,1\nb,c,2\nb,b,3\nc,b,4\na,b,5', { graph: true }).children[0];
  assert.deepEqual([endsOf(b.incoming), endsOf(b.outgoing)], ['ab1 bb3 cb4 ab5', 'bc2 bb3']);
  const [p, x] = read([{ id: 'p', children: [{ id: 'q' }, { id: 'r' }] }, { id: 'x' }]).children;
  assert.deepEqual(
    [p.incoming, endsOf(p.outgoing), endsOf(p.children[1].incoming), x.outgoing],
    [[], 'pq pr', 'pr', []],
  );
});

test('the first version of the lock file goes by where each package is installed', () => {
  const lock = (dependencies) => graphOf({ name: 'app', lockfileVersion: 1, dependencies });
  const web = { version: '1', requires: { log: '2' }, dependencies: { log: { version: '2' } } };
  assert.equal(lock({ log: { version: '4' }, web }), 'app>log app>web web>log of 4');
  assert.equal(
    lock({ a: { version: '1', requires: { b: '1' } }, b: { version: '1', requires: { a: '1' } } }),
    'a>b app>a b>a of 3',
  );
});

test('a workspace is one node with its name', () => {
  const packages = { '': { name: 'app' }, 'node_modules/web': { link: true, resolved: 'parts/web' }, 'parts/web': {} };
  assert.equal(graphOf({ lockfileVersion: 3, packages }), 'app>web of 2');
  const project = (name, dependencies) => ({ name, version: '1', path: `/app/${name}`, dependencies });
  const link = (to) => ({ ui: { version: `link:${to}`, path: '/app/ui' } });
  assert.equal(
    graphOf([project('a', link('../ui')), project('b/c', link('../../ui')), project('ui', { lit: { version: '3' } })]),
    'a>ui b/c>ui ui>lit of 4',
  );
});

test('beside a parent and a child, an id only numbers the links', () => {
  const rows = [
    [1, 2],
    [1, 4],
    [2, 3],
    [4, 5],
  ].map(([Parent, Child], row) => ({ ID: row + 1, Parent, Child }));
  assert.equal(graphOf(rows), '1>2 1>4 2>3 4>5 of 5');
});
