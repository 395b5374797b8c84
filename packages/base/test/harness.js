import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';

export const isChromium = navigator.userAgent.includes('Chrome/');
const isWebKit = !isChromium && navigator.userAgent.includes('WebKit');
/** For tests that need Chromium's debugging protocol: touch, emulated media, the accessibility tree, garbage collection. */
export const inChromium = (...test) => (isChromium ? it : it.skip)(...test);
/** For input that WebKit's driver cannot give: a key held while the wheel turns, the release of a second button, and printing. */
export const outsideWebKit = (...test) => (isWebKit ? it.skip : it)(...test);

let lastPress = { time: -Infinity };
let pointer;

/** The drivers of Firefox and WebKit count two quick presses in one place as a double click. A test asks for one with `click`. */
function apart(step) {
  const [verb, x, y] = step;
  if (verb === 'move' || verb === 'click') pointer = { x, y };
  if (isChromium || !pointer || (verb !== 'down' && verb !== 'click')) return [step];
  const isNear = Math.hypot(pointer.x - lastPress.x, pointer.y - lastPress.y) < 12;
  const wait = isNear ? lastPress.time + 700 - performance.now() : 0;
  lastPress = { ...pointer, time: performance.now() + Math.max(0, wait) };
  return wait > 0 ? [['wait', wait], step] : [step];
}

export async function drive(...steps) {
  const before = lastPress;
  const { result } = await executeServerCommand('drive', steps.flatMap(apart));
  // On a busy machine, a press comes well after it was sent.
  if (lastPress !== before) lastPress.time = performance.now();
  return result;
}

export const frame = () => new Promise(requestAnimationFrame);
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const echo = (options) => `/echo?${new URLSearchParams(options)}`;
export const emulate = (name, value) =>
  drive(['protocol', 'Emulation.setEmulatedMedia', { features: [{ name, value }] }]);

/**
 * Plays the transition that an element is about to start by a clock of its own, which moves by the same step in each
 * frame however long that takes. Gives what `look` returns in each, until the element has settled.
 */
export async function film(el, look, steps = 24) {
  let time = performance.now();
  let isSettled = false;
  const shots = [];
  performance.now = () => time;
  el.settled.then(() => (isSettled = true));
  try {
    for (await frame(); !isSettled; await frame()) {
      shots.push(await look(shots.length));
      time += el.duration / steps;
    }
  } finally {
    delete performance.now;
  }
  return shots;
}

/** How many frames are asked for in a while, once observers have had two in which to report. */
export async function framesAskedFor() {
  const { requestAnimationFrame } = window;
  const twoFrames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await twoFrames();
  let count = 0;
  window.requestAnimationFrame = (callback) => (count++, requestAnimationFrame(callback));
  await twoFrames();
  window.requestAnimationFrame = requestAnimationFrame;
  return count;
}

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 1000) throw new Error(`Never came true: ${condition}`);
    await sleep(10);
  }
}

const leaf = (id, name, value, kind) => ({ id, name, value, kind });
export const food = () => ({
  id: 'food',
  name: 'Food',
  children: [
    {
      id: 'fruit',
      name: 'Fruit',
      children: [
        {
          id: 'citrus',
          name: 'Citrus',
          children: [leaf('lemon', 'Lemon', 30, 'sour'), leaf('lime', 'Lime', 20, 'sour')],
        },
        leaf('apple', 'Apple', 25, 'sweet'),
      ],
    },
    {
      id: 'veg',
      name: 'Vegetables',
      children: [leaf('leek', 'Leek', 24, 'mild'), leaf('jalapeno', 'Jalapeño', 16, 'hot')],
    },
    leaf('bread', 'Bread', 35, 'mild'),
  ],
});
export const flat = (count, value = () => 1, name = (index) => `n${index}`) => ({
  id: 'r',
  children: Array.from({ length: count }, (_, index) => ({ id: `n${index}`, name: name(index), value: value(index) })),
});

/** An element's box in the px of the pointer, from a browser that leaves CSS zoom out of it too. */
export function windowBox(element) {
  let zoom = 1;
  for (let each = element; each && !('currentCSSZoom' in each); each = each.parentElement ?? each.getRootNode().host)
    zoom *= getComputedStyle(each).zoom;
  const { x, y, width, height } = element.getBoundingClientRect();
  return new DOMRect(x * zoom, y * zoom, width * zoom, height * zoom);
}

export const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.5;
export const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

