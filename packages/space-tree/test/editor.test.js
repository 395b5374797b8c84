import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { drive, flat, food, inChromium, middle, mount, overlap, until } from '../../base/test/harness.js';

const open = (options) =>
  mount('space-tree', {
    editable: true,
    editActions: 'move rename add remove',
    expandMode: 'button',
    levels: 9,
    ...options,
  });
const namesUnder = (chart, id) =>
  chart.el
    .getNode(id)
    .children.map(({ label }) => label)
    .join();
const said = (chart) => chart.query('[role=status]').textContent;
const button = (chart, name) => chart.query(`button[aria-label="${name}"]`);
const type = (chart, text) => chart.do(['type', text], ['press', 'Enter']);

describe('<space-tree edit-actions>', () => {
  it('gives `editable` alone no new power', async () => {
    const chart = await open({ editActions: 'move' });
    await chart.click('lime');
    await chart.press('F2', 'Insert', 'Alt+Enter', 'Delete');
    await chart.do(['click', ...chart.point('lime'), 2]);
    expect([chart.part('card-buttons'), chart.part('name-input'), chart.el.canUndo]).to.eql([null, null, false]);
  });

  it('warns of a word that it does not know', async () => {
    const chart = await open({ editActions: 'rename delete' });
    expect(chart.problems.map(({ message }) => message).join()).to.match(/"remove", not "delete"/);
  });

  it('renames by F2 and by a double click, and gives up on Escape', async () => {
    const chart = await open();
    await chart.click('lime');
    await chart.press('F2');
    expect(overlap(chart.part('name-input').getBoundingClientRect(), chart.box('lime'))).to.equal(true);
    await type(chart, '<b>Key</b> lime');
    expect([chart.box('lime').text, said(chart), chart.focusedName]).to.eql([
      '<b>Key</b> lime',
      'Renamed Lime to <b>Key</b> lime',
      '<b>Key</b> lime',
    ]);
    await chart.do(['click', ...chart.point('leek'), 2]);
    await chart.do(['type', 'Onion'], ['press', 'Escape']);
    await chart.do(['click', ...chart.point('apple'), 2]);
    await chart.do(['type', 'Pear'], ['click', 900, 700, 1]);
    expect([namesUnder(chart, 'veg'), namesUnder(chart, 'fruit')]).to.eql(['Leek,Jalapeño', 'Citrus,Pear']);
    expect(chart.heard('node-update').map(({ patch }) => patch)).to.eql([
      { name: '<b>Key</b> lime' },
      { name: 'Pear' },
    ]);
  });

  inChromium('leaves Enter to an input method that is composing', async () => {
    const chart = await open();
    await chart.el.editLabel('lime');
    await drive(['protocol', 'Input.imeSetComposition', { text: 'らいむ', selectionStart: 3, selectionEnd: 3 }]);
    await drive([
      'protocol',
      'Input.dispatchKeyEvent',
      { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 },
    ]);
    await drive(['protocol', 'Input.insertText', { text: 'ライム' }]);
    expect(chart.el.getNode('lime').label).to.equal('Lime');
    await chart.press('Enter');
    expect(chart.el.getNode('lime').label).to.equal('ライム');
  });

  it('adds a child and a sibling by keys, each one step of the history', async () => {
    const chart = await open();
    await chart.click('leek');
    await chart.press('Alt+Enter');
    await type(chart, 'Kale');
    await chart.press('Insert');
    await type(chart, 'Curly');
    await chart.press('Insert', 'Escape');
    const kale = chart.el.getNode('veg').children[1];
    expect([namesUnder(chart, 'veg'), kale.descendants().map(({ label }) => label)]).to.eql([
      'Leek,Kale,Jalapeño',
      ['Kale', 'Curly'],
    ]);
    expect(chart.el.canRedo).to.equal(false);
    await chart.press('Control+z', 'Control+z');
    expect([namesUnder(chart, 'veg'), chart.el.canUndo]).to.eql(['Leek,Jalapeño', false]);
    await chart.press('Control+y');
    expect(namesUnder(chart, 'veg')).to.equal('Leek,Kale,Jalapeño');
  });

  it('deletes with the branch or without, and moves the focus on', async () => {
    const chart = await open();
    await chart.click('citrus');
    await chart.press('Shift+Delete');
    expect([namesUnder(chart, 'fruit'), chart.focusedName]).to.eql(['Lemon,Lime,Apple', 'Lemon']);
    await chart.press('ArrowUp', 'Delete');
    expect([namesUnder(chart, 'food'), chart.focusedName, said(chart)]).to.eql([
      'Vegetables,Bread',
      'Vegetables',
      'Deleted Fruit and 3 below it',
    ]);
    await chart.press('Home', 'Delete');
    expect(chart.el.root.id).to.equal('food');
  });

  it('does all of it by the buttons of the current card and the controls', async () => {
    const chart = await open({ withControls: true });
    expect(button(chart, 'Undo').matches(':disabled, [aria-disabled=true]')).to.equal(true);
    await chart.click('veg');
    await chart.click(button(chart, 'Rename'));
    await type(chart, 'Greens');
    await chart.click(button(chart, 'Add a child'));
    await type(chart, 'Kale');
    await chart.click(button(chart, 'Add a sibling'));
    await type(chart, 'Chard');
    await chart.click(button(chart, 'Delete'));
    await chart.click('veg');
    await chart.click(button(chart, 'Delete, and keep its children'));
    expect(namesUnder(chart, 'food')).to.equal('Fruit,Leek,Jalapeño,Kale,Bread');
    await chart.click(button(chart, 'Undo'));
    await chart.click(button(chart, 'Undo'));
    expect(namesUnder(chart, 'veg')).to.equal('Leek,Jalapeño,Kale,Chard');
    await chart.click(button(chart, 'Redo'));
    expect([namesUnder(chart, 'food'), namesUnder(chart, 'veg')]).to.eql(['Fruit,Greens,Bread', 'Leek,Jalapeño,Kale']);
  });

  inChromium('adds a node by touch', async () => {
    const chart = await open();
    const tap = (point) => chart.do(['touch', 'touchStart', point], ['touch', 'touchEnd']);
    await tap(chart.point('bread'));
    await until(() => chart.el.current === 'bread');
    await chart.el.settled;
    await tap(middle(button(chart, 'Add a child').getBoundingClientRect()));
    await until(() => chart.part('name-input')?.matches(':focus'));
    await type(chart, 'Rye');
    expect(namesUnder(chart, 'bread')).to.equal('Rye');
  });

  it('lets a listener stop each edit, and says so', async () => {
    const chart = await open();
    for (const name of ['node-update', 'node-insert', 'node-remove'])
      chart.el.addEventListener(name, (event) => event.preventDefault());
    const before = chart.el.exportData();
    await chart.click('lime');
    await chart.press('F2', 'x', 'Enter', 'Insert', 'Delete');
    expect([chart.el.exportData(), chart.heard('data-change'), said(chart).trim()]).to.eql([
      before,
      [],
      'Lime was not changed',
    ]);
  });

  it('renames in rows that go by names, and refuses a name that is taken', async () => {
    const chart = await open({ data: 'role,reports to\nChief,\nBuyer,Chief\nDriver,Buyer' });
    await chart.el.editLabel('Buyer');
    await type(chart, 'Driver');
    expect(chart.part('name-input').validationMessage).to.equal('Another node has this name.');
    await type(chart, 's');
    expect(chart.el.toCSV()).to.equal('role,reports to\r\nChief,\r\nDrivers,Chief\r\nDriver,Drivers\r\n');
  });

  it('offers no edit that the columns of a grouped table could not hold', async () => {
    const data = 'land,town,n\nFi,Oulu,1\nFi,Oulu,2\nFi,Centre,3\nPt,Centre,4\nPt,Faro,5';
    const chart = await open({ data, groupBy: 'land,town' });
    const drag = (from, to) =>
      chart.do(['move', ...chart.point(from)], ['down'], ['move', ...chart.point(to), 4], ['up']);
    await chart.click('Fi/Oulu');
    expect([!!button(chart, 'Add a child'), !!button(chart, 'Add a sibling')]).to.eql([false, true]);
    await chart.press('Insert');
    await drag('Pt/Faro', 'Fi/Oulu');
    await drag('Pt/Centre', 'Fi');
    await drag('Pt', 'Fi');
    expect(chart.el.canUndo).to.equal(false);
    await drag('Fi/Oulu', 'Pt');
    expect(chart.el.toCSV()).to.equal(
      'land,town,n\r\nFi,Centre,3\r\nPt,Centre,4\r\nPt,Faro,5\r\nPt,Oulu,1\r\nPt,Oulu,2\r\n',
    );
  });

  it('keeps the name open for typing while the page hands the rows back', async () => {
    const chart = await open();
    chart.el.addEventListener('data-change', () => (chart.el.data = chart.el.exportRows()));
    await chart.click('bread');
    await chart.press('Insert');
    await type(chart, 'Rye');
    expect([namesUnder(chart, 'bread'), chart.el.undo(), namesUnder(chart, 'bread')]).to.eql(['Rye', true, '']);
  });

  for (const [name, options] of Object.entries({
    'a filter that it does not pass': { filter: ({ value }) => value > 0 },
    'the end of a page of children': { maxChildren: 5 },
    'stacked leaves': { orientation: 'top', stack: 'leaves' },
  }))
    it(`shows a new node for naming despite ${name}`, async () => {
      const chart = await open({ data: flat(12), ...options });
      await chart.click('r');
      await chart.press('Insert');
      const { id } = chart.el.root.children.at(-1);
      expect(overlap(chart.part('name-input').getBoundingClientRect(), chart.box(id))).to.equal(true);
      await type(chart, 'Last');
      expect(chart.el.getNode(id).label).to.equal('Last');
    });

  it('moves by keys past a sibling that is hidden', async () => {
    const chart = await open({ data: flat(3), filter: ({ id }) => id !== 'n1' });
    await chart.click('n2');
    await chart.press('Alt+ArrowUp');
    expect(namesUnder(chart, 'r')).to.equal('n2,n0,n1');
    await chart.press('Control+z', 'Alt+ArrowRight');
    expect(namesUnder(chart, 'n0')).to.equal('n2');
  });

  it('brings a removed node back after a change of label-field', async () => {
    const chart = await open();
    chart.el.removeNode('lime');
    await chart.set({ labelField: 'id' });
    expect([chart.el.undo(), namesUnder(chart, 'citrus')]).to.eql([true, 'lemon,lime']);
  });

  it('opens and closes only by the toggle with expand-mode="button"', async () => {
    const chart = await open({ editable: false });
    await chart.click('veg');
    expect([chart.el.current, chart.ids.includes('leek')]).to.eql(['veg', true]);
    const { x, y, width, height } = chart.box('fruit');
    await chart.do(['click', Math.round(x + width - 12), Math.round(y + height / 2), 1]);
    expect([chart.el.current, chart.ids.includes('apple')]).to.eql(['veg', false]);
  });
});

