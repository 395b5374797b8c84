import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import explorerPage from '../examples/debian/index.html?raw';
import { embedded, portable } from './support/portable.js';
import { docsOf, example, playground } from './support/example.js';

const TAG = 'radial-graph';

export default { title: 'Radial graph', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description:
    'The packages and classes of the Flare toolkit. Click a node to make it the centre; hover to see its neighbours.',
  args: { src: './data/flare.json' },
  controls: [
    'levels',
    'node-radius',
    'node-shape',
    'label-direction',
    'edge-type',
    'without-rings',
    'color-by',
    'palette',
    'with-controls',
  ],
  log: true,
});

const EXPLORER_IN_SHORT = `<!-- How the explorer works, with made-up packages in place of its service. The whole of it is in examples/debian. -->
<radial-graph id="packages" request-mode="replace" highlight="paths" arrows="end"></radial-graph>
<script type="module">
  const chart = document.getElementById('packages');
  const needs = { editor: ['toolkit', 'spell', 'runtime'], toolkit: ['fonts', 'images', 'runtime'], spell: ['words'] };
  const answer = (id) => ({
    nodes: [id, ...(needs[id] ?? [])].map((each) => ({ id: each, hasChildren: each in needs })),
    links: (needs[id] ?? []).map((target) => ({ source: id, target })),
  });
  chart.addEventListener('node-request', ({ detail }) => detail.respondWith(answer(detail.node.id)));
  chart.data = answer('editor');
</script>`;

export const DebianPackages: StoryObj = {
  render: () => html`<live-example .tag=${TAG} .markup=${embedded(explorerPage, 'debian')}></live-example>`,
  parameters: {
    controls: { disable: true },
    docs: {
      description: {
        story:
          "Type a package to see what it needs; click one and its own dependencies are fetched, and the breadcrumb or Escape leads back. The answers come from the machine's apt data, or from a snapshot where there is none.",
      },
      source: { language: 'html', transform: () => portable(EXPLORER_IN_SHORT) },
    },
  },
};

export const ClassDependencies = example(TAG, {
  description:
    "Flare's classes, with an arrow along each import. Hover a class, or select it with Ctrl and a click, to see every shortest path to it.",
  args: {
    src: './data/flare-dependencies.json',
    current: '246',
    arrows: 'end',
    levels: 2,
    highlight: 'paths',
    selection: 'single',
    'color-field': 'package',
  },
  controls: ['highlight', 'selection', 'follow', 'interpolation', 'node-radius'],
});

export const FromGraphviz = example(TAG, {
  description:
    'A made-up system in DOT, coloured by its subgraphs, with its cycles lit. Hover a node and click the button beside it to collapse it.',
  args: { highlight: 'cycles', 'color-field': 'subgraph' },
  controls: ['highlight', 'undirected', 'follow'],
  inside: `<script type="text/plain">
digraph {
  subgraph cluster_edge { label = "Edge"; gateway; accounts }
  subgraph cluster_shop { label = "Shop"; orders; stock; billing; search }
  subgraph cluster_data { label = "Data"; users; ledger; index; images }
  gateway -> { accounts orders search }
  accounts -> users
  search -> { index images }
  orders -> billing [label = "charge"]
  billing -> stock [label = "release"]
  stock -> orders [label = "confirm"]
  billing -> ledger
}
</script>`,
  log: true,
});

export const LinksInATable = example(TAG, {
  description: 'A made-up network of ferries, with a row for each crossing. Hover a link, or step to it with `]`.',
  args: {
    'source-field': 'sails from',
    'target-field': 'sails to',
    'edge-label-field': 'takes',
    'label-direction': 'horizontal',
    arrows: 'end',
  },
  controls: ['edge-type', 'follow'],
  inside: `<script type="text/csv">
sails from,sails to,takes
Harbour,North Isle,40 min
Harbour,Lighthouse,25 min
Harbour,Seal Rock,55 min
Harbour,Old Fort,15 min
North Isle,Far Point,30 min
North Isle,Lighthouse,20 min
Old Fort,Sandbar,10 min
Seal Rock,Harbour,50 min
</script>`,
  script: `chart.renderEdgeTooltip = ({ source, target, datum }) => \`\${source.label} to \${target.label} takes \${datum.takes}\`;`,
  log: true,
});

