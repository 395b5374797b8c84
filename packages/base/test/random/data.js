import { flat, food } from '../harness.js';

/** The nodes of `food` as rows, so that ids carry over from one shape to another. */
function rowsOf({ children = [], ...own }, above = []) {
  const row = { ...own, parent: above.at(-1)?.id, path: [...above, own].map(({ name }) => name).join('/') };
  return [row, ...children.flatMap((child) => rowsOf(child, [...above, own]))];
}

const rows = rowsOf(food());
const leaves = rows.filter(({ value }) => value);
const csv = (columns, list) => [columns, ...list.map((row) => columns.map((name) => row[name] ?? ''))].join('\n');
const withoutIds = ({ name, value, kind, children }) => ({ name, value, kind, children: children?.map(withoutIds) });

/** Each makes data for `data`, or text for `src`. */
export const SHAPES = {
  nested: food,
  'nested without ids': () => withoutIds(food()),
  'fewer nodes': () => ({ ...food(), children: food().children.slice(1) }),
  'other values': () => JSON.stringify(food()).replace(':35', ':350').replace(':20', ':2'),
  forest: () => food().children,
  'parent rows': () => csv(['id', 'parent', 'name', 'value', 'kind'], rows),
  'path rows': () => csv(['path', 'value', 'kind'], leaves),
  'grouped rows': () => 'kind,shop,value\nsour,Oulu,30\nsour,Oulu,10\nsour,Faro,20\nmild,Braga,25\nmild,Turku,15',
  'crossing rows': () => 'kind,shop,value\nsour,Oulu,-30\nsour,Faro,-20\nmild,Oulu,-25\nmild,Faro,-15',
  // In one period, a shop has rows of two kinds, and a region is absent.
  'rows by year': () =>
    'region,shop,kind,year,value,plan\nNorth,Oulu,sour,2021,30,20\nNorth,Turku,mild,2021,12,15\nSouth,Faro,sour,2021,25,30\nNorth,Oulu,sour,2022,40,35\nNorth,Oulu,mild,2022,8,10\nNorth,Turku,mild,2022,20,15\nNorth,Oulu,sour,2023,45,50\nNorth,Vaasa,hot,2023,9,0\nSouth,Faro,sour,2023,15,30\nSouth,Braga,mild,2023,22,20',
  outline: () => 'Food\n  Fruit\n    Lemon\n    Lime\n  Bread',
  graph: () => ({
    nodes: rows.map(({ id, name, value, kind }) => ({ id, name, value, kind })),
    links: [
      ...rows.slice(1).map(({ parent, id }) => ({ source: parent, target: id })),
      { source: 'veg', target: 'lime' },
    ],
  }),
  'several parents': () =>
    rows.map(({ id, name, value, kind, parent }) => ({
      id,
      name,
      value,
      kind,
      parent: { lime: ['citrus', 'veg'], leek: ['veg', 'bread'] }[id] ?? parent,
      partner: id === 'fruit' ? 'veg' : null,
    })),
  lazy: () => {
    const data = food();
    data.children[1] = { id: 'veg', name: 'Vegetables', value: 40, hasChildren: true };
    data.children[0].children[0] = { id: 'citrus', name: 'Citrus', value: 50, hasChildren: true };
    return data;
  },
  // Colours are chosen in another way from 40 nodes on.
  wide: () => {
    const data = food();
    data.children[1].children.push(...flat(31, (index) => 1 + (index % 3)).children);
    return data;
  },
  broken: () => '{',
  nothing: () => null,
};

export const FILTERS = {
  none: undefined,
  'not sour': ({ datum }) => datum.kind !== 'sour',
  'over 20': ({ value }) => value > 20,
  'with an e': ({ label }) => label.includes('e'),
  nothing: () => false,
};

const SHARED = {
  sort: ['label', 'value', 'input'],
  levels: ['1', '2', '9'],
  'label-detail': ['value share', 'color overall', 'count', 'none'],
  'value-format': ['EUR', '~s'],
  'color-by': ['label', 'depth', 'value', 'height'],
  'color-field': ['kind', 'kind', 'value'],
  'color-aggregate': ['sum', 'mean'],
  where: ['{"kind": "sour"}', '{"kind": ["mild", "sour"]}'],
  'period-field': ['year', 'year'],
  period: ['2021', '2022'],
  'baseline-period': ['previous', '2021'],
  'baseline-field': ['plan'],
  'label-field': ['kind'],
  palette: ['Dark2', '{"Fruit": "gold", "sour": "teal"}'],
  selection: ['single', 'multiple'],
  'query-mode': ['filter'],
  gestures: ['greedy'],
  dir: ['rtl'],
  duration: ['0', '120'],
  'with-controls': [''],
  'without-labels': [''],
  'without-legend': [''],
  'without-breadcrumb': [''],
};
const DRILLING = {
  navigation: ['zoom', 'none'],
  'exclude-root': [''],
  'min-block-area': ['3000'],
  'max-children': ['1', '2'],
};
const OWN = {
  'treemap-chart': { ...DRILLING, tile: ['binary', 'dice'], area: ['groups'] },
  'sunburst-chart': { ...DRILLING, 'inner-radius': ['0.3'] },
  'icicle-chart': { ...DRILLING, orientation: ['top', 'right'] },
  'circlepack-chart': { ...DRILLING, padding: ['0', '9'] },
  'radial-graph': {
    follow: ['out', 'in'],
    'node-radius': ['value', 'degree', '8'],
    'edge-type': ['curve'],
    highlight: ['paths', 'upstream', 'downstream', 'cycles'],
    undirected: [''],
    collapsed: ['["fruit"]', '["citrus", "veg"]'],
  },
  'space-tree': {
    orientation: ['top', 'right'],
    'expand-mode': ['manual', 'button'],
    'root-id': ['fruit', 'veg'],
    'two-sided': [''],
    'partner-field': ['partner'],
    editable: [''],
  },
};

/** Pairs of an attribute and a value. Null removes it. */
export const attributesOf = (tag) =>
  Object.entries({ ...SHARED, ...OWN[tag] }).flatMap(([name, values]) =>
    [...values, values[0], null].map((value) => [name, value]),
  );
