import { expect } from '@open-wc/testing';
import { food, headingOf, svgTexts } from '../harness.js';

/** A chief with 3 heads, each with 4 staff. Pay falls with rank, but is no total. */
const staff = (columns) =>
  [
    ['Nr', 'Role', 'Boss', 'Salary'],
    ['k0', 'Chief', '', 9100],
    ...[1, 2, 3].flatMap((head) => [
      [`k${head}`, `Head ${'ABC'[head - 1]}`, 'k0', 7100 + head * 13],
      ...[1, 2, 3, 4].map((n) => [
        `k${head}${n}`,
        `Clerk ${'ABC'[head - 1]}${'wxyz'[n - 1]}`,
        `k${head}`,
        4100 + head * 70 + n,
      ]),
    ]),
  ]
    .map((row) => row.slice(0, columns))
    .join('\n');

const group = (name, leaves) => ({ id: name, name, children: leaves.map((leaf) => ({ id: leaf.name, ...leaf })) });

export function figures({ tag, open, once }) {
  const hasEdges = ['space-tree', 'radial-graph'].includes(tag);
  const footnotesOf = (chart) => svgTexts(chart.el.toSVG()).filter((text) => /^(?:Filtered|Only|Without)/.test(text));

  if (!hasEdges)
    for (const navigation of ['drill', 'zoom'])
      it(`heads the current node with its own figure, on screen and in an export, with navigation="${navigation}"`, async () => {
        const chart = await open({ data: food().children, navigation, excludeRoot: true });
        const figures = [];
        for (const [id, path, sum] of [
          ['', 'All', '150'],
          ['fruit', 'All › Fruit', '75'],
          ['bread', 'All › Bread', '35'],
          ['lime', 'All › Fruit › Citrus › Lime', '20'],
        ]) {
          await chart.el.goTo(id);
          expect(chart.heading).to.be.oneOf([path, `${path} ${sum}`]);
          expect(headingOf(chart.el.toSVG())).to.equal(chart.heading);
          figures.push(chart.heading !== path);
        }
        expect(figures).to.include(true);
      });

  once('keeps the current node and its whole figure where a heading is too long for an export', async () => {
    const name = 'A name that is far too long to stand beside its figure in so narrow a picture';
    const chart = await open({
      data: { name, children: [{ value: 1e6 }, { value: 234_567 }] },
      excludeRoot: true,
      style: 'width: 300px',
    });
    expect(headingOf(chart.el.toSVG())).to.match(/^A name.*… 1,234,567$/);
    await chart.set({
      data: {
        name,
        children: [
          group('Middle', [
            { name: 'End', value: 1 },
            { name: 'b', value: 2 },
          ]),
          {},
        ],
      },
    });
    await chart.el.goTo('End');
    expect(headingOf(chart.el.toSVG())).to.equal('… › Middle › End');
  });

  once('prints the figure of its heading once', async () => {
    const chart = await open({ data: food().children });
    dispatchEvent(new Event('beforeprint'));
    const printed = headingOf(chart.query('.paper').innerHTML);
    dispatchEvent(new Event('afterprint'));
    expect(printed).to.equal('All 150');
  });

  it('says in an export what is filtered', async () => {
    const chart = await open({ colorField: 'kind' });
    expect(footnotesOf(chart)).to.eql([]);
    await chart.set({ query: 'le', queryMode: 'filter', hiddenCategories: ['sweet', 'unknown'] });
    expect(footnotesOf(chart)).to.eql(['Filtered: 70 of 150 in all', 'Only matches of “le”', 'Without sweet']);
    await chart.set({ query: '', hiddenCategories: [], filter: ({ id }) => id !== 'bread' });
    expect(footnotesOf(chart)).to.eql(['Filtered: 115 of 150 in all']);
    await chart.set({ filter: () => true });
    expect(footnotesOf(chart)).to.eql([]);
  });

  it('counts the nodes below one after filters, for templates, functions and labels', async () => {
    const counts = {};
    const chart = await open({
      labelDetail: 'count',
      renderLabel: ({ id, label }, { count }) => ((counts[id] = count), label),
      inside: '<template slot="tooltip">{{label}} has {{count}}</template>',
    });
    await chart.hover('fruit');
    expect([counts.fruit, counts.bread, chart.tooltip]).to.eql([4, 0, 'Fruit has 4']);
    await chart.set({ filter: ({ id }) => id !== 'lime', renderLabel: undefined });
    expect([chart.box('fruit').detail, chart.box('bread').detail]).to.eql(['3', null]);
  });

  if (hasEdges) {
    it('gives the head count of a staff list, and not the number of its leaves', async () => {
      const chart = await open({ data: staff(3) });
      await chart.hover('k0');
      expect(chart.tooltip).to.equal('Chief 15 below');
      await chart.hover('k1');
      expect(chart.tooltip).to.equal('Chief / Head A 4 below');
      await chart.set({ valueField: 'none', parentValue: 'add' });
      expect(chart.tooltip).to.match(/^Chief \/ Head A 5 rows · 31.3% of Chief/);
    });

    it('shows a column that was only guessed to be the value nowhere, until an option asks for values', async () => {
      const chart = await open({ data: staff(4), withControls: true, query: 'Head' });
      const showsPay = async () => {
        await chart.hover('k1');
        const texts = [chart.el.shadowRoot.querySelector('.shell').textContent, ...svgTexts(chart.el.toSVG())];
        return /Salary|\d,\d{3}|%/.test(texts.join());
      };
      expect([await showsPay(), chart.el.getNode('k11').value]).to.eql([false, 4171]);
      const asking = [{ labelDetail: 'value' }, { valueField: 'Salary' }, { colorBy: 'value' }, { valueFormat: 'EUR' }];
      for (const options of [...asking, ...(tag === 'radial-graph' ? [{ nodeRadius: 'value' }] : [])]) {
        const before = Object.fromEntries(Object.keys(options).map((name) => [name, chart.el[name]]));
        await chart.set(options);
        expect(await showsPay(), Object.keys(options)[0]).to.equal(true);
        await chart.set(before);
      }
      chart.el.updateNode('k2', { Role: 'Head of all' });
      await chart.set({ labelField: 'Role' });
      expect(await showsPay(), 'after an edit').to.equal(false);
      const saved = await open({ data: JSON.stringify(chart.el.exportData()) });
      expect(saved.query('[role=tree]').textContent).to.contain('Chief, 15 below');
    });
  }

  it("marks a group's colour figure as a mean, and says what it is weighted by", async () => {
    const leaves = [
      { name: 'Up', sales: 200, change: '+100%' },
      { name: 'Down', sales: 100, change: '-50%' },
    ];
    const data = {
      name: 'Top',
      children: [
        group('Both', leaves),
        group('Rest', [
          { ...leaves[1], name: 'Other' },
          { name: 'Last', sales: 90, change: '1%' },
        ]),
      ],
    };
    const chart = await open({ data, valueField: 'sales', colorField: 'change', labelDetail: 'color' });
    await chart.hover('Both');
    expect([chart.box('Both').detail, chart.box('Up').detail]).to.eql(['mean +50%', '+100%']);
    expect(chart.tooltip).to.contain('change: +50% on average, weighted by sales');
  });

  once('says of both shares that they go by size, where there are losses', async () => {
    const data = [
      group('a', [
        { name: 'Gain', value: 30 },
        { name: 'Loss', value: -10 },
      ]),
      { name: 'b', value: 60 },
    ];
    const chart = await open({ data, negativeValues: 'magnitude' });
    await chart.hover('Gain');
    expect(chart.tooltip).to.equal('a / Gain 30 · 75% of a by size 30% of all by size');
  });

  once('writes all amounts in cents with two decimals', async () => {
    const chart = await open({
      data: group(
        'Top',
        [266_909.4, 107_977.57, 90_000].map((value, n) => ({ name: `n${n}`, value })),
      ),
    });
    expect(['n0', 'n1', 'n2'].map((id) => chart.box(id).detail)).to.eql(['266,909.40', '107,977.57', '90,000.00']);
  });

  it('gives fresh shares to a label function whose second parameter has a default', async () => {
    const data = (rest) =>
      group('Top', [
        { name: 'Same', value: 50 },
        { name: 'Rest', value: rest },
      ]);
    const renderLabel = (node, shown = {}) => Object.assign(document.createElement('b'), { textContent: shown.share });
    const chart = await open({ data: data(50), renderLabel });
    chart.el.updateNode('Rest', { value: 150 });
    await chart.el.settled;
    expect(chart.box('Same').text).to.equal('0.25');
  });
}
