import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { expectLabelsApart, mount, overlap, svgTexts, uprightBox } from '../../base/test/harness.js';
import { edgesOf, graph, sized } from './graphs.js';

const chains = (...routes) =>
  routes.flatMap((route) =>
    route.split(' ').flatMap((target, step, names) => (step ? { source: names[step - 1], target } : [])),
  );
const SHOP = chains('shop lint log', 'shop test runner parser log');
const open = (options) => mount('radial-graph', { data: SHOP, highlight: 'paths', ...options });
const litEdges = ({ el }) => el.visibleEdges().filter(({ isHighlighted }) => isHighlighted);
const litOf = (chart) =>
  litEdges(chart)
    .map(({ source, target }) => `${source.label}>${target.label}`)
    .sort()
    .join(' ');
const drawn = (chart) => chart.ids.toSorted().join('');
const spoken = (chart) => chart.query('.spoken').textContent.trim();

/** Points at every other px of a course. */
const along = (points) =>
  points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 2);
    return Array.from({ length: count }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / count,
      y: from.y + ((to.y - from.y) * step) / count,
    }));
  });

function isUnder({ textBox: box, textAngle }, { x, y }) {
  const [dx, dy, angle] = [x - box.x - box.width / 2, y - box.y - box.height / 2, (textAngle * Math.PI) / 180];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Math.abs(dx * cos + dy * sin) < box.width / 2 && Math.abs(dy * cos - dx * sin) < box.height / 2;
}

/** Each node of the lit route has its whole name, and neither the route nor the tooltip lies on that. No name lies on the route. */
function expectReadableRoute(chart) {
  const edges = litEdges(chart);
  const marks = chart.el.visibleNodes();
  const names = [...new Set(edges.flatMap(({ source, target }) => [source, target]))].map((node) =>
    marks.find((mark) => mark.node === node),
  );
  expect(names.map(({ text }) => text)).to.eql(names.map(({ node }) => node.label));
  const points = edges.flatMap((edge) => along(edge.points));
  expect(
    marks.filter((mark) => mark.textBox && points.some((point) => isUnder(mark, point))).map(({ text }) => text),
  ).to.eql([]);
  expectLabelsApart(marks.filter(({ text }) => text));
  if (!chart.tooltip) return;
  const [tooltip, own] = [chart.part('tooltip'), chart.el].map((element) => element.getBoundingClientRect());
  const box = { x: tooltip.x - own.x, y: tooltip.y - own.y, width: tooltip.width, height: tooltip.height };
  expect(names.filter((mark) => overlap(uprightBox(mark), box)).map(({ text }) => text)).to.eql([]);
}

describe('<radial-graph>, routes', () => {
  it('goes with the links, and gives the chain in words', async () => {
    const chart = await open();
    await chart.hover('parser');
    expect(litOf(chart)).to.equal('runner>parser shop>test test>runner');
    expect(chart.tooltip).to.contain('shop → test → runner → parser');
    expectReadableRoute(chart);
    await chart.set({ undirected: true });
    await chart.hover('parser');
    expect(litOf(chart)).to.equal('lint>log parser>log runner>parser shop>lint shop>test test>runner');
    expect(chart.tooltip).to.match(/Links: 2 shop – .* \(1 of 2 routes\)$/);
  });

  it('shows and says that a way is no chain', async () => {
    const chart = await open({ current: 'lint', selected: ['parser'] });
    expect([litOf(chart), chart.el.toSVG().includes('stroke-dasharray')]).to.eql(['lint>log parser>log', true]);
    await chart.hover('parser');
    expect(chart.tooltip).to.match(/No chain.*lint → log ← parser/);
    await chart.set({ selected: ['log'] });
    expect(chart.el.toSVG()).not.to.contain('stroke-dasharray');
  });

  it('draws the nodes of a hovered route that lie beyond levels', async () => {
    const chart = await open({ data: chains('a b c d e f g', 'g a'), current: 'a', levels: 1 });
    expect(drawn(chart)).to.equal('abg');
    await chart.hover('g');
    expect([drawn(chart), litOf(chart)]).to.eql(['abcdefg', 'a>b b>c c>d d>e e>f f>g']);
    expectReadableRoute(chart);
    await chart.do(['move', 950, 700]);
    expect(drawn(chart)).to.equal('abg');
  });

  it('shows the way to a match, and stays on its centre', async () => {
    const chart = await open({ data: chains('app a b c d deep', 'app x y deeper'), levels: 1, withControls: true });
    await chart.click(chart.query('[type=search]'));
    await chart.press(...'deep');
    expect(litOf(chart)).to.equal('a>b app>a b>c c>d d>deep');
    await chart.press('Enter', 'Enter');
    expect([chart.el.current, litOf(chart), spoken(chart)]).to.eql([
      'app',
      'app>x x>y y>deeper',
      'app → x → y → deeper',
    ]);
    expect(chart.messages).to.equal('app → x → y → deeper');
    expectReadableRoute(chart);
    await chart.set({ query: '' });
    expect(chart.ids.length).to.equal(3);
  });

  for (const [width, height] of [
    [800, 480],
    [360, 480],
  ])
    it(`keeps routes readable in a dense graph at ${width} px`, async () => {
      const chart = await open({
        data: null,
        src: '/stories/data/flare-dependencies.json',
        current: '246',
        ...sized(width, height),
      });
      const ends = chart.ids.filter((id) => [1, 2].includes(chart.el.paths(246, id).length) && id !== '246');
      for (const id of ends.filter((_, index) => index % 9 === 0)) {
        await chart.hover(id);
        expectReadableRoute(chart);
        await chart.do(['move', 950, 700]);
        await chart.set({ selected: [id] });
        expectReadableRoute(chart);
        await chart.set({ selected: [] });
      }
    });

  it('keeps the chain to a match through a filter', async () => {
    const chart = await open({
      data: chains('shop lint log', 'shop a b c parser log'),
      query: 'parser',
      queryMode: 'filter',
    });
    expect(litOf(chart)).to.equal('a>b b>c c>parser shop>a');
  });

  it('answers paths() by the links that pass, and warns of an unknown id', async () => {
    const chart = await open({ edgeFilter: ({ source }) => source.id !== 'lint', levels: 1 });
    expect(chart.el.paths('shop', 'log').map((path) => path.map(({ id }) => id).join())).to.eql([
      'shop,test,runner,parser,log',
    ]);
    expect([chart.el.paths('log', 'shop'), chart.el.paths('shop', 'nobody')]).to.eql([[], []]);
    expect(chart.problems.map(({ code }) => code)).to.eql(['unknown-id']);
  });
});

