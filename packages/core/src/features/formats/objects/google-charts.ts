import { DEFAULT_NAMES, namedColumns, namesStructure, type Datum } from '../../../data/options.js';
import { isDatum, Schema } from '../../../data/schema.js';
import { isListOfObjects, tableOf, type Converter } from './converter.js';

/** A cell can be `{v, f}`: its value, and how that is shown. */
const valueOf = (cell: unknown): unknown => (isDatum(cell) && !(cell instanceof Date) ? cell.v : cell);

/** In an org chart, that may be HTML. */
const shownText = (cell: unknown): string =>
  isDatum(cell)
    ? String(cell.f ?? '')
        .replace(/<[^<>]*>/g, ' ')
        .replace(/\s+/g, ' ')
        .trim()
    : '';

/** A DataTable as JSON, or the list of lists that `arrayToDataTable` takes. */
function gridOf(value: unknown): unknown[][] | undefined {
  if (Array.isArray(value)) return Array.isArray(value[0]) && value.every(Array.isArray) ? value : undefined;
  if (!isDatum(value) || !isListOfObjects(value.cols) || !Array.isArray(value.rows)) return undefined;
  return [value.cols, ...value.rows.map((row) => row?.c ?? [])];
}

/** A table for Google's treemap or org chart, whose columns go by their place: node, parent, size. */
export const googleCharts: Converter = (value, options) => {
  const [header, ...body] = gridOf(value) ?? [];
  if (!header || header.length < 2 || options.headerRow != null) return undefined;
  const names = header.map((column, index) =>
    isDatum(column) ? column.label || column.id || `column ${index + 1}` : column,
  );
  const rows = body.map((cells) => cells.map(valueOf));
  const table = tableOf(names, rows);
  const [idField, parentField, third] = table.columns!;
  const ids = new Set(rows.map(([id]) => id));
  const isTree = typeof rows[0]?.[0] === 'string' && rows.every(([, parent]) => !parent || ids.has(parent));
  // Google's examples call the first column "ID". A table with our own default names is read by those.
  const hasOwnIds = idField !== 'ID' && new Schema([], table.columns).has(DEFAULT_NAMES.id);
  const hasOwnStructure = options.withoutInference || namesStructure(options) || hasOwnIds;
  if (!isTree || !rows.some(([, parent]) => parent) || hasOwnStructure) return Array.isArray(value) ? undefined : table;

  const sizes = rows.map((cells) => cells[2]).filter((cell) => cell != null);
  const hasSizes =
    sizes.length > 0 && sizes.every((cell) => typeof cell === 'number') && !namedColumns(options).includes(third);
  const shown = body.map(([cell]) => shownText(cell));
  const hasLabels = shown.some(Boolean) && !table.columns!.includes('label');
  if (hasLabels) (table.value as Datum[]).forEach((row, index) => (row.label = shown[index] || row[idField]));
  return {
    format: 'google-charts',
    ...table,
    options: {
      idField,
      parentField,
      ...(hasLabels && { labelField: 'label' }),
      ...(hasSizes && { valueField: third, parentValue: 'ignore' }),
    },
  };
};
