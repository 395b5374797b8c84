import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rgb } from 'd3-color';
import * as chromatic from 'd3-scale-chromatic';
import fc from 'fast-check';
import { radialGraphToSVG, spaceTreeToSVG, treemapToSVG } from '../../../src/core.js';
import { elbow } from '../src/edges/elbow.js';
import { colorTree } from '../src/features/colors/color-tree.js';
import { parsePalette } from '../src/features/colors/parse-palette.js';
import { namedPalette } from '../src/features/palettes/named-palette.js';
import { CATEGORIES } from '../src/color/palette.js';
import { contrast, inksOn } from '../src/color/tone.js';
import { makeFormats } from '../src/data/number-formats.js';
import { chosenFormat } from '../src/features/number-formats/chosen-format.js';
import { locate } from '../src/model/node.js';
import { ProblemLog } from '../src/data/problems.js';
import { cut, makeFont, wrap } from '../src/scene/text.js';
import { check, near, read, sample } from './helpers.js';
import { leastDistance } from './vision.js';

function colors(data, options, readOptions) {
  const [tree] = locate(read(data, readOptions));
  const log = new ProblemLog();
  const coloring = colorTree(
    { tree, dark: false, resolve: (color) => color, titles: { depth: 'Depth' }, log, namedPalette },
    options,
  );
  return { of: (id) => coloring.of(tree.ids.find(id)), legend: coloring.legend, problems: log.list() };
}
const withField = (...cells) => cells.map((c, id) => ({ id, c, value: 1 }));

test('the default colours can be told apart with each kind of colour blindness', () => {
  for (const palette of Object.values(CATEGORIES))
    assert.ok(leastDistance(palette) >= 13 && leastDistance(palette.slice(0, 5)) >= 18);
});

test('text is at 4.5:1 on any ground', () => {
  near(contrast('#767676', '#fff'), 4.54, 0.01);
  check(
    [fc.nat(0xffffff)],
    (number) => {
      const ground = `#${number.toString(16).padStart(6, '0')}`;
      for (const ink of inksOn(ground)) assert.ok(contrast(ink, ground) >= 4.5);
    },
    3000,
  );
});

