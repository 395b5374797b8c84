import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateTree } from '../../../stories/data/generate.js';
import { narrow } from '../src/features/filter/narrow.js';
import { parseInPieces } from '../src/features/formats/text/json-in-pieces.js';
import { read } from '../src/features/formats/index.js';
import { runToEnd } from '../src/task.js';

const SEEDED = { seed: 19, numRuns: 1500 };
const pieceLength = fc.integer({ min: 1, max: 12 });

function outcome(parse) {
  try {
    // As text, since the order of the keys counts too.
    return JSON.stringify(parse());
  } catch (error) {
    return error.name;
  }
}

function agrees(text, length) {
  const inPieces = outcome(() => runToEnd(parseInPieces(text, length)));
  assert.equal(
    inPieces,
    outcome(() => JSON.parse(text)),
  );
}

test('JSON that is parsed in pieces comes out as from JSON.parse', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 6 }), fc.nat(2), pieceLength, (value, indent, length) =>
      agrees(JSON.stringify(value, null, indent), length),
    ),
    SEEDED,
  );
});

test('JSON that is parsed in pieces is refused exactly where JSON.parse refuses it', () => {
  const sound = '{"a":[1, {"b":[[],{ }], "2":"]\\\\", "1":"\\","} ,[ null ]],"__proto__":{"c":[2.5]},"a":[[3],4]}';
  for (let length = 1; length < 10; length++) {
    for (let at = 0; at <= sound.length; at++) {
      for (const put of ['', ',', ',,', ' ', '\u00a0', '[', ']', '{', '}', '"', ':', '0', '[]', '],[']) {
        agrees(sound.slice(0, at) + put + sound.slice(at), length);
        agrees(sound.slice(0, at) + put + sound.slice(at + 1), length);
      }
      agrees(sound.slice(0, at), length);
    }
  }
});

test('a long JSON document tells of its progress, and a fault in it has its line', () => {
  const text = JSON.stringify(generateTree(60_000), null, 1);
  const progress = [...read(text)].filter((step) => step !== undefined);
  assert.ok(progress.length > 5);
  assert.deepEqual(progress, progress.toSorted());
  const at = text.indexOf('\n', text.length * 0.8);
  const { problems } = runToEnd(read(`${text.slice(0, at)}\n?${text.slice(at)}`));
  assert.deepEqual([problems[0].code, problems[0].row], ['invalid-json', text.slice(0, at).split('\n').length + 1]);
});

test('the text that is kept of a file can be read again in another encoding, unless the file has a mark', () => {
  const labelOf = (input, encoding) => runToEnd(read(input, { encoding })).tree.label(1);
  for (const [mark, expected] of [
    ['', 'CafÃ©'],
    ['\ufeff', 'Café'],
  ]) {
    const { file } = runToEnd(read(Buffer.from(`${mark}name,value\nCafé,1\n`)));
    assert.deepEqual([labelOf(file), labelOf(file, 'windows-1252')], ['Café', expected]);
  }
  assert.equal(runToEnd(read(Buffer.from('name,value\nCafé,1\n', 'latin1'))).file, undefined);
});

test('a filter that takes over the arrays of an earlier one gives what a fresh one gives', () => {
  const { tree } = runToEnd(read(generateTree(500)));
  const arraysOf = ({ removed, value, firstChild, nextSibling }) => [removed, value, firstChild, nextSibling];
  const keeps = (step) => ({ passes: (node) => node % step === 0, keepsParents: false });
  const spent = narrow(tree, keeps(2));
  assert.deepEqual(arraysOf(narrow(tree, keeps(17), spent)), arraysOf(narrow(tree, keeps(17))));
});
