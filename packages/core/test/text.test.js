import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData, getNode, readData } from '../../../src/core.js';
import { outline, problemOf, read } from './helpers.js';

const CLEAN = 'id,parent,name,value\nr,,Größe €,\na,r,Café,1.5\nb,r,Œuvre,2000\n';
const EXPECTED = 'Größe €=2001.5(Café=1.5 Œuvre=2000)';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80').replace('Œ', '\x8c'), 'latin1');

for (const [name, input] of Object.entries({
  'UTF-8': Buffer.from(CLEAN),
  'UTF-8 with a mark': Buffer.from('\ufeff' + CLEAN),
  'text that still has its mark': '\ufeff' + CLEAN,
  'UTF-16LE with a mark': utf16('\ufeff' + CLEAN),
  'UTF-16BE with a mark': utf16('\ufeff' + CLEAN).swap16(),
  'UTF-16LE without one': utf16(CLEAN),
  'UTF-16BE without one': utf16(CLEAN).swap16(),
  'Windows-1252': windows1252(CLEAN),
  CRLF: CLEAN.replaceAll('\n', '\r\n'),
  CR: CLEAN.replaceAll('\n', '\r'),
  'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('1.5', '1,5'),
  tabs: CLEAN.replaceAll(',', '\t'),
  bars: CLEAN.replaceAll(',', '|'),
  'a sep= line': 'sep=^\n' + CLEAN.replaceAll(',', '^'),
  'title rows': 'Budget 2024\nExported by name, in full\n\n' + CLEAN,
  'title rows padded by a spreadsheet': 'Budget,,,\nName:,report,,\n,,,\n' + CLEAN,
  'empty rows and columns': CLEAN.replaceAll('\n', ',,\n,,,,,,\n\n').replace(/^(?=\w)/gm, ','),
  'headers in any case, with spaces': CLEAN.replace('id,parent,name,value', ' ID , Parent ,NAME,Value '),
  'stray spaces': CLEAN.replaceAll(',', ' , '),
  'quotes everywhere': CLEAN.replace(/[^,\n]+/g, '"$&"'),
  'a repeated header': CLEAN.replace('\nb,', '\nid,parent,name,value\nb,'),
  'a code block': '```csv\n' + CLEAN + '```\n',
  'zeros after a cell': CLEAN.replace('Café', 'Café\0'),
  'JSON Lines':
    '{"id":"r","name":"Größe €"}\r\n\r\n{"id":"a","parent":"r","name":"Café","value":"1,5"}\n{"id":"b","parent":"r","name":"Œuvre","value":2000}',
}))
  test(`reads ${name}`, () => assert.equal(outline(read(input)), EXPECTED));

test('another code page is doubted, and `encoding` settles it', () => {
  const bytes = Buffer.concat([
    Buffer.from('name,value\n'),
    Buffer.from([0xcc, 0xee, 0xf1, 0xea, 0xe2, 0xe0]),
    Buffer.from(',1'),
  ]);
  assert.match(problemOf(bytes).message, /Windows-1252.*line 2.*set encoding/);
  assert.equal(read(bytes, { encoding: 'windows-1251' }).label, 'Москва');
  assert.match(problemOf(bytes, { encoding: 'klingon' }).message, /"klingon"/);
});

test('quoted cells keep delimiters, quotes and line breaks, and later rows keep their line', () => {
  const { root, problems } = readData('id,parent,name\nr,,"a, ""b""\r\nc"\nx,gone,5" disk');
  assert.deepEqual(
    root.children.map((node) => node.label),
    ['a, "b"\nc', '5" disk'],
  );
  assert.equal(problems[0].row, 4);
});

test('a quote that is never closed swallows nothing', () => {
  const input = 'id,parent\nr,\n"a,r\nb,r';
  assert.equal(outline(read(input, {}, ['open-quote'])), 'r=2("a=1 b=1)');
  assert.equal(problemOf(input).row, 3);
});

test('one stray byte does not turn UTF-8 into another encoding', () => {
  const bytes = Buffer.concat([Buffer.from('name\nGröße é\nx'), Buffer.from([0xff])]);
  assert.equal(read(bytes, {}, ['encoding']).children[0].label, 'Größe é');
});

