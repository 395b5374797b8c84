import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getNode, readData } from '../../../src/core.js';
import { chain, ids, outline, problemOf, read, sample } from './helpers.js';

const leaves = (...values) => values.map((value, index) => ({ name: `n${index}`, value }));

test('nested data, with ids made of labels', () => {
  const root = read({
    name: 'a',
    children: [
      { name: 'b', value: 1 },
      { name: 'c', children: [{ name: 'd', size: 2 }] },
    ],
  });
  assert.equal(outline(root), 'a=3(b=1 c=2(d=2))');
  assert.deepEqual(ids(root.descendants()), ['a', 'a/b', 'a/c', 'a/c/d']);
});

test('several roots hang under "", which is no part of their ids', () => {
  const root = read([{ name: 'a', children: [{ name: 'x' }] }, { name: 'b' }]);
  assert.deepEqual(ids(root.descendants()), ['', 'a', 'a/x', 'b']);
  assert.equal(getNode(root, ''), root);
  assert.equal(root.value, 2);
});

test('rows with a parent, in any order; 1 and "1" are one id, "007" is not 7', () => {
  const root = read([{ id: '007', parent: '1', value: 2 }, { id: 7, parent: 1, value: 3 }, { id: 1 }]);
  assert.equal(outline(root), '1=5(007=2 7=3)');
  assert.equal(getNode(root, 7).value, 3);
  assert.equal(getNode(root, '007').value, 2);
});

test('rows with a parent but no id go by label', () => {
  assert.equal(outline(read('Name,Manager\nBoss,\nClerk,Boss', { parentField: ' manager ' })), 'Boss=1(Clerk=1)');
});

for (const parent of ['', null, 'NULL', 'r', 0, '0', -1, '-1']) {
  test(`a root's parent may be ${JSON.stringify(parent)}`, () =>
    assert.equal(
      outline(
        read([
          { id: 'r', parent },
          { id: 'a', parent: 'r' },
        ]),
      ),
      'r=1(a=1)',
    ));
}

test('0 is a parent like any other if a row has that id', () => {
  assert.equal(
    outline(
      read([
        { id: 1, parent: 0 },
        { id: 0, parent: -1 },
      ]),
    ),
    '0=1(1=1)',
  );
});

test('parents written as 1.0 by a data frame', () =>
  assert.equal(outline(read('id,parent\n1,\n2,1.0\n3,1.0')), '1=2(2=1 3=1)'));

test('rows with a path, by either separator or a chosen one', () => {
  for (const [separator, options] of [['/'], ['\\'], ['.', { pathSeparator: '.' }]]) {
    const rows = [
      ['src', 'a', 'b'],
      ['src', 'c'],
    ].map((steps, index) => ({ path: steps.join(separator), size: index + 1 }));
    const root = read(rows, options);
    assert.equal(outline(root), 'src=3(a=1(b=1) c=2)');
    assert.equal(getNode(root, 'src/a/b').datum, rows[0]);
  }
});

test('a bare list of paths counts files and not folders', () =>
  assert.equal(outline(read('src\nsrc/a\nsrc/b/c\nsrc/b')), 'src=2(a=1 b=1(c=1))'));

test('grouped rows are summed, and other numbers become the mean weighted by value', () => {
  const root = read('region,country,people,age\nN,a,1,10\nN,a,3,30\nS,b,5,50', {
    groupBy: 'region, country',
    valueField: 'people',
  });
  assert.equal(outline(root), '=9(N=4(a=4) S=5(b=5))');
  assert.deepEqual(getNode(root, 'N/a').datum, { region: 'N', country: 'a', people: 4, age: 25 });
  assert.deepEqual(getNode(root, 'N').datum, { region: 'N' });
});

test('without values every row counts 1, and an empty cell loses no row', () => {
  assert.equal(outline(read('a,b\nx,p\nx,p\nx,\n,q', { groupBy: 'a,b' })), '=4(x=3(p=2) (blank)=1(q=1))');
});

test('graphs by id, by index and as rows', () => {
  const nodes = [{ name: 'a' }, { name: 'b' }, { name: 'c' }];
  for (const data of [
    {
      nodes: nodes.map(({ name }) => ({ id: name })),
      links: [
        { source: 'a', target: 'b' },
        { source: 'b', target: 'c' },
      ],
    },
    {
      nodes,
      edges: [
        { source: 0, target: 1 },
        { source: 1, target: 2 },
      ],
    },
    {
      nodes,
      links: [
        { source: nodes[0], target: nodes[1] },
        { source: nodes[1], target: nodes[2] },
      ],
    },
    'Source,Target\nb,c\na,b',
  ])
    assert.equal(outline(read(data)), 'a=1(b=1(c=1))');
});