describe('<radial-graph>, cycles', () => {
  it('keeps them lit, also beyond levels, and names them', async () => {
    const chart = await open({ data: graph('ab bc cd db ae ef fe ag'), highlight: 'neighbors', levels: 1 });
    await chart.set({ highlight: 'cycles' });
    expect(edgesOf(chart, ({ isHighlighted }) => isHighlighted)).to.equal('bc cd db ef fe');
    expect([spoken(chart), chart.messages]).to.eql(['Cycles: 2', 'Cycles: 2 b, c, de, f']);
    await chart.tabIn();
    await chart.press('b');
    expect(chart.focusedItem.textContent).to.contain('In a cycle with c, d');
    await chart.set({ undirected: true });
    expect(chart.el.cycles().map((group) => group.map(({ id }) => id).join(''))).to.eql(['bcd']);
    await chart.set({ data: graph('ab') });
    expect(chart.messages).to.equal('No cycles');
  });
});

describe('<radial-graph>, collapsing', () => {
  const collapsible = (options) => open({ data: graph('ab ac bd cd be ef'), highlight: 'neighbors', ...options });

  it('hides what is reached only through a node, through new data too', async () => {
    const chart = await collapsible();
    await chart.el.collapse('b');
    expect([drawn(chart), chart.el.collapsed, chart.messages]).to.eql(['abcd', ['b'], '']);
    expect(svgTexts(chart.el.toSVG())).to.include('+2');
    await chart.set({ data: graph('ab ac be cg') });
    expect(drawn(chart)).to.equal('abcg');
    await chart.el.expand('b');
    expect([drawn(chart), chart.el.collapsed]).to.eql(['abceg', []]);
  });

  it('collapses by the button beside a node or with Alt, and expands by a click', async () => {
    const chart = await collapsible();
    const [[x, y], [cx, cy]] = ['b', 'a'].map((id) => chart.point(id));
    const angle = Math.atan2(y - cy, x - cx);
    // The button is on one of the outer diagonals.
    for (const turn of [0.9, -0.9]) {
      if (chart.el.collapsed.length) break;
      await chart.hover('b');
      await chart.do(
        ['move', Math.round(x + 14 * Math.cos(angle + turn)), Math.round(y + 14 * Math.sin(angle + turn))],
        ['down'],
        ['up'],
      );
    }
    expect([drawn(chart), chart.el.current]).to.eql(['abcd', 'a']);
    await chart.click('b');
    expect([drawn(chart), chart.el.current]).to.eql(['abcdef', 'a']);
    await chart.do(['keyDown', 'Alt'], ['move', ...chart.point('e')], ['down'], ['up'], ['keyUp', 'Alt']);
    expect(chart.el.collapsed).to.eql(['e']);
  });

  it('collapses and expands by keys, unless a listener objects', async () => {
    const chart = await collapsible();
    await chart.tabIn();
    await chart.press('b', 'ArrowLeft');
    expect([drawn(chart), spoken(chart), chart.focusedItem.ariaExpanded]).to.eql([
      'abcd',
      'Collapsed, with 2 hidden',
      'false',
    ]);
    await chart.press('ArrowRight');
    expect([drawn(chart), chart.el.current]).to.eql(['abcdef', 'a']);
    chart.el.addEventListener('node-toggle', (event) => event.preventDefault());
    await chart.press('ArrowLeft');
    expect(chart.el.collapsed).to.eql([]);
  });
});

