import { expect } from '@open-wc/testing';
import { drive, flat, frame, inChromium, middle, overlap, svgTexts, until, windowBox } from '../harness.js';
import { laidOut, sheetsOfPrint } from '../paper.js';

const LONG = `${'A title that goes on and on, '.repeat(16)}${'x'.repeat(200)} to its end`;
const squeezed = (text) => text.replace(/\s/g, '');
const CARD = `<template slot="label"><div style="width:90px;padding:4px;border:2px dashed rgb(200,0,0);border-radius:9px;background:rgb(0,0,120);color:rgb(255,255,0);white-space:nowrap;overflow:hidden;text-overflow:ellipsis"><i style="padding:0 3px;border-radius:4px;background:rgb(0,90,0);text-transform:uppercase">new</i> {{label}}</div></template>`;

export function slides({ tag, open, once }) {
  it('lays a slide out anew, with a group for each node, and leaves the screen as it is', async () => {
    const data = flat(40, undefined, (index) => `Number ${index}`);
    const chart = await open({ data, style: 'width:200px;height:130px', duration: 300 });
    const [before, named] = [chart.picture, chart.el.visibleNodes().filter(({ text }) => /^Number \d+$/.test(text))];
    const heard = [];
    for (const type of ['view-change', 'visible-change', 'animation-end'])
      chart.el.addEventListener(type, () => heard.push(type));
    const { root, ids, texts, isInside } = laidOut(chart.el.toSVG({ width: 1600, height: 1400 }));
    expect([root.getAttribute('width'), root.getAttribute('height')]).to.eql(['1600', '1400']);
    expect(ids.filter((id) => id !== 'r').sort()).to.eql(data.children.map(({ id }) => id).sort());
    const textOf = (id) =>
      squeezed(
        texts
          .filter((each) => each.id === id)
          .map(({ text }) => text)
          .join(''),
      );
    expect([named.length < 40, data.children.filter(({ id, name }) => !textOf(id).includes(squeezed(name)))]).to.eql([
      true,
      [],
    ]);
    expect(texts.filter((text) => !isInside(text))).to.eql([]);
    await chart.el.settled;
    await frame();
    expect([chart.picture, heard]).to.eql([before, []]);
  });

  it('wraps a title, a subtitle and a footer as text, clear of the chart', async () => {
    const chart = await open();
    const given = { title: `<b>&${LONG}`, subtitle: 'One\nTwo', footer: '</text><script>1</script>' };
    const { root, texts, groups, boxOf, isInside } = laidOut(chart.el.toSVG({ ...given, width: 700, height: 900 }));
    const own = texts.filter(({ id }) => !id);
    for (const text of Object.values(given))
      expect(squeezed(own.map((each) => each.text).join(''))).to.include(squeezed(text));
    const [subtitle, footer] = ['Two', given.footer].map((wanted) => own.find(({ text }) => text === wanted));
    expect([root.querySelector('script, b'), texts.every(isInside)]).to.eql([null, true]);
    for (const { y, height } of groups.map(boxOf))
      expect([y > subtitle.y + subtitle.height - 1, y + height < footer.y + 1]).to.eql([true, true]);
  });

  it('leaves the selection and the marks of a search out of a plain export', async () => {
    const chart = await open();
    const plain = chart.el.toSVG({ plain: true });
    await chart.set({ selected: ['lime'], query: 'lee' });
    expect([chart.el.toSVG({ plain: true }) === plain, chart.el.toSVG() === plain]).to.eql([true, false]);
  });

  once(
    'refuses a size that is no number, too large, or too low for its texts, and takes null for no options',
    async () => {
      const { el } = await open();
      for (const width of [NaN, '800', -1, 0, 1e6])
        expect(() => el.toSVG({ width })).to.throw(RangeError, /^width must be a number/);
      expect(() => el.toSVG({ width: 300, height: 100, title: LONG })).to.throw(RangeError, /no room/);
      expect(el.toSVG(null)).to.equal(el.toSVG());
      for (const options of [{ size: 'B5' }, { size: [1, 2] }, { orientation: 'up' }])
        expect(await el.toPages(options).catch(({ message }) => message)).to.match(/^(size|orientation) must be/);
    },
  );

  once('makes a PNG of just the size that is asked for', async () => {
    const { el } = await open();
    const { width, height } = await createImageBitmap(await el.toPNG({ width: 1280, height: 720, title: 'Food' }));
    expect([width, height]).to.eql([1280, 720]);
  });

  once(
    'leaves no blank band for the controls of a narrow chart, and has every entry of an unfolded legend',
    async () => {
      const data = flat(30);
      for (const child of data.children) child.kind = `Kind of ${child.id}`;
      const chart = await open({ data, colorField: 'kind', withControls: true, style: 'width:360px;height:700px' });
      chart.query('.legend [aria-expanded]').click();
      await chart.el.settled;
      const svg = chart.el.toSVG();
      expect(Number(laidOut(svg).root.querySelector('svg').getAttribute('y'))).to.be.below(40);
      expect(svgTexts(svg)).to.include.members(data.children.map(({ kind }) => kind));
    },
  );

  it('exports the boxes, borders and text of HTML labels as shapes, cut as on screen', async () => {
    const data = flat(2, undefined, (index) => ['South Korea and its neighbours', 'Oman'][index]);
    const chart = await open({ data, inside: CARD, style: 'height:700px' });
    const { root, groups, texts } = laidOut(chart.el.toSVG());
    const shapes = [...groups.find(({ dataset }) => dataset.id === 'n1').querySelectorAll('rect')];
    const shape = (name, color) => shapes.find((each) => each.getAttribute(name) === color);
    const sizes = [shape('fill', 'rgb(0, 0, 120)').rx.baseVal.value, shape('fill', 'rgb(0, 90, 0)').rx.baseVal.value];
    expect([sizes, !!shape('stroke', 'rgb(200, 0, 0)').getAttribute('stroke-dasharray')]).to.eql([[9, 4], true]);
    const [badge, name, ...others] = texts.filter(({ id }) => id === 'n0');
    expect([badge.text, others, overlap(badge, name), root.querySelector('foreignObject')]).to.eql([
      'NEW',
      [],
      false,
      null,
    ]);
    expect(name.text).to.match(/^South.*…$/);
  });

  it('puts every name on sheets of the paper that is asked for, and marks what is not loaded', async () => {
    const team = (id, count) => ({
      ...flat(
        count,
        (index) => 1 + index ** 2,
        (index) => `${id}${index}x`,
      ),
      id,
      name: `Team ${id}`,
    });
    const children = [team('a', 30), team('b', 22), team('c', 3)];
    for (const { id, children: members } of children) for (const member of members) member.id = id + member.id;
    const data = {
      id: 'top',
      name: 'Top',
      children: [...children, { id: 'z', name: 'Far', value: 900, hasChildren: true }],
    };
    const chart = await open({ data, filter: ({ id }) => id !== 'an29' });
    const sheets = (await chart.el.toPages({ size: 'Letter', orientation: 'portrait', title: 'Teams' })).map(laidOut);
    const all = squeezed(sheets.flatMap(({ texts }) => texts.map(({ text }) => text)).join(''));
    const names = children.flatMap(({ children: members }) => members.map(({ name }) => name));
    expect([names.filter((name) => !all.includes(name)), /Notall\w*loaded/.test(all)]).to.eql([['a29x'], true]);
    for (const { root, texts, isInside } of sheets) {
      expect(['width', 'height'].map((side) => root.getAttribute(side))).to.eql(['215.9mm', '279.4mm']);
      expect([texts[0].text, texts.filter((text) => text.px < (7 * 96) / 72 || !isInside(text))]).to.eql(['Teams', []]);
    }
  });

  const itemOf = (chart, name) => chart.query(`.export-menu [aria-label="${name}"]`);
  const isOpen = (chart) => chart.query('.export-menu').matches(':popover-open');

  once('has an export menu that works by keys, and lies whole in the window', async () => {
    const chart = await open({ withControls: true, style: 'width:240px;height:130px' });
    const focused = () => chart.el.shadowRoot.activeElement;
    const openMenu = async () => {
      await chart.press('Enter');
      await until(() => focused()?.type === 'radio');
    };
    chart.query('.export').focus();
    await openMenu();
    const menu = windowBox(chart.query('.export-menu'));
    expect([
      menu.x >= 0,
      menu.bottom > 130,
      chart.el.shadowRoot.elementFromPoint(menu.x + 40, menu.bottom - 14),
    ]).to.eql([true, true, itemOf(chart, 'Print…')]);
    await chart.press('Escape');
    expect([isOpen(chart), focused()]).to.eql([false, chart.query('.export')]);

    const { click } = HTMLAnchorElement.prototype;
    let link;
    HTMLAnchorElement.prototype.click = function () {
      link = { href: this.href, name: this.download };
    };
    await openMenu();
    await chart.press('ArrowRight', 'ArrowDown', 'Enter').finally(() => (HTMLAnchorElement.prototype.click = click));
    expect([link.name, await (await fetch(link.href)).text(), isOpen(chart)]).to.eql([
      'Food.svg',
      chart.el.toSVG({ scope: 'all' }),
      false,
    ]);
  });

  once.inChromium('copies a picture by touch', async () => {
    const chart = await open({ withControls: true });
    const tap = (element) => drive(['touch', 'touchStart', middle(windowBox(element))], ['touch', 'touchEnd']);
    let items;
    navigator.clipboard.write = async (given) => void (items = given);
    await tap(chart.query('.export'));
    await until(() => chart.query('.export-menu').style.visibility);
    await tap(itemOf(chart, 'Copy as a picture'));
    await until(() => items).finally(() => delete navigator.clipboard.write);
    const { width } = await createImageBitmap(await items[0].getType('image/png'));
    expect([width, isOpen(chart)]).to.eql([2 * chart.el.offsetWidth, false]);
  });

  inChromium('prints its view from the menu on one sheet, with nothing else of the page', async () => {
    const chart = await open({ withControls: true, around: '<h1>Elsewhere</h1><hr>' });
    await chart.click(chart.query('.export'));
    const sheets = await sheetsOfPrint(() => itemOf(chart, 'Print…').click());
    const text = squeezed(sheets[0].texts.map((each) => each.text).join(''));
    expect([sheets.map(({ mm }) => mm), text.includes('Lemon'), text.includes('Elsewhere')], tag).to.eql([
      [[297, 210]],
      true,
      false,
    ]);
    expect([document.documentElement.children.length, document.adoptedStyleSheets]).to.eql([2, []]);
  });
}
