import { isCell } from '../../data/schema.js';
import type { Notes } from '../../read/reading-notes.js';
import { listsIn } from './infer/children.js';
import { columnsOf } from './infer/table.js';

/** A column that a user could choose. */
export interface Column {
  name: string;
  holdsNumbers: boolean;
}

/** The columns of cells, and any amounts inside objects that the reading has found. */
export function columnsToChoose({ schema, reading }: Notes): Column[] {
  const columns = (schema ? columnsOf(schema) : [])
    .filter(({ cells }) => isCell(cells[0]))
    .map(({ name, kind }) => ({ name, holdsNumbers: kind === 'number' }));
  const inner = [reading.fields, ...reading.hints.map(({ options }) => options)]
    .map(({ valueField }) => valueField)
    .filter((name): name is string => typeof name === 'string' && name.includes('.') && !schema?.has([name]));
  return [...columns, ...[...new Set(inner)].map((name) => ({ name, holdsNumbers: true }))];
}

/** The fields that could hold children: lists of records or of ids. */
export function listsToChoose({ schema, reading }: Notes): string[] {
  if (!schema) return [];
  const lists = columnsOf(schema).filter(({ cells }) => Array.isArray(cells[0]));
  const hinted = reading.hints.flatMap(({ options: { childrenField } }) =>
    typeof childrenField === 'string' ? childrenField : [],
  );
  const inner = listsIn(schema.sample, {}).map(({ field }) => field);
  return [...new Set([...lists.map(({ name }) => name), ...inner, ...hinted])];
}
