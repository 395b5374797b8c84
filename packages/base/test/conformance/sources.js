import { expect } from '@open-wc/testing';
import { reactive } from 'vue/dist/vue.runtime.esm-browser.prod.js';
import { report } from '../../../core/test/xlsx.js';
import { echo, flat, food, frame, Harness, page, until } from '../harness.js';

const named = (name, delay = 0) => echo({ body: JSON.stringify({ name }), delay });

export function sources({ tag, open, once }) {
  it('draws the data property, and the model is there at once', async () => {
    const chart = await open();
    expect(chart.ids).to.have.length(10);
    expect(chart.heard('data-load')).to.eql([{ problems: [] }]);
    chart.el.data = { name: 'new' };
    expect([chart.el.root.label, chart.el.getNode('food')]).to.eql(['new', null]);
  });

  once('opens a workbook from src, load() and bytes, and another sheet of it', async () => {
    const chart = await open({ data: null, src: URL.createObjectURL(new Blob([report()])) });
    expect([chart.el.root.value, chart.problems.map(({ code }) => code)]).to.eql([100, ['total-row']]);
    await chart.set({ sheet: 'Staff' });
    expect(chart.ids).to.eql(['Chief', 'Cook']);
    await chart.el.load(new File([report()], 'report.xlsx'));
    expect(chart.el.reading).to.include({ format: 'xlsx', shape: 'parents' });
    await chart.set({ data: report(), sheet: '3' });
    expect(chart.el.getNode('Fi/Vaasa').value).to.equal(25);
  });

  once('tells how it read the data, follows a hint, and says when rows are only counted', async () => {
    const chart = await open({
      data: 'Land,Town,Sales,Staff\nFi,Oulu,45,2\nFi,Oulu,5,1\nFi,Vaasa,25,3\nPt,Braga,30,4',
    });
    expect(chart.el.reading.fields).to.eql({ groupBy: 'Land,Town', valueField: 'Sales' });
    await chart.set(chart.el.reading.hints[0].options);
    expect(chart.el.root.value).to.equal(10);
    await chart.set({ valueField: 'none' });
    await chart.hover('Fi/Oulu');
    expect(chart.tooltip).to.contain('Oulu 2 rows');
    await chart.set({ withoutInference: true });
    expect([chart.problems[0].code, chart.el.reading.shape]).to.eql(['no-hierarchy', null]);
  });

  it('leaves a column to the colour, whenever that is set', async () => {
    const chart = await open({ data: 'name,growth\na,4\nb,6' });
    expect(chart.el.root.value).to.equal(10);
    await chart.set({ colorField: 'growth' });
    expect(chart.el.root.value).to.equal(2);
    await chart.set({ colorField: undefined });
    expect(chart.el.root.value).to.equal(10);
  });

  it('reads edits with the fields that it inferred', async () => {
    const { el } = await open({ data: 'Nr,Who,Boss,Sales\nk1,Chief,,\nk2,Cook,k1,5\nk3,Clerk,k1,2' });
    el.insertNode({ Nr: 'k4', Who: 'Helper', Sales: 3 }, 'k1');
    el.updateNode('k2', { Sales: 6 });
    expect([el.getNode('k4').label, el.root.value]).to.eql(['Helper', 11]);
  });

  once('reads src, inline scripts, files, URLs and text', async () => {
    const chart = await open({ data: null, inside: '<script type="text/csv">\n  path,size\n  in/line,1\n</script>' });
    const { el } = chart;
    expect(chart.ids).to.eql(['in', 'in/line']);
    await chart.set({ src: echo({ body: 'name\nfetched', type: 'text/html' }) });
    expect(chart.ids).to.eql(['fetched']);
    for (const [input, id] of [
      [new File(['{"name":"file"}'], 'a.csv'), 'file'],
      [new URL(named('url'), location), 'url'],
      ['name\ntext', 'text'],
    ]) {
      await el.load(input);
      expect(chart.ids).to.eql([id]);
    }
    el.querySelector('script').textContent = 'name\nedited';
    await el.settled;
    expect(chart.ids).to.eql(['edited']);
  });

  once('lets the source set last win over a slow one', async () => {
    const chart = await open({ data: null });
    chart.el.src = named('slow', 300);
    await until(() => chart.messages.includes('Loading'));
    await chart.set({ src: named('second', 30) });
    chart.el.src = named('slow', 100);
    await frame();
    await chart.set({ data: { name: 'last' } });
    await fetch(named('outwaits both', 350));
    expect([chart.ids, chart.heard('data-load').length]).to.eql([['last'], 2]);
  });

  it('reads again when a field changes, and keeps edits', async () => {
    const chart = await open({ data: 'team,role,a,b\nx,p,1,10\nx,q,2,20', groupBy: 'team,role', valueField: 'a' });
    chart.el.removeNode('x/q');
    await chart.set({ valueField: 'b' });
    expect([chart.ids, chart.el.root.value]).to.eql([['x', 'x/p'], 10]);
    await chart.set({ groupBy: 'role' });
    expect(chart.ids).to.eql(['p', 'q']);
  });

  once('shows an error over the last good picture, until good data comes', async () => {
    const chart = await open();
    await chart.set({ src: echo({ status: 404 }) });
    expect(chart.ids).to.have.length(10);
    expect(chart.query('[role=alert]').textContent).to.contain('HTTP 404');
    expect(chart.heard('data-error')[0].problems).to.eql(chart.problems);
    await chart.set({ data: food() });
    expect([chart.messages, chart.problems]).to.eql(['', []]);
  });

  once('lists warnings in a notice that opens', async () => {
    const chart = await open({ data: flat(3, (index) => index - 1) });
    await chart.click(chart.query('summary'));
    expect(chart.query('details').open).to.equal(true);
    expect(chart.query('details li').innerText).to.equal(chart.problems[0].message).and.contain('negative');
  });

  once('says to set the property when given "[object Object]"', async () => {
    const chart = new Harness(page(`<${tag} data="[object Object]"></${tag}>`).firstChild);
    await chart.el.settled;
    expect(chart.messages).to.equal(chart.problems[0].message).and.contain('Set the data property');
  });

  it('names an option that has no such value, and still draws', async () => {
    const chart = await open({ sort: 'size', valueFormat: 'nonsense' });
    expect(chart.problems.map(({ message }) => /"(nonsense|size)"\.$/.exec(message)[1])).to.eql(['nonsense', 'size']);
    expect(chart.ids).to.have.length(10);
  });

  it("reports a function of the page's that throws, and recovers", async () => {
    const chart = await open({
      renderLabel: () => {
        throw new Error('oops');
      },
    });
    expect(chart.problems[0].message).to.contain('oops');
    await chart.set({ renderLabel: undefined });
    expect([chart.problems, chart.ids.length]).to.eql([[], 10]);
  });

  once('has slots for loading, empty and error', async () => {
    const chart = await open({
      data: [],
      inside: ['loading', 'empty', 'error'].map((slot) => `<p slot="${slot}">${slot}</p>`).join(''),
    });
    const shown = () =>
      [...chart.el.children]
        .filter((child) => child.assignedSlot)
        .map((child) => child.slot)
        .join();
    expect([shown(), chart.el.root]).to.eql(['empty', null]);
    chart.el.src = echo({ body: '{', delay: 150 });
    await until(() => shown() === 'loading');
    await chart.el.settled;
    expect([shown(), chart.problems[0].code]).to.eql(['error', 'invalid-json']);
  });

  once('settles only once the picture that ends a long wait is there, however many frames it takes', async () => {
    const chart = await open({ data: null });
    // Each label is slow, so that the frame runs out of time.
    const slowLabel = ({ label }) => {
      for (const end = performance.now() + 10; performance.now() < end;);
      return label;
    };
    await chart.set({ renderLabel: slowLabel, src: named('late', 450) });
    expect([chart.ids, chart.query('.picture').hidden]).to.eql([['late'], false]);
  });

  once('shows progress and keeps painting frames while it reads a long file', async () => {
    const chart = await open({ data: null });
    const values = new Set();
    chart.el.load(
      new Blob(['id,parent\n', Array.from({ length: 400_000 }, (_, id) => `${id + 1},${id >> 3}\n`).join('')]),
    );
    for (; !chart.el.root; await frame()) values.add(chart.query('progress')?.value);
    expect([...values].filter(Boolean)).to.not.eql([]);
    expect(chart.el.getNode(400_000).parent.id).to.equal('49999');
    chart.el.data = [];
  });

  once('refuses more than the limits until they are raised', async () => {
    const chart = await open({ data: null, maxBytes: 5, src: named('large') });
    expect(chart.problems[0].code).to.equal('too-large');
    await chart.set({ maxBytes: 500 });
    expect(chart.ids).to.eql(['large']);
  });

  it('takes frozen and reactive data, and writes to neither', async () => {
    const freeze = (node) =>
      Object.freeze({ ...node, children: node.children && Object.freeze(node.children.map(freeze)) });
    for (const data of [freeze(food()), reactive(food())]) {
      const chart = await open({ data });
      chart.el.updateNode('lime', { value: 21 });
      chart.el.insertNode({ id: 'pear', value: 1 }, reactive({ node: chart.el.getNode('fruit') }).node);
      expect([chart.el.root.value, JSON.stringify(data)]).to.eql([152, JSON.stringify(food())]);
    }
  });

  for (const [name, data] of Object.entries({
    zeros: flat(3, () => 0),
    'a huge range': flat(3, (index) => [1e12, 1, 0][index]),
    'a lone root': { id: 'n2' },
  })) {
    it(`draws ${name} with finite geometry, and can go to a node worth nothing`, async () => {
      const chart = await open({ data });
      const isFinite = () =>
        chart.el.visibleNodes().every(({ x, y, width, height }) => Number.isFinite(x + y + width + height));
      expect(chart.ids.length && isFinite()).to.equal(true);
      await chart.el.goTo('n2');
      expect(chart.ids.includes('n2') && isFinite()).to.equal(true);
    });
  }

  it('draws a chain 100,000 deep and goes to its end', async () => {
    let data = { name: 'end' };
    for (let i = 1; i < 100_000; i++) data = { name: 'link', children: [data] };
    const chart = await open({ data });
    await chart.el.goTo(chart.el.find('end')[0]);
    expect(chart.el.visibleNodes().some(({ node }) => node.label === 'end')).to.equal(true);
    await chart.set({ data: { name: 'link', children: [{ name: 'link' }] } });
    expect(chart.el.current).to.equal('link/link');
  });

  it('draws 200,000 children of one parent', async () => {
    const chart = await open({ data: flat(200_000) });
    expect(chart.box('r').folded + chart.ids.length - 1).to.equal(200_000);
  });
}