test('a row of units under the header is no node', () => {
  assert.equal(outline(read('name,value\n,(kg)\na,1\nb,2', {}, ['units-row'])), '=3(a=1 b=2)');
});

test('`delimiter` overrides', () => assert.equal(outline(read('name:value\na;b:2', { delimiter: ':' })), 'a;b=2'));

test('ids in different normal forms are one id', () => {
  const root = read([{ id: 'Caf\u00e9' }, { id: 'x', parent: 'Cafe\u0301' }]);
  assert.equal(getNode(root, 'Cafe\u0301').children.length, 1);
  assert.equal(read([{ path: 'Caf\u00e9/a' }, { path: 'Cafe\u0301/b' }]).children.length, 2);
});

test('a row is an ordinary object wherever the page meets it, whatever its columns are called', () => {
  const seen = [];
  const root = read('name,__proto__,constructor,note\na,x,2, "say ""hi"" "', {
    valueField: 'constructor',
    labelField: (row) => seen.push({ ...row }) && row.name,
  });
  const expected = JSON.parse('{"name":"a","__proto__":"x","constructor":"2","note":"say \\"hi\\""}');
  assert.equal(outline(root), 'a=2');
  for (const datum of [root.datum, seen[0], exportData(root).nodes[0].datum]) assert.deepEqual(datum, expected);
  assert.equal(root.datum, root.datum);
});

test('ids and labels are never numbers', () => {
  assert.equal(outline(read('id,parent,name\n1e3,,1.50\n1000,1e3,"=""007"""')), '1.50=1(007=1)');
});

test('du output holds totals; -h sizes and the -c line too', () => {
  assert.equal(outline(read('4\t./a/b\n12\t./a\n8\t./c d\n24\t.\n')), '.=24(a=12(b=4) c d=8)');
  assert.equal(outline(read('4.0K\tsrc/a\n1,5M\tsrc/b\n1.5M\tsrc\n1.5M\ttotal\n')), 'src=1576960(a=4096 b=1572864)');
  assert.equal(outline(read('4\t/usr\n6\t/\n')), '/=6(usr=4)');
});

test("a spreadsheet's total row is not counted twice", () => {
  assert.equal(read('team,role,value\na,x,1\nb,y,2\nTotal,,3', { groupBy: 'team,role' }, ['total-row']).value, 3);
  assert.equal(read('name,value\nShell,1\nBP,2\nTotal,9').value, 12);
});

const valuesOf = (cells, options, codes) =>
  read({ name: 'r', children: cells.map((value) => ({ name: 'x', value })) }, options, codes).children.map(
    (node) => node.value,
  );

for (const [cell, value] of [
  ['1,234.5', 1234.5],
  ['1.234,5', 1234.5],
  ['1 234', 1234],
  ['1\u202f234,5', 1234.5],
  ["1'234", 1234],
  ['1’234.5', 1234.5],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ['12,34,567', 1234567],
  ['$1,234.50', 1234.5],
  ['12,50 €', 12.5],
  ['CHF 12', 12],
  ['12%', 0.12],
  ['7,5 %', 0.075],
  ['1.2E+6', 1200000],
  ['1,2E+06', 1200000],
  ['.5', 0.5],
  ['+3', 3],
  ['0,125', 0.125],
  ['１２', 12],
])
  test(`${cell} is ${value}`, () => assert.deepEqual(valuesOf([cell]), [value]));

test('brackets and a true minus sign are negative', () => {
  for (const cell of ['(12)', '−12', '-$12', '($1,200.00)', '12-'])
    assert.deepEqual(valuesOf([cell, 1], {}, ['negative-value']), [0, 1]);
});

test('empty, NA and - are missing; other words and dates are unreadable', () => {
  assert.deepEqual(valuesOf(['', 'NA', '-', 'n/a', '2']), [0, 0, 0, 0, 2]);
  for (const cell of ['many', '1.2.3', '01/02/2024', '0x10', '12 kg', '1 2', true])
    assert.deepEqual(valuesOf([cell], {}, ['unreadable-value']), [0]);
});

