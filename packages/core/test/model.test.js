import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { exportData, find, getNode, prune } from '../../../src/core.js';
import { chain, ids, outline, problemOf, read } from './helpers.js';

const leaf = (id, value) => ({ id, value });
const DATA = {
  id: 'r',
  children: [
    { id: 'a', children: [leaf('a1', 1), leaf('a2', 2)] },
    leaf('b', 3),
    { id: 'c', children: [leaf('c1', 4)] },
  ],
};

test('a node knows its relatives', () => {
  const root = read(DATA);
  const [b, a2] = ['b', 'a2'].map((id) => getNode(root, id));
  assert.deepEqual([b.index, b.depth, b.height, root.height, root.index, root.parent], [1, 1, 0, 2, 0, null]);
  assert.deepEqual(
    [b.previousSibling.id, b.nextSibling.id, a2.nextSibling, root.previousSibling],
    ['a', 'c', null, null],
  );
  assert.deepEqual(ids(a2.ancestors()), ['a', 'r']);
  assert.deepEqual(ids(root.descendants(1)), ['r', 'a', 'b', 'c']);
  assert.deepEqual(ids(root.leaves()), ['a1', 'a2', 'b', 'c1']);
  assert.deepEqual(
    [b.siblings(), b.previousSiblings(), b.nextSiblings(), b.previousSubtrees(), b.nextSubtrees()].map(ids),
    [['a', 'c'], ['a'], ['c'], ['a', 'a1', 'a2'], ['c', 'c1']],
  );
  assert.throws(() => (b.value = 9), TypeError);
});

test('find ignores case and accents, and takes its text literally', () => {
  const root = read(['São Paulo', 'SAO TOME', 'Łódź', 'a.c', 'abc'].map((name) => ({ name })));
  assert.deepEqual(
    ['sao', 'SÃO T', 'lodz', 'a.c', ''].map((text) => find(root, text).length),
    [2, 1, 1, 1, 0],
  );
});

test('prune copies a subtree to a depth, and keeps values', () => {
  const root = read(DATA);
  assert.equal(outline(prune(root, 1)), 'r=10(a=3 b=3 c=4)');
  assert.equal(outline(prune(getNode(root, 'a'))), 'a=3(a1=1 a2=2)');
  assert.equal(outline(read(exportData(prune(root, 1)))), 'r=10(a=3 b=3 c=4)');
  assert.equal(getNode(prune(root, 1), 'a1'), null);
  assert.equal(root.descendants().length, 7);
});

test('prune keeps the links of a graph among the nodes that stay', () => {
  const { links } = exportData(prune(read('source,target\na,b\nb,a\nb,c', { graph: true }), 1));
  assert.deepEqual(
    links.map(({ datum }) => datum.source + datum.target),
    ['ab', 'ba'],
  );
});

test('exported data opens with the options it was read with, with none, and with another value field', () => {
  const options = { groupBy: 'region,country', valueField: 'people' };
  const root = read('region,country,people,area\nN,a,1,10\nN,a,3,30\nS,b,5,50', options);
  const saved = JSON.parse(JSON.stringify(exportData(root)));
  for (const again of [read(saved, options), read(saved)]) {
    assert.equal(outline(again), outline(root));
    assert.deepEqual(ids(again.descendants()), ids(root.descendants()));
  }
  assert.equal(outline(read(saved, { valueField: 'area' })), '=90(N=40(a=40) S=50(b=50))');
});

test('exported data is plain JSON whatever the data held', () => {
  const parent = { name: 'p', when: new Date(0), act() {} };
  parent.children = [{ name: 'c', parent, big: 1n }];
  const saved = exportData(read(parent));
  assert.deepEqual(
    saved.nodes.map((node) => node.datum),
    [
      { name: 'p', when: '1970-01-01T00:00:00.000Z' },
      { name: 'c', big: '1' },
    ],
  );
  assert.equal(read(JSON.stringify(exportData(read(chain(20_000))))).height, 19_999);
});

// Saved data must open in every later release. Never edit these files; add new ones.
test('format version 1 opens whole', () => {
  const open = (name, options) => read(readFileSync(new URL(`fixtures/${name}`, import.meta.url)), options);
  const tree = open('saved-v1-tree.json');
  assert.equal(outline(tree), '=11(N=6(a=4) S=5(b=5))');
  assert.deepEqual([getNode(tree, 'N/a').datum.age, getNode(tree, 'S/b').datum.country], [25, 'b']);
  assert.deepEqual(exportData(open('saved-v1-graph.json', { graph: true })).links, [
    { source: 0, target: 1, datum: { source: 'a', target: 'b', kind: 'uses' } },
    { source: 1, target: 0, datum: { source: 'b', target: 'a', kind: 'calls' } },
  ]);
});

test('a later format and a damaged file are refused clearly', () => {
  const saved = exportData(read(DATA));
  assert.match(problemOf({ ...saved, version: 2 }).message, /version "2"/);
  assert.equal(problemOf({ ...saved, nodes: [{ id: 'a', parent: 9 }] }).code, 'damaged');
});

test("a graph in the Toolkit's form hangs from its first node, whichever end lists a link", () => {
  const nodes = [{ id: 'a', adjacencies: [] }, { id: 'b', adjacencies: ['a', 'c'] }, { id: 'c' }];
  assert.equal(read(nodes).id, 'a');
});
