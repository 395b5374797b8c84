import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../../dist/index.js';
import { generateCompany } from '../../../stories/data/generate.js';
import { edges, square } from '../../base/test/conformance/edges.js';
import { expectNoOverlap, flat, middle, mount, until } from '../../base/test/harness.js';

const open = (options) => mount('space-tree', { orientation: 'top', ...options });
const sized = (width, height) => ({ around: `<div style="width:${width}px"><hr></div>`, style: `height:${height}px` });
const PROFILES = {
  subtitleField: 'office',
  imageField: 'picture',
  assistantField: 'assistant',
  crossLinkField: 'dotted',
};
const reports = (count) => flat(count, undefined, (index) => `Report number ${index}`);
const drag = (chart, from, to) => chart.do(['move', ...from], ['down'], ['move', ...to, 4], ['up']);

function expectInSight({ el }, count) {
  const marks = el.visibleNodes();
  const isInside = ({ x, y, width, height }) =>
    x >= 0 && y >= 0 && x + width <= el.offsetWidth && y + height <= el.offsetHeight;
  expect(marks.filter(isInside).length).to.equal(count ?? marks.length);
}

describe('<space-tree> as an organisation chart', () => {
  edges('space-tree');

  it('opens all the roles on a desk, and cuts nothing off on a phone', async () => {
    const roles = { data: null, src: '/stories/data/roles.csv' };
    const desk = await open({ ...roles, ...sized(1200, 760) });
    expectInSight(desk, desk.el.root.descendants().length);
    const phone = await open({ ...roles, ...sized(375, 600) });
    expectInSight(phone, 5);
    expect(Math.min(...phone.el.visibleNodes().map(({ fontSize }) => fontSize))).to.be.at.least(9);
  });

  it('shrinks as far as `fit` allows', async () => {
    const chart = await open({ data: reports(30), stack: 'none' });
    const sizes = [];
    for (const fit of ['none', 'auto', 'always']) {
      await chart.set({ fit });
      sizes.push(chart.box('r').height);
    }
    expect(sizes[1] / sizes[0]).to.be.closeTo(9 / 12, 0.01);
    expectInSight(chart, 31);
    expect(chart.el.view).to.eql({ x: 0, y: 0, k: 1 });
  });

  for (const orientation of ['top', 'bottom', 'left', 'right']) {
    it(`keeps the order of the data in a stack, for keys and for dragging (${orientation})`, async () => {
      const chart = await open({ data: flat(4), orientation, stack: 'leaves', editable: true });
      const [from, to] = [chart.box('n1'), chart.box('n2')].map(middle);
      expect(from[['top', 'bottom'].includes(orientation) ? 0 : 1]).to.equal(
        to[['top', 'bottom'].includes(orientation) ? 0 : 1],
      );
      await drag(
        chart,
        chart.point('n0'),
        from.map((value, axis) => Math.round(value + (to[axis] - value) * 0.3)),
      );
      expect(chart.el.root.children.map(({ id }) => id)).to.eql(['n1', 'n0', 'n2', 'n3']);
      await chart.press('Home', 'ArrowDown', 'ArrowDown', 'ArrowDown');
      expect(chart.focusedName).to.equal('n2');
    });

    it(`shows a whole company without overlap, and closes it again (${orientation})`, async () => {
      const data = generateCompany();
      const chart = await open({ data, orientation, ...PROFILES, withControls: true });
      await chart.click(chart.query('[aria-label="Expand all"]'));
      await chart.el.zoomToFit();
      expectInSight(chart, data.length);
      expectNoOverlap(chart.el.visibleNodes());
      await chart.click(chart.query('[aria-label="Collapse all"]'));
      expect(chart.ids).to.eql(['ceo']);
    });
  }

  it('hangs 14 reports in two columns', async () => {
    const chart = await open({ data: reports(14) });
    expect(
      new Set(
        chart.el
          .visibleNodes()
          .slice(1)
          .map(({ x }) => x),
      ).size,
    ).to.equal(2);
  });

  it('makes the cards of a row one height', async () => {
    const chart = await open({
      data: flat(3, undefined, (index) => (index ? 'Short' : 'A name so long that it has to wrap')),
    });
    expect(new Set(['n0', 'n1', 'n2'].map((id) => `${chart.box(id).y} ${chart.box(id).height}`)).size).to.equal(1);
    expect(chart.box('n0').height).to.be.above(chart.box('r').height);
  });

  it('seats an assistant above the reports, a lower level below them, and reads out the subtitle', async () => {
    const data = [
      { id: 'boss', office: 'Oslo' },
      { id: 'report', parent: 'boss', helps: 'no' },
      { id: 'aide', parent: 'boss', helps: 'yes' },
      { id: 'junior', parent: 'boss', level: 3 },
    ];
    const chart = await open({ data, assistantField: 'helps', levelField: 'level', subtitleField: 'office' });
    const tops = ['boss', 'aide', 'report', 'junior'].map((id) => chart.box(id).y);
    expect([...new Set(tops)].sort((a, b) => a - b)).to.eql(tops);
    expect(chart.box('aide').x).to.be.above(middle(chart.box('boss'))[0]);
    expect(chart.focusedItem.textContent).to.contain('boss, Oslo');
  });

  it('ends a dotted line at the closed ancestor, and warns of an end that does not exist', async () => {
    const crossLinks = [
      { source: 'bread', target: 'lime', label: 'with' },
      { source: 'bread', target: 'jam' },
    ];
    const chart = await open({ levels: 1, crossLinks });
    const dotted = () =>
      chart.el
        .visibleEdges()
        .filter(({ datum }) => datum.label)
        .map(({ target, text }) => `${text} ${target.id}`);
    expect(dotted()).to.eql(['with fruit']);
    await chart.el.expandAll();
    expect(dotted()).to.eql(['with lime']);
    expect(chart.problems.map(({ message }) => message).join()).to.contain('"jam"');
  });

  it('shows one department, with a way back up', async () => {
    const chart = await open({ rootId: 'citrus' });
    expect([chart.ids, chart.el.current]).to.eql([['citrus', 'lemon', 'lime'], 'citrus']);
    await chart.click(chart.query('.note button'));
    expect([chart.el.rootId, chart.box('food'), !!chart.box('apple')]).to.eql(['fruit', undefined, true]);
    await chart.press('Escape');
    expect([chart.el.rootId, !!chart.box('food')]).to.eql([undefined, true]);
  });

  it('fits HTML cards that were never in view, the first time', async () => {
    const renderLabel = ({ index }) => html`<div style="width:${60 + index * 5}px;height:30px"></div>`;
    const chart = await open({ data: flat(40), stack: 'none', renderLabel });
    await chart.el.zoomToFit();
    expectInSight(chart, 41);
  });

  for (const kind of ['built-in', 'HTML']) {
    it(`exports all 73 ${kind} cards with names and pictures, of which few are in view`, async () => {
      performance.clearResourceTimings();
      const data = reports(72);
      for (const [index, row] of [data, ...data.children].entries()) row.photo = square('#f00', { kind, index });
      const renderLabel = ({ label, datum }) =>
        html`<div><img src=${datum.photo} width="30" height="30" /> ${label}</div>`;
      const chart = await open({
        data,
        stack: 'none',
        maxChildren: 99,
        ...(kind === 'HTML' ? { renderLabel } : { imageField: 'photo' }),
      });
      const before = chart.ids;
      const asked = () =>
        performance.getEntriesByType('resource').filter(({ name }) => name.includes(`kind=${kind}`)).length;
      await until(asked);
      expect([before.length < 20, asked() < 30]).to.eql([true, true]);
      const svg = new DOMParser().parseFromString(chart.el.toSVG({ scope: 'all' }), 'image/svg+xml');
      const images = [...svg.querySelectorAll('image')];
      expect([images.length, svg.documentElement.textContent.match(/Report/g).length]).to.eql([73, 72]);

      const bitmap = await createImageBitmap(await chart.el.toPNG({ scope: 'all', scale: 0.5 }));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      const top = svg.querySelector('svg svg').y.baseVal.value;
      const colorOf = ({ x, y }) =>
        context.getImageData((x.baseVal.value + 15) / 2, (top + y.baseVal.value + 15) / 2, 1, 1).data.join();
      expect([...new Set(images.map(colorOf))]).to.eql(['255,0,0,255']);
      await chart.el.settled;
      expect(chart.el.children.length).to.equal(kind === 'HTML' ? chart.ids.length : 0);
    });
  }

  it('scales a PNG down that no canvas could hold, and says so', async () => {
    const chart = await open({ data: reports(400), stack: 'none', maxChildren: 400 });
    const bitmap = await createImageBitmap(await chart.el.toPNG({ scope: 'all', scale: 2 }));
    expect([bitmap.width, chart.problems.map(({ code }) => code)]).to.eql([16_384, ['export-scaled']]);
  });

  it('drags a card by its image, and ends a drag that is released over a frame', async () => {
    const renderLabel = () => html`<img src=${square('#f00')} width="60" height="30" style="display:block" />`;
    const around = '<hr><iframe style="width:700px;height:200px"></iframe>';
    const chart = await open({ data: flat(3), renderLabel, around, editable: true, gestures: 'none' });
    await drag(chart, chart.point('n0'), chart.point('n2'));
    expect(chart.el.getNode('n0').parent.id).to.equal('n2');
    await drag(chart, chart.point('n1'), [300, 600]);
    expect(chart.query('.grabbing')).to.equal(null);
  });

  for (const first of ['load', 'edit']) {
    it(`undoes to the same totals when children load under a valued node (${first} first)`, async () => {
      const data = {
        id: 'r',
        children: [
          { id: 'a', value: 100, hasChildren: true },
          { id: 'b', value: 10 },
        ],
      };
      const chart = await open({ data, levels: 1 });
      const children = [
        { id: 'x', value: 60 },
        { id: 'y', value: 40 },
      ];
      chart.el.addEventListener('node-request', ({ detail }) => detail.node.id === 'a' && detail.respondWith(children));
      const load = async () => (await chart.el.goTo('a'), until(() => chart.el.getNode('x')));
      if (first === 'load') await load();
      if (first === 'load') chart.el.moveNode('b', 'a');
      else chart.el.updateNode('a', { name: 'Renamed' });
      if (first === 'edit') await load();
      chart.el.undo();
      expect([chart.el.getNode('a').value, chart.el.root.value]).to.eql([100, 110]);
    });
  }

  it('keeps the accessibility tree in step after a vetoed insert', async () => {
    const chart = await open();
    await chart.tabIn();
    chart.el.addEventListener('node-insert', (event) => event.preventDefault());
    expect(chart.el.insertNode({ id: 'jam' }, 'food')).to.equal(null);
    await chart.press('ArrowDown', 'ArrowDown');
    expect(chart.focusedName).to.equal('Citrus');
  });
});
