import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { layoutTree } from '../../../src/core.js';
import { flatten } from '../src/edges/polyline.js';
import { initialsOf } from '../src/edges/portrait.js';
import { startAt } from '../src/api/data.js';
import { DottedLines } from '../src/space-tree/edges/dotted-lines.js';
import { TidyLayout } from '../src/space-tree/tidy/tidy-layout.js';
import { treeRoute } from '../src/space-tree/edges/route.js';
import { check, overlap, read, trees } from './helpers.js';
import { cardOn, touches } from './routes.js';

const choices = fc.record({
  orientation: fc.constantFrom('left', 'right', 'top', 'bottom'),
  stack: fc.constantFrom('none', 'leaves', 'auto'),
  childAlign: fc.constantFrom('center', 'start', 'end'),
  twoSided: fc.boolean(),
  maxChildren: fc.constantFrom(3, 50),
  levelGap: fc.constantFrom(20, 48),
  rtl: fc.boolean(),
  stretches: fc.boolean(),
  hasEdgeLabels: fc.boolean(),
  curvature: fc.constantFrom(0, 0.5, 0.82, 1),
});
const traits = fc.array(fc.tuple(fc.integer({ min: 30, max: 200 }), fc.integer({ min: 20, max: 90 }), fc.nat(9)), {
  minLength: 17,
  maxLength: 17,
});

function layOut(data, options, list) {
  const [tree, current] = startAt(read(data));
  const traitsOf = (node) => list[node % list.length];
  const layout = new TidyLayout(tree, options, {
    current,
    levels: Infinity,
    room: { width: 900, height: 600 },
    rtl: options.rtl,
    edgeLabel: options.hasEdgeLabels ? { width: 50, height: 18 } : undefined,
    stretches: () => options.stretches,
    sizeOf: (node) => ({ width: traitsOf(node)[0], height: traitsOf(node)[1] }),
    isAssistant: (node) => traitsOf(node)[2] < 2,
    levelOf: (node) => (traitsOf(node)[2] === 2 ? 4 : undefined),
  });
  return { tree, layout };
}

test('no two cards overlap, and each edge joins its two cards and passes through none', () => {
  check(
    [trees(50), choices, traits],
    (data, options, list) => {
      const { cards } = layOut(data, options, list).layout;
      cards.forEach((card, index) => assert.ok(!cards.slice(0, index).some((other) => overlap(card, other))));
      for (const card of cards.slice(1)) {
        const points = flatten(treeRoute(card.parent, card, card.angle, card.offsets, options.curvature));
        assert.equal(cardOn(points, cards), undefined);
        assert.ok(touches(card.parent, points[0]) && touches(card, points.at(-1)));
      }
    },
    300,
  );
});

test('a dotted line joins its two cards and passes through none', () => {
  check(
    [trees(30), choices, traits, fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 3, maxLength: 3 })],
    (data, options, list, pairs) => {
      const { tree, layout } = layOut(data, options, list);
      const links = pairs.map((pair) => pair.map((pick) => 1 + (pick % (tree.size - 1))));
      const lines = new DottedLines(
        tree,
        { cross: links.map(([source, target]) => ({ source, target, datum: {} })) },
        layout,
        8,
      );
      for (const line of lines.all) {
        const way = lines.wayOf(line);
        assert.equal(cardOn(way, layout.cards), undefined);
        assert.ok(touches(line.source, way[0]) && touches(line.target, way.at(-1)));
      }
    },
    40,
  );
});

test('layoutTree stacks only when asked: a few leaves in one column, more in two', () => {
  const columns = (count, stack) => {
    const root = read({ name: 'r', children: Array.from({ length: count }, (_, index) => ({ name: `n${index}` })) });
    return new Set(
      layoutTree(root, { orientation: 'top', stack })
        .slice(1)
        .map(({ x }) => x),
    ).size;
  };
  assert.deepEqual([columns(14), columns(14, 'leaves'), columns(4, 'leaves')], [14, 2, 1]);
});

test('initials are those of the first and the last word', () => {
  assert.deepEqual(['Head of Sales', 'legal', '(acting) élève', '北京', '', '…'].map(initialsOf), [
    'HS',
    'L',
    'AÉ',
    '北',
    '',
    '',
  ]);
});
