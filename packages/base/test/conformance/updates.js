import { expect } from '@open-wc/testing';
import { drive, film, flat, food, frame } from '../harness.js';

export function updates({ open, once }) {
  it('keeps place and camera through new data and a new palette', async () => {
    const chart = await open();
    await chart.el.goTo('citrus');
    await chart.el.zoomBy(1.3);
    const { view } = chart.el;
    const data = food();
    data.children[0].children[0].children.push({ id: 'yuzu', value: 20 });
    chart.heard('current-change');
    await chart.set({ data, palette: 'Set2' });
    expect([chart.el.current, chart.el.view, chart.heard('current-change')]).to.eql(['citrus', view, []]);
    expect(chart.ids).to.include('yuzu');
  });

  for (const [how, remove] of Object.entries({
    'an edit': (el) => el.removeNode('citrus'),
    'new data': (el) => (el.data = { ...food(), children: [{ id: 'fruit', children: [{ id: 'apple' }] }] }),
  })) {
    it(`moves to the nearest ancestor when ${how} removes the current node`, async () => {
      const chart = await open({ current: 'lemon' });
      remove(chart.el);
      await chart.el.settled;
      expect(chart.heard('current-change').map(({ node, previous }) => [node.id, previous.id])).to.eql([
        ['fruit', 'lemon'],
      ]);
      expect(chart.ids).to.include('fruit').and.not.include('lemon');
    });
  }

  it('draws the same whichever of data and current is set first', async () => {
    const pictures = [];
    for (const names of [
      ['data', 'current'],
      ['current', 'data'],
    ]) {
      const chart = await open({ data: { id: 'old' } });
      await chart.set(Object.fromEntries(names.map((name) => [name, name === 'data' ? food() : 'veg'])));
      expect([chart.el.current, chart.heard('current-change')]).to.eql(['veg', []]);
      pictures.push(chart.picture);
    }
    expect(pictures[0]).to.eql(pictures[1]);
  });

  it('keeps a view that is set together with current, at home too, in either order', async () => {
    for (const view of [
      { x: 0, y: 0, k: 1 },
      { x: -50, y: -30, k: 1.2 },
    ]) {
      for (const properties of [
        { view, navigation: 'zoom', current: 'veg' },
        { current: 'veg', navigation: 'zoom', view },
      ]) {
        const [atFirst, later] = [await open(properties), await open()];
        await later.set(properties);
        expect([atFirst.el.view, later.el.view, later.el.current]).to.eql([view, view, 'veg']);
      }
    }
  });

  once('warns of an unknown id and stays; goes there if later data has it', async () => {
    const chart = await open({ current: 'veg' });
    await chart.set({ current: 'cake' });
    expect([chart.el.current, chart.problems[0].id, chart.problems[0].message.includes('"cake"')]).to.eql([
      'veg',
      'cake',
      true,
    ]);
    await chart.set({ data: { ...food(), children: [{ id: 'cake' }, { id: 'veg' }] } });
    expect([chart.el.current, chart.problems]).to.eql(['cake', []]);
  });

  it('fires events for methods but not for properties', async () => {
    const chart = await open();
    await chart.set({ current: 'veg' });
    await chart.set({ view: { x: -100, y: -60, k: 1.25 } });
    expect([chart.heard('current-change'), chart.heard('view-change'), chart.el.view]).to.eql([
      [],
      [],
      { x: -100, y: -60, k: 1.25 },
    ]);
    await chart.el.zoomReset();
    await chart.el.up();
    expect(chart.heard('view-change')).to.eql([{ view: { x: 0, y: 0, k: 1 } }]);
    expect(chart.heard('current-change').map(({ node, previous }) => [node.id, previous.id])).to.eql([['food', 'veg']]);
  });

  it('does not grow its shadow DOM with updates', async () => {
    const chart = await open();
    const sizes = [];
    for (let round = 0; round < 6; round++) {
      await chart.set({ data: flat(8) });
      await chart.set({ data: food() });
      sizes.push(chart.el.shadowRoot.innerHTML.length);
    }
    expect(sizes.at(-1)).to.equal(sizes[1]);
  });

  it('shows new names under the same ids everywhere', async () => {
    const chart = await open();
    await chart.hover('bread');
    await chart.set({ data: JSON.stringify(food()).replace('Bread', 'Toast') });
    expect(chart.box('bread').text).to.equal('Toast');
    expect(chart.tooltip).to.contain('Toast');
    expect(chart.query('[role=tree]').textContent).to.contain('Toast').and.not.contain('Bread');
  });

  it('lets the last of ten quick moves win, and leaves nothing behind', async () => {
    const chart = await open({ duration: 400, inside: '<template slot="label">{{label}}</template>' });
    for (const id of ['fruit', 'veg', 'citrus', 'food', 'lime', 'veg', 'bread', 'fruit', 'food', 'veg']) {
      chart.el.goTo(id);
      await drive(['wait', 50]);
    }
    chart.el.removeNode('fruit');
    await chart.el.settled;
    expect(chart.el.current).to.equal('veg');
    expect([...chart.el.querySelectorAll('div')].map((label) => label.textContent).sort()).to.eql(
      chart.el
        .visibleNodes()
        .map(({ text }) => text)
        .filter(Boolean)
        .sort(),
    );
    for (const { source, target } of chart.el.visibleEdges())
      expect(chart.ids).to.include.members([source.id, target.id]);
  });

  it('moves marks through places in between, and an interruption starts from there', async () => {
    const chart = await open({ sort: 'input' });
    const start = chart.box('bread');
    const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    chart.el.duration = 2500;
    chart.el.moveNode('bread', 'food', 0);
    const places = await film(chart.el, (step) => {
      if (step === 12) chart.el.sort = 'value';
      return chart.box('bread');
    });
    const moves = places.slice(1).map((place, step) => distance(place, places[step]));
    const end = (await open({ data: chart.el.exportData(), sort: 'input' })).box('bread');
    expect([distance(places[12], start) > 10, distance(places[12], end) > 10]).to.eql([true, true]);
    expect(moves[12]).to.be.below(8);
  });

  /** Sorts by value, and makes each layout take longer than a frame. */
  function slowSort() {
    let isFirst = true;
    return (a, b) => {
      for (const end = performance.now() + 30; isFirst && performance.now() < end;);
      isFirst = false;
      return b.value - a.value;
    };
  }

  once('gives the page a frame after a slow layout, and then plays the transition', async () => {
    const chart = await open({ sort: 'input' });
    const log = [];
    const context = chart.query('.picture').getContext('2d');
    context.scale = () => log.push('paint');
    const sort = slowSort();
    Object.assign(chart.el, { duration: 100, sort: (a, b) => (log.push('sort'), sort(a, b)) });
    let isDone = false;
    for (chart.el.settled.then(() => (isDone = true)); !isDone; log.push('frame')) await frame();
    const steps = log.slice(log.indexOf('sort')).filter((step, index, all) => step !== all[index - 1]);
    const firstPaint = steps.indexOf('paint');
    expect([steps[0], steps.slice(firstPaint - 1, firstPaint + 1)]).to.eql(['sort', ['frame', 'paint']]);
    expect(chart.picture).to.eql((await open({ sort: 'value' })).picture);
  });

  once('goes on painting when every frame brings a slow layout', async () => {
    const chart = await open({ duration: 100 });
    let paints = 0;
    chart.query('.picture').getContext('2d').scale = () => paints++;
    for (let i = 0; i < 16; i++) {
      chart.el.sort = slowSort();
      await frame();
    }
    expect(paints).to.be.at.least(3);
  });

  it('makes one animation of the edits of one tick, and refresh() draws them at once', async () => {
    const chart = await open({ duration: 60 });
    const { el } = chart;
    chart.heard('animation-end');
    el.insertNode({ id: 'pear', name: 'Pear', value: 25 }, 'fruit', 0);
    el.moveNode('leek', 'fruit', 1);
    el.updateNode('apple', { name: 'Cox', value: 30 });
    el.removeNode('citrus');
    await el.settled;
    expect(el.getNode('fruit').children.map(({ label, value }) => label + value)).to.eql(['Pear25', 'Leek24', 'Cox30']);
    expect(chart.heard('animation-end')).to.have.length(1);
    expect(
      ['insert', 'move', 'remove'].map((kind) =>
        chart
          .heard(`node-${kind}`)
          .map(({ node, parent, index }) => `${node.id} ${parent.id} ${index}`)
          .join(),
      ),
    ).to.eql(['pear fruit 0', 'leek fruit 1', 'citrus fruit 2']);
    el.removeNode('pear');
    el.refresh();
    expect(chart.ids).to.not.include('pear');
  });

  it('lets a listener veto each edit, and chain edits on animation-end', async () => {
    const chart = await open();
    const { el } = chart;
    const before = el.exportData();
    const vetoes = new AbortController();
    for (const kind of ['insert', 'move', 'remove'])
      el.addEventListener(`node-${kind}`, (event) => event.preventDefault(), vetoes);
    expect([el.insertNode({ id: 'x', value: 99 }, 'lime'), el.moveNode('lime', 'veg'), el.removeNode('veg')]).to.eql([
      null,
      false,
      false,
    ]);
    expect(el.exportData()).to.eql(before);
    vetoes.abort();
    el.addEventListener('animation-end', () => el.removeNode('bread'), { once: true });
    el.removeNode('veg');
    await el.settled;
    expect(el.root.children.map(({ id }) => id)).to.eql(['fruit']);
    expect(chart.ids).to.not.include('bread');
  });

  for (const cancels of [true, false]) {
    once(`inserts nothing if a listener removes the new node${cancels ? ' and cancels' : ''}`, async () => {
      const { el } = await open();
      const before = el.exportData();
      el.addEventListener('node-insert', (event) => {
        el.removeNode(event.detail.node);
        if (cancels) event.preventDefault();
      });
      expect([el.insertNode({ id: 'x', value: 9 }, 'veg'), el.exportData()]).to.eql([null, before]);
    });
  }

  it('colours an edited tree as it does a new one', async () => {
    const data = food();
    data.children[1].children.push(...flat(30).children);
    const chart = await open({ data });
    chart.el.removeNode('n0');
    await chart.el.settled;
    const colors = ({ el }) => el.visibleNodes().map(({ color }) => color);
    expect(colors(chart)).to.eql(colors(await open({ data: chart.el.exportData() })));
  });

  once('explains an edit that cannot be made, and changes nothing', async () => {
    const chart = await open();
    const before = chart.el.exportData();
    for (const [edit, cause] of [
      [(el) => el.moveNode('fruit', 'lime'), 'own subtree'],
      [(el) => el.removeNode('cake'), '"cake"'],
      [(el) => el.updateNode('lime', { value: -1 }), '-1'],
    ]) {
      expect(edit(chart.el)).to.equal(false);
      expect(chart.problems[0].message).to.contain(cause);
    }
    expect(chart.el.exportData()).to.eql(before);
  });

  once('keeps ids made of labels through edits, and can build a tree from nothing', async () => {
    const { el } = await open({ data: null });
    el.insertNode(
      { name: 'r', children: [{ name: 'x' }, { name: 'x' }, { name: 'g', children: [{ name: 'y' }] }] },
      null,
    );
    el.removeNode('r/x');
    el.updateNode('r/g', { name: 'renamed' });
    el.moveNode('r/g', 'r/x#2');
    expect(el.insertNode({ name: 'g' }, 'r').id).to.equal('r/g#2');
    expect(el.root.descendants().map(({ id }) => id)).to.eql(['r', 'r/x#2', 'r/g', 'r/g/y', 'r/g#2']);
    expect(el.getNode('r/g/y').parent.label).to.equal('renamed');
  });
}
