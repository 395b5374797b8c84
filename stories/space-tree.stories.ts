import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import companyPage from '../examples/company/index.html?raw';
import { embedded, portable } from './support/portable.js';
import { docsOf, example, playground } from './support/example.js';

const TAG = 'space-tree';
const ROLES = { src: './data/roles.csv', 'parent-field': 'reports to', 'label-field': 'role' };

export default { title: 'Space tree', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description:
    "The packages and classes of the Flare toolkit. Select a node and as many levels open as fit. A closed branch's toggle counts the nodes below it.",
  args: { src: './data/flare.json', current: '169' },
  controls: [
    'orientation',
    'edge-type',
    'expand-mode',
    'levels',
    'sibling-gap',
    'level-gap',
    'color-by',
    'with-controls',
  ],
  log: true,
});

export const Company = example(TAG, {
  description:
    'A generated company of about 200 roles, with generated pictures. It has an assistant and a dotted line, and teams hang in columns.',
  args: {
    orientation: 'top',
    'subtitle-field': 'office',
    'image-field': 'picture',
    'color-field': 'department',
    'assistant-field': 'assistant',
    'cross-link-field': 'dotted',
    current: 'Engineering',
    'with-controls': true,
  },
  controls: ['stack', 'fit', 'root-id', 'level-field', 'edge-label-field', 'expand-mode'],
  script: `import { generateCompany } from './data/generate.js';

chart.data = generateCompany();`,
});

const COMPANY_IN_SHORT = `<!-- How the company works, with made-up answers in place of its service. The whole of it is in examples/company. -->
<space-tree id="company" orientation="top" child-count-field="reports" with-controls with-minimap></space-tree>
<script type="module">
  const chart = document.getElementById('company');
  const role = (number) => ({ id: number, name: 'Role ' + number, reports: 0 });
  chart.addEventListener('node-request', ({ detail: { cursor = 0, respondWith } }) => {
    const children = [1, 2, 3, 4, 5].map((place) => role(cursor + place));
    respondWith({ children, next: cursor < 95 ? cursor + 5 : null });
  });
  chart.addEventListener('search-request', ({ detail: { query, respondWith } }) => {
    const all = Array.from({ length: 100 }, (_, index) => role(index + 1));
    const found = all.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
    respondWith(found.map(({ id, name }) => ({ id, label: name, path: ['top'] })));
  });
  chart.data = { id: 'top', name: 'Chief Executive', reports: 100 };
</script>`;

export const FromAServer: StoryObj = {
  render: () => html`<live-example .tag=${TAG} .markup=${embedded(companyPage, 'company')}></live-example>`,
  parameters: {
    controls: { disable: true },
    docs: {
      description: {
        story:
          'A generated company of 50,000 roles behind a paged service, in cards that the page draws. Search for "call agent 900", select with Shift and a drag, move roles, and make the service slow or faulty.',
      },
      source: { language: 'html', transform: () => portable(COMPANY_IN_SHORT) },
    },
  },
};

export const OneDepartment = example(TAG, {
  description:
    'One branch of a made-up company, with a report on a lower level, and labels on a line and a dotted line.',
  args: {
    orientation: 'top',
    'root-id': 'Operations',
    'level-field': 'level',
    'edge-label-field': 'note',
    'cross-links': '[{"source": "Buyer", "target": "Warehouse Lead", "label": "orders for"}]',
    stack: 'none',
    fit: 'auto',
  },
  controls: ['edge-type'],
  inside: `<script type="text/csv">
name,parent,level,note
Director,,,
Finance,Director,,
Operations,Director,,
Warehouse Lead,Operations,,
Purchasing Lead,Operations,,
Trainee,Operations,3,until June
Packer,Warehouse Lead,,
Driver,Warehouse Lead,,
Buyer,Purchasing Lead,,
</script>`,
});

export const OrgChart = example(TAG, {
  description: 'The roles of a made-up company, from a CSV file, as HTML cards.',
  args: {
    class: 'org',
    ...ROLES,
    'value-field': 'team size',
    'color-field': 'department',
    orientation: 'top',
    'edge-type': 'curve',
    'edge-curvature': 0.85,
    'level-gap': 56,
    current: 'Head of Engineering',
    'sibling-gap': 12,
    'without-tooltip': true,
  },
  controls: ['expand-mode', 'child-align', 'with-controls'],
  before: `<style>
  .org .role { width: 128px; padding: 9px 11px; }
  .org .role b { display: block; margin-bottom: 3px; font-size: 13px; font-weight: 600; }
  .org .role span { display: flex; justify-content: space-between; color: light-dark(#4a4a4a, #c8c8c8); }
</style>`,
  inside: `<template slot="label">
  <div class="role"><b>{{label}}</b><span>{{datum.office}}<span>Staff {{value}}</span></span></div>
</template>`,
});

export const Ownership = example(TAG, {
  description: 'Made-up companies, some with several owners. Each has one card, below all who own it.',
  args: { orientation: 'top', 'edge-label-field': 'stake', arrows: 'end', 'without-tooltip': true },
  controls: ['edge-type', 'expand-mode', 'link-direction'],
  inside: `<script type="text/csv">
source,target,stake
Family Trust,Harbour Holding,60%
Pension Fund,Harbour Holding,40%
Pension Fund,Wind Partners,55%
City Bank,Wind Partners,45%
Harbour Holding,Harbour Shipping,100%
Harbour Holding,Harbour Terminals,75%
Harbour Holding,Offshore Services,50%
Wind Partners,Offshore Services,50%
Wind Partners,North Wind Farm,100%
Family Trust,Harbour Terminals,25%
Harbour Shipping,Crew Agency,70%
Offshore Services,Crew Agency,30%
</script>`,
});

