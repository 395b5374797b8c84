import type { Datum } from '../../../data/options.js';
import { isCell, isDatum } from '../../../data/schema.js';
import { copyTree, type Converter } from './converter.js';

/** The fields of a node's own datum. In a hierarchy of a grouping, that is a key and what lies under it. */
function fieldsOf(data: unknown): Datum {
  if (isDatum(data) && !(data instanceof Map)) return data;
  if (!Array.isArray(data)) return isCell(data) ? { name: data } : {};
  return { name: data[0], ...(typeof data[1] === 'number' && { value: data[1] }) };
}

/** A node of `d3.hierarchy()` or `d3.stratify()`. Its `data`, `depth` and `height` stay within reach of the options. */
export const d3Hierarchy: Converter = (value, options) => {
  if (!isDatum(value) || !('data' in value) || typeof value.eachBefore !== 'function') return undefined;
  const [root] = copyTree([value], options, ({ data, depth, height, id, value: sum, children }) => [
    {
      ...fieldsOf(data),
      data,
      depth,
      height,
      children: undefined,
      ...(id != null && { id }),
      ...(sum != null && { value: sum }),
    },
    children,
  ]);
  const isSummed = value.value != null && !options.valueField;
  return {
    format: 'd3',
    value: root,
    options: { childrenField: 'children', ...(isSummed && { parentValue: 'total' }) },
  };
};
