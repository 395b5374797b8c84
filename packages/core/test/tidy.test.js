import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { layoutTree } from '../../../src/core.js';
import { chain, check, near, overlap, read, trees } from './helpers.js';

const settings = fc.record({
  orientation: fc.constantFrom('left', 'right', 'top', 'bottom'),
  childAlign: fc.constantFrom('center', 'start', 'end'),
  twoSided: fc.boolean(),
  siblingGap: fc.nat(20),
  subtreeGap: fc.nat(40),
  levelGap: fc.nat(60),
});

function forAnyLayout(verify) {
  check(
    [trees(70), settings, fc.array(fc.integer({ min: 4, max: 200 }), { minLength: 7, maxLength: 7 })],
    (tree, options, sizes) => {
      const nodeSize = ({ id }) => ({ width: sizes[id.slice(1) % 7], height: sizes[(id.slice(1) * 3 + 1) % 7] });
      const cards = layoutTree(read(tree), { ...options, maxChildren: 99, nodeSize });
      const [start, length] = ['left', 'right'].includes(options.orientation) ? ['y', 'height'] : ['x', 'width'];
      const families = cards.flatMap((parent) => {
        const children = parent.node.children.map((child) => cards.find(({ node }) => node === child));
        const half = options.twoSided && !parent.node.parent ? Math.ceil(children.length / 2) : Infinity;
        return [children.slice(0, half), children.slice(half)]
          .filter((side) => side.length)
          .map((side) => [parent, side]);
      });
      verify({ cards, families, options, low: (card) => card[start], high: (card) => card[start] + card[length] });
    },
    200,
  );
}

test('nodes of any size never overlap', () =>
  forAnyLayout(({ cards }) =>
    cards.forEach((card, index) => cards.slice(0, index).forEach((other) => assert.ok(!overlap(card, other)))),
  ));

test('children keep their order, at least the sibling gap apart', () =>
  forAnyLayout(({ families, options, low, high }) => {
    for (const [, children] of families)
      children
        .slice(1)
        .forEach((child, index) => assert.ok(low(child) - high(children[index]) >= options.siblingGap - 1e-6));
  }));

test('parents are placed by child-align', () =>
  forAnyLayout(({ families, options, low, high }) => {
    for (const [parent, children] of families) {
      const [first, last] = [children[0], children.at(-1)];
      if (options.childAlign === 'start') near(low(parent), low(first));
      else if (options.childAlign === 'end') near(high(parent), high(last));
      else near(low(parent) + high(parent), (low(first) + high(first) + low(last) + high(last)) / 2);
    }
  }));

test('exact places, with a small subtree midway between two large ones', () => {
  const family = (name) => ({ name, children: [1, 2, 3].map((n) => ({ name: name + n })) });
  const cards = layoutTree(read({ name: 'r', children: [family('a'), { name: 'b' }, family('c')] }), {
    orientation: 'top',
    nodeSize: () => ({ width: 20, height: 10 }),
  });
  assert.deepEqual(Object.fromEntries(cards.map(({ node, x, y }) => [node.label, [x + 10, y + 5]])), {
    r: [0, 0],
    a: [-46, 58],
    b: [0, 58],
    c: [46, 58],
    a1: [-74, 116],
    a2: [-46, 116],
    a3: [-18, 116],
    c1: [18, 116],
    c2: [46, 116],
    c3: [74, 116],
  });
});

test('the root lies on the side that orientation names', () => {
  const root = read({ name: 'r', children: [{ name: 'a' }] });
  const heading = (orientation) =>
    layoutTree(root, { orientation }).reduce((a, b) => [Math.sign(b.x - a.x), Math.sign(b.y - a.y)]);
  assert.deepEqual(['left', 'right', 'top', 'bottom'].map(heading), [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]);
});

test('a chain 100,000 deep and 200,000 open children', () => {
  assert.equal(layoutTree(read(chain(100_000))).length, 100_000);
  assert.equal(
    layoutTree(read({ name: 'r', children: Array.from({ length: 200_000 }, () => ({})) }), { maxChildren: Infinity })
      .length,
    200_001,
  );
});
