import { setTimeout as sleep } from 'node:timers/promises';

const sessions = new WeakMap();

/** Chromium's debugging protocol, for what has no cross-browser command. */
async function protocol(page, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, parameters);
}

/** Real input for the browser tests. Each step is a verb and its arguments. */
const VERBS = {
  move: (page, x, y, steps = 1) => page.mouse.move(x, y, { steps }),
  down: (page, button = 'left') => page.mouse.down({ button }),
  up: (page, button = 'left') => page.mouse.up({ button }),
  click: (page, x, y, count) => page.mouse.click(x, y, { count }),
  wheel: (page, deltaY) => page.mouse.wheel({ deltaY }),
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  press: (page, key) => page.keyboard.press(key),
  type: (page, text) => page.keyboard.type(text),
  wait: (_page, ms) => sleep(ms),
  touch: (page, type, ...points) =>
    protocol(page, 'Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) }),
  // Emulation tells media queries of a new ratio only along with a new size.
  viewport: (page, deviceScaleFactor) =>
    page.setViewport({ width: 998 + 2 * deviceScaleFactor, height: 800, deviceScaleFactor }),
  screenshot: (page, clip) => page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false }),
  pdf: async (page, options) => Buffer.from(await page.pdf({ format: 'a4', ...options })).toString('base64'),
  /** The options of the command line. */
  settings: () => JSON.parse(process.env.TEST_SETTINGS),
  protocol,
};

export const drivePlugin = {
  name: 'drive',
  async executeCommand({ command, payload, session }) {
    if (command !== 'drive') return undefined;
    const page = session.browser.getPage(session.id);
    let result;
    for (const [verb, ...parameters] of payload) result = await VERBS[verb](page, ...parameters);
    return { result };
  },
};
