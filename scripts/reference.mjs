// The reference tables of the docs, from the manifest. Each page's tables follow the marker, to its end.
import { textOf } from './bundle.mjs';
import { elementsOf, makeManifest } from './manifest.mjs';

const MARKER = '<!-- Generated from the doc comments by `pnpm generate`. -->';
const SHARED = ['OptionsElement', 'HierarchyElement'];

const code = (text) => (text ? `\`${text}\`` : '');

function table(title, columns, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return rows.length ? `## ${title}\n\n${[columns, columns.map(() => '---'), ...rows].map(line).join('\n')}\n\n` : '';
}

function tables(element, isWanted) {
  const [attributes, members, events, slots, parts] = ['attributes', 'members', 'events', 'slots', 'cssParts'].map(
    (kind) => element[kind].filter(isWanted),
  );
  const defaultOf = (item) =>
    code(/^(?:MAX_|false$|''$)/.test(item.default ?? '') ? '' : item.default?.replaceAll("'", ''));
  const typeOf = (item) => code(item.type.text.replaceAll("'", ''));
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((each) => each.name + (each.optional || each.default ? '?' : '')).join(', ')})`;
  const properties = members.filter(
    ({ kind, name }) => kind === 'field' && !attributes.some(({ fieldName }) => fieldName === name),
  );
  const plain = (items) => items.map((item) => [code(item.name), item.description]);
  return [
    table(
      'Attributes',
      ['Attribute', 'Type', 'Default', 'Meaning'],
      attributes.map((item) => [code(item.name), typeOf(item), defaultOf(item), item.description]),
    ),
    table(
      'Properties',
      ['Property', 'Meaning'],
      properties.map((item) => [code(item.name), item.description + (item.readonly ? ' Read-only.' : '')]),
    ),
    table(
      'Methods',
      ['Method', 'Meaning'],
      members.filter(({ kind }) => kind === 'method').map((item) => [code(signature(item)), item.description]),
    ),
    table('Events', ['Event', 'Meaning'], plain(events)),
    table('Slots', ['Slot', 'Meaning'], plain(slots)),
    table('Parts', ['Part', 'Meaning'], plain(parts)),
  ].join('');
}

/** Each page with generated tables, and the text that it should have. */
export function referencePages() {
  const elements = elementsOf(makeManifest());
  const isShared = (item) => SHARED.includes(item.inheritedFrom?.name);
  const pages = [
    ['all-elements', tables(elements[0], isShared)],
    ...elements.map((element) => [element.tagName, tables(element, (item) => !isShared(item))]),
  ];
  return Object.fromEntries(
    pages.map(([name, generated]) => {
      const path = `docs/${name}.md`;
      return [path, `${textOf(path).split(MARKER)[0]}\n${MARKER}\n\n${generated}`];
    }),
  );
}
