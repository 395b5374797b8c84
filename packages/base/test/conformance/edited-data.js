import { expect } from '@open-wc/testing';
import { food, until } from '../harness.js';

const roles = () => [
  { id: 1, parent: null, name: 'Director', code: 'D' },
  { id: 2, parent: 1, name: 'Buyer', code: 'B' },
  { id: 3, parent: 2, name: 'Driver', code: 'R' },
];
const idsOf = (nodes) => nodes.map(({ id }) => id);

export function editedData({ open, once }) {
  once('writes a move and an insertion into each datum and every export', async () => {
    const data = roles();
    const { el } = await open({ data });
    el.moveNode(3, 1);
    const added = el.insertNode({ name: 'Packer' }, 2);
    expect([el.getNode(3).datum.parent, added.datum.parent, added.datum.id, data]).to.eql([1, 2, 4, roles()]);
    expect(el.exportRows()).to.eql([
      ...roles().slice(0, 2),
      { id: 3, parent: 1, name: 'Driver', code: 'R' },
      { id: 4, parent: 2, name: 'Packer', code: null },
    ]);
    expect(el.toCSV()).to.equal(
      'id,parent,name,code\r\n1,,Director,D\r\n2,1,Buyer,B\r\n3,1,Driver,R\r\n4,2,Packer,\r\n',
    );
    expect(el.exportData().nodes.map(({ datum }) => datum.parent)).to.eql([null, 1, 2, 1]);
  });

  once('moves a node whose parent cell is updated', async () => {
    const chart = await open({ data: roles() });
    expect([chart.el.updateNode(3, { parent: 1 }), chart.el.getNode(3).parent.id]).to.eql([true, '1']);
    expect([chart.heard('node-move').length, chart.heard('node-update')[0].patch]).to.eql([1, { parent: 1 }]);
  });

  for (const [name, data, total] of [
    ['summed rows', 'land,town,a,b\nFi,Oulu,1,10\nFi,Oulu,2,20\nFi,Oulu,3,10\nPt,Faro,4,10', 50],
    ['decimal commas', 'land;town;a;b\nFi;Oulu;1,5;2.500\nPt;Faro;2,5;4.000', 6500],
  ])
    once(`keeps ${name} through an edit and another value field`, async () => {
      const chart = await open({ data, groupBy: 'land,town', valueField: 'a' });
      for (const node of chart.el.root.descendants().slice(1, 3)) chart.el.updateNode(node, { note: 'x' });
      await chart.set({ valueField: 'b' });
      expect([chart.el.root.value, chart.problems.length]).to.eql([total, data.includes(';') ? 1 : 0]);
    });

  once('leaves the old levels out of rows that it had to reshape, so that they are not read by those', async () => {
    const chart = await open({ data: 'land,town,n\nFi,Oulu,1\nPt,Faro,5', groupBy: 'land,town' });
    chart.el.moveNode('Pt/Faro', 'Fi/Oulu');
    const rows = chart.el.exportRows();
    expect([Object.keys(rows.find(({ name }) => name === 'Faro')).sort(), chart.problems[0].code]).to.eql([
      ['id', 'n', 'name', 'parent'],
      'rows-reshaped',
    ]);
  });

  once('says what to set if the edited rows would be guessed to be another tree', async () => {
    const chart = await open({ data: 'id,parent,name,value\n1,,Top,1\n2,1,Left,5\n3,1,Right,5' });
    chart.el.updateNode(1, { value: 20 });
    chart.el.exportRows();
    expect(chart.problems.map(({ message }) => message).join()).to.contain('parent-value="add"');
  });

  once('reads a list of categories back after a name has got a slash', async () => {
    const chart = await open({ data: 'Wear\nWear > Hats\nWear > Tops\nWear > Tops > Warm' });
    chart.el.updateNode(chart.el.root.children[0], { name: 'Hats/Caps' });
    const again = await open({ data: chart.el.toCSV() });
    expect(again.el.root.children.map(({ label }) => label)).to.eql(['Hats/Caps', 'Tops']);
  });

  once('adds no counts to an amount', async () => {
    const data = (leaf) => ({ id: 'r', children: [{ id: 'a', ...leaf }, { id: 'b' }, { id: 'c' }] });
    const [edited, fresh] = [await open({ data: data() }), await open({ data: data({ value: 500 }) })];
    edited.el.updateNode('a', { value: 500 });
    expect([edited.el.root.value, fresh.el.root.value]).to.eql([500, 500]);
    for (const { problems } of [edited, fresh])
      expect(problems.filter(({ severity }) => severity === 'error')).to.eql([]);
  });

  once('keeps the unit of sizes in saved data', async () => {
    const chart = await open({ data: '2.0M\t./a\n4.0K\t./b\n2.1M\t.' });
    await chart.set({ data: JSON.stringify(chart.el.exportData()) });
    await chart.hover(chart.el.root.children[0].id);
    expect(chart.tooltip).to.contain('2.1 MB');
  });

  it('fires one data-change for the edits of a tick, and none for one that is stopped', async () => {
    const chart = await open();
    const { el } = chart;
    el.insertNode({ id: 'rye', value: 3 }, 'food');
    el.updateNode('rye', { value: 4 });
    el.moveNode('rye', 'veg');
    el.removeNode('bread');
    expect(chart.heard('data-change')).to.eql([]);
    await el.settled;
    expect(chart.heard('data-change').map(({ edits }) => edits.map(({ type, id }) => `${type} ${id}`))).to.eql([
      ['insert rye', 'update rye', 'move rye', 'remove bread'],
    ]);
    el.addEventListener('node-update', (event) => event.preventDefault());
    expect([el.updateNode('rye', { value: 9 }), el.getNode('rye').value]).to.eql([false, 4]);
    await el.settled;
    expect(chart.heard('data-change')).to.eql([]);
  });

  it("puts a removed node's children in its place", async () => {
    const { el } = await open();
    el.removeNode('fruit', { keepChildren: true });
    expect([idsOf(el.root.children), el.root.value]).to.eql([['citrus', 'apple', 'veg', 'bread'], 150]);
  });

  for (const method of ['exportRows', 'toCSV', 'exportData'])
    it(`stays as it is when ${method}() is handed back`, async () => {
      const chart = await open();
      const { el } = chart;
      el.moveNode('lime', 'veg');
      await el.goTo('veg');
      await el.zoomBy(1.5);
      await chart.tabIn();
      await chart.press('ArrowDown');
      const state = () => [chart.picture, el.view, el.current, el.expanded, el.canUndo, chart.focusedName];
      const [before, node] = [state(), el.getNode('lime')];
      await chart.set({ data: el[method]() });
      expect(state()).to.eql(before);
      expect(el.getNode('lime')).to.equal(node);
      await chart.set({ data: food() });
      expect([el.getNode('lime').parent.id, !!el.canUndo]).to.eql(['citrus', false]);
    });

  once('keeps an edit when a render hands the old rows back before the new ones', async () => {
    const chart = await open({ data: roles() });
    const { el } = chart;
    let rows = roles();
    el.addEventListener('data-change', () => (rows = el.exportRows()));
    el.moveNode(3, 1);
    const node = el.getNode(3);
    el.data = roles();
    await chart.set({ data: rows });
    expect([el.getNode(3) === node, node.parent.id]).to.eql([true, '1']);
  });

  it('loads a branch that a node was moved into, and not one that its last child has left', async () => {
    const chart = await open({
      data: {
        id: 'r',
        children: [
          { id: 'lazy', value: 5, hasChildren: true },
          { id: 'full', hasChildren: true, value: 5, children: [{ id: 'only', value: 5 }] },
        ],
      },
      levels: 1,
      expandMode: 'focus',
    });
    const { el } = chart;
    const asked = [];
    el.addEventListener('node-request', ({ detail: { node, respondWith } }) => {
      asked.push(node.id);
      respondWith([{ id: 'loaded', value: 5 }]);
    });
    el.moveNode('only', 'lazy');
    await el.goTo('full');
    await el.goTo('lazy');
    await until(() => el.getNode('loaded'));
    expect([asked, idsOf(el.getNode('lazy').children).sort(), el.getNode('full').children]).to.eql([
      ['lazy'],
      ['loaded', 'only'],
      [],
    ]);
  });
}
