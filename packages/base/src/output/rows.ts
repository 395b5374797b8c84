import {
  asAttributes,
  readsBackWith,
  rowsOfTree,
  warning,
  type ExportedRows,
  type Problem,
  type Tree,
} from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Feedback } from '../host/feedback.js';

interface Dependencies {
  model: Model;
  feedback: Feedback;
  showsValues(): boolean;
}

const RESHAPED =
  'The columns of the data cannot say where every node is now, as when siblings have one name or there are more levels than columns. Each node was given one row, with "id" and "parent", to be read without group-by, path-field or the like. Only exportData() keeps the rows that were summed.';

/** What was guessed of the first rows may be guessed otherwise of the edited ones. */
function misreading(
  { model: { source }, showsValues }: Dependencies,
  tree: Tree,
  { rows }: ExportedRows,
): Problem | undefined {
  if (!source.editedTree() || tree.links || !tree.origin.columns) return undefined;
  if (readsBackWith(tree, rows, source.readOptions(), showsValues())) return undefined;
  const { parentValue, counted, writesTotals } = tree.fields;
  // To set a guessed "total" would have later edits write to cells that may be no totals.
  const isSafe = !counted && (parentValue !== 'total' || writesTotals);
  const options = asAttributes({ ...source.notes?.reading.fields, ...(isSafe && { parentValue }) });
  return warning('rows-misread', `Opened again, the edited rows would give another tree. Set ${options}.`);
}

/** The model's rows in some form. A warning tells if this element would not read them back as they are meant. */
export function writeRows<Result>(deps: Dependencies, write: (tree: Tree, rows: ExportedRows) => Result): Result {
  const { model, feedback } = deps;
  model.sync();
  const tree = model.treeToEdit;
  const rows = rowsOfTree(tree, model.source.references());
  feedback.report('rows', rows.isReshaped ? warning('rows-reshaped', RESHAPED) : misreading(deps, tree, rows));
  return write(tree, rows);
}
