import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { partition } from '../../base/test/conformance/partition.js';
import { expectLabelsApart, flat, mount, uprightBox } from '../../base/test/harness.js';

describe('<sunburst-chart>', () => {
  partition('sunburst-chart', ({ arc }) => (arc.endAngle - arc.startAngle) / (2 * Math.PI));

  it('fills the radius with the rings that are left, round a centre of the given size', async () => {
    const chart = await mount('sunburst-chart', { innerRadius: 0.5 });
    const { outerRadius } = chart.box('lemon').arc;
    await chart.el.goTo('citrus');
    expect(chart.box('lemon').arc).to.include({ outerRadius, innerRadius: outerRadius / 2 });
  });
});

describe('<sunburst-chart> in its room', () => {
  const AMOUNTS = [900, 60, 18, 14, 25, 320, 45, 12, 9, 70, 8, 11, 90, 10, 13, 22, 7];
  const budget = AMOUNTS.map((value, index) => ({ area: `Area ${index >> 2}`, item: `Item of ${value}`, value }));
  const named = ({ el }) => el.visibleNodes().filter(({ text, node }) => text === node.label && !node.children.length);

  it('names small leaves beyond the rim, where they can be pointed at', async () => {
    const chart = await mount('sunburst-chart', { data: budget, groupBy: 'area,item' });
    expect(named(chart).length).to.be.at.least(15);
    expectLabelsApart(named(chart));
    const small = named(chart).find(({ value }) => value === 9);
    const { x, y, width, height } = uprightBox(small);
    expect(Math.hypot(x + width / 2 - small.arc.x, y - small.arc.y)).to.be.above(small.arc.outerRadius);
    expect(chart.el.nodeAt(x + width / 2, y + height / 2)).to.equal(small.node);
    await chart.set({ labelPosition: 'inside' });
    expect(named(chart).length).to.be.below(10);
  });

  it('gives a chain of only children one ring, and a grey to what is merged in the first', async () => {
    const specks = Array.from({ length: 300 }, (_, index) => `top/speck${index},1`);
    const chart = await mount('sunburst-chart', {
      data: [
        'path,value',
        'top/a/b/c/one,900',
        'top/a/b/c/two,900',
        'top/other/x,1500',
        'top/other/y,900',
        ...specks,
      ].join('\n'),
    });
    const [a, c, other] = ['top/a', 'top/a/b/c', 'top/other'].map((id) => chart.box(id));
    expect([a.arc.innerRadius, c.arc.outerRadius, c.text]).to.eql([
      other.arc.innerRadius,
      other.arc.outerRadius,
      'a/b/c',
    ]);
    expect(new Set(chart.box('more').color.match(/\d+/g)).size).to.equal(1);
  });

  it('leaves out rings that would hold only spikes, and marks what goes deeper', async () => {
    const spike = (depth) => ({ children: [{ value: 0.01 }, depth ? spike(depth - 1) : { value: 2 }] });
    const data = { id: 'r', children: [...flat(8, () => 20).children, ...Array.from({ length: 14 }, () => spike(8))] };
    const chart = await mount('sunburst-chart', { data, style: 'height:760px' });
    const arcs = chart.el.visibleNodes().map(({ arc }) => arc);
    const areaOf = ({ startAngle, endAngle, innerRadius, outerRadius }) =>
      ((endAngle - startAngle) / 2) * (outerRadius ** 2 - innerRadius ** 2);
    const disc = Math.PI * Math.max(...arcs.map(({ outerRadius }) => outerRadius)) ** 2;
    expect(arcs.reduce((sum, arc) => sum + areaOf(arc), 0) / disc).to.be.above(0.5);
  });

  it('has larger text in large sectors, also without a hole, and the total in the hole of a forest', async () => {
    const chart = await mount('sunburst-chart', { data: 'name,value\nNorth,30\nSouth,30\nEast,20\nWest,12\nMid,9' });
    expect(chart.el.toSVG().match(/>101</g).length).to.equal(2);
    await chart.set({ innerRadius: 0 });
    expect([named(chart).length, named(chart)[0].fontSize > 15]).to.eql([5, true]);
  });

  it('names 50 groups, and not the thousand leaves of each', async () => {
    const group = (_, index) => ({ name: `G${index}`, children: Array.from({ length: 1000 }, () => ({ value: 1 })) });
    const chart = await mount('sunburst-chart', { data: { id: 'r', children: Array.from({ length: 50 }, group) } });
    expect(chart.el.visibleNodes().filter(({ text }) => /^G\d+$/.test(text)).length).to.equal(50);
  });
});
