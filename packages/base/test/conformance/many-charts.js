import { expect } from '@open-wc/testing';
import { echo, food, frame, Harness, inside, page } from '../harness.js';

/** Charts that share a page, and so a frame. */
export function manyCharts({ tag, open, once }) {
  /** A chart with the same data at each of these px from the top of the window. None has been drawn yet. */
  const chartsAt = (...tops) =>
    [
      ...page(
        tops.map((top) => `<${tag} duration="0" style="position:absolute;top:${top}px;width:800px"></${tag}>`).join(''),
      ).children,
    ].map((el) => new Harness(Object.assign(el, { data: food() })));
  const isPainted = (chart) => !chart.query('.picture').hidden;
  const allSettled = (charts) => Promise.all(charts.map(({ el }) => el.settled));

  it('draws those in the window first, and the far-off ones after the frame, nearest first', async () => {
    const charts = chartsAt(9000, 3000, 0, 900, 6000);
    const order = [];
    charts.forEach(({ el }, index) => el.addEventListener('visible-change', () => order.push(index), { once: true }));
    await frame();
    expect(order).to.eql([2, 3]);
    await allSettled(charts);
    expect(order).to.eql([2, 3, 1, 4, 0]);
    expect(charts[2].ids).to.include('fruit');
    for (const { picture } of charts) expect(picture).to.eql(charts[2].picture);
    expect(charts[0].focusedName).to.equal('Food');
  });

  it('lists, hits, exports and prints one that is still waiting', async () => {
    const [near, ...far] = chartsAt(0, 5000, 5000, 5000, 5000, 5000);
    const [listed, linked, hit, exported, printed] = far;
    await frame();
    expect(far.filter(isPainted)).to.eql([]);
    expect(listed.picture).to.eql(near.picture);
    expect(linked.el.visibleEdges().length).to.equal(near.el.visibleEdges().length);
    expect(hit.el.nodeAt(...inside(near.box('bread'))).id).to.equal('bread');
    expect(exported.el.toSVG()).to.equal(near.el.toSVG());
    dispatchEvent(new Event('beforeprint'));
    expect(printed.query('.paper').textContent).to.contain('Lemon');
    dispatchEvent(new Event('afterprint'));
  });

  once('exports the new data of one that waits, and not the start of a transition to it', async () => {
    const charts = chartsAt(0, 5000);
    await allSettled(charts);
    for (const { el } of charts) Object.assign(el, { duration: 200, data: { id: 'other', value: 1 } });
    await frame();
    expect(charts[1].el.toSVG()).to.contain('other').and.not.contain('Lemon');
  });

  once('is a tab stop while it waits, and takes keys', async () => {
    const [, far] = chartsAt(0, 5000);
    await frame();
    const tree = far.query('[role=tree]');
    expect([isPainted(far), tree.tabIndex, tree.ariaBusy]).to.eql([false, 0, 'true']);
    tree.focus();
    await far.press('ArrowDown');
    expect([far.focusedName, tree.ariaBusy]).to.eql(['Fruit', null]);
  });

  once('gives every far-off one its turn while all keep changing, and spares those the transitions', async () => {
    const charts = chartsAt(0, ...Array.from({ length: 6 }, (_, index) => 3000 + 500 * index));
    await allSettled(charts);
    const { now } = Performance.prototype;
    let [skipped, isSettled] = [0, false];
    // Each takes a whole slice of time, and changes again as soon as it is drawn.
    performance.now = () => now.call(performance) + skipped;
    const change = () =>
      charts.forEach(({ el }) =>
        Object.assign(el, { duration: 1e7, renderLabel: ({ label }) => ((skipped += 20), label) }),
      );
    for (const { el } of charts.slice(0, -1))
      el.addEventListener('animation-end', () => isSettled || queueMicrotask(change));
    change();
    await charts.at(-1).el.settled;
    isSettled = true;
    delete performance.now;
    expect(charts.at(-1).ids).to.include('lemon');
  });

  once('settles one that is changed or removed while it waits', async () => {
    const [, changed, removed] = chartsAt(0, 5000, 6000);
    await frame();
    changed.el.data = { id: 'other', value: 1 };
    removed.el.remove();
    await allSettled([changed, removed]);
    expect([changed.ids, removed.ids]).to.eql([['other'], []]);
  });

  once('lets a listener of one export and change another in the same frame', async () => {
    const [first, second, third] = chartsAt(0, 0, 0);
    let svg;
    third.el.addEventListener('data-load', () => (svg = first.el.toSVG()));
    first.el.renderLabel = ({ label }) => ((second.el.current = 'fruit'), label);
    await allSettled([first, second, third]);
    expect(svg).to.equal(third.el.toSVG());
    expect(second.ids).to.include('lemon').and.not.include('leek');
  });

  once('draws the others if one throws', async () => {
    const [first, second] = chartsAt(0, 0);
    first.el.dispatchEvent = (event) => {
      if (event.type !== 'visible-change') return true;
      delete first.el.dispatchEvent;
      throw new Error('broken');
    };
    // The test runner would take the error for a failure.
    const { queueMicrotask } = window;
    const reports = [];
    await Promise.resolve();
    window.queueMicrotask = (report) => reports.push(report);
    await second.el.settled;
    window.queueMicrotask = queueMicrotask;
    expect(second.ids).to.include('lemon');
    expect(reports[0]).to.throw('broken');
  });

  once('asks for its last `src` once, and before the next frame', async () => {
    const { el } = await open({ data: null });
    const { fetch } = window;
    const asked = [];
    window.fetch = (url, options) => (asked.push(url.pathname + url.search), fetch(url, options));
    try {
      const src = echo({ body: JSON.stringify(food()) });
      Object.assign(el, { src: 'other.json' }).src = src;
      await Promise.resolve();
      expect(asked).to.eql([src]);
      await el.settled;
      expect([asked, el.root.id]).to.eql([[src], 'food']);
    } finally {
      window.fetch = fetch;
    }
  });
}
