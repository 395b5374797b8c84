import fc from 'fast-check';
import { drive, echo, frame, inside, middle } from '../harness.js';
import { attributesOf, FILTERS, SHAPES } from './data.js';
import { AWAY, inWindow } from './world.js';

const number = fc.nat(99);
const oneOf = (...values) => fc.constantFrom(...values);
const nameIn = (object) => oneOf(...Object.keys(object));
const among = (list, index) => list[index % list.length];

/** A point of the window on one of the marks, if any is in sight. */
function pointOnMark({ el }, index) {
  const mark = among(el.visibleNodes(), index);
  const { x, y } = el.getBoundingClientRect();
  return mark && inWindow(inside(mark).map((at, axis) => at + [x, y][axis]));
}

async function clickOn(world, element) {
  if (element?.offsetWidth) await world.moveMouse(inWindow(middle(element.getBoundingClientRect())), ['down'], ['up']);
}

/** For an action on a node, which needs data. */
const withNode =
  (act) =>
  (world, chart, index, ...rest) =>
    chart.el.root && void act(chart.el, chart.nodeNumber(index), world, chart, ...rest);

const withPoint =
  (act) =>
  (world, chart, index, ...rest) => {
    const point = pointOnMark(chart, index);
    return point && act(world, point, ...rest);
  };

const KEYS = [
  'ArrowDown',
  'ArrowDown',
  'ArrowUp',
  'ArrowRight',
  'ArrowLeft',
  'End',
  'Enter',
  ' ',
  'Escape',
  '+',
  'l',
  ']',
  '>',
  'F2',
  'Insert',
  'Delete',
];

/**
 * What a page or a user can do. Each is the arbitraries of its arguments, and then a function of the world, the chart
 * and those. An action waits for nothing but its own input to arrive.
 */
