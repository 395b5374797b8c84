import { expect } from '@open-wc/testing';
import { drive, inChromium, middle, until, outsideWebKit } from '../harness.js';

const LONG_PAGE = '<hr><div style="height:3000px"></div>';

export function pointer({ open, once }) {
  it('navigates on a click, unless a listener prevents it', async () => {
    const chart = await open({ expandMode: 'focus' });
    chart.el.addEventListener('node-click', (event) => event.preventDefault(), { once: true });
    await chart.click('veg');
    expect(chart.el.current).to.equal('food');
    await chart.click('veg');
    expect(chart.heard('node-click').map(({ node, sourceEvent }) => [node.id, sourceEvent.isTrusted])).to.eql([
      ['veg', true],
      ['veg', true],
    ]);
    expect(chart.el.current).to.equal('veg');
    await chart.press('Escape');
    expect(chart.el.current).to.equal('food');
  });

  once('goes up by the breadcrumb', async () => {
    const chart = await open({ current: 'citrus' });
    expect(chart.part('breadcrumb').innerText.split(/\s+/).filter(Boolean)).to.eql(['Food', 'Fruit', 'Citrus']);
    await chart.click(chart.part('breadcrumb').querySelectorAll('button')[1]);
    expect(chart.el.current).to.equal('fruit');
  });

  it('reports hover only when it changes, and knows the node at a point', async () => {
    const chart = await open();
    const [x, y] = chart.point('bread');
    await chart.do(['move', x, y], ['move', x + 1, y], ['move', 900, 700]);
    expect(chart.heard('node-hover').map(({ node }) => node?.id ?? null)).to.eql(['bread', null]);
    expect([chart.el.nodeAt(...middle(chart.box('bread'))).id, chart.el.nodeAt(-5, -5)]).to.eql(['bread', null]);
  });

  once.outsideWebKit('reports the context menu', async () => {
    const chart = await open();
    chart.el.addEventListener('node-contextmenu', (event) => event.preventDefault());
    await chart.do(['move', ...chart.point('bread')], ['down', 'right'], ['up', 'right']);
    expect(
      chart.heard('node-contextmenu').map(({ node, sourceEvent }) => [node.id, sourceEvent.defaultPrevented]),
    ).to.eql([['bread', true]]);
  });

  it('does not repaint the picture for a hover, nor anything when idle', async () => {
    const chart = await open();
    const painted = [];
    for (const canvas of chart.el.shadowRoot.querySelectorAll('canvas')) {
      canvas.getContext('2d').scale = () => painted.push(canvas.className);
    }
    await drive(['wait', 300]);
    expect(painted).to.eql([]);
    await chart.hover('bread');
    expect(painted).to.eql(['overlay']);
  });

  it('takes a press that moves 2 px for a click and a drag for a pan, and hides neither from the page', async () => {
    const chart = await open();
    await chart.el.zoomBy(1.2);
    let presses = 0;
    const count = () => presses++;
    document.addEventListener('mousedown', count);
    chart.el.addEventListener('node-click', (event) => event.preventDefault());
    const [x, y] = chart.point('apple');
    await chart.do(['move', x, y], ['down'], ['move', x + 2, y], ['up']);
    expect(chart.heard('node-click')).to.have.length(1);
    const before = chart.el.view;
    await chart.do(['move', x, y], ['down'], ['move', x + 50, y, 5], ['up']);
    document.removeEventListener('mousedown', count);
    expect([chart.heard('node-click'), presses, Math.round(chart.el.view.x - before.x)]).to.eql([[], 2, 50]);
  });

  outsideWebKit('zooms about the pointer with Ctrl and the wheel', async () => {
    const chart = await open({ around: LONG_PAGE });
    await chart.do(['move', 300, 200], ['keyDown', 'Control'], ['wheel', -120], ['keyUp', 'Control']);
    const { x, k } = chart.el.view;
    expect(k).to.be.above(1.1);
    expect((300 - x) / k).to.be.closeTo(300, 0.5);
    expect(scrollY).to.equal(0);
  });

  once('leaves a bare wheel to the page, with a hint', async () => {
    const chart = await open({ around: LONG_PAGE });
    const { k } = chart.el.view;
    await drive(['move', 300, 200], ['wheel', 120]);
    await until(() => scrollY > 0 && chart.messages.includes('scroll to zoom'));
    expect(chart.el.view.k).to.equal(k);
    await until(() => !chart.messages);
  });

  it('takes the wheel when greedy, and nothing with gestures off', async () => {
    const chart = await open({ around: LONG_PAGE, gestures: 'greedy' });
    await chart.do(['move', 300, 200], ['wheel', -240], ['wheel', 60]);
    const { view } = chart.el;
    expect([view.k > 1, scrollY]).to.eql([true, 0]);
    await chart.set({ gestures: 'none' });
    await chart.do(['down'], ['move', 350, 250, 3], ['up']);
    expect(chart.el.view).to.eql(view);
  });

  it('keeps the picture in sight however far it is zoomed out or dragged', async () => {
    const chart = await open();
    for (let i = 0; i < 100; i++) chart.el.zoomBy(0.5);
    await chart.el.settled;
    expect(chart.ids).to.have.length(10);
    await chart.el.zoomBy(4);
    for (let i = 0; i < 8; i++) await drive(['move', 20, 60], ['down'], ['move', 720, 460, 2], ['up']);
    await chart.el.settled;
    expect(chart.ids).to.not.eql([]);
  });

  it('zooms to a node', async () => {
    const chart = await open();
    await chart.el.zoomToNode('lime');
    expect(chart.el.view.k).to.be.above(1.5);
    expect(chart.el.nodeAt(400, 255).id).to.equal('lime');
  });

  inChromium('answers a tap, a long press and a pinch, and leaves a swipe to the page', async () => {
    const chart = await open({ around: LONG_PAGE, expandMode: 'focus' });
    await chart.do(['touch', 'touchStart', chart.point('bread')], ['wait', 700], ['touch', 'touchEnd']);
    expect([chart.tooltip.includes('Bread'), chart.heard('node-click')]).to.eql([true, []]);
    await chart.do(['touch', 'touchStart', chart.point('veg')], ['touch', 'touchEnd']);
    await until(() => chart.el.current === 'veg');
    await chart.el.settled;
    const spread = [40, 50, 60, 70, 80].map((gap) => [
      [400 - gap, 250],
      [400 + gap, 250],
    ]);
    await chart.do(
      ['touch', 'touchStart', ...spread[0]],
      ...spread.slice(1).map((points) => ['touch', 'touchMove', ...points]),
      ['touch', 'touchEnd'],
    );
    const { view } = chart.el;
    expect(view.k).to.be.closeTo(2, 0.05);
    await drive(
      ['touch', 'touchStart', [400, 400]],
      ...[380, 340, 300, 260].map((y) => ['touch', 'touchMove', [400, y]]),
      ['wait', 150],
      ['touch', 'touchEnd'],
    );
    await until(() => scrollY > 0 && chart.messages.includes('two fingers'));
    expect(chart.el.view).to.eql(view);
  });
}
