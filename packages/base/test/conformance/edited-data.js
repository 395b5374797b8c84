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

  once('takes a new value function that comes with the edited rows, and keeps the tree', async () => {
    const chart = await open({ data: roles(), valueField: () => 1, parentValue: 'add' });
    const { el } = chart;
    el.moveNode(3, 1);
    const node = el.getNode(3);
    await chart.set({ data: el.exportRows(), valueField: ({ id }) => id * 10 });
    expect([el.root.value, el.getNode(3) === node]).to.eql([60, true]);
    el.moveNode(3, 2);
    await chart.set({ data: el.toCSV(), valueField: ({ id }) => id * 100 });
    expect([el.root.value, el.getNode(3).parent.id]).to.eql([600, '2']);
  });

  for (const [name, makeOption, id] of [
    ['idField', () => (row) => row.id, '3'],
    ['groupBy', () => [(row) => row.code], 'R'],
  ])
    once(`warns when a new function as ${name} drops edits, and fires no event for it`, async () => {
      const chart = await open({ data: roles(), [name]: makeOption() });
      const codes = () => chart.problems.map(({ code }) => code);
      chart.heard('data-load');
      await chart.set({ [name]: makeOption() });
      expect(codes()).to.eql([]);
      chart.el.removeNode(id);
      await chart.set({ [name]: makeOption() });
      expect([!!chart.el.getNode(id), codes(), chart.heard('data-load')]).to.eql([true, ['edits-dropped'], []]);
      await chart.set({ data: roles() });
      expect(codes()).to.eql([]);
    });

  once('keeps edits through an option that could not be read with, once that is taken back', async () => {
    const chart = await open({ data: roles() });
    chart.el.moveNode(3, 1);
    await chart.set({ groupBy: 'nothing' });
    expect(chart.problems[0].severity).to.equal('error');
    await chart.set({ groupBy: undefined });
    expect([chart.el.getNode(3).parent.id, chart.problems]).to.eql(['1', []]);
  });

  once('reads an iterator again with other options', async () => {
    const chart = await open({ data: new Map(roles().entries()).values() });
    await chart.set({ valueField: 'id', parentValue: 'add' });
    expect(chart.el.root.value).to.equal(6);
  });

  once('gives a row without a number the next one of its outline, and one without a name column its name', async () => {
    const rows = 'wbs,name\n1,Plan\n1.1,Scope\n1.2,Costs\n2,Build\n2.1,Walls\n2.2,Roof';
    const { el } = await open({ data: rows, idField: 'wbs', pathSeparator: '.' });
    const added = [
      el.insertNode({ name: 'Risks', children: [{ name: 'Rain' }] }, 1),
      el.insertNode({ name: 'Sell' }, null),
    ];
    expect([idsOf(added), el.toCSV().split('\r\n').slice(7)]).to.eql([
      ['1.3', '3'],
      ['1.3,Risks', '1.3.1,Rain', '3,Sell', ''],
    ]);
    const named = await open({ data: 'role,boss\nChief,\nCook,Chief', idField: 'role', parentField: 'boss' });
    named.el.insertNode({ name: 'Clerk' }, 'Chief');
    expect(named.el.toCSV()).to.equal('role,boss\r\nChief,\r\nCook,Chief\r\nClerk,Chief\r\n');
  });

  it('keeps the parents that have no rows through renames, and a row with two parents as one row', async () => {
    const data = 'name,father,mother\r\nTom,Old Tom,Old Ann\r\nAda,,\r\nBen,Tom,Eve\r\nCal,Tom,Ada\r\n';
    const chart = await open({ data, parentField: 'father,mother' });
    expect([chart.el.toCSV(), chart.problems[0].code]).to.eql([data, 'missing-parent']);
    for (const name of ['Tim', 'Sam']) chart.el.updateNode('Tom', { name });
    chart.el.removeNode('Ada');
    expect(chart.el.toCSV()).to.equal('name,father,mother\r\nSam,Old Tom,Old Ann\r\nBen,Sam,Eve\r\nCal,Sam,\r\n');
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
