import '../../dist/index.js';
import { generateTree } from '../../stories/data/generate.js';
import { frame, median, sleep, task } from './timing.js';

const TAGS = {
  treemap: 'treemap-chart',
  tree: 'space-tree',
  'open tree': 'space-tree',
  radial: 'radial-graph',
  sunburst: 'sunburst-chart',
  icicle: 'icicle-chart',
  'circle pack': 'circlepack-chart',
};
let chart;
let targets;

function create(kind) {
  // In manual mode the tree opens two levels whether or not they fit, as the peers do.
  return Object.assign(document.createElement(TAGS[kind]), {
    duration: 0,
    expandMode: 'manual',
    levels: kind === 'open tree' ? 99 : undefined,
    withoutBreadcrumb: true,
    style: 'height:100%',
  });
}

/** The element paints inside a frame and settles in it. */
async function shown() {
  await chart.settled;
  await task();
}

/** The input is an address, the data, or properties with `data` among them. */
export async function draw(box, kind, data) {
  chart = Object.assign(create(kind), typeof data === 'string' ? { src: data } : data.data ? data : { data });
  box.append(chart);
  await chart.settled;
  if (chart.problems.length) throw new Error(chart.problems[0].message);
  return {
    show: (next) => Object.assign(chart, { data: next }).settled,
    step: (round) => Object.assign(chart, { period: chart.periods[round] }).settled,
    drill: () => goTo(targets.first),
    recentre: () => goTo(targets.first),
    expand: () => Object.assign(chart, { duration: 500 }).expand(targets.closed, 2),
  };
}

const goTo = (node) => Object.assign(chart, { duration: 500 }).goTo(node);

/** Finds the nodes to act on before the clock starts. Listing a hub's children is work that a click would not do. */
export function aim() {
  const { children } = chart.root;
  targets = { first: children[0], closed: children[2].children[0] };
}

async function timed(count, act) {
  const times = [];
  for (let i = 0; i < count; i++) {
    await frame();
    await task();
    times.push(await act(i));
  }
  return median(times);
}

/** The script time of a hover: the pointer event, and the frame callback that draws it. */
export function hover() {
  const view = chart.shadowRoot.elementFromPoint(600, 400);
  const marks = chart.visibleNodes();
  return timed(101, (i) => {
    const { x, y, width, height } = marks[Math.floor(((i * 37) % 101) * (marks.length / 101))];
    const event = new PointerEvent('pointermove', {
      clientX: x + width / 2,
      clientY: y + Math.min(8, height / 2),
      bubbles: true,
      pointerType: 'mouse',
    });
    let start;
    requestAnimationFrame(() => (start = performance.now()));
    let time = -performance.now();
    view.dispatchEvent(event);
    time += performance.now();
    return new Promise((resolve) => requestAnimationFrame(() => resolve(time + performance.now() - start)));
  });
}

/** From a change to the frame that shows it. */
const onScreen = (act) =>
  timed(7, async (i) => {
    const start = performance.now();
    act(i);
    await shown();
    return performance.now() - start;
  });

function lastLeaf(node = chart.root) {
  return node.children.length ? lastLeaf(node.children.at(-1)) : node;
}

export function update() {
  const { id } = lastLeaf();
  return onScreen((i) => chart.updateNode(id, { value: 1e5 * (i + 1) }));
}

export const query = () => onScreen((i) => (chart.query = `maple 12${i}`));

export const filter = () => onScreen((i) => (chart.filter = ({ value }) => value % 7 !== i));

/** Frames and timers asked for in an idle second. */
export async function idle() {
  let calls = 0;
  const wait = sleep(1000);
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const original = window[name];
    window[name] = (...parameters) => (calls++, original(...parameters));
  }
  await wait;
  return calls;
}

export async function mounts(count) {
  for (let i = 0; i < count; i++) {
    const other = Object.assign(create(window.bench.kind), { data: generateTree(300, i + 1) });
    chart.before(other);
    other.refresh();
    other.remove();
    await frame();
  }
  await sleep(300);
}

export async function updates(count) {
  for (let i = 0; i < count; i++) {
    chart.data = generateTree(300, (i % 50) + 1);
    chart.refresh();
    if (i % 10 === 0) await frame();
  }
  await shown();
}
