import { expect } from '@open-wc/testing';
import { flat, windowBox } from '../harness.js';

export function severalAtOnce({ tag, open, once }) {
  const GRAPH = {
    nodes: [...'abcd'].map((id) => ({ id, value: 1 })),
    links: ['ab', 'bc', 'ca', 'cd'].map(([source, target]) => ({ source, target })),
  };

  for (const data of [undefined, ...(tag === 'radial-graph' ? [GRAPH] : [])])
    it(`takes back all edits of a transaction that throws${data ? ', in a graph' : ''}`, async () => {
      const chart = await open(data && { data });
      const { el } = chart;
      const [before, picture] = [el.exportData(), chart.picture];
      const [first, last] = [el.root.children[0], el.root.leaves().at(-1)];
      const edit = () => {
        el.insertNode({ id: 'fresh', name: 'Fresh', value: 9 }, first);
        el.updateNode(first, { name: 'Other' });
        el.transaction(() => el.moveNode(last, 'fresh'));
        if (data) el.addEdge('fresh', 'a');
        el.removeNode(first);
      };
      expect(() =>
        el.transaction(() => {
          edit();
          throw new Error('No');
        }),
      ).to.throw('No');
      await el.settled;
      expect([el.exportData(), chart.picture, chart.heard('data-change')]).to.eql([before, picture, []]);
      expect(el.transaction(() => el.insertNode({ id: 'fresh', name: 'Fresh', value: 9 }, first).id)).to.equal('fresh');
      await el.settled;
      expect(chart.heard('data-change')).to.have.length(1);
    });

  it('selects by a box with Shift and a drag, and does not pan', async () => {
    const chart = await open({ data: flat(6), selection: 'multiple' });
    const { x, y, width, height } = windowBox(chart.query('.view'));
    const sweep = (from, to, ...keys) =>
      chart.do(
        ...keys.map((key) => ['keyDown', key]),
        ['move', ...from.map(Math.round)],
        ['down'],
        ['move', ...to.map(Math.round)],
        ['up'],
        ...keys.map((key) => ['keyUp', key]),
      );
    await sweep([x + 2, y + 2], [x + width - 2, y + height - 2], 'Shift');
    expect(chart.el.selected).to.include.members(['n0', 'n1', 'n2', 'n3', 'n4', 'n5']);
    const around = (id) => [-6, 6].map((by) => chart.point(id).map((place) => place + by));
    await sweep(...around('n1'), 'Shift');
    await sweep(...around('n4'), 'Shift', 'Control');
    expect([chart.el.selected, chart.el.view, chart.heard('selection-change').length]).to.eql([
      ['n1', 'n4'],
      { x: 0, y: 0, k: 1 },
      3,
    ]);
  });

  it('lists all that is open, wherever the camera is', async () => {
    const chart = await open();
    const { ids } = chart;
    await chart.el.zoomBy(4);
    const all = chart.el.visibleNodes({ scope: 'all' }).filter(({ more }) => !more);
    expect(chart.ids.length).to.be.below(ids.length);
    expect(all.map(({ node }) => node.id).sort()).to.eql(ids);
    // The borders of areas keep their px as the camera moves in.
    for (const { node, x, width } of chart.el.visibleNodes().filter(({ more, arc }) => !more && !arc)) {
      const twin = all.find((each) => each.node === node);
      expect(twin.x + twin.width / 2).to.be.closeTo(x + width / 2, 'edgeType' in chart.el ? 0.01 : 60);
    }
  });

  it("writes a node's states on its HTML label", async () => {
    const chart = await open({
      data: flat(3),
      selection: 'single',
      inside: '<template slot="label"><b id="{{id}}">{{label}}</b></template>',
    });
    const statesOf = (id) =>
      chart.el.querySelector(`#${id}`).parentElement.dataset.state.match(/leaf|hover|selected|match/g);
    await chart.set({ selected: ['n1'], query: 'n2' });
    await chart.hover('n0');
    expect(['n0', 'n1', 'n2'].map(statesOf)).to.eql([
      ['leaf', 'hover'],
      ['leaf', 'selected'],
      ['leaf', 'match'],
    ]);
  });

  once('lists the steps that the breadcrumb has folded', async () => {
    const data = Array.from({ length: 12 }, (_, id) => ({
      id,
      parent: id ? id - 1 : null,
      name: `Department ${id}`,
      value: 1,
    }));
    const chart = await open({ data, current: 10, around: '<div style="width:400px"><hr></div>' });
    await chart.click(chart.query('.fold summary'));
    const steps = [...chart.el.shadowRoot.querySelectorAll('.breadcrumb :is(button, span)')];
    expect(steps.map(({ textContent }) => textContent.trim())).to.eql(data.slice(0, 11).map(({ name }) => name));
    await chart.press('Escape');
    expect([chart.query('.fold details').open, chart.el.current]).to.eql([false, '10']);
    await chart.press('Enter');
    await chart.click(steps[3]);
    expect([chart.el.current, !!chart.query('.fold details')?.open]).to.eql(['3', false]);
  });
}
