// An edit changes the cells that it is about, and no other. The right table is worked out here, on plain rows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, exportRows, getNode, readData, toCSV } from '../../../src/core.js';
import { moveNode, removeNode } from '../src/features/edits/edits.js';
import { insert, treeOf, update } from './edits.js';
import { chain, check, lines, outline, read } from './helpers.js';

const open = (input, options) => readData(input, options).root;
const reopen = (root, options) => open(JSON.stringify(exportData(root)), options);
const csvOf = (root) => toCSV(root).replaceAll('\r\n', '\n');
function move(root, id, parent) {
  const tree = treeOf(root);
  return moveNode(tree, tree.ids.find(id), { parent: tree.ids.find(parent), index: Infinity });
}

/** A table as plain rows. Each has a list of `parents`, whose entries are rows or the names of people who have none. */
class PlainTable {
  constructor(rows, form) {
    Object.assign(this, { rows, form });
  }

  linksOf = (row) => row.parents.filter((entry) => typeof entry === 'object' && entry);
  isBelow = (row, top) => row === top || this.linksOf(row).some((parent) => this.isBelow(parent, top));

  /** Where each parent has a column, one that goes leaves a gap. */
  replace(row, old, heir) {
    const entry = heir && !row.parents.includes(heir) ? heir : null;
    row.parents = row.parents.map((each) => (each === old ? entry : each));
    if (this.form.columns.includes('parent')) row.parents = row.parents.filter(Boolean);
  }

  /** The places in which a parent's children name it. A new child uses the same, or else the first. */
  placesOf(parent) {
    const places = this.rows.map((row) => row.parents.indexOf(parent)).filter((place) => place >= 0);
    return this.form.columns.includes('mother') && places.length ? [...new Set(places)] : [0];
  }

  move(row, parent, first) {
    if (!first) row.parents[this.placesOf(parent)[0]] = parent;
    else if (first !== parent) this.replace(row, first, parent);
  }

  remove(top, keepsChildren, above) {
    const gone = new Set([top]);
    const isCutOff = (row) => this.linksOf(row).length && this.linksOf(row).every((parent) => gone.has(parent));
    while (!keepsChildren && this.rows.some((row) => !gone.has(row) && isCutOff(row)))
      for (const row of this.rows.filter(isCutOff)) gone.add(row);
    this.rows = this.rows.filter((row) => !gone.has(row));
    for (const row of this.rows) for (const old of gone) this.replace(row, old, keepsChildren && above);
  }

  cellsOf(row) {
    const { columns, key } = this.form;
    const names = row.parents.map((entry) => entry?.[key] ?? entry ?? '');
    const parents = { parent: names.filter(Boolean).join('|'), father: names[0] ?? '', mother: names[1] ?? '' };
    return Object.fromEntries(columns.map((name) => [name, parents[name] ?? row[name]]));
  }

  get text() {
    return lines(this.form.columns, ...this.rows.map((row) => Object.values(this.cellsOf(row))));
  }

  /** Whether the amount of every parent is by chance the sum of its children. */
  get hasTotals() {
    const childrenOf = (row) => this.rows.filter((each) => this.linksOf(each)[0] === row);
    const sumBelow = (row) => childrenOf(row).reduce((sum, each) => sum + Number(each.salary || sumBelow(each)), 0);
    const parents = this.rows.filter((row) => row.salary && childrenOf(row).length);
    return parents.length > 0 && parents.every((row) => Number(row.salary) === sumBelow(row));
  }
}

const FORMS = {
  'rows with ids': { columns: ['id', 'name', 'parent', 'salary', 'note'], key: 'id' },
  'rows that go by name': { columns: ['name', 'parent', 'note', 'salary'], key: 'name' },
  'rows with two parent columns': {
    columns: ['name', 'father', 'mother', 'salary', 'note'],
    key: 'name',
    options: { parentField: 'father,mother' },
  },
};

const parentPicks = fc.array(fc.oneof({ arbitrary: fc.nat(), weight: 4 }, fc.constant('missing')), { maxLength: 2 });
const salaries = fc.option(fc.integer({ min: 20, max: 900 }), { nil: '', freq: 8 });
const tables = fc.array(fc.tuple(parentPicks, salaries), { minLength: 3, maxLength: 12, size: 'max' });
const KINDS = ['insert', 'remove', 'dissolve', 'move', 'move', 'rename', 'salary', 'note'];
const edits = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(), fc.nat()), { maxLength: 8, size: 'max' });

