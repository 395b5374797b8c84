import type { ArgTypes } from '@storybook/web-components-vite';
import * as chromatic from 'd3-scale-chromatic';
import manifestText from '../../custom-elements.json?raw';

interface Item {
  name: string;
  description: string;
  kind?: string;
  default?: string;
  attribute?: string;
  type?: { text: string };
}

type Declaration = Record<'attributes' | 'members' | 'events' | 'slots' | 'cssParts', Item[]> & {
  tagName: string;
  description: string;
};

const { modules } = JSON.parse(manifestText) as { modules: { declarations: Declaration[] }[] };
const PALETTES = [...new Set(Object.keys(chromatic).map((name) => name.replace(/^(?:scheme|interpolate)/, '')))].sort();

function controlFor({ name, type }: Item): ArgTypes[string] {
  const text = type?.text ?? '';
  const words = Array.from(text.matchAll(/'([^']*)'/g), ([, word]) => word);
  if (name === 'palette') return { control: 'select', options: PALETTES };
  if (words.length && !text.includes('number'))
    return { control: words.length > 3 ? 'select' : 'inline-radio', options: words };
  return { control: text === 'boolean' ? 'boolean' : text === 'number' ? 'number' : 'text' };
}

/** An element's controls and tables, from the manifest. */
export function argTypesOf(tag: string): { argTypes: ArgTypes; description: string } {
  const element = modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag)!;
  const attributes = new Set(
    element.attributes.map((attribute) => (attribute as Item & { fieldName: string }).fieldName),
  );
  const groups: [category: string, items: Item[]][] = [
    ['attributes', element.attributes],
    ['properties', element.members.filter(({ kind, name }) => kind === 'field' && !attributes.has(name))],
    ['methods', element.members.filter(({ kind }) => kind === 'method')],
    ['events', element.events],
    ['slots', element.slots],
    ['parts', element.cssParts],
  ];
  const entries = groups.flatMap(([category, items]) =>
    items.map((item) => [
      category === 'attributes' ? item.name : `${category}:${item.name}`,
      {
        name: item.name,
        description: item.description,
        table: {
          category,
          type: { summary: category === 'events' ? '' : item.type?.text },
          defaultValue: { summary: /^MAX_|^false$/.test(item.default ?? '') ? '' : item.default },
        },
        ...(category === 'attributes' ? controlFor(item) : { control: false }),
      },
    ]),
  );
  return { argTypes: Object.fromEntries(entries), description: element.description };
}
