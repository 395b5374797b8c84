import { expect } from '@open-wc/testing';
import { drive, echo, overlap, svgTexts, until } from '../harness.js';

/** Generated. Data has no rows in 2022, and Web's api has two in 2023. */
export const COSTS = [
  'team,service,env,year,cost,hours',
  'Web,api,prod,2021,40,1',
  'Web,cdn,prod,2021,30,2',
  'Data,etl,prod,2021,50,4',
  'Data,lake,dev,2021,25,8',
  'Web,api,prod,2022,60,1',
  'Web,cdn,prod,2022,70,2',
  'Shop,till,prod,2022,45,4',
  'Web,api,prod,2023,100,1',
  'Web,api,dev,2023,20,2',
  'Web,cdn,prod,2023,10,4',
  'Data,etl,prod,2023,55,8',
  'Data,lake,dev,2023,35,16',
].join('\n');
const READING = { data: COSTS, groupBy: 'team,service', valueField: 'cost' };
const BY_YEAR = { ...READING, periodField: 'year' };
const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
const csvOf = ({ el }) => el.toCSV().replaceAll('\r\n', '\n').trim();

async function choose(chart, name, value) {
  const select = chart.query(`select[name=${name}]`);
  select.value = value;
  select.dispatchEvent(new Event('change'));
  await chart.el.settled;
}