/** Amounts of a `falling` table shrink from level to level, which makes those of parents look like totals. */
function makeTable(picks, isFalling, form) {
  const rows = [];
  for (const [index, [parents, salary]] of picks.entries()) {
    const entryFor = (pick, place) => (pick === 'missing' || !index ? `Absent ${index}${place}` : rows[pick % index]);
    const entries = [...new Set((index === 1 ? [0] : parents).map(entryFor))];
    const scale = isFalling ? 4 ** (picks.length - index) : 1;
    const row = { id: `E${index + 1}`, name: `Person ${index}`, note: `Note ${index % 3}`, parents: entries };
    rows.push({ ...row, salary: salary && String(salary * scale) });
  }
  return new PlainTable(rows, form);
}

/** Makes an edit in the tree and in the plain table. Gives the way to take it back in the tree. */
function editBoth(root, table, [kind, a, b], count) {
  const tree = treeOf(root);
  const [row, other] = [a, b].map((pick) => table.rows[pick % table.rows.length]);
  const nodeOf = ({ name }) => tree.order.find((node) => tree.label(node) === name);
  const [node, id] = [nodeOf(row), tree.ids.of(nodeOf(row))];
  const first = table.rows.find((each) => nodeOf(each) === tree.parent[node]);
  if (kind === 'insert') {
    if (table.placesOf(row).length > 1) return undefined;
    const cells = { id: `N${count}`, name: `New ${count}`, salary: String(20 + (b % 90)), note: '' };
    table.rows.push({ ...cells, parents: table.placesOf(row)[0] ? [null, row] : [row] });
    return insert(
      tree,
      Object.fromEntries(Object.entries(cells).filter(([name]) => table.form.columns.includes(name))),
      node,
    );
  }
  if (kind === 'move') {
    if (table.isBelow(other, row) || (!first && table.placesOf(other).length > 1)) return undefined;
    table.move(row, other, first);
    return move(root, id, tree.ids.of(nodeOf(other)));
  }
  if (kind === 'remove' || kind === 'dissolve') {
    if (table.rows.every((each) => table.isBelow(each, row))) return undefined;
    table.remove(row, kind === 'dissolve', first);
    return removeNode(tree, node, kind === 'dissolve');
  }
  const patch = { rename: { name: `Name ${count}` }, salary: { salary: String(20 + (b % 900)) }, note: { note: 'x' } };
  Object.assign(row, patch[kind]);
  return update(root, id, patch[kind]);
}

/** Rows by name. Siblings may have changed places, and so may the entries in a list of parents. */
const byName = (rows) =>
  Object.fromEntries(rows.map((row) => [row.name, { ...row, parent: row.parent?.split(/\||, /).sort() }]));

for (const [name, form] of Object.entries(FORMS))
  test(`${name}: any run of edits changes only the cells that it is about`, () =>
    check([tables, fc.boolean(), edits], (picks, isFalling, steps) => {
      const table = makeTable(picks, isFalling, form);
      fc.pre(!table.hasTotals);
      const { text } = table;
      const root = open(text, form.options);
      const undos = steps.map((step, count) => editBoth(root, table, step, count));
      const expected = byName(table.rows.map((row) => table.cellsOf(row)));
      assert.deepEqual(byName(exportRows(root)), expected);
      assert.deepEqual(exportRows(reopen(root, form.options)), exportRows(root));
      for (const undo of undos.reverse()) undo?.();
      for (const each of [root, open(text, { ...form.options, graph: true })])
        assert.equal(csvOf(each).replaceAll('"', ''), text);
    }));

const STAFF = lines('id,name,manager,salary', '1,Boss,,200', '2,A,1,90', '3,B,1,80', '4,C,2,50');
const BUDGET = lines('id,parent,value', 'all,,15', 'a,all,10', 'b,all,5');

test('amounts that only look like totals are not written, and the picture goes by the cells', () => {
  const root = read(STAFF);
  move(root, 3, 2);
  assert.equal(csvOf(root), STAFF.replace('3,B,1', '3,B,2').replace(/(3,B.*\n)(4,C.*\n)/, '$2$1'));
  assert.equal(outline(root), 'Boss=420(A=220(C=50 B=80))');
  const rest = read(STAFF);
  removeNode(treeOf(rest), treeOf(rest).ids.find(3));
  assert.deepEqual([outline(rest), exportRows(rest)[0].salary], ['Boss=200(A=90(C=50))', '200']);
});

test('totals are written where the page says so, or the cells are exactly the sums', () => {
  const staff = read(STAFF, { parentValue: 'total' });
  move(staff, 3, 2);
  assert.equal(getNode(staff, 2).datum.salary, '170');
  const budget = read(BUDGET);
  move(budget, 'b', 'a');
  assert.equal(csvOf(budget), lines('id,parent,value', 'all,,15', 'a,all,15', 'b,a,5'));
  update(budget, 'b', { value: 7 });
  assert.equal(csvOf(budget), lines('id,parent,value', 'all,,17', 'a,all,17', 'b,a,7'));
});

