import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from '../../../src/core.js';
import { contrast } from '../src/color/tone.js';
import { fitName } from '../src/scene/names.js';
import { cut, makeFont, wrap } from '../src/scene/text.js';
import { sample } from './helpers.js';

const { readData, treemapToSVG } = core;
const textsOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text);
const list = (values, name = (index) => `N${String.fromCharCode(97 + index)}`) =>
  readData({ name: 'Top', children: values.map((value, index) => ({ name: name(index), value })) }).root;
const font = makeFont('x', 1);
const letters = (text) => text.length;

/** How each language writes numbers, stated here and not asked of Intl. */
const LANGUAGES = {
  en: { decimal: '.', scales: { K: 1e3, M: 1e6, B: 1e9, T: 1e12 } },
  de: { decimal: ',', scales: { 'Mio.': 1e6, 'Mrd.': 1e9, 'Bio.': 1e12 } },
  fr: { decimal: ',', scales: { k: 1e3, Md: 1e9, M: 1e6, Bn: 1e12 } },
  ja: { decimal: '.', scales: { 万: 1e4, 億: 1e8, 兆: 1e12 } },
};
const PREFIXES = { m: 1e-3, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };
const FORMATS = [undefined, 'EUR', '$,.2f', '.3~s', 'bytes'];

/** The number that a text says, and what its last digit is worth. */
function readBack(text, locale, format) {
  const { decimal, scales } = LANGUAGES[locale];
  const [, sign, digits, suffix] = /^([-−]?)[€$]?([\d.,\s]*\d)\s*(.*?)\s*€?$/.exec(text);
  const units = format === 'bytes' || format === '.3~s' ? PREFIXES : scales;
  const unit = format === 'bytes' ? suffix.slice(0, -1) : suffix;
  const scale = unit ? units[unit] : 1;
  const [whole, fraction = ''] = digits.split(decimal).map((part) => part.replace(/\D/g, ''));
  return { number: Number(`${sign && '-'}${whole}.${fraction}`) * scale, step: scale / 10 ** fraction.length };
}

for (const name of [
  'treemapToSVG',
  'sunburstToSVG',
  'icicleToSVG',
  'circlepackToSVG',
  'spaceTreeToSVG',
  'radialGraphToSVG',
])
  test(`${name}: any number drawn, read back, is its node's value to the digits shown`, () => {
    let count = 0;
    const amounts = fc.array(fc.integer({ min: 1000, max: 999_999 }), { minLength: 2, maxLength: 9 });
    const settings = fc.record({
      locale: fc.constantFrom(...Object.keys(LANGUAGES)),
      valueFormat: fc.constantFrom(...FORMATS),
      width: fc.integer({ min: 150, max: 900 }),
    });
    const scales = fc.constantFrom(0.01, 1, 37, 1e4, -1, -1e3);
    const isTrue = fc.property(amounts, scales, settings, (values, scale, options) => {
      const root = list(values.map((value) => value * scale));
      const texts = textsOf(core[name](root, { ...options, height: 300, labelDetail: 'value' }));
      texts.forEach((text, index) => {
        const node = root.descendants().find(({ label }) => label === texts[index - 1]);
        if (!node || !/^[-−€$\d]/.test(text) || / more$|^\+/.test(text)) return;
        // A card without a detail has the count of its branch next.
        if (node === root && text === String(values.length)) return;
        const { number, step } = readBack(text, options.locale, options.valueFormat);
        assert.ok(Math.abs(number - node.amount) <= step * 0.500001, `${text} for ${node.amount}`);
        count++;
      });
    });
    fc.assert(isTrue, { seed: 28, numRuns: 120 });
    assert.ok(count > 200, `${count} numbers were drawn`);
  });

test('the marks of a picture have one notation, and a currency is known by its code', () => {
  const figures = (values, options) => textsOf(treemapToSVG(list(values), options)).filter((text) => /\d/.test(text));
  assert.deepEqual(figures([1_376_048_943, 208e6]), ['1.58B', '1.38B', '208M']);
  assert.deepEqual(figures([900_000, 208_000.5], { valueFormat: 'EUR' }), ['€1,108,000.50', '€900,000', '€208,000.50']);
  assert.deepEqual(figures([2e6, 623_456], { locale: 'de' }), ['2,62\u00a0Mio.', '2\u00a0Mio.', '623.456']);
});

test("a format of the page's is shown as it is, or left out", () => {
  const values = Array.from({ length: 24 }, (_, index) => Math.round(28_300_000 / (index + 1) ** 2));
  const dollars = (cents) => `$${(cents / 100).toLocaleString('en', { minimumFractionDigits: 2 })}`;
  const root = list(values);
  const figures = textsOf(treemapToSVG(root, { valueFormat: dollars, width: 400 })).filter((text) => text[0] === '$');
  const whole = root.descendants().map(({ value }) => dollars(value));
  assert.deepEqual(
    [figures.filter((text) => !whole.includes(text)), figures.length > 3, figures.length < 25],
    [[], true, true],
  );
});