test('a tree takes the spanning tree of a graph, and says what it leaves out', () => {
  const data = 'source,target\na,b\na,c\nb,d\nc,d\nd,a';
  assert.equal(outline(read(data, {}, ['spanning-tree'])), 'a=2(b=1(d=1) c=1)');
  assert.match(problemOf(data).message, /without 2 of its 5 links/);
  assert.equal(read(data, { graph: true }).descendants().length, 4);
});

test('a node of a graph keeps its own value', () => {
  const data = {
    nodes: [
      { id: 'a', value: 1 },
      { id: 'b', value: 5 },
    ],
    links: [{ source: 'a', target: 'b' }],
  };
  assert.equal(outline(read(data, { graph: true })), 'a=1(b=5)');
});

test('a link to a node that is not listed adds it and warns', () => {
  const data = { nodes: [{ id: 'a' }], links: [{ source: 'a', target: 'ghost' }] };
  assert.equal(outline(read(data, {}, ['missing-node'])), 'a=1(ghost=1)');
  assert.match(problemOf(data).message, /ghost/);
});

test('a repeated id is two nodes in a tree and one in a graph', () => {
  const data = {
    id: 'r',
    children: [
      { id: 'a', children: [{ id: 'x' }] },
      { id: 'b', children: [{ id: 'x' }, { id: 'x#2' }] },
    ],
  };
  assert.deepEqual(ids(read(data, {}, ['repeated-id']).descendants()), ['r', 'a', 'x', 'b', 'x#3', 'x#2']);
  assert.deepEqual(ids(read(data, { graph: true }).descendants()), ['r', 'a', 'x', 'b', 'x#2']);
});

test('both generations of InfoVis Toolkit JSON', () => {
  const pairs = (size) => [
    { key: 'size', value: size },
    { key: 'heat', value: 9 },
  ];
  assert.equal(
    outline(
      read({
        id: 'r',
        name: 'R',
        data: pairs(5),
        children: [
          { id: 'a', name: 'A', data: pairs('2'), children: [] },
          { id: 'b', name: 'B', data: pairs(3) },
        ],
      }),
    ),
    'R=5(A=2 B=3)',
  );
  assert.equal(
    outline(
      read({ id: 'r', name: 'R', data: {}, children: [{ id: 'a', name: 'A', data: { $area: 4, $color: '#f00' } }] }),
    ),
    'R=4(A=4)',
  );
  const graph = [
    { id: 'a', adjacencies: ['b', { nodeTo: 'c', data: { $lineWidth: 2 } }] },
    { id: 'b', adjacencies: ['a'] },
    { id: 'c', adjacencies: [] },
  ];
  assert.equal(outline(read(graph)), 'a=2(b=1 c=1)');
});

test("the treemap-chart package's data", () => {
  assert.equal(
    outline(
      read({
        name: 'main',
        color: 'magenta',
        children: [
          { name: 'a', color: 'yellow', value: 1 },
          { name: 'b', value: 2 },
        ],
      }),
    ),
    'main=3(a=1 b=2)',
  );
});

test('an envelope round rows, and a table as a list of lists', () => {
  assert.equal(outline(read({ count: 2, rows: [{ id: 'a' }, { id: 'b', parent: 'a' }] })), 'a=1(b=1)');
  assert.equal(
    outline(
      read([
        ['id', 'parent'],
        ['a', null],
        ['b', 'a'],
      ]),
    ),
    'a=1(b=1)',
  );
});

test('fields by dotted name, in any case, and by function', () => {
  const data = { Title: 'r', Kids: [{ Title: 'a', Stats: { Bytes: 4 } }] };
  assert.equal(outline(read(data, { childrenField: 'kids', valueField: 'stats.bytes' })), 'r=4(a=4)');
  assert.equal(
    outline(
      read(data, { childrenField: (d) => d.Kids, labelField: (d) => d.Title + '!', valueField: (d) => d.Stats?.Bytes }),
    ),
    'r!=4(a!=4)',
  );
});

test('awkward labels and ids give distinct nodes that can be found', () => {
  const names = ['x', 'x', 'x#2', 'a/b', 'a\\b', 'a.b', 'C#', '__proto__', 'constructor', 0, ''];
  const root = read({
    name: 'r',
    children: [{ name: 'a', children: [{ name: 'b' }, { name: 'x' }] }, ...names.map((name) => ({ name }))],
  });
  const all = root.descendants();
  assert.equal(new Set(ids(all)).size, all.length);
  for (const node of all) assert.equal(getNode(root, node.id), node);
  assert.deepEqual(ids(root.children).slice(1, 6), ['r/x', 'r/x#2', 'r/x\\#2', 'r/a\\/b', 'r/a\\\\b']);
  const rows = read([{ id: 0 }, { id: '__proto__', parent: 0 }, { id: 'constructor', parent: '__proto__' }]);
  assert.equal(getNode(rows, 'constructor').parent.parent.id, '0');
  assert.equal(getNode(rows, 'toString'), null);
});

