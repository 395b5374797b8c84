import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, exportRows, getNode, prune, readData, toCSV } from '../../../src/core.js';
import { moveNode, removeNode } from '../src/features/edits/edits.js';
import { patchNode, readPatch } from '../src/features/edits/patch.js';
import { rowsOfTree } from '../src/features/export/export-rows.js';
import { reread } from '../src/features/formats/reread.js';
import { nodeOf } from '../src/index.js';
import { descendsFrom } from '../src/model/ancestry.js';
import { insert, treeOf, update } from './edits.js';
import { check, lines, outline, read } from './helpers.js';

const rootOf = (tree) => nodeOf(tree, tree.root);
const parentsIn = (root) =>
  root
    .descendants()
    .flatMap(({ label, parents }) => (parents.length > 1 ? `${label} of ${parents.map((each) => each.label)}` : []));
const rounded = (node) =>
  `${outline(node)} ${parentsIn(node)}`.replace(/\d+\.\d+(?:e-\d+)?/g, (number) => +Number(number).toFixed(6));

const leaf = (name, value, other) => ({ name, value, other });
const PEOPLE = [
  [1, null, 'Top'],
  [2, 1, 'Left'],
  [3, 2, 'One', 10, 1.5],
  [4, 2, 'Two', 20, 2],
  [5, 1, 'Right'],
  [6, 5, 'Three', 30, 4],
].map(([id, parent, name, value = null, other = null]) => ({ id, parent, name, value, other }));
const TOWNS = ['Fi,Oulu,10,1', 'Pt,Faro,5,7', 'Fi,Oulu,30,2', 'Fi,Vaasa,20,3', 'Pt,Braga,15,4'];

/** Each has the amounts "value" and "other", or else counts. */
const SHAPES = {
  nested: [
    {
      name: 'Top',
      children: [{ name: 'Left', children: [leaf('One', 10, 1), leaf('Two', 20, 2)] }, leaf('Right', 30, 4)],
    },
  ],
  'nested with totals': [
    {
      ...leaf('Top', 70, 7),
      children: [{ ...leaf('Left', 30, 3), children: [leaf('One', 10, 1), leaf('Two', 20, 2)] }, leaf('Right', 30, 4)],
    },
  ],
  'parent rows': [PEOPLE],
  'parent rows by name': [
    'name,boss,value,other\nTop,,1,2\nLeft,Top,1,3\nOne,Left,1,4\nRight,Top,1,5',
    { parentField: 'boss', parentValue: 'add' },
  ],
  'ids that are names': [
    'role,reports to\nTop,\nLeft,Top\nOne,Left\nRight,Top',
    { idField: 'role', parentField: 'reports to' },
  ],
  losses: [lines('Land,Town,value', 'Fi,Oulu,-10', 'Fi,Vaasa,-20', 'Pt,Faro,-5'), { groupBy: 'Land,Town' }],
  'lists of parents': [PEOPLE.map((row) => ({ ...row, parent: { 3: [2, 5], 6: [5, 4, 1] }[row.id] ?? row.parent }))],
  'two parent columns': [
    'id,name,father,mother\n1,Top,,\n2,Left,,\n3,One,1,2\n4,Two,1,2\n5,Right,,2\n6,Three,3,5',
    { parentField: 'father,mother' },
  ],
  'links of a diamond': [
    'source,target,note\nTop,Left,a\nTop,Right,b\nLeft,One,c\nRight,One,d\nOne,Two,e',
    { linkDirection: 'down' },
  ],
  'links that lead up': ['from,to\nOne,Left\nTwo,Left\nLeft,Top\nRight,Top', { linkDirection: 'up' }],
  'counted rows': ['id,parent,name\nE01,,Top\nE02,E01,Left\nE03,E02,One\nE04,E01,Right'],
  groups: [lines('Land,Town,value,other', ...TOWNS), { groupBy: 'Land,Town' }],
  'counted groups': [lines('Land,Town', ...TOWNS.map((row) => row.split(',', 2))), { groupBy: 'Land,Town' }],
  'decimal commas': [
    'Land;Town;value;other\nFi;Oulu;1,5;2.500\nFi;Vaasa;2,25;4.000\nPt;Faro;3;1.000',
    { groupBy: 'Land,Town' },
  ],
  paths: ['path,value,other\n/src/a.ts,10,1\n/lib/c.ts,5,2\n/src/b/b.ts,20,3\n/src/a.ts,1,4'],
  'counted paths': ['src/a.ts\nsrc/b/b.ts\nlib/c.ts'],
  du: ['8\t./a/x\n12\t./a\n4\t./b\n20\t.'],
  levels: ['level,name,value,other\n1,Top,,\n2,Left,,\n3,One,10,1\n3,Two,20,2\n2,Right,30,4', { depthField: 'level' }],
  'outline numbers': [
    'wbs,name,value,other\n1,Plan,,\n1.1,Scope,10,1\n1.2,Costs,20,2\n2,Build,,\n2.1,Walls,30,3\n2.2,Roof,5,4',
  ],
  links: ['source,target,value,other\nTop,Left,1,2\nLeft,One,10,3\nTop,Right,30,4', { parentValue: 'add' }],
  list: [[leaf('One', 10, 1), leaf('Two', 20, 2)]],
};

