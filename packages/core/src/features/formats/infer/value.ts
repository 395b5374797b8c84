import { COUNT_ROWS, DEFAULT_NAMES, nothing, type Getter, type ReadContext } from '../../../data/options.js';
import type { DataShape } from '../../../data/reading.js';
import type { Schema } from '../../../data/schema.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Candidate } from '../candidate.js';
import { choose, scoreOf } from '../weigh.js';
import { inferAmounts } from './amounts.js';
import { columnsOf } from './table.js';

/** The amounts in which totals would show, whether or not they are the value. Pass `columns` if they are already inferred. */
export function likelyAmounts(
  schema: Schema,
  options: ReadContext,
  shape: DataShape,
  columns?: ReturnType<typeof inferAmounts>,
): Getter {
  const { valueField } = options;
  if (valueField ? valueField !== COUNT_ROWS : schema.has(DEFAULT_NAMES.value))
    return schema.getter(valueField, DEFAULT_NAMES.value);
  const [best] = (columns ?? inferAmounts(schema, options, shape))
    .filter(({ mayBeAmounts }) => mayBeAmounts)
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  return best ? schema.getter(best.options!.valueField) : nothing;
}

/** Sets the value field, unless rows are to be counted. Returns the likeliest amounts. */
export function inferValue({ options, notes }: TreeBuilder, schema: Schema, isCounted: boolean): Getter {
  const shape = notes.shape!;
  if (isCounted) return likelyAmounts(schema, options, shape);
  const columns = inferAmounts(schema, options, shape);
  // Headings are known by their amounts.
  const evidence = { fit: shape === 'headings' ? 0.5 : 1 };
  const count: Candidate = {
    kind: 'count',
    options: { valueField: COUNT_ROWS },
    evidence,
    reason: 'The rows could be counted.',
  };
  // The tree and the radial graph show no value that was only guessed, so they are in no doubt about it.
  const showsValues = !options.graph && !options.drawsAllParents;
  const chosen = choose(notes, [...columns, count], showsValues)!;
  if (chosen !== count) options.valueField = chosen.options!.valueField;
  else if (showsValues && columns.some((column) => column.mayBeAmounts)) notes.doubt();
  // Nested objects often carry numbers that nobody would take for sizes, and are no rows.
  else notes.isGuessed ||= columns.length > 0 && shape !== 'nested';
  // A column that an option has claimed may come free.
  for (const { name, kind } of columnsOf(schema)) if (kind === 'number') notes.contested.add(name);
  return likelyAmounts(schema, options, shape, columns);
}
