import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render } from 'lit';
import type { HierarchyNode, TreemapChart } from '../src/index.js';

export default { title: 'Dashboard' } satisfies Meta;

const STYLE = `
  .board { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr)); }
  .board > * { height: 380px; overflow: auto; }
  .board table { width: 100%; border-collapse: collapse; font-size: 13px; }
  .board :is(td, th) { padding: 4px 8px; text-align: start; border-bottom: 1px solid #8884; }
  .board :is(td, th):last-child { text-align: end; font-variant-numeric: tabular-nums; }
`;

/** Lists the roles that the legend leaves, with a tick for those that are selected. */
function renderTable(chart: TreemapChart, holder: HTMLElement): void {
  const { selected, hiddenCategories } = chart;
  const roles = chart.root?.leaves().filter(({ datum }) => !hiddenCategories.includes(datum.department)) ?? [];
  const toggle = ({ id }: HierarchyNode): void => {
    chart.selected = selected.includes(id) ? selected.filter((each) => each !== id) : [...selected, id];
    renderTable(chart, holder);
  };
  const row = (role: HierarchyNode): unknown =>
    html`<tr>
      <td>
        <label
          ><input type="checkbox" .checked=${selected.includes(role.id)} @change=${() => toggle(role)} />
          ${role.label}</label
        >
      </td>
      <td>${role.datum.department}</td>
      <td>${role.value}</td>
    </tr>`;
  render(
    html`<table>
      <tr>
        <th>Role</th>
        <th>Department</th>
        <th>Staff</th>
      </tr>
      ${roles.map(row)}
    </table>`,
    holder,
  );
}

export const InStep: StoryObj = {
  parameters: {
    docs: {
      description: { story: 'Three charts of a made-up company share a `sync-group`. The table follows their events.' },
    },
  },
  render() {
    const board = Object.assign(document.createElement('div'), { className: 'board' });
    const shared = {
      src: './data/roles.csv',
      valueField: 'team size',
      colorField: 'department',
      selection: 'multiple',
      syncGroup: 'dashboard',
    } as const;
    const treemap = Object.assign(document.createElement('treemap-chart'), shared, { withControls: true });
    const others = (['space-tree', 'radial-graph'] as const).map((tag) =>
      Object.assign(document.createElement(tag), shared),
    );
    const holder = document.createElement('div');
    board.append(treemap, holder, ...others);
    // `legend-toggle` comes before the change, which a listener can still stop.
    for (const type of ['data-load', 'selection-change', 'legend-toggle'])
      board.addEventListener(type, () => void treemap.settled.then(() => renderTable(treemap, holder)));
    return html`<style>
        ${STYLE}</style
      >${board}`;
  },
};
