import { expect } from '@open-wc/testing';
import { contrast } from '../../../core/src/color/tone.ts';
import { drive, food, frame, Harness, inChromium, page, until } from '../harness.js';

const LABEL = '<template slot="label"><b>{{label}}</b></template>';

/** Makes the body of another window like that of the tests. */
function furnished({ document }) {
  document.documentElement.lang = 'en';
  document.body.style.cssText = `${window.document.body.style.cssText} width: 800px`;
  return document.body;
}

/** An empty frame in the corner of the window, so that a point of the one is the same point of the other. */
async function emptyFrame() {
  const style = 'position:fixed;top:0;left:0;width:900px;height:600px;border:0';
  const iframe = Object.assign(document.createElement('iframe'), { style, srcdoc: '<!doctype html>' });
  const loaded = new Promise((resolve) => (iframe.onload = resolve));
  page('').append(iframe);
  await loaded;
  return iframe;
}

/** It has paint on its canvas, and answers the mouse and the keys. */
async function expectAlive(chart) {
  const canvas = chart.query('.picture');
  expect(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)).to.equal(true);
  await chart.click('veg');
  expect(chart.el.current).to.equal('veg');
  await chart.press('Escape');
  expect(chart.el.current).to.equal('food');
}

/** Iframes, pop-ups and full screen. */
export function otherWindows({ tag, open }) {
  it('works in an iframe that it is moved into, and back home when that has gone', async () => {
    const chart = await open({ inside: LABEL, expandMode: 'focus' });
    const { el } = chart;
    const [home, before] = [el.parentNode, chart.picture];
    const iframe = await emptyFrame();
    furnished(iframe.contentWindow).append(el);
    await el.settled;
    expect([chart.picture, el.offsetHeight, chart.query('.picture').height]).to.eql([before, 480, 450]);

    await chart.hover('bread');
    expect(chart.tooltip).to.contain('Bread');
    await chart.click('veg');
    expect(el.current).to.equal('veg');
    await chart.press('Escape');
    await el.zoomBy(2);
    const { x } = el.view;
    await chart.do(['move', 400, 250], ['down'], ['move', 430, 250, 3], ['up'], ['move', 950, 700]);
    expect([el.current, Math.round(el.view.x - x)]).to.eql(['food', 30]);
    iframe.contentDocument.body.style.width = '500px';
    await until(() => chart.query('.picture').width === 500);

    iframe.remove();
    await el.zoomReset();
    home.append(el);
    await el.settled;
    expect([el.offsetHeight, chart.query('.picture').width, chart.ids.includes('bread')]).to.eql([480, 800, true]);
    await expectAlive(chart);
  });

  it("starts in another document, and takes that one's templates and fonts", async () => {
    const chart = new Harness(Object.assign(document.createElement(tag), { data: food(), labelSize: 12 }));
    const { contentWindow, contentDocument } = await emptyFrame();
    const file = `${location.origin}/node_modules/@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2`;
    furnished(contentWindow).append(chart.el);
    chart.el.style.fontFamily = 'only-here, serif';
    await chart.set({ renderLabel: () => 'iiii' });
    const { width } = chart.box('bread').textBox;
    contentDocument.fonts.add(await new contentWindow.FontFace('only-here', `url(${file})`).load());
    await until(() => chart.box('bread').textBox.width > width * 1.2);
    chart.el.insertAdjacentHTML('beforeend', LABEL);
    await chart.set({ renderLabel: undefined });
    expect([chart.el.offsetHeight, chart.el.querySelectorAll('b').length > 3]).to.eql([480, true]);
    expect(chart.el.toSVG()).to.match(/>Bread<|>Bre?a?…</);
  });

  inChromium('works in a pop-up window, and back home when that is closed', async () => {
    const chart = await open();
    const { el } = chart;
    const [home, before] = [el.parentNode, chart.picture];
    const popUp = window.open('', '', 'width=900,height=600');
    try {
      furnished(popUp).append(el);
      await chart.set({ duration: 50, colorField: 'kind' });
      expect([el.offsetHeight, chart.part('legend').offsetWidth, chart.ids.length]).to.eql([480, 800, 10]);
      el.colorField = undefined;
    } finally {
      const hasGone = new Promise((resolve) => popUp.addEventListener('pagehide', () => setTimeout(resolve)));
      popUp.close();
      await hasGone;
    }
    home.append(el);
    await el.settled;
    expect(chart.picture).to.eql(before);
    await expectAlive(chart);
  });

  for (const [name, elementOf] of Object.entries({ it: (el) => el, 'its parent': (el) => el.parentNode })) {
    it(`keeps the page's ground when ${name} fills the screen`, async () => {
      const chart = await open({ around: '<div style="background:#fed"><div><hr></div></div>' });
      const entered = new Promise((resolve) =>
        addEventListener('click', () => resolve(elementOf(chart.el).requestFullscreen()), { once: true }),
      );
      await drive(['move', 900, 700], ['down'], ['up']);
      await entered;
      try {
        await until(() => chart.query('.picture').width === innerWidth);
        await frame();
        const ground = await chart.pixel([400, 4]);
        expect(ground).to.eql([255, 238, 221]);
        expect(contrast(getComputedStyle(chart.query('[aria-current]')).color, `rgb(${ground})`)).to.be.above(7);
      } finally {
        await document.exitFullscreen();
      }
      await until(() => getComputedStyle(chart.query('.shell')).backgroundColor === 'rgba(0, 0, 0, 0)');
    });
  }
}
