import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { circlepackToSVG, layoutPack } from '../../../src/core.js';
import { generateTree } from '../../../stories/data/generate.js';
import { locate } from '../src/model/node.js';
import { PackLayout } from '../src/pack/layout.js';
import { check, read } from './helpers.js';

const SIZE = { width: 900, height: 600 };
const trees = fc
  .tuple(fc.integer({ min: 2, max: 1500 }), fc.nat())
  .map(([count, seed]) => read(generateTree(count, seed)));
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const layoutOf = (root, options = {}) => {
  const [tree, top] = locate(root);
  return new PackLayout(tree, options, { top, ...SIZE, lastDepth: Infinity, band: 15 });
};

test('leaves compare by area, wherever they are, and nothing is lost', () =>
  check([trees, fc.nat(8)], (root, padding) => {
    const circles = layoutPack(root, { ...SIZE, padding });
    const scales = circles
      .filter(({ node, more }) => !more && !node.height)
      .map(({ node, width }) => width ** 2 / node.value);
    assert.ok(scales.every((scale) => Math.abs(scale / scales[0] - 1) < 1e-9));
    const parents = new Set(circles.map(({ node, more }) => (more ? node : node.parent)));
    const sum = circles.reduce(
      (total, { node, more }) => total + (more?.value ?? (parents.has(node) ? 0 : node.value)),
      0,
    );
    assert.ok(Math.abs(sum / root.value - 1) < 1e-9);
  }));

test('at any zoom, circles lie inside their parent and clear of each other', () =>
  check([trees, fc.constantFrom(1, 3, 40)], (root, k) => {
    const layout = layoutOf(root);
    assert.deepEqual([layout.top.x, layout.top.y, layout.top.r].map(Math.round), [450, 300, 299]);
    for (const circle of layout.circles(k)) {
      const children = layout.childrenOf(circle, k);
      for (const [index, child] of children.entries()) {
        assert.ok(distance(child, circle) + child.r <= circle.r + 1e-3);
        assert.ok(children.slice(index + 1).every((other) => distance(child, other) >= child.r + other.r - 1e-3));
      }
    }
  }));

test('only what can be seen is packed, and a zoom moves nothing', () => {
  const layout = layoutOf(read(generateTree(200_000)));
  const packed = (circle) => (circle.children ?? []).reduce((sum, child) => sum + packed(child), 1);
  const places = () => layout.circles().map(({ x, y, r }) => [x, y, r]);
  const before = places();
  assert.equal(packed(layout.top), before.length);
  assert.ok(before.length < 3000 && layout.circles(4).length > 2 * before.length);
  assert.deepEqual(places(), before);
});

test('a chain of any length, no value at all and a lone node are drawn', () => {
  const chain = Array.from({ length: 20_000 }, (_, id) => ({ id, parent: id ? id - 1 : null }));
  for (const data of [chain, { name: 'a', children: [{ name: 'b', value: 0 }] }, { name: 'a' }])
    assert.doesNotMatch(circlepackToSVG(read(data)), /NaN|Infinity/);
});

test('a name follows the rim as one text, unless its letters join', () => {
  const group = (name) => ({ name, children: [{ value: 2 }, { value: 1 }] });
  const svg = circlepackToSVG(read({ name: 'All', children: [group('Fruit'), group('الفاكهة')] }));
  assert.equal(/rotate="([^"]*)"[^>]*>Fruit</.exec(svg)[1].split(' ').length, 5);
  assert.doesNotMatch(/<text[^>]*>الفاكهة</.exec(svg)[0], /rotate/);
});
