import { expect } from '@open-wc/testing';
import { drive, flat, frame, Harness, inChromium, page, until } from '../harness.js';

const TEMPLATE = '<template slot="label"><b>{{label}}</b></template>';
const named = (...names) => flat(names.length, undefined, (index) => names[index]);

export function foreignPages({ tag, open, once }) {
  once('has a width where it is sized by its content, and still shrinks to a phone', async () => {
    for (const around of [
      '<dialog open style="position:static;margin:0;padding:0;border:0;max-width:100%"><hr></dialog>',
      '<table style="border-spacing:0"><tr><td style="padding:0"><hr></td></tr></table>',
      '<div style="display:inline-block"><hr></div>',
      '<div style="display:flex"><div><hr></div></div>',
    ]) {
      const chart = await open({ around: `<section>${around}</section>` });
      const wide = chart.el.offsetWidth;
      chart.el.closest('section').style.width = '300px';
      expect([wide, chart.el.offsetWidth, chart.ids.length > 0], around).to.eql([640, 300, true]);
    }
    const low = await open({ around: '<div style="height:200px;overflow:auto"><hr></div>', style: 'height:100%' });
    expect(low.el.parentElement.scrollHeight).to.equal(200);
  });

  once('has each label once in a copy, and follows a template that is changed in place', async () => {
    const { el } = await open({ inside: TEMPLATE });
    const copy = new Harness(page('').appendChild(el.cloneNode(true)));
    await copy.set({ data: el.data });
    expect(copy.el.children.length).to.equal(el.children.length);
    const texts = () => copy.el.visibleNodes().find(({ node }) => node.id === 'bread').text;
    copy.el.querySelector('template').content.firstChild.firstChild.data = '({{label}})';
    await until(() => texts() === '(Bread)');
    copy.el.replaceChildren(copy.el.querySelector('template'));
    await until(() => copy.el.children.length === el.children.length);
  });

  once('paints its text as it has measured it, under letter-spacing', async () => {
    const pictureOf = ({ el }) => el.shadowRoot.querySelector('canvas').toDataURL();
    const [plain, spaced] = [
      await open(),
      await open({ around: '<div style="letter-spacing:4px;word-spacing:9px"><hr></div>' }),
    ];
    expect(pictureOf(spaced) === pictureOf(plain)).to.equal(true);
  });

  it('is sharp under a scale, and hits the right node when it is turned', async () => {
    const chart = await open({
      style: 'width:400px;height:400px',
      around: '<div style="width:400px;transform-origin:0 0"><hr></div>',
    });
    const { style } = chart.el.parentElement;
    const [x, y] = chart.point('leek');
    style.transform = 'scale(2)';
    await until(() => chart.query('canvas').width === 800);
    Object.assign(style, { transform: '', transformOrigin: '', rotate: '90deg' });
    await frame();
    await chart.do(['move', 400 - y, x], ['down'], ['up']);
    expect(chart.heard('node-click')[0].node.id).to.equal('leek');
  });

  for (const around of ['<div draggable="true"><hr></div>', '<a href="#elsewhere" style="display:block"><hr></a>'])
    once(`pans inside ${around}`, async () => {
      const chart = await open({ around, view: { k: 2, x: -200, y: -200 } });
      await chart.do(['move', 300, 250], ['down'], ...[310, 330, 360, 400].map((x) => ['move', x, 250]), ['up']);
      expect([chart.el.view.x, location.hash]).to.eql([-100, '']);
    });

  once("closes its tooltip for the page's own menu", async () => {
    const chart = await open();
    chart.el.addEventListener('node-contextmenu', (event) => event.preventDefault());
    await chart.hover('leek');
    const [clientX, clientY] = chart.point('leek');
    chart.query('.view').dispatchEvent(new MouseEvent('contextmenu', { clientX, clientY, cancelable: true }));
    await chart.el.settled;
    expect(chart.tooltip).to.equal(null);
  });

  for (const [when, later] of [
    ['at once', (open) => open()],
    ['later', (open) => setTimeout(open, 100)],
  ])
    (tag === 'treemap-chart' ? inChromium : () => undefined)(
      `closes its tooltip for a dialog that a tap opens ${when}`,
      async () => {
        const chart = await open({ around: '<hr><dialog><button>OK</button></dialog>' });
        const dialog = chart.el.nextElementSibling;
        chart.el.addEventListener('node-click', () => later(() => dialog.showModal()));
        await drive(['touch', 'touchStart', chart.point('bread')], ['touch', 'touchEnd']);
        await until(() => dialog.open);
        await chart.el.settled;
        expect(chart.tooltip).to.equal(null);
      },
    );

  once('takes the focus from a script, and then the keys', async () => {
    const chart = await open();
    chart.el.focus();
    await chart.press('End', 'Home', 'ArrowDown');
    expect([document.activeElement, chart.focusedName]).to.eql([chart.el, 'Fruit']);
  });

  once("keeps what is typed from the page's shortcuts, but not Escape", async () => {
    const chart = await open({ withControls: true });
    const heard = [];
    const listening = new AbortController();
    for (const type of ['keydown', 'keypress', 'keyup'])
      document.addEventListener(type, ({ key }) => heard.push(key), { signal: listening.signal });
    await chart.click(chart.query('.search input'));
    await chart.press('l', 'ArrowLeft');
    expect([chart.el.query, heard]).to.eql(['l', []]);
    await chart.press('Escape');
    listening.abort();
    expect(heard).to.include('Escape');
  });

  once('has no colour in its shadow DOM that html2canvas cannot read', async () => {
    const chart = await open({ withControls: true, colorField: 'kind' });
    await chart.hover('leek');
    const colors = [...chart.el.shadowRoot.querySelectorAll('*')].flatMap((each) => {
      const { color, backgroundColor, borderTopColor, boxShadow } = getComputedStyle(each);
      return [color, backgroundColor, borderTopColor, boxShadow];
    });
    expect(colors.filter((color) => /color\(|okl/.test(color))).to.eql([]);
  });

  once("follows its user after a browser's translator has replaced text nodes", async () => {
    const chart = await open({ current: 'fruit' });
    await chart.hover('apple');
    const walker = document.createTreeWalker(chart.el.shadowRoot, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) if (/Fruit|Apple/.test(walker.currentNode.data)) texts.push(walker.currentNode);
    for (const text of texts) text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Obst' }));
    await chart.el.goTo('veg');
    await chart.hover('leek');
    expect([chart.heading.split(' ').slice(0, 3), /Leek/.test(chart.tooltip), /Obst/.test(chart.tooltip)]).to.eql([
      ['Food', '›', 'Vegetables'],
      true,
      false,
    ]);
  });

  once('finds names whatever their quotes, dashes and gaps', async () => {
    const { el } = await open({ data: named('Men’s', 'Head\n  office', 'Nord–Süd', 'Ab\u00adteilung', "Women's") });
    const found = ["men's", 'head office', 'nord-sud', 'abteilung', 'women’s'].map((text) =>
      el
        .find(text)
        .map(({ id }) => id)
        .join(),
    );
    expect(found).to.eql(['n0,n4', 'n1', 'n2', 'n3', 'n4']);
  });

  if (tag === 'space-tree')
    it('wraps Thai and at soft hyphens, and sets a Hebrew name from the right in an English page', async () => {
      const names = [
        'กระทรวงการพัฒนาสังคมและความมั่นคง',
        'Donau\u00addampf\u00adschiff\u00adfahrts\u00adgesell\u00adschaft',
        'צוות 12 (ב)',
      ];
      const { el } = await open({ data: named(...names), nodeWidth: 150 });
      const svg = new DOMParser().parseFromString(el.toSVG(), 'image/svg+xml');
      const linesOf = (id) => [...svg.querySelectorAll(`[data-id=${id}] text`)];
      const [thai, german] = ['n0', 'n1'].map((id) => linesOf(id).map(({ textContent }) => textContent));
      // Without a Thai font the letters are wide, and the last line may be cut.
      expect([names[0].startsWith(thai.join('').replace('…', '')), thai.length > 1]).to.eql([true, true]);
      expect(linesOf('n2')[0].getAttribute('direction')).to.equal('rtl');
      expect([german.join('|').replace(/-\||\u00ad/g, ''), german.length > 1]).to.eql([
        names[1].replaceAll('\u00ad', ''),
        true,
      ]);
    });

  it('takes one id for a list, and null for no options', async () => {
    const data = [{ id: 1 }, { id: 5, parent: 1, value: 2 }, { id: 6, parent: 1, value: 1 }];
    const chart = await open({ data, selected: 5, expanded: 1, collapsed: 6, hiddenCategories: 7 });
    await chart.el.goTo(1, null);
    expect([chart.el.selected, chart.el.visibleNodes(null).length, chart.el.removeNode(6, null)]).to.eql([
      ['5'],
      3,
      true,
    ]);
  });
}
