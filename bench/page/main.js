import { SHAPES, withOtherValues } from './shapes.js';
import { frameGaps, longestTask, median, painted, presentationClock, sleep, task } from './timing.js';

const SMALL_BOX = 'float:left;width:200px;height:200px';
const IN_WINDOW = 24;
const box = document.getElementById('box');
let drawn;

/** Fires what a wheel or a drag would, once per frame, at whatever lies in the middle of the box. */
function gesture(kind) {
  const at = (step) => ({
    clientX: 600 + (kind === 'pan' ? step * 4 : 0),
    clientY: 400,
    bubbles: true,
    composed: true,
    cancelable: true,
    view: window,
  });
  let target = document.elementFromPoint(600, 400);
  target = target.shadowRoot?.elementFromPoint(600, 400) ?? target;
  const fire = (name, step) => {
    target.dispatchEvent(
      new PointerEvent(`pointer${name}`, { ...at(step), isPrimary: true, pointerType: 'mouse', buttons: 1 }),
    );
    target.dispatchEvent(new MouseEvent(`mouse${name}`, { ...at(step), buttons: 1 }));
  };
  if (kind === 'pan') fire('down', 0);
  let finish;
  return frameGaps(
    () => new Promise((resolve) => (finish = resolve)),
    (step) => {
      if (kind === 'pan') fire(step < 40 ? 'move' : 'up', step);
      else target.dispatchEvent(new WheelEvent('wheel', { ...at(step), deltaY: -10, wheelDeltaY: 12, ctrlKey: true }));
      if (step >= 40) finish();
    },
  );
}

/** The server makes a file when it is first asked for. */
async function fileAddress(format, count) {
  const address = `/data/${count}.${format}`;
  await fetch(address, { method: 'HEAD' });
  return address;
}

/**
 * What run.mjs calls. A library is a module with `prepare(kind, data)`, and `draw(box, kind, input)`, which makes the
 * chart and resolves inside the frame that shows it.
 */
window.bench = {
  async prepare(library, kind, shape, count) {
    this.library = await import(`./${library}.js`);
    this.kind = kind;
    this.data = shape in SHAPES ? SHAPES[shape](count) : await fileAddress(shape, count);
    // Turning the tree into what a library wants is not counted against it.
    this.input = this.library.prepare?.(kind, this.data) ?? this.data;
    this.presented = await presentationClock();
    // Moving the new input to the old generation is no library's to pay for.
    for (let round = 0; round < 2; round++) globalThis.gc({ type: 'minor' });
    await painted();
  },

  async draw() {
    const start = performance.now();
    drawn = await this.library.draw(box, this.kind, this.input);
    return (await this.presented()) - start;
  },

  /** A small chart of each tree, until those in the window are shown. */
  async drawMany() {
    const boxes = this.input.map(() => Object.assign(document.createElement('div'), { style: SMALL_BOX }));
    box.append(...boxes);
    const start = performance.now();
    const charts = boxes.map((each, index) => this.library.draw(each, this.kind, this.input[index]));
    await Promise.all(charts.slice(0, IN_WINDOW));
    return (await this.presented()) - start;
  },

  /** From handing over the same tree with other values, or from setting another period, to the end of the frame that shows it. */
  async newValues() {
    await this.draw();
    const times = [];
    for (let round = 1; round <= 7; round++) {
      const next = this.data.periodField ? undefined : withOtherValues(this.data, round);
      await painted();
      const start = performance.now();
      await (next ? drawn.show(next) : drawn.step(round));
      await task();
      times.push(performance.now() - start);
    }
    return median(times);
  },

  longestTask() {
    return longestTask(this.draw());
  },

  async move(action) {
    this.library.aim?.();
    await sleep(300);
    const gaps = action in drawn ? await frameGaps(() => drawn[action](this.data)) : await gesture(action);
    return { median: median(gaps), longest: Math.max(...gaps) };
  },

  measure(name, ...parameters) {
    return this.library[name](...parameters);
  },
};
