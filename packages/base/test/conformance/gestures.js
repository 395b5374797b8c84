import { expect } from '@open-wc/testing';
import { select } from 'd3-selection';
import { zoom, zoomTransform } from 'd3-zoom';
import { drive, flat, film, inChromium, middle, until } from '../harness.js';

const LONG_PAGE = '<hr><div style="height:3000px"></div>';

const spread = (gap) => [
  [400 - gap, 250],
  [400 + gap, 250],
];
const touches = (first, ...later) => [
  ['touch', 'touchStart', ...first],
  ...later.map((points) => ['touch', 'touchMove', ...points]),
];
const LIFT = ['touch', 'touchEnd'];

/** Pans, pinches and taps beside whatever else goes on in the page. */
export function gestures({ open, once }) {
  /** A chart that is zoomed in, so that it can be panned. */
  async function zoomed(options) {
    const chart = await open(options);
    await chart.el.zoomBy(2);
    return chart;
  }

  /** How far the picture is moved by something. */
  async function panBy(chart, ...steps) {
    const before = chart.el.view;
    await chart.do(...steps);
    return ['x', 'y'].map((axis) => Math.round(chart.el.view[axis] - before[axis]));
  }

  const DRAG = [['move', 400, 250], ['down'], ['move', 440, 270, 4], ['up']];

  inChromium('goes on pinching when the labels under the fingers are removed, and then scrolls again', async () => {
    const inside = '<template slot="label"><p style="margin:0">{{label}}</p></template>';
    const chart = await open({ around: LONG_PAGE, inside });
    const labelOf = (name) => [...chart.el.querySelectorAll('p')].find(({ textContent }) => textContent === name);
    const fingers = ['Lemon', 'Bread'].map((name) => middle(labelOf(name).getBoundingClientRect()));
    const apart = (factor) => fingers.map((point) => point.map((at, axis) => at + (at - fingers[1][axis]) * factor));
    await chart.do(...touches(fingers, apart(0.1)));
    await chart.set({ withoutLabels: true });
    expect(labelOf('Lemon')).to.equal(undefined);
    await chart.do(['touch', 'touchMove', ...apart(0.2)], ['touch', 'touchMove', ...apart(0.3)], LIFT);
    const { view } = chart.el;
    expect([view.k.toFixed(1), scrollY]).to.eql(['1.3', 0]);
    await drive(...touches([[400, 400]], ...[380, 340, 300].map((y) => [[400, y]])), ['wait', 150], LIFT);
    await until(() => scrollY > 0);
    expect(chart.el.view).to.eql(view);
  });

  once.inChromium('ignores a finger that rests outside it', async () => {
    const chart = await zoomed({ gestures: 'greedy' });
    const thumb = [900, 700];
    const withThumb = (...moves) => [
      ['touch', 'touchStart', thumb],
      ...touches(...moves.map((points) => [thumb, ...points])),
      LIFT,
    ];
    expect(await panBy(chart, ...withThumb([[400, 250]], [[420, 250]], [[450, 280]]))).to.eql([50, 30]);
    expect(chart.el.view.k).to.equal(2);
    await chart.set({ gestures: 'cooperative' });
    await chart.do(...withThumb(...[40, 60, 80].map(spread)));
    expect(chart.el.view.k).to.be.closeTo(4, 0.01);
  });

  once.inChromium('does not zoom for two fingers that move together', async () => {
    const chart = await open();
    await chart.do(...touches(...[0, 20, 40].map((by) => spread(50).map(([x, y]) => [x + by, y]))), LIFT);
    expect(chart.el.view).to.eql({ x: 0, y: 0, k: 1 });
  });

  inChromium('has controls for a finger on a phone, which all fit', async () => {
    const emulateTouch = (enabled) => drive(['protocol', 'Emulation.setTouchEmulationEnabled', { enabled }]);
    await emulateTouch(true);
    try {
      const chart = await open({
        withControls: true,
        current: 'citrus',
        around: '<div style="width:344px"><hr></div>',
      });
      const boxes = [...chart.query('.bar').querySelectorAll('button:not([popover] *), .search')].map((each) =>
        each.getBoundingClientRect(),
      );
      const fits = ({ width, height, left, right }) => width >= 40 && height >= 44 && left >= 0 && right <= 344;
      expect(boxes.filter((box) => !fits(box))).to.eql([]);
      expect([chart.query('input').offsetWidth > 150, new Set(boxes.map(({ top }) => top)).size]).to.eql([true, 3]);
    } finally {
      await emulateTouch(false);
    }
  });

  inChromium('shows the tooltip for a tap on a leaf, until a tap elsewhere, and not for one that opens', async () => {
    const chart = await open({ expandMode: 'focus' });
    const tap = async (point) => {
      const clicked = new Promise((resolve) => addEventListener('click', resolve, { once: true }));
      await drive(['touch', 'touchStart', point], LIFT);
      await clicked;
      await chart.el.settled;
    };
    await tap(chart.point('bread'));
    expect(chart.tooltip).to.contain('Bread 35');
    await tap([900, 700]);
    expect([chart.tooltip, chart.heard('node-hover').at(-1).node]).to.eql([null, null]);
    await chart.el.goTo('food');
    await tap(chart.point('veg'));
    expect([chart.tooltip, chart.el.current]).to.eql([null, 'veg']);
  });

  once("pans and zooms inside a page's own d3-zoom, which gets what the chart leaves", async () => {
    const chart = await zoomed({ gestures: 'greedy' });
    const outer = chart.el.parentNode;
    select(outer).call(zoom().duration(0));
    expect(await panBy(chart, ...DRAG)).to.eql([40, 20]);
    // Not every driver can click twice.
    chart.query('.view').dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true }));
    expect(zoomTransform(outer).k).to.equal(1);
    // WebKit takes two quick drags for a double click.
    select(outer).on('dblclick.zoom', null);
    await chart.set({ gestures: 'none' });
    expect([await panBy(chart, ...DRAG), zoomTransform(outer).x]).to.eql([[0, 0], 40]);
    await chart.set({ gestures: 'greedy' });
    await chart.do(['wheel', -120]);
    expect([chart.el.view.k > 2, `${zoomTransform(outer)}`]).to.eql([true, 'translate(40,20) scale(1)']);
  });

  once.inChromium("keeps a pinch from a page's own d3-zoom", async () => {
    const chart = await open();
    const outer = chart.el.parentNode;
    select(outer).call(zoom().touchable(true));
    await chart.do(...touches(...[40, 60, 80].map(spread)), LIFT);
    expect([chart.el.view.k, zoomTransform(outer).k]).to.eql([2, 1]);
  });

  once('pans under an ancestor that cancels pointerdown', async () => {
    const chart = await zoomed();
    chart.el.parentNode.addEventListener('pointerdown', (event) => event.preventDefault());
    expect(await panBy(chart, ...DRAG)).to.eql([40, 20]);
  });

  once('follows a drag that starts while the wheel has hardly stopped', async () => {
    const chart = await zoomed({ gestures: 'greedy' });
    await chart.do(['move', 300, 200], ['wheel', -120], ['move', 400, 250], ['down']);
    const { k } = chart.el.view;
    const pan = await panBy(chart, ['move', 420, 260, 2], ['wait', 200], ['move', 440, 270, 2], ['up']);
    expect([pan, chart.el.view.k]).to.eql([[40, 20], k]);
  });

  it('stands still while the wheel turns on at the limit', async () => {
    const chart = await open({ gestures: 'greedy' });
    const [clientX, clientY] = chart.point('apple');
    const turn = (steps) => {
      for (let step = 0; step < steps; step++)
        chart.query('.view').dispatchEvent(new WheelEvent('wheel', { clientX, clientY, deltaY: -250 }));
      return chart.el.view;
    };
    const atLimit = turn(30);
    expect([atLimit.k > 2, turn(120)]).to.eql([true, atLimit]);
  });

  once.outsideWebKit('pans on through a middle click, and until the left button is released', async () => {
    const chart = await zoomed();
    // Some browsers would start to scroll.
    chart.el.addEventListener('mousedown', (event) => event.button === 1 && event.preventDefault());
    const click = [
      ['down', 'middle'],
      ['up', 'middle'],
    ];
    const start = [['move', 400, 250], ['down'], ['move', 420, 250, 2]];
    expect(await panBy(chart, ...start, ...click, ['move', 450, 250, 2], ['up'])).to.eql([50, 0]);
    expect(await panBy(chart, ...start, click[0], ['up'], ['move', 450, 250, 2], click[1])).to.eql([20, 0]);
  });

  it('has no hover after it has been removed under the mouse and put back', async () => {
    const chart = await open();
    const { el } = chart;
    const parent = el.parentNode;
    await chart.hover('bread');
    el.remove();
    await chart.do(['move', 900, 700]);
    parent.append(el);
    await el.settled;
    expect([chart.tooltip, chart.heard('node-hover').map(({ node }) => node?.id)]).to.eql([null, ['bread', undefined]]);
  });

  it('has a tooltip only for the node that is under a mouse which holds still', async () => {
    const chart = await open({ expandMode: 'focus' });
    const point = chart.point('veg');
    await chart.hover('veg');
    chart.el.duration = 500;
    chart.el.goTo('citrus');
    const pairs = await film(
      chart.el,
      () => `${!!chart.tooltip?.includes('Vegetables 40')} ${chart.el.nodeAt(...point)?.id === 'veg'}`,
    );
    expect(pairs).to.include('false false').and.not.include('true false');
  });

  once('hovers what the page scrolls under the mouse', async () => {
    const chart = await open({ around: LONG_PAGE, data: flat(2), tile: 'slice' });
    await chart.hover('n0');
    scrollTo(0, chart.box('n1').y - chart.box('n0').y);
    await until(() => chart.tooltip?.includes('n1'));
  });
}
