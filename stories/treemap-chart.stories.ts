import type { Meta } from '@storybook/web-components-vite';
import { credit, docsOf, example, GAPMINDER, playground } from './support/example.js';

const TAG = 'treemap-chart';

export default { title: 'Treemap chart', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description:
    'The classes of the Flare toolkit by code size. Click to drill in; its title bar, the breadcrumb or Escape goes back. Try `tile`.',
  args: { src: './data/flare.json', tile: 'squarify' },
  controls: [
    'padding',
    'header-height',
    'shading',
    'navigation',
    'levels',
    'sort',
    'color-by',
    'palette',
    'label-detail',
    'exclude-root',
    'with-controls',
  ],
  log: true,
});

export const Gapminder = example(TAG, {
  description: 'A CSV file as it is: grouped by two columns, sized by a third and coloured by a fourth.',
  args: {
    src: './data/countries.csv',
    'group-by': 'region,country',
    'value-field': 'population',
    'color-field': 'life expectancy',
    'with-controls': true,
  },
  controls: ['palette', 'color-domain', 'navigation', 'tile'],
  after: GAPMINDER,
});

export const Market = example(TAG, {
  description: "A generated stock market, with the day's change on each tile. It takes attributes alone.",
  args: {
    src: './data/market.csv',
    'group-by': 'sector,symbol',
    'value-field': 'cap',
    'value-format': 'USD',
    'color-field': 'change',
    'color-domain': '-4% 0 4%',
    'color-format': '+.2%',
    'label-detail': 'color',
  },
  controls: ['palette', 'label-size'],
});

export const BudgetInEuros = example(TAG, {
  description: 'The budget of a made-up town, with each share of the whole. Two departments have colours of their own.',
  args: {
    src: './data/budget.xlsx',
    'value-format': 'EUR',
    'label-detail': 'value overall',
    palette: '{"Schools": "#eedf8c", "Care": "#c688ae"}',
    'with-controls': true,
  },
  controls: ['color-by'],
});

export const Dependencies = example(TAG, {
  description: "This repository's dependencies by file size. `hierarchy-elements . -o sizes.html` shows any folder so.",
  args: {
    src: './dependencies.csv',
    'value-format': 'bytes',
    shading: 'shadow',
    palette: 'Set2',
    levels: 3,
    padding: 3,
    'min-block-area': 400,
  },
  controls: ['color-by', 'min-block-area', 'with-controls'],
});

export const LiveUpdates = example(TAG, {
  description:
    'Generated values that drift. New data is matched by id, and `stable` keeps every tile beside its neighbours.',
  args: { stable: true, duration: 900, 'exclude-root': true, 'value-format': ',.0f' },
  controls: ['tile'],
  script: `import { generateTree } from './data/generate.js';

const drift = ({ name, value, children }) => ({
  name,
  value: value && Math.min(400, Math.max(20, value * (0.7 + Math.random() * 0.65))),
  children: children?.map(drift),
});
chart.data = drift(generateTree(64, 3));
const timer = setInterval(() => (chart.isConnected ? (chart.data = drift(chart.data)) : clearInterval(timer)), 2000);`,
});

export const MillionNodes = example(TAG, {
  description: 'A generated tree of 1,000,000 nodes. Drill in, zoom with Ctrl and the wheel, or search it.',
  args: { 'with-controls': true },
  controls: ['navigation', 'min-block-area', 'shading', 'color-by'],
  script: `import { generateTree } from './data/generate.js';

chart.data = generateTree(1_000_000);`,
});

export const CustomContent = example(TAG, {
  description: 'Templates for the labels and the tooltip, and CSS for the tiles, though they are on a canvas.',
  args: {
    class: 'atlas',
    src: './data/countries.csv',
    'group-by': 'region,country',
    'value-field': 'population',
    'class-field': 'region',
    'header-height': 26,
    padding: 3,
    'min-block-area': 1600,
  },
  before: `<style>
  .atlas::part(node leaf) { fill: light-dark(#dfe7f1, #2b3a4d); }
  .atlas::part(node more) { fill: light-dark(#ebf0f6, #222d3b); }
  .atlas::part(node group) { fill: light-dark(#f6f8fa, #191e25); }
  .atlas::part(node leaf Africa) { fill: light-dark(#f8d9a8, #6b4a17); }
  .atlas::part(node hover) { stroke: #e8710a; stroke-width: 3; }
  .atlas .name { container-type: size; height: 100%; }
  .atlas .name p { margin: 0; padding: 5px 7px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
  .atlas .name small { display: block; margin-top: -4px; padding: 0 7px; font-size: 2em; font-weight: 300; }
  @container (height < 64px) or (width < 90px) { .atlas .name small { display: none; } }
  @container (height < 24px) or (width < 44px) { .atlas .name p { display: none; } }
</style>`,
  inside: `<template slot="label"><div class="name"><p>{{label}}</p><small>{{share}}</small></div></template>
<template slot="tooltip"><b>{{label}}</b><br />{{value}} people, {{share}} of the group</template>`,
  after: credit(
    'Free data from <a href="https://www.gapminder.org">Gapminder</a>, CC BY 4.0. Regions with Africa in their name are picked out by a part name.',
  ),
});

export const FilterAndSelect = example(TAG, {
  description:
    'The search box filters by country or region, and the legend switches regions off. Ctrl or Shift with a click selects several.',
  args: {
    src: './data/countries.csv',
    'value-field': 'population',
    'color-field': 'region',
    'color-type': 'categories',
    'hidden-categories': '["South Asia"]',
    'query-mode': 'filter',
    'query-fields': 'label,region',
    selection: 'multiple',
    selected: '[]',
    'label-size': '10 20',
    'with-controls': true,
  },
  controls: ['query'],
  after: GAPMINDER,
  script: `chart.filter = (node) => node.value > 1e6;`,
  log: true,
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
