import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { drive, flat, food, frame, until } from '../harness.js';

export function updates({ tag, open }) {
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

  it('warns of an unknown id and stays; goes there if later data has it', async () => {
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
    await until(() => distance(chart.box('bread'), start) > 10);
    const between = chart.box('bread');
    Object.assign(chart.el, { duration: 600_000, sort: 'value' });
    await frame();
    await frame();
    expect(distance(chart.box('bread'), between)).to.be.below(8);
    chart.el.sort = 'input';
    chart.el.refresh();
    expect(distance(chart.box('bread'), between)).to.be.above(10);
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

  it('gives the page a frame after a slow layout, and then plays the transition', async () => {
    const chart = await open({ sort: 'input' });
    const log = [];
    const context = chart.query('.picture').getContext('2d');
    context.scale = () => log.push('paint');
    const sort = slowSort();
    Object.assign(chart.el, { duration: 100, sort: (a, b) => (log.push('sort'), sort(a, b)) });
    let isDone = false;
    for (chart.el.settled.then(() => (isDone = true)); !isDone; log.push('frame')) await frame();
    expect(log.slice(log.indexOf('sort'), log.indexOf('paint'))).to.include('frame');
    expect(chart.picture).to.eql((await open({ sort: 'value' })).picture);
  });

  it('goes on painting when every frame brings a slow layout', async () => {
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

  it('explains an edit that cannot be made, and changes nothing', async () => {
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

  it('keeps ids made of labels through edits, and can build a tree from nothing', async () => {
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

  it('ends any run of edits, options and interrupted moves on the picture of a fresh element', async () => {
    const step = fc.tuple(
      fc.constantFrom('insert', 'remove', 'move', 'update', 'go', 'option', 'copy', 'frame'),
      fc.nat(),
      fc.nat(),
    );
    const OPTIONS = [
      ['sort', 'label'],
      ['sort', 'value'],
      ['levels', 1],
      ['levels', 3],
      ['colorBy', 'depth'],
      ['palette', 'Dark2'],
      ['query', 'le'],
      ['withoutLabels', true],
      ['colorField', 'value'],
    ];
    for (const steps of fc.sample(fc.array(step, { minLength: 6, maxLength: 16 }), { seed: 2002, numRuns: 30 })) {
      const chart = await open({ duration: 40, expandMode: 'focus' });
      const { el } = chart;
      const options = { expandMode: 'focus' };
      for (const [count, [kind, a, b]] of steps.entries()) {
        const all = el.root.descendants();
        const [node, other] = [all[a % all.length], all[b % all.length]];
        if (kind === 'insert') el.insertNode({ name: `new ${count}`, value: b % 50 }, node, b % 3);
        if (kind === 'remove' && node.parent && all.length - node.descendants().length > 2) el.removeNode(node);
        if (kind === 'move' && !node.descendants().includes(other)) el.moveNode(node, other, a % 3);
        if (kind === 'update') el.updateNode(node, { name: `name ${b % 9}`, value: b % 70 });
        if (kind === 'go') el.goTo(node);
        if (kind === 'option')
          Object.assign(el, Object.assign(options, Object.fromEntries([OPTIONS[a % OPTIONS.length]])));
        if (kind === 'copy') el.data = el.exportData();
        if (kind === 'frame') await frame();
      }
      await el.settled;
      const fresh = await open({ ...options, data: JSON.stringify(el.exportData()), current: el.current });
      // A radial graph keeps its orientation, and with that its size, so it is compared by rings.
      const rings = ({ el: each }) => {
        const marks = each.visibleNodes();
        const center = marks.find(({ node }) => node.id === each.current);
        const radius = (mark) =>
          Math.round(
            Math.hypot(
              mark.x + mark.width / 2 - center.x - center.width / 2,
              mark.y + mark.height / 2 - center.y - center.height / 2,
            ) + 0.123,
          );
        const radii = [...new Set(marks.map(radius))].sort((a, b) => a - b);
        return marks.map((mark) => [mark.node.id, radii.indexOf(radius(mark)), mark.color, mark.folded].join()).sort();
      };
      expect(tag === 'radial-graph' ? rings(chart) : chart.picture, JSON.stringify(steps)).to.eql(
        tag === 'radial-graph' ? rings(fresh) : fresh.picture,
      );
      el.remove();
      fresh.el.remove();
    }
  });
}
