import { expect } from '@open-wc/testing';
import { partition } from '../../base/test/conformance/partition.js';
import { middle, mount } from '../../base/test/harness.js';

describe('<icicle-chart>', () => {
  partition('icicle-chart', ({ height }, chart) => height / chart.query('.view').offsetHeight);

  it('puts the root on any side', async () => {
    const chart = await mount('icicle-chart', { data: ['root/leaf'] });
    for (const [orientation, direction] of Object.entries({
      left: [1, 0],
      right: [-1, 0],
      top: [0, 1],
      bottom: [0, -1],
    })) {
      await chart.set({ orientation });
      const [root, leaf] = chart.el.visibleNodes().map(middle);
      expect(leaf.map((value, axis) => Math.sign(value - root[axis]))).to.eql(direction);
    }
  });
});
