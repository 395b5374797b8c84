import { expect } from '@open-wc/testing';
import { drive, echo, flat, food, page, pixelOf, sleep, until } from '../harness.js';

/** What the page around an element does to it. */
export function surroundings({ tag, open, once }) {
  once('takes its name from aria-label and aria-labelledby, as they change', async () => {
    const chart = await open({ around: '<h2 id="heading">Pantry</h2><hr>' });
    const names = [];
    for (const [name, value] of [
      ['aria-label', 'Larder'],
      ['aria-labelledby', 'heading'],
    ]) {
      chart.el.setAttribute(name, value);
      await chart.el.updateComplete;
      names.push(chart.query('[role=tree]').getAttribute('aria-label'));
    }
    expect(names).to.eql(['Larder', 'Pantry']);
  });

  once('closes a tooltip on Escape while the focus is elsewhere', async () => {
    const chart = await open();
    page('<input>').firstChild.focus();
    await chart.hover('bread');
    await chart.press('Escape');
    expect(chart.tooltip).to.equal(null);
    await chart.hover('leek');
    expect(chart.tooltip).to.contain('Leek');
  });

  once('aborts a load when it is removed, and asks again when it comes back', async () => {
    const chart = await open({ data: null });
    const { el } = chart;
    const { fetch } = window;
    const signals = [];
    window.fetch = (url, options) => (signals.push(options.signal), fetch(url, options));
    try {
      el.src = echo({ body: JSON.stringify(food()), delay: 400 });
      await until(() => signals.length);
      const parent = el.parentNode;
      el.remove();
      await el.settled;
      expect(signals.map(({ aborted }) => aborted)).to.eql([true]);
      parent.append(el);
      await el.settled;
      expect([signals.length, el.root.id]).to.eql([2, 'food']);
    } finally {
      window.fetch = fetch;
    }
  });

  once('follows a change of only the background behind it', async () => {
    const chart = await open({ around: '<div style="color:#888;background:#fff"><hr></div>' });
    const ink = () => chart.query('.shell').style.getPropertyValue('--_ink');
    const before = ink();
    chart.el.parentNode.style.background = '#111';
    await until(() => ink() !== before);
  });

  once('paints again when its canvas gets its context back', async () => {
    const chart = await open();
    const canvas = chart.query('.picture');
    const [x, y] = chart.point('bread');
    const pixel = () => pixelOf(canvas, x, y - chart.query('.view').offsetTop);
    const before = `${await pixel()}`;
    canvas.getContext('2d').clearRect(0, 0, canvas.width, canvas.height);
    expect(`${await pixel()}`).to.not.equal(before);
    canvas.dispatchEvent(new Event('contextrestored'));
    await until(async () => `${await pixel()}` === before);
  });

  it("sorts and writes numbers in the page's language", async () => {
    const data = flat(
      3,
      () => 1234.5,
      (index) => ['Öland', 'Zagreb', 'Oslo'][index],
    );
    const chart = await open({ data, sort: 'label', valueFormat: ',.1f', around: '<div lang="sv"><hr></div>' });
    const items = () =>
      [...chart.el.shadowRoot.querySelectorAll('[role=treeitem]')].slice(1).map((item) => item.textContent.trim());
    expect(items().map((text) => text.split(',')[0])).to.eql(['Oslo', 'Zagreb', 'Öland']);
    chart.el.parentNode.lang = 'de';
    await until(() => items()[0].startsWith('Öland, 1.234,5'));
  });

  once.inChromium(
    'fires node-contextmenu once for a long press, whether or not the browser has a menu for it',
    async () => {
      const chart = await open();
      const [x, y] = chart.point('bread');
      const touch = (type, touchPoints) => drive(['protocol', 'Input.dispatchTouchEvent', { type, touchPoints }]);
      for (const hasMenu of [false, true]) {
        const swallow = (event) => (event.stopPropagation(), event.preventDefault());
        if (!hasMenu) addEventListener('contextmenu', swallow, true);
        await touch('touchStart', [{ x, y }]);
        await sleep(1200);
        await touch('touchEnd', []);
        removeEventListener('contextmenu', swallow, true);
        expect(chart.heard('node-contextmenu').map(({ node }) => node.id)).to.eql(['bread']);
      }
    },
  );

  it('pads a template of inline content, unless it stands beside a dot or in a circle', async () => {
    const chart = await open({ inside: '<template slot="label"><b>{{label}}</b><br>{{value}}</template>' });
    expect(parseFloat(getComputedStyle(chart.query('.card')).paddingLeft) > 0).to.equal(
      !['radial-graph', 'circlepack-chart'].includes(tag),
    );
  });
}
