import type { Datum } from '../../../data/options.js';
import { DataError, quote } from '../../../data/problems.js';
import { isDatum } from '../../../data/schema.js';
import { toKey } from '../../../model/key-index.js';
import type { Converter } from './converter.js';

/** By their short names and their long ones. */
const TYPED_ARRAYS: [names: string, type: new (buffer: ArrayBuffer) => Iterable<number>][] = [
  ['i1 int8', Int8Array],
  ['u1 uint8 u1c uint8c', Uint8Array],
  ['i2 int16', Int16Array],
  ['u2 uint16', Uint16Array],
  ['i4 int32', Int32Array],
  ['u4 uint32', Uint32Array],
  ['f4 float32', Float32Array],
  ['f8 float64', Float64Array],
];

/** Plotly for Python writes numbers as the bytes of a typed array. */
function listIn(list: Datum | undefined): unknown[] | undefined {
  if (Array.isArray(list) || ArrayBuffer.isView(list)) return Array.from(list as unknown[]);
  if (typeof list?.bdata !== 'string') return undefined;
  const [, Type] = TYPED_ARRAYS.find(([names]) => names.split(' ').includes(list.dtype)) ?? [];
  if (!Type)
    throw new DataError('unknown-shape', `The Plotly trace has numbers of the unknown dtype ${quote(list.dtype)}.`);
  return [...new Type(Uint8Array.from(atob(list.bdata), (character) => character.charCodeAt(0)).buffer)];
}

/** A treemap, sunburst or icicle trace of Plotly's, or the first of them in a list of traces or a figure. */
export const plotly: Converter = (value) => {
  const traces = isDatum(value) && !value.labels ? value.data : value;
  const first: Datum[] = Array.isArray(traces) ? traces.slice(0, 100) : [traces];
  const trace = first.find((each) => listIn(each?.labels) && listIn(each.parents));
  if (!trace) return undefined;
  const [labels, parents] = [listIn(trace.labels)!, listIn(trace.parents)!];
  const [ids, values, colors] = [trace.ids, trace.values, trace.marker?.colors].map(listIn);
  const rows: Datum[] = labels.map((name, index) => ({
    id: ids?.[index] ?? name,
    name,
    parent: parents[index],
    ...(values && { value: values[index] }),
    ...(colors && { color: colors[index] }),
  }));
  // Plotly supplies a root that is named but not listed.
  const listed = new Set(rows.map(({ id }) => toKey(id)));
  const unlisted = [...new Set(parents)].filter((id) => toKey(id) !== undefined && !listed.has(toKey(id)));
  const parentValue = trace.branchvalues === 'total' ? 'total' : 'add';
  return { format: 'plotly', value: rows.concat(unlisted.map((id) => ({ id }))), options: { parentValue } };
};
