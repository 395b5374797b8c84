import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { random } from '../../../stories/data/generate.js';
import { edges } from '../../base/test/conformance/edges.js';
import { expectLabelsApart, film, flat, middle, mount, overlap, uprightBox } from '../../base/test/harness.js';
import { sized } from './graphs.js';

const open = (options) => mount('radial-graph', options);
const graph = (text, ...loners) => {
  const links = text.split(' ').map(([source, target]) => ({ source, target }));
  return { nodes: [...new Set([...loners, ...text.replaceAll(' ', '')])].map((id) => ({ id })), links };
};
const named = ({ el }) => el.visibleNodes().filter(({ text, node }) => text === node.label);

function distanceTo(points, [x, y]) {
  const distances = points.slice(1).map((to, index) => {
    const from = points[index];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const t = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(from.x + t * dx - x, from.y + t * dy - y);
  });
  return Math.min(...distances);
}

function expectReadable(marks) {
  expect(marks.every(({ fontSize, textAngle }) => fontSize >= 9 && Math.abs(textAngle) <= 90)).to.equal(true);
  expectLabelsApart(marks);
}

describe('<radial-graph>, to be read', () => {
  edges('radial-graph');

  it('names nearly all of flare along the radius, and fewer with level labels', async () => {
    const chart = await open({ data: null, src: '/stories/data/flare.json', ...sized(1200, 760) });
    expect(named(chart).length).to.be.at.least(230);
    expectReadable(named(chart));
    await chart.set({ labelDirection: 'horizontal' });
    expect([named(chart).length < 200, named(chart).some(({ textAngle }) => textAngle)]).to.eql([true, false]);
  });

  for (const seed of [1, 2, 3]) {
    it(`names all of a graph of 80 nodes (seed ${seed})`, async () => {
      const next = random(seed);
      const nodes = Array.from({ length: 80 }, (_, id) => ({ id, name: `Character ${id}` }));
      const pick = (below) => Math.floor(next() * next() * below);
      const links = nodes.slice(1).flatMap(({ id }) => [pick(id), pick(80)].map((source) => ({ source, target: id })));
      const chart = await open({ data: { nodes, links }, ...sized(1200, 760) });
      expect(named(chart).length).to.equal(80);
      expectReadable(named(chart));
    });
  }

  it('names the largest leaves when it cannot name all', async () => {
    const chart = await open({ data: flat(900, (index) => (index % 100 === 37 ? 500 : 1)) });
    const names = named(chart).map(({ node }) => node.value);
    expect([names.length < 450, names.filter((value) => value === 500).length]).to.eql([true, 9]);
  });

  it('leaves a long name whole where there is room', async () => {
    const name = 'A label of sixty characters, which has all the room it needs';
    expect((await open({ data: flat(1, undefined, () => name) })).box('n0').text).to.equal(name);
  });

  it('never slides a label over its own dot', async () => {
    const chart = await open({ duration: 900 });
    for (const id of ['lemon', 'leek']) {
      chart.el.goTo(id);
      await film(chart.el, () => {
        const covers = (mark) =>
          mark.textBox &&
          overlap(mark.textBox, { x: middle(mark)[0] - 1, y: middle(mark)[1] - 1, width: 2, height: 2 });
        expect(chart.el.visibleNodes().find(covers)?.text).to.equal(undefined);
      });
    }
  });

  for (const links of [
    'ab ac bc',
    'ab ac ad ae bd',
    'ab bc cd de ef fa',
    'ab ba ab ac bc cb',
    'ab ac ad ae bc bd be cd ce de',
  ]) {
    it(`keeps every link off other nodes and other links: ${links}`, async () => {
      const { el } = await open({ data: graph(links) });
      const drawn = el.visibleEdges();
      expect(drawn.length).to.equal(links.split(' ').length);
      for (const edge of drawn) {
        for (const mark of el.visibleNodes().filter(({ node }) => node !== edge.source && node !== edge.target))
          expect(distanceTo(edge.points, middle(mark))).to.be.above(mark.width / 2);
        const probes =
          edge.points.length > 2
            ? edge.points
            : [0.3, 0.5].map((t) => ({
                x: edge.points[0].x * t + edge.points[1].x * (1 - t),
                y: edge.points[0].y * t + edge.points[1].y * (1 - t),
              }));
        for (const other of drawn.filter((each) => each !== edge))
          expect(Math.max(...probes.map(({ x, y }) => distanceTo(other.points, [x, y])))).to.be.above(5);
      }
    });
  }

  it('keeps a loop and the label of its node apart', async () => {
    const chart = await open({ data: graph('aa ab bb ac') });
    for (const { source, points } of chart.el.visibleEdges().filter(({ source, target }) => source === target)) {
      const { textBox } = chart.box(source.id);
      expect(points.some((point) => overlap(textBox, { ...point, width: 1, height: 1 }))).to.equal(false);
    }
  });

  it('orders children to shorten the links between them, unless they are sorted', async () => {
    const chart = await open({ data: graph('ab ac ad ae af ag ah ai bf cg dh ei'), levelDistance: 150 });
    const span = ({ source, target }) =>
      Math.hypot(chart.box(source.id).x - chart.box(target.id).x, chart.box(source.id).y - chart.box(target.id).y);
    const length = () =>
      chart.el
        .visibleEdges()
        .filter(({ source }) => source.id !== 'a')
        .reduce((sum, edge) => sum + span(edge), 0);
    const free = length();
    await chart.set({ sort: 'input' });
    expect(free).to.be.below(length() * 0.6);
  });

  for (const [name, data, width, height] of [
    ['a chain', ['a/b/c/d/e'], 900, 300],
    ['a lopsided tree', ['r/a/b/c/d', 'r/a/b/c/e', 'r/x'], 400, 700],
    ['a star', flat(12), 800, 400],
  ]) {
    it(`fills its box with ${name}, centred`, async () => {
      const chart = await open({ data, ...sized(width, height), withoutBreadcrumb: true });
      const boxes = chart.el.visibleNodes().flatMap((mark) => [mark, uprightBox(mark)]);
      const margins = (axis, length, room) => [
        Math.min(...boxes.map((box) => box[axis])),
        room - Math.max(...boxes.map((box) => box[axis] + box[length])),
      ];
      const pairs = [margins('x', 'width', width), margins('y', 'height', height)];
      for (const [before, after] of pairs) expect(before).to.be.closeTo(after, 24);
      expect(Math.min(...pairs.map(([before, after]) => before + after))).to.be.within(0, 40);
    });
  }

  it('opens on a well-linked node if the first has no links, and offers the others', async () => {
    const chart = await open({ data: graph('xy ab bc bd', 'z') });
    expect([chart.el.current, chart.messages]).to.eql(['b', '3 not reachable from here zxy']);
  });

  it('keeps nodes that are sized by value apart, with areas that compare', async () => {
    const chart = await open({ data: flat(80, (index) => 50 + ((index * 37) % 100)), nodeRadius: 'value' });
    const marks = chart.el.visibleNodes();
    for (const [index, a] of marks.entries())
      for (const b of marks.slice(0, index))
        expect(Math.hypot(middle(a)[0] - middle(b)[0], middle(a)[1] - middle(b)[1])).to.be.at.least(
          (a.width + b.width) / 2,
        );
    expect(chart.box('n1').width ** 2 / chart.box('n2').width ** 2).to.be.closeTo(87 / 124, 0.01);
  });

  it('exports everything at its natural size, wherever the camera is', async () => {
    const chart = await open({ levelDistance: 400 });
    await chart.el.zoomBy(3);
    const svg = new DOMParser().parseFromString(chart.el.toSVG({ scope: 'all' }), 'image/svg+xml');
    const texts = [...svg.querySelectorAll('text')].map((text) => text.textContent);
    expect(texts).to.include.members(chart.el.root.descendants().map(({ label }) => label));
  });

  it('tells a screen reader that a node of a graph leads on', async () => {
    const chart = await open({ data: graph('ab bc ad'), levels: 1 });
    const items = [...chart.el.shadowRoot.querySelectorAll('[role=treeitem]')];
    expect(items.map((item) => item.getAttribute('aria-expanded'))).to.eql(['true', 'false', null]);
  });
});
