import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { mount, svgTexts } from '../../base/test/harness.js';

describe('<space-tree> counts', () => {
  it('has one number on a toggle and in the tooltip, also where branches share nodes', async () => {
    const data = 'name,parent\nTop,\nLeft,Top\nRight,Top\nShared,Left|Right\nEnd,Shared\nOwn,Right';
    const chart = await mount('space-tree', { data, expandMode: 'button', expanded: ['Top'] });
    await chart.hover('Right');
    expect([chart.tooltip, svgTexts(chart.el.toSVG()).filter(Number).sort()]).to.eql([
      'Top / Right 3 below',
      ['2', '3'],
    ]);
    await chart.hover('Top');
    expect(chart.tooltip).to.equal('Top 5 below');
  });

  it('counts only the matches under `root-id`', async () => {
    const chart = await mount('space-tree', { rootId: 'fruit', query: 'le', withControls: true });
    expect([chart.el.matched.count, chart.el.matched.value, chart.query('output').textContent]).to.eql([
      2,
      55,
      '2 found',
    ]);
    await chart.set({ rootId: undefined });
    expect(chart.el.matched.count).to.equal(4);
  });
});
