import { expect } from '@open-wc/testing';
import { flat, food } from '../harness.js';

const YEARS = [
  'year,region,shop,kind,sales,staff',
  ...[2023, 2024].flatMap((year) =>
    ['North,Oslo,big,5,1', 'North,Oulu,small,3,7', 'South,Faro,big,4,2', 'South,Rome,small,9,3'].map(
      (row) => `${year},${row}${year % 10}`,
    ),
  ),
].join('\n');

/** The same nodes in the same colours, each within a px. */
function expectAlike(chart, other) {
  const [own, others] = [chart, other].map(({ el }) => el.visibleNodes());
  const looks = (nodes) => nodes.map(({ node, more, color, text }) => [node.id, more?.count, color, text]);
  expect(looks(own)).to.eql(looks(others));
  own.forEach((mark, index) =>
    ['x', 'y', 'width'].forEach((name) => expect(mark[name]).to.be.closeTo(others[index][name], 1)),
  );
}

export function savedState({ tag, open, once }) {
  it('restores what the user has done in a fresh element, whose data comes later', async () => {
    const options = { colorField: 'kind', selection: 'multiple', withControls: true };
    const chart = await open(options);
    const heard = [];
    chart.el.addEventListener('state-change', ({ detail }) => heard.push(detail.state));
    await chart.click(chart.query('.legend [title=hot]'));
    // The angles of a radial graph go by the way that its user has come.
    if (tag !== 'radial-graph') await chart.click('fruit');
    await chart.set({ query: 'l', selected: ['lime'] });
    await chart.el.zoomBy(1.4);
    await chart.do(['move', 990, 790]);
    const link = JSON.stringify(chart.el.state);
    expect([heard.at(-1), link.length < 400]).to.eql([JSON.parse(link), true]);

    const fresh = await open({ ...options, data: null, state: JSON.parse(link) });
    fresh.el.addEventListener('state-change', () => heard.push('restored'));
    expect(fresh.el.state).to.eql(JSON.parse(link));
    await fresh.set({ data: food() });
    expectAlike(fresh, chart);
    expect([fresh.el.state, heard.includes('restored')]).to.eql([JSON.parse(link), false]);
  });

  it('goes to the nearest ancestor of a node that has gone', async () => {
    const options = tag === 'space-tree' ? { expandMode: 'manual', levels: 1 } : {};
    const chart = await open(options);
    await chart.el.goTo('citrus');
    const data = food();
    const fruit = data.children.find(({ id }) => id === 'fruit');
    fruit.children = fruit.children.filter(({ id }) => id !== 'citrus');
    const later = await open({ ...options, data, state: chart.el.state });
    expect([later.el.current, later.ids.includes(fruit.children[0].id)]).to.eql(['fruit', true]);
  });

  // This text is in people's links, so it is never edited.
  it('opens a state of version 1', async () => {
    const state = '{"version":1,"current":"fruit","query":"li","selected":["lime"],"hiddenCategories":["hot"]}';
    const { el } = await open({ state, colorField: 'kind', selection: 'single' });
    expect([el.current, el.query, el.selected, el.hiddenCategories]).to.eql(['fruit', 'li', ['lime'], ['hot']]);
  });

  it('goes back to an earlier state, and with null to the first picture', async () => {
    const chart = await open();
    const first = chart.picture;
    await chart.el.goTo('veg');
    const { state } = chart.el;
    await chart.set({ current: 'citrus', query: 'lime', selected: ['lime'] });
    await chart.set({ state });
    expect([chart.el.current, chart.el.query, chart.el.selected]).to.eql(['veg', '', []]);
    await chart.set({ state: null });
    expect(tag === 'radial-graph' ? chart.el.current : chart.picture).to.eql(tag === 'radial-graph' ? 'food' : first);
  });

  it('restores what it can of a damaged state, and reaches no other option', async () => {
    const junk = [null, 7, 'x', [[]], [[null, {}]], { a: 1 }, [1e308, -1e308, 1e308], [0, 0, -1]];
    const parts =
      'current path above more view selected hiddenCategories reading colors expanded closed unfolded pinned anchor growth rootId collapsed hiddenKinds';
    const chart = await open();
    for (const value of junk) {
      await chart.set({
        state: { version: 99, ...Object.fromEntries(parts.split(' ').map((name) => [name, value])), query: 'lee' },
      });
      expect([chart.el.query, chart.ids.length > 0, chart.problems], JSON.stringify(value)).to.eql(['lee', true, []]);
    }
    await chart.set({
      state: {
        current: 'gone',
        selected: ['gone', 'leek'],
        view: [-1, -1, 3],
        reading: { src: '/x', maxNodes: 1, innerHTML: 'x' },
      },
    });
    const { current, selected, view, src, innerHTML } = chart.el;
    expect([current, selected, view.k, src, innerHTML, chart.problems]).to.eql([
      'food',
      ['leek'],
      1,
      undefined,
      '',
      [],
    ]);
    await chart.set({ state: '{"current": "ve' });
    expect([chart.el.selected, chart.problems.map(({ code }) => code)]).to.eql([['leek'], ['invalid-option']]);
  });

  it('carries the colours of a chart whose data has changed, and only then', async () => {
    const chart = await open();
    expect(chart.el.state).to.eql({ version: 1 });
    const data = { ...food(), children: food().children.reverse() };
    await chart.set({ data });
    const colors = ({ el }) => Object.fromEntries(el.visibleNodes().map(({ node, color }) => [node.id, color]));
    const [plain, restored] = [await open({ data }), await open({ data, state: chart.el.state })];
    expect([colors(restored), colors(plain).lime === colors(chart).lime]).to.eql([colors(chart), false]);
    await chart.set({ state: plain.el.state });
    expect(colors(chart)).to.eql(colors(plain));
  });

  once('has the period and the reading that the user has chosen', async () => {
    const options = {
      data: YEARS,
      groupBy: 'region,shop',
      periodField: 'year',
      withReading: true,
      valueField: 'sales',
    };
    const chart = await open({ ...options, period: 2023 });
    await chart.set({
      state: { ...chart.el.state, reading: { valueField: 'staff', groupBy: 'kind,shop' }, current: 'big' },
    });
    const fresh = await open({ ...options, state: JSON.stringify(chart.el.state) });
    expect([fresh.el.period, fresh.el.current, fresh.el.getNode('big').value]).to.eql(['2023', 'big', 13 + 23]);
    for (const period of [[], '1850']) {
      const { el, problems } = await open({ ...options, period: 2023, state: { period, current: 'North' } });
      expect([el.period, el.current, problems]).to.eql(['2023', 'North', []]);
    }
    await fresh.set({ state: { version: 1 } });
    expect([fresh.el.groupBy, fresh.el.root.value]).to.eql(['region,shop', 21]);
  });

  it('loads the way to a node of a lazy tree', async () => {
    const serve = async (options) => {
      const chart = await open({ data: null, levels: 1, ...options });
      chart.el.addEventListener('node-request', ({ detail: { node, respondWith } }) =>
        respondWith(
          [1, 2].map((number) => ({ id: `${node.id}.${number}`, value: 1, hasChildren: node.id.length < 7 })),
        ),
      );
      await chart.set({ data: { id: 'r', hasChildren: true } });
      return chart;
    };
    const chart = await serve();
    await chart.el.goTo('r.2.1.2', { path: ['r', 'r.2', 'r.2.1'] });
    expect((await serve({ state: chart.el.state })).el.current).to.equal('r.2.1.2');
  });

  if (tag === 'space-tree')
    it('has the branches that were opened by hand, where the user has left them', async () => {
      const data = { id: 'top', children: [flat(70), food()] };
      const options = { data, expandMode: 'manual', levels: 1, maxChildren: 3 };
      const chart = await open(options);
      for (const id of ['r', 'more', 'food']) await chart.click(id);
      expectAlike(await open({ ...options, state: chart.el.state }), chart);
      await chart.el.expandAll();
      await chart.el.collapse('veg');
      expect([chart.el.state.closed, chart.el.state.expanded]).to.eql([['veg'], undefined]);
      expectAlike(await open({ ...options, state: chart.el.state }), chart);
    });

  if (tag === 'radial-graph')
    it('has the collapsed nodes', async () => {
      const chart = await open({ collapsed: ['fruit'] });
      expect((await open({ state: chart.el.state })).ids)
        .to.eql(chart.ids)
        .and.not.to.include('lime');
    });
}