const KINDS = ['insert', 'remove', 'dissolve', 'move', 'rename', 'value', 'note'];
const edits = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(), fc.nat()), { maxLength: 8, size: 'max' });

/** Gives the way to take it back, if it could be made. */
function edit(tree, [kind, a, b], count) {
  const nodes = tree.order.subarray(1);
  const [node, other] = [nodes[a % nodes.length], nodes[b % nodes.length]];
  const patch = { rename: { name: `Name ${count}` }, value: { value: 1 + (b % 90) }, note: { note: 'x' } }[kind];
  if (patch) return patchNode(tree, node, readPatch(tree, node, patch));
  if (kind === 'insert')
    return insert(tree, { name: `New ${count}`, ...(b % 3 && { value: 1 + (b % 90) }) }, node, b % 3);
  if (kind === 'move')
    return descendsFrom(tree, other, node) ? undefined : moveNode(tree, node, { parent: other, index: a % 3 });
  return node === tree.root ? undefined : removeNode(tree, node, kind === 'dissolve');
}

for (const [name, [data, options = {}]] of Object.entries(SHAPES)) {
  /** What a page would read the rows with. How parents' values are meant cannot be told from every table. */
  const optionsFor = (tree) => ({ ...(!rowsOfTree(tree).isReshaped && options), parentValue: tree.fields.parentValue });
  const open = (input, given) => readData(input, given).root;

  test(`${name}: every export of an edited tree reads back as that tree, and undoing restores the rows`, () =>
    check([edits], (steps) => {
      const tree = treeOf(open(data, options));
      const original = [exportRows(rootOf(tree)), exportData(rootOf(tree))];
      const undos = steps.map((step, count) => edit(tree, step, count));
      const root = rootOf(tree);
      const saved = open(JSON.stringify(exportData(root)), options);
      assert.equal(rounded(saved), rounded(root), 'exportData');
      assert.equal(rounded(open(exportRows(root), optionsFor(tree))), rounded(root), 'exportRows');
      assert.equal(rounded(open(toCSV(root), optionsFor(tree))), rounded(root), 'toCSV');
      assert.equal(rounded(open(exportRows(saved), optionsFor(treeOf(saved)))), rounded(root), 'rows of saved data');
      for (const undo of undos.reverse()) undo?.();
      assert.deepEqual([exportRows(rootOf(tree)), exportData(rootOf(tree))], original);
    }));

  if (!JSON.stringify(data).includes('other')) continue;
  test(`${name}: another value field gives what a fresh read of the edited rows gives, and the edits can still be undone`, () =>
    check([edits], (steps) => {
      const tree = treeOf(open(data, options));
      const other = { ...options, valueField: 'other' };
      const undos = steps.map((step, count) => edit(tree, step, count));
      const { isReshaped } = rowsOfTree(tree);
      const [rows, saved] = [exportRows(rootOf(tree)), exportData(rootOf(tree))];
      // Rows that end early may by chance be the sum of others. Reading them says so.
      fc.pre(readData(rows, other).problems.every(({ code }) => code !== 'total-row'));
      reread(tree, other, false);
      if (!isReshaped) assert.equal(rounded(rootOf(tree)), rounded(open(rows, other)));
      if (name !== 'links') assert.equal(rounded(rootOf(tree)), rounded(open(saved, other)));
      for (const undo of undos.reverse()) undo?.();
      assert.equal(rounded(rootOf(tree)), rounded(open(data, other)));
    }));
}

