import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../dist/index.js';
import { drive, food, inChromium, mount } from '../../base/test/harness.js';

const open = (options) => mount('space-tree', { editable: true, expandMode: 'manual', levels: 9, ...options });
const childrenOf = (chart, id) =>
  chart.el
    .getNode(id)
    .children.map((node) => node.id)
    .join(' ');
const shape = (node) => ({ id: node.id, name: node.label ?? node.name, children: (node.children ?? []).map(shape) });
const dragTo = (chart, id, point) => [['move', ...chart.point(id)], ['down'], ['move', ...point, 4]];

describe('<space-tree editable>', () => {
  it('moves a node onto another, with a preview; undo and redo', async () => {
    const chart = await open();
    const { x, y } = chart.box('veg');
    await drive(...dragTo(chart, 'lime', chart.point('veg')));
    expect([await chart.pixel([Math.round(x + 20), Math.round(y - 3)]), childrenOf(chart, 'veg')]).to.eql([
      [21, 89, 194],
      'leek jalapeno',
    ]);
    await chart.do(['up']);
    expect([childrenOf(chart, 'veg'), chart.heard('node-click')]).to.eql(['leek jalapeno lime', []]);
    expect([chart.el.undo(), childrenOf(chart, 'citrus'), chart.el.undo()]).to.eql([true, 'lemon lime', false]);
    expect([chart.el.redo(), childrenOf(chart, 'veg'), chart.el.redo()]).to.eql([true, 'leek jalapeno lime', false]);
    expect(chart.heard('node-move').map(({ parent, index }) => parent.id + index)).to.eql(['veg2', 'citrus1', 'veg2']);
  });

  it('drops a node between siblings', async () => {
    const chart = await open();
    const [x] = chart.point('leek');
    await chart.do(...dragTo(chart, 'bread', [x, Math.round(chart.box('jalapeno').y - 4)]), ['up']);
    expect(childrenOf(chart, 'veg')).to.equal('leek bread jalapeno');
  });

  it('refuses its own subtree, gives up on Escape, and only pans without editable', async () => {
    const chart = await open();
    await chart.do(...dragTo(chart, 'fruit', chart.point('lime')), ['up']);
    await chart.do(...dragTo(chart, 'lime', chart.point('veg')), ['press', 'Escape'], ['up']);
    expect(chart.heard('node-click')).to.eql([]);
    await chart.set({ editable: false });
    await chart.do(...dragTo(chart, 'lime', chart.point('veg')), ['up']);
    expect([shape(chart.el.root), chart.heard('view-change').length > 0]).to.eql([shape(food()), true]);
  });

  inChromium('drags by touch after a long press', async () => {
    const chart = await open();
    await chart.do(
      ['touch', 'touchStart', chart.point('lime')],
      ['wait', 700],
      ['touch', 'touchMove', chart.point('apple')],
      ['touch', 'touchMove', chart.point('veg')],
      ['touch', 'touchEnd'],
    );
    expect(childrenOf(chart, 'veg')).to.equal('leek jalapeno lime');
  });

  it('moves nodes by keyboard, and says so', async () => {
    const chart = await open();
    await chart.tabIn();
    await chart.press('End', 'Alt+ArrowUp');
    expect([childrenOf(chart, 'food'), chart.query('[role=status]').textContent]).to.eql([
      'fruit bread veg',
      'Moved Bread to place 2 under Food',
    ]);
    await chart.press('Alt+ArrowRight');
    expect(childrenOf(chart, 'fruit')).to.equal('citrus apple bread');
    await chart.press('Control+x', 'v', 'Control+v');
    expect([childrenOf(chart, 'veg'), chart.focusedName]).to.eql(['leek jalapeno bread', 'Bread']);
    await chart.press('Control+z', 'Control+z', 'Control+y', 'Alt+ArrowLeft');
    expect(childrenOf(chart, 'food')).to.equal('fruit bread veg');
  });

  it('edits as a plain tree would; exports that; and undoes all the way back', async () => {
    const { el } = await open();
    const step = fc.tuple(
      fc.constantFrom('insert', 'remove', 'move', 'rename', 'value'),
      fc.nat(),
      fc.nat(),
      fc.nat(4),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
        const plain = food();
        el.data = food();
        const original = el.exportData();
        for (const [count, [kind, a, b, index]] of steps.entries()) {
          const below = (node) => [node, ...(node.children ?? []).flatMap(below)];
          const all = below(plain);
          const [node, other] = [all[a % all.length], all[b % all.length]];
          const detach = () =>
            all.forEach((each) => (each.children = each.children?.filter((child) => child !== node)));
          if (kind === 'insert') {
            el.insertNode({ id: `n${count}`, name: 'new', value: b % 90 }, node.id, index);
            (node.children ??= []).splice(index, 0, { id: `n${count}`, name: 'new' });
          } else if (kind === 'rename') el.updateNode(node.id, { name: (node.name = `name ${b}`) });
          else if (kind === 'value') el.updateNode(node.id, { value: b % 90 });
          else if (kind === 'remove' && node !== plain) {
            el.removeNode(node.id);
            detach();
          } else if (kind === 'move' && !below(node).includes(other)) {
            el.moveNode(node.id, other.id, index);
            detach();
            (other.children ??= []).splice(index, 0, node);
          }
        }
        expect(shape(el.root)).to.eql(shape(plain));
        const saved = el.exportData();
        const values = el.root.descendants().map(({ value }) => value);
        while (el.undo());
        expect(el.exportData()).to.eql(original);
        while (el.redo());
        expect(el.exportData()).to.eql(saved);
        el.data = JSON.stringify(saved);
        expect([shape(el.root), el.root.descendants().map(({ value }) => value)]).to.eql([shape(plain), values]);
      }),
      { seed: 2002, numRuns: 300 },
    );
  });
});
