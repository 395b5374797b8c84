import { DataError, listOf, quote } from '../../data/problems.js';
import { Schema } from '../../data/schema.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Table } from './infer/table.js';
import type { Input } from './reader.js';
import { isMadeUp } from './tables/header.js';
import { unknownText } from './text/format.js';

function noHierarchy({ records }: TreeBuilder, table: Table): DataError {
  const { start, columns, isProse, isHeadless } = records;
  if (start !== undefined && (isProse || columns?.length === 1)) return unknownText(start);
  if (start !== undefined && isHeadless) {
    const advice = 'Give it a header, and a column with the name or the parent of each row.';
    return new DataError(
      'no-hierarchy',
      `No hierarchy was found in the table that starts with ${quote(start)}. ${advice}`,
    );
  }
  const groups = table.textColumns;
  const grouping = groups.length
    ? `Set group-by to some of ${listOf(groups)}, as in group-by="${groups.slice(0, 2).join(',')}", or set`
    : 'Set group-by,';
  const names = table.schema.names.filter((name) => !isMadeUp(name));
  return new DataError(
    'no-hierarchy',
    `No hierarchy was found in the columns ${listOf(names)}. ${grouping} parent-field or path-field.`,
  );
}

/** Says why data that no reader takes is refused. */
export function refusal({ builder, value, table }: Input): DataError {
  if (table) return noHierarchy(builder, table);
  if (Array.isArray(value) && Array.isArray(value[0]))
    return new DataError('unknown-shape', 'The data is a list of lists. Give one of them, or join them into one.');
  if (Array.isArray(value))
    return new DataError('unknown-shape', `Expected a list of objects, but it starts with ${quote(value[0])}.`);
  builder.notes.schema = new Schema([value]);
  return new DataError(
    'unknown-shape',
    `No hierarchy was found in an object with the fields ${listOf(builder.notes.schema.names)}. Set children-field and label-field.`,
  );
}