export const Morphing = example(TAG, {
  description:
    'Two data sets with some ids in common: the countries over 60 million people by region, and those over 40 million by income.',
  args: {
    src: './data/countries.csv',
    'node-radius': 'value',
    duration: 1100,
    'color-field': 'region',
    'without-breadcrumb': true,
  },
  controls: ['interpolation'],
  before: '<div class="toolbar"><button id="morph">Switch data</button> Free data from Gapminder, CC BY 4.0</div>',
  script: `await chart.settled;
const countries = chart.root.leaves().map(({ label, value, datum }) => ({ id: label, value, income: datum.income, region: datum.region }));
const grouped = (least, groupOf) => ({
  id: 'World',
  children: Object.entries(Object.groupBy(countries.filter(({ value }) => value > least), groupOf)).map(([id, children]) => ({ id, children })),
});
const sets = [
  grouped(60e6, ({ region }) => region),
  grouped(40e6, ({ income }) => (income > 25000 ? 'Over $25,000' : income > 8000 ? '$8,000 to $25,000' : 'Under $8,000')),
];
chart.data = sets[0];
document.getElementById('morph').onclick = () => (chart.data = sets.reverse()[0]);`,
});

export const Styles = example(TAG, {
  description:
    'A made-up system. CSS parts style its nodes, edges and rings by class, and `edgeStyle` gives each link a width from its own data.',
  args: {
    class: 'system',
    arrows: 'end',
    'node-shape': 'square',
    'node-radius': 8,
    'class-field': 'kind',
    'edge-class-field': 'kind',
    'edge-type': 'line',
    'without-breadcrumb': true,
  },
  controls: ['without-rings', 'level-distance'],
  before: `<style>
  .system::part(node) { fill: #7bb4e8; }
  .system::part(node store) { fill: #f2b162; }
  .system::part(edge) { stroke: light-dark(#6c7a89, #94a3b3); opacity: 1; }
  .system::part(edge queued) { stroke: light-dark(#b0508c, #e39ac8); stroke-dasharray: 5 3; }
  .system::part(ring) { stroke-dasharray: 2 4; stroke: light-dark(#bbb, #555); }
  .system::part(label) { font-size: 13px; }
</style>`,
  script: `const link = (source, target, load, kind) => ({ source, target, load, kind });
chart.edgeStyle = ({ datum }) => ({ width: datum.load });
chart.data = {
  nodes: [
    ...['gateway', 'search', 'orders', 'accounts', 'catalogue', 'billing', 'mailer', 'stock'].map((id) => ({ id })),
    ...['index', 'ledger', 'users', 'images', 'cache'].map((id) => ({ id, kind: 'store' })),
  ],
  links: [
    link('gateway', 'search', 3), link('gateway', 'catalogue', 3), link('gateway', 'orders', 2), link('gateway', 'accounts', 1.5),
    link('search', 'index', 2.5), link('catalogue', 'images', 2), link('catalogue', 'cache', 3), link('orders', 'stock', 1.5),
    link('orders', 'billing', 1.5), link('billing', 'orders', 1, 'queued'), link('billing', 'ledger', 1), link('accounts', 'mailer', 1, 'queued'),
    link('accounts', 'users', 1.5), link('billing', 'mailer', 1, 'queued'), link('mailer', 'mailer', 1, 'queued'),
  ],
};`,
});

export const TenThousandNodes = example(TAG, {
  description: 'A generated tree of 10,000 nodes, all shown. Zoom with Ctrl and the wheel, and more labels appear.',
  args: { 'with-controls': true },
  controls: ['levels', 'color-by', 'edge-type'],
  script: `import { generateTree } from './data/generate.js';

chart.data = generateTree(10_000);`,
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
