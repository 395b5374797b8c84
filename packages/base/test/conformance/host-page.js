import { expect } from '@open-wc/testing';
import { report } from '../../../core/test/xlsx.js';
import { drive, echo, food, frame, Harness, inChromium, page, until, windowBox } from '../harness.js';

const BUNDLE = '/dist/hierarchy-elements.min.js';

/** Opens a whole page in a frame, and gives its window. */
async function visit(body, policy = '') {
  const iframe = page('<iframe width="800" height="600"></iframe>').firstChild;
  const loaded = new Promise((resolve) => (iframe.onload = resolve));
  iframe.src = echo({ type: 'text/html; charset=utf-8', body: `<!doctype html>${body}`, policy });
  await loaded;
  return iframe.contentWindow;
}

export function hostPage({ tag, open, once }) {
  it('is quiet while hidden, and right once shown', async () => {
    const [chart, shown] = [
      await open({ around: '<div hidden><hr></div>', current: 'veg' }),
      await open({ current: 'veg' }),
    ];
    expect([chart.ids, chart.el.root.value]).to.eql([[], 150]);
    chart.el.parentNode.hidden = false;
    await until(() => chart.ids.length);
    expect(chart.picture).to.eql(shown.picture);
  });

  once('settles without ever being connected', async () => {
    const el = Object.assign(document.createElement(tag), { src: echo({ body: '{"id":"a"}' }) });
    await el.settled;
    expect(el.root.id).to.equal('a');
  });

  for (const display of ['block', 'flex', 'grid']) {
    once(`is 480 px high and shrinks with a ${display} parent`, async () => {
      const chart = await open({ around: `<div style="display:${display}"><hr></div>` });
      expect([chart.el.offsetWidth, chart.el.offsetHeight]).to.eql([800, 480]);
      chart.el.parentNode.style.width = '300px';
      await until(() => chart.query('canvas').width === 300);
      expect([chart.el.offsetWidth, chart.el.parentNode.scrollWidth]).to.eql([300, 300]);
    });
  }

  it('gives a low box to the picture, before the legend and the breadcrumb', async () => {
    const chart = await open({ colorField: 'kind' });
    const seen = [];
    for (const height of [40, 100, 130, 70, 480]) {
      await chart.set({ style: `height:${height}px` });
      const shown = ['breadcrumb', 'legend'].filter((name) => chart.part(name).offsetHeight);
      seen.push([chart.query('.picture').height, chart.ids.length > 0, ...shown].join());
    }
    expect(seen).to.eql([
      '40,true',
      '70,true,breadcrumb',
      '68,true,breadcrumb,legend',
      '70,true',
      '418,true,breadcrumb,legend',
    ]);
  });

  once('does not draw over controls that take several rows in a low box', async () => {
    const chart = await open({ colorField: 'kind', withControls: true });
    for (const height of [100, 140, 200]) {
      await chart.set({ style: `width:270px;height:${height}px` });
      const [controls, picture] = [chart.part('controls'), chart.query('.view')].map((part) =>
        part.getBoundingClientRect(),
      );
      expect(controls.bottom).to.be.at.most(picture.top);
    }
  });

  once('hides the tooltip of the keyboard while its node is scrolled out of sight', async () => {
    const chart = await open({
      around: '<div style="height:500px;overflow:auto"><hr><p style="height:900px"></p></div>',
    });
    chart.query('[role=tree]').focus();
    await chart.press('ArrowDown');
    expect(chart.tooltip).to.contain('Fruit');
    chart.el.parentNode.scrollTop = 600;
    await until(() => !chart.tooltip);
    chart.el.parentNode.scrollTop = 0;
    await until(() => chart.tooltip);
  });

  for (const style of ['transform:scale(.5)', 'zoom:.8', 'padding:30px;border:7px solid']) {
    it(`hits the node under the pointer inside ${style}, with the tooltip beside it`, async () => {
      const chart = await open({ around: `<div style="${style}"><hr></div>` });
      for (const id of ['lime', 'bread']) {
        await chart.hover(id);
        const [x, y] = chart.point(id);
        const { left, right, top, bottom } = windowBox(chart.part('tooltip'));
        expect(chart.heard('node-hover').at(-1).node.id).to.equal(id);
        expect(Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0))).to.be.within(5, 30);
      }
    });

    it(`pans with the pointer inside ${style}`, async () => {
      const chart = await open({ around: `<div style="${style}"><hr></div>` });
      await chart.el.zoomBy(1.2);
      const { id } = chart.el.visibleNodes().findLast(({ x, y }) => x > 0 && x < 600 && y > 0 && y < 400).node;
      const [x, y] = chart.point(id);
      await chart.do(['move', x, y], ['down'], ['move', x + 20, y, 2], ['up']);
      expect(chart.point(id)[0]).to.be.closeTo(x + 20, 1);
    });
  }

  once('works inside another shadow root, beside a chart that it shares nothing with', async () => {
    const root = page('<div></div>');
    root.firstChild.attachShadow({ mode: 'open' }).innerHTML = `<${tag} duration="0"></${tag}>`;
    const [chart, other] = [new Harness(root.firstChild.shadowRoot.firstChild), await open()];
    await chart.set({ data: food() });
    const heard = new Promise((resolve) => root.addEventListener('current-change', resolve));
    await chart.click('veg');
    expect([(await heard).detail.node.id, other.el.current, other.tooltip]).to.eql(['veg', 'food', null]);
  });

  for (const [name, show] of Object.entries({
    'overflow:hidden': (dialog) => dialog.show(),
    'a modal dialog': (dialog) => dialog.showModal(),
    'full screen': async (dialog, chart) => {
      dialog.show();
      await chart.el.settled;
      const entered = new Promise((resolve) =>
        dialog.addEventListener('click', () => resolve(dialog.firstChild.requestFullscreen()), { once: true }),
      );
      await chart.click('food');
      await entered;
      await until(() => chart.el.offsetWidth === innerWidth);
    },
  })) {
    once(`shows the whole tooltip of a small chart in ${name}`, async () => {
      const chart = await open({
        around:
          '<dialog style="overflow:hidden;width:140px;padding:0;transform:translate(1px)"><div style="height:120px"><hr></div></dialog>',
        data: { id: 'food' },
        renderTooltip: () =>
          Object.assign(document.createElement('div'), { style: 'width:300px;height:150px;background:rgb(0,200,0)' }),
      });
      chart.el.style.height = '120px';
      await show(chart.el.closest('dialog'), chart);
      await chart.el.settled;
      await drive(['move', 5, 5]);
      await chart.hover('food');
      const { left, top, right, bottom } = chart.el.lastChild.getBoundingClientRect();
      for (const corner of [
        [left + 2, top + 2],
        [right - 4, bottom - 4],
      ])
        expect(await chart.pixel(corner.map(Math.round))).to.eql([0, 200, 0]);
      if (document.fullscreenElement) await document.exitFullscreen();
    });
  }

  it('keeps its state when it is moved', async () => {
    const chart = await open({ current: 'fruit', inside: '<template slot="label">{{label}}</template>' });
    await chart.el.zoomBy(1.2);
    const before = chart.picture;
    chart.el.remove();
    await chart.el.settled;
    page('').append(chart.el);
    await chart.el.settled;
    expect([chart.picture, chart.heard('data-load').length]).to.eql([before, 1]);
  });

  inChromium('leaves nothing behind after 200 mounts', async () => {
    const root = page('');
    const references = [];
    const mountOne = async () => {
      const el = Object.assign(document.createElement(tag), {
        data: food(),
        syncGroup: 'g',
        innerHTML: '<template slot="label">{{label}}</template>',
      });
      root.append(el);
      el.refresh();
      el.goTo('veg');
      if (references.push(new WeakRef(el)) % 20 === 0) await frame();
      el.remove();
    };
    for (let i = 0; i < 200; i++) await mountOne();
    await until(async () => {
      await drive(['protocol', 'HeapProfiler.collectGarbage']);
      // Lit's walker stays on the last template it has cloned.
      return references.filter((reference) => reference.deref()).length <= 1;
    });
  });

  once('reads inline data and templates when a classic script in the head defines it, twice', async () => {
    const window =
      await visit(`<script>onerror = (message) => (window.failure = message)</script><script src="${BUNDLE}"></script><script src="${BUNDLE}?again"></script>
      <${tag}><script type="application/json">{"name":"inline"}</script><template slot="label"><b>[{{label}}]</b></template></${tag}>`);
    const el = window.document.querySelector(tag);
    await el.settled;
    expect([el.querySelector('b').textContent, el.problems.length, window.failure]).to.eql(['[inline]', 0, undefined]);
  });

  once('waits for the rest of a template that the parser is in the middle of', async () => {
    const window = await visit(`<script src="${BUNDLE}"></script>`);
    const { document } = window;
    document.open();
    document.write(
      `<!doctype html><${tag}><script type="application/json">{"name":"inline"}</script><template slot="label">`,
    );
    const el = document.querySelector(tag);
    await el.settled;
    document.write(`<b>[{{label}}]</b></template></${tag}>`);
    document.close();
    await until(() => document.readyState === 'complete');
    await el.settled;
    expect(el.querySelector('b')?.textContent).to.equal('[inline]');
  });

  it('takes properties that were set before it was defined, from a module script', async () => {
    const window = await visit(
      `<${tag} id="el"></${tag}><script>Object.assign(el, { current: 'a/b', data: [{ path: 'a/b/c' }], levels: 1, view: { k: 1.1 } })</script><script type="module" src="${BUNDLE}"></script>`,
    );
    await window.el.settled;
    expect([
      window.el.current,
      window.el.view.k,
      window.el.visibleNodes().some(({ node }) => node.id === 'a/b/c'),
    ]).to.eql(['a/b', 1.1, true]);
  });

  it("breaks no rule of default-src 'self' with Trusted Types", async () => {
    const watch = echo({
      type: 'text/javascript',
      body: 'violations = []; addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective))',
    });
    const window = await visit(
      `<script src="${watch.replaceAll('&', '&amp;')}"></script><script src="${BUNDLE}"></script>
      <${tag} src="/stories/data/countries.csv" group-by="region,country" color-field="income" with-controls><template slot="label"><b>{{label}}</b></template></${tag}>`,
      "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
    );
    const el = window.document.querySelector(tag);
    await el.settled;
    await el.toPNG();
    const other = window.document.body.appendChild(window.document.createElement(tag));
    await other.load(new window.Blob([report()]));
    expect(other.root.value).to.equal(100);
    // A violation made on purpose shows that they are heard, and comes after any earlier one.
    new window.Image().src = 'data:,';
    await until(() => window.violations.length);
    expect([
      [...window.violations],
      el.offsetHeight,
      el.shadowRoot.querySelector('.ramp').offsetWidth,
      el.root.children.length,
    ]).to.eql([['img-src'], 480, 140, 6]);
  });
}