const actionsFor = (tag) => ({
  attribute: [
    oneOf(...attributesOf(tag)),
    (world, { el }, [name, value]) => (value === null ? el.removeAttribute(name) : el.setAttribute(name, value)),
  ],
  data: [nameIn(SHAPES), (world, { el }, shape) => (el.data = SHAPES[shape]())],
  src: [
    nameIn(SHAPES),
    (world, { el }, shape) => {
      const data = SHAPES[shape]();
      el.src = echo({ body: typeof data === 'string' ? data : JSON.stringify(data), delay: 20 });
    },
  ],
  periods: [
    oneOf(null, 'previous', '2021'),
    (world, { el }, baseline) => {
      el.data = SHAPES['rows by year']();
      el.setAttribute('period-field', 'year');
      if (baseline) el.setAttribute('baseline-period', baseline);
    },
  ],
  period: [number, (world, { el }, index) => (el.period = among(el.periods, index))],
  baseline: [
    oneOf('nested', 'wide', 'other values', 'several parents', 'graph', 'broken', 'nothing'),
    (world, { el }, shape) => (el.baseline = SHAPES[shape]()),
  ],
  reopen: [(world, { el }) => (el.data = el.exportData())],
  handBack: [oneOf('exportRows', 'toCSV'), (world, { el }, method) => (el.data = el[method]())],
  editor: [
    (world, { el }) => {
      el.toggleAttribute('editable', true);
      el.setAttribute('edit-actions', 'move rename add remove');
    },
  ],
  filter: [nameIn(FILTERS), (world, { el }, name) => (el.filter = FILTERS[name])],
  edgeFilter: [
    oneOf('', 'lime', 'veg'),
    (world, { el }, id) =>
      'edgeFilter' in el && void (el.edgeFilter = id ? ({ target }) => target.id !== id : undefined),
  ],
  query: [oneOf('', 'le', 'citrus', 'bread', 'zzz'), (world, { el }, query) => (el.query = query)],
  categories: [
    fc.subarray(['sour', 'mild', 'sweet', 'hot']),
    (world, { el }, hidden) => Object.assign(el, { hiddenCategories: hidden }).setAttribute('color-field', 'kind'),
  ],
  select: [number, withNode((el, node) => (el.selected = [node.id, 'bread']))],
  current: [number, withNode((el, node) => (el.current = node.id))],
  goTo: [number, withNode((el, node) => el.goTo(node))],
  up: [(world, { el }) => void el.up()],
  zoom: [oneOf('zoomToFit', 'zoomReset', 'refresh'), (world, { el }, method) => void el[method]()],
  zoomBy: [oneOf(2, 0.6), (world, { el }, factor) => void el.zoomBy(factor)],
  zoomToNode: [number, withNode((el, node) => el.zoomToNode(node))],
  toggle: [number, oneOf('expand', 'collapse'), withNode((el, node, world, chart, method) => el[method]?.(node))],
  insert: [
    number,
    number,
    withNode((el, node, world, chart, n) =>
      el.insertNode({ id: world.newId(), name: `New ${n}`, value: 5 + n, kind: 'new' }, node, n % 3),
    ),
  ],
  remove: [
    number,
    fc.boolean(),
    withNode((el, node, world, chart, keepChildren) => el.removeNode(node, { keepChildren })),
  ],
  move: [number, number, withNode((el, node, world, chart, n) => el.moveNode(node, chart.nodeNumber(n), n % 3))],
  update: [
    number,
    number,
    withNode((el, node, world, chart, n) => el.updateNode(node, { name: `Name ${n}`, value: 5 + n })),
  ],
  history: [oneOf('undo', 'undo', 'redo'), (world, { el }, method) => el[method]?.()],
  answer: [fc.boolean(), (world, chart, succeeds) => world.requests.shift()?.(succeeds)],
  hover: [number, withPoint((world, point) => world.moveMouse(point))],
  leave: [(world) => world.moveMouse(AWAY)],
  click: [number, withPoint((world, point) => world.moveMouse(point, ['down'], ['up']))],
  drag: [
    number,
    number,
    async (world, chart, ...indices) => {
      const [from, to] = indices.map((index) => pointOnMark(chart, index));
      if (!from) return;
      await world.moveMouse(from, ['down']);
      await world.moveMouse(to, ['up']);
    },
  ],
  button: [
    number,
    (world, { el }, index) => {
      // Those with a word on them would save a file, and the player would never rest.
      const buttons = el.shadowRoot.querySelectorAll('button:not(.word, .timeline *)');
      return clickOn(world, among(buttons, index));
    },
  ],
  keys: [
    fc.array(oneOf(...KEYS), { minLength: 1, maxLength: 3 }),
    (world, chart, keys) => {
      const marks = chart.query('[role=tree]');
      marks?.focus({ preventScroll: true });
      return marks?.matches(':focus') && drive(...keys.map((key) => ['press', key]));
    },
  ],
  blur: [(world) => world.blur()],
  resize: [oneOf(360, 600, 800), (world, { container }, width) => (container.style.width = `${width}px`)],
  hide: [(world, { container }) => (container.hidden = !container.hidden)],
  detach: [(world, { el, container }) => (el.isConnected ? el.remove() : container.append(el))],
  reattach: [(world, { el, container }) => container.append(el)],
  group: [oneOf('random', 'other'), (world, { el }, name) => el.setAttribute('sync-group', name)],
});

const PAUSES = { now: () => undefined, frame, rest: (world) => world.rest() };

/** The arbitraries for `fc.commands`. A command prints as what it did, to whom, and what it then waited for. */
export const commandsFor = (tag) =>
  Object.entries(actionsFor(tag)).flatMap(([name, parts]) => {
    const command = fc
      .tuple(oneOf('chart', 'chart', 'chart', 'peer'), nameIn(PAUSES), ...parts.slice(0, -1))
      .map(([who, pause, ...values]) => ({
        check: () => true,
        async run(model, world) {
          await parts.at(-1)(world, world.members[who === 'chart' ? 0 : 1], ...values);
          await PAUSES[pause](world);
        },
        toString: () => ` ${who}.${name}(${JSON.stringify(values).slice(1, -1)}) ${pause}`,
      }));
    // These have the most to choose from.
    return Array(
      { attribute: 6, data: 2, periods: 2, period: 2, baseline: 2, click: 2, keys: 2, editor: 2 }[name] ?? 1,
    ).fill(command);
  });
