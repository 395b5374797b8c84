import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { drive, film, frame, mount, overlap, uprightBox } from '../../base/test/harness.js';

const open = (options) => mount('treemap-chart', options);
const LARGE = { around: '<div style="width:1200px"><hr></div>', style: 'height:760px', data: null };

/** One tile of the given size. */
const tile = (name, width, height, { value = 1, ...options } = {}) =>
  open({
    data: { id: 'a', name, value },
    style: `width:${width}px;height:${height}px`,
    withoutBreadcrumb: true,
    ...options,
  });
const linesOf = (chart) =>
  [...new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml').querySelectorAll('text')].map(
    (text) => text.textContent,
  );

describe('<treemap-chart> labels', () => {
  for (const [src, least, options] of [
    ['flare.json', 140],
    ['countries.csv', 85, { valueField: 'population' }],
  ]) {
    it(`names at least ${least} leaves of ${src} in full, inside their tiles`, async () => {
      const chart = await open({ ...LARGE, src: `/stories/data/${src}`, ...options });
      const leaves = chart.el.visibleNodes().filter(({ node, more }) => !more && !node.children.length);
      const large = leaves.filter(({ width, height }) => width * height >= 900);
      expect(leaves.filter(({ text, node, fontSize }) => text === node.label && fontSize >= 9).length).to.be.at.least(
        least,
      );
      expect(large.filter(({ text }) => !text).length / large.length).to.be.below(0.05);
      expect(new Set(leaves.map(({ fontSize }) => fontSize)).size).to.be.within(4, 7);
      for (const leaf of leaves.filter(({ text }) => text)) {
        const { x, y, width, height } = uprightBox(leaf);
        expect(
          Math.min(x - leaf.x, y - leaf.y, leaf.x + leaf.width - x - width, leaf.y + leaf.height - y - height),
          leaf.text,
        ).to.be.at.least(0);
      }
    });
  }

  it('turns a name in a thin tile, on screen and in the SVG, and enlarges one in a large tile', async () => {
    const thin = await tile('Interpolator', 22, 160);
    expect(thin.box('a')).to.include({ text: 'Interpolator', textAngle: -90 });
    expect(thin.el.toSVG()).to.match(/rotate\(-90 [^>]*>\s*<text[^>]*>Interpolator/);
    expect((await tile('China', 400, 300)).box('a')).to.include({ fontSize: 28, textAngle: 0 });
  });

  it('breaks at changes of case, at marks and between ideographs', async () => {
    for (const [name, width, lines] of [
      ['RectangleInterpolator', 62, ['Rectangle', 'Interpolator']],
      ['line_chart_utils.ts', 56, ['line_chart_', 'utils.ts']],
    ])
      expect(linesOf(await tile(name, width, 26))).to.eql(lines);
    expect((await tile('北京市海淀区', 30, 60)).box('a')).to.include({ text: '北京市海淀区', textAngle: 0 });
  });

  it('abbreviates a value before dropping it', async () => {
    expect(linesOf(await tile('China', 70, 200, { value: 1_376_048_943 }))).to.eql(['China', '1.38B']);
  });

  it('keeps to label-size, or to the size that CSS sets', async () => {
    const sizeOf = async (options) => (await tile('China', 400, 300, options)).box('a').fontSize;
    const css = '<style>.fixed treemap-chart::part(label) { font-size: 12px }</style><div class="fixed"><hr></div>';
    expect([
      await sizeOf({ labelSize: '10 16' }),
      await sizeOf({ labelSize: 13 }),
      await sizeOf({ around: css }),
    ]).to.eql([16, 13, 12]);
    expect((await tile('China', 400, 300, { labelSize: 'big' })).problems[0].message).to.contain('label-size');
  });

  it('keeps the size of text through a zoom gesture', async () => {
    const chart = await open({ labelSize: '9 90' });
    const sizes = new Set([chart.box('lemon').fontSize]);
    const [x, y] = chart.point('lemon');
    await drive(['move', x, y]);
    for (let step = 0; step < 6; step++) {
      chart
        .query('.view')
        .dispatchEvent(new WheelEvent('wheel', { deltaY: -20, ctrlKey: true, clientX: x, clientY: y }));
      await frame();
      sizes.add(chart.box('lemon').fontSize);
    }
    await chart.el.settled;
    expect([sizes.size, chart.box('lemon').fontSize > [...sizes][0]]).to.eql([1, true]);
  });

  it('keeps the size of text through a drill, and shows a label only inside its tile', async () => {
    const chart = await open({ labelSize: 14 });
    const sizes = new Set();
    chart.el.duration = 400;
    chart.el.goTo('citrus');
    await film(chart.el, () => {
      for (const { text, fontSize, textBox, x, width } of chart.el.visibleNodes().filter((mark) => mark.text)) {
        sizes.add(fontSize);
        expect(textBox.x + textBox.width, text).to.be.at.most(x + width + 1);
      }
    });
    expect([...sizes]).to.eql([14]);
  });

  it('names the root once, with its total in the breadcrumb', async () => {
    const chart = await open();
    expect([chart.box('food').text, chart.query('[aria-current]').dataset.figure]).to.eql([null, '150']);
    await chart.set({ withoutBreadcrumb: true });
    expect(chart.box('food').text).to.equal('Food');
  });

  it('gives a chain of only children one title bar, in which each step can be clicked', async () => {
    const chart = await open({ data: ['src/main/java/org/shop/A', 'src/main/java/org/shop/B', 'docs/x', 'docs/y'] });
    const { textBox, text, y } = chart.box('src/main/java/org/shop');
    expect([text, chart.box('src/main/java/org/shop/A').y - y]).to.eql(['src/main/java/org/shop', 20]);
    await chart.do(['move', Math.round(textBox.x + 36), Math.round(textBox.y + 7)], ['down'], ['up']);
    expect(chart.el.current).to.equal('src/main');
  });

  it('leaves a root that the breadcrumb names out of the title bar of its only child', async () => {
    const chart = await open({ data: ['usr/include/a', 'usr/include/b'] });
    expect(chart.box('usr/include').text).to.equal('include');
    await chart.set({ withoutBreadcrumb: true });
    expect(chart.box('usr/include').text).to.equal('usr/include');
  });

  it('names a group that has no room for a title bar, and not just one of its children', async () => {
    const group = (id, ...values) => ({ id, children: values.map((value, index) => ({ id: id + index, value })) });
    const chart = await open({
      data: { id: 'r', children: [group('big', 500, 500), group('small', 45, 1)] },
      tile: 'slice',
    });
    expect(['small', 'small0'].map((id) => chart.box(id).text)).to.eql(['small', null]);
  });

  it('writes sizes as sizes where their unit is known, and offers one where it is not', async () => {
    const chart = await open({ data: '4.1k\ta/b\n2.0M\ta/c' });
    expect(linesOf(chart)).to.include('2 MB');
    await chart.set({ data: '4\ta/b\n2000\ta/c' });
    await chart.set(chart.el.reading.hints[0].options);
    expect(linesOf(chart)).to.include('2.05 MB');
  });

  for (const [from, to] of [
    [1, 169],
    [169, 1],
  ]) {
    it(`lets no tiles cross on the way from node ${from} to ${to}`, async () => {
      const chart = await open({ ...LARGE, src: '/stories/data/flare.json', current: String(from) });
      chart.el.duration = 1500;
      chart.el.goTo(to);
      const crossings = await film(chart.el, () => {
        const leaves = chart.el.visibleNodes().filter(({ node, more }) => !more && !node.children.length);
        return leaves.some((leaf, index) => leaves.slice(0, index).some((other) => overlap(leaf, other)));
      });
      expect(crossings).to.eql(Array(24).fill(false));
    });
  }
});
