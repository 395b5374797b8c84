import { expect } from '@open-wc/testing';
import { expectLabelsApart, film, flat, mount } from '../harness.js';

/** What a sunburst and an icicle have in common. `shareOf` gives the part of the whole that a mark takes. */
export function partition(tag, shareOf) {
  const open = (options) => mount(tag, options);

  it('gives each node its exact share', async () => {
    const chart = await open();
    for (const mark of chart.el.visibleNodes()) expect(shareOf(mark, chart)).to.be.closeTo(mark.value / 150, 1e-9);
  });

  it('counts levels from the current node when the camera goes to it', async () => {
    const chart = await open({ navigation: 'zoom', levels: 1, current: 'citrus' });
    expect(chart.ids).to.include.members(['citrus', 'lemon']);
  });

  it('merges slivers into one coloured mark that opens', async () => {
    const chart = await open({ data: flat(202, (index) => (index ? (index > 200 ? 0 : 0.5) : 900)) });
    const more = chart.box('more');
    expect(shareOf(more, chart)).to.be.closeTo(0.1, 1e-9);
    expect([more.more.count, more.color === chart.box('r').color]).to.eql([200, false]);
    await chart.click('more');
    expect([chart.box('n0'), !!chart.box('n1')]).to.eql([undefined, true]);
    await chart.press('Escape');
    expect(!!chart.box('n0')).to.equal(true);
  });

  it('keeps labels apart and upright, and cuts a long one', async () => {
    const chart = await open({ data: null, src: '/stories/data/flare.json' });
    const named = chart.el.visibleNodes().filter(({ text }) => text);
    expectLabelsApart(named);
    expect(named.length > 12 && named.every(({ textAngle }) => Math.abs(textAngle) <= 90)).to.equal(true);
    await chart.set({
      data: flat(
        3,
        (index) => (index ? 1 : 1000),
        () => 'long'.repeat(60),
      ),
    });
    expect(chart.box('n0').text).to.match(/…$/);
  });

  it('goes in by a click, and out by a click on the current node, which it names', async () => {
    const chart = await open();
    for (const [id, current] of [
      ['fruit', 'fruit'],
      ['fruit', 'food'],
      ['citrus', 'citrus'],
    ]) {
      await chart.click(id);
      expect([chart.el.current, shareOf(chart.box(current), chart)]).to.eql([current, 1]);
      expect(chart.box(current).text).to.equal(chart.el.getNode(current).label);
    }
  });

  it('sweeps to a branch, and can turn round on the way', async () => {
    const chart = await open({ duration: 1200 });
    chart.el.goTo('veg');
    const shares = await film(chart.el, (step) => {
      if (step === 12) chart.el.goTo('food');
      return ['veg', 'leek'].map((id) => shareOf(chart.box(id), chart));
    });
    const [share, part] = shares[12];
    expect(share).to.be.within(0.35, 0.99);
    expect(part).to.be.closeTo(share * 0.6, 1e-6);
    expect(shareOf(chart.box('veg'), chart)).to.be.closeTo(40 / 150, 1e-9);
  });

  it('makes marks only for what can be seen of 50 groups of 1,000 leaves', async () => {
    const group = (_, index) => ({ id: index, children: Array.from({ length: 1000 }, () => ({ value: 1 })) });
    const chart = await open({ data: { id: 'r', children: Array.from({ length: 50 }, group) } });
    expect(chart.el.visibleNodes().length).to.equal(51);
  });
}
