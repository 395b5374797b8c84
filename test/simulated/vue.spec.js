import { cleanup, render, screen } from '@testing-library/vue';
import * as charts from 'hierarchy-elements/vue';
import { afterEach, expect, test } from 'vitest';
import { computed, createSSRApp, h, nextTick, ref, shallowRef } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { ELEMENTS, expectComplete, idsOf, rows } from './support.js';

afterEach(cleanup);

async function mount(template, state = {}, components = {}) {
  const { container } = render({ template, components: { ...charts, ...components }, setup: () => state });
  const element = container.firstElementChild;
  element.drawn = () =>
    nextTick()
      .then(() => element.settled)
      .then(() => nextTick());
  await element.drawn();
  return element;
}

for (const element of ELEMENTS) {
  test(`${element.name} has every property and event`, () =>
    expectComplete(element, (first) => {
      const props = shallowRef(first);
      const { container } = render(() => h(charts[element.name], props.value));
      return { element: container.firstElementChild, update: (next) => ((props.value = next), nextTick()) };
    }));
}

test('props have either spelling, and text is converted', async () => {
  const chart = await mount(
    `<TreemapChart :data="data" :with-controls="false" without-legend levels="1" :hiddenCategories="['a']" :render-label="label" />`,
    { data: rows(), label: ({ label }) => label.toUpperCase() },
  );
  expect(chart).toMatchObject({
    withControls: false,
    withoutLegend: true,
    levels: 1,
    hiddenCategories: ['a'],
    duration: 500,
  });
  expect(chart.visibleNodes().map(({ text }) => text)).toContain('FRUIT');
});

test('it follows reactive rows, a selection and what a filter reads', async () => {
  const [data, selected, least] = [ref(rows()), ref([]), ref(0)];
  const filter = ({ id, value }) => id === 'leek' || value >= least.value;
  const chart = await mount('<TreemapChart :data="data" :selected="selected" :filter="filter" />', {
    data,
    selected,
    filter,
  });
  data.value.push({ id: 'kale', parent: 'all', value: 25 });
  data.value[2].name = 'Pear';
  selected.value.push('kale');
  await chart.drawn();
  expect([chart.root.value, chart.getNode('apple').label, chart.selected]).toEqual([85, 'Pear', ['kale']]);
  least.value = 28;
  await chart.drawn();
  expect(idsOf(chart).sort()).toEqual(['all', 'apple', 'fruit', 'leek']);
});

test('it passes on data that is not reactive as it is', async () => {
  const data = shallowRef(rows());
  expect((await mount('<TreemapChart :data="data" />', { data })).data).toBe(data.value);
});

test('v-model goes both ways, and a ref has the methods', async () => {
  const state = { data: rows(), current: ref('all'), expanded: ref(['all']), tree: ref() };
  const chart = await mount(
    '<SpaceTree ref="tree" :data="data" v-model:current="current" v-model:expanded="expanded" />',
    state,
  );
  expect(idsOf(chart)).not.toContain('lime');
  await state.tree.value.goTo('lime');
  expect([state.current.value, state.expanded.value]).toEqual(['lime', ['all', 'fruit']]);
  state.current.value = 'leek';
  await chart.drawn();
  expect(state.tree.value.current).toBe('leek');
});

test('v-model follows the search box, and a prop that goes leaves the default', async () => {
  const state = { data: rows(), query: ref(''), padding: ref(9) };
  const chart = await mount(
    '<TreemapChart :data="data" :padding="padding" v-model:query="query" with-controls />',
    state,
  );
  Object.assign(chart.shadowRoot.querySelector('input'), { value: 'lee' }).dispatchEvent(new Event('input'));
  state.padding.value = undefined;
  await chart.drawn();
  await expect.poll(() => [state.query.value, chart.padding]).toEqual(['lee', 2]);
});

test('a component in the label slot follows an edit', async () => {
  const Card = { props: ['node'], template: '<b>{{ node.label }}: {{ node.value }}</b>' };
  const template = '<SpaceTree :data="data"><template #label="{ node }"><Card :node="node" /></template></SpaceTree>';
  const chart = await mount(template, { data: rows() }, { Card });
  await screen.findByText('Fruit: 40');
  chart.updateNode('lime', { name: 'Lemon', value: 15 });
  await screen.findByText('Fruit: 45');
  await screen.findByText('Lemon: 15');
});

test('it reserves its room on a server, and hydrates', async () => {
  const app = () =>
    createSSRApp({
      render: () => h(charts.TreemapChart, { data: rows() }, { tooltip: () => 'Tip', empty: () => 'Nothing' }),
    });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = await renderToString(app());
  expect([container.innerHTML.includes('480px'), container.textContent]).toEqual([true, '']);
  app().mount(container);
  await nextTick();
  expect([container.firstChild.root.value, container.innerHTML.includes('480px')]).toEqual([60, false]);
});

test('a render with an inline function loses no edit', async () => {
  const levels = ref(1);
  const chart = await mount(`<SpaceTree :data="data" :levels="levels" :id-field="(row) => row.id ?? levels" />`, {
    data: rows(),
    levels,
  });
  chart.removeNode('lime');
  levels.value = 2;
  await chart.drawn();
  expect([chart.getNode('lime'), chart.canUndo]).toEqual([null, true]);
});

test('v-model follows the timeline, and an inline where reads nothing again', async () => {
  const data = [2023, 2024].flatMap((year) =>
    ['a', 'b'].map((name) => ({ path: `all/${name}`, year, value: year - 2000 })),
  );
  const state = { data, period: ref('2024'), tree: ref() };
  const chart = await mount(
    `<TreemapChart ref="tree" :data="data" period-field="year" v-model:period="period" :where="{ path: ['all/a'] }" />`,
    state,
  );
  const slider = state.tree.value.$el.shadowRoot.querySelector('.timeline input');
  slider.value = '0';
  slider.dispatchEvent(new Event('input'));
  const { root } = state.tree.value;
  await chart.drawn();
  expect([state.period.value, root.value, state.tree.value.root === root]).toEqual(['2023', 23, true]);
});

test('it follows the rows of a computed list, and v-model has the state', async () => {
  const all = ref(rows());
  const [data, state] = [computed(() => all.value.filter(({ id }) => id !== 'leek')), ref({ current: 'fruit' })];
  const chart = await mount('<TreemapChart :data="data" v-model:state="state" />', { data, state });
  all.value.find(({ id }) => id === 'lime').value = 15;
  await chart.drawn();
  expect([chart.current, chart.root.value]).toEqual(['fruit', 45]);
  await chart.up();
  expect(state.value).toEqual({ version: 1 });
});
