import { expect } from '@open-wc/testing';
import { flat, food, middle } from '../harness.js';

/** Filters, the legend and selection. */
export function dashboard({ tag, open, once }) {
  const entry = (chart, name) =>
    [...chart.part('legend').querySelectorAll('button')].find((each) => each.textContent.trim() === name);
  const clickWith = (chart, key, id) =>
    chart.do(['keyDown', key], ['move', ...chart.point(id)], ['down'], ['up'], ['keyUp', key]);
  const told = (chart) => chart.heard('selection-change').map(({ nodes }) => nodes.map(({ id }) => id).join());

  it('filters the picture, totals, tooltips, speech and export, and not the model', async () => {
    const chart = await open();
    const saved = chart.el.exportData();
    await chart.set({ filter: ({ datum }) => ['sour', 'hot'].includes(datum.kind) });
    expect(chart.ids).to.eql(['citrus', 'food', 'fruit', 'jalapeno', 'lemon', 'lime', 'veg']);
    expect(['food', 'fruit', 'lime'].map((id) => chart.box(id).value)).to.eql([66, 50, 20]);
    expect(chart.el.visibleNodes().every(({ folded }) => !folded)).to.equal(true);
    await chart.hover('jalapeno');
    expect(chart.tooltip).to.contain('100% of Vegetables');
    expect(chart.query('[role=tree]').textContent).to.contain('Fruit, 50, 75.8% of Food').and.not.to.contain('Bread');
    expect(chart.el.toSVG()).to.contain('Lemon').and.not.to.contain('Bread');
    expect([chart.el.root.value, chart.el.getNode('bread').value, chart.el.exportData()]).to.eql([150, 35, saved]);
    chart.el.updateNode('apple', { kind: 'sour' });
    await chart.el.settled;
    expect(chart.box('food').value).to.equal(91);
  });

  it('lets a parent pass alone only where there are edges', async () => {
    const chart = await open({ filter: ({ id }) => id === 'veg' || id === 'bread' });
    expect(chart.ids).to.eql(tag.endsWith('-chart') ? ['bread', 'food'] : ['bread', 'food', 'veg']);
  });

  it('filters by the query, over the fields that are named', async () => {
    const chart = await open({ queryMode: 'filter', query: 'citrus' });
    expect(chart.ids).to.eql(['citrus', 'food', 'fruit', 'lemon', 'lime']);
    await chart.set({ queryFields: 'name, kind', query: 'MILD' });
    expect(chart.ids).to.eql(['bread', 'food', 'leek', 'veg']);
  });

  it('says when nothing is left, with a way to clear it', async () => {
    const chart = await open({ filter: () => false, queryMode: 'filter', query: 'lime' });
    expect([chart.ids, chart.messages]).to.eql([[], 'Nothing passes the filter Show all']);
    await chart.click(chart.query('.message button'));
    expect([chart.ids.length, chart.el.query, chart.messages]).to.eql([10, '', '']);
  });

  once('shows everything, with a warning, if the filter throws', async () => {
    const chart = await open({ filter: ({ datum }) => datum.no.such });
    expect([chart.ids.length, chart.problems[0].message]).to.satisfy(
      ([count, message]) => count === 10 && message.startsWith('filter failed'),
    );
  });

  it('switches a category off and on, by click and by key, and keeps the place', async () => {
    const chart = await open({ colorField: 'kind', current: 'fruit' });
    await chart.click(entry(chart, 'sour'));
    expect([chart.el.current, chart.box('fruit').value, chart.box('lemon')]).to.eql(['fruit', 25, undefined]);
    expect([chart.el.hiddenCategories, entry(chart, 'sour').ariaPressed]).to.eql([['sour'], 'false']);
    await chart.press('Enter');
    expect([chart.el.current, chart.box('fruit').value]).to.eql(['fruit', 75]);
    expect(chart.heard('legend-toggle')).to.eql([true, false].map((hidden) => ({ category: 'sour', hidden })));
    chart.el.addEventListener('legend-toggle', (event) => event.preventDefault());
    await chart.press('Enter');
    expect(chart.el.hiddenCategories).to.eql([]);
  });

  it('leaves a place that is filtered away, and returns to it', async () => {
    const chart = await open({ colorField: 'kind', current: 'citrus' });
    await chart.set({ hiddenCategories: ['sour'] });
    expect(chart.el.current).to.equal('fruit');
    await chart.set({ hiddenCategories: [] });
    expect(chart.el.current).to.equal('citrus');
  });

  it('goes to the nearest ancestor of a node that is filtered out, and on when it can', async () => {
    const chart = await open({ filter: ({ id }) => id !== 'lime' });
    await chart.el.goTo('lime');
    expect([chart.el.current, chart.ids.includes('citrus')]).to.eql(['citrus', true]);
    await chart.set({ filter: undefined });
    chart.el.filter = ({ id }) => id !== 'leek';
    await chart.el.goTo('leek');
    expect(chart.heard('current-change').map(({ node }) => node.id)).to.eql(['citrus', 'lime', 'veg']);
  });

  once('turns the buttons off while nothing passes', async () => {
    const chart = await open({ withControls: true, filter: () => false });
    const enabled = () => chart.part('controls').querySelectorAll('button:enabled:not([popover] *)').length;
    expect(enabled()).to.equal(0);
    await chart.set({ filter: undefined });
    expect(enabled()).to.equal(4);
  });

  once('tells when one selected node leaves the data as another arrives', async () => {
    const chart = await open({ selection: 'multiple', selected: ['bread', 'cake'] });
    const data = food();
    data.children[2].id = 'cake';
    await chart.set({ data });
    expect(told(chart)).to.eql(['cake']);
  });

  it('brings the marks of a hovered category forward', async () => {
    const chart = await open({ colorField: 'kind' });
    const colors = () => ['lemon', 'leek'].map((id) => chart.box(id).color);
    const before = colors();
    await chart.do(['move', ...middle(entry(chart, 'sour').getBoundingClientRect()).map(Math.round)]);
    expect(colors().map((color, index) => color === before[index])).to.eql([true, false]);
    await chart.do(['move', 900, 700]);
    expect(colors()).to.eql(before);
  });

  once('folds many categories, and unfolds them without hiding the chart', async () => {
    const chart = await open({ data: flat(90), colorField: 'name', colorType: 'categories' });
    await chart.click(entry(chart, '78 more'));
    expect([!!entry(chart, 'n89'), chart.query('.view').offsetHeight > 340]).to.eql([true, true]);
  });

  it('selects by click, Ctrl and Shift, and only a plain click navigates', async () => {
    const chart = await open({ data: flat(5, (index) => 9 - index), selection: 'multiple' });
    await clickWith(chart, 'Control', 'n1');
    await clickWith(chart, 'Shift', 'n3');
    await clickWith(chart, 'Control', 'n2');
    expect([chart.el.current, chart.el.selected]).to.eql(['r', ['n1', 'n3']]);
    await chart.set({ selection: 'single' });
    await clickWith(chart, 'Control', 'n0');
    expect(told(chart)).to.eql(['n1', 'n1,n2,n3', 'n1,n3', 'n0']);
    await chart.set({ selected: [], data: food() });
    await chart.click('veg');
    expect([chart.el.current, chart.el.selected, told(chart)]).to.eql(['veg', ['veg'], ['veg']]);
  });

  it('selects by Space, and tells a screen reader', async () => {
    const chart = await open({ data: flat(3, (index) => 9 - index), selection: 'multiple' });
    await chart.tabIn();
    await chart.press('ArrowDown', ' ', 'ArrowDown', 'ArrowDown', ' ');
    const states = [...chart.el.shadowRoot.querySelectorAll('[role=treeitem]')].map((item) => item.ariaSelected);
    expect(states).to.eql(['false', 'true', 'false', 'true']);
    expect([chart.el.current, chart.query('[role=tree]').ariaMultiSelectable]).to.eql(['r', 'true']);
  });

  it('keeps the selection through new data, and styles it as a part', async () => {
    const around = `<style>${tag}::part(node selected) { fill: red }</style><hr>`;
    const chart = await open({ selection: 'multiple', selected: ['lime', 'bread'], around });
    const data = food();
    data.children.pop();
    await chart.set({ data });
    expect([chart.el.selected, chart.box('lime').color, told(chart)]).to.eql([['lime'], 'rgb(255, 0, 0)', ['lime']]);
  });

  it('shares selection and hidden categories in a group, with latecomers too', async () => {
    const options = { selection: 'multiple', colorField: 'kind', syncGroup: 'board', style: 'height:350px' };
    const [first, second] = [await open(options), await open(options)];
    await clickWith(first, 'Control', 'bread');
    await second.click(entry(second, 'sour'));
    const late = await open(options);
    for (const { el } of [first, second, late])
      expect([el.selected, el.hiddenCategories]).to.eql([['bread'], ['sour']]);
    expect(first.box('lemon')).to.equal(undefined);
  });
}
