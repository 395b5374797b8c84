import type { Meta } from '@storybook/web-components-vite';
import costsStyles from './dashboard/costs.css?raw';
import costsScript from './dashboard/costs.js?raw';
import { argTypesOf } from './support/arg-types.js';
import { example, tagMarkup } from './support/example.js';

export default { title: 'Dashboard', argTypes: argTypesOf('treemap-chart').argTypes } satisfies Meta;

export const CloudCosts = example('treemap-chart', {
  description:
    'A generated cloud bill in the look of another product, in English and German. A row of the table lights its tile, a tile has a context menu, and the link restores the view.',
  args: {
    'group-by': 'team,service',
    'value-field': 'cost_eur',
    'period-field': 'month',
    padding: 5,
    'header-height': 26,
    'with-controls': true,
    controls: 'search export',
    'without-reading': true,
    'without-warnings': true,
  },
  before: `<style>\n${costsStyles}</style>
<div class="costs">
<header>
  <h2><span data-word="title"></span> <output></output></h2>
  <a data-word="link"></a>
  <select aria-label="Language"><option value="en">English</option><option value="de">Deutsch</option></select>
</header>`,
  inside: '<button slot="controls" data-word="compare"></button>',
  after: `<div class="list" tabindex="0"><table>
  <thead><tr><th data-word="service"></th><th data-word="cost"></th><th data-word="change"></th></tr></thead>
  <tbody></tbody>
</table></div>
<div popover="manual"><button data-word="open"></button><button data-word="find"></button></div>
</div>`,
  script: costsScript.trim(),
});

const SHARED = {
  src: './data/roles.csv',
  'value-field': 'team size',
  'color-field': 'department',
  selection: 'multiple',
  'sync-group': 'dashboard',
  'without-reading': true,
};

export const InStep = example('treemap-chart', {
  description:
    'Three charts of a made-up company share a `sync-group`. Click, search or switch a department off in one, and the others follow. The table lists the teams below the current role.',
  args: { ...SHARED, 'with-controls': true },
  before: `<style>
  .board { display: grid; gap: 12px; grid-template: minmax(0, 7fr) minmax(0, 2fr) / 4fr 3fr 3fr; height: 95vh; contain: size; }
  .board > * { height: 100%; min-width: 0; }
  .board > div { grid-column: 1 / -1; overflow: auto; }
  .board table { width: 100%; border-collapse: collapse; font-size: 13px; }
  .board :is(td, th) { padding: 3px 8px; text-align: start; border-bottom: 1px solid #8884; }
  .board :is(td, th):last-child { text-align: end; }
  @media (width < 600px) { .board { grid-template: repeat(4, 340px) / 1fr; contain: none; height: auto; } }
</style>
<div class="board">`,
  after: `${['space-tree', 'radial-graph'].map((tag) => tagMarkup(tag, { ...SHARED, 'without-legend': true })).join('\n')}
<div>
  <table>
    <thead><tr><th>Role</th><th>Department</th><th>Staff</th></tr></thead>
    <tbody id="roles"></tbody>
  </table>
</div>
</div>`,
  script: `function rowOf({ id, label, datum, value }) {
  const row = document.createElement('tr');
  const box = Object.assign(document.createElement('input'), { type: 'checkbox', checked: chart.selected.includes(id) });
  box.onchange = () => (chart.selected = box.checked ? [...chart.selected, id] : chart.selected.filter((each) => each !== id));
  row.insertCell().appendChild(document.createElement('label')).append(box, ' ', label);
  row.insertCell().append(datum.department);
  row.insertCell().append(value);
  return row;
}

async function fillTable() {
  await chart.settled;
  const roles = chart.getNode(chart.current).leaves().filter(({ datum }) => !chart.hiddenCategories.includes(datum.department));
  document.getElementById('roles')?.replaceChildren(...roles.map(rowOf));
}

for (const type of ['current-change', 'selection-change', 'legend-toggle']) chart.parentElement.addEventListener(type, fillTable);
fillTable();`,
});