export function rowsAndPeriods({ tag, open, once }) {
  const hasEdges = ['space-tree', 'radial-graph'].includes(tag);

  it('reads the rows that where and rowFilter choose, says so in an export, and saves all', async () => {
    const chart = await open(READING);
    chart.el.setAttribute('where', '{"env": "prod", "year": [2023]}');
    await chart.el.settled;
    expect([chart.el.root.value, chart.el.where]).to.eql([165, { env: 'prod', year: [2023] }]);
    await chart.set({ rowFilter: ({ cost }) => cost > 10 });
    expect(chart.ids.filter(Boolean)).to.eql(['Data', 'Data/etl', 'Web', 'Web/api']);
    expect(svgTexts(chart.el.toSVG())).to.include.members(['Only env: prod; year: 2023', 'Only some of the rows']);
    expect(csvOf(chart)).to.equal(COSTS);
    await chart.set({ where: { env: 'test' } });
    expect([chart.el.root, chart.messages, csvOf(chart)]).to.eql([null, 'Nothing passes the filter', COSTS]);
    await chart.set({ where: undefined, rowFilter: undefined });
    expect(chart.el.root.value).to.equal(540);
  });

  once('keeps its tree when a new function or object chooses the same rows', async () => {
    const chart = await open({ ...READING, where: { env: 'prod' }, rowFilter: () => true });
    const { root } = chart.el;
    chart.heard('data-load');
    await chart.set({ rowFilter: () => true });
    expect([chart.el.root === root, chart.heard('data-load')]).to.eql([true, []]);
  });

  it('keeps an edit through other choices of rows, and changes no other row', async () => {
    const chart = await open(READING);
    chart.el.updateNode('Shop/till', { cost: 46 });
    await chart.set({ periodField: 'year', where: { env: 'prod' } });
    chart.el.updateNode('Web/api', { cost: 101 });
    await chart.set({ period: 2021 });
    chart.el.removeNode('Data');
    await chart.set({ where: undefined, period: 2023, valueField: 'hours' });
    expect(chart.el.root.value).to.equal(31);
    await chart.set({ valueField: 'cost' });
    expect(chart.el.getNode('Web/api').value).to.equal(121);
    const edited = COSTS.replace(',45,', ',46,').replace(',100,', ',101,').replace('Data,etl,prod,2021,50,4\n', '');
    expect(csvOf(chart)).to.equal(edited);
    // A framework hands the rows back after each edit.
    chart.el.updateNode('Web/cdn', { cost: 11 });
    const { root } = chart.el;
    await chart.set({ data: chart.el.exportRows() });
    expect(chart.el.root === root).to.equal(true);
    await chart.set({ period: undefined, periodField: undefined });
    expect(chart.el.root.value).to.equal(540 + 3 - 50);
  });

  once('chooses from new data, and not from the edited rows before it', async () => {
    const chart = await open({ ...READING, where: { env: 'dev' } });
    chart.el.updateNode('Web/api', { cost: 21 });
    await chart.set({ data: COSTS.replace(',100,', ',1000,'), where: undefined });
    await chart.set({ where: { year: 2023, service: 'api' } });
    expect(chart.el.root.value).to.equal(1020);
  });

  it('has the legend switch the rows of a node one by one', async () => {
    const chart = await open({
      ...BY_YEAR,
      colorField: 'env',
      inside: '<template slot="tooltip">{{value}} {{sum.hours}} {{color}}</template>',
    });
    expect(chart.problems.map(({ code }) => code)).to.eql(['mixed-field']);
    await chart.hover('Web/api');
    expect(chart.tooltip).to.equal('120 3 dev, prod');
    await chart.click(chart.query('.legend [title=dev]'));
    await chart.hover('Web/api');
    expect(chart.tooltip).to.equal('100 1 prod');
    await chart.do(['move', 990, 790]);
    expect(chart.box('Web/api').color).to.equal(chart.box('Web/cdn').color);
    expect([chart.ids.includes('Data/lake'), chart.el.root.value]).to.eql([false, 220]);
  });

  once('chooses among the children that are loaded too', async () => {
    const body = '[{"id": "a", "env": "prod", "value": 2}, {"id": "b", "env": "dev", "value": 4}]';
    const chart = await open({
      data: { id: 'top', env: 'prod', hasChildren: true },
      where: { env: 'prod' },
      nodeSrc: echo({ body }),
    });
    expect([chart.el.root.value, chart.el.root.children.map(({ id }) => id)]).to.eql([2, ['a']]);
  });

  once('warns of a filter on a column in which the rows of a node disagree, and of no other', async () => {
    const chart = await open({ ...BY_YEAR, filter: ({ datum }) => datum.env === 'prod' });
    expect(chart.problems.map(({ code, message }) => `${code} ${message}`).join()).to.match(
      /^mixed-field .*"env".*"api".*where/,
    );
    await chart.set({ filter: ({ datum, value }) => datum.team === 'Web' && datum.cost > 5 && value > 5 });
    expect(chart.problems).to.eql([]);
  });

  once('calls renderLabel again when a sum that it used has changed', async () => {
    const renderLabel = (node, shown) =>
      Object.assign(document.createElement('b'), { textContent: shown.sum('hours') });
    const chart = await open({ ...BY_YEAR, renderLabel });
    chart.el.updateNode('Web/cdn', { hours: 100 });
    await chart.el.settled;
    expect(chart.box('Web').text).to.equal('103');
  });

  it('shows the last period, and follows the slider by mouse and keys', async () => {
    const chart = await open({ ...BY_YEAR, data: null, src: echo({ body: COSTS }) });
    expect([chart.el.periods, chart.el.period, chart.el.root.value]).to.eql([['2021', '2022', '2023'], '2023', 220]);
    chart.heard('data-load');
    const slider = chart.part('timeline').querySelector('input');
    await chart.click(slider);
    expect([chart.el.period, chart.el.root.value, slider.getAttribute('aria-valuetext')]).to.eql(['2022', 175, '2022']);
    slider.focus();
    await chart.press('Home');
    expect(svgTexts(chart.el.toSVG())).to.include('year: 2021');
    await chart.set({ period: 2023 });
    expect([slider.value, chart.heard('period-change'), chart.heard('data-load')]).to.eql([
      '2',
      [{ period: '2022' }, { period: '2021' }],
      [],
    ]);
    await chart.set({ withoutTimeline: true });
    expect(chart.part('timeline')).to.equal(null);
  });

  once.inChromium('follows a finger along the slider', async () => {
    const chart = await open(BY_YEAR);
    const { x, y, width, height } = chart.query('.timeline input').getBoundingClientRect();
    const touch = (type, ...at) => [
      'protocol',
      'Input.dispatchTouchEvent',
      { type, touchPoints: at.map((each) => ({ x: each, y: y + height / 2 })) },
    ];
    await drive(['protocol', 'Emulation.setTouchEmulationEnabled', { enabled: true }]);
    await chart.do(
      touch('touchStart', x + width - 8),
      touch('touchMove', x + width / 2),
      touch('touchMove', x + 4),
      touch('touchEnd'),
    );
    await drive(['protocol', 'Emulation.setTouchEmulationEnabled', { enabled: false }]);
    expect(chart.el.period).to.equal('2021');
  });

  once('plays from the first period to the last, and pauses', async () => {
    const chart = await open(BY_YEAR);
    const button = chart.query('.timeline button');
    await chart.click(button);
    expect([chart.el.period, button.title]).to.eql(['2021', 'Pause']);
    await until(() => button.title === 'Play');
    expect(chart.heard('period-change').map(({ period }) => period)).to.eql(['2021', '2022', '2023']);
    button.click();
    await chart.el.updateComplete;
    button.click();
    await chart.el.settled;
    expect([chart.el.period, button.title]).to.eql(['2021', 'Play']);
  });

  once("warns of a period that the page has set and the data lacks, but not of the user's", async () => {
    const chart = await open({ ...BY_YEAR, period: 1999 });
    expect([chart.el.period, chart.problems.map(({ code }) => code)]).to.eql(['2023', ['unknown-period']]);
    await chart.click(chart.query('.timeline input'));
    await chart.set({ where: { team: 'Data' } });
    expect([chart.el.period, chart.problems]).to.eql(['2023', []]);
  });

  it('keeps its colours from period to period, and a drill through one that lacks its node', async () => {
    const chart = await open({ ...BY_YEAR, period: 2021 });
    const colors = () => ['Web/api', 'Web/cdn'].map((id) => chart.box(id).color);
    const first = colors();
    await chart.set({ period: 2022 });
    expect(colors()).to.eql(first);
    await chart.set({ period: 2021, current: 'Data' });
    await chart.set({ period: 2022 });
    expect(chart.el.current).to.equal('');
    await chart.set({ period: 2023 });
    expect([chart.el.current, chart.heard('current-change').map(({ node }) => node.id)]).to.eql(['Data', ['', 'Data']]);
    await chart.set({ period: 2022 });
    await chart.el.goTo('Web');
    await chart.set({ period: 2023 });
    expect(chart.el.current).to.equal('Web');
  });

  if (!hasEdges && tag !== 'circlepack-chart')
    it('keeps siblings in their order when one outgrows the other', async () => {
      const chart = await open({ ...BY_YEAR, period: 2021, current: 'Web' });
      const order = () => {
        const [api, cdn] = ['Web/api', 'Web/cdn'].map((id) => chart.box(id));
        return api.arc ? api.arc.startAngle < cdn.arc.startAngle : [api.x < cdn.x, api.y < cdn.y];
      };
      const first = order();
      await chart.set({ period: 2022 });
      expect(order()).to.eql(first);
    });

  once('says that it sums over the years, and its chooser has periods, rows and baselines', async () => {
    const chart = await open({ data: COSTS });
    expect([chart.el.root.value, textOf(chart.part('reading'))]).to.eql([
      540,
      'cost by team › service, summed over year',
    ]);
    await chart.click(chart.part('reading'));
    await until(() => chart.query('.chooser select'));
    expect(chart.query('.chooser select, .chooser input').name).to.equal('periods');
    await choose(chart, 'periods', 'year');
    await choose(chart, 'baseline', 'period previous');
    await choose(chart, 'where', 'env');
    await choose(chart, 'whereCell', 'prod');
    expect([chart.el.root.value, chart.box('Web').baseline, textOf(chart.part('reading'))]).to.eql([
      165,
      130,
      'cost by team › service · Only env: prod',
    ]);
    await chart.click([...chart.el.shadowRoot.querySelectorAll('.chooser button')].at(-1));
    expect([chart.el.root.value, chart.el.changes, chart.part('timeline')]).to.eql([540, null, null]);
  });

  once('gives a new row an id that no other period has', async () => {
    const data = 'year,id,parent,name\n2023,1,,Top\n2023,3,1,Gone\n2024,1,,Top\n2024,2,1,Here';
    const { el } = await open({ data, periodField: 'year' });
    expect(el.insertNode({ name: 'New' }, '1').id).to.equal('4');
  });

  once('says that saved data is summed over its periods, until they are chosen again', async () => {
    const saved = (await open(BY_YEAR)).el.exportData();
    const chart = await open({ data: saved });
    expect([chart.el.root.value, chart.el.reading.hints[0].options]).to.eql([540, { periodField: 'year' }]);
    expect(textOf(chart.part('reading'))).to.contain('summed over year');
  });

  once('has room for the legend, the timeline and the caption at 360 px', async () => {
    const chart = await open({
      ...BY_YEAR,
      baselinePeriod: 'previous',
      withReading: true,
      around: '<div style="width:360px"><hr></div>',
    });
    const boxes = ['.view', '.legend', '.timeline', '.reading'].map((name) =>
      chart.query(name).getBoundingClientRect(),
    );
    for (const [index, box] of boxes.entries()) {
      expect(boxes.slice(0, index).some((other) => overlap(box, other))).to.equal(false);
      expect(box.right).to.be.at.most(360);
    }
  });

  if (hasEdges) return;
  const EQUALS = {
    name: 'Top',
    children: [9, 5, 5, 5, 5, 5, 5].map((value, index) => ({ id: `n${index}`, name: `N${index}`, value })),
  };
  const leavesOf = (chart) => chart.ids.filter((id) => /^n\d/.test(id));

  it('draws the largest few children, and opens the rest page by page', async () => {
    const chart = await open({ data: EQUALS, maxChildren: 3 });
    expect([leavesOf(chart), chart.box('more').more]).to.eql([['n0', 'n1', 'n2'], { count: 4, value: 20 }]);
    await chart.click('more');
    expect([leavesOf(chart), chart.box('more').more]).to.eql([['n3', 'n4', 'n5'], { count: 1, value: 5 }]);
    expect(chart.heading).to.contain('Top › 4 more');
    await chart.set({ maxChildren: undefined });
    expect(leavesOf(chart)).to.eql(['n3', 'n4', 'n5', 'n6']);
  });

  it('lets the keyboard reach a child beyond max-children without zooming', async () => {
    const chart = await open({ data: EQUALS, maxChildren: 3 });
    await chart.tabIn();
    await chart.press('End');
    expect([chart.focusedName, leavesOf(chart).length, chart.el.view.k]).to.eql(['N6', 7, 1]);
  });
}
