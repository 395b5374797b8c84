import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { partition } from '../../base/test/conformance/partition.js';
import { middle, mount, page } from '../../base/test/harness.js';

describe('<icicle-chart>', () => {
  partition('icicle-chart', ({ height }, chart) => height / chart.query('.view').offsetHeight);

  it('puts the root on any side', async () => {
    const chart = await mount('icicle-chart', { data: ['root/leaf'] });
    for (const [orientation, direction] of Object.entries({
      left: [1, 0],
      right: [-1, 0],
      top: [0, 1],
      bottom: [0, -1],
    })) {
      await chart.set({ orientation });
      const [root, leaf] = chart.el.visibleNodes().map(middle);
      expect(leaf.map((value, axis) => Math.sign(value - root[axis]))).to.eql(direction);
    }
  });
});

describe('<icicle-chart> of a stack 200 deep', () => {
  const frames = Array.from({ length: 200 }, (_, index) => `f${index}`);
  const data = `${frames.join(';')} 90\nf0;idle 10`;
  const names = ({ el }) => el.visibleNodes().map(({ text }) => text);

  for (const [orientation, down] of [
    ['top', 1],
    ['bottom', -1],
  ]) {
    it(`scrolls by wheel and by drag, and then leaves the wheel to the page (${orientation})`, async () => {
      const chart = await mount('icicle-chart', { data, orientation });
      expect(names(chart)).to.include('f0').and.not.include('f40');
      await chart.do(['move', 300, 250], ['down'], ['move', 300, 250 - 190 * down, 4], ['up']);
      expect(names(chart)).to.include('f30').and.not.include('f5');
      for (let turns = 0; turns < 60 && !names(chart).includes('f199'); turns++)
        await chart.do(['wheel', 400 * down], ['wait', 30]);
      expect([names(chart).includes('f199'), chart.el.view.k]).to.eql([true, 1]);
      await chart.do(['wheel', 400 * down], ['wait', 100]);
      const isTaken = new Promise((resolve) =>
        addEventListener('wheel', (event) => resolve(event.defaultPrevented), { once: true }),
      );
      page('<div style="height:2000px"></div>');
      await chart.do(['wheel', 400 * down]);
      expect(await isTaken).to.equal(false);
    });
  }

  it('follows the keys, and exports every level', async () => {
    const chart = await mount('icicle-chart', { data, orientation: 'bottom' });
    await chart.tabIn();
    await chart.press('End', 'ArrowUp');
    expect([chart.focusedName, names(chart).includes('f199'), chart.el.current]).to.eql(['f199', true, 'f0']);
    const svg = chart.el.toSVG({ scope: 'all' });
    expect(frames.filter((name) => !svg.includes(`>${name}<`))).to.eql([]);
  });

  it('gives each level the px of level-size, in any orientation', async () => {
    const chart = await mount('icicle-chart', { data, levelSize: 50 });
    expect([chart.box('f0').width, chart.ids.length]).to.eql([50, 17]);
    await chart.set({ data: 'a;b 1\na;c 1', orientation: 'bottom' });
    const { y, height } = chart.box('a');
    expect([height, y + height]).to.eql([50, 480]);
  });
});