test('the decimal mark is decided from the whole column', () => {
  assert.deepEqual(valuesOf(['1.234', ...Array(20_000).fill('1'), '2,5']).slice(0, 1), [1234]);
  assert.deepEqual(valuesOf(['1.234', '2.5']), [1.234, 2.5]);
  assert.deepEqual(valuesOf(['1,234', '2.5']), [1234, 2.5]);
});

test('a column that could be read both ways says so, and `decimal` settles it', () => {
  const input = 'name,value\na,"1,234"\nb,2';
  assert.match(problemOf(input).message, /"1,234" at line 2 could be 1234 or 1\.234.*decimal=","/);
  assert.equal(read(input, { decimal: ',' }).value, 3.234);
  assert.equal(read(input, { decimal: '.' }).value, 1236);
});

for (const [name, input, options, code, message, row] of [
  ['a trailing comma', '{\n"name": "a",\n"children": [\n{"name": "b"},\n]}', {}, 'invalid-json', /line 5: "]}"/, 5],
  ['an error below a comment', '// saved today\n{"value": NaN}', {}, 'invalid-json', /line 2.*write null/, 2],
  ['text that is no data', 'Not found', {}, 'no-rows', /"Not found"/],
  ['a missing comma', '{"name": "a"\r\n"value": 1}', {}, 'invalid-json', /line 2/, 2],
  ['JSON that is cut off', '{"name": "a",\n"children": [', {}, 'invalid-json', /ends too early/, 2],
  ['a bad line of JSON Lines', '{"id":1}\n{"id":2}\n{id:3}', {}, 'invalid-json', /line 3/, 3],
  ['an HTML page', '\n<!DOCTYPE html><title>Sign in</title>', {}, 'html', /HTML page/],
  ['a workbook', Buffer.from('PK\x03\x04\x14\0'), {}, 'workbook', /save as CSV/],
  ['an old workbook', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]), {}, 'workbook', /save as CSV/],
  ['a stringified object', '[object Object]', {}, 'stringified-object', /Set the data property/],
  ['an address', '/data/tree.json', {}, 'address', /Set src/],
  [
    'a parent field that does not exist',
    'id,boss\n1,',
    { parentField: 'manager' },
    'unknown-field',
    /"manager".*"id", "boss"/,
  ],
  [
    'a value field that does not exist',
    'name,bytes\na,1',
    { valueField: 'size' },
    'unknown-field',
    /"size".*"name", "bytes"/,
  ],
  [
    'a table with no hierarchy',
    'ware,country,sold\nA,X,1\nB,X,2\nC,X,3\nA,Y,4',
    { withoutInference: true },
    'no-hierarchy',
    /group-by="country,ware"/,
  ],
  ['a row with too many cells', 'name,value\na,1,500\nb,2\nc,3', {}, 'extra-cells', /line 2/, 2],
  ['a field function that throws', [{ name: 'a' }], { valueField: (d) => d.x.y }, 'unreadable', /reading 'y'/],
  ['too many nodes', 'name\na\nb\nc', { maxNodes: 2 }, 'too-many-nodes', /more than 2 nodes.*maxNodes/],
  ['too many bytes', Buffer.from('name\na\nb\nc'), { maxBytes: 4 }, 'too-large', /4 bytes.*maxBytes/],
]) {
  test(`explains ${name}`, () => {
    const problem = problemOf(input, options);
    assert.deepEqual([problem.code, problem.row], [code, row]);
    assert.match(problem.message, message);
  });
}

test('many like faults make one message with a count and the first rows', () => {
  const problem = problemOf(
    'name,value\n' + Array.from({ length: 5000 }, (_, i) => `n${i},-1`).join('\n') + '\nlast,1',
  );
  assert.equal(problem.count, 5000);
  assert.match(problem.message, /^5,000 values are negative.*line 2.*line 3.*line 4.*and 4,997 more/);
});

test('shared children that would unfold to billions are refused without being unfolded', () => {
  let reads = 0;
  let node = { name: 'leaf' };
  for (let i = 0; i < 40; i++) node = { name: 'twice', kids: [node, node] };
  const problem = problemOf(node, { childrenField: (datum) => (reads++, datum.kids) });
  assert.match(problem.message, /more than 5,000,000 nodes/);
  assert.ok(reads < 500, `${reads} objects were visited`);
});
