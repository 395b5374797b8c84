import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { food, mount, until } from '../../base/test/harness.js';
import { edgesOf, graph } from './graphs.js';

const DIAMOND = 'ab ac bd cd de';
const open = (options) => mount('radial-graph', { data: graph(DIAMOND), follow: 'out', ...options });
const litOf = (chart) => edgesOf(chart, ({ isHighlighted }) => isHighlighted);
const drawn = (chart) => chart.ids.toSorted().join('');
const without = (name) => (node) => node.id !== name;
const crumbsOf = (chart) => [...chart.part('breadcrumb').querySelectorAll('li')].map((step) => step.textContent.trim());
const PARTS = `<style>
  radial-graph::part(node via) { fill: rgb(1 1 1) }
  radial-graph::part(edge upstream) { stroke: rgb(2 2 2) }
  radial-graph::part(edge downstream) { stroke: rgb(3 3 3) }
</style><hr>`;

describe('<radial-graph>, highlighting', () => {
  for (const [highlight, id, lit, heard] of [
    ['neighbors', 'c', 'ac cd', 'Links from a, Links to d'],
    ['paths', 'e', DIAMOND, 'Reached through d, b, c, a'],
    ['paths', 'b', 'ab', 'Reached through a'],
    ['upstream', 'd', 'ab ac bd cd', 'Upstream: b, c, a'],
    ['downstream', 'b', 'bd de', 'Downstream: d, e'],
  ]) {
    it(`brings forward the ${highlight} of ${id} by hover, selection and keys`, async () => {
      const chart = await open({ highlight, selection: 'single' });
      expect(litOf(chart)).to.equal('');
      await chart.hover(id);
      expect(litOf(chart)).to.equal(lit);
      await chart.do(['move', 950, 700]);
      expect(litOf(chart)).to.equal('');
      await chart.set({ selected: [id] });
      expect(litOf(chart)).to.equal(lit);
      await chart.set({ selected: [] });
      await chart.tabIn();
      await chart.press(id);
      expect([litOf(chart), chart.focusedItem.textContent.trim().endsWith(heard)]).to.eql([lit, true]);
    });
  }

  it('takes no longer route for a shortest one, whichever way links are followed', async () => {
    const chart = await open({ data: graph('ab ac bc cd ed ae'), highlight: 'paths', selected: ['d'] });
    expect(litOf(chart)).to.equal('ac ae cd ed');
    await chart.set({ follow: 'in', current: 'd', selected: ['a'] });
    expect(litOf(chart)).to.equal('ac ae cd ed');
    await chart.set({ follow: 'both', current: 'b', selected: ['e'] });
    expect(litOf(chart)).to.equal('ab ae');
  });

  it('tells the two directions of a selection apart, in exports too', async () => {
    const chart = await open({ selected: ['d'], around: PARTS });
    const strokes = (level) => chart.el.toSVG().includes(`stroke="rgb(${level}, ${level}, ${level})"`);
    expect([strokes(2), strokes(3)]).to.eql([true, true]);
    await chart.set({ selected: ['e'] });
    expect([strokes(2), strokes(3)]).to.eql([true, false]);
  });

  it('lights all of a large branch, though it paints most of it together', async () => {
    const branch = (id) => ({ id, children: Array.from({ length: 2000 }, (_, index) => ({ id: id + index })) });
    const chart = await open({ data: { id: 'r', children: [...'ab'].map(branch) }, highlight: 'downstream' });
    await chart.hover('a');
    const lit = chart.el.visibleEdges().filter(({ isHighlighted }) => isHighlighted);
    expect([lit.length, lit.every(({ source }) => source.id === 'a')]).to.eql([2000, true]);
  });
});

