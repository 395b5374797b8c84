import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { flat, frame, middle, mount, overlap, svgTexts, until, windowBox } from '../../base/test/harness.js';

const open = (options) => mount('space-tree', options);
const team = (id, count) => ({ id, children: Array.from({ length: count }, (_, index) => ({ id: `${id}${index}` })) });
const COMPANY = { id: 'r', children: [team('a', 3), team('b', 2), team('c', 1)] };
const CARD =
  '<template slot="label"><div id="{{id}}" style="width:80px;height:30px;border-radius:15px;background:#0a0">{{label}}</div></template>';
const outline = (node) => node.id + (node.children.length ? `(${node.children.map(outline).join(' ')})` : '');

describe('<space-tree> from a server', () => {
  const lazy = (count) => ({
    id: 'r',
    children: Array.from({ length: count }, (_, index) => ({ id: `n${index}`, reports: 12 })),
  });

  it('loads a branch that expand() opens out of view, and counts children before they are there', async () => {
    const chart = await open({ data: lazy(45), childCountField: 'reports', expandMode: 'button', levels: 1 });
    chart.el.addEventListener('node-request', ({ detail }) => detail.respondWith({ children: [{ id: 'x' }], next: 1 }));
    expect([chart.box('n44'), svgTexts(chart.el.toSVG()).includes('12')]).to.eql([undefined, true]);
    await chart.el.expand('n44');
    expect(outline(chart.el.getNode('n44'))).to.equal('n44(x)');
  });

  it('refuses to keep children that are not loaded, and warns of a family that ends short of its count', async () => {
    const chart = await open({ data: lazy(1), childCountField: 'reports', expandMode: 'button', levels: 1 });
    chart.el.addEventListener('node-request', ({ detail: { cursor, respondWith } }) =>
      respondWith({ children: [{ id: cursor ?? 'x' }], next: cursor ? null : 'y' }),
    );
    for (let page = 1; page <= 2; page++) {
      expect(chart.el.removeNode('n0', { keepChildren: true })).to.equal(false);
      await chart.el.loadChildren('n0');
    }
    expect(chart.problems.find(({ code }) => code === 'missing-node').count).to.equal(10);
    chart.el.removeNode('n0', { keepChildren: true });
    expect(outline(chart.el.root)).to.equal('r(x y)');
  });

  it('tries a failed branch again with one click', async () => {
    const chart = await open({ data: lazy(1), childCountField: 'reports', expandMode: 'button', levels: 1 });
    const answers = [() => Promise.reject(new Error('Busy')), () => ({ children: [{ id: 'x' }], next: 1 })];
    chart.el.addEventListener('node-request', ({ detail }) => detail.respondWith(answers.shift()()));
    await chart.el.expand('n0');
    expect(chart.problems).to.have.length(1);
    const [{ x, width }, [, y]] = [chart.box('n0'), chart.point('n0')];
    await chart.do(['move', Math.round(windowBox(chart.el).x + x + width), y], ['down'], ['up']);
    expect([chart.ids, chart.problems]).to.eql([['n0', 'r', 'x'], []]);
  });
});