describe('<radial-graph>, packages and DOT', () => {
  const data = {
    lockfileVersion: 3,
    packages: {
      '': { name: 'app', version: '1.0.0', dependencies: { log: '*', ms: '*' }, devDependencies: { test: '*' } },
      'node_modules/log': { version: '2.0.0' },
      'node_modules/ms': { version: '2.1.3' },
      'node_modules/test': { version: '3.0.0', dependencies: { log: '*', ms: '*' } },
      'node_modules/test/node_modules/log': { version: '1.5.0' },
    },
  };
  const textsOf = ({ el }) =>
    el
      .visibleNodes()
      .map(({ text }) => text)
      .sort()
      .join(' ');

  it('tells versions apart, and switches a kind of link off with what only it needs', async () => {
    const chart = await open({ data, highlight: 'neighbors', selected: ['log@1.5.0'] });
    expect([textsOf(chart), chart.el.selected]).to.eql(['app log@1.5.0 log@2.0.0 ms test', ['app/test/log']]);
    await chart.hover('app/ms');
    expect(chart.tooltip).to.contain('ms 2.1.3');
    const [prod, dev] = chart.part('legend').querySelectorAll('button');
    await chart.click(dev);
    expect([prod.textContent.trim(), textsOf(chart), chart.messages]).to.eql(['prod', 'app log@2.0.0 ms', '']);
    expect(svgTexts(chart.el.toSVG())).to.include('Without dev links');
  });

  it('has arrows unless the page says none', async () => {
    const chart = await open({ data });
    const withDefault = chart.el.toSVG();
    await chart.set({ arrows: 'none' });
    expect(chart.el.toSVG()).not.to.equal(withDefault);
    await chart.set({ arrows: 'end' });
    expect(chart.el.toSVG()).to.equal(withDefault);
  });

  it('reads DOT that is set as text, with the labels of its links', async () => {
    const chart = await open({ data: 'graph { a -- b [label=knows]; c -- b }', follow: 'out' });
    expect([chart.el.reading.format, chart.el.current, drawn(chart)]).to.eql(['dot', 'b', 'abc']);
    expect(chart.el.visibleEdges().map(({ text }) => text)).to.have.members(['knows', null]);
    await chart.hover('b');
    expect(chart.tooltip).to.equal('b Links: 2');
  });
});

describe('<radial-graph>, in little room', () => {
  it('keeps a name off the arrowheads at its dot', async () => {
    const chart = await open({ data: chains('Hub A Hub'), arrows: 'end', nodeRadius: 16 });
    const heads = chart.el.visibleEdges().flatMap(({ points }) => along(points).slice(-4));
    expect(chart.el.visibleNodes().filter((mark) => heads.some((point) => isUnder(mark, point)))).to.eql([]);
  });

  for (const [width, height] of [
    [800, 480],
    [245, 220],
  ])
    it(`keeps links inside ${width} × ${height}, and names off dots`, async () => {
      let seed = 7;
      const random = (count) => (seed = (seed * 16807) % 2147483647) % count;
      const data = Array.from({ length: 600 }, (_, index) => ({
        source: `node ${random(Math.min(300, index + 1))}`,
        target: `node ${(index + 1) % 300}`,
      }));
      const chart = await open({ data, withoutBreadcrumb: true, withoutReading: true, ...sized(width, height) });
      const isOutside = ({ x, y }) => x < 0 || y < 0 || x > width || y > height;
      const links = chart.el.visibleEdges().filter(({ source, target }) => source !== target);
      expect(links.filter(({ points }) => points.some(isOutside)).length).to.equal(0);
      const marks = chart.el.visibleNodes();
      const dots = marks.map(({ x, y, width: size }) => ({ x: x + size / 2, y: y + size / 2 }));
      expect(
        marks.filter((mark) => mark.textBox && dots.some((dot) => isUnder(mark, dot))).map(({ text }) => text),
      ).to.eql([]);
    });
});
