import { expect } from '@open-wc/testing';
import { drive, food, inChromium, page } from '../harness.js';

const COUNT = 12;
/** For one chart. These are a little above what the dearest element takes, so raise one only for a reason. */
const MOST = { recalculations: 1.5, nodes: 130, controllers: 27, extensions: 5, measurements: 50 };

async function metrics() {
  await drive(['protocol', 'Performance.enable']);
  const { metrics: all } = await drive(['protocol', 'Performance.getMetrics']);
  return Object.fromEntries(all.map(({ name, value }) => [name, value]));
}

/** Counts the calls of a method while `work` runs. */
async function callsOf(owner, name, work) {
  const original = owner[name];
  let calls = 0;
  owner[name] = function (...parameters) {
    calls++;
    return original.apply(this, parameters);
  };
  await work().finally(() => (owner[name] = original));
  return calls;
}

function nodesIn(root) {
  const walker = document.createTreeWalker(root);
  let count = 0;
  while (walker.nextNode()) count++;
  return count;
}

/** What a first picture costs, counted and not timed. */
export function firstPicture({ tag, open }) {
  /** Small charts of the same data. None has been drawn yet. */
  const addCharts = (count, css = '') =>
    [
      ...page(
        `<style>${css}</style>${`<${tag} style="float:left;width:240px;height:200px"></${tag}>`.repeat(count)}`,
      ).querySelectorAll(tag),
    ].map((el) => Object.assign(el, { data: food() }));
  const allSettled = (charts) => Promise.all(charts.map(({ settled }) => settled));

  inChromium('recalculates styles about once a chart, and lays the page out a few times for all', async () => {
    await open();
    const before = await metrics();
    await allSettled(addCharts(COUNT));
    const after = await metrics();
    expect(after.RecalcStyleCount - before.RecalcStyleCount).to.be.within(1, MOST.recalculations * COUNT + 4);
    expect(after.LayoutCount - before.LayoutCount).to.be.within(1, 5);
  });

  it('makes few nodes and controllers, and probes only where the page styles a part', async () => {
    const { prototype } = customElements.get(tag);
    let charts;
    const controllers = await callsOf(prototype, 'addController', () => allSettled((charts = addCharts(1))));
    const probesOf = ({ shadowRoot }) => shadowRoot.querySelectorAll('.probes [part]').length;
    expect(controllers).to.be.within(1, MOST.controllers);
    expect(charts[0].chart.features.all.length).to.be.at.most(MOST.extensions);
    expect(nodesIn(charts[0].shadowRoot)).to.be.within(1, MOST.nodes);
    expect(probesOf(charts[0])).to.equal(1);
    const [styled] = addCharts(1, `${tag}::part(node leaf) { opacity: 0.9 }`);
    await styled.settled;
    expect(probesOf(styled)).to.be.above(1);
  });

  it('measures each text once for all the charts of a page', async () => {
    const css = `${tag} { font-family: monospace }`;
    const measure = (count) =>
      callsOf(CanvasRenderingContext2D.prototype, 'measureText', () => allSettled(addCharts(count, css)));
    const first = await measure(1);
    expect([first > 0 && first <= MOST.measurements, await measure(3)]).to.eql([true, 0]);
  });
}
