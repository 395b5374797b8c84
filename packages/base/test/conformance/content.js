import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { drive, expectNoOverlap, flat, food, until, uprightBox } from '../harness.js';

const HOSTILE = ['vector<int>', '<img src=x onerror=x()>', 'R&D', '{{id}}', 42];

export function content({ tag, open, once }) {
  it('shows the path, value and share in the tooltip', async () => {
    const chart = await open();
    await chart.hover('lemon');
    expect(chart.tooltip).to.equal('Food / Fruit / Citrus / Lemon 30 · 60% of Citrus 20% of all');
    await chart.set({ valueFormat: '$.2f' });
    expect(chart.tooltip).to.contain('$30.00');
    await chart.set({ withoutTooltip: true });
    expect(chart.tooltip).to.equal(null);
  });

  once(
    'puts the tooltip below and right of the pointer, or on the other side where it would leave the window',
    async () => {
      const chart = await open({ renderTooltip: () => html`<div style="width: 200px; height: 100px"></div>` });
      const offsets = [];
      for (const corner of [
        [300, 300],
        [innerWidth - 40, innerHeight - 40],
      ]) {
        chart.el.style.cssText = 'position: fixed; left: 0; top: 0; width: 800px';
        const [x, y] = chart.point('bread');
        chart.el.style.translate = `${corner[0] - x}px ${corner[1] - y}px`;
        await chart.do(['move', ...corner]);
        const { left, top, right, bottom } = chart.part('tooltip').getBoundingClientRect();
        offsets.push(
          (offsets.length ? [right, bottom] : [left, top]).map((edge, axis) => Math.round((edge - corner[axis]) / 3)),
        );
        chart.el.style.translate = '';
      }
      expect(offsets).to.eql([
        [4, 6],
        [-4, -6],
      ]);
    },
  );

  it('keeps the tooltip, up to date, through a transition', async () => {
    const chart = await open();
    await chart.hover('bread');
    chart.el.duration = 1e6;
    chart.el.updateNode('bread', { value: 36 });
    await until(() => chart.tooltip.includes('Bread 36'));
  });

  once("formats numbers in the page's language", async () => {
    const chart = await open({ data: flat(2, () => 1234.5), around: '<div lang="de"><hr></div>' });
    await chart.hover('n0');
    expect(chart.tooltip).to.contain('1.234,5');
  });

  once("fills a tooltip template, under the page's CSS", async () => {
    const chart = await open({
      around: '<style>.tip { color: rgb(1, 99, 1) }</style><hr>',
      inside:
        '<template slot="tooltip"><b class="tip" title="{{id}}">{{label}}|{{value}}|{{share}}|{{path}}|{{ datum.kind }}|{{datum.none}}</b></template>',
    });
    await chart.hover('leek');
    const tip = chart.el.querySelector('.tip');
    expect([chart.tooltip, tip.title, getComputedStyle(tip).color]).to.eql([
      'Leek|24|60%|Food / Vegetables / Leek|mild|',
      'leek',
      'rgb(1, 99, 1)',
    ]);
  });

  once('takes a live tooltip, and whatever renderTooltip gives', async () => {
    const chart = await open({ inside: '<p slot="tooltip"></p>' });
    chart.el.addEventListener(
      'node-hover',
      ({ detail }) => (chart.el.firstChild.textContent = `live ${detail.node?.id}`),
    );
    await chart.hover('leek');
    expect(chart.tooltip).to.equal('live leek');
    for (const [renderTooltip, text] of [
      [() => '<b>x</b>', '<b>x</b>'],
      [(node) => html`<b>${node.id}</b>`, 'leek'],
      [() => new Text('dom'), 'dom'],
      [() => null, null],
    ]) {
      await chart.set({ renderTooltip });
      expect(chart.tooltip).to.equal(text);
    }
  });

  for (const name of HOSTILE) {
    it(`keeps the name ${name} as text everywhere`, async () => {
      const chart = await open({ data: { id: 'r', name, children: [{ id: 'a' }] }, area: 'groups' });
      await chart.hover('r');
      const svg = new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml');
      expect([chart.box('r').text, chart.part('breadcrumb').textContent.trim()]).to.eql([`${name}`, `${name}`]);
      expect(chart.tooltip).to.contain(name);
      expect([...svg.querySelectorAll('text')].map((text) => text.textContent).join('')).to.contain(name);
      chart.el.innerHTML = '<template slot="label"><i title="{{label}}">{{label}}</i></template>';
      await chart.el.settled;
      expect([...chart.el.querySelectorAll('i')].map((label) => label.title + label.textContent)).to.include(
        `${name}${name}`,
      );
      expect(chart.el.querySelector('img') ?? chart.query('img')).to.equal(null);
    });
  }

  once('never fills a template into code', async () => {
    const chart = await open({
      data: { id: 'r', link: ' java\tscript:alert(1)', safe: '/page' },
      inside:
        '<template slot="label"><a href="{{datum.link}}" onclick="{{id}}">a</a><a href="{{datum.safe}}">b</a><iframe hidden srcdoc="{{id}}"></iframe></template>',
    });
    expect([...chart.el.querySelectorAll('a, iframe')].map((each) => each.getAttributeNames().join())).to.eql([
      '',
      'href',
      'hidden',
    ]);
  });

  it('draws a string from renderLabel, places HTML, and leaves out null', async () => {
    const chart = await open({
      renderLabel: (node) =>
        node.id === 'leek' ? html`<p style="margin:0"><u>${node.label}</u></p>` : node.id === 'lime' ? null : node.id,
    });
    expect(['bread', 'leek', 'lime'].map((id) => chart.box(id).text)).to.eql(['bread', 'Leek', null]);
    const { x, y } = chart.el.querySelector('u').parentNode.getBoundingClientRect();
    expect(Math.hypot(x - chart.box('leek').textBox.x, y - chart.box('leek').textBox.y)).to.be.below(1);
    await chart.set({ withoutLabels: true });
    expect([chart.el.visibleNodes().filter(({ text }) => text), chart.el.querySelector('u')]).to.eql([[], null]);
  });

  it('hands out a new object for a node that an edit has changed, and the same for the others', async () => {
    const chart = await open();
    const told = [];
    chart.el.addEventListener('visible-change', ({ detail }) => (told[0] = detail.nodes));
    const [fruit, veg] = ['fruit', 'veg'].map((id) => chart.el.getNode(id));
    chart.el.updateNode('veg', { name: 'Greens' });
    await chart.el.settled;
    const next = told[0].find(({ id }) => id === 'veg');
    expect([told[0].includes(fruit), next === veg]).to.eql([true, false]);
    expect([next.label, next.index, next.siblings().length]).to.eql(['Greens', veg.index, veg.siblings().length]);
  });

  it('lets a framework render live labels from visible-change', async () => {
    const chart = await open({ data: null });
    chart.el.addEventListener('visible-change', ({ detail }) => {
      chart.el.innerHTML = detail.nodes.map(({ id }) => `<b slot="label:${id}">*${id}</b>`).join('');
    });
    await chart.set({ data: food() });
    expect(chart.el.visibleNodes().map(({ text }) => text)).to.include.members(['*fruit', '*bread', '*lime']);
    expect(chart.heard('visible-change').length).to.be.within(1, 3);
  });

  it('keeps text and focus in a card, whose controls neither pan nor navigate', async () => {
    const chart = await open({
      style: 'height:780px',
      inside: '<template slot="label"><input id="in-{{id}}" size="4"><button id="go-{{id}}">go</button></template>',
    });
    const input = chart.el.querySelector('#in-bread');
    await chart.click(chart.el.querySelector('#go-bread'));
    const { x, y } = input.getBoundingClientRect();
    await chart.do(
      ['move', Math.round(x + 8), Math.round(y + 8)],
      ['down'],
      ['move', Math.round(x + 30), Math.round(y + 8), 3],
      ['up'],
      ['type', 'a+b'],
    );
    expect([chart.heard('node-click'), chart.heard('view-change')]).to.eql([[], []]);
    chart.el.duration = 50;
    chart.el.insertNode({ id: 'new', value: 9 }, 'veg');
    await chart.set({ data: food() });
    expect([document.activeElement === input, input.value]).to.eql([true, 'a+b']);
  });

  it('measures labels of every kind, so that none collides or leaves the element', async () => {
    const names = [
      'WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW',
      'iiiiiiiiiiiiiiiiiiii',
      'src/very/long/'.repeat(6),
      '東京都千代田区丸の内一丁目'.repeat(3),
      '👨‍👩‍👧'.repeat(30),
    ];
    const chart = await open({
      data: flat(
        5,
        () => 1,
        (index) => names[index],
      ),
      around: '<div style="width:360px"><hr></div>',
    });
    const labelled = chart.el
      .visibleNodes()
      .filter(({ text }) => text)
      .map((mark) => ({ ...mark, textBox: uprightBox(mark) }));
    expectNoOverlap(labelled.map(({ textBox }) => textBox));
    for (const { textBox, text, node, ...box } of labelled) {
      const room = tag === 'radial-graph' ? { x: 0, width: 360 } : box;
      expect(textBox.x >= room.x && textBox.x + textBox.width <= room.x + room.width, text).to.equal(true);
      expect(text === node.label || (text.endsWith('…') && node.label.startsWith(text.slice(0, -1))), text).to.equal(
        true,
      );
    }
    expect(chart.box('n1').text).to.equal(names[1]);
    expect(chart.box('n0').text).to.match(/^W+…$/);
    expect(chart.box('n4').text).to.match(/^(?:👨‍👩‍👧)+…$/u);
  });

  for (const when of ['before', 'after']) {
    it(`measures again when a web font arrives late, added to the page ${when} it loads`, async () => {
      const family = `late-${tag}-${when}`;
      const chart = await open({
        data: flat(
          2,
          () => 1,
          () => 'iiiiii',
        ),
        around: `<div style="font-family: ${family}, serif"><hr></div>`,
      });
      const { width } = chart.box('n0').textBox;
      const face = new FontFace(
        family,
        'url(/node_modules/@fontsource/roboto-mono/files/roboto-mono-latin-400-normal.woff2)',
      );
      if (when === 'before') document.fonts.add(face);
      document.fonts.add(await face.load());
      await until(() => chart.box('n0').textBox.width > width * 1.5);
    });
  }

  once('folds the middle of twelve breadcrumbs in 320 px', async () => {
    const path = Array.from({ length: 12 }, (_, level) => `Level ${level}`).join('/');
    const chart = await open({ data: [{ path }], current: path, around: '<div style="width:320px"><hr></div>' });
    const steps = [...chart.part('breadcrumb').querySelectorAll('ol > li > :not(details), summary')];
    expect([steps[0], steps[1], steps.at(-1)].map((step) => step.textContent.trim())).to.eql([
      'Level 0',
      '…',
      'Level 11',
    ]);
    for (const step of steps)
      expect(step.scrollWidth <= step.clientWidth + 1 && step.getBoundingClientRect().right <= 320).to.equal(true);
  });

  once('keeps the total apart from a name of the other direction in the breadcrumb', async () => {
    const chart = await open({ data: flat(2, () => 50), dir: 'rtl' });
    const step = chart.query('[aria-current]');
    const name = new Range();
    name.selectNodeContents(step);
    const [box, text] = [step, name].map((each) => each.getBoundingClientRect());
    expect([step.dataset.figure, Math.round(box.right - text.right)]).to.eql(['100', 6]);
  });

  once('writes each text in its own direction under dir="rtl"', async () => {
    const names = ['C++', 'الفاكهة!'];
    const chart = await open({ data: flat(2, undefined, (index) => names[index]), dir: 'rtl' });
    const texts = [...new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml').querySelectorAll('text')];
    const directionOf = (name) => texts.find(({ textContent }) => textContent === name).getAttribute('direction');
    expect(names.map(directionOf)).to.eql([null, 'rtl']);
  });

  it('mirrors under dir="rtl", and keeps labels inside', async () => {
    const chart = await open({
      data: flat(
        2,
        () => 1,
        (index) => ['الفاكهة', 'الخضروات'][index],
      ),
      orientation: 'top',
      tile: 'dice',
    });
    const order = () => Math.sign(chart.box('n1').x - chart.box('n0').x);
    const before = order();
    chart.el.parentNode.dir = 'rtl';
    await drive(['wait', 50]);
    await until(() => order() === -before);
    for (const { textBox } of chart.el.visibleNodes().filter(({ node }) => node.parent))
      expect(textBox.x >= 0 && textBox.x + textBox.width <= 800).to.equal(true);
  });
}