describe('<space-tree> never loses its user', () => {
  it('takes a double click on a branch as one click', async () => {
    const chart = await open({ data: COMPANY, expandMode: 'manual', levels: 1 });
    await chart.do(['click', ...chart.point('a'), 2]);
    expect(chart.el.expanded).to.have.members(['r', 'a']);
  });

  it('takes a double click on a group of a zooming treemap as one click', async () => {
    const chart = await mount('treemap-chart', { navigation: 'zoom' });
    await chart.do(['click', ...chart.point('veg'), 2]);
    expect(chart.el.current).to.equal('veg');
  });

  it('shows all of a wide family after expandAll(), unless the page has set max-children', async () => {
    const chart = await open({ data: flat(60) });
    const cards = () => chart.el.visibleNodes({ scope: 'all' }).filter(({ more }) => !more).length;
    await chart.el.expandAll();
    expect(cards()).to.equal(61);
    await chart.set({ maxChildren: 5 });
    expect(cards()).to.equal(6);
  });

  it('keeps the way up clear of the cards', async () => {
    const chart = await open({ data: { id: 'top', children: [flat(60)] }, rootId: 'r', orientation: 'top' });
    expect(overlap(windowBox(chart.query('.way-up')), windowBox(chart.query('.view')))).to.equal(false);
  });

  for (const tag of ['space-tree', 'radial-graph'])
    it(`has a minimap in <${tag}> while the picture is larger than its box, which follows a click and a drag`, async () => {
      const chart = await mount(tag, { data: flat(12), withMinimap: true });
      const map = chart.part('minimap');
      expect(map.hidden).to.equal(true);
      await chart.el.zoomBy(3);
      const { x, y, width, height } = windowBox(map);
      const all = () => chart.el.visibleNodes({ scope: 'all' }).toSorted((a, b) => a.y - b.y);
      const isInView = ({ y }) => y > 0 && y < chart.el.offsetHeight;
      const [top, bottom] = [y + 8, y + height - 8].map((place) => [Math.round(x + width / 2), Math.round(place)]);
      await chart.do(['move', ...top], ['down'], ['up']);
      expect([all()[0], all().at(-1)].map(isInView)).to.eql([true, false]);
      await chart.do(['move', ...top], ['down'], ['move', ...bottom], ['up']);
      expect([all()[0], all().at(-1)].map(isInView)).to.eql([false, true]);
      expect(middle(windowBox(map.lastElementChild))[1]).to.be.above(y + height / 2);
      await chart.el.zoomReset();
      expect(map.hidden).to.equal(true);
    });

  it('marks the selection in the minimap, also one that a closed branch hides, and paints nothing there during a pan', async () => {
    const chart = await open({
      data: { id: 'r', children: Array.from({ length: 40 }, (_, index) => team(`t${index}-`, 2)) },
      levels: 1,
      withMinimap: true,
      selected: ['t39-1'],
    });
    const canvas = chart.part('minimap').firstElementChild;
    const context = canvas.getContext('2d');
    const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
    const accents = [...data.keys()].filter((at) => at % 4 === 0 && `${data.slice(at, at + 3)}` === '21,89,194');
    expect(accents.length).to.be.above(10);
    expect(accents[0] / data.length).to.be.above(0.85);
    context.clearRect(0, 0, 1e4, 1e4);
    const before = windowBox(canvas.nextElementSibling).y;
    await chart.set({ view: { y: -150 } });
    expect(windowBox(canvas.nextElementSibling).y).to.be.above(before);
    expect(context.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)).to.equal(false);
  });
});

