import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { headingOf, mount, svgTexts } from '../../base/test/harness.js';

const LINKS = 'source,target\na,b\nb,c\nc,hub\nd,hub\ne,hub\nhub,f\nlone,other';

describe('<radial-graph> exports', () => {
  it('has the heading that is on screen, and says what is out of reach', async () => {
    const chart = await mount('radial-graph', { data: LINKS });
    expect([chart.heading, headingOf(chart.el.toSVG())]).to.eql(['hub', 'hub']);
    for (const id of ['e', 'a']) await chart.click(id);
    expect([chart.heading, headingOf(chart.el.toSVG())]).to.eql(['hub › e › a', 'hub › e › a']);
    expect(svgTexts(chart.el.toSVG())).to.include('2 not reachable from here');
  });

  it('says how many links and nodes the filters have left', async () => {
    const chart = await mount('radial-graph', { data: LINKS, edgeFilter: ({ source }) => source.id !== 'lone' });
    expect(svgTexts(chart.el.toSVG())).to.include('Filtered: 6 of 7 links');
    await chart.set({ filter: ({ id }) => id !== 'f' });
    expect(svgTexts(chart.el.toSVG())).to.include('Filtered: 8 of 9 nodes');
  });

  it('writes links that are added, moved and removed into the parent columns of the rows', async () => {
    const data = 'name,father,mother\nTom,,\nAda,,\nEve,,\nBen,Tom,Ada\nCal,Tom,';
    const { el } = await mount('radial-graph', { data, parentField: 'father,mother' });
    el.addEdge('Eve', 'Cal');
    el.removeEdge('Tom', 'Ben');
    el.moveNode('Ben', 'Eve');
    expect(el.toCSV().split('\r\n').slice(4)).to.eql(['Ben,,Eve', 'Cal,Tom,Eve', '']);
  });

  it("changes no other node's link when it moves one that is reached from below", async () => {
    const family = 'name,father,mother\r\nDi,,\r\nAl,,\r\nCy,,\r\nKid,Al,\r\nLast,Kid,Di\r\n';
    const { el } = await mount('radial-graph', { data: family, parentField: 'father,mother' });
    el.moveNode('Kid', 'Cy');
    expect(el.toCSV()).to.equal(family.replace('Kid,Al', 'Kid,Cy'));
    const links = 'source,target,weight\r\nA,B,1\r\nC,B,2\r\nC,D,3\r\nA,E,4\r\n';
    Object.assign(el, { data: links, parentField: undefined }).moveNode('C', 'E');
    expect(el.toCSV()).to.equal(`${links}E,C,\r\n`);
  });

  it('sizes losses as a fresh read would, when the first gain comes and when it goes', async () => {
    const chart = await mount('radial-graph', { data: 'source,target,value\na,b,-30\na,c,-20\nd,b,-5' });
    const sizes = [() => chart.el.insertNode({ id: 'gain', value: 5 }, 'a'), () => chart.el.removeNode('gain')].map(
      (edit) => edit() && [chart.el.getNode('c').value, chart.el.getNode('c').amount],
    );
    expect(sizes).to.eql([
      [0, -20],
      [20, -20],
    ]);
  });

  it('gives a node the parents that an update names', async () => {
    const data = 'name,father,mother\nAl,,\nBea,,\nDi,,\nKid,Al,Bea';
    const { el } = await mount('radial-graph', { data, parentField: 'father,mother' });
    for (const [patch, row, parents] of [
      [{ mother: 'Di' }, 'Kid,Al,Di', ['Al', 'Di']],
      [{ father: 'Bea' }, 'Kid,Bea,Di', ['Bea', 'Di']],
      [{ mother: '' }, 'Kid,Bea,', ['Bea']],
    ]) {
      el.updateNode('Kid', patch);
      expect([el.toCSV().split('\r\n')[4], el.getNode('Kid').parents.map(({ id }) => id)]).to.eql([row, parents]);
    }
  });
});
