import { expect } from '@open-wc/testing';
import { partition } from '../../base/test/conformance/partition.js';
import { mount } from '../../base/test/harness.js';

describe('<sunburst-chart>', () => {
  partition('sunburst-chart', ({ arc }) => (arc.endAngle - arc.startAngle) / (2 * Math.PI));

  it('fills the radius with the rings that are left, round a centre of the given size', async () => {
    const chart = await mount('sunburst-chart', { innerRadius: 0.5 });
    const { outerRadius } = chart.box('lemon').arc;
    await chart.el.goTo('citrus');
    expect(chart.box('lemon').arc).to.include({ outerRadius, innerRadius: outerRadius / 2 });
  });
});
