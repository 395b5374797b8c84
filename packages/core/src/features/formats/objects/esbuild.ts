import type { Datum } from '../../../data/options.js';
import { isDatum } from '../../../data/schema.js';
import type { Converter } from './converter.js';

/** A metafile of esbuild's: each file that it wrote, over the sources by the bytes that they take there. */
export const esbuild: Converter = (value) => {
  if (!isDatum(value) || !isDatum(value.inputs) || !isDatum(value.outputs)) return undefined;
  const rows = Object.entries<Datum>(value.outputs).flatMap(([file, output]) => {
    const sources = Object.entries<Datum>(output?.inputs ?? {});
    const parts = sources.map(([source, part]) => ({ path: [file, ...source.split('/')], size: part?.bytesInOutput }));
    // A source map has no sources of its own, and is not sent to visitors.
    return parts.length ? [{ path: [file], size: output.bytes }, ...parts] : [];
  });
  return rows.length ? { format: 'esbuild', value: rows, unit: 'bytes', options: { parentValue: 'total' } } : undefined;
};
