import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { random } from '../../../stories/data/generate.js';
import { expectLabelsApart, film, middle, mount } from '../../base/test/harness.js';
import { graph, sized } from './graphs.js';

const DEFAULT_BOX = sized(1264, 480);
const open = (options) => mount('radial-graph', { ...DEFAULT_BOX, ...options });
const isNamed = ({ text, node }) => text === node.label;
const degreeOf = ({ incoming, outgoing }) => incoming.length + outgoing.length;
const range = (count) => [...Array(count).keys()];
const neighborsOf = ({ incoming, outgoing }) => [...incoming.map((e) => e.source), ...outgoing.map((e) => e.target)];

/** A generated network in which well-linked nodes draw more links. */
function network(seed, count, linksEach) {
  const next = random(seed);
  const links = [{ source: 1, target: 0 }];
  for (let source = 2; source < count; source++) {
    const ends = range(linksEach).map(() => Object.values(links[Math.floor(next() * links.length)])[+(next() < 0.6)]);
    for (const target of new Set(ends)) links.push({ source, target });
  }
  const nameOf = (id) => `${['Ada', 'Bartholomew', 'Cornelia', 'Dov'][id % 4]} ${id}`;
  return { nodes: range(count).map((id) => ({ id, name: nameOf(id) })), links };
}

const hub = (neighbors, outer) =>
  range(neighbors).flatMap((i) => [
    { source: 'hub', target: `neighbour ${i}` },
    ...range(i % 6 ? 0 : outer).map((j) => ({ source: `neighbour ${i}`, target: `outer ${i}.${j}` })),
  ]);

describe('<radial-graph>, on networks', () => {
  for (const [name, data, levels] of [
    ['a hub with 60 neighbours, ten of which have 15 more', hub(60, 15)],
    ['the same with 200 more each', hub(60, 200), 2],
    ['200 nodes', network(1, 200, 2)],
    ['300 nodes', network(2, 300, 2)],
    ['120 nodes with many links', network(3, 120, 4)],
  ]) {
    it(`names the first ring and the ten best-linked nodes of ${name}`, async () => {
      const { el } = await open({ data, levels });
      const marks = el.visibleNodes();
      const firstRing = new Set(neighborsOf(el.getNode(el.current)));
      const hubs = marks.toSorted((a, b) => degreeOf(b.node) - degreeOf(a.node)).slice(0, 10);
      const leading = [...marks.filter(({ node }) => firstRing.has(node)), ...hubs];
      expect(firstRing.size).to.be.within(20, 70);
      expect(leading.filter((mark) => !isNamed(mark)).map(({ node }) => node.id)).to.eql([]);
      expectLabelsApart(marks.filter(({ text }) => text));
      const xs = marks.map(({ x }) => x);
      expect([marks.length, Math.max(...xs) - Math.min(...xs) > 600]).to.eql([el.exportData().nodes.length, true]);
    });
  }

  it('folds a ring that would be a smear and says so, unless `levels` is set', async () => {
    const chart = await open({ data: hub(18, 200) });
    expect([chart.ids.length, chart.box('neighbour 6').folded, chart.messages]).to.eql([
      19,
      200,
      '600 more further out',
    ]);
    await chart.set({ levels: 2 });
    expect([chart.ids.length, chart.messages]).to.eql([619, '']);
  });

  it('closes its rings up to keep a long network in the box', async () => {
    const lines = range(8).flatMap((line) =>
      range(30).map((stop) => [stop ? `${line}.${stop}` : 'hub', `${line}.${stop + 1}`]),
    );
    expect((await open({ data: lines.map(([source, target]) => ({ source, target })) })).ids).to.have.length(241);
  });

  it('keeps sizes visible in a dense network', async () => {
    const chart = await open({ data: network(5, 500, 5), nodeRadius: 'degree' });
    expect(chart.box(chart.el.current).width).to.be.at.least(18);
  });

  it('keeps circles with level-distance', async () => {
    const chart = await open({ data: hub(30, 0), levelDistance: 150 });
    const [x, y] = middle(chart.box('hub'));
    for (const mark of chart.el.visibleNodes().slice(1))
      expect(Math.hypot(middle(mark)[0] - x, middle(mark)[1] - y)).to.be.closeTo(150, 1e-6);
  });

  it('keeps the direction to the former centre on widened rings', async () => {
    const chart = await open({ data: hub(30, 8) });
    const direction = () => {
      const [from, to] = ['neighbour 6', 'hub'].map((id) => middle(chart.box(id)));
      return Math.atan2(to[1] - from[1], to[0] - from[0]);
    };
    const before = direction();
    await chart.el.goTo('neighbour 6');
    expect(direction()).to.be.closeTo(before, 1e-6);
  });

  for (const [links, current] of [
    ['ab bc ca cd', 'a'],
    ['ab ac bd cd de', 'a'],
    ['ab ac bd cd de', 'e'],
    ['ab bc cd de ef fa', 'a'],
  ]) {
    it(`shows the shape of ${links} round ${current}`, async () => {
      const { el } = await open({ data: graph(links), current });
      const points = el.visibleNodes().map(middle);
      const areaOf = (a, b, c) => Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      const areas = points.flatMap((a) => points.flatMap((b) => points.map((c) => areaOf(a, b, c))));
      expect(Math.max(...areas)).to.be.above(20_000);
    });
  }

  it('keeps every node in the box while the centre changes', async () => {
    const chart = await open({ data: network(4, 150, 2), duration: 600, withoutBreadcrumb: true });
    for (const id of [149, 77, 120]) {
      chart.el.goTo(id);
      const isInside = ({ x, y, width, height }) => x > -0.5 && y > -0.5 && x + width < 1264.5 && y + height < 480.5;
      const counts = await film(chart.el, () => chart.el.visibleNodes().filter(isInside).length, 12);
      expect([counts.length > 8, Math.min(...counts)]).to.eql([true, 150]);
    }
  });

  it('sizes a node by its own links in both directions, where nodes have no values', async () => {
    const areas = ({ el }) => {
      const [a, ...others] = [...'abcd'].map((id) => el.visibleNodes().find(({ node }) => node.id === id).width ** 2);
      return others.map((area) => +(area / a).toFixed(2));
    };
    const chart = await open({ data: graph('ab ac bd cd de'), nodeRadius: 'value' });
    expect(areas(chart)).to.eql([1, 1, 1.5]);
    await chart.set({ data: 'source,target,value\na,b,10\na,c,30\nb,d,10\nc,d,50\nd,e,40' });
    expect(areas(chart)).to.eql([0.5, 2, 2.5]);
    await chart.hover('d');
    expect(chart.tooltip).to.equal('d Links: 3 (2 in, 1 out) · They carry 60 in, 40 out');
    chart.el.setAttribute('node-radius', 'degree');
    await chart.el.settled;
    expect(areas(chart)).to.eql([1, 1, 1.5]);
  });

  it('opens on the one node that nothing points to, or else on the best linked', async () => {
    const centers = [];
    for (const links of ['bc cd ce ab', 'ab bb bc bd aa', 'ac bc cd', 'ab bc ca cd'])
      centers.push((await open({ data: graph(links) })).el.current);
    expect(centers).to.eql(['a', 'a', 'c', 'c']);
  });
});
