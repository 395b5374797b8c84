import { expect } from '@open-wc/testing';
import { flat, food, mount } from '../harness.js';

export function finding({ tag, open }) {
  it('highlights matches of query, and marks the ancestors of hidden ones', async () => {
    const around = `<style>${tag}::part(node match) { fill: red } ${tag}::part(node has-match) { fill: blue }</style><hr>`;
    const chart = await open({ around, query: 'JALAPENO' });
    const painted = (color) =>
      chart.el
        .visibleNodes()
        .filter((mark) => mark.color === color)
        .map(({ node }) => node.id);
    expect([painted('rgb(255, 0, 0)'), painted('rgb(0, 0, 255)')]).to.eql([['jalapeno'], []]);
    await chart.set({ levels: 1 });
    expect([painted('rgb(255, 0, 0)'), painted('rgb(0, 0, 255)')]).to.eql([[], ['veg']]);
    expect(chart.el.find('le').map(({ id }) => id)).to.eql(['lemon', 'apple', 'veg', 'leek']);
  });

  it('counts matches as they are typed, and reveals each however deep or folded', async () => {
    const data = flat(
      3000,
      (index) => (index < 5 ? 1e6 : 1),
      (index) => (index === 2500 ? 'Needle one' : 'hay'),
    );
    data.children[1].children = [
      { id: 'deep', children: [{ id: 'deeper', children: [{ id: 'end', name: 'needle two', value: 1 }] }] },
    ];
    const chart = await open({ data, withControls: true, levels: 1 });
    await chart.click(chart.query('input'));
    await chart.do(['type', 'needle']);
    expect([chart.el.query, chart.query('output').textContent]).to.eql(['needle', '2 found']);
    for (const [step, id, status] of [
      [() => chart.press('Enter'), 'end', '1 of 2'],
      [() => chart.click(chart.query('[aria-label="Next match"]')), 'n2500', '2 of 2'],
      [() => chart.click(chart.query('[aria-label="Previous match"]')), 'end', '1 of 2'],
    ]) {
      await step();
      expect([chart.box(id).text, chart.query('output').textContent]).to.eql([chart.el.getNode(id).label, status]);
    }
  });

  it('zooms, fits and exports by its buttons', async () => {
    const chart = await open({ withControls: true });
    const press = (name) => chart.click(chart.query(`[aria-label="${name}"]`));
    await press('Zoom in');
    expect(chart.el.view.k).to.equal(1.5);
    await press('Fit to view');
    expect([chart.el.view.k, chart.ids.length]).to.eql([1, 10]);
    const { click } = HTMLAnchorElement.prototype;
    const link = new Promise(
      (resolve) =>
        (HTMLAnchorElement.prototype.click = function () {
          resolve(this);
        }),
    );
    await press('Save or print');
    await press('Save as SVG').finally(() => (HTMLAnchorElement.prototype.click = click));
    expect([(await link).download, await (await fetch((await link).href)).text()]).to.eql([
      'Food.svg',
      chart.el.toSVG(),
    ]);
  });

  it('leads the other elements of its sync group, and no others', async () => {
    const chart = await open({ syncGroup: 'g', expandMode: 'focus' });
    const peers = await Promise.all(
      ['treemap-chart', 'radial-graph', 'space-tree'].map((other) => mount(other, { syncGroup: 'g' })),
    );
    const stranger = await open({ syncGroup: 'other' });
    await chart.hover('bread');
    expect(peers.map((peer) => [peer.heard('node-hover').at(-1).node.id, peer.tooltip])).to.eql(
      Array(3).fill(['bread', null]),
    );
    await chart.click('veg');
    await chart.set({ query: 'lee' });
    const latecomer = await open({ syncGroup: 'g', data: food() });
    expect([...peers, latecomer, stranger].map(({ el }) => el.current + el.query)).to.eql([
      'veglee',
      'veglee',
      'veglee',
      'veglee',
      'food',
    ]);
  });
}