test('every d3-scale-chromatic name is a palette, with or without its prefix', () => {
  for (const name of Object.keys(chromatic)) {
    for (const spelling of [name, name.replace(/^(scheme|interpolate)/, '').toLowerCase()]) {
      const palette = parsePalette(spelling, { resolve: String, namedPalette });
      for (const color of [palette.ramp(0.5), palette.category(2, 5)]) assert.match(color, /^(#|rgb)/);
    }
  }
  assert.equal(
    parsePalette('rgb(1, 2, 3), red blue', { resolve: String, namedPalette }).category(0, 3),
    'rgb(1, 2, 3)',
  );
});

test("named palettes are d3's: schemes exactly, and scales within 3 of 255", () => {
  for (const [name, scale] of Object.entries(chromatic)) {
    const palette = parsePalette(name, { resolve: String, namedPalette });
    if (typeof scale[0] === 'string')
      scale.forEach((color, index) => assert.equal(palette.category(index, scale.length), String(rgb(color))));
    for (let t = 0; typeof scale === 'function' && t <= 1; t += 1 / 256)
      for (const channel of 'rgb')
        assert.ok(Math.abs(rgb(palette.ramp(t))[channel] - rgb(scale(t))[channel]) <= 3, `${name} at ${t}`);
  }
});

test('a colour field holds colours, numbers or categories', () => {
  assert.equal(colors(withField('tomato', '#123'), { colorField: 'c' }).of(0), 'tomato');
  assert.deepEqual(
    colors(withField('orange', 'apple', 'orange'), { colorField: 'c', palette: 'red blue' }).legend.items,
    [
      { label: 'orange', color: 'red' },
      { label: 'apple', color: 'blue' },
    ],
  );
  const numbers = colors(withField('-10', 0, '50', 200, 'NA'), {
    colorField: 'c',
    palette: 'red white blue',
    colorDomain: '-10 0 100',
  });
  assert.deepEqual([0, 1, 2, 3, 4].map(numbers.of), [
    'rgb(255, 0, 0)',
    'rgb(255, 255, 255)',
    'rgb(128, 128, 255)',
    'rgb(0, 0, 255)',
    undefined,
  ]);
});

test('summed rows and groups take the mean colour, weighted by value', () => {
  const { of } = colors(
    'g,k,value,c\nx,a,1,0\nx,a,3,100\nx,b,4,25',
    { colorField: 'c', palette: 'black white', colorDomain: [0, 100] },
    { groupBy: 'g,k' },
  );
  assert.deepEqual(['x/a', 'x'].map(of), ['rgb(191, 191, 191)', 'rgb(128, 128, 128)']);
});

test('colour by branch, depth, height and value', () => {
  const data = {
    id: 'r',
    children: [
      { id: 'a', children: [{ id: 'a1', value: 1 }] },
      { id: 'b', value: 9 },
    ],
  };
  const by = (colorBy) => ['a', 'a1', 'b'].map(colors(data, { colorBy, palette: 'black white' }).of);
  const [black, grey, white] = [0, 128, 255].map((level) => `rgb(${level}, ${level}, ${level})`);
  assert.deepEqual(['branch', 'depth', 'height', 'value'].map(by), [
    ['black', 'black', 'white'],
    [grey, white, grey],
    [grey, black, black],
    [black, black, white],
  ]);
});

test("the InfoVis Toolkit's colours are used without an option", () => {
  assert.equal(
    colors(
      [
        { id: 'a', data: { $color: '#f00' } },
        { id: 'b', data: { $color: '#00f' } },
      ],
      {},
    ).of('b'),
    '#00f',
  );
  assert.deepEqual(
    colors(
      [3, 8].map((value, id) => ({
        id,
        data: [
          { key: 's', value: 1 },
          { key: 'c', value },
        ],
      })),
      {},
    ).legend.ticks,
    [3, 8],
  );
});

test('a bad palette, domain or field is named', () => {
  const { problems } = colors(withField(1, 2), { palette: 'sunshine', colorDomain: 'low high', colorField: 'hue' });
  assert.deepEqual(
    problems.map(({ message }) => /"(low high|sunshine|hue)"/.exec(message)[1]),
    ['low high', 'sunshine', 'hue'],
  );
});

test('value formats', () => {
  const format = (specifier, locale, value) =>
    makeFormats({ chosenFormat, valueFormat: specifier, locale }, new ProblemLog()).value(value);
  assert.deepEqual(
    [
      format(undefined, 'de', 1234.5),
      format(',.1f', 'en', 1234),
      format('bytes', 'en', 999_999),
      format(String, 'not a language', 2),
    ],
    ['1.234,5', '1,234.0', '1 MB', '2'],
  );
});

test('text is wrapped, then cut at a grapheme, then hidden', () => {
  const font = makeFont('x', 1);
  const measure = (text) => [...new Intl.Segmenter().segment(text)].length;
  assert.deepEqual(wrap('one two three', font, 7, 3, measure), { lines: ['one two', 'three'], text: 'one two three' });
  assert.deepEqual(wrap('src/layout/tidy', font, 7, 2, measure).lines, ['src/', 'layout…']);
  assert.deepEqual(wrap('東京都千代田区', font, 4, 2, measure).lines, ['東京都千', '代田区']);
  assert.equal(cut('👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧👨‍👩‍👧', font, 3, measure), '👨‍👩‍👧👨‍👩‍👧…');
  assert.equal(cut('hidden', font, 4, measure), '');
});

test('curvature runs from a line through the usual link to a corner', () => {
  const points = (curvature) =>
    elbow({ x: 0, y: 0 }, { x: 8, y: 4 }, curvature)
      .flat()
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  assert.deepEqual([0, 0.5, 1].map(points), ['0,0 8,4', '0,0 4,0 4,4 8,4', '0,0 4,0 4,4 8,4']);
  assert.deepEqual(
    [0.5, 1].map((curvature) => elbow({ x: 0, y: 0 }, { x: 8, y: 4 }, curvature).length),
    [2, 4],
  );
});

for (const toSVG of [treemapToSVG, radialGraphToSVG, spaceTreeToSVG]) {
  test(`${toSVG.name} needs no DOM, and keeps text as text`, () => {
    const svg = toSVG(
      read({
        name: 'R&D',
        children: [
          { name: '<b>x</b>\x07', kind: 'one', value: 2 },
          { name: 'y', kind: 'two', value: 1 },
        ],
      }),
      { colorField: 'kind', width: 400 },
    );
    assert.match(svg, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" width="400" height="600"/);
    for (const text of ['R&amp;D', '&lt;b&gt;x&lt;/b&gt;\ufffd', 'one', 'two'])
      assert.ok(svg.includes(`>${text}</text>`), text);
    assert.match(toSVG(read(sample('flare.json')), { current: 169 }), />axis<\/text>/);
    assert.throws(() => toSVG(read({ name: 'a' }), { palette: 'sunshine' }), /sunshine/);
  });
}

test('small whole numbers in a field such as group are categories, unless color-type says otherwise', () => {
  const data = Array.from({ length: 22 }, (_, id) => ({ id, value: 1, group: id % 11, score: id % 11 }));
  const kindOf = (options) => colors(data, options).legend.kind;
  assert.deepEqual(
    [{ colorField: 'group' }, { colorField: 'score' }, { colorField: 'group', colorType: 'numbers' }].map(kindOf),
    ['categories', 'ramp', 'ramp'],
  );
});

test('a dominant branch has a colour for each sub-branch, and thirty branches have thirty colours', () => {
  const group = (id, value) => ({
    id,
    children: [
      { id: `${id}1`, value },
      { id: `${id}2`, value },
    ],
  });
  const { of } = colors(
    { id: 'r', children: [{ id: 'big', children: [group('x', 25), group('y', 20)] }, group('z', 5)] },
    {},
  );
  assert.ok(leastDistance(['x1', 'y1', 'z1'].map(of)) >= 18);
  // A small sibling on the way down does not make the branch one colour.
  const wrapped = { id: 'big', children: [{ id: 'inner', children: [group('x', 25), group('y', 20)] }, group('w', 1)] };
  const filler = Array.from({ length: 16 }, (_, index) => group(`f${index}-`, 3));
  const deep = colors({ id: 'r', children: [wrapped, ...filler] }, {});
  assert.notEqual(deep.of('x1'), deep.of('y1'));
  const many = Array.from({ length: 30 }, (_, index) => group(`g${index}-`, 1));
  assert.equal(new Set(many.map(({ id }) => id).map(colors({ id: 'r', children: many }, {}).of)).size, 30);
});

test('a colour is read in any case, and one that is none or a size that is none gets an error that names it', () => {
  const root = read({ name: 'Top', children: [{ name: 'Navy', value: 1, color: 'RGB(0 0 80)' }] });
  const inkOf = (svg) => /<text[^>]* fill="([^"]*)"[^>]*>Navy/.exec(svg)[1];
  for (const svg of [treemapToSVG(root, { colorField: 'color' }), spaceTreeToSVG(root, { background: 'RGB(0 0 80)' })])
    assert.ok(rgb(inkOf(svg)).g > 180, inkOf(svg));
  assert.throws(() => treemapToSVG(root, { background: 'rgb(1px 2 3)' }), /rgb\(1px 2 3\).* no CSS colour/);
  assert.throws(() => treemapToSVG(root, { width: NaN }), /^RangeError: width/);
});