test('rows come out as they went in, with the edits in their own columns and types', () => {
  const root = read(PEOPLE);
  const tree = treeOf(root);
  assert.deepEqual(exportRows(root), PEOPLE);
  moveNode(tree, tree.ids.find(4), { parent: tree.ids.find(5), index: 1 });
  insert(tree, { name: 'Four' }, tree.ids.find(2));
  assert.deepEqual([getNode(root, 4).datum.parent, PEOPLE[3].parent], [5, 2]);
  assert.deepEqual(
    Object.entries(getNode(root, 7).datum),
    Object.entries({ id: 7, parent: 2, name: 'Four', value: null, other: null }),
  );
  const towns = lines('Land,Town,Sales,Staff', ...TOWNS);
  assert.equal(toCSV(read(towns, { groupBy: 'Land,Town' })).trim(), towns.trim().replaceAll('\n', '\r\n'));
  assert.deepEqual(exportRows(read({ name: 'r', children: [{ name: 'a', value: 1 }] })), [
    { id: 'r', parent: null, name: 'r' },
    { id: 'r/a', parent: 'r', name: 'a', value: 1 },
  ]);
});

test('a new name reaches the rows that go by it', () => {
  const staff = read('role,boss\nChief,\nClerk,Chief', { parentField: 'boss', labelField: 'role' });
  update(staff, 'Chief', { name: 'Head' });
  assert.equal(toCSV(staff), 'role,boss\r\nHead,\r\nClerk,Head\r\n');
  const towns = read(lines('Land,Town,Sales,Staff', ...TOWNS), { groupBy: 'Land,Town' });
  update(towns, 'Fi', { Land: 'Suomi' });
  assert.deepEqual([getNode(towns, 'Fi/Oulu').datum.Land, getNode(towns, 'Fi').label], ['Suomi', 'Suomi']);
});

test('a note on summed rows leaves their other amounts whole', () => {
  const options = { groupBy: 'Land,Town', valueField: 'Staff' };
  const root = read(lines('Land,Town,Sales,Staff', ...TOWNS), options);
  for (const id of ['Fi/Oulu', 'Pt']) update(root, id, { ...getNode(root, id).datum, note: 'x' });
  reread(treeOf(root), { ...options, valueField: 'Sales' }, false);
  assert.deepEqual([root.value, exportRows(root).map(({ note }) => note)], [80, ['x', 'x', 'x', undefined, 'x']]);
});

test('the first value ends the counting of leaves', () => {
  const root = read('id,parent\nr,\na,r\nb,r\nc,r');
  const undo = update(root, 'a', { value: 500 });
  assert.equal(outline(root), 'r=500(a=500 b=0 c=0)');
  undo();
  assert.equal(outline(root), 'r=3(a=1 b=1 c=1)');
});

test('a unit outlasts saving and pruning, and pruning keeps each datum and reads no other', () => {
  const listing = read('2.1M\t./a\n3.0M\t.');
  for (const root of [read(exportData(listing)), prune(listing, 1)]) assert.equal(treeOf(root).fields.unit, 'bytes');
  const deep = { name: 'deep' };
  const kept = { name: 'kept', when: new Date(0), children: [deep] };
  const root = read({ name: 'r', children: [kept] });
  Object.defineProperty(deep, 'name', { get: assert.fail });
  assert.equal(prune(root, 1).children[0].datum, kept);
});

test('CSV keeps text as text, and reads back to the same names', () => {
  const names = ['=1+1', '-x', '@a', '+b', "'=c", 'say "hi"', 'two\nlines', 'a, b; c', "'tis", '-5'];
  const root = read({ name: 'r', children: names.map((name, id) => ({ id, name, value: 1.234 })) });
  const csv = toCSV(root);
  assert.doesNotMatch(csv, /(?:^|,)"?(?:[=+@]|-\D)/m);
  assert.deepEqual(
    read(csv).children.map(({ label, value }) => [label, value]),
    names.map((name) => [name, 1.234]),
  );
});

test('a graph comes out as its links', () => {
  const text = 'from,to,kind\r\na,b,x\r\nb,a,y\r\nc,,\r\n';
  assert.equal(toCSV(read(text, { graph: true })), text);
  const links = [...'abc'].map((source, index) => ({ source, target: 'bca'[index] }));
  const rows = exportRows(read({ nodes: [...'abc'].map((id) => ({ id })), links }, { graph: true }));
  assert.equal(exportData(read(rows, { graph: true })).links.length, 3);
});
