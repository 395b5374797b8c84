import type { Datum, Getter } from './options.js';
import { isDatum } from './schema.js';

// The JavaScript InfoVis Toolkit keeps a node's properties under `data`: as a list of pairs in 1.x, where the first is
// the size and the second the colour value, and as fields that start with `$` in 2.x.

function property(name: string, pair?: number): Getter {
  return ({ data }) => (Array.isArray(data) && pair !== undefined ? data[pair]?.value : data?.[name]);
}

export const jit = {
  area: property('$area', 0),
  color: property('$color', 1),
  dim: property('$dim'),
  type: property('$type'),
  lineWidth: property('$lineWidth'),
};

export const isJit = (sample: Datum[]): boolean =>
  sample.some(({ data }) =>
    Array.isArray(data)
      ? isDatum(data[0]) && 'key' in data[0]
      : isDatum(data) && Object.keys(data).some((key) => key[0] === '$'),
  );
