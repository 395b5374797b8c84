// What the kernel reads alone. Anything else makes a lean page fetch the readers before it can draw.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { read } from '../src/features/formats/index.js';
import { NeedsReaders, readWith, runToEnd } from '../src/index.js';

function readAlone(input, options = {}) {
  const absent = () => {
    throw new NeedsReaders();
  };
  return runToEnd(readWith(absent, input, options));
}

const flare = readFileSync(new URL('../../../stories/data/flare.json', import.meta.url));
const family = (leaves) => [
  { id: 'top', name: 'Top' },
  ...leaves.map(([name, value], id) => ({ id, name, parent: 'top', value })),
];

for (const [name, input, value, options] of [
  [
    'nested objects',
    {
      name: 'a',
      children: [
        { name: 'b', value: 2 },
        { name: 'c', size: 3, value: 3 },
      ],
    },
    5,
  ],
  ['a lone root', { name: 'a', value: 4 }, 4],
  ['JSON text', '{"name": "a", "children": [{"name": "b", "size": 7}]}', 7],
  [
    'rows with named fields',
    [
      { key: 'a', title: 'A' },
      { key: 'b', title: 'B', up: 'a', cost: 6 },
    ],
    6,
    { idField: 'key', parentField: 'up', labelField: 'title', valueField: 'cost' },
  ],
  [
    'rows with a small leaf that is named like a total',
    family([
      ['Min', 40],
      ['Max', 50],
      ['Sum', 30],
      ['Or', 20],
      ['And', 25],
    ]),
    165,
  ],
  ['the bytes of flare', flare, JSON.parse(flare).reduce((sum, { size = 0 }) => sum + size, 0)],
])
  test(`the kernel reads ${name}`, () => {
    const { tree, problems, notes } = readAlone(input, options);
    assert.deepEqual([tree.value[tree.root], problems, notes.isGuessed], [value, [], false]);
  });

for (const [name, input] of [
  ['CSV', 'id,parent\na,\nb,a'],
  ['JSON of more than 2 MB', JSON.stringify({ name: 'a', note: 'x'.repeat(2 ** 21) })],
  ['rows whose value has to be guessed', [{ id: 'a' }, { id: 'b', parent: 'a', cost: 6 }]],
  ['rows without parents', [{ region: 'North', shop: 'Oslo', sales: 1 }]],
  [
    'rows with a total',
    family([
      ['Min', 40],
      ['Max', 50],
      ['Sum', 90],
    ]),
  ],
])
  test(`the kernel leaves ${name} to the readers`, () => assert.throws(() => readAlone(input), NeedsReaders));

test('a total is left out wherever it stands beside the rows that it sums', () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 2, maxLength: 6 });
  const sumOf = (numbers) => numbers.reduce((a, b) => a + b);
  fc.assert(
    fc.property(amounts, amounts, fc.boolean(), (summed, others, isFirst) => {
      const leaves = [
        ...summed.map((value, index) => [`Part ${index}`, value]),
        ['Total', sumOf(summed)],
        ...others.map((value, index) => [`Rest ${index}`, value]),
      ];
      const { tree } = runToEnd(read(family(isFirst ? leaves : leaves.toReversed())));
      assert.equal(tree.value[tree.root], sumOf(summed) + sumOf(others));
    }),
    { seed: 1, numRuns: 200 },
  );
});
