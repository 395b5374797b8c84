import { act, cleanup, render, screen } from '@testing-library/react';
import * as charts from 'hierarchy-elements/react';
import { createElement, memo, Suspense } from 'react';
import { afterEach, expect, test } from 'vitest';
import { ELEMENTS, expectComplete, rows } from './support.js';

afterEach(cleanup);

function mount(name, props) {
  const { container, rerender } = render(createElement(charts[name], props));
  return { element: container.firstChild, update: (next) => rerender(createElement(charts[name], next)) };
}

for (const element of ELEMENTS) {
  test(`${element.name} has every property and event`, () =>
    expectComplete(element, (props) => mount(element.name, props), ['renderLabel', 'renderTooltip']));
}

test('a render does not undo what the user did, and other props are attributes', async () => {
  const props = { data: rows(), current: 'fruit', className: 'wide', 'aria-label': 'Food' };
  const { element, update } = mount('TreemapChart', props);
  await element.up();
  update({ ...props, levels: 1 });
  expect([element.current, element.levels]).toEqual(['all', 1]);
  expect([element.className, element.getAttribute('aria-label'), element.style.display]).toEqual(['wide', 'Food', '']);
});

test('a memoised label follows an edit', async () => {
  const Card = memo(({ node }) => `${node.label}: ${node.value}`);
  const { element } = mount('SpaceTree', { data: rows(), renderLabel: (node) => createElement(Card, { node }) });
  await screen.findByText('Fruit: 40');
  await act(async () => element.updateNode('lime', { value: 15 }));
  await screen.findByText('Fruit: 45');
});

test('an inline function that gives the same loses no edit, and one that gives another result is followed', async () => {
  const data = [
    { key: 'a', land: 'Fi', kind: 'x' },
    { key: 'b', land: 'Pt', kind: 'x' },
  ];
  for (const propsFor of [(name) => ({ idField: (row) => row[name] }), (name) => ({ groupBy: [(row) => row[name]] })]) {
    let loads = 0;
    const props = (name) => ({ data, onDataLoad: () => loads++, ...propsFor(name) });
    const { element, update } = mount('SpaceTree', props('land'));
    await act(async () => element.removeNode('Pt'));
    update(props('land'));
    expect([element.getNode('Pt'), element.canUndo, element.problems, loads]).toEqual([null, true, [], 1]);
    update(props('key'));
    expect([element.getNode('b').id, element.problems[0].code]).toEqual(['b', 'edits-dropped']);
  }
});

test('hidden and inert are off when they are false, and a new iterator is followed', () => {
  const props = { data: rows(), hidden: false, inert: false };
  const { element, update } = mount('TreemapChart', { ...props, selected: new Set(['lime']).keys() });
  expect([element.hasAttribute('hidden'), element.hasAttribute('inert'), element.selected]).toEqual([
    false,
    false,
    ['lime'],
  ]);
  update({ ...props, selected: new Set(['leek']).keys() });
  expect(element.selected).toEqual(['leek']);
});

test('data that arrives while Suspense hides the chart is heard, and gives new labels', async () => {
  let loads = 0;
  const Waiting = ({ on }) => {
    if (on) throw new Promise(() => {});
  };
  const props = { onDataLoad: () => loads++, renderLabel: ({ label }) => `(${label})`, data: rows() };
  const app = (on) =>
    createElement(Suspense, {}, createElement(charts.SpaceTree, props), createElement(Waiting, { on }));
  const { container, rerender } = render(app(false));
  await screen.findByText('(Fruit)');
  rerender(app(true));
  await act(() => container.firstChild.load('{"name": "Later"}'));
  rerender(app(false));
  await screen.findByText('(Later)');
  expect(loads).toBe(2);
});