describe('<space-tree> while the page sets data', () => {
  /** The same nodes, and one more before them, so that each gets another index. */
  const otherRows = () => ({ ...food(), children: [{ id: 'salt', name: 'Salt', value: 1 }, ...food().children] });

  for (const [name, makeData] of Object.entries({ 'the same rows': food, 'other rows': otherRows }))
    it(`goes on typing a name through ${name}`, async () => {
      const chart = await open();
      await chart.click('lime');
      await chart.press('F2');
      await chart.do(['type', 'Keys']);
      await chart.set({ data: makeData() });
      await chart.press('Backspace');
      await type(chart, ' lime');
      expect(namesUnder(chart, 'citrus')).to.equal('Lemon,Key lime');
    });

  it('deletes nothing with keys that were meant for the name of a node that has left', async () => {
    const chart = await open();
    await chart.click('bread');
    await chart.press('F2');
    await chart.set({ data: { ...food(), children: food().children.slice(0, 2) } });
    await chart.press('Backspace', 'l', 'Backspace');
    expect([chart.part('name-input'), chart.el.canUndo]).to.eql([null, false]);
    await chart.press('ArrowDown', 'Backspace');
    expect(chart.el.canUndo).to.equal(true);
  });

  it('keeps the current node in sight when it gets a new ancestor', async () => {
    const chart = await open({ data: food().children, current: 'bread', expanded: ['fruit'] });
    await chart.set({ data: food() });
    expect(chart.ids).to.include('bread');
  });

  it('goes on dragging a node', async () => {
    const chart = await open();
    await chart.do(['move', ...chart.point('lime')], ['down'], ['move', ...chart.point('apple')]);
    await chart.set({ data: otherRows() });
    await chart.do(['move', ...chart.point('veg')], ['up']);
    expect(namesUnder(chart, 'veg')).to.equal('Leek,Jalapeño,Lime');
  });
});

describe('<space-tree> dragging a child of two parents', () => {
  it('changes the first of them, whichever the card hangs from', async () => {
    const data = 'name,father,mother\nBea,,\nCy,,\nOld,,\nAl,Old,\nKid,Al,Bea';
    const chart = await open({ data, parentField: 'father,mother' });
    await chart.do(['move', ...chart.point('Kid')], ['down'], ['move', ...chart.point('Cy'), 4], ['up']);
    expect(chart.el.toCSV()).to.contain('\nKid,Cy,Bea\r');
  });
});

describe('<space-tree> history', () => {
  it('can still redo after a new node was cancelled', async () => {
    const chart = await open();
    chart.el.moveNode('lime', 'veg');
    chart.el.undo();
    await chart.el.settled;
    await chart.click('bread');
    await chart.press('Insert', 'Escape');
    expect([chart.el.redo(), namesUnder(chart, 'veg'), namesUnder(chart, 'bread')]).to.eql([
      true,
      'Leek,Jalapeño,Lime',
      '',
    ]);
  });
});
