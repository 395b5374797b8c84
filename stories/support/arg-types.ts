import type { ArgTypes } from '@storybook/web-components-vite';
import * as chromatic from 'd3-scale-chromatic';
import manifestText from '../../custom-elements.json?raw';
import { READ_OPTIONS } from '../../packages/base/src/data/read-options.js';

interface Item {
  name: string;
  description: string;
  kind?: string;
  default?: string;
  optional?: boolean;
  fieldName?: string;
  type?: { text: string };
  detail?: string;
  parameters?: Item[];
  return?: Pick<Item, 'type'>;
  inheritedFrom?: { name: string };
}

type Declaration = Record<'attributes' | 'members' | 'events' | 'slots' | 'cssParts', Item[]> & {
  tagName: string;
  description: string;
};

const { modules } = JSON.parse(manifestText) as { modules: { declarations: Declaration[] }[] };
const PALETTES = [...new Set(Object.keys(chromatic).map((name) => name.replace(/^(?:scheme|interpolate)/, '')))].sort();

const RANGES: Record<string, [min: number, max: number, step?: number]> = {
  levels: [0, 8],
  padding: [0, 12],
  duration: [0, 2000, 50],
  'header-height': [0, 40],
  'min-block-area': [0, 2000, 4],
  'inner-radius': [0, 0.9, 0.05],
  'level-size': [10, 120],
  'level-distance': [30, 300],
  'label-levels': [0, 6],
  'edge-curvature': [0, 1, 0.05],
  'sibling-gap': [0, 60],
  'subtree-gap': [0, 100],
  'level-gap': [10, 160],
  'node-width': [40, 300],
  'node-height': [16, 120],
  'max-children': [2, 100],
};
const SUGGESTIONS: Record<string, (string | number)[]> = {
  palette: PALETTES,
  'node-radius': [2, 4, 8, 16, 'value', 'degree'],
  'label-detail': ['value', 'share', 'overall', 'color', 'value overall', 'none'],
};

const elementOf = (tag: string): Declaration =>
  modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag)!;

export const attributeNamesOf = (tag: string): string[] => elementOf(tag).attributes.map(({ name }) => name);
export const eventNamesOf = (tag: string): string[] => elementOf(tag).events.map(({ name }) => name);

function controlFor({ name, type }: Item): ArgTypes[string] {
  const text = type?.text ?? '';
  const options = SUGGESTIONS[name] ?? Array.from(text.matchAll(/'([^']*)'/g), ([, word]) => word);
  const [min, max, step = 1] = RANGES[name] ?? [];
  if (max) return { control: { type: 'range', min, max, step } };
  if (options.length) return { control: options.length > 3 ? 'select' : 'inline-radio', options };
  return { control: text === 'boolean' ? 'boolean' : text === 'number' ? 'number' : 'text' };
}

function typeOf(item: Item): string | undefined {
  const parameter = (each: Item): string =>
    `${each.name}${each.optional || each.default ? '?' : ''}: ${each.type?.text}`;
  if (item.detail) return `detail: ${item.detail}`;
  if (item.kind !== 'method') return item.type?.text;
  return `(${(item.parameters ?? []).map(parameter).join(', ')}) => ${item.return?.type?.text}`.replaceAll('<Row>', '');
}

/** Where the code has no single default, the description tells it. */
function defaultOf(item: Item): string | undefined {
  const told = /Default: `([^`]+)`\.$/.exec(item.description)?.[1];
  return told ?? (/^MAX_|^''$/.test(item.default ?? '') ? undefined : item.default?.replaceAll("'", ''));
}

/** An element's controls and its reference, from the manifest. */
export function argTypesOf(tag: string): { argTypes: ArgTypes; description: string } {
  const { attributes, members, events, slots, cssParts, description } = elementOf(tag);
  const isShared = ({ inheritedFrom }: Item): boolean => /^(?:Options|Hierarchy)/.test(inheritedFrom?.name ?? '');
  const reads = ({ fieldName }: Item): boolean => ['src', 'data', ...READ_OPTIONS].includes(fieldName!);
  const isAttribute = ({ name }: Item): boolean => attributes.some(({ fieldName }) => fieldName === name);
  const groups = {
    'attributes of this chart': attributes.filter((each) => !isShared(each)),
    'attributes of all charts': attributes.filter((each) => isShared(each) && !reads(each)),
    'reading the data': attributes.filter(reads),
    properties: members.filter((each) => each.kind === 'field' && !isAttribute(each)),
    methods: members.filter(({ kind }) => kind === 'method'),
    events,
    slots,
    parts: cssParts,
  };
  const entries = Object.entries(groups).flatMap(([category, items]) =>
    items.map((item) => [
      item.fieldName ? item.name : `${category}:${item.name}`,
      {
        name: item.name,
        description: item.description,
        table: { category, type: { summary: typeOf(item) }, defaultValue: { summary: defaultOf(item) } },
        ...(item.fieldName ? controlFor(item) : { control: false }),
      },
    ]),
  );
  return { argTypes: Object.fromEntries(entries), description };
}
