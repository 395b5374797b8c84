// The tables of the reference, from the manifest. Each page's tables follow the marker, to its end.
import { textOf } from './bundle.mjs';
import { elementsOf, makeManifest } from './manifest.mjs';
import { OWN, SHARED } from './reference-topics.mjs';

const MARKER = '<!-- Generated from the doc comments by `pnpm generate`. -->';

const code = (text) => (text ? `\`${text}\`` : '');
const namesIn = (list) => list.split(/\s+/);

/** The row of each of an element's public names: how it is written, what it is, and its meaning. */
function rowsOf({ attributes, members, events, slots, cssParts }) {
  const typeOf = (item) => code(item.type.text.replaceAll("'", ''));
  const defaultOf = (item) =>
    !item.default || /^(?:MAX_|false$|''$)/.test(item.default)
      ? ''
      : ` Default: ${code(item.default.replaceAll("'", '').replaceAll('_', ''))}.`;
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((each) => each.name + (each.optional || each.default ? '?' : '')).join(', ')})`;
  const rowOfMember = (item) =>
    item.kind === 'method'
      ? [signature(item), 'Method', item.description]
      : [item.name, item.readonly ? 'Property, read-only' : 'Property', item.description];
  const plain = (items, kind, prefix = '') =>
    items.map((item) => [prefix + item.name, [item.name, kind, item.description]]);
  return new Map([
    ...attributes.map((item) => [
      item.name,
      [item.name, `Attribute: ${typeOf(item)}`, item.description + defaultOf(item)],
    ]),
    ...members
      .filter(({ name }) => !attributes.some(({ fieldName }) => fieldName === name))
      .map((item) => [item.name, rowOfMember(item)]),
    ...plain(events, 'Event'),
    ...plain(slots, 'Slot', 'slot:'),
    ...plain(cssParts, 'Part', 'part:'),
  ]);
}

function tables(topics, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
  const lineOf = (name) => {
    if (!rows.has(name)) throw new Error(`reference-topics.mjs lists "${name}", which the element does not have.`);
    const [written, ...rest] = rows.get(name);
    return line([code(written), ...rest]);
  };
  const head = line(['Name', 'Kind', 'Meaning']) + line(['---', '---', '---']);
  const sections = Object.entries(topics).map(
    ([heading, list]) => `### ${heading}\n\n${head}${namesIn(list).map(lineOf).join('')}`,
  );
  return `## API\n\n${sections.join('\n')}`;
}

function checkPlaces(tag, rows) {
  const placed = [...Object.values(SHARED), OWN[tag] ?? {}].flatMap(Object.values).flatMap(namesIn);
  const lacking = [...rows.keys()].filter((name) => !placed.includes(name));
  if (lacking.length) throw new Error(`Add these names of <${tag}> to reference-topics.mjs: ${lacking.join(', ')}.`);
}

/** Each page with generated tables, and the text that it should have. */
export function referencePages() {
  const rows = Object.fromEntries(elementsOf(makeManifest()).map((element) => [element.tagName, rowsOf(element)]));
  for (const [tag, own] of Object.entries(rows)) checkPlaces(tag, own);
  const pages = [
    // The tree has every shared name.
    ...Object.entries(SHARED).map(([name, topics]) => [name, tables(topics, rows['space-tree'])]),
    ...Object.entries(OWN).map(([tag, topics]) => [tag, tables(topics, rows[tag])]),
  ];
  return Object.fromEntries(
    pages.map(([name, generated]) => {
      const path = `docs/reference/${name}.md`;
      return [path, `${textOf(path).split(MARKER)[0]}\n${MARKER}\n\n${generated}`];
    }),
  );
}
