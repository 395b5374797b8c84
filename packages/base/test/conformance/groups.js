import { expect } from '@open-wc/testing';
import { framesAskedFor, mount } from '../harness.js';

/** An element beside another in a `sync-group`. */
export function groups({ open }) {
  async function pair(options) {
    const shared = { syncGroup: 'pair', style: 'height:380px', ...options };
    return [await open(shared), await mount('icicle-chart', shared)];
  }
  const places = async (charts) => {
    await Promise.all(charts.map(({ el }) => el.settled));
    return charts.map(({ el }) => el.current);
  };

  it('lets a peer that is removed while this one is hovered come to rest', async () => {
    const [chart, peer] = await pair();
    await chart.hover('bread');
    peer.el.remove();
    await peer.el.settled;
    expect([await framesAskedFor(), peer.heard('node-hover').at(-1).node]).to.eql([0, null]);
    expect(chart.tooltip).to.contain('Bread');
  });

  it('keeps the hover that it takes from a peer which has new data to read', async () => {
    const [chart, peer] = await pair();
    peer.query('[role=tree]').focus();
    await peer.press('ArrowDown');
    chart.el.addEventListener('pointermove', () => (peer.el.data = peer.el.exportRows()), {
      capture: true,
      once: true,
    });
    await chart.hover('bread');
    expect([chart, peer].map((each) => each.heard('node-hover').at(-1).node.id)).to.eql(['bread', 'bread']);
    expect(chart.tooltip).to.contain('Bread');
  });

  it('takes its hover from the others when it leaves the group', async () => {
    const [chart, peer] = await pair();
    await chart.hover('bread');
    await chart.set({ syncGroup: undefined });
    expect(peer.heard('node-hover').map(({ node }) => node?.id)).to.eql(['bread', undefined]);
  });

  it('moves only itself for a filter, and follows the others as near as it can', async () => {
    const charts = await pair({ current: 'citrus' });
    const [chart, peer] = charts;
    await chart.set({ filter: ({ id }) => id === 'bread' || id === 'leek' });
    expect(await places(charts)).to.eql(['food', 'citrus']);
    await peer.el.goTo('jalapeno');
    expect(await places(charts)).to.eql(['veg', 'jalapeno']);
    await chart.set({ filter: undefined });
    expect(await places(charts)).to.eql(['jalapeno', 'jalapeno']);
  });

  it('moves nobody for an edit, and all when the current node is removed', async () => {
    const charts = await pair({ current: 'citrus', filter: ({ id }) => id !== 'bread' });
    const [chart, peer] = charts;
    chart.el.updateNode('lime', { value: 5 });
    expect(await places(charts)).to.eql(['citrus', 'citrus']);
    chart.el.removeNode('citrus');
    expect(await places(charts)).to.eql(['fruit', 'fruit']);
    expect(peer.heard('current-change').at(-1).node.id).to.equal('fruit');
  });
}
