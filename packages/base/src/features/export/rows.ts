import { asAttributes, warning, type Problem, type Tree } from '@hierarchy-elements/core';
import { readsBackWith, rowsOfTree, type ExportedRows } from '@hierarchy-elements/core/features/export/export-rows';
import { wholeOf } from '@hierarchy-elements/core/features/export/whole';
import { showsValues, type Chart } from '../../index.js';

const RESHAPED =
  'The columns of the data cannot say where every node is now, as when siblings have one name or there are more levels than columns. Each node was given one row, with "id" and "parent", to be read without group-by, path-field or the like. Only exportData() keeps the rows that were summed.';

/** What was guessed of the first rows may be guessed otherwise of the edited ones. */
function misreading(chart: Chart, tree: Tree, { rows }: ExportedRows): Problem | undefined {
  const { source, model } = chart;
  if (!model.editedTree || tree !== model.editedTree || tree.graph || !tree.origin.columns) return undefined;
  if (readsBackWith(tree, rows, source.readOptions(), showsValues(chart))) return undefined;
  const { parentValue, counted, writesTotals } = tree.fields;
  // To set a guessed "total" would have later edits write to cells that may be no totals.
  const isSafe = !counted && (parentValue !== 'total' || writesTotals);
  const options = asAttributes({ ...source.notes?.reading.fields, ...(isSafe && { parentValue }) });
  return warning('rows-misread', `Opened again, the edited rows would give another tree. Set ${options}.`);
}

/** The model's rows in some form. There is a warning if this element would not read them back as they are meant. */
export function writeRows<Result>(chart: Chart, write: (tree: Tree, rows: ExportedRows) => Result): Result {
  const { model, feedback } = chart;
  model.sync();
  const tree = wholeOf(model.treeToEdit);
  const rows = rowsOfTree(tree, chart.diagram.references ?? []);
  feedback.report('rows', rows.isReshaped ? warning('rows-reshaped', RESHAPED) : misreading(chart, tree, rows));
  return write(tree, rows);
}
