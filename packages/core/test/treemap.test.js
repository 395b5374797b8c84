import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as d3 from 'd3-hierarchy';
import fc from 'fast-check';
import { layoutTreemap } from '../../../src/core.js';
import { generateTree } from '../../../stories/data/generate.js';
import { locate } from '../src/model/node.js';
import { TreemapLayout } from '../src/treemap/layout.js';
import { chain, check, near, overlap, read, sample, trees } from './helpers.js';

const BARE = { width: 960, height: 600, padding: 0, headerHeight: 0, minBlockArea: 0 };
const TILES = ['squarify', 'binary', 'strip', 'slice', 'dice', 'slice-dice', 'dice-slice'];
const flat = (values) => read({ name: 'r', children: values.map((value, index) => ({ name: `n${index}`, value })) });
const boxes = (tiles) =>
  tiles.slice(1).map(({ x, y, width, height }) => [x, y, width, height].map((number) => +number.toFixed(6)));

for (const [tile, tiling] of Object.entries({
  squarify: d3.treemapSquarify,
  binary: d3.treemapBinary,
  slice: d3.treemapSlice,
  dice: d3.treemapDice,
  'slice-dice': d3.treemapSliceDice,
  own: d3.treemapSquarify.ratio(1),
})) {
  test(`${tile} tiles of flare equal d3.treemap()`, () => {
    const rows = JSON.parse(sample('flare.json'));
    const expected = d3.treemap().tile(tiling).size([960, 600])(
      d3
        .stratify()
        .parentId((row) => row.parent)(rows)
        .sum((row) => row.size ?? 0)
        .sort((a, b) => b.value - a.value),
    );
    const tiles = new Map(
      layoutTreemap(read(rows), { ...BARE, tile: tile === 'own' ? tiling : tile }).map((each) => [each.node.id, each]),
    );
    assert.equal(tiles.size, 252);
    for (const { id, x0, y0, x1, y1 } of expected) {
      const { x, y, width, height } = tiles.get(id);
      [x - x0, y - y0, x + width - x1, y + height - y1].forEach((difference) => near(difference, 0));
    }
  });
}

test('strip keeps the order, in rows, and looks ahead to avoid a thin last row', () => {
  const options = { ...BARE, width: 200, height: 200, tile: 'strip', sort: 'input' };
  assert.deepEqual(boxes(layoutTreemap(flat([1, 1, 1, 1]), options)), [
    [0, 0, 100, 100],
    [100, 0, 100, 100],
    [0, 100, 100, 100],
    [100, 100, 100, 100],
  ]);
  assert.deepEqual(boxes(layoutTreemap(flat([10, 10, 10, 9, 1]), options)).slice(2), [
    [0, 100, 100, 100],
    [100, 100, 90, 100],
    [190, 100, 10, 100],
  ]);
});

test('dice-slice starts across the other way from slice-dice', () => {
  assert.deepEqual(boxes(layoutTreemap(flat([1, 1]), { ...BARE, tile: 'dice-slice' })), [
    [0, 0, 960, 300],
    [0, 300, 960, 300],
  ]);
});

test('tiles never overlap and stay in their parent', () => {
  const options = fc.record({
    tile: fc.constantFrom(...TILES),
    sort: fc.constantFrom('value', 'input', 'label'),
    area: fc.constantFrom('groups', 'leaves'),
    padding: fc.nat(12),
    headerHeight: fc.nat(30),
    minBlockArea: fc.nat(3000),
    width: fc.integer({ min: 1, max: 900 }),
    height: fc.integer({ min: 1, max: 600 }),
  });
  check(
    [trees(60, fc.oneof(fc.nat(3), fc.nat(1e6))), options],
    (tree, chosen) => {
      const tiles = layoutTreemap(read(tree), chosen);
      const parentOf = (tile) => (tile.more ? tile.node : tile.node.parent);
      for (const tile of tiles.slice(1)) {
        const parent = tiles.find((other) => other.node === parentOf(tile) && !other.more);
        assert.ok(tile.width > 0 && tile.height > 0 && tile.x >= parent.x - 1e-6 && tile.y >= parent.y - 1e-6);
        assert.ok(
          tile.x + tile.width <= parent.x + parent.width + 1e-6 &&
            tile.y + tile.height <= parent.y + parent.height + 1e-6,
        );
        for (const other of tiles)
          if (other !== tile && parentOf(other) === parentOf(tile)) assert.ok(!overlap(tile, other));
      }
    },
    400,
  );
});

test('areas are in proportion to values, merged ones too', () => {
  check(
    [trees(), fc.constantFrom(...TILES), fc.nat(5000)],
    (tree, tile, minBlockArea) => {
      const root = read(tree);
      for (const { node, more, width, height } of layoutTreemap(root, { ...BARE, tile, minBlockArea }))
        near((width * height) / (960 * 600), (more ?? node).value / root.value, 1e-9);
    },
    300,
  );
});

