import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { film, flat, food, mount } from '../../base/test/harness.js';

const open = (options) => mount('treemap-chart', options);
const BARE = { padding: 0, headerHeight: 0, minBlockArea: 0, withoutBreadcrumb: true, withoutLegend: true };
const rectOf = ({ x, y, width, height }) => [x, y, width, height].map(Math.round);

describe('<treemap-chart>', () => {
  it('fills the whole element when bare, by attributes', async () => {
    const chart = await open({ data: flat(2, (index) => 3 - 2 * index) });
    for (const [name, value] of Object.entries({
      padding: 0,
      'header-height': 0,
      'min-block-area': 0,
      'without-breadcrumb': '',
      'without-legend': '',
      tile: 'slice',
    }))
      chart.el.setAttribute(name, value);
    await chart.el.settled;
    expect(['r', 'n0', 'n1'].map((id) => rectOf(chart.box(id)))).to.eql([
      [0, 0, 800, 480],
      [0, 0, 800, 360],
      [0, 360, 800, 120],
    ]);
    chart.el.removeAttribute('tile');
    await chart.el.settled;
    expect([chart.el.tile, rectOf(chart.box('n1'))]).to.eql(['squarify', [600, 0, 200, 480]]);
  });

  it('keeps padding between tiles and a title bar above them', async () => {
    const chart = await open({ data: flat(2), withoutBreadcrumb: true, padding: 6, headerHeight: 30 });
    expect(['n0', 'n1'].map((id) => rectOf(chart.box(id)))).to.eql([
      [6, 30, 391, 444],
      [403, 30, 391, 444],
    ]);
    await chart.set({ excludeRoot: true });
    expect([chart.ids, rectOf(chart.box('n0'))]).to.eql([
      ['n0', 'n1'],
      [0, 0, 397, 480],
    ]);
  });

  it('takes the gap between two tiles for one of them, not for their parent', async () => {
    const chart = await open({ current: 'veg' });
    const { x, y, width } = chart.box('leek');
    await chart.do(['move', Math.round(x + width + 1), Math.round(y + 50)], ['down'], ['up']);
    expect([chart.heard('node-click')[0].node.parent.id, chart.el.current]).to.eql(['veg', 'veg']);
  });

  it('lets a small group keep its area and lose its header', async () => {
    const group = (id, value) => ({ id, children: [{ id: `${id}1`, value }] });
    const chart = await open({
      ...BARE,
      headerHeight: 20,
      area: 'groups',
      excludeRoot: true,
      tile: 'slice',
      data: { id: 'r', children: [group('big', 1000), group('small', 10)] },
    });
    expect(chart.box('small').height).to.be.closeTo(4800 / 1010, 1e-6);
    expect([rectOf(chart.box('small1')), chart.box('small').text, chart.box('big1').y]).to.eql([
      rectOf(chart.box('small')),
      null,
      20,
    ]);
  });

  it("drills into a leaf's group, and out by the header", async () => {
    const chart = await open();
    await chart.click('lime');
    expect([chart.ids, chart.box('citrus').width]).to.eql([['citrus', 'lemon', 'lime'], 800]);
    await chart.click('lime');
    await chart.click('citrus');
    expect(chart.heard('current-change').map(({ node }) => node.id)).to.eql(['citrus', 'fruit']);
  });

  it('drills in one motion: the branch grows while its siblings are pushed out', async () => {
    const chart = await open({ duration: 3000, tile: 'dice', sort: 'input' });
    const [fruit, veg] = [chart.box('fruit'), chart.box('veg')];
    chart.el.goTo('fruit');
    const shots = await film(chart.el, () => [chart.box('fruit'), chart.box('veg')]);
    const [grown, pushed] = shots.find(([{ width }]) => width > fruit.width + 30);
    expect(pushed.x - grown.x - grown.width).to.be.within(1, 5);
    expect(pushed.width).to.be.above(veg.width);
  });

  it('moves the camera with navigation="zoom", and nothing with "none"', async () => {
    const chart = await open({ navigation: 'zoom', labelSize: 12 });
    const { height } = chart.box('leek').textBox;
    await chart.click('veg');
    const { width: across, height: down } = chart.box('veg');
    expect([chart.el.current, Math.max(across / 800, down / 450) > 0.99, chart.box('leek').textBox.height]).to.eql([
      'veg',
      true,
      height,
    ]);
    await chart.set({ navigation: 'none', current: 'food' });
    await chart.click('fruit');
    expect([chart.el.current, chart.el.view.k, chart.heard('node-click').length]).to.eql(['food', 1, 2]);
  });

  it('shows more tiles and labels as the camera moves in', async () => {
    const chart = await open({ data: flat(20_000) });
    expect([chart.ids, chart.box('more').text]).to.eql([['r'], '20,000 more']);
    await chart.el.zoomBy(3);
    expect([chart.ids.length > 1000, chart.el.visibleNodes().filter(({ text }) => text).length]).to.eql([true, 0]);
    await chart.el.zoomBy(5);
    expect(chart.el.visibleNodes().filter(({ text }) => text).length).to.be.above(20);
  });

  it('opens "N more", which has the true total, and closes it with Escape', async () => {
    const chart = await open({ data: flat(5001, (index) => (index ? 1 : 1e6)), padding: 0 });
    expect([chart.box('more').more, chart.box('r').folded]).to.eql([{ count: 5000, value: 5000 }, 5000]);
    await chart.hover('more');
    expect(chart.tooltip).to.contain('5,000 more 5,000');
    await chart.click('more');
    expect([chart.ids.length > 1000, chart.ids.includes('n0')]).to.eql([true, false]);
    expect(chart.part('breadcrumb').textContent).to.contain('5,000 more');
    await chart.press('Escape');
    expect(chart.ids).to.eql(['n0', 'r']);
  });

  it('opens 100,000 equal leaves', async () => {
    const chart = await open({ data: flat(100_000) });
    await chart.click('more');
    expect(chart.ids.length).to.be.above(1000);
  });

  for (const tile of ['squarify', 'binary', 'strip']) {
    it(`keeps every tile's neighbours when stable, with ${tile}`, async () => {
      const sides = (chart) => {
        const tiles = chart.el
          .visibleNodes()
          .slice(1)
          .sort((a, b) => a.node.index - b.node.index);
        return tiles.map((tile) =>
          [tile.x < 1, tile.y < 1, tile.x + tile.width > 799, tile.y + tile.height > 479].join(),
        );
      };
      const results = [];
      for (const stable of [true, false]) {
        const chart = await open({ ...BARE, tile, stable, data: flat(5, (index) => [2, 2, 2, 2, 1][index]) });
        const before = sides(chart).join();
        await chart.set({ data: flat(5, (index) => [5, 2, 2, 2, 1][index]) });
        const isKept = sides(chart).join() === before;
        await chart.set({ data: flat(5, (index) => [1, 2, 2, 2, 13][index]) });
        expect((chart.box('n4').width * chart.box('n4').height) / (800 * 480)).to.be.closeTo(0.65, 1e-9);
        results.push(isKept && sides(chart).join() === before);
      }
      expect(results).to.eql([true, false]);
    });
  }

  it('limits levels, and counts what is folded', async () => {
    const chart = await open({ levels: 1, sort: (a, b) => b.label.length - a.label.length, tile: 'dice' });
    expect(chart.el.visibleNodes().map(({ node, folded }) => node.id + folded)).to.eql([
      'food0',
      'veg2',
      'fruit2',
      'bread0',
    ]);
  });

  it('shows a current leaf among its siblings', async () => {
    const chart = await open({ current: 'leek' });
    expect(chart.ids).to.eql(['jalapeno', 'leek', 'veg']);
  });

  it('marks the path to the root on hover', async () => {
    const chart = await open({
      around: '<style>treemap-chart::part(node in-path) { fill: red }</style><hr>',
      data: food(),
    });
    await chart.hover('lime');
    expect(
      chart.el
        .visibleNodes()
        .filter(({ color }) => color === 'rgb(255, 0, 0)')
        .map(({ node }) => node.id),
    ).to.eql(['food', 'fruit', 'citrus', 'lime']);
    expect(await chart.pixel(chart.point('lemon'))).to.not.eql([255, 0, 0]);
  });

  it('shades tiles', async () => {
    const chart = await open({ data: flat(1), padding: 12 });
    const { x, y, width, height } = chart.box('n0');
    const probe = async (shading, point) => (
      await chart.set({ shading }),
      (await chart.pixel(point.map(Math.round)))[0]
    );
    const [inside, below] = [
      [x + width * 0.38, y + height * 0.34],
      [x + 100, y + height],
    ];
    expect(await probe('cushion', inside)).to.be.above((await probe('none', inside)) + 30);
    expect(await probe('shadow', below)).to.be.below((await probe('none', below)) - 30);
  });
});
