import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import {
  echo,
  expectNoOverlap,
  film,
  flat,
  food,
  frame,
  middle,
  mount,
  svgTexts,
  until,
} from '../../base/test/harness.js';

const open = (options) => mount('space-tree', options);

describe('<space-tree>', () => {
  it('opens two levels, then the selected branch, keeping ancestors and their siblings', async () => {
    const chart = await open({ levels: 2, around: '<style>space-tree::part(node in-path) { fill: red }</style><hr>' });
    expect([chart.el.expanded, chart.box('citrus').folded]).to.eql([['food', 'fruit', 'veg'], 2]);
    await chart.click('citrus');
    expect(chart.ids).to.eql(['apple', 'bread', 'citrus', 'food', 'fruit', 'lemon', 'lime', 'veg']);
    await chart.do(['move', 900, 700]);
    expect(
      chart.el
        .visibleNodes()
        .filter(({ color }) => color === 'rgb(255, 0, 0)')
        .map(({ node }) => node.id),
    ).to.eql(['food', 'fruit', 'citrus']);
  });

  it('opens only as many levels as fit', async () => {
    const chart = await open({ levels: 3, fit: 'none' });
    const counts = [chart.ids.length];
    for (const height of [190, 150]) {
      chart.el.style.height = `${height}px`;
      await chart.el.settled;
      counts.push(chart.ids.length);
    }
    expect(counts).to.eql([10, 4, 4]);
  });

  it('trims, then moves, then grows', async () => {
    const chart = await open({ current: 'veg', duration: 1500 });
    chart.el.goTo('fruit');
    const shots = await film(chart.el, () => ['leek', 'apple'].filter((id) => chart.box(id)).join() || 'neither');
    expect(shots.filter((shot, step) => shot !== shots[step - 1])).to.eql(['leek', 'neither', 'apple']);
  });

  it('toggles in manual mode, and the clicked node stays where it is', async () => {
    const chart = await open({ expandMode: 'manual' });
    const place = chart.point('fruit');
    await chart.click('fruit');
    expect([chart.point('fruit'), chart.ids.includes('apple'), chart.ids.includes('leek')]).to.eql([
      place,
      false,
      true,
    ]);
    await chart.click('fruit');
    expect([chart.point('fruit'), chart.ids.includes('apple')]).to.eql([place, true]);
    chart.el.addEventListener('node-toggle', (event) => event.preventDefault());
    await chart.click('fruit');
    expect([
      chart.heard('node-toggle').map(({ node, expanded }) => node.id + expanded),
      chart.ids.includes('apple'),
    ]).to.eql([['fruitfalse', 'fruittrue', 'fruitfalse'], true]);
  });

  it('has expanded, expand() and collapse(), and keeps open branches through new data', async () => {
    const chart = await open({ expandMode: 'manual', expanded: ['food', 'veg'] });
    expect(chart.ids).to.eql(['bread', 'food', 'fruit', 'jalapeno', 'leek', 'veg']);
    await chart.el.expand('fruit', 2);
    await chart.el.collapse('veg');
    await chart.set({ data: food() });
    expect(chart.el.expanded.sort()).to.eql(['citrus', 'food', 'fruit']);
    chart.el.duration = 300;
    chart.el.collapse('citrus');
    await frame();
    await chart.el.collapse('food');
    expect([chart.ids, chart.el.visibleEdges()]).to.eql([['food'], []]);
  });

  it('keeps root-id while a filter leaves nothing under it', async () => {
    const chart = await open({ rootId: 'fruit', current: 'citrus', queryMode: 'filter' });
    const before = chart.picture;
    await chart.set({ query: 'leek' });
    expect([chart.ids, chart.messages.includes('Nothing passes the filter')]).to.eql([[], true]);
    await chart.set({ query: '' });
    expect([chart.el.rootId, chart.el.current, chart.picture]).to.eql(['fruit', 'citrus', before]);
  });

  it('has nothing to undo of an insertion that a listener has removed and cancelled', async () => {
    const { el } = await open();
    const refuse = (event) => (el.removeNode(event.detail.node), event.preventDefault());
    el.addEventListener('node-insert', refuse, { once: true });
    el.insertNode({ id: 'x' }, 'veg');
    expect([el.undo(), el.getNode('x')]).to.eql([false, null]);
  });

  it('opens and closes with the arrow keys', async () => {
    const chart = await open({ levels: 1 });
    await chart.tabIn();
    await chart.press('ArrowDown', 'ArrowRight');
    expect([chart.focusedItem.ariaExpanded, chart.ids.includes('apple')]).to.eql(['true', true]);
    await chart.press('ArrowLeft');
    expect([chart.focusedItem.ariaExpanded, chart.ids.includes('apple')]).to.eql(['false', false]);
  });

  it('turns to each orientation and to two sides, with the gaps asked for', async () => {
    const chart = await open({ data: flat(2), nodeWidth: 60, nodeHeight: 20, levelGap: 30, siblingGap: 10 });
    const offsets = () =>
      ['n0', 'n1']
        .map((id) => [chart.box(id).x - chart.box('r').x, chart.box(id).y - chart.box('r').y].join())
        .join(' ');
    const seen = [];
    for (const options of [
      {},
      { orientation: 'right' },
      { orientation: 'top' },
      { orientation: 'bottom', childAlign: 'start' },
      { twoSided: true },
    ]) {
      await chart.set(options);
      seen.push(offsets());
    }
    expect(seen).to.eql(['90,-15 90,15', '-90,-15 -90,15', '-35,50 35,50', '0,-50 70,-50', '0,-50 0,50']);
  });

  it('pans through 200 siblings that do not fit, making cards only for those in view', async () => {
    let made = 0;
    const renderLabel = (node) => (
      made++,
      Object.assign(document.createElement('div'), { textContent: node.id, style: 'height:40px;width:90px' })
    );
    const chart = await open({ data: flat(200), maxChildren: 200, fit: 'none', renderLabel });
    const before = chart.ids;
    expectNoOverlap(chart.el.visibleNodes());
    expect([chart.el.children.length, made < 30]).to.eql([before.length, true]);
    await chart.do(['move', 700, 460], ['down'], ['move', 700, 60, 4], ['up']);
    expect(chart.ids.filter((id) => !before.includes(id)).length).to.be.above(6);
    expect(
      chart.el.visibleNodes().every(({ height }) => height === 40) && chart.el.children.length === chart.ids.length,
    ).to.equal(true);
  });

  it('measures cards of one and six lines, and lays out again when an image arrives', async () => {
    const chart = await open({
      data: flat(
        3,
        () => 1,
        (index) => 'line\n'.repeat(index % 2 ? 6 : 1),
      ),
      inside:
        '<template slot="label"><div style="white-space:pre;line-height:15px">{{label}}<img style="display:block"></div></template>',
    });
    expect(['n0', 'n1'].map((id) => chart.box(id).height)).to.eql([15, 90]);
    chart.el.querySelector('[slot$=n1] img').src = echo({
      type: 'image/svg+xml',
      body: '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="70"/>',
      delay: 50,
    });
    await until(() => chart.el.visibleNodes().some(({ height }) => height === 160));
    expectNoOverlap(chart.el.visibleNodes());
  });

  it('keeps typed text and focus while a sibling opens', async () => {
    const chart = await open({
      expandMode: 'manual',
      levels: 1,
      duration: 80,
      inside: '<template slot="label"><input id="in-{{id}}"></template>',
    });
    const input = chart.el.querySelector('#in-veg');
    await chart.click(input);
    await chart.do(['type', 'draft']);
    await chart.el.expand('fruit');
    expect([document.activeElement === input, input.value, chart.ids.includes('apple')]).to.eql([true, 'draft', true]);
  });

  it('folds a wide level, shows more on a click, and goes to the 4,000th of 5,000', async () => {
    const chart = await open({ data: flat(5000), maxChildren: 4 });
    expect([chart.ids.length, chart.box('more').text]).to.eql([5, '4,996 more']);
    await chart.click('more');
    expect(chart.ids).to.have.length(9);
    await chart.set({ maxChildren: 50 });
    await chart.el.goTo('n3999');
    expect([chart.box('n3999').text, chart.ids.length - 1 + chart.box('r').folded]).to.eql(['n3999', 5000]);
  });

  it('counts what a closed branch hides', async () => {
    const branch = (id, count) => ({ id, children: Array.from({ length: count }, () => ({})) });
    const chart = await open({ data: { id: 'r', children: [branch('a', 2), branch('b', 70)] }, levels: 1 });
    expect(svgTexts(chart.el.toSVG())).to.include.members(['2', '70']);
  });

  it('draws lines, curves and steps, with an arrowhead at the card', async () => {
    const chart = await open({ data: flat(2), levels: 1, arrows: 'end', withoutBreadcrumb: true });
    const shapes = [];
    for (const edgeType of ['line', 'curve', 'step']) {
      await chart.set({ edgeType });
      const paths = [
        ...new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml').querySelectorAll('path'),
      ].map((path) => path.getAttribute('d'));
      shapes.push(paths[0].replace(/[^A-Z]/g, ''));
      expect(
        paths[2]
          .match(/[\d.]+/g)
          .slice(0, 2)
          .map(Number),
      ).to.eql([chart.box('n0').x, middle(chart.box('n0'))[1]]);
    }
    expect(shapes).to.eql(['ML', 'MC', 'MLLL']);
  });
});