test('unusable values count 0 and are reported', () => {
  const { root, problems } = readData({ name: 'r', children: leaves(100, -400, NaN, null, '7', Infinity) });
  assert.equal(root.value, 107);
  assert.deepEqual(
    problems.map(({ code, count, id }) => [code, count, id]),
    [
      ['negative-value', 1, 'r/n1'],
      ['unreadable-value', 2, 'r/n2'],
    ],
  );
});

for (const [parent, parts, parentValue, total, codes] of [
  [10, [4, 6], 'auto', 10],
  [0.3, [0.1, 0.2], 'auto', 0.3],
  [9, [4, 6], 'auto', 19],
  [12, [4, 6], 'auto', 12],
  [100, [33.4, 33.3, 33.4], 'auto', 100.1],
  [10, [4, 6], 'add', 20],
  [12, [4, 6], 'ignore', 10],
  [9, [4, 6], 'total', 10, ['small-total']],
]) {
  test(`a parent of ${parent} over ${parts} with parent-value=${parentValue} is ${total}`, () => {
    assert.equal(
      +read({ name: 'r', value: parent, children: leaves(...parts) }, { parentValue }, codes).value.toPrecision(15),
      total,
    );
  });
}

test('a missing parent makes a root, and a cycle is cut; both name the node and row', () => {
  const { root, problems } = readData('id,parent\nr,\nlost,nobody\na,b\nb,a');
  assert.equal(outline(root), '=3(r=1 lost=1 a=1(b=1))');
  assert.deepEqual(
    problems.map(({ code, id, row }) => [code, id, row]),
    [
      ['missing-parent', 'lost', 3],
      ['cycle', 'a', 4],
    ],
  );
});

test('an object that contains itself is cut; one under two parents is drawn twice', () => {
  const loop = { name: 'loop', children: [{ name: 'leaf' }] };
  loop.children.push(loop);
  assert.equal(outline(read(loop, {}, ['cycle'])), 'loop=1(leaf=1)');
  assert.equal(problemOf(loop).id, 'loop');
  const shared = { name: 's', children: [{ name: 't' }] };
  assert.equal(
    outline(read({ name: 'r', children: [{ name: 'a', children: [shared] }, shared] })),
    'r=2(a=1(s=1(t=1)) s=1(t=1))',
  );
});

test('a chain 100,000 deep and 200,000 children', () => {
  const deep = read(chain(100_000));
  const [end] = deep.leaves();
  assert.deepEqual([deep.height, end.depth, end.ancestors().length], [99_999, 99_999, 99_999]);
  assert.equal(getNode(deep, end.id), end);
  assert.equal(read(Array.from({ length: 100_000 }, (_, id) => ({ id, parent: id - 1 })).reverse()).height, 99_999);
  const wide = read({ name: 'r', children: Array.from({ length: 200_000 }, () => ({ name: 'x' })) });
  assert.equal(getNode(wide, 'r/x#200000').index, 199_999);
});

test('no rows give no root and no problem', () => {
  for (const nothing of [[], '[]', null, {}]) assert.deepEqual(readData(nothing), { root: null, problems: [] });
});

test('a file without rows says so, unless it answers a request for children', () => {
  for (const [file, message] of [
    ['', /empty/],
    [new Uint8Array(0), /empty/],
    [' \n\n', /empty/],
    ['id,parent\n', /header and no rows/],
  ]) {
    assert.deepEqual([readData(file).root, problemOf(file).severity], [null, 'warning']);
    assert.match(problemOf(file).message, message);
    assert.deepEqual(readData(file, { under: 'r' }).problems, []);
  }
});

test('flare and Gapminder', () => {
  const flare = read(sample('flare.json'));
  assert.deepEqual([flare.value, flare.descendants().length], [956_129, 252]);
  const world = read(sample('countries.csv'), { groupBy: 'region,country', valueField: 'population' });
  assert.equal(getNode(world, 'Sub-Saharan Africa/Congo, Dem. Rep.').value, 77_266_814);
});

test('roots that wait for their children stay as they are', () => {
  const roots = ['a', 'b'].map((id) => ({ id, parent: null, path: `/srv/${id}`, owners: [{ name: 'ops' }] }));
  assert.deepEqual(ids(read(roots).descendants()), ['', 'a', 'b']);
  assert.equal(read({ hasChildren: true }, { labelField: 'text' }).children.length, 0);
  assert.equal(read({ about: { text: 'Top' } }, { labelField: 'about.text', childrenField: 'kids' }).label, 'Top');
});

test('an only child without its list, and a key that is also the name of a field, are nodes', () => {
  const data = { text: 'r', kids: { text: 'a', kids: [{ text: 'b' }] } };
  assert.equal(outline(read(data, { childrenField: 'kids' })), 'r=1(a=1(b=1))');
  assert.equal(outline(read({ name: { links: {} } })), 'name=1(links=1)');
});
