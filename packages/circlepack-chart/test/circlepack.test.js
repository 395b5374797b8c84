import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { generateTree } from '../../../stories/data/generate.js';
import { expectNoOverlap, film, mount } from '../../base/test/harness.js';

const open = (options) => mount('circlepack-chart', options);
const crowd = () => ({
  id: 'all',
  children: [
    { id: 'large', value: 1e4 },
    ...Array.from({ length: 40 }, (_, index) => ({ id: `small${index}`, value: 1 })),
  ],
});

describe('<circlepack-chart>', () => {
  it('flies into a group, which stays round and grows in every frame, and out again', async () => {
    const chart = await open({ duration: 400 });
    chart.el.addEventListener('node-click', () => (chart.shots = film(chart.el, () => chart.box('veg'))), {
      once: true,
    });
    await chart.click('veg');
    const shots = (await chart.shots).filter(Boolean);
    expect(shots.length).to.be.above(2);
    shots.forEach(({ width, height }, index) => {
      expect(width).to.be.closeTo(height, 0.01);
      expect(width).to.be.at.least((shots[index - 1]?.width ?? 0) - 0.01);
    });
    expect(chart.ids).to.have.members(['veg', 'leek', 'jalapeno']);
    await chart.click('veg');
    expect(chart.el.current).to.equal('food');
  });

  it('names groups and leaves with no clash, also when zoomed', async () => {
    const chart = await open({ data: generateTree(800), style: 'height:760px' });
    for (const factor of [1, 3]) {
      await chart.el.zoomBy(factor);
      const named = chart.el.visibleNodes().filter(({ textBox }) => textBox);
      expect(named.length).to.be.above(8);
      expectNoOverlap(named.map(({ node, textBox }) => ({ node, ...textBox })));
    }
  });

  it('opens "N more" by a click, or by zooming in', async () => {
    const chart = await open({ data: crowd() });
    expect(chart.el.visibleNodes().at(-1).more).to.eql({ count: 40, value: 40 });
    await chart.el.zoomToNode('small7');
    expect([chart.ids.includes('small7'), chart.el.visibleNodes().some(({ more }) => more)]).to.eql([true, false]);
    await chart.el.zoomReset();
    const { x, y, width } = chart.el.visibleNodes().at(-1);
    const origin = chart.el.getBoundingClientRect();
    await chart.do(['click', Math.round(origin.x + x + width / 2), Math.round(origin.y + y + width / 2), 1]);
    expect(chart.ids.filter((id) => id !== 'all'))
      .to.have.length(40)
      .and.not.include('large');
    expect(chart.box('all')).to.include({ text: '40 more', detail: '40' });
  });

  it('puts a template in the middle of a leaf, and marks what it cuts', async () => {
    const chart = await open({ data: crowd() });
    chart.el.innerHTML = `<template slot="label">{{label}}${'0'.repeat(200)}</template>`;
    await chart.el.settled;
    const content = chart.el.querySelector('[slot$="label:large"]');
    const { y, height } = content.getBoundingClientRect();
    const leaf = chart.box('large');
    expect(y + height / 2 - chart.el.getBoundingClientRect().y).to.be.closeTo(leaf.y + leaf.height / 2, 2);
    expect(getComputedStyle(content).textOverflow).to.equal('ellipsis');
  });

  it('gives the whole box to the children of a root that is not drawn', async () => {
    const chart = await open({ data: ['a', 'b'].map((id) => ({ id, value: 1 })) });
    expect(chart.box('a').width).to.be.above(390);
  });
});
