import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, getNode, readData, treemapToSVG } from '../../../src/core.js';
import { KeyIndex } from '../src/model/key-index.js';
import { check, read, trees } from './helpers.js';

const SPICE = ['', ' é', ', Inc', '; x', ' "q"', '|', '\nline', ' €', '\t!', " o'k"];

/** Every node as a row, with an awkward label and a value in quarters. */
function rowsOf(node, spice, parent, trail = []) {
  const name = node.name + SPICE[(spice + node.id.length + Number(node.id.slice(1))) % SPICE.length];
  const row = {
    id: node.id,
    parent: parent?.id,
    name,
    value: node.value && node.value * 10.25,
    trail: [...trail, name],
  };
  return [row, ...(node.children ?? []).flatMap((child) => rowsOf(child, spice, row, row.trail))];
}

const leavesOf = (root) =>
  root
    .leaves()
    .map((leaf) => [[...leaf.ancestors().reverse(), leaf].map((node) => node.label), leaf.value])
    .sort();

const SHAPES = {
  parents: (rows) => [
    ['id', 'parent', 'name', 'value'],
    rows.map((row) => [row.id, row.parent, row.name, row.value]).reverse(),
    {},
  ],
  names: (rows) => [
    ['name', 'boss', 'size'],
    rows.map((row) => [row.name, row.trail.at(-2), row.value]),
    { parentField: 'boss' },
  ],
  paths: (rows) => [
    ['path', 'size'],
    rows.filter((row) => row.value).map((row) => [row.trail.join('/'), row.value]),
    {},
  ],
  links: (rows) => [
    ['source', 'target', 'value'],
    rows.slice(1).map((row) => [row.trail.at(-2), row.name, row.value]),
    {},
  ],
  groups(rows) {
    const levels = Array.from(
      { length: Math.max(...rows.map((row) => row.trail.length)) },
      (_, level) => `level ${level}`,
    );
    return [
      [...levels, 'amount'],
      rows.filter((row) => row.value).map((row) => [...levels.map((_, i) => row.trail[i]), row.value]),
      { groupBy: levels.join(), valueField: 'amount' },
    ];
  },
};

