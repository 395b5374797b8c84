import { DEFAULT_NAMES, type ReadOptions } from '../../data/options.js';
import { looseName, type Schema } from '../../data/schema.js';
import { NAMED } from './names.js';
import { columnsOf, type SampledColumn, type Table } from './table.js';

const ADDRESS = /^(?:https?:|www\.)|^\S+@\S+$/i;
const FLAG = /^(?:true|false|yes|no)$/i;
const LONGEST_MEAN = 80;

/** Whether a column holds names, and not addresses, flags or sentences. */
export function holdsNames({ kind, cells }: SampledColumn): boolean {
  const texts = cells.map(String);
  const length = texts.reduce((sum, text) => sum + text.length, 0);
  const addresses = texts.filter((text) => ADDRESS.test(text));
  const isFlag = texts.every((text) => FLAG.test(text));
  return kind === 'text' && !isFlag && addresses.length * 2 < texts.length && length <= texts.length * LONGEST_MEAN;
}

/** The column that names the rows, apart from those that are `taken`: one whose texts are mostly different. */
export function labelColumn(
  { schema, options, columns, free }: Table,
  taken: SampledColumn[],
): SampledColumn | undefined {
  const named = options.labelField ?? DEFAULT_NAMES.label.find((name) => schema.has([name]));
  if (typeof named === 'string') return columns.find(({ name }) => looseName(name) === looseName(named));
  const candidates = free.filter(
    (column) =>
      !taken.includes(column) &&
      holdsNames(column) &&
      column.filled > 0.8 &&
      column.distinct >= column.cells.length * 0.6 &&
      !NAMED.parent(column.name) &&
      !NAMED.id(column.name),
  );
  return candidates.find(({ name }) => NAMED.label(name)) ?? candidates[0];
}

/** The option for such a column. A default name needs none. */
export function labelOption(table: Table, taken: SampledColumn[]): ReadOptions {
  if (table.options.labelField || table.schema.has(DEFAULT_NAMES.label)) return {};
  const column = labelColumn(table, taken);
  return column ? { labelField: column.name } : {};
}

/** The field that names nested objects which have none of the default names. */
export function nestedLabel(schema: Schema): string | undefined {
  const names = columnsOf(schema).filter(
    (column) => holdsNames(column) && column.filled > 0.6 && looseName(column.name) !== 'id',
  );
  return (
    names.find(({ name }) => NAMED.label(name)) ?? names.find(({ distinct, cells }) => distinct * 2 > cells.length)
  )?.name;
}