test('a line break is kept, and a number is neither cut nor parted from its sign', () => {
  assert.deepEqual(wrap('TDX\n-2.32%', font, 20, 3, letters).lines, ['TDX', '-2.32%']);
  assert.deepEqual(wrap('TDX -2.32%', font, 7, 3, letters).lines, ['TDX', '-2.32%']);
  assert.deepEqual(wrap('Fee € 1 200 000', font, 12, 3, letters).lines, ['Fee', '€ 1 200 000']);
  assert.deepEqual(
    textsOf(
      treemapToSVG(
        list([1], () => 'TDX\n-2.32%'),
        { labelDetail: 'none' },
      ),
    ),
    ['Top', 'TDX', '-2.32%'],
  );
  const cuts = ['51%', 'Sales -1,250', 'file20240101'].map((text) => cut(text, font, text.length - 1, letters, 1));
  assert.deepEqual(cuts, ['', 'Sales…', 'file202401…']);
});

test('an edge label over a narrow card is whole', () => {
  const { root } = readData({ name: 'A', children: ['i', 'l'].map((name) => ({ name, stake: '51.25%' })) });
  const texts = textsOf(core.spaceTreeToSVG(root, { orientation: 'top', edgeLabelField: 'stake' }));
  assert.deepEqual(
    texts.filter((text) => text.startsWith('5')),
    ['51.25%', '51.25%'],
  );
});

test('names that are cut can still be told apart', () => {
  const methods = ['Cart', 'Order', 'User', 'Stock'].flatMap((owner) =>
    ['add', 'remove', 'findById', 'update'].map((method) => `org.example.shop.${owner}Service.${method}`),
  );
  const shown = (names, width) =>
    names.map((name) => {
      const otherNames = () => names.filter((other) => other !== name);
      return fitName(name, otherNames, (text) => ({ text: cut(text, font, width, letters) })).text;
    });
  for (let width = 13; width < 40; width++)
    assert.equal(new Set(shown(methods, width)).size, 16, `in ${width} letters`);
  assert.deepEqual(shown(['echarts.esm.js', 'echarts.esm.min.js'], 9), ['…esm.js', '…min.js']);
  const trades = ['Insurance: Life (Stock)', 'Insurance: Life (Mutual)', 'Banks', 'Airlines', 'Mining'];
  assert.deepEqual(shown(trades, 19).slice(0, 2), ['Insurance:…(Stock)', 'Insurance:…(Mutual)']);
  assert.deepEqual(shown(['Northern Ireland', 'Southern Cross'], 9), ['Northern…', 'Southern…']);
});

test('a chain of folders keeps the step that tells it from its siblings', () => {
  const packages = ['alder', 'birch', 'cedar', 'maple', 'rowan', 'willow'];
  const paths = packages.flatMap((name) => ['a', 'b'].map((file) => `${name}@1.0.0/node_modules/${file}.js`));
  const bars = textsOf(treemapToSVG(readData(paths.join('\n')).root, { width: 300, height: 200 }));
  assert.deepEqual(
    bars.flatMap((text) => (/@|node_mod/.test(text) ? text.split('/')[0] : [])).sort(),
    packages.map((name) => `${name}@1.0.0`),
  );
  assert.ok(bars.includes('willow@1.0.0/…'));
});

test('text can be read on any CSS colour', () => {
  for (const color of ['rgb(0 0 80)', 'oklch(0.25 0.12 265)', 'hsl(240deg 100% 16%)', 'color(display-p3 0 0 0.3)']) {
    const svg = treemapToSVG(list([1, 2]), { palette: [color], background: color });
    for (const [, ink] of svg.matchAll(/<text[^>]* fill="([^"]+)"/g))
      assert.ok(contrast(ink, '#000050') > 4, `${ink} on ${color}`);
    assert.match(svg, /<text[^>]* fill=/);
  }
});

function shops() {
  let seed = 7;
  const rows = ['North', 'South', 'East', 'West'].flatMap((region) =>
    ['Harbour', 'Old Town', 'Station', 'Market'].flatMap((shop) =>
      ['Tea', 'Coffee', 'Cake', 'Bread', 'Juice'].map((product) => {
        seed = (seed * 48271) % 2147483647;
        return { region, shop, product, value: Math.round((seed / 2147483647) ** 2 * 9000 + 200) };
      }),
    ),
  );
  return readData(rows, { groupBy: 'region,shop,product' }).root;
}

test('a narrow treemap names a shop before its products', () => {
  const texts = textsOf(treemapToSVG(shops(), { width: 360, height: 440 }));
  const countOf = (word) => texts.filter((text) => text.startsWith(word)).length;
  assert.deepEqual(
    [...['Harbour', 'Old', 'Station', 'Market'].map(countOf), countOf('Coffee') > 4],
    [4, 4, 4, 4, true],
  );
});

test('a sunburst names its top branches before any leaf', () => {
  const { root } = readData(sample('flare.json'));
  const texts = textsOf(core.sunburstToSVG(root, { width: 630, height: 450 }));
  const large = root.children.filter(({ value }) => value > root.value / 100);
  assert.deepEqual(
    large.map(({ label }) => label).filter((label) => !texts.includes(label)),
    [],
  );
});

test('a small sunburst draws the level that its colours are for', () => {
  const svg = core.sunburstToSVG(shops(), {
    width: 240,
    height: 260,
    colorField: 'product',
    palette: { Tea: '#123456' },
  });
  assert.match(svg, /<path[^>]*fill="#123456"/);
});
