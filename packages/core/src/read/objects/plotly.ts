import type { Datum } from '../../data/options.js';
import { isDatum } from '../../data/schema.js';
import type { Converter } from './converter.js';

const TYPED_ARRAYS = {
  i1: Int8Array,
  u1: Uint8Array,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  u4: Uint32Array,
  f4: Float32Array,
  f8: Float64Array,
};

/** Plotly for Python writes numbers as the bytes of a typed array. */
function listOfNumbers(list: Datum | undefined): ArrayLike<unknown> | undefined {
  if (typeof list?.bdata !== 'string') return list as ArrayLike<unknown> | undefined;
  const { buffer } = Uint8Array.from(atob(list.bdata), (character) => character.charCodeAt(0));
  return new TYPED_ARRAYS[list.dtype as keyof typeof TYPED_ARRAYS](buffer);
}

/** A treemap, sunburst or icicle trace of Plotly's, a list of traces, or a figure. */
export const plotly: Converter = (value) => {
  const traces = isDatum(value) && !value.labels ? value.data : value;
  const trace = Array.isArray(traces) ? traces[0] : traces;
  if (!Array.isArray(trace?.labels) || !Array.isArray(trace.parents)) return undefined;
  const values = listOfNumbers(trace.values);
  const colors = listOfNumbers(trace.marker?.colors);
  const rows: Datum[] = trace.labels.map((name: unknown, index: number) => ({
    id: trace.ids?.[index] ?? name,
    name,
    parent: trace.parents[index],
    ...(values && { value: values[index] }),
    ...(colors && { color: colors[index] }),
  }));
  // Plotly supplies a root that is named but not listed.
  const ids = new Set(rows.map(({ id }) => id));
  const unlisted = [...new Set(trace.parents)].filter((id) => id && !ids.has(id));
  const parentValue = trace.branchvalues === 'total' ? 'total' : 'add';
  return { name: 'plotly', value: rows.concat(unlisted.map((id) => ({ id }))), options: { parentValue } };
};
