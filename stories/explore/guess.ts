import { decode } from '../../packages/core/src/read/decode.js';
import { chooseDecimal, toNumber } from '../../packages/core/src/data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../../packages/core/src/data/options.js';
import { ProblemLog } from '../../packages/core/src/data/problems.js';
import { parse, read } from '../../packages/core/src/read/read.js';
import { isDatum, Schema } from '../../packages/core/src/data/schema.js';
import { groupingColumns } from '../../packages/core/src/read/shape.js';
import type { Task } from '../../packages/core/src/task.js';

export interface Guess {
  text: string;
  columns: string[];
  /** Attributes by name. */
  choices: Record<string, string>;
}

const SAMPLE_ROWS = 5000;

/** A column whose cells name other rows, with the column that they name them by. */
function guessParent(rows: Datum[], names: string[]): Record<string, string> | undefined {
  for (const id of names) {
    const ids = new Set(rows.map((row) => String(row[id])));
    if (ids.size < rows.length) continue;
    const parent = names.find((name) => {
      const cells = rows.map((row) => String(row[name] ?? '')).filter(Boolean);
      return (
        name !== id &&
        new Set(cells).size < rows.length &&
        cells.length >= rows.length / 2 &&
        cells.filter((cell) => ids.has(cell)).length >= cells.length * 0.9
      );
    });
    if (parent) return { 'id-field': id, 'parent-field': parent };
  }
  return undefined;
}

function guessShape(rows: Datum[], schema: Schema): Record<string, string> {
  const words = groupingColumns(schema);
  const path = words.find((name) => rows.filter((row) => /.[\\/]./.test(row[name])).length > rows.length / 2);
  return guessParent(rows, schema.names) ?? (path ? { 'path-field': path } : { 'group-by': words.slice(0, 3).join() });
}

/** Finds the columns of a file, and attributes for what the elements cannot tell by themselves. */
export function* guess(input: Uint8Array | string): Task<Guess> {
  const log = new ProblemLog();
  const text = typeof input === 'string' ? input : yield* decode(input, undefined, log);
  const { value, columns, delimiter } = yield* parse(text, {}, log);
  const rows = Array.isArray(value) ? value.slice(0, SAMPLE_ROWS).filter(isDatum) : [];
  const { tree } = yield* read(rows.length ? rows : value);
  const schema = new Schema(rows.length && !tree?.metrics.height[tree.root] ? rows : (tree?.data ?? rows), columns);
  const names = schema.names.filter((name) =>
    schema.sample.some((datum) => datum[name] != null && typeof datum[name] !== 'object'),
  );
  const isFlat = rows.length > 0 && (!tree || tree.childCount(0) === tree.size - 1);
  const choices =
    isFlat && (!tree || groupingColumns(schema).length > 1 || guessParent(rows, names)) ? guessShape(rows, schema) : {};

  // Of the columns of numbers, the one with the largest number is likeliest to be an amount.
  const taken = [
    ...Object.values(choices),
    ...DEFAULT_NAMES.id,
    ...DEFAULT_NAMES.parent,
    'source',
    'target',
    'year',
  ].map((name) => name.toLowerCase());
  const free = names.filter((name) => !taken.includes(name.toLowerCase()));
  const amounts = free
    .map((name) => schema.sample.map((row) => row[name]))
    .map((cells, index) => ({ name: free[index], decimal: chooseDecimal(cells, { foundDelimiter: delimiter }), cells }))
    .map(({ name, decimal, cells }) => ({ name, numbers: cells.map((cell) => toNumber(cell, decimal) ?? 0) }))
    .filter(({ numbers }) => numbers.every((number) => number >= 0) && numbers.some(Boolean))
    .sort((a, b) => Math.max(...b.numbers) - Math.max(...a.numbers));
  if (amounts.length && !schema.has(DEFAULT_NAMES.value)) choices['value-field'] = amounts[0].name;
  return { text, columns: names, choices };
}