/** A point well inside a visible node. */
export function inside({ arc, ...box }) {
  if (!arc) return middle(box);
  const radius = arc.innerRadius && (arc.innerRadius + arc.outerRadius) / 2;
  const angle = (arc.startAngle + arc.endAngle) / 2;
  return [arc.x + radius * Math.sin(angle), arc.y - radius * Math.cos(angle)];
}

/** The smallest upright box round the label of a visible node. */
export function uprightBox({ textBox, textAngle }) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Math.abs(of((textAngle * Math.PI) / 180)));
  const [width, height] = [textBox.width * cos + textBox.height * sin, textBox.width * sin + textBox.height * cos];
  const [x, y] = middle(textBox);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Whether the labels of two visible nodes overlap, at whatever angles they are. */
function labelsOverlap(...marks) {
  const axesOf = ({ textAngle }) =>
    [textAngle, textAngle + 90].map((angle) => [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180)));
  const dot = ([a, b], [c, d]) => a * c + b * d;
  const reach = (mark, axis) => {
    const [along, across] = axesOf(mark).map((own) => Math.abs(dot(own, axis)));
    return (along * mark.textBox.width + across * mark.textBox.height) / 2;
  };
  const [a, b] = marks;
  const apart = (axis) => Math.abs(dot(middle(a.textBox), axis) - dot(middle(b.textBox), axis));
  return marks.flatMap(axesOf).every((axis) => apart(axis) < reach(a, axis) + reach(b, axis) - 0.1);
}

export function expectLabelsApart(marks) {
  for (const [index, mark] of marks.entries())
    expect(marks.slice(0, index).find((other) => labelsOverlap(mark, other))?.text, mark.text).to.equal(undefined);
}

export function expectNoOverlap(boxes) {
  boxes.forEach((box, index) =>
    expect(
      boxes.slice(0, index).find((other) => overlap(box, other)),
      JSON.stringify(box),
    ).to.equal(undefined),
  );
}

const EVENTS =
  'node-click node-contextmenu node-hover edge-click edge-hover selection-change legend-toggle period-change current-change view-change visible-change animation-end node-insert node-remove node-move node-update data-change node-toggle data-load data-error';
let mounted = [];
const errors = [];
addEventListener('error', (event) => errors.push(event.message));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
/** What has been thrown since the last call. */
export const takeErrors = () => errors.splice(0);
document.documentElement.lang = 'en';
Object.assign(document.body.style, { margin: 0, fontFamily: 'Arial, "Liberation Sans", sans-serif' });

before(() => drive(['viewport', 1]));

afterEach(async () => {
  // A problem that no test has looked at fails the test.
  const unread = mounted.flatMap(({ chart }) => (chart && !chart.problemsRead ? chart.el.problems : []));
  for (const { root } of mounted) root.remove();
  mounted = [];
  scrollTo(0, 0);
  await drive(['move', 990, 790]);
  const faults = [...unread, ...takeErrors()];
  expect(faults, JSON.stringify(faults)).to.eql([]);
});

/** Puts markup in the page for the length of a test. */
export function page(markup) {
  const root = document.createElement('div');
  root.style.width = '800px';
  root.innerHTML = markup;
  document.body.append(root);
  mounted.push({ root });
  return root;
}

/** An element with a user's verbs. */
export class Harness {
  problemsRead = false;
  #events = [];

