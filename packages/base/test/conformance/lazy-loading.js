import { expect } from '@open-wc/testing';
import { echo, until } from '../harness.js';

const DATA = {
  id: 'r',
  children: [
    { id: 'a/b c', value: 5, hasChildren: true },
    { id: 'leaf', value: 5 },
  ],
};
const LAZY = 'a/b c';

export function lazyLoading({ tag, open }) {
  /** Goes to the lazy node, and hands its requests to the test. */
  async function asking() {
    const chart = await open({ data: DATA, levels: 1, expandMode: 'focus' });
    const requests = [];
    chart.el.addEventListener('node-request', ({ detail: { node, signal, respondWith } }) =>
      respondWith(new Promise((resolve, reject) => requests.push({ id: node.id, signal, resolve, reject }))),
    );
    chart.el.goTo(LAZY);
    await until(() => requests.length);
    return { chart, requests };
  }

  for (const [answer, labels] of [
    [
      {
        data: [
          { id: 'x', text: 'Tea' },
          { id: 'y', text: 'Rye' },
        ],
      },
      ['Tea', 'Rye'],
    ],
    [{ data: [] }, []],
  ]) {
    it(`takes ${labels.length} children out of an envelope`, async () => {
      const chart = await open({ data: null, labelField: 'text', levels: 1, expandMode: 'focus' });
      chart.el.addEventListener('node-request', ({ detail }) => detail.respondWith(answer));
      await chart.set({ data: { id: 'r', text: 'Top', hasChildren: true } });
      expect(chart.el.root.children.map(({ label }) => label)).to.eql(labels);
    });
  }

  it('marks a slow node as busy, then adds its children, asking once', async () => {
    const { chart, requests } = await asking();
    await until(() => chart.part('busy') && chart.query('[aria-busy=true]'));
    requests[0].resolve([
      { id: 'x', value: 2 },
      { id: 'y', value: 3 },
    ]);
    await chart.el.settled;
    expect(chart.ids).to.include.members(['x', 'y']);
    await chart.el.up();
    await chart.el.goTo(LAZY);
    expect([requests.map(({ id }) => id), chart.part('busy'), chart.el.root.value]).to.eql([[LAZY], null, 10]);
  });

  it('shows a failure and retries', async () => {
    const { chart, requests } = await asking();
    requests[0].reject(new Error('the line is down'));
    await chart.el.settled;
    expect(chart.messages).to.contain('the line is down').and.contain(LAZY);
    expect(chart.heard('data-error')).to.have.length(1);
    const clicked = chart.click(chart.query('[role=alert] button'));
    await until(() => requests[1]);
    requests[1].resolve({ id: LAZY, children: [{ id: 'x', value: 5 }] });
    await clicked;
    expect([chart.problems, chart.el.getNode('x').parent.id]).to.eql([[], LAZY]);
  });

  it('makes a leaf of a node that returns nothing', async () => {
    const { chart, requests } = await asking();
    requests[0].resolve(null);
    await chart.el.settled;
    await chart.el.goTo(LAZY);
    expect([requests.length, chart.focusedItem.getAttribute('aria-expanded')]).to.eql([
      1,
      tag === 'radial-graph' ? 'true' : null,
    ]);
  });

  for (const [name, source] of [
    ['data', { data: { id: 'new', hasChildren: false } }],
    ['src', { src: echo({ body: '{"id":"new","hasChildren":false}' }) }],
  ]) {
    it(`aborts and ignores a request that new ${name} overtakes`, async () => {
      const { chart, requests } = await asking();
      await chart.set(source);
      requests[0].resolve([{ id: 'late' }]);
      await chart.el.settled;
      expect([requests[0].signal.aborted, chart.ids]).to.eql([true, ['new']]);
    });
  }

  it('fetches node-src with the id encoded, in any shape', async () => {
    const nodeSrc = echo({ body: 'id,parent,size\nchild of {id},{id},5' }).replaceAll('%7Bid%7D', '{id}');
    const chart = await open({ data: DATA, nodeSrc, expandMode: 'focus' });
    await chart.el.goTo(LAZY);
    expect(chart.el.getNode(LAZY).children.map(({ id }) => id)).to.eql([`child of ${LAZY}`]);
  });

  it('asks each node once where no datum says, down to the levels shown', async () => {
    const chart = await open({ data: null, levels: 2, expandMode: 'focus' });
    const asked = [];
    chart.el.addEventListener('node-request', ({ detail }) => {
      asked.push(detail.node.id);
      detail.respondWith([{ name: 'a' }, { name: 'b' }]);
    });
    await chart.set({ data: { name: 'r' } });
    expect(asked.sort()).to.eql(tag === 'radial-graph' ? ['r'] : ['r', 'r/a', 'r/b']);
    expect(chart.ids).to.have.length(tag === 'radial-graph' ? 3 : 7);
  });
}
