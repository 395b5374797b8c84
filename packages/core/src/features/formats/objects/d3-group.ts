import { isMissing, isoDate } from '../../../data/numbers.js';
import { BLANK, DEFAULT_NAMES, type Datum } from '../../../data/options.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import { checkNodes } from '../../../read/limits.js';
import type { Converter } from './converter.js';

type Entry = [key: unknown, content: unknown];

const isEntries = (value: unknown): value is Entry[] =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((entry) => Array.isArray(entry) && entry.length === 2 && isCell(entry[0]));

const stepFor = (key: unknown): string => (key instanceof Date ? isoDate(key) : String(key ?? '').trim() || BLANK);

/** What `d3.group()` and `d3.rollup()` give, or `d3.groups()` and `d3.rollups()` with lists in place of maps. */
export const d3Group: Converter = (value, options) => {
  const isNestedEntries = Array.isArray(value) && Array.isArray(value[0]?.[1]) && isEntries(value);
  if (!(value instanceof Map) && !isNestedEntries) return undefined;
  const rows: Datum[] = [];
  const pending: [path: string[], content: unknown][] = [[[], value]];
  for (let count = 0; pending.length; count++) {
    const [path, content] = pending.pop()!;
    // This also ends the walk of a map that contains itself.
    checkNodes(count + path.length ** 2, options);
    if (content instanceof Map || isEntries(content)) {
      for (const [key, inner] of [...content].reverse()) pending.push([[...path, stepFor(key)], inner]);
    } else if (Array.isArray(content)) {
      // A row with a name of its own is a leaf. Others are summed into their group.
      const getLabel = new Schema(content).getter(options.labelField, DEFAULT_NAMES.label);
      for (const row of content) {
        const label = isDatum(row) ? getLabel(row) : row;
        const isLeaf = !isMissing(label) && stepFor(label) !== path.at(-1);
        rows.push({ ...(isDatum(row) && row), path: isLeaf ? [...path, stepFor(label)] : path });
      }
    } else rows.push({ ...(isDatum(content) ? content : { value: content }), path });
  }
  return { format: 'd3', value: rows, options: { pathField: 'path', parentValue: 'add' } };
};
