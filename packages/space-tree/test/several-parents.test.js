import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { expectNoOverlap, film, mount, page, until } from '../../base/test/harness.js';

const OWNERS = 'source,target,stake\nA,Holding,60%\nB,Holding,40%\nHolding,Shop,100%\nB,Farm,100%\nB,Shop,0%';
const ROLES = () => [
  { id: 'chief', parent: null },
  { id: 'north', parent: 'chief' },
  { id: 'south', parent: 'chief' },
  { id: 'west', parent: 'chief' },
  { id: 'buyer', parent: ['north', 'south'] },
];
const FAMILY = 'name,father,mother,spouse\nG,,,\nF,G,,M1;M2\nM1,,,\nM2,,,\nC1,F,M1,\nC2,F,M2,';

const open = (options) => mount('space-tree', { orientation: 'top', ...options });
const edgesOf = ({ el }) =>
  el
    .visibleEdges()
    .map(({ source, target }) => `${source.id}>${target.id}`)
    .sort();
const parentsOf = ({ el }, id) => el.getNode(id).parents.map((parent) => parent.id);

describe('<space-tree> with several parents', () => {
  it('draws every link in its own direction, with its own label, also in an export', async () => {
    const chart = await open({ data: OWNERS, edgeLabelField: 'stake' });
    expect(edgesOf(chart)).to.eql(['A>Holding', 'B>Farm', 'B>Holding', 'B>Shop', 'Holding>Shop']);
    for (const { points, text, datum } of chart.el.visibleEdges())
      expect([points[0].y < points.at(-1).y, text]).to.eql([true, datum.stake]);
    expectNoOverlap(chart.el.visibleNodes());
    expect(chart.el.toSVG({ scope: 'all' })).to.match(/>60%<[^]*>40%<|>40%<[^]*>60%</);
    expect(chart.el.toCSV()).to.equal(`${OWNERS}\n`.replaceAll('\n', '\r\n'));
  });

  it('lights the lines from both parents of the current node', async () => {
    const around = '<style>space-tree::part(edge in-path) { stroke: rgb(255, 0, 0) }</style><hr>';
    const chart = await open({ data: ROLES(), around, levels: 9, expandMode: 'manual', current: 'buyer' });
    const svg = new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml');
    const lit = [...svg.querySelectorAll('path')].filter((path) =>
      /^(#f00|#ff0000|rgb\(255, 0, 0\))$/.test(path.getAttribute('stroke')),
    );
    expect(lit.flatMap((path) => path.getAttribute('d').match(/M/g))).to.have.length(4);
  });

  it('keeps apart the labels of two links between the same cards', async () => {
    const chart = await open({ data: 'source,target,role\nA,B,owns\nA,B,lends to\nA,C,runs', edgeLabelField: 'role' });
    const holder = page(chart.el.toSVG());
    const texts = [...holder.querySelectorAll('text')].filter(({ textContent }) => /owns|lends to/.test(textContent));
    expect(texts).to.have.length(2);
    expectNoOverlap(texts.map((text) => DOMRect.fromRect(text.getBBox())));
  });

  it('shows a shared node while any of its parents is open', async () => {
    const chart = await open({ data: ROLES(), expandMode: 'manual', levels: 9, duration: 300 });
    await chart.click('north');
    expect(edgesOf(chart)).to.include.members(['north>buyer', 'south>buyer']);
    chart.el.collapse('south');
    const shots = await film(chart.el, () => chart.el.visibleEdges().flatMap(({ points }) => points));
    expect([chart.box('buyer'), shots.flat().every(({ x, y }) => Number.isFinite(x + y))]).to.eql([undefined, true]);
    await chart.click('south');
    expect(chart.ids).to.include('buyer');
  });

  const family = (options) =>
    open({ data: FAMILY, parentField: 'father,mother', partnerField: 'spouse', levels: 9, ...options });

  it('saves a new name in the cells of partners, and no name that is gone', async () => {
    const chart = await family();
    chart.el.updateNode('M1', { name: 'Queen' });
    expect(chart.el.exportRows()[1].spouse).to.equal('Queen;M2');
    chart.el.removeNode('M2');
    await chart.el.settled;
    expect([chart.el.toCSV().split('\r\n')[2], chart.problems]).to.eql(['F,G,,Queen', []]);
    chart.el.data = chart.el.exportRows();
    expect(chart.el.canUndo).to.equal(true);
  });

  it('closes with a node the partners who have no other children', async () => {
    const chart = await family({ expandMode: 'manual' });
    await chart.click('M1');
    expect(chart.ids).to.include.members(['C1', 'C2']);
    await chart.click('F');
    expect(chart.ids).to.have.members(['G', 'F', 'M1', 'M2']);
  });

  it('keeps what lies below a match by way of any parent', async () => {
    const chart = await family({ query: 'M2', queryMode: 'filter' });
    expect(chart.ids).to.have.members(['G', 'F', 'M2', 'C2']);
  });

  it('hangs an only child straight under its parents, and takes NA for no partner', async () => {
    const data = 'name,father,mother,spouse\nA very long name,,,B\nB,,,NA\nC,A very long name,B,NA';
    const chart = await family({ data });
    const { points } = chart.el.visibleEdges().find(({ target }) => target.id === 'C');
    expect(points[1].x).to.be.closeTo(points.at(-1).x, 0.01);
    expect(chart.problems).to.eql([]);
  });

  it('draws a link that closes a cycle dotted and with an arrow, and warns of it', async () => {
    const chart = await open({ data: 'source,target\nA,B\nB,C\nC,A' });
    expect([edgesOf(chart), chart.problems.map(({ code }) => code)]).to.eql([['A>B', 'B>C', 'C>A'], ['cycle']]);
    const svg = chart.el.toSVG();
    expect([
      svg.match(/stroke-dasharray/g).length,
      svg.length > (await open({ data: 'source,target\nA,B\nB,C' })).el.toSVG().length,
    ]).to.eql([1, true]);
  });

  it('puts a second marriage on the other side, each with its own children', async () => {
    const around = '<style>space-tree::part(edge partner) { stroke: rgb(200, 0, 100) }</style><hr>';
    const chart = await open({ data: FAMILY, parentField: 'father,mother', partnerField: 'spouse', around });
    const [f, m1, m2, c1, c2] = ['F', 'M1', 'M2', 'C1', 'C2'].map((id) => chart.box(id));
    expect([m1.y, m2.y, c2.y, (m1.x - f.x) * (m2.x - f.x) < 0, (m1.x - f.x) * (c1.x - c2.x) > 0]).to.eql([
      f.y,
      f.y,
      c1.y,
      true,
      true,
    ]);
    expect(chart.el.toSVG()).to.contain('rgb(200, 0, 100)');
    await chart.el.collapse('G');
    expect(chart.ids).to.eql(['G']);
  });

  it('reaches each card once by keys, and names its other parents', async () => {
    const chart = await open({ data: ROLES() });
    await chart.tabIn();
    const met = [];
    for (let step = 0; step < 4; step++) {
      await chart.press('ArrowDown');
      met.push(
        chart.focusedItem.textContent
          .trim()
          .replace(/,.*(, under|, also)/, '$1')
          .replace(/, \d.*/, ''),
      );
    }
    expect(met).to.eql(['north', 'buyer, under north, south', 'south, also above buyer', 'west']);
  });

  it('keeps all the parents of what a filter keeps', async () => {
    const chart = await open({ data: ROLES(), filter: ({ id }) => id === 'buyer' });
    expect([chart.ids, chart.el.visibleNodes()[0].value]).to.eql([['buyer', 'chief', 'north', 'south'], 1]);
  });

  it('moves a node by the link that it hangs from, and undoes that', async () => {
    const chart = await open({ data: ROLES(), editable: true, expandMode: 'button', expanded: ['chief', 'south'] });
    await chart.do(['move', ...chart.point('buyer')], ['down'], ['move', ...chart.point('west'), 4], ['up']);
    expect(chart.el.exportRows().at(-1)).to.eql({ id: 'buyer', parent: ['north', 'west'] });
    chart.el.undo();
    chart.el.moveNode('buyer', 'west');
    expect(parentsOf(chart, 'buyer')).to.eql(['west', 'south']);
    expect([chart.el.moveNode('south', 'buyer'), chart.problems[0].code]).to.eql([false, 'invalid-edit']);
  });

  it('spares a shared node when one of its parents is removed, and takes parents from a patch', async () => {
    const chart = await open({ data: ROLES() });
    chart.el.removeNode('north');
    expect(chart.el.getNode('buyer').datum.parent).to.eql(['south']);
    chart.el.undo();
    expect(chart.el.exportRows()).to.eql(ROLES());
    chart.el.updateNode('buyer', { parent: ['west', 'north', 'chief'] });
    await chart.el.settled;
    expect(edgesOf(chart).filter((edge) => edge.endsWith('buyer'))).to.eql([
      'chief>buyer',
      'north>buyer',
      'west>buyer',
    ]);
  });

  it('joins a loaded row to the node that another parent has loaded', async () => {
    const data = [{ id: 'top' }, ...['a', 'b'].map((id) => ({ id, parent: 'top', hasChildren: true }))];
    const chart = await open({ data, expandMode: 'manual', levels: 1 });
    chart.el.addEventListener('node-request', ({ detail: { node, respondWith } }) =>
      respondWith([
        { id: 'shared', parent: ['a', 'b'] },
        { id: `of ${node.id}`, parent: node.id },
      ]),
    );
    for (const id of ['b', 'a']) {
      await chart.el.expand(id);
      await until(() => chart.el.getNode(`of ${id}`));
    }
    await chart.el.settled;
    expect(edgesOf(chart)).to.eql(['a>of a', 'a>shared', 'b>of b', 'b>shared', 'top>a', 'top>b']);
  });
});