test('a leaf that gets a child and loses it again has its own amount', () => {
  for (const text of [BUDGET, BUDGET.replace('15', ''), BUDGET.replace('15', '').replace(',5', ',10')])
    for (const options of [{}, { parentValue: 'total' }, { parentValue: 'add' }]) {
      const root = read(text, options);
      const before = outline(root);
      move(root, 'b', 'a');
      move(root, 'b', 'all');
      assert.deepEqual([outline(root), csvOf(root)], [before, text]);
    }
});

test('a parent that has no row stays named when another cell of the row is set, and can be taken out', () => {
  const text = lines('name,father,mother', 'Tom,,', 'Sam,,', 'Ann,Tom,"Doe, Eve"');
  const root = open(text, { parentField: 'father,mother' });
  move(root, 'Ann', 'Sam');
  update(root, 'Ann', { father: 'Sam' });
  assert.equal(csvOf(root), text.replace('Ann,Tom', 'Ann,Sam'));
  update(root, 'Ann', { mother: '' });
  assert.equal(csvOf(root).split('\n')[3], 'Ann,Sam,');
  assert.throws(() => update(root, 'Ann', { mother: 'Nobody' }), /no node with the id "Nobody"/);
});

/** Each is a table, a node, its new name, and the options. Only the places that have the old name may change. */
const RENAMES = {
  'a root that names itself': [lines('name,parent', 'Top,Top', 'a,Top'), 'Top'],
  'ids with a fraction': [lines('id,parent,name', '1,,Top', '2,1.0,a', '3,N/A,b'), 1],
  'uneven levels': [lines('level,name', '0,Top', '10,a', '15,b', '30,c'), 'Top', { depthField: 'level' }],
  'outline numbers with a gap': [
    lines('wbs,name', '1,Top', '1.1,a', '1.2.1,b', '1.3,c', '1.4,d', '1.5,e', '2,f', '2.1,g', '2.2,h'),
    1,
    { idField: 'wbs', pathSeparator: '.' },
  ],
  'paths in their own spelling': [lines('path,size', 'src/Top/a/,1', '/src/Top//b,2', 'src/c,3'), 'src/Top'],
  'groups that are written once': [
    lines('land,town,street,n', 'Fi,Top,a,1', ',Top,b,2', ',Vaasa,NULL,7', 'Pt,Faro,d,4', ',Braga,e,5'),
    'Fi/Top',
    { groupBy: 'land,town,street' },
  ],
  'links with a row for the root': [lines('source,target,since', 'a,b,2003', ',Top,2001', 'Top,a,2002'), 'Top'],
  'a graph with a row for each parent': [
    lines('name,parent,since', 'Top,,2001', 'a,Top,2002', 'b,Top,2003', 'c,a,2004', 'b,a,2005'),
    'Top',
    { graph: true },
  ],
};

for (const [name, [text, id, options]] of Object.entries(RENAMES))
  test(`${name}: the table comes out as it came, and a new name changes nothing else`, () => {
    for (const root of [open(text, options), reopen(open(text, options), options)]) {
      assert.equal(csvOf(root), text);
      update(root, id, { name: 'Head' });
      assert.equal(csvOf(root), text.replaceAll('Top', 'Head'));
    }
  });

test('columns keep their order, also where their names are numbers', () => {
  const text = lines('name,parent,2024,2023', 'a,,1,2', 'b,a,3,4');
  assert.deepEqual([csvOf(open(text)), csvOf(reopen(open(text)))], [text, text]);
  assert.match(csvOf(open({ name: 'a', 2024: 1, children: [{ name: 'b' }] })), /^id,parent,/);
});

test('CSV keeps amounts as amounts, and text as text', () => {
  const amounts = lines('name;parent;value', 'a;;', 'b;a;"-980,00 €"', 'c;a;"-1.200,50 €"');
  assert.equal(csvOf(open(amounts)), amounts);
  const names = ['＝1+1', '＠a', '\0=1+1', '-1+1', '-2 days'];
  const csv = toCSV(read(names.map((name, id) => ({ id, name }))));
  for (const name of names) assert.ok(csv.includes(`,'${name}\r`), name);
  const codes = lines('id,parent,zip', '"=""007""",,01234', '"=""008""","=""007""",02345');
  assert.deepEqual([csvOf(read(codes)), csvOf(reopen(read(codes))), read(codes).id], [codes, codes, '007']);
  assert.equal(csvOf(read(codes.replaceAll(/"=""(\d+)"""/g, '="$1"'))), codes);
});