describe("<space-tree> with the page's own cards", () => {
  it('draws nothing behind a card with node-shape="none", selected or not', async () => {
    const chart = await open({ data: flat(2), inside: CARD, nodeShape: 'none', selected: ['n0'] });
    const { x, y } = chart.box('n0');
    const corner = () =>
      chart
        .query('.picture')
        .getContext('2d')
        .getImageData(x + 1, y + 1 - chart.query('.view').offsetTop, 3, 3)
        .data.some(Boolean);
    expect(corner()).to.equal(false);
    await chart.set({ nodeShape: undefined });
    expect(corner()).to.equal(true);
  });

  it('draws no dot in a radial graph with node-shape="none", and centres the label on its place', async () => {
    const chart = await mount('radial-graph', { data: flat(3), inside: CARD });
    const dots = () => chart.el.toSVG().match(/<(?:rect|path)[^>]* fill="(?!none)/g).length;
    const before = dots();
    await chart.set({ nodeShape: 'none' });
    const [x] = middle(windowBox(chart.el.querySelector('#n1')));
    expect([before - dots(), Math.abs(x - chart.point('n1')[0]) < 1.5]).to.eql([4, true]);
  });

  it('moves the card itself in a drag, and puts it back on Escape', async () => {
    const chart = await open({ data: flat(2), inside: CARD, nodeShape: 'none', editable: true });
    const card = chart.el.querySelector('#n0');
    const [before, [x, y]] = [windowBox(card), chart.point('n0')];
    await chart.do(['move', x, y], ['down'], ['move', x + 50, y + 40], ['move', x + 100, y + 80]);
    expect(windowBox(card).x).to.be.closeTo(x + 112, 2);
    expect(card.parentElement.dataset.state).to.include('dragged');
    await chart.press('Escape');
    await chart.do(['up']);
    expect([windowBox(card), card.parentElement.dataset.state.includes('dragged')]).to.eql([before, false]);
  });

  it('does not jump as live labels come into view, and draws text where the page stops filling them', async () => {
    const chart = await open({ data: null, expandMode: 'manual' });
    const fill = async ({ detail: { nodes } }) => {
      await frame();
      chart.el.innerHTML = nodes
        .map(({ id }) => `<div slot="label:${id}" style="width:90px;height:60px">${id}</div>`)
        .join('');
    };
    chart.el.addEventListener('visible-change', fill);
    await chart.set({ data: flat(40) });
    const heights = () => new Set(chart.el.visibleNodes({ scope: 'all' }).map(({ height }) => Math.round(height)));
    await until(() => heights().size === 1 && chart.el.children.length && chart.el.children.length < 16);
    await chart.el.settled;
    const placeOf = () => chart.el.visibleNodes({ scope: 'all' }).at(-1).y - chart.el.view.y;
    const before = placeOf();
    for (const y of [-200, -400, -600]) {
      await chart.set({ view: { y } });
      expect(placeOf()).to.be.closeTo(before, 0.5);
    }
    chart.el.removeEventListener('visible-change', fill);
    await chart.set({ view: { y: 300 } });
    await chart.el.settled;
    expect(chart.el.visibleNodes().filter(({ text }) => !text)).to.eql([]);
    expect(heights().size).to.equal(2);
  });
});

describe('<space-tree> edits several nodes at once', () => {
  const editing = (selected) =>
    open({ data: COMPANY, editable: true, editActions: 'move remove', selection: 'multiple', selected });
  const drag = (chart, id, [x, y]) =>
    chart.do(['move', ...chart.point(id)], ['down'], ['move', x - 9, y], ['move', x, y], ['up']);
  const BEFORE = 'r(a(a0 a1 a2) b(b0 b1) c(c0))';

  function expectOneStep(chart, after) {
    const { el } = chart;
    const seen = [outline(el.root), el.undo() && outline(el.root), el.canUndo, el.redo() && outline(el.root)];
    expect(seen).to.eql([after, BEFORE, false, after]);
  }

  it('takes the selection along in a drag, with its branches whole and in the order of the tree', async () => {
    const chart = await editing(['b0', 'b', 'a2', 'a0']);
    await drag(chart, 'a2', chart.point('c0'));
    expectOneStep(chart, 'r(a(a1) c(c0(a0 a2 b(b0 b1))))');
  });

  it('puts them together between two siblings', async () => {
    const chart = await editing(['a0', 'c0']);
    const [x, y] = chart.point('a2');
    await drag(chart, 'a0', [x, Math.round(y - chart.box('a2').height * 0.4)]);
    expectOneStep(chart, 'r(a(a1 a0 c0 a2) b(b0 b1) c)');
  });

  it('drags a card that is not selected alone', async () => {
    const chart = await editing(['a0', 'a1']);
    await drag(chart, 'b0', chart.point('c'));
    expectOneStep(chart, 'r(a(a0 a1 a2) b(b1) c(c0 b0))');
  });

  it('moves none if a listener stops one', async () => {
    const chart = await editing(['a0', 'a1']);
    chart.el.addEventListener('node-move', (event) => event.detail.node.id === 'a1' && event.preventDefault());
    await drag(chart, 'a0', chart.point('c'));
    expect([outline(chart.el.root), chart.el.canUndo, chart.heard('data-change')]).to.eql([BEFORE, false, []]);
    expect(chart.heard('node-move').map(({ node, parent }) => node.id + parent.id)).to.eql(['a0c', 'a1c', 'a0a']);
  });

  for (const [keys, after] of [
    [['Delete'], 'r(b(b1) c(c0))'],
    [['Shift+Delete'], 'r(a0 a2 b(b1) c(c0))'],
    [['Control+x', 'End', 'Control+v'], 'r(b(b1) c(c0(a(a0 a1 a2) b0)))'],
  ])
    it(`takes the selection along with ${keys.join(', ')}`, async () => {
      const chart = await editing(['a', 'a1', 'b0']);
      await chart.tabIn();
      await chart.press('ArrowDown', ...keys);
      expectOneStep(chart, after);
    });

  it('deletes what a box has selected, and not the card that was clicked before', async () => {
    const chart = await editing([]);
    await chart.click('r');
    await chart.do(['keyDown', 'Control']);
    await chart.click('c0');
    await chart.do(['keyUp', 'Control']);
    const [[x, top], [, bottom]] = ['a0', 'a1'].map((id) => chart.point(id));
    const sweep = [['move', x + 80, top], ['down'], ['move', x + 40, bottom], ['move', x, bottom], ['up']];
    await chart.do(['keyDown', 'Shift'], ...sweep, ['keyUp', 'Shift']);
    await chart.press('Delete');
    expectOneStep(chart, 'r(a(a2) b(b0 b1) c(c0))');
  });

  it('makes a transaction one step of undo', async () => {
    const chart = await editing([]);
    const { el } = chart;
    el.transaction(() => {
      el.insertNode({ id: 'd' }, 'r');
      el.moveNode('a', 'd');
      expect(el.undo()).to.equal(false);
      el.removeNode('a', { keepChildren: true });
    });
    expectOneStep(chart, 'r(b(b0 b1) c(c0) d(a0 a1 a2))');
  });
});