test('small siblings merge, with their true count and total', () => {
  const merged = (values) =>
    layoutTreemap(flat(values), { width: 960, height: 600 }).map((tile) => tile.more ?? tile.node.label);
  assert.deepEqual(merged([1e6, ...Array(5000).fill(1)]), ['r', 'n0', { count: 5000, value: 5000 }]);
  assert.deepEqual(merged(Array(100_000).fill(2)), ['r', { count: 100_000, value: 200_000 }]);
  assert.deepEqual(merged([1e12, 1, 0]), ['r', 'n0', 'n1']);
  assert.deepEqual(merged([0, 0, 0]), ['r']);
});

test('a deep chain is tiled as far as there is room', () => {
  for (const options of [BARE, { width: 960, height: 600 }])
    assert.ok(layoutTreemap(read(chain(100_000)), options).length < 300);
});

test('with area: "leaves", large leaves at any depth compare by area, whatever the tiling', () => {
  const spread = (root, options) => {
    const densities = layoutTreemap(root, { width: 1200, height: 730, ...options })
      .filter(({ node, more, width, height }) => !more && !node.children.length && width * height >= 900)
      .map(({ node, width, height }) => (width * height) / node.value)
      .sort((a, b) => a - b);
    return densities[Math.floor(densities.length * 0.95)] / densities[Math.floor(densities.length * 0.05)];
  };
  const flare = read(sample('flare.json'));
  assert.ok(spread(flare, {}) > 1.4);
  for (const tile of ['squarify', 'binary', 'strip']) assert.ok(spread(flare, { area: 'leaves', tile }) <= 1.2, tile);
  // The frames inside a group are reckoned as if its tiles were square, which is further off in deep and thin trees.
  check([trees(150)], (tree) => assert.ok(spread(read(tree), { area: 'leaves' }) <= 1.4), 60);
});

test('without padding and title bars, both kinds of area give the same tiles', () => {
  const flare = read(sample('flare.json'));
  assert.deepEqual(boxes(layoutTreemap(flare, { ...BARE, area: 'leaves' })), boxes(layoutTreemap(flare, BARE)));
});

test('with area: "leaves", a deep folder does not look larger than a flat one that holds more', () => {
  const folder = (depth) => (depth ? { children: [0, 1, 2].map(() => folder(depth - 1)) } : { value: 5300 / 3 ** 5 });
  const flat = { id: 'flat', children: Array.from({ length: 12 }, () => ({ value: 6572 / 12 })) };
  const root = read({ children: [{ id: 'deep', ...folder(5) }, flat, { id: 'rest', value: 30_000 }] });
  const tiles = layoutTreemap(root, { width: 1200, height: 730, area: 'leaves' });
  const [deep, even] = ['deep', 'flat'].map((id) => tiles.find(({ node }) => node.id === id));
  assert.ok(deep.width * deep.height < even.width * even.height);
});

/** The tiles after each step of a zoom about the middle, beside those of a layout that has seen no other view. */
function zoomed(count, scales) {
  const [tree, top] = locate(read(generateTree(count, 3)));
  const layOut = () =>
    new TreemapLayout(tree, { area: 'leaves' }, { top, width: 1200, height: 800, maxDepth: Infinity });
  const boxes = (tiles) =>
    tiles.map(({ node, merged, x, y, width, height }) => [node, merged?.count, x, y, width, height].join());
  const layout = layOut();
  layout.tiles();
  return scales.map(([k, isGesture]) => {
    const view = { x: 600 * (1 - k), y: 400 * (1 - k), k };
    const tiles = layout.tiles(view, isGesture);
    return { tiles, isExact: boxes(tiles).join() === boxes(layOut().tiles(view)).join() };
  });
}

test('a gesture lets the detail of a crowded picture lag, and at rest it is as if there had been none', () => {
  const scales = [
    [1.3, true],
    [1.6, true],
    [1.6, false],
    [2.2, true],
    [1, true],
    [1, false],
  ];
  const steps = zoomed(30_000, scales);
  assert.deepEqual(
    [0, 1, 2, 5].map((index) => steps[index].isExact),
    [false, false, true, true],
  );
  for (const { tiles } of steps)
    for (const { x, y, width, height, parent } of tiles.slice(1)) {
      const margins = [
        x - parent.x,
        y - parent.y,
        parent.x + parent.width - x - width,
        parent.y + parent.height - y - height,
      ];
      assert.ok(Math.min(...margins) > -1e-6);
    }
  assert.ok(zoomed(500, scales).every(({ isExact }) => isExact));
});
