import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { getNode, loadData } from '../../../src/core.js';
import { outline, problemOf } from './helpers.js';
import { report, xlsx } from './xlsx.js';

const errorOf = async (input, options) => (await loadData(input, options)).problems[0];

test('the first sheet with a table is read, with merged cells, stored results and dates', async () => {
  for (const input of [report(), report().buffer, new Blob([report()]), new Response(report())]) {
    const { root, problems, reading } = await loadData(input);
    assert.equal(outline(root), '=100(Fi=70(Oulu=45 Vaasa=25) Pt=30(Braga=30))');
    assert.deepEqual(getNode(root, 'Fi/Vaasa').datum, { Land: 'Fi', Town: 'Vaasa', Opened: '2024-01-02', Sales: 25 });
    assert.deepEqual(
      problems.map(({ code, row }) => [code, row]),
      [['total-row', 7]],
    );
    assert.deepEqual(
      [reading.format, reading.fields.sheet, reading.hints.map(({ options }) => options)],
      ['xlsx', 'Towns', [{ sheet: 'Staff' }]],
    );
  }
});

test('sheet goes by name or by number', async () => {
  for (const sheet of ['staff', 4, '4'])
    assert.equal(outline((await loadData(report(), { sheet })).root), 'Chief=1(Cook=1)');
  assert.match((await errorOf(report(), { sheet: 'Costs' })).message, /"Costs".*"Cover", "Old", "Towns", "Staff"/);
});

test('a number in merged cells counts once', async () => {
  const rows = [['name', 'value'], ['a', 6], ['b'], ['c', 1]];
  assert.equal((await loadData(xlsx({ S: { rows, merged: ['B2:B3'] } }))).root.value, 7);
});

test('a workbook is refused while it unpacks past max-bytes', async () => {
  const bomb = xlsx({ S: { extra: ' '.repeat(40e6) } });
  assert.ok(bomb.length < 100_000);
  // Its end is damaged, so only a reader that stops early gives this message.
  assert.match((await errorOf(bomb.slice(0, -2000), { maxBytes: 2 ** 20 })).message, /unpacks to more than 1 MB/);
});

test('a cell far from the others does not fill the memory', async () => {
  const extra = '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>';
  assert.equal((await errorOf(xlsx({ S: { rows: [['a']], extra } }))).code, 'too-many-rows');
});

test('other archives, damaged workbooks and failed responses are explained', async () => {
  assert.match((await errorOf(zipSync({ 'a.txt': new Uint8Array(3) }))).message, /no Excel workbook/);
  assert.equal((await errorOf(report().slice(0, 900))).code, 'workbook');
  assert.match((await errorOf(new Response('', { status: 404 }))).message, /HTTP 404/);
  assert.match(problemOf(report()).message, /loadData/);
});

test('a workbook with any bytes changed gives a result or a problem', async () => {
  const whole = report();
  for (let at = 4; at < whole.length; at += 23) {
    const { root, problems } = await loadData(whole.with(at, whole[at] ^ 0x55));
    assert.ok(root || problems.length, `byte ${at}`);
  }
});
