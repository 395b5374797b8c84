import manifest from 'hierarchy-elements/custom-elements.json';
import { afterEach, beforeEach, expect, vi } from 'vitest';

export const ELEMENTS = manifest.modules.map(({ declarations }) => declarations[0]);

export const rows = () => [
  { id: 'all', name: 'All' },
  { id: 'fruit', parent: 'all', name: 'Fruit' },
  { id: 'apple', parent: 'fruit', name: 'Apple', value: 30 },
  { id: 'lime', parent: 'fruit', name: 'Lime', value: 10 },
  { id: 'leek', parent: 'all', name: 'Leek', value: 20 },
];

export const idsOf = (chart) => chart.visibleNodes().map(({ node }) => node.id);

export const handlerOf = ({ name }) => `on-${name}`.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** Checks that a framework passes on every property and event of an element. `mount` gives the element, for some props. */
export async function expectComplete({ members, events }, mount, ownProps = []) {
  const heard = [];
  const handlers = events.map((event) => [handlerOf(event), ({ type }) => heard.push(type)]);
  const names = members
    .filter(({ kind, readonly, name }) => kind === 'field' && !readonly && !ownProps.includes(name))
    .map(({ name }) => name);
  const chart = await mount({ data: rows() });
  const set = [];
  for (const name of names) {
    const value = chart.element[name];
    Object.defineProperty(chart.element, name, {
      set: () => {
        set.push(name);
      },
      get: () => value,
    });
  }
  await chart.update({
    ...Object.fromEntries(handlers),
    ...Object.fromEntries(names.map((name) => [name, typeof chart.element[name] === 'boolean' || ['other']])),
  });
  for (const name of names) expect(set).toContain(name);
  for (const { name } of events) {
    chart.element.dispatchEvent(new CustomEvent(name, { detail: { node: chart.element.root, nodes: [] } }));
    expect(heard).toContain(name);
  }
}

const LOGS = ['log', 'warn', 'error'];
beforeEach(() => LOGS.forEach((name) => vi.spyOn(console, name).mockClear()));
afterEach(() => expect(LOGS.flatMap((name) => console[name].mock.calls)).toEqual([]));
