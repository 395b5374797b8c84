/** WebDriver writes these keys as characters of private use. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  F2: '\ue032',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  if (!KEYS[key] && [...key].length > 1) throw new Error(`The key ${key} is not listed for WebKit.`);
  return { type, value: KEYS[key] ?? key };
}

/** This driver presses the key that a character is on, and does not add the Shift that a symbol needs. */
const NEEDS_SHIFT = /^[~!@#$%^&*()_+{}|:"<>?]$/;

function stroke(key) {
  const actions = [keyAction('keyDown', key), keyAction('keyUp', key)];
  return NEEDS_SHIFT.test(key) ? [keyAction('keyDown', 'Shift'), ...actions, keyAction('keyUp', 'Shift')] : actions;
}

/** As much of a Puppeteer page as the test commands use, on a WebDriver session. */
export function pageOf(command) {
  const perform = (type, actions) => command('POST', '/actions', { actions: [{ type, id: type, actions }] });
  let at = { x: 0, y: 0 };
  let scrolled = 0;
  return {
    mouse: {
      async move(x, y, { steps }) {
        const from = at;
        for (let step = 1; step <= steps; step++) {
          const between = (start, end) => Math.round(start + ((end - start) * step) / steps);
          at = { x: between(from.x, x), y: between(from.y, y) };
          await perform('pointer', [{ type: 'pointerMove', duration: 0, ...at }]);
        }
      },
      click(x, y, { count }) {
        const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: BUTTONS.left }));
        at = { x, y };
        return perform('pointer', [{ type: 'pointerMove', duration: 0, x, y }, ...Array(count).fill(click).flat()]);
      },
      down: ({ button }) => perform('pointer', [{ type: 'pointerDown', button: BUTTONS[button] }]),
      up: ({ button }) => perform('pointer', [{ type: 'pointerUp', button: BUTTONS[button] }]),
      wheel({ deltaY }) {
        // This driver scrolls by the difference from the last amount.
        scrolled += deltaY;
        return perform('wheel', [{ type: 'scroll', ...at, deltaX: 0, deltaY: scrolled }]);
      },
    },
    keyboard: {
      down: (key) => perform('key', [keyAction('keyDown', key)]),
      up: (key) => perform('key', [keyAction('keyUp', key)]),
      press: (key) => perform('key', stroke(key)),
      type: (text) => perform('key', [...text].flatMap(stroke)),
    },
    async setViewport({ width, height }) {
      const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
      const [frameWidth, frameHeight] = await command('POST', '/execute/sync', { script, args: [] });
      await command('POST', '/window/rect', { width: width + frameWidth, height: height + frameHeight });
    },
    /** The whole viewport, since WebDriver cannot clip. */
    screenshot: () => command('GET', '/screenshot'),
  };
}
