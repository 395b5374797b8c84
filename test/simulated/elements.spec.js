import 'hierarchy-elements';
import { afterEach, expect, test } from 'vitest';
import { ELEMENTS, idsOf, rows } from './support.js';

afterEach(() => document.body.replaceChildren());

async function mount(tag, options, inside = '') {
  const chart = Object.assign(document.createElement(tag), options, { innerHTML: inside });
  document.body.append(chart);
  await chart.settled;
  expect(chart.problems).toEqual([]);
  return chart;
}

for (const { tagName } of ELEMENTS) {
  test(`<${tagName}> lays itself out, navigates by script, pointer and keys, and exports`, async () => {
    const chart = await mount(tagName, { data: rows(), withControls: true, selection: 'single' });
    const heard = [];
    for (const type of ['current-change', 'node-click', 'node-hover'])
      chart.addEventListener(type, ({ detail }) => heard.push(`${type} ${detail.node?.id}`));
    const { x, y, width, height, text } = chart.visibleNodes().find(({ node }) => node.id === 'leek');
    expect(text).toBe('Leek');
    expect(x + width).toBeLessThanOrEqual(800);
    const inside = (selector) => chart.shadowRoot.querySelector(selector);
    const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, composed: true };
    inside('[role=tree]').dispatchEvent(new MouseEvent('pointermove', at));
    await chart.settled;
    expect(heard).toContain('node-hover leek');
    inside('[role=tree]').focus();
    for (const key of ['f', 'Enter'])
      inside('[role=tree]').dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    await chart.settled;
    expect([chart.current, chart.selected]).toEqual(['fruit', ['fruit']]);
    expect(heard).toEqual(expect.arrayContaining(['node-click fruit', 'current-change fruit']));
    await chart.up();
    expect(idsOf(chart)).toContain('leek');
    expect(chart.toSVG()).toContain('Leek');
  });

  test(`<${tagName}> reads a table inside it, and fills a template`, async () => {
    const inside =
      '<script type="text/csv">land,town,sales\nFi,Oulu,4\nFi,Vaasa,3\nPt,Braga,5</script><template slot="label">[{{label}}]</template>';
    const chart = await mount(tagName, { colorField: 'land' }, inside);
    expect([chart.root.value, chart.textContent]).toEqual([12, expect.stringContaining('[Braga]')]);
    expect(chart.toSVG()).toContain('<svg');
  });

  test(`<${tagName}> fetches a file`, async () => {
    const chart = await mount(tagName, { src: `data:application/json,${encodeURIComponent(JSON.stringify(rows()))}` });
    expect(chart.root.value).toBe(60);
  });
}

test('the editor renames a node', async () => {
  const chart = await mount('space-tree', { data: rows(), editable: true, editActions: 'move rename add remove' });
  await chart.editLabel('leek');
  const input = Object.assign(chart.shadowRoot.querySelector('[part=name-input]'), { value: 'Onion' });
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  await chart.settled;
  expect(chart.exportRows().at(-1).name).toBe('Onion');
});