describe('<radial-graph>, filtering a graph', () => {
  it('drops either twin, and keeps what the other leads to', async () => {
    const chart = await open({ filter: without('b') });
    expect([drawn(chart), edgesOf(chart)]).to.eql(['acde', 'ac cd de']);
    await chart.set({ filter: without('c') });
    expect([drawn(chart), edgesOf(chart)]).to.eql(['abde', 'ab bd de']);
    await chart.set({ filter: () => false });
    expect([drawn(chart), chart.el.current]).to.eql(['a', 'a']);
  });

  it('keeps every shortest route to a match, muted, and the centre', async () => {
    const chart = await open({ queryMode: 'filter', query: 'e', around: PARTS });
    const muted = () => chart.ids.filter((id) => chart.box(id).color === 'rgb(1, 1, 1)').sort();
    expect([edgesOf(chart), muted()]).to.eql([DIAMOND, ['b', 'c', 'd']]);
    await chart.click('c');
    expect([chart.el.current, edgesOf(chart), muted()]).to.eql(['c', 'cd de', ['d']]);
  });

  it('does the same for the legend', async () => {
    const nodes = [...'abcde'].map((id) => ({ id, kind: id === 'b' ? 'odd' : 'plain' }));
    const chart = await open({ data: { nodes, links: graph(DIAMOND) }, colorField: 'kind', hiddenCategories: ['odd'] });
    expect(edgesOf(chart)).to.equal('ac cd de');
  });

  it('neither draws nor follows a link that fails `edgeFilter`, in a graph or a tree', async () => {
    const chart = await open({ edgeFilter: ({ source, target }) => source.id + target.id !== 'ab' });
    expect([edgesOf(chart), chart.messages]).to.eql(['ac cd de', '1 not reachable from here b']);
    expect(chart.el.getNode('b').incoming).to.have.length(1);
    await chart.set({ data: food(), edgeFilter: ({ target }) => target.id !== 'citrus' });
    expect(['fruit', 'citrus', 'lime'].map((id) => chart.ids.includes(id))).to.eql([true, false, false]);
    await chart.set({ edgeFilter: undefined });
    expect(chart.ids).to.include('lime');
  });
});

describe("<radial-graph>'s trail", () => {
  it('is the breadcrumb and the way of Escape, while `up()` goes by the data', async () => {
    const chart = await open({ follow: 'both' });
    const { el } = chart;
    await chart.click('c');
    await chart.click('d');
    expect([el.trail, crumbsOf(chart)]).to.eql([
      ['a', 'c'],
      ['a', 'c', 'd'],
    ]);
    await chart.press('Escape');
    expect([el.trail, el.current]).to.eql([['a'], 'c']);
    el.goTo('d');
    await el.up();
    expect(crumbsOf(chart)).to.eql(['a', 'c', 'd', 'b']);
    await chart.click(chart.part('breadcrumb').querySelector('button'));
    expect([el.trail, el.current]).to.eql([[], 'a']);
  });

  it('starts where the page does, and loses what leaves the data', async () => {
    const chart = await open({ current: 'd', follow: 'both' });
    const { el } = chart;
    await chart.tabIn();
    await chart.press('Escape');
    expect([el.trail, el.current]).to.eql([[], 'd']);
    for (const id of 'bae') el.goTo(id);
    el.removeNode('b');
    expect(el.trail).to.eql(['d', 'a']);
    el.data = graph('xy');
    expect(el.trail).to.eql([]);
  });

  it('drops an answer that comes just after the user has gone on', async () => {
    const { el } = await open({ data: graph('ab ac'), requestMode: 'replace' });
    el.addEventListener('node-request', ({ detail: { node, respondWith } }) => {
      respondWith(graph(node.id === 'b' ? 'bx' : 'cy'));
      if (node.id === 'b') queueMicrotask(() => el.goTo('c'));
    });
    await el.goTo('b');
    expect([el.current, edgesOf({ el })]).to.eql(['c', 'cy']);
  });

  it('leads back to centres that a replaced graph no longer has', async () => {
    const next = { a: 'ab', b: 'bc', c: 'cd', d: 'de' };
    const chart = await open({ data: graph('ab'), requestMode: 'replace' });
    const { el } = chart;
    const moves = [];
    el.addEventListener('node-request', ({ detail }) => detail.respondWith(graph(next[detail.node.id])));
    el.addEventListener('current-change', ({ detail }) => moves.push(detail.previous.id + detail.node.id));
    for (const id of 'bcd') await chart.click(id);
    expect([crumbsOf(chart), el.getNode('c')]).to.eql([['a', 'b', 'c', 'd'], null]);
    await chart.press('Escape');
    await until(() => !el.getNode('e'));
    expect([el.trail, el.current, edgesOf(chart)]).to.eql([['a', 'b'], 'c', 'cd']);
    await el.goTo('a');
    expect([el.trail, edgesOf(chart), moves]).to.eql([[], 'ab', ['ab', 'bc', 'cd', 'dc', 'ca']]);
  });
});
