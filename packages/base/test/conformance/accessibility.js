import { expect } from '@open-wc/testing';
import { drive, flat, middle } from '../harness.js';

export function accessibility({ open, once }) {
  it('is one tab stop, and walks like a tree', async () => {
    const chart = await open({ sort: 'input', around: '<hr><input id="after">' });
    await chart.tabIn();
    const visited = [chart.focusedName];
    for (const key of [
      'ArrowDown',
      'ArrowRight',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'ArrowLeft',
      'End',
      'ArrowDown',
      'Home',
      'j',
    ]) {
      await chart.press(key);
      visited.push(chart.focusedName);
    }
    expect(visited.join(' ')).to.equal('Food Fruit Citrus Lemon Lime Apple Lime Citrus Bread Bread Food Jalapeño');
    expect([chart.tooltip.includes('Jalapeño'), chart.heard('node-hover').at(-1).node.id]).to.eql([true, 'jalapeno']);
    await chart.press('Tab');
    expect([document.activeElement.id, chart.tooltip]).to.eql(['after', null]);
  });

  once('finds a label by several typed letters', async () => {
    const chart = await open();
    await chart.tabIn();
    await chart.do(['type', 'lee']);
    expect(chart.focusedName).to.equal('Leek');
  });

  it('opens with Enter, goes up with Escape, zooms with plus and minus, and says where it is', async () => {
    const chart = await open({ expandMode: 'focus' });
    await chart.tabIn();
    await chart.press('v', 'Enter');
    expect([chart.el.current, chart.focusedName, chart.query('[role=status]').textContent]).to.eql([
      'veg',
      'Vegetables',
      'Showing Vegetables',
    ]);
    expect(chart.heard('node-click').map(({ node, sourceEvent }) => node.id + sourceEvent.key)).to.eql(['vegEnter']);
    await chart.press('+', '+', '-');
    expect(chart.el.view.k).to.be.closeTo(1.5, 1e-9);
    await chart.press('Escape');
    expect([chart.el.current, chart.el.shadowRoot.activeElement.getAttribute('role')]).to.eql(['food', 'tree']);
  });

  it('keeps the focused tree item through an edit', async () => {
    const chart = await open();
    await chart.tabIn();
    const item = chart.focusedItem;
    chart.el.updateNode('bread', { value: 36 });
    await chart.el.settled;
    expect([chart.focusedItem === item, item.textContent.trim()]).to.eql([true, 'Food, 151']);
  });

  it('draws a focus ring for the keyboard', async () => {
    const chart = await open({ withoutTooltip: true });
    const hasRing = () => {
      const canvas = chart.query('.overlay');
      const pixels = new Uint32Array(
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      return !canvas.hidden && pixels.includes(0xffc25915);
    };
    await chart.click('food');
    await chart.do(['move', 900, 700]);
    expect(hasRing()).to.equal(false);
    await chart.press('ArrowDown');
    expect(hasRing()).to.equal(true);
  });

  it('brings the focus into view among 5,000 siblings, with few tree items, and keeps it when its node goes', async () => {
    const chart = await open({ data: flat(5000), sort: 'input' });
    await chart.el.zoomBy(2);
    await chart.tabIn();
    for (const [key, id] of [
      ['End', 'n4999'],
      ['ArrowUp', 'n4998'],
      ['Home', 'r'],
      ['ArrowDown', 'n0'],
    ]) {
      await chart.press(key);
      const [x, y] = middle(chart.box(id));
      expect([chart.focusedName, x > 0 && x < 800 && y > 0 && y < 480]).to.eql([id, true]);
    }
    expect(['posinset', 'setsize', 'level'].map((name) => chart.focusedItem.getAttribute(`aria-${name}`))).to.eql([
      '1',
      '5000',
      '2',
    ]);
    expect(chart.el.shadowRoot.querySelectorAll('[role=treeitem]').length).to.be.below(50);
    chart.el.removeNode('n0');
    await chart.el.settled;
    expect(chart.focusedName).to.equal('r');
  });

  once.inChromium("puts real tree items in the browser's accessibility tree", async () => {
    const chart = await open({ sort: 'input', ariaLabel: 'Groceries' });
    await chart.tabIn();
    await chart.press('ArrowDown');
    const { nodes } = await drive(['protocol', 'Accessibility.getFullAXTree']);
    const property = (node, name) => node.properties.find((each) => each.name === name)?.value;
    const tree = nodes.find(({ role }) => role?.value === 'tree');
    const item = nodes.find(
      (node) => node.backendDOMNodeId === property(tree, 'activedescendant').relatedNodes[0].backendDOMNodeId,
    );
    expect([
      tree.name.value,
      item.role.value,
      item.name.value,
      property(item, 'level').value,
      property(item, 'expanded').value,
    ]).to.eql(['Groceries', 'treeitem', 'Fruit, 75, 50% of Food', 2, true]);
  });

  it('passes axe with controls, legend and a warning showing', async () => {
    const chart = await open({ withControls: true, colorField: 'kind', current: 'citrus', palette: 'nonsense' });
    await chart.tabIn();
    expect(chart.problems).to.have.length(1);
    await expect(chart.el).to.be.accessible();
  });

  once('takes every string from messages', async () => {
    const chart = await open({
      withControls: true,
      data: [],
      messages: { empty: 'Keine Daten', search: 'Suchen', problem: ({ code }) => `Fehler ${code}` },
    });
    expect([chart.messages, chart.query('input').placeholder, chart.el.messages.retry]).to.eql([
      'Keine Daten',
      'Suchen',
      'Retry',
    ]);
    await chart.set({ data: '{' });
    expect(chart.messages).to.equal(`Fehler ${chart.problems[0].code}`);
  });
}
