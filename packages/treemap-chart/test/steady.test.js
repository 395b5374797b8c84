import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { middle, mount, pixelOf } from '../../base/test/harness.js';

const stock = (valueOf) => ({
  id: 'r',
  children: ['a', 'b', 'c'].map((group) => ({
    id: group,
    children: Array.from({ length: 14 }, (_, index) => ({ id: group + index, value: valueOf(index) })),
  })),
});
const placesOf = ({ el }) => new Map(el.visibleNodes().map((mark) => [mark.node.id, middle(mark)]));
const farthestMove = (from, to) =>
  Math.max(
    ...[...from].filter(([id]) => to.has(id)).map(([id, [x, y]]) => Math.hypot(x - to.get(id)[0], y - to.get(id)[1])),
  );

describe('<treemap-chart stable>', () => {
  const open = async () => {
    const chart = await mount('treemap-chart', { data: stock((index) => 100 + index), stable: true });
    await chart.set({ data: stock((index) => 113 - index) });
    return chart;
  };

  it('is as it was after a drill in and out', async () => {
    const chart = await open();
    const before = chart.picture;
    await chart.el.goTo('b');
    await chart.el.up();
    expect(chart.picture).to.eql(before);
  });

  it('keeps tiles near their places when one goes and one comes', async () => {
    const chart = await open();
    const before = placesOf(chart);
    chart.el.removeNode('b3');
    chart.el.insertNode({ id: 'new', value: 90 }, 'c');
    await chart.el.settled;
    expect([farthestMove(before, placesOf(chart)) < 60, chart.ids.includes('new'), chart.ids.includes('b3')]).to.eql([
      true,
      true,
      false,
    ]);
    const areaOf = (id) => chart.box(id).width * chart.box(id).height;
    expect(areaOf('new') / areaOf('c13')).to.be.closeTo(0.9, 0.05);
  });
});

describe('<treemap-chart> on a diverging scale', () => {
  for (const style of ['', 'color-scheme:dark;background:#121212;color:#eee'])
    it(`has tiles near 0 that stand out from their group, ${style ? 'dark' : 'light'}`, async () => {
      const data = 'g,n,size,change\nx,a,5,0\nx,b,5,-4\ny,c,5,4';
      const around = `<div style="${style}"><hr></div>`;
      const chart = await mount('treemap-chart', {
        data,
        around,
        groupBy: 'g,n',
        valueField: 'size',
        colorField: 'change',
      });
      const [tile, group] = await Promise.all(
        ['x/a', 'x'].map((id) => {
          const canvas = new OffscreenCanvas(1, 1);
          Object.assign(canvas.getContext('2d'), { fillStyle: chart.box(id).color }).fillRect(0, 0, 1, 1);
          return pixelOf(canvas, 0, 0);
        }),
      );
      expect(Math.abs(tile[1] - group[1])).to.be.above(30);
    });
});
