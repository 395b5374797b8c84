import { nothing, type Getter } from '../../../data/options.js';
import type { Schema } from '../../../data/schema.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { inferAmounts } from './amounts.js';
import { columnsOf } from './table.js';
import { choose } from './weigh.js';

/** Sets the value field, unless rows are to be counted. Returns the likeliest amounts, in which totals show either way. */
export function inferValue({ options, notes }: TreeBuilder, schema: Schema, isCounted: boolean): Getter {
  const candidates = inferAmounts(schema, options, notes.shape!);
  if (!isCounted) {
    const chosen = choose(notes, candidates)!;
    if (chosen.kind === 'value') options.valueField = chosen.options.valueField;
    // Nested objects often carry numbers that nobody would take for sizes, and are no rows.
    else notes.isGuessed ||= candidates.length > 1 && notes.shape !== 'nested';
    // A column that an option has claimed may come free.
    for (const { name, kind } of columnsOf(schema)) if (kind === 'number') notes.contested.add(name);
  }
  const likely = candidates.find(({ kind, evidence }) => kind === 'value' && evidence.names !== 'against');
  return likely ? schema.getter(likely.options.valueField) : nothing;
}