test('ids of 19 digits in JSON stay exact, in a short text, a long one and JSON Lines', () => {
  const ids = ['1234567890123456789', '1234567890123456788', '1234567890123456787'];
  const rows = ids.map(
    (id, index) => `{"id": ${id}, "parent":${index ? ids[0] : null}, "note": "a, ${id}", "value": 0.12345678901234567}`,
  );
  for (const text of [`[${rows}]`, `{"data": [${rows}], "padding": [${Array(2 ** 17).fill(0)}]}`, rows.join('\n')]) {
    const root = read(text, { parentValue: 'add' });
    assert.deepEqual(
      root.descendants().map(({ id, datum }) => [id, datum.note, datum.value]),
      ids.map((id) => [id, `a, ${id}`, Number('0.12345678901234567')]),
    );
  }
});

test('the CSV of a deep chain without ids grows in step with the chain, and reads back', () => {
  const [short, long] = [5000, 10_000].map((length) => toCSV(read(chain(length))));
  assert.ok(long.length < 2 * short.length);
  assert.equal(read(long).height, 9999);
});

test('with value-field="none", rows that end on an inner path count, and with parent-value="add" every row does', () => {
  const paths = lines('path', 'a/b', 'a/b/c', 'a/b/d', 'a/b');
  assert.equal(outline(read(paths, { valueField: 'none' })), 'a=4(b=4(c=1 d=1))');
  const options = { valueField: 'none', parentValue: 'add' };
  for (const root of [read(STAFF, options), reopen(read(STAFF, options), options)]) {
    assert.equal(outline(root), 'Boss=4(A=2(C=1) B=1)');
    insert(treeOf(root), { name: 'D' }, treeOf(root).ids.find(3));
    move(root, 4, 3);
    assert.equal(outline(root), 'Boss=5(A=1 B=3(D=1 C=1))');
  }
});

test('a new row with an empty cell is read back, though its amount is the sum of its siblings', () => {
  const text = lines('name,parent,value,town', 'Top,,,Oulu', 'a,Top,1,Faro', 'b,Top,1,Cork', 'New,Top,2,');
  assert.equal(outline(read(text)), 'Top=4(a=1 b=1 New=2)');
});

test('a table of links keeps its columns and gains no rows, whichever links an edit leaves', () => {
  const text = lines('source,target,weight,note', 'A,B,1,x', 'C,D,2,y', 'E,B,3,z');
  const root = open(text, { linkDirection: 'down', valueField: 'weight' });
  assert.equal(csvOf(root), text);
  move(root, 'D', '');
  for (const each of [root, reopen(root)]) assert.equal(csvOf(each), `${text.replace('C,D', ',D')}C,,,\n`);
  assert.equal(getNode(open(toCSV(root), { linkDirection: 'down', valueField: 'weight' }), 'D').value, 2);
});

test('a new child names its parent in the column in which her other children do', () => {
  const text = lines('name,father,mother', 'Al,,', 'Bea,,', 'Kid,Al,Bea');
  const root = read(text, { parentField: 'father,mother' });
  for (const id of ['Bea', 'Al']) insert(treeOf(root), { name: `Of ${id}` }, treeOf(root).ids.find(id));
  assert.equal(csvOf(root), text + lines('Of Bea,,Bea', 'Of Al,Al,'));
});

test('an amount is written in the form of the cell that it replaces, and summed rows share it to the cent', () => {
  for (const [before, after] of [
    [
      ['$1,000.60', '$600.30', '$400.30'],
      ['$1,100.80', '$700.50', '$400.30'],
    ],
    [
      ['1.000,00 €', '600 €', '400 €'],
      ['1.100,50 €', '700,5 €', '400 €'],
    ],
  ]) {
    const table = ([all, a, b]) => `name;parent;amount\nAll;;"${all}"\na;All;"${a}"\nb;All;"${b}"`;
    const root = read(table(before), { valueField: 'amount' });
    update(root, 'a', { value: 700.5 });
    assert.deepEqual(
      exportRows(root).map(({ amount }) => amount),
      after,
    );
  }
  const summed = read(lines('shop,n', 'a,10.10', 'a,', 'a,20.20', 'b,1'), { groupBy: 'shop', valueField: 'n' });
  update(summed, 'a', { n: 100 });
  assert.equal(csvOf(summed), lines('shop,n', 'a,33.33', 'a,', 'a,66.67', 'b,1'));
});