const ENCODINGS = {
  text: (text) => text,
  utf8: (text) => Buffer.from(text),
  marked: (text) => Buffer.from('\ufeff' + text),
  utf16: (text) => Buffer.from('\ufeff' + text, 'utf16le'),
  utf16be: (text) => Buffer.from('\ufeff' + text, 'utf16le').swap16(),
  windows: (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

const dialects = fc.record({
  format: fc.constantFrom(',', ';', '\t', '|', 'json', 'lines'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  locale: fc.constantFrom('en-US', 'de-DE', 'de-CH', 'en-IN'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  title: fc.boolean(),
  shout: fc.boolean(),
});

function write(header, rows, { format, newline, locale, encoding, title, shout }) {
  const names = header.map((name) => (shout ? ` ${name.toUpperCase()} ` : name));
  const spell = (cell) =>
    typeof cell === 'number' ? cell.toLocaleString(locale, { minimumFractionDigits: 2 }).replaceAll('’', "'") : cell;
  const objects = rows.map((row) => Object.fromEntries(names.map((name, i) => [name, spell(row[i])])));
  const quoted = (cell = '') =>
    cell.includes(format) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines =
    format === 'json'
      ? [JSON.stringify(objects)]
      : format === 'lines'
        ? objects.map((object) => JSON.stringify(object))
        : [
            ...(title ? ['Quarterly report', ''] : []),
            ...[names, ...rows].map((row) => row.map((cell) => quoted(spell(cell))).join(format)),
          ];
  return ENCODINGS[encoding](lines.join(newline) + newline);
}

test('a tree written in any shape and dialect reads back equal', () => {
  check(
    [trees(25), fc.nat(), fc.constantFrom(...Object.keys(SHAPES)), dialects],
    (tree, spice, shape, dialect) => {
      const rows = rowsOf(tree, spice);
      const [header, cells, options] = SHAPES[shape](rows);
      const expected = rows
        .filter((row) => row.value)
        .map((row) => [row.trail, row.value])
        .sort();
      assert.deepEqual(leavesOf(read(write(header, cells, dialect), options)), expected);
    },
    1500,
  );
});

test('a tree written as objects in any shape reads back equal', () => {
  const jit1 = ({ id, name, value, children = [] }) => ({
    id,
    name,
    data: [{ key: 'size', value }],
    children: children.map(jit1),
  });
  const jit2 = ({ id, name, value, children = [] }) => ({
    id,
    name,
    data: { $area: value },
    children: children.map(jit2),
  });
  const du = (node) => [
    ...node.children.flatMap(du),
    `${node.value}\t${[...node.ancestors().reverse(), node].map(({ label }) => label).join('/')}`,
  ];
  check([trees()], (tree) => {
    const root = read(tree);
    const all = root.descendants();
    const nodes = all.map(({ id, datum }) => ({ id, value: datum.value }));
    const links = all.slice(1).map((node) => ({ source: node.parent.id, target: node.id }));
    for (const data of [
      JSON.stringify(tree),
      jit1(tree),
      jit2(tree),
      { nodes, links },
      du(root).join('\n'),
      JSON.stringify(exportData(root)),
    ]) {
      assert.deepEqual(leavesOf(read(data)), leavesOf(root));
    }
  });
});

function survives(input, options) {
  const { root, problems } = readData(input, options);
  // "unreadable" is what the reader's last resort makes of an exception.
  for (const { code, message } of problems) assert.ok(code !== 'unreadable' && message.length > 10, message);
  if (!root) return;
  assert.ok(problems.every(({ severity }) => severity === 'warning'));
  for (const node of root.descendants()) {
    assert.ok(node.value >= 0 && node.value < Infinity, `value ${node.value}`);
    assert.equal(getNode(root, node.id), node, `id ${JSON.stringify(node.id)}`);
  }
  assert.doesNotMatch(treemapToSVG(root).replace(/>[^<]*<| data-id="[^"]*"/g, ''), /NaN|Infinity/);
}

const options = fc.record(
  { graph: fc.boolean(), groupBy: fc.constantFrom('name', 'id,name'), parentValue: fc.constantFrom('add', 'total') },
  { requiredKeys: [] },
);

test('fuzzed bytes give a model or a problem', () => {
  const seeds = [
    'id,parent,name,value\n1,,a,\n2,1,"b",1.5\n3,1,c,"2,5"',
    '{"name":"a","children":[{"name":"b","value":1}]}',
    '4\t./a\n8\t.',
    'source;target\na;b\nb;a',
    '{"path":"a/b"}\n{"path":"a/c"}',
  ];
  const byte = fc.oneof(fc.constantFrom(...Buffer.from(',;"\n\r\t{}[]:/\\-0 #')), fc.nat(255));
  check(
    [
      fc.constantFrom(...seeds),
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(byte, { maxLength: 3 })), { maxLength: 5 }),
      options,
    ],
    (seed, edits, chosen) => {
      const bytes = [...Buffer.from(seed)];
      for (const [at, removed, added] of edits) bytes.splice(at % (bytes.length + 1), removed, ...added);
      survives(Uint8Array.from(bytes), chosen);
    },
    3000,
  );
});

test('fuzzed objects give a model or a problem', () => {
  const key = fc.constantFrom(
    'id',
    'parent',
    'name',
    'value',
    'children',
    'path',
    'nodes',
    'links',
    'source',
    'target',
    'data',
    'adjacencies',
    '$area',
    '__proto__',
  );
  const values = [fc.constantFrom('a', 'b', 'a/b', 'a#2', ' a', '', '1', 0, 1, -1, 1e308, NaN, null, undefined, true)];
  check([fc.anything({ key, values, maxDepth: 4, maxKeys: 5 }), options], survives, 4000);
});

test('objects that hold each other in any way unfold as a plain recursion would unfold them', () => {
  const unfold = (datum, above = []) => [
    datum.name,
    datum.children
      .filter((child) => ![datum, ...above].includes(child))
      .map((child) => unfold(child, [datum, ...above])),
  ];
  const shapeOf = (node) => [node.label, node.children.map(shapeOf)];
  let cut = 0;
  check([fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 })], (lists) => {
    const objects = lists.map((_, index) => ({ name: `n${index}` }));
    lists.forEach((list, index) => (objects[index].children = list.map((child) => objects[child])));
    const { root, problems } = readData(objects[0]);
    assert.deepEqual(shapeOf(root), unfold(objects[0]));
    cut += problems.length;
  });
  assert.ok(cut > 50);
});

test('a cycle does not count against the limit on nodes', () => {
  const root = { name: 'root', children: Array.from({ length: 20_000 }, () => ({ name: 'leaf' })) };
  root.children.push({ name: 'link', children: [{ name: 'link', children: [root] }] });
  assert.equal(read(root, { maxNodes: 20_003 }, ['cycle']).children.length, 20_001);
});

test('the index of ids agrees with a Map as it grows', () => {
  const keys = fc.oneof(fc.nat(300), fc.string({ minLength: 1, maxLength: 2 }));
  check([fc.array(fc.tuple(keys, fc.integer({ min: 1, max: 2000 })), { size: 'large' })], (entries) => {
    const [index, map] = [new KeyIndex(), new Map()];
    let node = 0;
    for (const [key, step] of entries) {
      node += step;
      if (!map.has(key)) map.set(key, node);
      assert.equal(index.add(key, node), map.get(key));
    }
    for (const [key, owner] of map) assert.equal(index.get(key), owner);
    assert.deepEqual([index.count, index.get('absent')], [map.size, 0]);
  });
});