export const Pedigree = example(TAG, {
  description: 'Made-up apple varieties. Each cross stands side by side, with its seedlings under the line between.',
  args: {
    orientation: 'top',
    'id-field': 'variety',
    'parent-field': 'seed,pollen',
    'partner-field': 'crossed with',
    'subtitle-field': 'year',
    'node-width': 124,
    'without-tooltip': true,
  },
  controls: ['edge-type', 'expand-mode'],
  inside: `<script type="text/csv">
variety,year,seed,pollen,crossed with
Old Russet,1902,,,Valley Red; Late Gold
Valley Red,1910,,,
Late Gold,1915,,,
Hill Pippin,1921,,,Snow Drop
Snow Drop,1908,,,
Autumn Glow,1948,Old Russet,Valley Red,
Early Blush,1951,Old Russet,Valley Red,
Amber Crisp,1955,Old Russet,Late Gold,Winter Star
Winter Star,1953,Hill Pippin,Snow Drop,
Frost Keeper,1960,Hill Pippin,Snow Drop,
Honey Dawn,1987,Amber Crisp,Winter Star,
Copper Moon,1992,Amber Crisp,Winter Star,
</script>`,
});

export const Editor = example(TAG, {
  description:
    'A small application. Rename a role with a double click, drag it to another manager, or use the buttons on its card. The browser keeps your edits, and the file that you download can be opened again.',
  args: {
    src: './data/roles.csv',
    editable: true,
    'edit-actions': 'move rename add remove',
    'expand-mode': 'button',
    levels: 2,
    'with-controls': true,
    'without-tooltip': true,
  },
  controls: ['orientation'],
  before: `<div class="toolbar">
  <button id="open">Open a CSV file</button> <input id="file" type="file" accept=".csv,text/csv" hidden>
  <button id="download">Download</button>
  <button id="reset">Start again</button>
  <span id="status" role="status"></span>
</div>`,
  script: `const byId = (id) => document.getElementById(id);
const say = (text) => (byId('status').textContent = text);
const mayReplace = (question) => !localStorage.roles || confirm(question);
await chart.settled;
const original = chart.toCSV();

// How the rows hang together is saved with them, since it could not be guessed from a single row.
function show(data, fields = {}) {
  for (const name of ['idField', 'parentField', 'pathField', 'pathSeparator', 'depthField', 'groupBy'])
    chart[name] = fields[name];
  return chart.load(data);
}

const restore = () =>
  localStorage.roles ? show(localStorage.roles, JSON.parse(localStorage.rolesFields ?? '{}')) : show(original);

function save() {
  localStorage.rolesFields = JSON.stringify(chart.reading?.fields ?? {});
  localStorage.roles = chart.toCSV();
  say('Saved in this browser');
}

function reset() {
  if (!mayReplace('Delete your edits, and start again?')) return;
  delete localStorage.roles;
  say('');
  restore();
}

async function open(file) {
  if (!mayReplace(\`Replace your edits with \${file.name}?\`)) return;
  await show(file);
  const error = chart.problems.find(({ severity }) => severity === 'error');
  if (chart.root && !error) return save();
  await restore();
  say(\`\${file.name} was not opened. \${error?.message ?? 'It is empty.'}\`);
}

function download() {
  // The byte order mark tells a spreadsheet that the text is UTF-8.
  const href = URL.createObjectURL(new Blob(['\\ufeff', chart.toCSV()], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: 'roles.csv' }).click();
  setTimeout(URL.revokeObjectURL, 10_000, href);
}

chart.addEventListener('data-change', save);
byId('open').onclick = () => byId('file').click();
byId('file').onchange = ({ target }) => target.files[0] && open(target.files[0]).then(() => (target.value = ''));
byId('download').onclick = download;
byId('reset').onclick = reset;
// Another tab has saved. This one follows, or its next edit would overwrite that work.
addEventListener('storage', ({ key }) => key === 'roles' && chart.isConnected && restore());
if (localStorage.roles) restore();`,
});

export const EndlessTree = example(TAG, {
  description: 'A generated tree without end. Children come from a `node-request` listener, after a short wait.',
  args: { levels: 1 },
  controls: ['orientation', 'expand-mode'],
  script: `chart.addEventListener('node-request', ({ detail: { node, respondWith } }) => {
  const count = 2 + ((node.index + node.depth * 2 + 2) % 4);
  const name = (index) => (node.depth ? \`\${node.label}.\${index + 1}\` : \`Part \${index + 1}\`);
  const children = Array.from({ length: count }, (_, index) => ({ name: name(index), hasChildren: true }));
  respondWith(new Promise((resolve) => setTimeout(resolve, 400, children)));
});
chart.data = { name: 'Contents', hasChildren: true };`,
});

export const OrientationsAndEdges = example(TAG, {
  description: 'Change the orientation, the edges and the gaps in the controls. Each change is animated.',
  args: {
    ...ROLES,
    'expand-mode': 'manual',
    orientation: 'left',
    'two-sided': true,
    'edge-type': 'curve',
    arrows: 'end',
  },
  controls: ['edge-curvature', 'child-align', 'node-shape', 'sibling-gap', 'subtree-gap', 'level-gap', 'levels'],
});

export const HundredThousandNodes = example(TAG, {
  description: 'A generated tree of 100,000 nodes. Only open branches are laid out. Search for 77777.',
  args: { 'with-controls': true, 'max-children': 12 },
  controls: ['orientation', 'expand-mode', 'levels'],
  script: `import { generateTree } from './data/generate.js';

chart.data = generateTree(100_000);`,
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