  constructor(el) {
    this.el = el;
    for (const type of EVENTS.split(' ')) el.addEventListener(type, (event) => this.#events.push(event));
    mounted.push({ root: el, chart: this });
  }

  /** Ends its life before the end of the test. */
  unmount() {
    this.el.remove();
    mounted = mounted.filter(({ chart }) => chart !== this);
  }

  /** The details of the events of a type since the last call. */
  heard(type) {
    const events = this.#events.filter((event) => event.type === type);
    this.#events = this.#events.filter((event) => event.type !== type);
    return events.map((event) => event.detail);
  }

  get problems() {
    this.problemsRead = true;
    return this.el.problems;
  }

  get ids() {
    return this.el
      .visibleNodes()
      .filter(({ more }) => !more)
      .map(({ node }) => node.id)
      .sort();
  }

  /** Everything that is drawn, for comparing. */
  get picture() {
    const round = (number) => Math.round(number * 100) / 100;
    return this.el
      .visibleNodes()
      .map(({ node, more, x, y, width, height, color, text, detail, folded }) =>
        [node.id, more?.count, ...[x, y, width, height].map(round), color, text, detail, folded].join(),
      )
      .sort();
  }

  box(id) {
    return this.el.visibleNodes().find(({ node, more }) => (id === 'more' ? more : node.id === id));
  }

  part(name) {
    return this.el.shadowRoot.querySelector(`[part~="${name}"]`);
  }

  query(selector) {
    return this.el.shadowRoot.querySelector(selector);
  }

  get messages() {
    return [...this.el.shadowRoot.querySelectorAll('[part~=message]')]
      .map((message) => message.textContent)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  }

  get tooltip() {
    const tooltip = this.part('tooltip');
    if (!tooltip.matches(':popover-open') || tooltip.style.visibility) return null;
    return (tooltip.querySelector('slot')?.assignedElements()[0] ?? tooltip).textContent.replace(/\s+/g, ' ').trim();
  }

  /** The breadcrumb as it reads: its steps, and the figure after the last. */
  get heading() {
    const steps = [...this.el.shadowRoot.querySelectorAll('.breadcrumb ol > li')].map((step) =>
      (step.querySelector('summary') ?? step).textContent.trim(),
    );
    return [steps.join(' › '), this.query('[data-figure]')?.dataset.figure].filter(Boolean).join(' ');
  }

  get focusedItem() {
    const tree = this.query('[role=tree]');
    return this.el.shadowRoot.getElementById(tree.getAttribute('aria-activedescendant'));
  }

  get focusedName() {
    return this.focusedItem.textContent.trim().split(',')[0];
  }

  /** A point of the window on a node: at the top of a group that has its children inside it, else in the middle. */
  point(id) {
    const box = this.box(id);
    expect(box, `"${id}" is drawn`).to.not.equal(undefined);
    const [x, y] = inside(box);
    const rect = windowBox(this.el);
    const scale = rect.width / this.el.offsetWidth;
    const isGroup =
      ['treemap-chart', 'circlepack-chart'].includes(this.el.localName) &&
      !box.more &&
      box.folded < box.node.children.length;
    return [Math.round(rect.x + x * scale), Math.round(rect.y + (isGroup ? box.y + 8 : y) * scale)];
  }

  async do(...steps) {
    await drive(...steps);
    await this.el.settled;
  }

  hover(id) {
    return this.do(['move', ...this.point(id)]);
  }

  click(target) {
    const point =
      target instanceof Element ? middle(target.getBoundingClientRect()).map(Math.round) : this.point(target);
    return this.do(['move', ...point], ['down'], ['up']);
  }

  /** Keys one after another, such as "Enter" or "Control+z". */
  async press(...keys) {
    for (const chord of keys) {
      const held = chord.length > 1 ? chord.split('+') : [chord];
      const key = held.pop();
      await this.do(...held.map((each) => ['keyDown', each]), ['press', key], ...held.map((each) => ['keyUp', each]));
    }
  }

  async tabIn() {
    const before = document.createElement('input');
    before.style.cssText = 'position:absolute;opacity:0;width:1px';
    this.el.before(before);
    before.focus();
    await this.press('Tab');
    while (this.el.shadowRoot.activeElement?.getAttribute('role') !== 'tree') await this.press('Tab');
  }

  async set(properties) {
    Object.assign(this.el, properties);
    await this.el.settled;
  }

  /** The colour on the screen at a point of the window. */
  async pixel([x, y]) {
    await frame();
    const png = await drive(['screenshot', { x, y, width: 2, height: 2 }]);
    // WebKit's driver gives the whole window.
    return pixelOf(await (await fetch(`data:image/png;base64,${png}`)).blob(), ...(isWebKit ? [x, y] : [0, 0]));
  }
}

const parseSvg = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
/** The texts of an export. Notes that share a line come one by one. */
export const svgTexts = (svg) =>
  [...parseSvg(svg).querySelectorAll('text')].flatMap((text) => text.textContent.split(' · '));

/** What an export says above its picture. */
export function headingOf(svg) {
  const root = parseSvg(svg);
  const top = Number(root.querySelector(':scope > svg').getAttribute('y'));
  const texts = [...root.querySelectorAll(':scope > text')].filter((text) => Number(text.getAttribute('y')) < top);
  return texts.map((text) => text.textContent).join(' ');
}

export async function pixelOf(source, x, y) {
  const bitmap = await createImageBitmap(source);
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
}

/** Mounts an element and waits for it. `around` is markup with a `<hr>` where the element goes. */
export async function mount(tag, { data = food(), inside = '', around = '<hr>', ...properties } = {}) {
  const root = page(around.replace('<hr>', `<${tag} duration="0">${inside}</${tag}>`));
  const chart = new Harness(root.querySelector(tag));
  await chart.set({ data, ...properties });
  return chart;
}
