import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { middle, mount, pixelOf, until } from '../../base/test/harness.js';

/** Three branches of 2,000 leaves each, which lie a quarter of a pixel apart. */
const dense = (leaf = () => ({})) => ({
  id: 'r',
  children: ['a', 'b', 'c'].map((id) => ({
    id,
    children: Array.from({ length: 2000 }, (_, index) => ({ id: id + index, ...leaf(id + index) })),
  })),
});
const open = (options) => mount('radial-graph', { data: dense(), ...options });
const channels = (color) => color.match(/\d+/g).map(Number);

async function pictureOf(chart) {
  const png = await createImageBitmap(await chart.el.toPNG({ scale: 4 }));
  return (box) => pixelOf(png, ...middle(box).map((place) => Math.floor(place * 4)));
}

describe('<radial-graph> with full rings', () => {
  it('lists and hits every node, though it paints most of them together', async () => {
    const chart = await open({ withoutLabels: true });
    const nodes = chart.el.visibleNodes();
    expect([nodes.length, chart.el.visibleEdges().length]).to.eql([6004, 6003]);
    expect(nodes.filter((each) => chart.el.nodeAt(...middle(each)) !== each.node).length).to.equal(0);
    expect(chart.el.toSVG().match(/<path/g).length).to.be.below(100);
  });

  for (const [name, options] of Object.entries({
    'left to right': {},
    'right to left': { around: '<div dir="rtl"><hr></div>' },
    'with curved edges': { edgeType: 'curve' },
  })) {
    it(`has each node's colour at its place, ${name}`, async () => {
      const chart = await open({ withoutLabels: true, palette: 'rgb(200,0,0) rgb(0,200,0) rgb(0,0,200)', ...options });
      const pixel = await pictureOf(chart);
      for (const each of chart.el.visibleNodes().filter((_, index) => index % 400 === 30))
        expect(await pixel(each), each.node.id).to.eql(channels(each.color));
    });
  }

  it('keeps the one node and the one edge that look different', async () => {
    const chart = await open({
      data: dense((id) => ({ kind: id === 'a777' ? 'odd' : '' })),
      classField: 'kind',
      edgeStyle: ({ target }) => target.id === 'b333' && { color: 'rgb(1, 2, 250)' },
      withoutLabels: true,
      around: '<style>radial-graph::part(node odd) { fill: rgb(250 2 1) }</style><hr>',
    });
    expect(chart.el.toSVG()).to.include('rgb(1, 2, 250)');
    expect(await (await pictureOf(chart))(chart.box('a777'))).to.eql([250, 2, 1]);
  });

  it('starts a move with every node where it was, and ends it with all of them', async () => {
    const chart = await open();
    const before = new Map(chart.el.visibleNodes().map((each) => [each.node, middle(each)]));
    chart.el.duration = 1e6;
    chart.el.goTo('a5');
    await until(() => chart.el.visibleNodes().length < 6004 && chart.query('.marks').textContent.includes('a5'));
    await until(() => chart.box('a5'));
    const drift = chart.el
      .visibleNodes()
      .map((each) => Math.hypot(...middle(each).map((place, axis) => place - before.get(each.node)[axis])));
    expect([drift.length > 400, Math.max(...drift) < 1]).to.eql([true, true]);
    await chart.el.goTo('a5', { animate: false });
    expect(chart.ids).to.have.length(6004);
  });

  it('gives the keyboard and the tooltip to a node inside a band', async () => {
    const chart = await open();
    await chart.tabIn();
    await chart.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown');
    expect([chart.focusedName, chart.box('a2').text]).to.eql(['a2', 'a2']);
    expect(chart.tooltip).to.include('a2');
  });
});
