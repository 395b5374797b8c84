import { expect } from '@open-wc/testing';
import { emulate, food, page } from '../harness.js';

const colorsOf = ({ el }) =>
  Object.fromEntries(el.visibleNodes().flatMap(({ node, color }) => (node.children.length ? [] : [[node.id, color]])));

export function labelsAndColors({ tag, open, once }) {
  const hasEdges = tag === 'space-tree' || tag === 'radial-graph';

  it('shows what label-detail names, after filters, on the canvas and in an export', async () => {
    const chart = await open({ style: 'height:700px' });
    expect(chart.box('lemon').detail).to.equal(hasEdges ? null : '30');
    await chart.set({ labelDetail: 'share overall', filter: ({ id }) => id !== 'bread' && id !== 'apple' });
    expect(chart.box('lemon').detail).to.equal('60% · 33.3%');
    expect(chart.el.toSVG()).to.match(/60%.*33\.3%/s);
    await chart.set({ labelDetail: 'color', colorField: 'kind' });
    expect(chart.box('lemon').detail).to.equal('sour');
    await chart.set({ labelDetail: (node, { value, own }) => `${node.id[0]} ${own}/${value}` });
    expect([chart.box('lemon').detail, chart.box('veg').detail]).to.eql(['l 30/30', 'v 0/40']);
    await chart.set({ labelDetail: 'none' });
    expect(chart.box('lemon').detail).to.equal(null);
    await chart.set({ labelDetail: 'percent' });
    expect(chart.problems[0].message).to.match(/label-detail must be.*"percent"/);
  });

  it('gives a group the mean of what a filter leaves of it', async () => {
    const data = 'g,n,size,change\nx,a,30,10\nx,b,10,-2\ny,c,10,-2\ny,d,10,-2';
    const chart = await open({ data, groupBy: 'g,n', valueField: 'size', colorField: 'change', labelDetail: 'color' });
    expect(chart.box('x').detail).to.equal('mean +7');
    await chart.set({ filter: ({ datum }) => datum.change < 0 });
    await chart.hover('y');
    expect([chart.box('x').detail, chart.tooltip.endsWith('change: -2 on average, weighted by size')]).to.eql([
      'mean -2',
      true,
    ]);
  });

  once('shows a loss as a loss', async () => {
    const data = {
      id: 'r',
      children: [
        { id: 'a', value: -1200 },
        { id: 'b', value: -800 },
      ],
    };
    const chart = await open({ data, valueFormat: 'EUR' });
    expect(chart.box('a').detail).to.equal('-€1,200');
  });

  once('gives functions and templates the numbers as drawn', async () => {
    const inside = '<template slot="label">{{value}} {{own}} {{overall}} {{color}}</template>';
    const renderTooltip = (node, shown) => `${node.value} ${shown.value} ${shown.share}`;
    const chart = await open({ inside, renderTooltip, colorField: 'kind' });
    await chart.set({ filter: ({ id }) => ['lime', 'apple', 'bread'].includes(id) });
    await chart.hover('fruit');
    expect([chart.tooltip, chart.box('lime').text]).to.eql(['75 45 0.5625', '20 20 25% sour']);
    await chart.set({
      renderLabel: (node, { overall }) => Object.assign(document.createElement('b'), { textContent: overall }),
    });
    await chart.set({ filter: ({ id }) => id === 'lime' });
    expect(chart.box('lime').text).to.equal('1');
  });

  once(
    'has a short path in the tooltip of a deep node, with its total, its own part and its share of all',
    async () => {
      let data = { id: 'end', value: 30, children: [{ id: 'leaf', value: 20 }] };
      for (let depth = 39; depth > 0; depth--) data = { id: `n${depth}`, children: [data] };
      const chart = await open({ data: { id: 'top', children: [data, { id: 'other', value: 90 }] }, current: 'end' });
      await chart.hover('end');
      expect(chart.tooltip).to.equal('top / … / n38 / n39 / end 30 · 100% of n39 10 of its own · 25% of all');
    },
  );

  once('adds up a search, counting a match below a match once', async () => {
    const chart = await open({ withControls: true, query: 'le' });
    // Lemon, Apple, and Vegetables with its Leek.
    expect(chart.el.matched).to.eql({ count: 4, value: 95, overall: 95 / 150 });
    expect(chart.query('.search').textContent.replace(/\s+/g, ' ').trim()).to.equal('4 found · 95 · 63.3%');
    chart.el.filter = ({ id }) => id !== 'leek';
    expect(chart.el.matched).to.eql({ count: 3, value: 71, overall: 71 / 126 });
    chart.el.query = '';
    expect(chart.el.matched).to.eql({ count: 0, value: 0, overall: 0 });
  });

  for (const options of [{}, { colorField: 'kind' }, { colorBy: 'label' }, { palette: 'viridis' }])
    it(`keeps colours through updates with ${JSON.stringify(options)}`, async () => {
      const chart = await open(options);
      const before = colorsOf(chart);
      const data = food();
      data.children[0].children[1].value = 150;
      data.children.unshift({ id: 'acorn', name: 'Acorn', value: 30, kind: 'bitter' });
      await chart.set({ data });
      const { acorn, ...others } = colorsOf(chart);
      expect(others).to.eql(before);
      expect(Object.values(before)).to.not.include(acorn);
      for (const id of ['acorn', 'fruit']) chart.el.removeNode(id);
      await chart.el.settled;
      expect(before).to.include(colorsOf(chart));
      await chart.set({ data: food() });
      expect(colorsOf(chart)).to.eql(before);
    });

  once('gives a node that has moved the colour of its new branch, and other data colours of its own', async () => {
    const chart = await open();
    chart.el.moveNode('bread', 'veg');
    await chart.el.settled;
    expect(chart.box('bread').color).to.equal(chart.box('leek').color);
    const data = 'name,value\nTea,1\nJam,2';
    await chart.set({ data });
    expect(colorsOf(chart)).to.eql(colorsOf(await open({ data })));
  });

  once('takes colours by name, for branches and for categories', async () => {
    const chart = await open();
    const { bread } = colorsOf(chart);
    chart.el.setAttribute('palette', '{"Citrus": "gold", "veg": "teal", "sour": "red"}');
    await chart.el.settled;
    expect(colorsOf(chart)).to.include({ lime: 'gold', leek: 'teal', bread });
    await chart.set({ colorField: 'kind' });
    expect([colorsOf(chart).lime, chart.query('[title=sour] i').style.getPropertyValue('--_swatch')]).to.eql([
      'red',
      'red',
    ]);
    await chart.set({ palette: { sour: 'sourish' } });
    expect(chart.problems[0].message).to.contain('sourish');
  });

  once('gives one name one colour', async () => {
    const chart = await open({ data: 'a,b,n\nx,Tea,1\nx,Jam,1\ny,Jam,1\ny,Tea,1', groupBy: 'a,b', colorBy: 'label' });
    const colors = colorsOf(chart);
    expect([colors['x/Tea'], colors['x/Jam']]).to.eql([colors['y/Tea'], colors['y/Jam']]);
    expect(colors['x/Tea']).to.not.equal(colors['x/Jam']);
  });

  const swatchOf = (chart, name) => getComputedStyle(chart.query(`[title=${name}] i`)).backgroundColor;

  it('has a legend that agrees with what CSS paints', async () => {
    page(`<style>${tag}::part(node sour) { fill: rgb(200, 0, 100) }</style>`);
    const chart = await open({ colorField: 'kind', classField: 'kind' });
    expect([chart.box('lime').color, swatchOf(chart, 'sour')]).to.eql(['rgb(200, 0, 100)', 'rgb(200, 0, 100)']);
    expect(swatchOf(chart, 'mild')).to.not.equal(swatchOf(chart, 'sour'));
  });

  once.inChromium('has a legend that agrees with forced colours', async () => {
    await emulate('forced-colors', 'active');
    try {
      const chart = await open({ colorField: 'kind' });
      expect(swatchOf(chart, 'sour')).to.equal(chart.box('lime').color);
    } finally {
      await emulate('forced-colors', '');
    }
  });
}
