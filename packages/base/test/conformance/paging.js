import { expect } from '@open-wc/testing';
import { drive, echo, frame, sleep, svgTexts, until } from '../harness.js';

const range = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
/** What the server has: the children of each node. */
const FAMILIES = { r: ['a', 'b'], a: range(7, 'a'), a5: range(4, 'x'), x3: ['deep'], b: ['b0'] };
const rowOf = (id) => ({ id, name: `Node ${id}`, size: FAMILIES[id]?.length ?? 0 });
const TOP = { ...rowOf('r'), children: FAMILIES.r.map(rowOf) };
const COUNTED = { childCountField: 'size', valueField: 'none' };
const DEEP = { id: 'deep', label: 'Node deep', path: ['r', 'a', 'a5', 'x3'] };

function pageOf(id, cursor = 0) {
  const ids = FAMILIES[id] ?? [];
  return { children: ids.slice(cursor, cursor + 3).map(rowOf), next: cursor + 3 < ids.length ? cursor + 3 : null };
}

export function paging({ tag, open, once }) {
  /** Opens with nothing below the first level in view, so that only what a test does is asked for. */
  async function served(answer = pageOf, options = {}) {
    const chart = await open({ data: null, levels: 1, expandMode: 'focus', ...COUNTED, ...options });
    const asked = [];
    chart.el.addEventListener('node-request', ({ detail: { node, cursor, signal, respondWith } }) => {
      asked.push(cursor === undefined ? node.id : `${node.id}@${cursor}`);
      respondWith(answer(node.id, cursor, signal));
    });
    await chart.set({ data: TOP });
    const childrenOf = (id) => chart.el.getNode(id).children.map((child) => child.id);
    return { chart, asked, childrenOf };
  }

  const moreOf = (chart) => (tag === 'space-tree' ? 'more' : chart.query('.notes button'));

  it('loads a page at a time, and says how many are left', async () => {
    const { chart, asked, childrenOf } = await served();
    await chart.el.goTo('a');
    const left = () => (tag === 'space-tree' ? chart.box('more')?.text : moreOf(chart)?.textContent);
    expect(left()).to.match(/\b4 /);
    await chart.click(moreOf(chart));
    await until(() => /\b1 /.test(left()));
    await chart.click(moreOf(chart));
    await until(() => !left());
    expect([asked, childrenOf('a')]).to.eql([['a', 'a@3', 'a@6'], FAMILIES.a]);
  });

  it('offers more without a number where the data has no counts, and says in an export that some are missing', async () => {
    const { chart, childrenOf } = await served(pageOf, { childCountField: undefined });
    await chart.el.loadChildren('a');
    await chart.el.goTo('a');
    expect(svgTexts(chart.el.toSVG()).join()).to.match(tag === 'space-tree' ? /More…/ : /Only partly loaded: .*Node a/);
    await chart.click(moreOf(chart));
    await until(() => childrenOf('a').length === 6);
  });

  it('loads the children of a node that is not drawn, also while hidden', async () => {
    const { chart, asked, childrenOf } = await served();
    chart.el.hidden = true;
    await Promise.all([chart.el.loadChildren('b'), chart.el.loadChildren('b')]);
    await chart.el.loadChildren('b');
    await chart.el.loadChildren('b0');
    expect([asked, childrenOf('b')]).to.eql([['b'], ['b0']]);
  });

  it('goes to a node by its path, and asks for no page after the one that it needs', async () => {
    const { chart, asked } = await served();
    await chart.el.goTo('deep', DEEP);
    expect([chart.el.current, asked]).to.eql(['deep', ['a', 'a@3', 'a5', 'a5@3', 'x3']]);
    expect(chart.heard('current-change').map(({ node }) => node.id)).to.eql(['deep']);
  });

  it('reaches the next page by keys', async () => {
    const { chart, childrenOf } = await served();
    await chart.el.goTo('a');
    await chart.tabIn();
    // In the tree, the last item is the sibling that follows the current node.
    await chart.press('End', ...(tag === 'space-tree' ? ['ArrowUp'] : []));
    await until(() => childrenOf('a').length === 6);
  });

  once('warns if a path does not lead to the node', async () => {
    const { chart } = await served();
    await chart.el.goTo('nobody', { path: ['r', 'a'] });
    expect([chart.el.current, chart.problems.map(({ code }) => code)]).to.eql(['r', ['unknown-id']]);
  });

  once('goes on along a path after a retry, but not once the user has gone elsewhere', async () => {
    for (const [elsewhere, end] of [
      [false, 'deep'],
      [true, 'b'],
    ]) {
      let failures = 1;
      const { chart } = await served((id, cursor) =>
        cursor && failures-- > 0 ? Promise.reject(new Error('Busy')) : pageOf(id, cursor),
      );
      await chart.el.goTo('deep', DEEP);
      expect(chart.problems[0].message).to.include('Busy');
      if (elsewhere) await chart.el.goTo('b');
      await chart.click(chart.query('.error button'));
      expect([chart.el.current, chart.problems]).to.eql([end, []]);
      chart.unmount();
    }
  });

  once('gives up on a request in time, and ignores its late answer', async () => {
    const late = [];
    const { chart, childrenOf } = await served(
      (id, cursor, signal) =>
        late.length ? pageOf(id, cursor) : new Promise((resolve) => late.push({ resolve, signal })),
      { requestTimeout: 50 },
    );
    await chart.el.loadChildren('a');
    expect([chart.problems.map(({ code }) => code), late[0].signal.aborted]).to.eql([['timeout'], true]);
    await chart.el.loadChildren('a');
    late[0].resolve([rowOf('ghost')]);
    await sleep(20);
    expect([childrenOf('a'), chart.problems]).to.eql([range(3, 'a'), []]);
  });

  it('doubles nothing when pages overlap, and brings back nothing that was deleted or moved', async () => {
    const { chart, childrenOf } = await served((id, cursor) => ({
      ...pageOf(id, cursor),
      children: FAMILIES[id].slice(0, (cursor ?? 0) + 3).map(rowOf),
    }));
    await chart.el.loadChildren('a');
    chart.el.removeNode('a0');
    chart.el.moveNode('a1', 'r');
    for (let page = 2; page <= 3; page++) await chart.el.loadChildren('a');
    expect([childrenOf('a'), childrenOf('r'), chart.problems]).to.eql([FAMILIES.a.slice(2), ['a', 'b', 'a1'], []]);
  });

  if (tag === 'radial-graph')
    it('links the nodes of a page to the node that it is for, also if some are in the graph already', async () => {
      const { chart } = await served(() => ({ children: ['b', 'a0'].map(rowOf), next: null }));
      await chart.el.loadChildren('a');
      expect(chart.el.getNode('a').outgoing.map(({ target }) => target.id)).to.eql(['b', 'a0']);
    });

  once('asks for the rest of a family that came in part, past a page with nothing new', async () => {
    const { chart, asked, childrenOf } = await served();
    await chart.set({ data: { ...rowOf('a'), children: range(3, 'a').map(rowOf) } });
    await chart.el.loadChildren('a');
    expect([asked, childrenOf('a')]).to.eql([['a', 'a@3'], range(6, 'a')]);
  });

  once('fills {cursor} into node-src, and refuses pages that never end', async () => {
    const body = JSON.stringify({ children: [{ id: 'for-CURSOR' }], next: 'a&b' });
    const chart = await open({
      data: TOP,
      levels: 1,
      ...COUNTED,
      nodeSrc: echo({ body }).replace('CURSOR', '{cursor}'),
    });
    await chart.el.loadChildren('a');
    await chart.el.loadChildren('a');
    expect(chart.el.getNode('a').children.map(({ id }) => id)).to.eql(['for-']);
    expect(chart.problems[0].message).to.include('"a&b" as its next page again');
  });

  once('gives a new node an id that no unloaded one has', async () => {
    const { chart, childrenOf } = await served();
    await chart.el.loadChildren('a');
    const { id } = chart.el.insertNode({ name: 'New' }, 'r');
    await chart.el.loadChildren('a');
    expect([FAMILIES.a.includes(id), childrenOf('a'), chart.problems]).to.eql([false, range(6, 'a'), []]);
  });

  async function searching(answer) {
    const { chart } = await served(pageOf, { withControls: true });
    const requests = [];
    chart.el.addEventListener('search-request', ({ detail }) => {
      requests.push(detail);
      detail.respondWith(answer(detail.query));
    });
    const status = () => chart.query('.search output').textContent;
    await chart.click(chart.query('.search input'));
    return { chart, requests, status };
  }

  it('searches the server from its box, and goes to a match that is not loaded', async () => {
    const { chart, requests, status } = await searching(async () => [DEEP]);
    await drive(...[...'dee'].map((key) => ['press', key]));
    await chart.press('Enter');
    await until(() => chart.el.current === 'deep');
    await chart.el.settled;
    expect([requests.at(-1).query, status()]).to.eql(['dee', '1 of 1']);
  });

  once("lists a server's matches as text, to be chosen by keys or by a click, and counts none twice", async () => {
    const matches = [
      { id: 'a', label: '<b>a</b>', path: ['r'] },
      { id: 'a6', label: 'Six', path: ['r', 'a'] },
    ];
    const { chart, status } = await searching(() => Response.json(matches));
    await chart.press('N');
    await until(() => chart.query('[role=listbox]'));
    const options = () => [...chart.query('[role=listbox]').children];
    expect([options().map(({ textContent }) => textContent.trim()), status()]).to.eql([['<b>a</b>', 'Six'], '4 found']);
    await chart.press('ArrowUp', 'Enter');
    expect([chart.el.current, chart.query('[role=listbox]')]).to.eql(['a6', null]);
    await chart.press('ArrowDown');
    await chart.click(options()[0]);
    expect(chart.el.current).to.equal('a');
  });

  once('takes only the answer to the last query, and warns when the search fails', async () => {
    const answers = {};
    const { chart, requests, status } = await searching(
      (query) => new Promise((resolve, reject) => (answers[query] = { resolve, reject })),
    );
    for (const query of ['old', 'new']) {
      chart.el.query = query;
      await until(() => answers[query]);
    }
    answers.old.resolve([DEEP]);
    await frame();
    expect([requests[0].signal.aborted, status()]).to.eql([true, 'Searching…']);
    answers.new.reject(new Error('Down'));
    await chart.el.settled;
    expect(chart.problems[0].message).to.match(/^Only what is loaded was searched.*Down/);
    expect(status()).to.equal('Search failed');
  });
}
