import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as d3 from 'd3-hierarchy';
import { icicleToSVG, layoutPartition, sunburstToSVG } from '../../../src/core.js';
import { check, lines, near, outline, read, sample, trees } from './helpers.js';

test('the bands of any tree equal those of d3.partition()', () => {
  check([trees()], (data) => {
    const expected = d3.partition().size([960, 600])(
      d3.hierarchy(data).sum(({ value, children }) => (children ? 0 : value)),
    );
    const bands = new Map(
      layoutPartition(read(data), { width: 960, height: 600, sort: 'input' }).map((band) => [band.node.id, band]),
    );
    assert.equal(bands.size, expected.descendants().length);
    for (const {
      data: { id },
      x0,
      y0,
      x1,
      y1,
    } of expected) {
      const { x, y, width, height } = bands.get(id);
      for (const difference of [x - x0, y - y0, x + width - x1, y + height - y1]) near(difference, 0);
    }
  });
});

test("a parent's own share stays empty, and a sum that only rounding spoils leaves none", () => {
  const endOf = (value, ...values) => {
    const { x, width } = layoutPartition(read({ value, children: values.map((each) => ({ value: each })) })).at(-1);
    return x + width;
  };
  near(endOf(10, 2, 3), 0.5);
  near(endOf(0.3, 0.1, 0.2), 1, 1e-12);
});

test('folded stacks are read as a flame graph needs them', () => {
  const stacks = lines('main;parse;lex 42', 'main;parse 8', 'main;java/io/File.read (a, b) 5', 'main;parse;lex 1');
  assert.equal(outline(read(stacks)), 'main=56(parse=51(lex=43) java/io/File.read (a, b)=5)');
});

test('both charts are drawn as SVG without a browser', () => {
  for (const draw of [sunburstToSVG, icicleToSVG]) assert.match(draw(read(sample('flare.json'))), />operator</);
});
