import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example } from './support/example.js';

const TAG = 'space-tree';
const ROLES = { src: './data/roles.csv', 'parent-field': 'reports to', 'label-field': 'role' };

export default { title: 'Space tree', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description:
    "The packages and classes of the Flare toolkit. Select a node and as many levels open as fit. A closed branch's triangle shows how large and deep it is.",
  args: { src: './data/flare.json', current: '169' },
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

export const Editor = example(TAG, {
  description:
    'Drag a node onto another or between two. By keyboard: Alt with an arrow, or cut and paste. Ctrl+Z undoes.',
  args: { ...ROLES, editable: true, 'expand-mode': 'manual' },
  controls: ['orientation'],
  before: `<div class="toolbar" id="edits">
  <button value="add">Add a role</button> <button value="remove">Remove</button>
  <button value="undo">Undo</button> <button value="redo">Redo</button> <button value="reload">Export and load again</button>
</div>`,
  script: `const actions = {
  add: () => chart.insertNode({ role: 'New role' }, chart.current) && chart.expand(chart.current),
  remove: () => chart.current !== chart.root.id && chart.removeNode(chart.current),
  undo: () => chart.undo(),
  redo: () => chart.redo(),
  reload: () => (chart.data = JSON.stringify(chart.exportData())),
};
document.getElementById('edits').onclick = ({ target }) => actions[target.value]?.();`,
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
    'edge-type': 'step',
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
