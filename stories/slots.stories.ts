import type { Meta } from '@storybook/web-components-vite';
import { argTypesOf } from './support/arg-types.js';
import { example, GAPMINDER } from './support/example.js';

export default {
  title: 'Slots and events',
  argTypes: { ...argTypesOf('space-tree').argTypes, ...argTypesOf('treemap-chart').argTypes },
} satisfies Meta;

const COUNTRIES = { src: './data/countries.csv', 'group-by': 'region,country', 'value-field': 'population' };
const ROLES = { src: './data/roles.csv', 'value-field': 'team size', 'color-field': 'department' };

/** Buttons that put the chart into a state, and bring its data back. */
const stateExample = (description: string, inside: string, label: string, script: string): ReturnType<typeof example> =>
  example('treemap-chart', {
    description,
    args: { src: './data/flare.json' },
    before: `<div class="toolbar"><button id="try">${label}</button> <button id="back">Show the data again</button></div>`,
    inside,
    script: `await chart.settled;
const saved = JSON.stringify(chart.exportData());
document.getElementById('back').onclick = () => chart.load(saved);
document.getElementById('try').onclick = () => ${script};`,
  });

export const LabelTemplate = example('space-tree', {
  description: 'A `<template slot="label">` is the label of every node. Its `{{places}}` are filled as text.',
  args: { ...ROLES, orientation: 'left' },
  inside: '<template slot="label"><b>{{label}}</b><br />{{datum.office}}, {{value}} staff</template>',
});

export const OneLiveLabel = example('space-tree', {
  description: 'An element in the slot `label:<id>` is the label of that one node, and stays live. Press its button.',
  args: ROLES,
  inside: `<div slot="label:Chief Executive" style="padding: 10px; text-align: center">
  <b>Chief Executive</b><br /><button id="open-all">Open everything</button>
</div>`,
  script: `document.getElementById('open-all').onclick = () => chart.expandAll();`,
});

export const RenderLabel = example('treemap-chart', {
  description: '`renderLabel` gives each label as text or as a DOM node. Here it adds the years of life expectancy.',
  args: { ...COUNTRIES, 'label-detail': 'none' },
  after: GAPMINDER,
  script: `chart.renderLabel = ({ label, datum, height }) => (height ? label : \`\${label}\\n\${Math.round(datum['life expectancy'])} years\`);`,
});

export const TooltipTemplate = example('treemap-chart', {
  description: 'Hover a tile. A `<template slot="tooltip">` says what the tooltip shows.',
  args: COUNTRIES,
  inside: '<template slot="tooltip"><b>{{label}}</b><br />{{value}} people, {{overall}} of the world</template>',
  after: GAPMINDER,
});

export const LiveTooltip = example('treemap-chart', {
  description: 'Hover a tile. The tooltip is an element of the page, which a `node-hover` listener fills.',
  args: COUNTRIES,
  inside: `<div slot="tooltip">
  <b id="place"></b><br />Life expectancy <meter id="years" min="40" max="85"></meter>
</div>`,
  after: GAPMINDER,
  script: `chart.addEventListener('node-hover', ({ detail: { node } }) => {
  if (!node) return;
  const countries = node.leaves();
  const years = countries.reduce((sum, { datum, value }) => sum + datum['life expectancy'] * value, 0) / node.value;
  chart.querySelector('#place').textContent = node.label || 'World';
  chart.querySelector('#years').value = years;
});`,
});

export const Loading = stateExample(
  'The slot `loading` shows while data is on its way. Press the first button.',
  '<span slot="loading">Counting the classes…</span>',
  'Load slowly',
  `{
  const start = (body) => setTimeout(() => (body.enqueue(new TextEncoder().encode(saved)), body.close()), 3000);
  chart.load(new Response(new ReadableStream({ start })));
}`,
);

export const Empty = stateExample(
  'The slot `empty` shows when there is no data. Press the first button.',
  '<span slot="empty">No classes yet. Add one to see it here.</span>',
  'Load an empty list',
  "chart.load('[]')",
);

export const Failure = {
  ...stateExample(
    'The slot `error` takes the place of the error message. The last good picture stays. Press the first button.',
    '<span slot="error">That file is damaged. Please export it again.</span>',
    'Load a damaged file',
    `chart.load('{"name": "flare", "children": [')`,
  ),
  name: 'Error',
};

export const Messages = example('treemap-chart', {
  description:
    '`messages` translates the built-in text, and numbers follow `lang`. Hover a tile, or use the search box.',
  args: { ...COUNTRIES, lang: 'de', 'with-controls': true },
  after: GAPMINDER,
  script: `chart.messages = { all: 'Welt', more: '{count} weitere', search: 'Suchen', shareOf: '{share} von {parent}' };`,
});

export const Events = example('treemap-chart', {
  description: 'Hover and click. The log shows each event with its `detail`, and the Actions panel lets you open one.',
  args: { src: './data/flare.json', selection: 'multiple' },
  script: `chart.addEventListener('current-change', ({ detail }) => console.log('Now at', detail.node.label));`,
  log: true,
});

export const CancelledEvent = example('treemap-chart', {
  description: 'Click a tile. `preventDefault()` on `node-click` stops the drill, and the page acts in its place.',
  args: COUNTRIES,
  before: '<div class="toolbar"><output id="chosen">Nothing is chosen yet.</output></div>',
  after: GAPMINDER,
  script: `chart.addEventListener('node-click', (event) => {
  event.preventDefault();
  document.getElementById('chosen').value = \`You chose \${event.detail.node?.label ?? 'nothing'}.\`;
});`,
});
