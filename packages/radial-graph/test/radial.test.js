import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { expectLabelsApart, film, flat, middle, mount, until } from '../../base/test/harness.js';
import { edgesOf, graph } from './graphs.js';

const open = (options) => mount('radial-graph', options);
const svgOf = (chart) => new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml');
const numbersOf = (path) =>
  path
    .getAttribute('d')
    .match(/-?[\d.]+/g)
    .map(Number);

function polar(chart, id, from = middle(chart.box(chart.el.current))) {
  const [x, y] = middle(chart.box(id));
  return { radius: Math.hypot(x - from[0], y - from[1]), angle: Math.atan2(y - from[1], x - from[0]) };
}
const ringsOf = (chart) => chart.ids.map((id) => id + Math.round(polar(chart, id).radius / 50)).join(' ');

describe('<radial-graph>', () => {
  it('draws cycles, self-links and repeated links, with the ring as the distance', async () => {
    const chart = await open({ data: graph('ab ab ba bc ca cd dd'), levelDistance: 50 });
    expect([ringsOf(chart), edgesOf(chart)]).to.eql(['a0 b1 c1 d2', 'ab ab ba bc ca cd dd']);
    expect(
      new Set([...svgOf(chart).querySelectorAll('path[fill=none]')].map((path) => path.getAttribute('d'))).size,
    ).to.equal(7 + 2);
  });

  it('draws the roots of a forest when links are followed inwards', async () => {
    const chart = await open({ data: [{ id: 'a', children: [{ id: 'c' }] }, { id: 'b' }], follow: 'in' });
    expect(chart.ids).to.have.members(['a', 'b']);
  });

  it('follows links one way, counts what that leaves out, and can go there', async () => {
    const chart = await open({ data: graph('ab bc db xy'), levelDistance: 50, follow: 'out', current: 'b' });
    expect([ringsOf(chart), chart.query('summary').textContent]).to.eql(['b0 c1', '4 not reachable from here']);
    await chart.set({ follow: 'in' });
    expect(ringsOf(chart)).to.equal('a1 b0 d1');
    await chart.click(chart.query('summary'));
    await chart.click(
      [...chart.el.shadowRoot.querySelectorAll('.note button')].find((button) => button.textContent === 'y'),
    );
    expect(ringsOf(chart)).to.equal('x1 y0');
  });

  it('lets the ends of links be chosen', async () => {
    const chart = await open({ data: 'from,to,then\na,b,c\nb,d,a', withReading: true });
    await chart.click(chart.part('reading'));
    await until(() => chart.query('[name=targetField]'));
    Object.assign(chart.query('[name=targetField]'), { value: 'then' }).dispatchEvent(new Event('change'));
    await chart.el.settled;
    expect(edgesOf(chart)).to.equal('ac ba');
  });

  it('takes a repeated id as one node', async () => {
    const chart = await open({
      data: {
        id: 'r',
        children: [
          { id: 'a', children: [{ id: 'x' }] },
          { id: 'b', children: [{ id: 'x' }] },
        ],
      },
    });
    expect(edgesOf(chart)).to.equal('ax bx ra rb');
  });

  it('keeps the direction to the former parent through a move, an edit and a resize', async () => {
    const chart = await open();
    const direction = () => polar(chart, 'fruit', middle(chart.box('citrus'))).angle;
    const before = direction();
    await chart.click('citrus');
    expect(chart.el.current).to.equal('citrus');
    chart.el.insertNode({ id: 'yuzu' }, 'citrus');
    chart.el.style.width = '500px';
    await chart.set({ data: chart.el.exportData() });
    expect(direction()).to.be.closeTo(before, 1e-6);
  });

  it('swings nodes along their ring, or moves them straight with interpolation="linear"', async () => {
    const radii = [];
    for (const interpolation of ['polar', 'linear']) {
      const chart = await open({ data: flat(3, (index) => index + 1), levelDistance: 100, interpolation });
      const { angle } = polar(chart, 'n0');
      Object.assign(chart.el, { duration: 2000, sort: 'value' });
      const shots = await film(chart.el, () => polar(chart, 'n0'));
      const onTheWay = shots.find((shot) => Math.abs(shot.angle - angle) > 0.3);
      // The shorter way from the first place to the last is anticlockwise.
      expect(Math.sin(onTheWay.angle - angle)).to.be.below(0);
      radii.push(Math.round(onTheWay.radius));
    }
    expect([radii[0], radii[1] < 90]).to.eql([100, true]);
  });

  it('merges, adds and removes by id; a newcomer grows from its neighbour', async () => {
    const chart = await open({ data: graph('ab ac'), levelDistance: 50 });
    const { el } = chart;
    el.duration = 1e6;
    el.merge({ nodes: [{ id: 'b', name: 'Bee' }, { id: 'd' }], links: graph('bd') });
    await until(() => chart.box('d'));
    expect(polar(chart, 'd', middle(chart.box('b'))).radius).to.be.below(1);
    el.duration = 0;
    el.addEdge('a', 'd');
    el.removeEdge('c', 'a');
    el.insertNode({ id: 'e' }, 'd');
    await el.settled;
    expect([ringsOf(chart), edgesOf(chart), chart.box('b').text]).to.eql(['a0 b1 d1 e2', 'ab ad bd de', 'Bee']);
    el.removeNode('b');
    el.moveNode('e', 'a');
    const again = await open({ data: JSON.stringify(el.exportData()) });
    expect([edgesOf(again), again.el.getNode('c').id]).to.eql(['ad ae', 'c']);
  });

  it('lets a listener veto an insert into a graph', async () => {
    const chart = await open({ data: graph('ab bc ca') });
    const before = chart.el.exportData();
    chart.el.addEventListener('node-insert', (event) => event.preventDefault());
    chart.el.insertNode({ id: 'x', children: [{ id: 'c', name: 'changed' }] }, 'b');
    expect(chart.el.exportData()).to.eql(before);
  });

  for (const [requestMode, edges, asked] of [
    ['merge', 'ab ac bx by', ['b']],
    ['replace', 'ab ac', ['b', 'a']],
  ]) {
    it(`asks for the centre's links, with request-mode="${requestMode}"`, async () => {
      const chart = await open({ data: graph('ab ac'), requestMode });
      const requests = [];
      chart.el.addEventListener('node-request', ({ detail }) => {
        requests.push(detail.node.id);
        detail.respondWith(graph(detail.node.id === 'b' ? 'bx by ab' : 'ab ac'));
      });
      await chart.click('b');
      expect(chart.ids.includes('c')).to.equal(requestMode === 'merge');
      await chart.click('a');
      expect([edgesOf(chart), requests]).to.eql([edges, asked]);
    });
  }

  it('keeps labels apart on rings of 2 and 300; inner ones and the hovered one win, and zoom brings more', async () => {
    const family = (id) => ({
      id,
      name: `Branch ${id} with a long name`,
      children: Array.from({ length: 150 }, (_, i) => ({ id: id + i, name: `A rather long name ${i}` })),
    });
    const chart = await open({ data: { id: 'r', children: [family('a'), family('b')] } });
    const labelled = () => chart.el.visibleNodes().filter(({ text }) => text);
    const share = () => labelled().length / chart.ids.length;
    expectLabelsApart(labelled());
    expect(labelled().map(({ node }) => node.id)).to.include.members(['r', 'a', 'b']);
    for (const id of chart.ids.filter((each) => each.length > 1))
      expect(Math.cos(polar(chart, id).angle - polar(chart, id[0]).angle)).to.be.above(0);
    const bare = chart.el.visibleNodes().find(({ text }) => !text).node;
    await chart.hover(bare.id);
    expect(chart.box(bare.id).text).to.equal(bare.label);
    expectLabelsApart(labelled());
    await chart.do(['move', 900, 700]);
    const before = share();
    await chart.el.zoomToNode('a75');
    expect(share()).to.be.above(2 * before);
    await chart.set({ labelLevels: 1, view: null });
    expect(labelled()).to.have.length(3);
  });

  it('leaves nothing on the screen of a label that hover displaces', async () => {
    const chart = await open({
      data: flat(300, undefined, (index) => `A rather long name ${index}`),
      labelDirection: 'horizontal',
    });
    const before = chart.el.visibleNodes();
    const bare = before.slice(70).find(({ text }) => !text);
    await chart.hover(bare.node.id);
    const [{ textBox }] = before
      .filter(({ node, text }) => text && !chart.box(node.id).text)
      .sort((a, b) => b.text.length - a.text.length);
    const [picture, overlay] = ['.picture', '.overlay'].map(
      (name) =>
        chart
          .query(name)
          .getContext('2d')
          .getImageData(textBox.x, textBox.y - chart.query('.view').offsetTop, textBox.width, textBox.height).data,
    );
    const inked = [...picture.keys()].filter((at) => at % 4 === 3 && picture[at] > 128 && picture[at - 1] < 100);
    expect([inked.length > 50, inked.filter((at) => overlay[at] < 250).length]).to.eql([true, 0]);
  });

  it('picks out neighbours and the path to the centre on hover', async () => {
    const chart = await open({
      data: graph('ab bc cd ae'),
      around:
        '<style>radial-graph::part(node in-path) { fill: red } radial-graph::part(node neighbor) { fill: blue }</style><hr>',
    });
    await chart.hover('c');
    expect(
      chart.ids
        .map((id) => ({ 'rgb(255, 0, 0)': 'path', 'rgb(0, 0, 255)': 'near' })[chart.box(id).color] ?? '-')
        .join(' '),
    ).to.equal('path path path near -');
  });

  for (const edgeType of ['line', 'curve', 'step']) {
    it(`stops the arrowheads of a ${edgeType} at the rim`, async () => {
      const chart = await open({
        data: graph('ab bc bd'),
        edgeType,
        nodeRadius: 9,
        withoutBreadcrumb: true,
        edgeStyle: ({ target }) => target.id === 'c' && { color: 'red', width: 3, dash: '4 2', arrows: 'both' },
      });
      const svg = svgOf(chart);
      expect(svg.querySelectorAll('[stroke=red][stroke-width="3"][stroke-dasharray="4 2"]')).to.have.length(1);
      const tips = [...svg.querySelectorAll('[fill=red]')].map(numbersOf);
      expect(['b', 'c'].map((id, end) => Math.round(polar(chart, id, tips[end]).radius * 2) / 2)).to.eql([9.5, 9.5]);
    });
  }

  it('styles edges and rings through parts', async () => {
    const chart = await open({
      data: [
        { source: 'a', target: 'b', kind: 'weak' },
        { source: 'a', target: 'c' },
      ],
      edgeClassField: 'kind',
      around:
        '<style>radial-graph::part(edge weak) { stroke: rgb(9 9 9) } radial-graph::part(ring) { stroke: rgb(7 7 7) }</style><hr>',
    });
    const count = (level) => svgOf(chart).querySelectorAll(`[stroke="rgb(${level}, ${level}, ${level})"]`).length;
    expect([count(9), count(7)]).to.eql([1, 1]);
    await chart.set({ withoutRings: true });
    expect(count(7)).to.equal(0);
  });

  it("scales area by value, and takes shapes and the InfoVis Toolkit's $dim and $type", async () => {
    const chart = await open({ data: flat(2, (index) => [9, 36][index]) });
    chart.el.setAttribute('node-radius', 'value');
    await chart.el.settled;
    expect(chart.box('n1').width / chart.box('n0').width).to.be.closeTo(2, 1e-9);
    await chart.set({
      nodeRadius: 4,
      nodeShape: 'triangle',
      data: { id: 'r', children: [{ id: 'a', data: { $dim: 11, $type: 'star' } }] },
    });
    expect([
      chart.box('a').width,
      [...svgOf(chart).querySelectorAll('path:not([fill=none])')].map((path) => numbersOf(path).length / 2),
    ]).to.eql([22, [3, 10]]);
  });
});
